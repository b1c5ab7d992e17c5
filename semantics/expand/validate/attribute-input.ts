/** What may stand after the name of each built-in attribute. */
import type { Attribute } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import { attributeList, attributeText, type MetaItem, textOfLiteral } from "../model/attributes.js";
import { type AttributeForm, toolNames } from "../model/builtin-attributes.js";
import type { Validation } from "./context.js";

export const notMetaSyntax = errorRule({
  name: "attribute.meta-syntax",
  says: "The input of a built-in attribute is a literal without a suffix, or a parenthesised list of meta items.",
  spec: ["attributes.meta.syntax", "attributes.meta.literal-expr"],
  code: null,
});
export const malformed = errorRule({
  name: "attribute.malformed",
  says: "Each built-in attribute takes only the forms, keys and values that its description gives.",
  spec: ["attributes.meta.builtin.syntax"],
  code: "E0539",
});
const unexpectedInput = errorRule({
  name: "attribute.unexpected-input",
  says: "An attribute that is a bare word takes no input, and a literal cannot stand where a key is expected.",
  spec: ["attributes.meta.builtin.syntax"],
  code: "E0565",
});
export const argumentCount = errorRule({
  name: "attribute.argument-count",
  says: "The list of `inline`, `should_panic`, `used`, `link_ordinal`, `debugger_visualizer` or `collapse_debuginfo` has one element.",
  spec: ["attributes.codegen.inline.syntax", "attributes.testing.should_panic.syntax"],
  code: "E0805",
});
export const repeatedKey = errorRule({
  name: "attribute.repeated-key",
  says: "`deprecated` and `link` give each of their keys at most once.",
  spec: ["attributes.diagnostics.deprecated.syntax"],
  code: "E0538",
});
const malformedLint = errorRule({
  name: "attribute.lint-syntax",
  says: 'A lint attribute lists the paths of lints, and then perhaps `reason = "…"`.',
  spec: ["attributes.diagnostics.lint.level", "attributes.diagnostics.lint.reason"],
  code: "E0452",
});
const unknownTool = errorRule({
  name: "attribute.lint-tool",
  says: "The first segment of a longer lint path names a known tool.",
  spec: ["attributes.diagnostics.lint.tool.intro"],
  code: "E0710",
});
const featureOnStable = errorRule({
  name: "attribute.feature",
  says: "A stable program enables no feature.",
  spec: [],
  code: "E0554",
});
const nulInSymbol = errorRule({
  name: "attribute.export-name-nul",
  says: "The name of an exported symbol or of a section holds no NUL.",
  spec: [],
  code: "E0648",
});

export const lintLevels: ReadonlySet<string> = new Set(["allow", "expect", "warn", "deny", "forbid"]);

/** For these, a wrong form only trips a lint. */
const lenient: ReadonlySet<string> = new Set(["doc", "ignore", "inline"]);

export function textOf(item: MetaItem): string | null {
  return item.kind === "value" ? textOfLiteral(item.value) : null;
}

function isWellFormed(item: MetaItem): boolean {
  if (item.kind === "list") return item.items.every(isWellFormed);
  return item.kind === "word" || (item.kind !== "malformed" && item.value.suffix === null);
}

/** Raising a level changes nothing, since lints are capped; for the same reason `forbid` may be overridden. */
function checkLints(items: readonly MetaItem[], validation: Validation): void {
  items.forEach((item, at) => {
    if (item.kind === "word") {
      const [tool, lint] = item.name.split("::");
      if (lint === undefined || toolNames.has(tool) || tool === "rustdoc" || tool === "rustc") return;
      validation.report(unknownTool, item.span, `unknown tool name \`${tool}\` found in scoped lint`);
    } else if (item.name !== "reason" || textOf(item) === null || at < items.length - 1) {
      validation.report(malformedLint, item.span, "malformed lint attribute input");
    }
  });
}

function checkDeprecation(items: readonly MetaItem[], { span }: Attribute, validation: Validation): void {
  const message = "malformed `deprecated` attribute input";
  items.forEach((item, at) => {
    if (item.kind === "literal") validation.report(unexpectedInput, span, message);
    else if (item.name === "suggestion") validation.unstable(item.span, "a suggestion on a deprecated item");
    else if ((item.name !== "since" && item.name !== "note") || textOf(item) === null) {
      validation.report(malformed, span, message);
    } else if (items.findIndex(({ name }) => name === item.name) < at) validation.report(repeatedKey, span, message);
  });
}

function checkMacroNames(items: readonly MetaItem[], { span }: Attribute, validation: Validation): void {
  const message = "malformed `macro_use` attribute input";
  for (const item of items) {
    if (item.kind === "list" || item.kind === "value") validation.report(unexpectedInput, span, message);
    else if (item.kind !== "word" || item.name.includes("::")) validation.report(malformed, span, message);
  }
}

const singleArguments: ReadonlyMap<string, (item: MetaItem) => boolean> = new Map(
  Object.entries<(item: MetaItem) => boolean>({
    inline: ({ kind, name }) => kind === "word" && ["always", "never"].includes(name),
    collapse_debuginfo: ({ kind, name }) => kind === "word" && ["yes", "no", "external"].includes(name),
    used: ({ kind, name }) => kind === "word" && ["compiler", "linker"].includes(name),
    should_panic: (item) => item.name === "expected" && textOf(item) !== null,
    debugger_visualizer: (item) =>
      ["natvis_file", "gdb_script_file"].includes(item.name ?? "") && textOf(item) !== null,
    link_ordinal: (item) => item.kind === "literal" && item.value.type === "integer",
  }),
);

function checkFeatureNames(items: readonly MetaItem[], { span }: Attribute, validation: Validation): void {
  const faulty = items.find(({ kind, name }) => kind !== "word" || name.includes("::"));
  const hasInput = faulty?.kind === "list" || faulty?.kind === "value";
  if (faulty) validation.report(hasInput ? unexpectedInput : malformed, span, "malformed `feature` attribute input");
}

function checkList(name: string, items: readonly MetaItem[], attribute: Attribute, validation: Validation): void {
  const { span } = attribute;
  const message = `malformed \`${name}\` attribute input`;
  const accepts = singleArguments.get(name);
  if (accepts) {
    if (items.length !== 1) validation.report(argumentCount, span, message);
    else if (!accepts(items[0])) validation.report(malformed, span, message);
    else if (name === "used") validation.unstable(span, "an argument of `used`");
  } else if (lintLevels.has(name)) checkLints(items, validation);
  else if (name === "deprecated") checkDeprecation(items, attribute, validation);
  else if (name === "macro_use") checkMacroNames(items, attribute, validation);
  else if (name === "feature") checkFeatureNames(items, attribute, validation);
  else if (name === "target_feature" && items.some((item) => item.name !== "enable" || textOf(item) === null)) {
    validation.report(malformed, span, message);
  }
}

function checkValue(name: string, text: string, { span }: Attribute, validation: Validation): void {
  if ((name === "export_name" || name === "link_section") && text.includes("\0")) {
    validation.report(nulInSymbol, span, `\`${name}\` may not contain null characters`);
  } else if (name.endsWith("_limit") && !(/^\+?\d+$/.test(text) && BigInt(text) < 2n ** 64n)) {
    validation.report(notMetaSyntax, span, "a limit must be a non-negative integer");
  } else if (name === "windows_subsystem" && text !== "console" && text !== "windows") {
    validation.report(malformed, span, "malformed `windows_subsystem` attribute input");
  }
}

export function checkNoFeatures(attribute: Attribute, validation: Validation): void {
  if ((attributeList(attribute)?.length ?? 0) === 0) return;
  validation.report(featureOnStable, attribute.span, "`#![feature]` may not be used on the stable release channel");
}

/** Holds for every attribute, built in or not. */
export function checkValueIsLiteral({ meta: { input } }: Attribute, validation: Validation): boolean {
  if (input.kind !== "value" || (input.value.kind === "literal" && input.value.literal.suffix === null)) return true;
  validation.report(notMetaSyntax, input.value.span, "attribute value must be a literal without a suffix");
  return false;
}

/** Tells whether the input has one of the attribute's `forms`. */
export function checkInput(
  name: string,
  forms: readonly AttributeForm[],
  attribute: Attribute,
  validation: Validation,
): boolean {
  const { span, meta } = attribute;
  const items = attributeList(attribute);
  const text = attributeText(attribute);
  if (meta.input.kind === "delimited" && !items?.every(isWellFormed)) {
    validation.report(notMetaSyntax, span, `the input of \`${name}\` is not a list of meta items`);
    return false;
  }
  const form = meta.input.kind === "none" ? "word" : items ? "list" : "value";
  if (!forms.includes(form) || (form === "value" && text === null)) {
    const uncoded = lintLevels.has(name) || name === "path";
    const rule = uncoded ? notMetaSyntax : forms.join() === "word" ? unexpectedInput : malformed;
    if (!lenient.has(name)) validation.report(rule, span, `malformed \`${name}\` attribute input`);
    return false;
  }
  if (items) checkList(name, items, attribute, validation);
  else if (text !== null) checkValue(name, text, attribute, validation);
  return true;
}
