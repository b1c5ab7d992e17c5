/** The two types of a `transmute` must have one size, whatever the generic parameters stand for. */
import type { DefId } from "../resolve/tree.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { allFieldTypes } from "../signatures/declared.js";
import { arrayType, constValue, integerType, sliceType, u8Type } from "../terms/build.js";
import { mapArguments, type Rewriter, someTerm, walk } from "../terms/fold.js";
import { printTerm } from "../terms/print.js";
import type { Program } from "../terms/program.js";
import { Has, type Term, type Ty } from "../terms/term.js";
import { environmentOf } from "../traits/environment.js";
import { isSized } from "../traits/queries.js";
import { typedBody } from "./check-body.js";

const differentSizes = errorRule({
  name: "type.transmute.size",
  says: "A `transmute` is between two types that are known to have the same size.",
  spec: [],
  code: "E0512",
});
const fromFunctionItem = errorRule({
  name: "type.transmute.function-item",
  says: "A function item has no size, so it must be cast to a pointer before it is transmuted to one.",
  spec: [],
  code: "E0591",
});

export type SizeOf = (program: Program, type: Ty) => number;

const large = arrayType(integerType("u128"), constValue("usize", 61n));

const isGeneric = (term: Term): boolean =>
  term.kind === "parameter" || term.kind === "constParameter" || term.kind === "projection";

/** Puts something small for each generic part, but `other` for the one that is being varied. */
function sample(type: Ty, varied: Term | null, other: Term | null): Ty {
  const visit: Rewriter = (part, depth) => {
    if (!isGeneric(part)) return mapArguments(part, depth, visit);
    if (part.sort === "const") return constValue("usize", part === varied ? 61n : 1n);
    return part === varied && other ? other : u8Type;
  };
  return visit(type, 0) as Ty;
}

export function checkTransmutes(program: Program, owner: DefId, sizeOf: SizeOf): void {
  for (const { from, to, span } of typedBody(program, owner).transmutes) {
    if (from === to || agreeInSize(program, owner, [from, to], sizeOf)) continue;
    const isPointerSized = (to.flags & Has.parameter) === 0 && sizeOf(program, to) === 8;
    const message = `cannot transmute between \`${printTerm(program, from)}\` and \`${printTerm(program, to)}\``;
    reject(from.kind === "fnItem" && isPointerSized ? fromFunctionItem : differentSizes, span, message);
  }
}

/** A size may depend on a parameter only by being that of a thin or wide pointer to it. */
function agreeInSize(program: Program, owner: DefId, types: readonly Ty[], sizeOf: SizeOf): boolean {
  const generic = new Set<Term>();
  for (const type of types)
    walk(type, (part) => {
      if (isGeneric(part)) generic.add(part);
      else if (part.kind === "adt" && part.flags & Has.parameter && hasProjectedField(program, part.def))
        unsupported("a transmute of a generic type whose fields are associated types");
      return !isGeneric(part);
    });
  const sizes = (varied: Term | null, other: Term | null): number[] =>
    types.map((type) => sizeOf(program, sample(type, varied, other)));
  const [size, otherSize] = sizes(null, null);
  if (size !== otherSize) return false;
  return [...generic].every((part) => {
    if (sizes(part, large).some((varied) => varied !== size)) return false;
    if (part.sort !== "type" || isSized(program, environmentOf(program, owner), part)) return true;
    return new Set(sizes(part, sliceType(u8Type))).size === 1;
  });
}

function hasProjectedField(program: Program, adt: DefId): boolean {
  return allFieldTypes(program, adt).some((field) => someTerm(field, (part) => part.kind === "projection"));
}
