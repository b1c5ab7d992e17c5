/** Conditional compilation, for the one target that is modelled: x86_64-unknown-linux-gnu. */
import { pathKeywords } from "../../../grammar/keywords.js";
import { parseTokens } from "../../../grammar/parse.js";
import type { Span } from "../../../grammar/source.js";
import type { Attribute } from "../../../grammar/syntax.js";
import { isPunctuation, type TokenTree } from "../../../grammar/tokens.js";
import { reject, unsupported } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { attributeName, type MetaItem, metaItem, metaItems, textOfLiteral } from "./attributes.js";
import type { CrateInput } from "./host.js";
import { parsing } from "./parsing.js";

const predicateHolds = judgement({
  name: "attribute.cfg-predicate",
  says: "An option holds if it is set; `all`, `any`, `not`, `true` and `false` mean what they do in logic.",
  spec: [
    "cfg.predicate.option",
    "cfg.predicate.all",
    "cfg.predicate.any",
    "cfg.predicate.not",
    "cfg.predicate.literal",
  ],
});
const removal = judgement({
  name: "attribute.cfg",
  says: "A form is removed unless the predicate of each of its `cfg` attributes holds.",
  spec: ["cfg.attr.effect", "cfg.attr.duplicates"],
});
const conditionalAttribute = judgement({
  name: "attribute.cfg-attr",
  says: "`cfg_attr` stands for the attributes that it lists if its predicate holds, and otherwise for none.",
  spec: ["cfg.cfg_attr.behavior", "cfg.cfg_attr.attribute-list"],
});
const malformedPredicate = errorRule({
  name: "attribute.cfg-malformed",
  says: "`cfg` and `cfg_attr` take a parenthesised list that starts with a predicate, whose names are identifiers.",
  spec: ["cfg.syntax", "cfg.attr.syntax", "cfg.cfg_attr.syntax"],
  code: "E0539",
});
const unreadablePredicate = errorRule({
  name: "attribute.cfg-syntax",
  says: "A configuration predicate is written in the syntax of meta items.",
  spec: ["cfg.syntax"],
  code: null,
});
const predicateCount = errorRule({
  name: "attribute.cfg-predicate-count",
  says: "`cfg` and `not` take exactly one predicate.",
  spec: ["cfg.syntax", "cfg.attr.syntax"],
  code: "E0805",
});
const unknownOperator = errorRule({
  name: "attribute.cfg-unknown-operator",
  says: "Only `all`, `any` and `not` combine configuration predicates.",
  spec: ["cfg.syntax"],
  code: "E0537",
});
const unstableOption = errorRule({
  name: "attribute.cfg-unstable",
  says: "An unstable configuration option or operator may not be tested.",
  spec: [],
  code: "E0658",
});

const targetOptions = `panic="unwind" target_abi="" target_arch="x86_64" target_endian="little" target_env="gnu"
  target_family="unix" target_feature="fxsr" target_feature="sse" target_feature="sse2" target_has_atomic="8"
  target_has_atomic="16" target_has_atomic="32" target_has_atomic="64" target_has_atomic="ptr" target_os="linux"
  target_pointer_width="64" target_vendor="unknown" unix`.split(/\s+/);

const unstableOptions = new Set(
  `overflow_checks ub_checks contract_checks target_thread_local target_has_atomic_equal_alignment sanitize fmt_debug
  target_has_atomic_load_store relocation_model sanitizer_cfi_generalize_pointers sanitizer_cfi_normalize_integers
  emscripten_wasm_eh target_has_reliable_f16 target_has_reliable_f128 version target`.split(/\s+/),
);

/** The options that are set, each `name` or `name="value"`. */
export type Options = ReadonlySet<string>;

export function optionsOf(input: CrateInput): Options {
  return new Set([...targetOptions, ...input.cfg, ...(input.debugAssertions ? ["debug_assertions"] : [])]);
}

function onlyPredicate(items: readonly MetaItem[], span: Span): MetaItem {
  if (items.length !== 1) reject(predicateCount, span, "expected a single configuration predicate");
  return items[0];
}

/** Every operand is evaluated, since a malformed one is an error even where it cannot change the answer. */
export function holds(predicate: MetaItem, options: Options, attributeSpan: Span = predicate.span): boolean {
  fire(predicateHolds);
  if (predicate.kind === "malformed") reject(unreadablePredicate, predicate.span, "expected a configuration predicate");
  if (predicate.kind === "literal") {
    if (predicate.value.type === "bool") return predicate.value.text === "true";
    reject(malformedPredicate, attributeSpan, "a literal in a `cfg` predicate must be a boolean");
  }
  const { name, span } = predicate;
  if (name.includes("::") || pathKeywords.has(name))
    reject(malformedPredicate, attributeSpan, "a `cfg` predicate key must be an identifier");
  if (unstableOptions.has(name) && (predicate.kind === "list") === (name === "version" || name === "target")) {
    reject(unstableOption, span, `\`cfg(${name})\` is experimental and subject to change`);
  }
  if (predicate.kind === "word") return options.has(name);
  if (predicate.kind === "value") {
    const text = textOfLiteral(predicate.value);
    if (text === null) reject(malformedPredicate, attributeSpan, "a `cfg` predicate value must be a string");
    if (predicate.value.suffix !== null) reject(unreadablePredicate, span, "suffixes on string literals are invalid");
    return options.has(`${name}="${text}"`);
  }
  if (name === "not") return !holds(onlyPredicate(predicate.items, attributeSpan), options, attributeSpan);
  if (name !== "all" && name !== "any") reject(unknownOperator, span, `invalid predicate \`${name}\``);
  const values = predicate.items.map((operand) => holds(operand, options, attributeSpan));
  return name === "all" ? !values.includes(false) : values.includes(true);
}

function argumentsOf(attribute: Attribute, name: string): readonly TokenTree[] {
  const { input } = attribute.meta;
  if (attribute.meta.unsafe) reject(unreadablePredicate, attribute.span, `\`${name}\` is not an unsafe attribute`);
  if (input.kind !== "delimited") reject(malformedPredicate, attribute.span, `malformed \`${name}\` attribute input`);
  if (input.group.delimiter !== "(") reject(unreadablePredicate, input.group.span, "wrong meta list delimiters");
  return input.group.trees;
}

function expandConditional(attribute: Attribute, options: Options): Attribute[] {
  const trees = argumentsOf(attribute, "cfg_attr");
  if (trees.length === 0) reject(malformedPredicate, attribute.span, "malformed `cfg_attr` attribute input");
  const comma = trees.findIndex((tree) => isPunctuation(tree, ","));
  if (comma < 0) reject(unreadablePredicate, attribute.span, "expected `,` after the predicate of `cfg_attr`");
  const listed = parsing((limit) => parseTokens("metas", trees.slice(comma + 1), attribute.span, limit));
  fire(conditionalAttribute);
  if (!holds(metaItem(trees.slice(0, comma), attribute.span), options, attribute.span)) return [];
  const expanded = listed.map((meta) => ({ ...attribute, meta, span: meta.span }));
  for (const name of expanded.map(attributeName)) {
    if (name === "crate_type" || name === "crate_name") {
      if (!attribute.inner) unsupported(`\`${name}\` inside an outer \`cfg_attr\``);
      reject(unreadablePredicate, attribute.span, `\`${name}\` is not allowed within \`cfg_attr\``);
    }
  }
  return expanded;
}

/** The attributes with `cfg_attr` spelled out and `cfg` gone, or null if their bearer is to be removed. */
export function configure(attributes: readonly Attribute[], options: Options): Attribute[] | null {
  const kept: Attribute[] = [];
  for (const attribute of attributes) {
    const name = attributeName(attribute);
    if (name === "cfg") {
      fire(removal);
      const predicate = onlyPredicate(metaItems(argumentsOf(attribute, name)), attribute.span);
      if (!holds(predicate, options, attribute.span)) return null;
    } else if (name === "cfg_attr") {
      const expanded = configure(expandConditional(attribute, options), options);
      if (expanded === null) return null;
      kept.push(...expanded);
    } else kept.push(attribute);
  }
  return kept;
}
