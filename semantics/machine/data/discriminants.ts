import { librarySpan } from "../../../grammar/source.js";
import { definitionOf } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { invariant, reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { integerType } from "../../terms/build.js";
import { type Program, query } from "../../terms/program.js";
import { fits, kindOf } from "./integers.js";

const discriminantOverflow = errorRule({
  name: "const.discriminant-overflow",
  says: "A variant without a written discriminant takes the previous one plus 1, which must fit the enum's integer type.",
  spec: ["items.enum.discriminant.implicit", "items.enum.discriminant.restrictions.above-max-discriminant"],
  code: "E0370",
});

/** An enum's discriminants, by variant. */
export const discriminantsOf: (program: Program, adt: DefId) => readonly bigint[] = query(
  "computing the discriminants of",
  (program, adt) => {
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
  },
);
