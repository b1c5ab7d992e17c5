import { integerType } from "../../terms/build.js";
import type { Ty } from "../../terms/term.js";
import { adtOf, fieldsOf, type Viewpoint } from "../explicit/shapes.js";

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
    default: {
      const adt = adtOf(view, type);
      if (!adt) return Number.POSITIVE_INFINITY;
      const { integer, c, packed, align } = adt.representation;
      const fields = adt.variants.flatMap((_, variant) => fieldsOf(view, type, variant));
      const tag = adt.form !== "enum" ? "u8" : (integer ?? (c ? "u32" : adt.variants.length > 256 ? "u16" : "u8"));
      const natural = greatest([...fields, integerType(tag)]);
      return Math.max(Math.min(natural, packed ?? natural), align ?? 1);
    }
  }
}
