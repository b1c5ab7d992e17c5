/** `link`, and the attributes by which a foreign item names its symbol. */
import { literalValue } from "../../../grammar/literals.js";
import type { Attribute, ItemOf } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import { attributeList, attributeText, findAttribute, type MetaItem } from "../model/attributes.js";
import { argumentCount, malformed, repeatedKey, textOf } from "./attribute-input.js";
import type { Validation } from "./context.js";

const linkWithoutName = errorRule({
  name: "attribute.link-without-name",
  says: "`link` names a library.",
  spec: ["items.extern.attributes.link.name-requirement"],
  code: "E0459",
});
const emptyLinkName = errorRule({
  name: "attribute.link-empty-name",
  says: "The name of a library is not empty.",
  spec: [],
  code: "E0454",
});
const foreignLinkKind = errorRule({
  name: "attribute.link-kind",
  says: "`framework` is for Apple targets only, and `raw-dylib` for Windows.",
  spec: ["items.extern.attributes.link.framework", "items.extern.attributes.link.raw-dylib"],
  code: "E0455",
});
const badModifier = errorRule({
  name: "attribute.link-modifier",
  says: "Each linking modifier is given once, after `+` or `-`, and suits the kind of library.",
  spec: ["items.extern.attributes.link.modifiers.syntax", "items.extern.attributes.link.modifiers.multiple"],
  code: null,
});
const unsuitedKey = errorRule({
  name: "attribute.link-key",
  says: "`wasm_import_module` stands alone in `link`, and `import_name_type` is for 32-bit x86 only.",
  spec: ["items.extern.attributes.link.import_name_type.platform-specific"],
  code: null,
});
const badOrdinal = errorRule({
  name: "attribute.link-ordinal",
  says: "A `link_ordinal` fits 16 bits, stands without `link_name`, and serves no library but a `raw-dylib`.",
  spec: ["items.extern.attributes.link_ordinal.allowed-kinds", "items.extern.attributes.link_ordinal.exclusive"],
  code: null,
});

const textKeys = ["name", "kind", "modifiers", "wasm_import_module", "import_name_type"];
const malformedLink = "malformed `link` attribute input";

/** The kind of library that each modifier needs, if any. */
const modifierKinds: ReadonlyMap<string, string | null> = new Map([
  ["bundle", "static"],
  ["whole-archive", "static"],
  ["export-symbols", "static"],
  ["as-needed", "dylib"],
  ["verbatim", null],
]);

function checkModifiers(item: MetaItem, kind: string | null, { span }: Attribute, validation: Validation): void {
  const seen = new Set<string>();
  for (const modifier of textOf(item)?.split(",") ?? []) {
    const name = modifier.slice(1);
    const needed = modifierKinds.get(name);
    const refuse = (fault: string): void => validation.report(badModifier, item.span, `\`${modifier}\` ${fault}`);
    if (!/^[+-]/.test(modifier)) refuse("starts with neither `+` nor `-`");
    else if (needed === undefined) validation.report(malformed, span, malformedLink);
    else if (needed !== null && needed !== kind) refuse(`is only compatible with the \`${needed}\` linking kind`);
    else if (seen.has(name)) refuse("repeats a modifier");
    else if (name === "as-needed" || name === "export-symbols") validation.unstable(item.span, `\`${name}\``);
    seen.add(name);
  }
}

function checkKind(item: MetaItem, { span }: Attribute, validation: Validation): void {
  const kind = textOf(item);
  if (kind === "framework" || kind === "raw-dylib") {
    validation.report(foreignLinkKind, item.span, `link kind \`${kind}\` is not supported on this target`);
  } else if (kind === "link-arg") validation.unstable(item.span, "link kind `link-arg`");
  else if (kind !== "static" && kind !== "dylib") validation.report(malformed, span, malformedLink);
}

export function checkLink(attribute: Attribute, validation: Validation): void {
  const { span } = attribute;
  const items = attributeList(attribute) ?? [];
  const first = (key: string | null): MetaItem | undefined => items.find(({ name }) => name === key);
  const kind = first("kind");
  for (const item of items) {
    const { name } = item;
    if (name === "cfg" && item.kind === "list") {
      if (item.items.length === 1) validation.unstable(item.span, "`cfg` in `link`");
      else validation.report(argumentCount, span, malformedLink);
    } else if (!textKeys.includes(name ?? "") || textOf(item) === null)
      validation.report(malformed, span, malformedLink);
    else if (first(name) !== item) validation.report(repeatedKey, span, malformedLink);
    else if (name === "kind") checkKind(item, attribute, validation);
    else if (name === "modifiers") checkModifiers(item, kind ? textOf(kind) : null, attribute, validation);
    else if (name === "name") {
      if (textOf(item) === "") validation.report(emptyLinkName, item.span, "link name must not be empty");
    } else if (name === "import_name_type" || items.length > 1) {
      validation.report(unsuitedKey, item.span, `\`${name}\` cannot be used here`);
    }
  }
  if (!first("name") && !first("wasm_import_module")) {
    validation.report(linkWithoutName, span, '`#[link]` attribute requires a `name = "string"` argument');
  }
}

export function checkForeignSymbols(block: ItemOf<"externBlock">, validation: Validation): void {
  const link = findAttribute(block.attributes, "link");
  const namesLibrary = link && attributeList(link)?.some(({ name }) => name === "name");
  for (const { attributes, span } of block.items) {
    const renamed = findAttribute(attributes, "link_name");
    if (renamed && attributeText(renamed)?.startsWith("llvm.")) validation.unstable(span, "linking to LLVM intrinsics");
    const ordinal = findAttribute(attributes, "link_ordinal");
    const [number] = (ordinal && attributeList(ordinal)) ?? [];
    if (!ordinal || number?.kind !== "literal") continue;
    const refuse = (fault: string): void => validation.report(badOrdinal, ordinal.span, `\`link_ordinal\` ${fault}`);
    if (Number(literalValue(number.value).value) > 0xffff) refuse("is too large");
    else if (renamed) refuse("cannot be used with `link_name`");
    else if (namesLibrary) refuse("is only supported if the link kind is `raw-dylib`");
  }
}
