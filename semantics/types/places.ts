/** Dereferencing, indexing, borrowing and assigning. */
import type { Span } from "../../grammar/source.js";
import type { Expression, ExpressionOf } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { type ErrorRule, errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import {
  erasedRegion,
  implementsTrait,
  pointerType,
  projectionType,
  referenceType,
  sliceType,
  unitType,
  usizeType,
} from "../terms/build.js";
import type { Ty } from "../terms/term.js";
import { adjust, borrowOf, makePlaceMutable } from "./adjustments.js";
import { autoderef, type DerefStep, derefTarget } from "./autoderef.js";
import { demandCoercion } from "./coercion.js";
import { demandEqual, demandKnown, demandSized } from "./demands.js";
import { type Expectation, exactHint, expecting, expectingValue } from "./expectation.js";
import { checkCoerced, checkExpression } from "./expression.js";
import { type Inference, isPlaceExpression, langMember, quoted } from "./inference.js";
import { noteUnread } from "./pattern-facts.js";
import { builtInPointee, isIntegral } from "./type-classes.js";
import type { Adjustment } from "./typed-body.js";

const overloadedDeref = judgement({
  name: "type.deref.overloaded",
  says: "`*x` on anything but a reference, raw pointer or box is `*Deref::deref(&x)`.",
  spec: ["expr.deref.traits"],
});
const cannotDeref = errorRule({
  name: "type.deref.not-a-pointer",
  says: "Only a pointer, or a type that implements `Deref`, can be dereferenced.",
  spec: ["expr.deref.result", "expr.deref.traits"],
  code: "E0614",
});
const builtInIndex = judgement({
  name: "type.index.built-in",
  says: "An array or slice indexed by a `usize` is a place of its element type.",
  spec: ["expr.array.index.array"],
});
const overloadedIndex = judgement({
  name: "type.index.overloaded",
  says: "Any other `a[b]` is `*Index::index(&a, b)`, after `a` is dereferenced until it implements `Index`.",
  spec: ["expr.array.index.trait", "expr.array.index.trait-impl"],
});
const cannotIndex = errorRule({
  name: "type.index.not-indexable",
  says: "An indexed value must be, or dereference to, an array, a slice or a type that implements `Index`.",
  spec: ["expr.array.index.trait"],
  code: "E0608",
});
const negativeIndex = errorRule({
  name: "type.index.negative",
  says: "An array, slice or vector cannot be indexed by a negated literal.",
  spec: [],
  code: null,
});
const rawBorrowOfValue = errorRule({
  name: "type.borrow.raw-of-value",
  says: "A raw borrow needs a place that is not a temporary.",
  spec: ["expr.borrow.raw.place"],
  code: "E0745",
});
const assignmentToValue = errorRule({
  name: "type.assign.to-value",
  says: "The left side of an assignment must be an assignee expression.",
  spec: ["expr.assign.assignee"],
  code: "E0070",
});

export function checkDeref(cx: Inference, { id, operand, span }: ExpressionOf<"deref">): Ty {
  const type = demandKnown(cx, checkExpression(cx, operand), span);
  const pointee = builtInPointee(cx.crate, type);
  if (pointee) return pointee;
  const target =
    derefTarget(cx, type, span) ?? reject(cannotDeref, span, `type ${quoted(cx, type)} cannot be dereferenced`);
  fire(overloadedDeref);
  adjust(cx, operand, [borrowOf(type, false)]);
  cx.targets.set(id, { def: langMember(cx, "deref", "deref"), args: [type] });
  return target;
}

export function checkIndex(cx: Inference, expression: ExpressionOf<"index">): Ty {
  const baseType = checkExpression(cx, expression.base);
  const indexType = checkExpression(cx, expression.index);
  for (const step of autoderef(cx, demandKnown(cx, baseType, expression.base.span), expression.base.span)) {
    const element = tryIndexing(cx, expression, step, indexType);
    if (element) return element;
  }
  const brackets: Span = { ...expression.span, start: Math.min(expression.base.span.end, expression.span.end) };
  const inOneFile = expression.base.span.file === expression.span.file && brackets.start >= expression.span.start;
  reject(
    cannotIndex,
    inOneFile ? brackets : expression.span,
    `cannot index into a value of type ${quoted(cx, baseType)}`,
  );
}

function tryIndexing(cx: Inference, expression: ExpressionOf<"index">, step: DerefStep, indexType: Ty): Ty | null {
  const { base, index } = expression;
  const type = demandKnown(cx, step.type, base.span);
  const isSequence = type.kind === "array" || type.kind === "slice";
  if (index.kind === "unary" && index.operator === "-" && index.operand.kind === "literal")
    if (isSequence || (type.kind === "adt" && cx.crate.pathOf(type.def) === "std::vec::Vec"))
      reject(negativeIndex, index.span, `negative integers cannot be used to index on a ${quoted(cx, type)}`);
  if (isSequence && isIntegral(cx.table.shallow(indexType)) && cx.table.unify(indexType, usizeType)) {
    fire(builtInIndex);
    adjust(cx, base, step.adjustments);
    return type.element;
  }
  const borrowed = [...step.adjustments, borrowOf(type, false)];
  const output = tryIndexTrait(cx, expression, type, borrowed, indexType);
  if (output || type.kind !== "array") return output;
  const slice = sliceType(type.element);
  const unsized: Adjustment = { kind: "pointer", coercion: "unsize", type: referenceType(erasedRegion, false, slice) };
  return tryIndexTrait(cx, expression, slice, [...borrowed, unsized], indexType);
}

function tryIndexTrait(
  cx: Inference,
  expression: ExpressionOf<"index">,
  self: Ty,
  steps: readonly Adjustment[],
  indexType: Ty,
): Ty | null {
  const predicate = implementsTrait(cx.crate.langItem("index"), [self, cx.table.freshType()]);
  if (cx.solver.mayHold(predicate)) return indexThrough(cx, expression, self, steps, indexType);
  cx.solver.abstainIfImplMissing(predicate);
  return null;
}

function indexThrough(
  cx: Inference,
  expression: ExpressionOf<"index">,
  self: Ty,
  steps: readonly Adjustment[],
  indexType: Ty,
): Ty {
  const { id, base, index } = expression;
  const input = cx.table.freshType();
  const args = [self, input];
  cx.solver.require(implementsTrait(cx.crate.langItem("index"), args), index.span);
  const output = cx.solver.normalize<Ty>(projectionType(langMember(cx, "index", "Output", "type"), args), index.span);
  adjust(cx, base, steps);
  cx.targets.set(id, { def: langMember(cx, "index", "index"), args });
  demandCoercion(cx, index, indexType, input);
  cx.solver.settle();
  cx.deferred.whenSolved.push(() => settleIndexing(cx, expression, self, input));
  return output;
}

/** An index that turns out late to be a `usize` is built in after all. */
function settleIndexing(cx: Inference, { id, base }: ExpressionOf<"index">, self: Ty, input: Ty): void {
  const builtIn = (self.kind === "array" || self.kind === "slice") && cx.table.shallow(input) === usizeType;
  fire(builtIn ? builtInIndex : overloadedIndex);
  if (!builtIn) return;
  cx.targets.delete(id);
  const derefs = cx.adjustments.get(base.id)?.filter(({ kind }) => kind === "deref" || kind === "overloadedDeref");
  cx.adjustments.set(base.id, derefs ?? []);
}

export function checkBorrow(cx: Inference, borrow: ExpressionOf<"borrow">, expectation: Expectation): Ty {
  const { operand, mutable, raw } = borrow;
  const hint = exactHint(cx, expectation);
  let inner: Expectation = null;
  if (hint?.kind === "reference" || hint?.kind === "pointer")
    inner = isPlaceExpression(cx, operand) ? expecting(hint.pointee) : expectingValue(cx, hint.pointee);
  noteUnread(cx, operand);
  const type = checkExpression(cx, operand, inner);
  if (mutable) makePlaceMutable(cx, operand);
  if (!raw) return referenceType(erasedRegion, mutable, type);
  if (!isLastingPlace(cx, operand)) reject(rawBorrowOfValue, operand.span, "cannot take address of a temporary");
  return pointerType(mutable, type);
}

function isLastingPlace(cx: Inference, place: Expression): boolean {
  if (place.kind !== "field" && place.kind !== "index") return isPlaceExpression(cx, place);
  const derefs = cx.adjustments.get(place.base.id)?.some(({ kind }) => kind === "deref" || kind === "overloadedDeref");
  return derefs || isLastingPlace(cx, place.base);
}

export function demandAssignable(cx: Inference, place: Expression, rule: ErrorRule, operatorSpan: Span): void {
  if (!isPlaceExpression(cx, place)) reject(rule, operatorSpan, "invalid left-hand side of assignment");
}

export function checkAssignment(cx: Inference, assignment: ExpressionOf<"assign">, expectation: Expectation): Ty {
  const { place, value, operatorSpan } = assignment;
  // `if a = b` is blamed for its type, whatever is on its left.
  if (expectation?.kind === "type" && cx.table.shallow(expectation.type).kind === "bool")
    demandEqual(cx, assignment.span, expectation.type, unitType);
  noteUnread(cx, place);
  const type = checkExpression(cx, place);
  makePlaceMutable(cx, place);
  demandAssignable(cx, place, assignmentToValue, operatorSpan);
  checkCoerced(cx, value, type);
  demandSized(cx, type, place.span);
  return unitType;
}
