/** The symbol that `export_name` or `link_name` gives an item, kept among the names of its attributes. */
import type { Attribute } from "../../../grammar/syntax.js";
import { attributeText, findAttribute } from "./attributes.js";

const prefix = "symbol ";

export function symbolMarks(attributes: readonly Attribute[]): string[] {
  // Only a foreign item heeds `link_name`, and it cannot be exported.
  const linked = findAttribute(attributes, "no_mangle") ? undefined : findAttribute(attributes, "link_name");
  const attribute = findAttribute(attributes, "export_name") ?? linked;
  return attribute ? [prefix + attributeText(attribute)] : [];
}

export const symbolAmong = (attributes: readonly string[]): string | undefined =>
  attributes.find((name) => name.startsWith(prefix))?.slice(prefix.length);
