import type { TypeHead } from "../resolve/definitions.js";
import type { Ty } from "../terms/term.js";

/** Null for a type that no impl can name by its constructor, and for a variable. */
export function headOf(type: Ty): TypeHead | null {
  switch (type.kind) {
    case "adt":
      return type.def;
    case "integer":
    case "float":
      return type.name;
    case "bool":
    case "char":
    case "str":
    case "never":
    case "reference":
    case "pointer":
    case "tuple":
    case "array":
    case "slice":
    case "fnPointer":
    case "dyn":
      return type.kind;
    default:
      return null;
  }
}
