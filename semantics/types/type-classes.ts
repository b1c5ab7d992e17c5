/** Families of types. Each test takes a type whose outermost constructor is resolved. */
import type { Crate } from "../resolve/definitions.js";
import type { Ty } from "../terms/term.js";

export function isIntegral(type: Ty): boolean {
  return type.kind === "integer" || (type.kind === "variable" && type.range === "integer");
}

export function isFloating(type: Ty): boolean {
  return type.kind === "float" || (type.kind === "variable" && type.range === "float");
}

export function isNumeric(type: Ty): boolean {
  return isIntegral(type) || isFloating(type);
}

const otherScalars: ReadonlySet<Ty["kind"]> = new Set(["bool", "char", "pointer", "fnItem", "fnPointer"]);

export function isScalar(type: Ty): boolean {
  return isNumeric(type) || otherScalars.has(type.kind);
}

const otherSized: ReadonlySet<Ty["kind"]> = new Set(["reference", "array", "never", "closure", "coroutine"]);

export function isPlainlySized(type: Ty): boolean {
  return isScalar(type) || otherSized.has(type.kind) || (type.kind === "tuple" && type.elements.length === 0);
}

export function boxedType(crate: Crate, type: Ty): Ty | null {
  return type.kind === "adt" && type.def === crate.langItem("owned_box") ? (type.args[0] as Ty) : null;
}

/** What a reference, raw pointer or box points to. */
export function builtInPointee(crate: Crate, type: Ty): Ty | null {
  return type.kind === "reference" || type.kind === "pointer" ? type.pointee : boxedType(crate, type);
}

export function isUnion(crate: Crate, type: Ty): boolean {
  if (type.kind !== "adt") return false;
  const adt = crate.definition(type.def);
  return adt.kind === "adt" && adt.form === "union";
}
