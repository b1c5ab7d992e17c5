/** The `repr` attributes of one item, singly and together. */
import type { Attribute, Item } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import { findAttribute, type MetaItem } from "../model/attributes.js";
import { alignmentOf, isIntegerName, representationHints } from "../model/representation.js";
import type { Validation } from "./context.js";

const unknownHint = errorRule({
  name: "attribute.repr-unknown",
  says: "A representation is `Rust`, `C`, `transparent`, an integer type, `align(n)`, `packed` or `packed(n)`.",
  spec: ["layout.repr.kinds"],
  code: "E0552",
});
const literalHint = errorRule({
  name: "attribute.repr-literal",
  says: "A representation is named by an identifier, not by a literal.",
  spec: ["layout.repr.attribute"],
  code: "E0565",
});
const alignmentForm = errorRule({
  name: "attribute.repr-alignment-form",
  says: "An alignment is one literal in parentheses.",
  spec: ["layout.repr.alignment.constraint-alignment"],
  code: "E0693",
});
const alignmentValue = errorRule({
  name: "attribute.repr-alignment",
  says: "An alignment is a power of two, at most 2 to the 29th, written without a suffix.",
  spec: ["layout.repr.alignment.constraint-alignment"],
  code: "E0589",
});
const wrongTarget = errorRule({
  name: "attribute.repr-target",
  says: "`repr` stands on a struct, enum or union; an integer type only on an enum, and `packed` never on one.",
  spec: ["layout.repr.intro", "layout.repr.primitive.constraint", "layout.repr.alignment.constraint-exclusive"],
  code: "E0517",
});
const conflict = errorRule({
  name: "attribute.repr-conflict",
  says: "`repr(Rust)` goes with neither `C` nor an integer type.",
  spec: [],
  code: "E0566",
});
const packedAndAligned = errorRule({
  name: "attribute.repr-packed-align",
  says: "A type is not both `packed` and `align`.",
  spec: ["layout.repr.alignment.constraint-exclusive"],
  code: "E0587",
});
const twoPackings = errorRule({
  name: "attribute.repr-two-packings",
  says: "All `packed` hints of a type give the same alignment.",
  spec: [],
  code: "E0634",
});
const transparentWithOthers = errorRule({
  name: "attribute.repr-transparent-alone",
  says: "`transparent` goes with no other representation.",
  spec: ["layout.repr.transparent.constraint-exclusive"],
  code: "E0692",
});
const transparentVariants = errorRule({
  name: "attribute.repr-transparent-enum",
  says: "A transparent enum has exactly one variant.",
  spec: ["layout.repr.transparent.constraint-field"],
  code: "E0731",
});
const emptyEnum = errorRule({
  name: "attribute.repr-empty-enum",
  says: "An enum without variants has no `repr`.",
  spec: ["layout.repr.primitive.constraint"],
  code: "E0084",
});

function checkAlignment(hint: MetaItem, validation: Validation): void {
  const { name, span } = hint;
  if (hint.kind === "word") {
    if (name === "align") validation.report(alignmentValue, span, "`align` needs an argument");
  } else if (hint.kind !== "list" || hint.items.length !== 1 || hint.items[0].kind !== "literal") {
    const rule = name === "packed" && hint.kind === "list" ? unknownHint : alignmentForm;
    validation.report(rule, span, `incorrect \`repr(${name})\` attribute format`);
  } else {
    const power = Math.log2(alignmentOf(hint) ?? 0);
    if (Number.isInteger(power) && power <= 29) return;
    validation.report(alignmentValue, hint.items[0].span, `invalid \`repr(${name})\` attribute: not a valid alignment`);
  }
}

function targetsOf(name: string | null): readonly string[] | null {
  if (isIntegerName(name)) return ["enum"];
  if (name === "packed") return ["struct", "union"];
  return name === "C" || name === "Rust" || name === "align" || name === "transparent"
    ? ["struct", "enum", "union"]
    : null;
}

export function checkRepresentationHints(attribute: Attribute, target: string, validation: Validation): void {
  const hints = representationHints([attribute]);
  if (hints.length === 0 && !["struct", "enum", "union"].includes(target))
    validation.report(wrongTarget, attribute.span, "attribute should be applied to: struct, enum, union");
  for (const hint of hints) {
    const { name, span, kind } = hint;
    const targets = targetsOf(name);
    const isAlignment = name === "align" || name === "packed";
    if (kind === "literal") validation.report(literalHint, attribute.span, "meta item in `repr` must be an identifier");
    else if (name === "simd" || (name === "transparent" && target === "union")) {
      validation.unstable(attribute.span, `\`repr(${name})\` on this type`);
    } else if (targets === null || (kind !== "word" && !isAlignment)) {
      validation.report(unknownHint, span, "unrecognized representation hint");
    } else if (!targets.includes(target)) {
      validation.report(wrongTarget, span, `attribute should be applied to: ${targets.join(", ")}`);
    } else if (isAlignment) checkAlignment(hint, validation);
  }
}

/** Two integer types, or `C` with one on an enum without fields, only trip a lint. */
export function checkRepresentationOfType(item: Item, validation: Validation): void {
  const hints = representationHints(item.attributes);
  const attribute = findAttribute(item.attributes, "repr");
  if (!attribute) return;
  const names = hints.map((hint) => hint.name);
  const { span } = hints[0] ?? attribute;
  if (names.includes("transparent") && hints.length > 1) {
    validation.report(transparentWithOthers, span, `transparent ${item.kind} cannot have other repr hints`);
  }
  if (names.includes("Rust") && (names.includes("C") || names.some(isIntegerName))) {
    validation.report(conflict, span, "conflicting representation hints");
  }
  if (item.kind === "enum") {
    if (item.variants.length === 0)
      validation.report(emptyEnum, span, "unsupported representation for zero-variant enum");
    if (names.includes("transparent") && item.variants.length !== 1) {
      validation.report(transparentVariants, item.span, "transparent enum needs exactly one variant");
    }
    if (new Set(names.filter(isIntegerName)).size > 1)
      validation.unmodelled("an enum with two integer representations");
    return;
  }
  const packings = new Set(hints.filter(({ name }) => name === "packed").map((hint) => alignmentOf(hint) ?? 1));
  if (packings.size > 1) validation.report(twoPackings, item.span, "type has conflicting packed representation hints");
  if (packings.size > 0 && names.includes("align")) {
    validation.report(packedAndAligned, item.span, "type has conflicting packed and align representation hints");
  }
}
