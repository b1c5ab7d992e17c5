import fc from "fast-check";
import t from "tap";
import { factsOf, localsWith, unionOf, withFacts } from "#dist/semantics/core/local-facts.js";

const locals = Array.from({ length: 70 }, (_, local) => local);
const changes = fc.array(fc.tuple(fc.nat(locals.length - 1), fc.nat(3)), { maxLength: 40 });
const treeOf = (made) => made.reduce((facts, [local, bits]) => withFacts(facts, local, bits), null);
const rowOf = (made) => locals.map((local) => made.findLast(([changed]) => changed === local)?.[1] ?? 0);

t.test("the tree behaves as a row of bits does", async (t) => {
  const agrees = fc.property(changes, changes, (first, second) => {
    const [known, left, right] = [treeOf(first), rowOf(first), rowOf(second)];
    const joined = unionOf(known, treeOf(second));
    const row = locals.map((local) => left[local] | right[local]);
    const found = localsWith(joined, 2).sort((one, other) => one - other);
    return (
      locals.every((local) => factsOf(joined, local) === row[local]) &&
      String(found) === String(locals.filter((local) => row[local] & 2)) &&
      (joined === known) === (String(row) === String(left))
    );
  });
  t.doesNotThrow(() => fc.assert(agrees, { seed: 1 }));
});
