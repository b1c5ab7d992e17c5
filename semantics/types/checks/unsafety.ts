/** The operations that need `unsafe`, and references to the fields of packed structs, which no block permits. */
import type { Span } from "../../../grammar/source.js";
import { definitionOf } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { diagnostic, present } from "../../rules/diagnostics.js";
import { type ErrorRule, errorRule } from "../../rules/registry.js";
import type { Findings } from "../../rules/session.js";
import type { Ty } from "../../terms/term.js";
import { alignmentOf, hasFixedLayout } from "../explicit/layout-facts.js";
import { adtOf, isUnion, type Viewpoint } from "../explicit/shapes.js";
import {
  type Explicit,
  type ExplicitBody,
  type ExplicitPattern,
  matchesIn,
  subexpressions,
  subpatterns,
} from "../explicit/tree.js";
import { needsMoreFeatures } from "../target-features.js";

const unsafeCall = errorRule({
  name: "type.unsafe-call",
  says: "An unsafe function may be called only in an `unsafe` block or function.",
  spec: ["safety.unsafe-call", "unsafe.fn.safety", "unsafe.block.intro", "unsafe.block.fn-body"],
  code: "E0133",
});

const rawDereference = errorRule({
  name: "type.unsafe-dereference",
  says: "A raw pointer may be dereferenced only in an `unsafe` block or function, or directly under a raw borrow.",
  spec: ["safety.unsafe-deref", "expr.deref.safety"],
  code: "E0133",
});

const staticAccess = errorRule({
  name: "type.unsafe-static",
  says: "A mutable or unsafe foreign static may be used only in an `unsafe` block or function, or under a raw borrow.",
  spec: ["safety.unsafe-static", "items.static.mut.safety", "expr.path.safety"],
  code: "E0133",
});

const unionAccess = errorRule({
  name: "type.unsafe-union-field",
  says: "A union's field may be assigned or raw-borrowed anywhere, but any other use of it needs `unsafe`.",
  spec: [
    "safety.unsafe-union-access",
    "items.union.fields.read-safety",
    "items.union.fields.write-safety",
    "items.union.pattern.safety",
  ],
  code: "E0133",
});

const packedReference = errorRule({
  name: "type.reference-to-packed-field",
  says: "No reference may be taken to a field that a packed struct might leave misaligned.",
  spec: ["undefined.misaligned.packed"],
  code: "E0793",
});

const featureCall = errorRule({
  name: "type.unsafe-target-feature-call",
  says: "Calling a function needs `unsafe` if it enables a target feature that the caller does not.",
  spec: [
    "safety.unsafe-target-feature-call",
    "attributes.codegen.target_feature.safety-restrictions",
    "attributes.codegen.target_feature.closures",
  ],
  code: "E0133",
});

/** The least packing among the structs that a place lies in since its last dereference. */
type Packing = number | null;

export function checkUnsafety(view: Viewpoint, body: ExplicitBody, findings: Findings): void {
  const { crate } = view.program;
  const owner = crate.definition(view.owner);
  let permitted = owner.kind === "function" && owner.signature.unsafe;

  function needUnsafe(rule: ErrorRule, span: Span, operation: string): void {
    if (!permitted)
      findings.report(diagnostic(rule, span, `${operation} is unsafe and requires unsafe function or block`));
  }

  function inside(type: Ty, outer: Packing): Packing {
    const packed = adtOf(view, type)?.representation.packed ?? null;
    return packed === null ? outer : Math.min(packed, outer ?? packed);
  }

  function packingOf(place: Explicit): Packing {
    return place.kind === "field" || place.kind === "index" ? inside(place.base.type, packingOf(place.base)) : null;
  }

  function checkAligned(type: Ty, packing: Packing, span: Span): void {
    if (packing === null || (hasFixedLayout(view, type) && alignmentOf(view, type) <= packing)) return;
    findings.report(diagnostic(packedReference, span, "reference to field of packed struct is unaligned"));
  }

  function visitPattern(pattern: ExplicitPattern, inUnion: boolean, packing: Packing, guarded = false): void {
    const { kind, type, span } = pattern;
    const transparent = kind === "wildcard" || kind === "or" || kind === "ascription";
    if (inUnion && !transparent) needUnsafe(unionAccess, span, "access to union field");
    // A guard sees each binding through a reference.
    if (kind === "binding" && (guarded || pattern.by !== "value")) checkAligned(type, packing, span);
    const entersUnion = transparent ? inUnion : kind === "variant" && !inUnion && isUnion(view, type);
    const inner = kind === "deref" ? null : kind === "variant" ? inside(type, packing) : packing;
    for (const part of subpatterns(pattern)) visitPattern(part, entersUnion, inner, guarded);
  }

  function visitCode(def: DefId): void {
    const { parameters, value } = present(body.codes.get(def), "the code of a nested body");
    for (const parameter of parameters) visitPattern(parameter, false, null);
    visit(value);
  }

  function visitCall(callee: Ty, span: Span): void {
    if (callee.kind === "fnPointer" && callee.signature.value.unsafe)
      needUnsafe(unsafeCall, span, "call to unsafe function");
    const called = callee.kind === "fnItem" ? crate.definition(callee.def) : null;
    if (crate.edition < 2024 && called?.attributes.includes("rustc_deprecated_safe_2024")) return;
    if (called?.kind === "function" && called.signature.unsafe)
      needUnsafe(unsafeCall, span, `call to unsafe function \`${called.name}\``);
    else if (needsMoreFeatures(crate, view.owner, callee))
      needUnsafe(featureCall, span, "call to function with `#[target_feature]`");
  }

  /** Assigning to a field, at any depth, reads none of the unions on the way. */
  function visitAssigned(place: Explicit): void {
    if (place.kind === "field") visitAssigned(place.base);
    else visit(place);
  }

  /** A union that is itself the field of a union is not read either. */
  function visitUnionUnderRawBorrow(place: Explicit): void {
    if (place.kind === "field" && isUnion(view, place.base.type)) visitUnionUnderRawBorrow(place.base);
    else visit(place);
  }

  function visitRawBorrowed(place: Explicit): void {
    if (place.kind === "deref") visit(place.operand);
    else if (place.kind === "field" && isUnion(view, place.base.type)) visitUnionUnderRawBorrow(place.base);
    else if (place.kind !== "static") visit(place);
  }

  function visit(node: Explicit): void {
    const { span } = node;
    const outside = permitted;
    switch (node.kind) {
      case "closure":
      case "constant":
        if (body.codes.has(node.def) && node.def !== view.owner) visitCode(node.def);
        return;
      case "rawBorrow":
        visitRawBorrowed(node.operand);
        return;
      case "assign":
        if (node.operator) break;
        visitAssigned(node.place);
        visit(node.value);
        return;
      case "static": {
        const { mutable, unsafe } = definitionOf(crate, node.def, "static");
        if (mutable || unsafe) needUnsafe(staticAccess, span, `use of ${mutable ? "mutable" : "extern"} static`);
        break;
      }
      case "deref":
        if (node.operand.type.kind === "pointer") needUnsafe(rawDereference, span, "dereference of raw pointer");
        break;
      case "field":
        if (isUnion(view, node.base.type)) needUnsafe(unionAccess, span, "access to union field");
        break;
      case "borrow":
        checkAligned(node.operand.type, packingOf(node.operand), span);
        break;
      case "call":
        visitCall(node.callee.type, span);
        break;
      case "block":
        permitted ||= node.written.unsafe;
        break;
    }
    for (const [index, { pattern, scrutinee }] of matchesIn(node).entries()) {
      const guarded = node.kind === "match" && node.arms[index].guard !== null;
      // Without an initialiser, a pattern only declares its variables.
      if (scrutinee) visitPattern(pattern, false, packingOf(scrutinee), guarded);
    }
    for (const part of subexpressions(node)) visit(part);
    permitted = outside;
  }

  visitCode(view.owner);
}
