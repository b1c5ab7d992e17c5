/** What can be told of a type's layout while it may still mention generic parameters. */

import { integerType } from "../../terms/build.js";
import { isConcrete } from "../../terms/intern.js";
import { Has, type Term, type Ty } from "../../terms/term.js";
import { isSized, structTail } from "../../traits/queries.js";
import { builtInPointee } from "../type-classes.js";
import { adtOf, fieldsOf, type Viewpoint } from "./shapes.js";

export const isGeneric = ({ kind }: Term): boolean =>
  kind === "parameter" || kind === "constParameter" || kind === "projection";

export function pointeeOf({ program }: Viewpoint, type: Ty): Ty | null {
  return type.kind === "pointer" ? type.pointee : builtInPointee(program.crate, type);
}

/** Null where a pointer to the type is thin. */
export function unsizedTail({ program, environment }: Viewpoint, pointee: Ty): Ty | null {
  return isSized(program, environment, pointee) ? null : structTail(program, environment, pointee);
}

export const variantsOf = (view: Viewpoint, type: Ty): (readonly Ty[])[] =>
  adtOf(view, type)?.variants.map((_, variant) => fieldsOf(view, type, variant)) ?? [];

export function hasFixedLayout(view: Viewpoint, type: Ty): boolean {
  if ((type.flags & Has.parameter) === 0) return true;
  const pointee = pointeeOf(view, type);
  if (pointee) return !isGeneric(unsizedTail(view, pointee) ?? type);
  if (type.kind === "array") return !isGeneric(type.length) && hasFixedLayout(view, type.element);
  if (type.kind === "slice") return hasFixedLayout(view, type.element);
  if (type.kind === "closure") return hasFixedLayout(view, type.captures);
  const parts = type.kind === "tuple" ? type.elements : variantsOf(view, type).flat();
  return !isGeneric(type) && parts.every((part) => hasFixedLayout(view, part));
}

/** A type's alignment in bytes; infinite where it depends on something unknown. */
export function alignmentOf(view: Viewpoint, type: Ty): number {
  const greatest = (types: readonly Ty[]): number => Math.max(1, ...types.map((part) => alignmentOf(view, part)));
  switch (type.kind) {
    case "integer":
      return type.bits / 8;
    case "float":
      return type.name === "f32" ? 4 : 8;
    case "char":
      return 4;
    case "bool":
    case "str":
    case "never":
    case "fnItem":
      return 1;
    case "reference":
    case "pointer":
    case "fnPointer":
      return 8;
    case "array":
    case "slice":
      return alignmentOf(view, type.element);
    case "tuple":
      return greatest(type.elements);
    case "closure":
      return alignmentOf(view, type.captures);
    case "opaque":
      return isConcrete(type) ? view.program.later.likelyLayout(view.program, type).align : Number.POSITIVE_INFINITY;
    default: {
      const adt = adtOf(view, type);
      if (!adt) return Number.POSITIVE_INFINITY;
      // The width of a tag, and whether there is one, hang on the discriminants and on which variants have values.
      if (adt.form === "enum" && isConcrete(type)) return view.program.later.likelyLayout(view.program, type).align;
      const { integer, c, packed, align } = adt.representation;
      const fields = adt.variants.flatMap((_, variant) => fieldsOf(view, type, variant));
      const tag = adt.form !== "enum" ? "u8" : (integer ?? (c ? "u32" : adt.variants.length > 256 ? "u16" : "u8"));
      const natural = greatest([...fields, integerType(tag)]);
      return Math.max(Math.min(natural, packed ?? natural), align ?? 1);
    }
  }
}
