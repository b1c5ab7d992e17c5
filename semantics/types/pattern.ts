/** https://doc.rust-lang.org/reference/patterns.html: the types of patterns, and default binding modes. */
import type { Pattern, PatternOf } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { erasedRegion, referenceType, tupleType } from "../terms/build.js";
import type { Ty } from "../terms/term.js";
import { demandEqual, demandKnown, demandSized } from "./demands.js";
import { type Inference, quoted, recordType, settled } from "./inference.js";
import { checkLiteralPattern, checkRangePattern, checkSlicePattern } from "./pattern-built-in.js";
import { fieldOfElement } from "./pattern-facts.js";
import { checkPathPattern, checkStructPattern, checkTupleStructPattern } from "./pattern-variants.js";
import { builtInPointee } from "./type-classes.js";
import { resolveValuePath } from "./value-path.js";

const defaultBindingMode = judgement({
  name: "pattern.default-binding-mode",
  says: "A non-reference pattern looks through references. Bindings below it then borrow: mutably if every such reference was mutable.",
  spec: [
    "patterns.ident.binding.auto-deref",
    "patterns.ident.binding.ref",
    "patterns.ident.binding.ref-mut",
    "patterns.ident.binding.nested-references",
    "patterns.ident.binding.default-mode",
  ],
});
const modifierUnderBorrow = errorRule({
  name: "pattern.modifier-under-default-borrow",
  says: "From edition 2024, `ref`, `ref mut` and `mut` may be written only where the default binding mode is to move.",
  spec: ["patterns.ident.binding.mode-limitations-binding"],
  code: null,
});
const referenceUnderBorrow = errorRule({
  name: "pattern.reference-under-default-borrow",
  says: "From edition 2024, a reference pattern may stand only where the default binding mode is to move.",
  spec: ["patterns.ident.binding.mode-limitations-reference"],
  code: null,
});
const objectByValue = errorRule({
  name: "pattern.dereferenced-object",
  says: "A reference pattern cannot bind the trait object behind the reference.",
  spec: [],
  code: "E0033",
});

/** `written` is the mode of a destructuring assignment, which looks through no reference. */
export type DefaultMode = "value" | "ref" | "refMut" | "written";

export function checkPattern(cx: Inference, pattern: Pattern, scrutinee: Ty, outerMode: DefaultMode = "value"): void {
  if (pattern.kind === "path") resolveValuePath(cx, pattern.id, pattern.path);
  let mode = outerMode;
  let type = scrutinee;
  if (mode !== "written" && looksThroughReferences(cx, pattern)) {
    const peeled: Ty[] = [];
    for (type = settled(cx, type); type.kind === "reference"; type = settled(cx, type.pointee)) {
      peeled.push(type);
      mode = type.mutable && mode !== "ref" ? "refMut" : "ref";
    }
    if (peeled.length > 0) {
      fire(defaultBindingMode);
      cx.patternDerefs.set(pattern.id, peeled);
    }
  }
  recordType(cx, pattern, type);
  checkForm(cx, pattern, type, mode);
}

function looksThroughReferences(cx: Inference, pattern: Pattern): boolean {
  switch (pattern.kind) {
    case "wildcard":
    case "binding":
    case "reference":
    case "or":
      return false;
    case "literal":
      return !["string", "byteString", "cString"].includes(pattern.literal.kind);
    case "path": {
      const target = cx.targets.get(pattern.id);
      return !!target && cx.crate.definition(target.def).kind === "variant";
    }
    default:
      return true;
  }
}

function checkForm(cx: Inference, pattern: Pattern, type: Ty, mode: DefaultMode): void {
  switch (pattern.kind) {
    case "wildcard":
      break;
    case "binding":
      checkBinding(cx, pattern, type, mode);
      break;
    case "literal":
      checkLiteralPattern(cx, pattern, type);
      break;
    case "path":
      checkPathPattern(cx, pattern, type);
      break;
    case "range":
      checkRangePattern(cx, pattern, type);
      break;
    case "reference":
      checkReferencePattern(cx, pattern, type, mode);
      break;
    case "tuple":
      checkTuplePattern(cx, pattern, type, mode);
      break;
    case "tupleStruct":
      checkTupleStructPattern(cx, pattern, type, mode);
      break;
    case "struct":
      checkStructPattern(cx, pattern, type, mode);
      break;
    case "slice":
      checkSlicePattern(cx, pattern, type, mode);
      break;
    case "or":
      for (const alternative of pattern.alternatives) checkPattern(cx, alternative, type, mode);
      break;
  }
}

function borrowsByDefault(mode: DefaultMode): mode is "ref" | "refMut" {
  return mode === "ref" || mode === "refMut";
}

function checkBinding(cx: Inference, binding: PatternOf<"binding">, type: Ty, mode: DefaultMode): void {
  const { id, variable, span, subpattern } = binding;
  const modified = binding.mutable || binding.by !== "value";
  if (modified && borrowsByDefault(mode) && cx.crate.edition >= 2024)
    reject(modifierUnderBorrow, span, "a binding modifier cannot be written within an implicitly-borrowing pattern");
  const by = !modified && borrowsByDefault(mode) ? mode : binding.by;
  cx.bindingModes.set(id, by);
  const variableType = by === "value" ? type : referenceType(erasedRegion, by === "refMut", type);
  const earlier = cx.variableTypes.get(variable);
  if (earlier) demandEqual(cx, span, earlier, variableType);
  else {
    cx.variableTypes.set(variable, variableType);
    if (cx.enclosing) cx.variableDepths.set(variable, cx.enclosing.depth);
    demandSized(cx, variableType, span);
  }
  if (subpattern) checkPattern(cx, subpattern, type, mode);
}

function checkReferencePattern(
  cx: Inference,
  { mutable, pattern: inner, span }: PatternOf<"reference">,
  type: Ty,
  mode: DefaultMode,
): void {
  const known = settled(cx, type);
  const behind = builtInPointee(cx.crate, known);
  if (inner.kind === "binding" && behind && cx.table.shallow(behind).kind === "dyn")
    reject(objectByValue, span, `type ${quoted(cx, known)} cannot be dereferenced`);
  const pointee = known.kind === "reference" ? known.pointee : cx.table.freshType();
  demandEqual(cx, span, type, referenceType(erasedRegion, mutable, pointee));
  if (borrowsByDefault(mode) && cx.crate.edition >= 2024)
    reject(referenceUnderBorrow, span, "cannot explicitly dereference within an implicitly-borrowing pattern");
  checkPattern(cx, inner, pointee, "value");
}

function checkTuplePattern(cx: Inference, pattern: PatternOf<"tuple">, type: Ty, mode: DefaultMode): void {
  const known = pattern.restAt === null ? cx.table.shallow(type) : demandKnown(cx, type, pattern.span);
  const given = known.kind === "tuple" ? known.elements : [];
  const length = Math.max(pattern.elements.length, pattern.restAt === null ? 0 : given.length);
  const elements = given.length === length ? given : Array.from({ length }, () => cx.table.freshType());
  demandEqual(cx, pattern.span, type, tupleType(elements));
  for (const [index, element] of pattern.elements.entries())
    checkPattern(cx, element, elements[fieldOfElement(pattern, index, length)], mode);
}
