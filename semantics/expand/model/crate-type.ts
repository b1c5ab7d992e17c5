import type { Attribute } from "../../../grammar/syntax.js";
import { attributeName, attributeText } from "./attributes.js";
import type { CrateInput } from "./host.js";

/** These are checked alike; they differ only in how they are linked. */
const libraryTypes: readonly (string | null)[] = ["lib", "rlib", "dylib", "cdylib", "staticlib"];

function writtenTypes(attributes: readonly Attribute[]): (string | null)[] {
  return attributes.filter((attribute) => attributeName(attribute) === "crate_type").map(attributeText);
}

/** The caller's choice overrides the crate's attributes. Null for a procedural macro or a mixture of kinds. */
export function crateTypeOf({ crateType }: CrateInput, attributes: readonly Attribute[]): "bin" | "lib" | null {
  const written = writtenTypes(attributes);
  if (crateType !== undefined) return crateType;
  if (written.every((type) => type === "bin")) return "bin";
  return written.every((type) => libraryTypes.includes(type)) ? "lib" : null;
}

/** Whether the crate leaves it to another to supply a panic handler. */
export function isRustLibrary(input: CrateInput, attributes: readonly Attribute[]): boolean {
  const isPlain = writtenTypes(attributes).every((type) => type === "lib" || type === "rlib");
  return crateTypeOf(input, attributes) === "lib" && isPlain;
}
