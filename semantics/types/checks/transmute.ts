/** The two types of a `transmute` must have one size, whatever the generic parameters stand for. */
import { isLocal } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { reject, unsupported } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { allFieldTypes } from "../../signatures/declared.js";
import { constValue, u8Type } from "../../terms/build.js";
import { mapArguments, type Rewriter, someTerm } from "../../terms/fold.js";
import { printTerm } from "../../terms/print.js";
import type { Program } from "../../terms/program.js";
import { Has, type Ty } from "../../terms/term.js";
import { typedBody } from "../check-body.js";
import {
  alignmentOf,
  hasFixedLayout,
  isGeneric,
  pointeeOf,
  unsizedTail,
  variantsOf,
} from "../explicit/layout-facts.js";
import { adtOf, type Viewpoint, viewpointOf } from "../explicit/shapes.js";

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

/** What is known of a size: its bytes, or that it is that of a pointer to the unsized parameter or alias `tail`. */
type Size = number | { readonly tail: Ty; readonly nonNull: boolean } | null;

interface Measuring extends Viewpoint {
  readonly sizeOf: SizeOf;
}

export function checkTransmutes(program: Program, owner: DefId, sizeOf: SizeOf): void {
  for (const { from, to, span } of typedBody(program, owner).transmutes) {
    if (from === to) continue;
    const view = { ...viewpointOf(program, owner), sizeOf };
    const [given, wanted] = [sizeIn(view, from), sizeIn(view, to)];
    if (given !== null && wanted !== null && essenceOf(given) === essenceOf(wanted)) continue;
    const message = `cannot transmute between \`${printTerm(program, from)}\` and \`${printTerm(program, to)}\``;
    reject(from.kind === "fnItem" && wanted === 8 ? fromFunctionItem : differentSizes, span, message);
  }
}

const essenceOf = (size: NonNullable<Size>): number | Ty => (typeof size === "number" ? size : size.tail);

/** For a type of fixed layout, where it makes no difference what the parameters are. */
function sample(program: Program, type: Ty): Ty {
  const visit: Rewriter = (part, depth) => {
    if (isGeneric(part)) return part.sort === "const" ? constValue("usize", 1n) : u8Type;
    if (part.kind === "adt" && part.flags & Has.parameter && hasProjectedField(program, part.def))
      unsupported("a transmute of a generic type whose fields are associated types");
    return mapArguments(part, depth, visit);
  };
  return visit(type, 0) as Ty;
}

function sizeIn(view: Measuring, type: Ty): Size {
  const pointee = pointeeOf(view, type);
  if (pointee) {
    const tail = unsizedTail(view, pointee);
    return tail === null ? 8 : isGeneric(tail) ? { tail, nonNull: type.kind !== "pointer" } : 16;
  }
  if (hasFixedLayout(view, type)) return view.sizeOf(view.program, sample(view.program, type));
  const adt = adtOf(view, type);
  if (!adt || adt.form === "union" || adt.variants.length > 2) return null;
  // What is left is a wrapper around one pointer, or an enum like `Option` that uses that pointer's null.
  const isMarker = (field: Ty): boolean => sizeIn(view, field) === 0 && alignmentOf(view, field) === 1;
  const solid = variantsOf(view, type)
    .flat()
    .filter((field) => !isMarker(field));
  const inner = solid.length === 1 ? sizeIn(view, solid[0]) : null;
  if (inner === null || typeof inner === "number") return null;
  if (adt.variants.length === 2) return inner.nonNull ? { ...inner, nonNull: false } : null;
  return { ...inner, nonNull: inner.nonNull || (!isLocal(view.program.crate, adt.id) && adt.name === "NonNull") };
}

function hasProjectedField(program: Program, adt: DefId): boolean {
  return allFieldTypes(program, adt).some((field) => someTerm(field, (part) => part.kind === "projection"));
}
