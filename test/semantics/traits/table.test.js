import fc from "fast-check";
import t from "tap";
import * as build from "#dist/semantics/terms/build.js";
import { leaksPlaceholder } from "#dist/semantics/traits/relate.js";
import { InferenceTable } from "#dist/semantics/traits/table.js";

const ranges = ["any", "any", "any", "integer", "float"];
const variables = ranges.map((range, index) => build.typeVariable(index, range));

function tableWithVariables() {
  const table = new InferenceTable(null);
  for (const range of ranges) table.freshType(range);
  return table;
}

const { type } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...variables, ...variables, build.u8Type, build.boolType, build.floatType("f32")),
    fc.tuple(tie("type"), tie("type")).map(build.tupleType),
    tie("type").map(build.sliceType),
  ),
}));
const holdsForAllPairs = (test) => () => fc.assert(fc.property(type, type, test), { seed: 1, numRuns: 400 });

t.test("unification makes both sides equal, or changes nothing", async (t) => {
  const outcomes = new Set();
  const check = holdsForAllPairs((left, right) => {
    const table = tableWithVariables();
    const unified = table.unify(left, right);
    outcomes.add(unified);
    return unified ? table.resolve(left) === table.resolve(right) : table.unboundVariables().length === ranges.length;
  });
  t.doesNotThrow(check);
  t.equal(outcomes.size, 2);
});

t.test("unification does not depend on the order of the sides, and a probe leaves no trace", async (t) => {
  const check = holdsForAllPairs((left, right) => {
    const table = tableWithVariables();
    const forwards = table.probe(() => table.unify(left, right));
    return table.resolve(left) === left && forwards === table.unify(right, left);
  });
  t.doesNotThrow(check);
});

t.test("no variable contains itself", async (t) => {
  t.notOk(tableWithVariables().unify(variables[0], build.sliceType(variables[0])));
});

t.test("a higher-ranked function pointer is a subtype of its instance, and not the reverse", async (t) => {
  const taking = (count, region) =>
    build.fnPointerType(
      build.binder(count, build.fnSignature([build.referenceType(region, false, build.u8Type)], build.unitType)),
    );
  const isSubtype = (sub, sup) => {
    const table = new InferenceTable(null, "regions");
    return table.probe((start) => table.relate(sub, "covariant", sup) && !leaksPlaceholder(table, start, 0));
  };
  const general = taking(1, build.boundRegion(0, 0));
  const instance = taking(0, build.staticRegion);
  t.ok(isSubtype(general, instance));
  t.notOk(isSubtype(instance, general));
});
