/** The few faults in `#[doc(…)]` that are errors. The others only trip a lint. */
import type { Attribute, Item } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import { attributeList, attributeName, type MetaItem, textOfLiteral } from "../model/attributes.js";
import { malformed } from "./attribute-input.js";
import type { Container, Target, Validation } from "./context.js";

const badAlias = errorRule({
  name: "attribute.doc-alias",
  says: "A `doc(alias)` is a further name for something that has a page: not empty, without quotes or stray whitespace.",
  spec: [],
  code: null,
});
const conflictingInlining = errorRule({
  name: "attribute.doc-inlining",
  says: "Nothing is both `doc(inline)` and `doc(no_inline)`.",
  spec: [],
  code: null,
});

const unstableKeys = new Set(
  "cfg auto_cfg masked notable_trait keyword attribute fake_variadic search_unbox rust_logo".split(" "),
);
const withoutAlias: readonly Target[] = ["crate", "impl", "externBlock", "statement", "expression", "closure", "arm"];

interface Entry {
  readonly item: MetaItem;
  readonly attribute: Attribute;
}

function entriesOf(attributes: readonly Attribute[]): Entry[] {
  return attributes.flatMap((attribute) =>
    attributeName(attribute) === "doc" ? (attributeList(attribute) ?? []).map((item) => ({ item, attribute })) : [],
  );
}

/** Null for what is not a string. */
function aliasesIn(item: MetaItem): (string | null)[] {
  if (item.name !== "alias") return [];
  if (item.kind !== "list") return [item.kind === "value" ? textOfLiteral(item.value) : null];
  return item.items.map((alias) => (alias.kind === "literal" ? textOfLiteral(alias.value) : null));
}

export function checkDocumentation(attributes: readonly Attribute[], target: Target, validation: Validation): void {
  let inlining: string | undefined;
  for (const { item, attribute } of entriesOf(attributes)) {
    const { span } = attribute;
    if (unstableKeys.has(item.name ?? "")) validation.unstable(span, `\`#[doc(${item.name})]\``);
    if (item.kind === "word" && (item.name === "inline" || item.name === "no_inline")) {
      inlining ??= item.name;
      if (inlining !== item.name) validation.report(conflictingInlining, span, "conflicting doc inlining attributes");
    }
    for (const alias of aliasesIn(item)) {
      if (alias === null) validation.report(malformed, span, "malformed `doc` attribute input");
      else if (/^$|^ | $|["']|[^\S ]/.test(alias)) validation.report(badAlias, item.span, "malformed doc alias");
      else if (withoutAlias.includes(target)) validation.report(badAlias, item.span, "a doc alias is not allowed here");
    }
  }
}

export function checkAliasesOfItem(subject: Item, container: Container, validation: Validation): void {
  const isImplemented =
    subject.kind === "typeAlias" ? container.endsWith("Impl") : subject.kind === "const" && container === "traitImpl";
  for (const { item } of entriesOf(subject.attributes)) {
    for (const alias of aliasesIn(item)) {
      if (isImplemented) validation.report(badAlias, item.span, "a doc alias is not allowed here");
      else if ("name" in subject && subject.name.name === alias) {
        validation.report(badAlias, item.span, "the doc alias is the same as the item's name");
      }
    }
  }
}
