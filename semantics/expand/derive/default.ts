/** `#[derive(Default)]`, with its helper attribute `#[default]`. */
import type { Attribute, ItemOf } from "../../../grammar/syntax.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { attributeName, findAttribute } from "../model/attributes.js";
import type { Tokens } from "../model/build.js";
import { fieldsOf } from "./header.js";
import type { Subject } from "./shapes.js";

const noDefaultVariant = errorRule({
  name: "macro.derive-no-default-variant",
  says: "An enum that derives `Default` marks a variant with `#[default]`.",
  spec: [],
  code: "E0665",
});
const badDefaultVariant = errorRule({
  name: "macro.derive-default-variant",
  says: "`#[default]` takes no arguments and stands once in an enum, on a unit variant that is not `non_exhaustive`.",
  spec: [],
  code: null,
});

function markersOf({ attributes }: { readonly attributes: readonly Attribute[] }): Attribute[] {
  return attributes.filter((attribute) => attributeName(attribute) === "default");
}

function defaultVariant({ variants }: ItemOf<"enum">, { origin }: Subject): number {
  const marked = variants.filter((variant) => markersOf(variant).length > 0);
  if (marked.length === 0) reject(noDefaultVariant, origin.span, "`#[derive(Default)]` on enum with no `#[default]`");
  if (marked.length > 1) reject(badDefaultVariant, origin.span, "multiple declared defaults");
  const [variant] = marked;
  const [marker, ...repeated] = markersOf(variant);
  const { span } = variant.name;
  if (variant.shape !== "unit") {
    reject(badDefaultVariant, span, "the `#[default]` attribute may only be used on unit enum variants");
  }
  if (findAttribute(variant.attributes, "non_exhaustive")) {
    reject(badDefaultVariant, span, "default variant must be exhaustive");
  }
  if (repeated.length > 0) reject(badDefaultVariant, span, "multiple `#[default]` attributes");
  if (marker.meta.input.kind !== "none") {
    reject(badDefaultVariant, marker.span, "`#[default]` attribute does not accept a value");
  }
  return variants.indexOf(variant);
}

export function defaultMethod(subject: Subject): Tokens {
  const { item, shapes, quote } = subject;
  for (const { span } of [item, ...fieldsOf(item)].flatMap(markersOf)) {
    reject(badDefaultVariant, span, "the `#[default]` attribute may only be used on unit enum variants");
  }
  const { path, fields } = shapes[item.kind === "enum" ? defaultVariant(item, subject) : 0];
  const values = fields.flatMap(({ quote, member }) => quote`${member}: crate::default::Default::default(),`);
  return quote`fn default() -> Self { ${path} { ${values} } }`;
}
