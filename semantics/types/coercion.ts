/** https://doc.rust-lang.org/reference/type-coercions.html#coercion-types */
import type { Span } from "../../grammar/source.js";
import type { Expression } from "../resolve/tree.js";
import { judgement, type Rule } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { signatureOf } from "../signatures/declared.js";
import { binder, erasedRegion, fnPointerType, fnSignature, pointerType, referenceType } from "../terms/build.js";
import { substitute } from "../terms/fold.js";
import { type Binder, type FnSignature, Has, type Ty, type TyOf } from "../terms/term.js";
import { coerceUnsized } from "../traits/unsize.js";
import { adjust, borrowOf } from "./adjustments.js";
import { autoderef } from "./autoderef.js";
import { equate, rejectMismatch, subsume } from "./demands.js";
import { type Inference, isPlaceExpression, isUnknown, settled } from "./inference.js";
import { revealOwnOpaques } from "./opaque-types.js";
import { needsMoreFeatures } from "./target-features.js";
import type { Adjustment } from "./typed-body.js";

const fromNever = judgement({
  name: "type.coerce.never",
  says: "An expression of type `!` coerces to any type, unless it is a place that is not read.",
  spec: ["coerce.types.never", "type.never.coercion"],
});
const reborrow = judgement({
  name: "type.coerce.reborrow",
  says: "A reference coerces to a reference to the same place that is no more mutable, by borrowing that place anew.",
  spec: ["coerce.types.mut-reborrow", "coerce.types.reflexive"],
});
const throughDeref = judgement({
  name: "type.coerce.deref",
  says: "A reference coerces to a reference to the first type that repeated dereferencing reaches and that fits.",
  spec: ["coerce.types.deref", "coerce.types.deref-mut", "coerce.types.transitive"],
});
const toRawPointer = judgement({
  name: "type.coerce.raw-pointer",
  says: "A reference or raw pointer coerces to a raw pointer to the same type that is no more mutable.",
  spec: ["coerce.types.mut-pointer", "coerce.types.ref-to-pointer", "coerce.types.mut-to-pointer"],
});
const unsizing = judgement({
  name: "type.coerce.unsize",
  says: "A pointer coerces to a pointer of the same kind whose pointee is an unsized form of its own.",
  spec: ["coerce.types.unsize", "coerce.unsize.intro", "coerce.unsized.pointer"],
});
const reifying = judgement({
  name: "type.coerce.function",
  says: "A function item coerces to a pointer with its signature, and a safe function or pointer to an unsafe pointer.",
  spec: ["coerce.types.fn", "type.fn-item.coercion", "type.fn-pointer.coercion"],
});
const closureToPointer = judgement({
  name: "type.coerce.closure",
  says: "A closure that names no outer variable and is not async coerces to a function pointer.",
  spec: ["coerce.types.closure", "type.closure.non-capturing"],
});

/** The steps of a coercion; null where there is none, and then nothing has been inferred. */
type Steps = readonly Adjustment[] | null;
const identity: Steps = [];

function by(rule: Rule, steps: Steps): Steps {
  if (steps) fire(rule);
  return steps;
}

export function demandCoercion(cx: Inference, expression: Expression, from: Ty, to: Ty, twoPhase = false): void {
  if (!tryCoercion(cx, expression, from, to, twoPhase)) rejectMismatch(cx, expression.span, to, from);
}

export function tryCoercion(cx: Inference, expression: Expression, from: Ty, to: Ty, twoPhase = false): boolean {
  const source = settled(cx, from);
  if (source.kind === "never" && cx.unreadPlaces.has(expression)) return equate(cx, source, to);
  const isLoose = (source.flags & Has.variable) !== 0 && isUnknown(cx.table.shallow(to));
  const steps = coercionSteps(cx, source, to, expression.span, twoPhase);
  if (!steps) return false;
  if (isLoose) cx.looselyCoerced.push(source);
  // A shared reference that is a temporary is as good as its reborrow.
  const idle =
    source.kind === "reference" && !source.mutable && isReborrow(steps) && !isPlaceExpression(cx, expression);
  if (!idle) adjust(cx, expression, steps);
  return true;
}

function isReborrow(steps: readonly Adjustment[]): boolean {
  return steps.length === 2 && steps[0].kind === "deref" && steps[1].kind === "borrow";
}

export function coercionSteps(cx: Inference, from: Ty, to: Ty, span: Span, twoPhase = false): Steps {
  const source = cx.table.shallow(from);
  const target = cx.table.shallow(to);
  if (source.kind === "never")
    return target.kind === "never" ? identity : by(fromNever, [{ kind: "neverToAny", type: target }]);
  if (target.kind === "opaque" && source !== target) {
    const hidden = revealOwnOpaques<Ty>(cx, target);
    if (hidden.kind !== "opaque" && !isUnknown(source)) return coercionSteps(cx, source, hidden, span, twoPhase);
  }
  return convert(cx, source, target, span, twoPhase) ?? (subsume(cx, source, target) ? identity : null);
}

function convert(cx: Inference, source: Ty, target: Ty, span: Span, twoPhase: boolean): Steps {
  switch (target.kind) {
    case "reference":
      if (source.kind !== "reference" || (target.mutable && !source.mutable)) return null;
      return unsize(cx, source, target, span) ?? toReference(cx, source, target, span, twoPhase);
    case "pointer":
      if ((source.kind !== "reference" && source.kind !== "pointer") || (target.mutable && !source.mutable))
        return null;
      return unsize(cx, source, target, span) ?? by(toRawPointer, toPointer(cx, source, target));
    case "adt":
      return source.kind === "adt" && source.def === target.def ? unsize(cx, source, target, span) : null;
    case "fnPointer":
      return toFunctionPointer(cx, source, target, span);
    default:
      return null;
  }
}

/** Unsizing ends in a slice or a `dyn`, so a target that holds neither needs no search. */
function mayBeUnsized(cx: Inference, type: Ty): boolean {
  const known = cx.table.shallow(type);
  if (known.kind === "slice" || known.kind === "dyn") return true;
  if (known.kind !== "adt" && known.kind !== "reference" && known.kind !== "pointer") return false;
  return known.args.some((part) => part.sort === "type" && mayBeUnsized(cx, part));
}

/** Unsizing an array to a slice may decide the hidden type of its elements. */
function withElementsRevealed(cx: Inference, source: Ty, target: Ty): Ty {
  const [from, to] = [source, target].map((type) => cx.table.resolve(type).args.at(-1));
  const decides =
    from?.kind === "array" &&
    to?.kind === "slice" &&
    from.element.flags & Has.alias &&
    (to.element.flags & Has.alias) === 0;
  return decides && equate(cx, from.element, to.element) ? revealOwnOpaques(cx, source) : source;
}

function unsize(cx: Inference, given: Ty, target: Ty, span: Span): Steps {
  if (!mayBeUnsized(cx, target)) return null;
  const source = cx.hiddenTypes.size > 0 ? withElementsRevealed(cx, given, target) : given;
  const steps: Adjustment[] = [];
  if (source.kind === "reference" && target.kind === "reference")
    steps.push({ kind: "deref", type: source.pointee }, borrowOf(source.pointee, target.mutable));
  else if (source.kind === "reference" && target.kind === "pointer") steps.push(...rawReborrow(source, target.mutable));
  if (!coerceUnsized(cx.solver, steps.at(-1)?.type ?? source, target, span)) return null;
  return by(unsizing, [...steps, { kind: "pointer", coercion: "unsize", type: target }]);
}

export function rawReborrow({ pointee }: TyOf<"reference">, mutable: boolean): Adjustment[] {
  return [
    { kind: "deref", type: pointee },
    { kind: "rawBorrow", mutable, type: pointerType(mutable, pointee) },
  ];
}

function toReference(
  cx: Inference,
  source: TyOf<"reference">,
  target: TyOf<"reference">,
  span: Span,
  twoPhase: boolean,
): Steps {
  const borrow = borrowOf(target.pointee, target.mutable, twoPhase);
  if (equate(cx, source.pointee, target.pointee))
    return by(reborrow, [{ kind: "deref", type: source.pointee }, borrow]);
  return cx.solver.attempt(() => {
    for (const { type, adjustments } of autoderef(cx, source, span))
      if (adjustments.length > 1 && equate(cx, referenceType(erasedRegion, target.mutable, type), target))
        return by(throughDeref, [...adjustments, borrow]);
    return null;
  });
}

function toPointer(cx: Inference, source: TyOf<"reference" | "pointer">, target: TyOf<"pointer">): Steps {
  if (!equate(cx, source.pointee, target.pointee)) return null;
  if (source.kind === "reference") return rawReborrow(source, target.mutable);
  return source.mutable === target.mutable ? identity : [{ kind: "pointer", coercion: "mutToConst", type: target }];
}

export function asUnsafe(signature: Binder<FnSignature>): Binder<FnSignature> {
  const { inputs, output, abi, variadic } = signature.value;
  return binder(signature.count, fnSignature(inputs, output, { unsafe: true, abi, variadic }));
}

export function signatureOfItem(cx: Inference, item: TyOf<"fnItem">, span: Span): Binder<FnSignature> {
  return cx.solver.normalize(substitute(signatureOf(cx.program, item.def), item.args), span);
}

/** The signature of the pointer that a function item or closure can become. */
export function pointerSignature(cx: Inference, type: Ty, span: Span): Binder<FnSignature> | null {
  // `transmute` is checked for each pair of types, so it has no code to point to.
  if (type.kind === "fnItem")
    return type.def === cx.crate.langItem("transmute") ? null : signatureOfItem(cx, type, span);
  if (type.kind !== "closure") return null;
  const body = cx.capturingBodies.get(type.def);
  const plain = body?.expression.kind === "closure" && !body.expression.async && body.mentioned.size === 0;
  return plain ? type.signature : null;
}

function toFunctionPointer(cx: Inference, source: Ty, target: TyOf<"fnPointer">, span: Span): Steps {
  return cx.solver.attempt((): Steps => {
    const signature = source.kind === "fnPointer" ? source.signature : pointerSignature(cx, source, span);
    if (!signature) return null;
    if (!target.signature.value.unsafe && needsMoreFeatures(cx.crate, cx.owner, source)) return null;
    const weakened = target.signature.value.unsafe && !signature.value.unsafe;
    const pointer = fnPointerType(weakened ? asUnsafe(signature) : signature);
    if (!subsume(cx, pointer, target)) return null;
    if (source.kind === "closure")
      return by(closureToPointer, [{ kind: "pointer", coercion: "closureToPointer", type: pointer }]);
    const steps: Adjustment[] = [];
    if (source.kind === "fnItem")
      steps.push({ kind: "pointer", coercion: "reifyFunction", type: fnPointerType(signature) });
    if (weakened) steps.push({ kind: "pointer", coercion: "safeToUnsafe", type: pointer });
    return steps.length > 0 ? by(reifying, steps) : identity;
  });
}
