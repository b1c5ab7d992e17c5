/** Where each built-in attribute may stand. A misplaced attribute that is not listed here only trips a lint. */
import type { Attribute, Item } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import { attributeList, attributeName, attributeText, findAttribute } from "../model/attributes.js";
import { isUnstableAttribute, stableAttributes } from "../model/builtin-attributes.js";
import { featuresNamedBy, isTargetFeature } from "../model/target-features.js";
import { checkInput, checkNoFeatures, checkValueIsLiteral, lintLevels } from "./attribute-input.js";
import type { Target, Validation } from "./context.js";
import { checkDocumentation } from "./documentation.js";
import { checkLinking } from "./linking.js";
import { checkRepresentationHints } from "./representation.js";

const wrongTarget = errorRule({
  name: "attribute.target",
  says: "A built-in attribute stands only on the forms for which it has a meaning.",
  spec: [
    "attributes.codegen.inline.allowed-positions",
    "attributes.codegen.track_caller.allowed-positions",
    "attributes.type-system.non_exhaustive.allowed-positions",
    "abi.used.intro",
  ],
  code: null,
});
const inlineMacro = errorRule({
  name: "attribute.inline-on-macro",
  says: "`inline` does not stand on a macro definition.",
  spec: ["attributes.codegen.inline.allowed-positions"],
  code: "E0518",
});
const unknownFeature = errorRule({
  name: "attribute.target-feature.unknown",
  says: "`target_feature` enables only features that the target has.",
  spec: ["attributes.codegen.target_feature.arch", "attributes.codegen.target_feature.x86"],
  code: null,
});
const alwaysInlinedFeature = errorRule({
  name: "attribute.target-feature.inline",
  says: "A function with `target_feature` is not `inline(always)`.",
  spec: ["attributes.codegen.target_feature.inline"],
  code: "E0658",
});
const parameterAttribute = errorRule({
  name: "attribute.on-parameter",
  says: "Of the built-in attributes, a parameter has only `cfg`, `cfg_attr` and lint levels; it has no doc comment.",
  spec: ["items.fn.param-attributes.intro"],
  code: null,
});
const unsafety = errorRule({
  name: "attribute.unsafe",
  says: "Only an unsafe attribute is written in `unsafe(…)`, and from edition 2024 on it must be.",
  spec: [
    "attributes.safety",
    "abi.no_mangle.edition2024",
    "abi.export_name.edition2024",
    "abi.link_section.edition2024",
  ],
  code: null,
});
const stabilityAttribute = errorRule({
  name: "attribute.stability",
  says: "Only the standard library marks items `stable` or `unstable`.",
  spec: [],
  code: "E0734",
});
const repeated = errorRule({
  name: "attribute.repeated",
  says: "`deprecated`, `link_ordinal` and `collapse_debuginfo` stand at most once on a form.",
  spec: ["attributes.debugger.collapse_debuginfo.duplicates"],
  code: null,
});
const trackedForeignAbi = errorRule({
  name: "attribute.track-caller-abi",
  says: "A function with `track_caller` has the Rust ABI.",
  spec: ["attributes.codegen.track_caller.allowed-positions"],
  code: "E0737",
});
const nonAsciiSymbol = errorRule({
  name: "attribute.no-mangle-not-ascii",
  says: "An item with `no_mangle` has an ASCII name.",
  spec: ["ident.ascii-limitations"],
  code: "E0754",
});
const foreignMain = errorRule({
  name: "form.foreign-main",
  says: "`main` is not declared in an `extern` block.",
  spec: ["crate.main.executable"],
  code: null,
});
const duplicateSymbol = errorRule({
  name: "attribute.duplicate-symbol",
  says: "No two items export the same symbol.",
  spec: [],
  code: null,
});

/** Compilers once ignored every attribute in these places, and so must go on accepting them. */
const tolerated: readonly Target[] = ["field", "arm", "macroRules"];
const functions: readonly Target[] = ["function", "method"];

const allowedTargets: ReadonlyMap<string, readonly Target[]> = new Map(
  Object.entries<readonly Target[]>({
    inline: [...functions, "requiredMethod", "closure", "associatedConst", "foreignFunction", ...tolerated],
    track_caller: [...functions, "requiredMethod", "foreignFunction", "closure", ...tolerated],
    target_feature: [...functions, "statement", ...tolerated],
    non_exhaustive: ["struct", "enum", "variant", ...tolerated],
    export_name: [...functions, "static", ...tolerated],
    no_link: ["externCrate", ...tolerated],
    naked: functions,
    proc_macro: ["function"],
    proc_macro_attribute: ["function"],
    proc_macro_derive: ["function"],
    used: ["static"],
    collapse_debuginfo: ["macroRules"],
    debugger_visualizer: ["module", "crate"],
    link_ordinal: ["foreignFunction", "foreignStatic"],
  }),
);
const notOnCrate: ReadonlySet<string> = new Set(["automatically_derived", "macro_export", "path", "repr"]);
const unsafeAttributes: ReadonlySet<string> = new Set(["no_mangle", "export_name", "link_section", "naked"]);

function checkUnsafety(name: string, { meta, span }: Attribute, validation: Validation): void {
  const isUnsafe = unsafeAttributes.has(name);
  if (meta.unsafe && !isUnsafe) validation.report(unsafety, span, `\`${name}\` is not an unsafe attribute`);
  if (!meta.unsafe && isUnsafe && (name === "naked" || meta.path.segments[0].name.edition >= 2024)) {
    validation.report(unsafety, meta.path.span, "unsafe attribute used without unsafe");
  }
}

function mayStandOn(name: string, target: Target): boolean {
  if (target === "crate" && notOnCrate.has(name)) return false;
  if (target === "closure" && name === "no_mangle") return false;
  return allowedTargets.get(name)?.includes(target) ?? true;
}

/** Of several, the first counts, but the last `collapse_debuginfo`. */
function isSurplus(name: string, attribute: Attribute, attributes: readonly Attribute[]): boolean {
  if (name === "deprecated" || name === "link_ordinal") return findAttribute(attributes, name) !== attribute;
  return name === "collapse_debuginfo" && findAttribute(attributes.toReversed(), name) !== attribute;
}

function checkEffect(name: string, attribute: Attribute, target: Target, validation: Validation): void {
  const { span } = attribute;
  if (name === "repr") checkRepresentationHints(attribute, target, validation);
  else if (name === "feature" && target === "crate") checkNoFeatures(attribute, validation);
  else if (name === "inline" && target === "macroRules") {
    validation.report(inlineMacro, span, "attribute should be applied to function or closure");
  } else if (name === "track_caller" && target === "closure") validation.unstable(span, "`track_caller` on a closure");
  else if (name === "macro_use" && target === "module" && attribute.meta.input.kind !== "none") {
    validation.report(wrongTarget, span, "arguments to `macro_use` are not allowed here");
  } else checkLinking(name, attribute, target, validation);
}

function checkTargetFeature(attribute: Attribute, siblings: readonly Attribute[], validation: Validation): void {
  for (const name of featuresNamedBy(attribute).filter((feature) => !isTargetFeature(feature)))
    validation.report(unknownFeature, attribute.span, `the feature named \`${name}\` is not valid for this target`);
  const inline = findAttribute(siblings, "inline");
  if (inline && attributeList(inline)?.[0]?.name === "always")
    validation.report(alwaysInlinedFeature, inline.span, "cannot use `#[inline(always)]` with `#[target_feature]`");
}

export function checkAttributes(attributes: readonly Attribute[], target: Target, validation: Validation): void {
  checkDocumentation(attributes, target, validation);
  for (const attribute of attributes) {
    const { span } = attribute;
    const name = attributeName(attribute) ?? "";
    const forms = stableAttributes.get(name);
    if (target === "parameter" && forms && !lintLevels.has(name)) {
      validation.report(parameterAttribute, span, `\`${name}\` cannot be applied to function parameters`);
    }
    if (attribute.docComment || !checkValueIsLiteral(attribute, validation)) continue;
    checkUnsafety(name, attribute, validation);
    if (name === "stable" || name === "unstable") {
      validation.report(
        stabilityAttribute,
        span,
        "stability attributes may not be used outside of the standard library",
      );
    } else if (isUnstableAttribute(name)) validation.unstable(span, `the attribute \`${name}\``);
    if (!forms || !checkInput(name, forms, attribute, validation)) continue;
    if (!mayStandOn(name, target)) validation.report(wrongTarget, span, `\`#[${name}]\` attribute cannot be used here`);
    else if (isSurplus(name, attribute, attributes))
      validation.report(repeated, span, `multiple \`${name}\` attributes`);
    else if (name === "target_feature") checkTargetFeature(attribute, attributes, validation);
    else checkEffect(name, attribute, target, validation);
  }
}

/** An attribute on a macro call has no effect, and so no wrong place. */
export function checkCallAttribute(attribute: Attribute, validation: Validation): void {
  const name = attributeName(attribute) ?? "";
  const forms = stableAttributes.get(name);
  if (isUnstableAttribute(name)) validation.unstable(attribute.span, `the attribute \`${name}\``);
  if (forms && !attribute.docComment && attribute.meta.input.kind !== "value")
    checkInput(name, forms, attribute, validation);
}

export function checkTrackedAbi({ attributes }: Item, abi: string, validation: Validation): void {
  const attribute = findAttribute(attributes, "track_caller");
  if (attribute && abi !== "Rust")
    validation.report(trackedForeignAbi, attribute.span, "`#[track_caller]` requires Rust ABI");
}

/** Name resolution calls this, since `main` may be imported. */
export function checkEntryPoint(main: Item, validation: Pick<Validation, "report">): void {
  const { attributes, span } = main;
  if (main.kind === "function" && !main.body) validation.report(foreignMain, span, "`main` must have a body");
  if (findAttribute(attributes, "target_feature"))
    validation.report(wrongTarget, span, "`main` function is not allowed to have `#[target_feature]`");
  const attribute = findAttribute(attributes, "track_caller");
  if (attribute)
    validation.report(wrongTarget, attribute.span, "`main` function is not allowed to be `#[track_caller]`");
}

/** For a function with a body, or a static with a value. */
export function checkExportedSymbol(
  item: Extract<Item, { kind: "function" | "static" }>,
  validation: Validation,
): void {
  const renamed = findAttribute(item.attributes, "export_name");
  if (!renamed && !findAttribute(item.attributes, "no_mangle")) return;
  const symbol = (renamed && attributeText(renamed)) ?? item.name.name;
  if (!renamed && /\P{ASCII}/u.test(symbol)) {
    validation.report(nonAsciiSymbol, item.name.span, "`#[no_mangle]` requires ASCII identifier");
  }
  if (item.kind === "function" && item.generics.parameters.some(({ kind }) => kind !== "lifetime")) return;
  if (validation.symbols.has(symbol))
    validation.report(duplicateSymbol, item.span, `symbol \`${symbol}\` is already defined`);
  if (symbol === "main") validation.unmodelled("an item that exports the symbol `main`");
  validation.symbols.add(symbol);
}
