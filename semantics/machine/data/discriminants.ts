import { librarySpan } from "../../../grammar/source.js";
import { definitionOf } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { invariant, reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { integerType } from "../../terms/build.js";
import { type Program, query } from "../../terms/program.js";
import { adtOf, mentionsLocal, perShape, type Shape } from "../state/shape.js";
import { fits, kindOf } from "./integers.js";

const discriminantOverflow = errorRule({
  name: "const.discriminant-overflow",
  says: "A variant without a written discriminant takes the previous one plus 1, which must fit the enum's integer type.",
  spec: ["items.enum.discriminant.implicit", "items.enum.discriminant.restrictions.above-max-discriminant"],
  code: "E0370",
});

function evaluateDiscriminants(program: Program, adt: DefId): bigint[] {
  const { variants, representation } = definitionOf(program.crate, adt, "adt");
  const kind = kindOf(integerType(representation.integer ?? "isize"));
  let previous = -1n;
  return variants.map((id) => {
    const { discriminant, span } = definitionOf(program.crate, id, "variant");
    if (discriminant === null) {
      previous++;
      if (!fits(kind, previous)) reject(discriminantOverflow, span, "enum discriminant overflowed");
    } else {
      const value = program.later.evaluateConst(program, discriminant, [], librarySpan);
      invariant(value.kind === "scalar", "a discriminant is an integer");
      previous = value.value;
    }
    return previous;
  });
}

/** An enum's discriminants, by variant. Asking again in a cycle finds the one that is under way, which is to blame. */
export const discriminantsOf: (program: Program, adt: DefId) => readonly bigint[] = query(
  "computing the discriminants of",
  evaluateDiscriminants,
  evaluateDiscriminants,
);

/** To hold a value at compile time is to lay it out, which takes the discriminants of each enum in it. */
export const requireDiscriminants: (shape: Shape) => true = perShape((shape): true => {
  const adt = adtOf(shape);
  if (!mentionsLocal(shape.program, shape.type)) return true;
  const hasTag =
    adt?.form === "enum" && (adt.variants.length > 1 || adt.representation.c || adt.representation.integer !== null);
  if (hasTag) discriminantsOf(shape.program, adt.id);
  if (shape.element) requireDiscriminants(shape.element);
  for (const field of shape.variants.flat()) requireDiscriminants(field.shape);
  return true;
});
