/** https://doc.rust-lang.org/reference/types/closure.html: what a closure or async block captures, and its kind. */

import { definitionOf } from "../resolve/definitions.js";
import type { NodeId, Pattern } from "../resolve/tree.js";
import { present } from "../rules/diagnostics.js";
import { judgement, type Rule } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { closureKindConst, erasedRegion, referenceType, tupleType } from "../terms/build.js";
import { type ClosureKind, closureKinds, type Ty } from "../terms/term.js";
import { dropImplOf } from "../traits/queries.js";
import { lendingClosures } from "../traits/reduce.js";
import { demandEqual, demandSized } from "./demands.js";
import type { CapturingBody, Inference } from "./inference.js";
import { subpatternsOf } from "./pattern-facts.js";
import { isCopyType, type Place, type PlaceUse, placeUsesIn, type Step, typeAt } from "./place-uses.js";
import { isUnion } from "./type-classes.js";
import type { Capture } from "./typed-body.js";

const precision = "type.closure.capture.precision";

const weakestMode = judgement({
  name: "type.capture.mode",
  says: "A place is captured in the weakest mode that allows its uses. Copying needs only a shared borrow.",
  spec: ["type.closure.capture.precedence", "type.closure.capture.copy", "expr.closure.capture-inference"],
});
const stopAtUnsafe = judgement({
  name: "type.capture.stop-at-unsafe",
  says: "A captured path ends at a raw pointer or a union.",
  spec: [`${precision}.raw-pointer-dereference`, `${precision}.union`],
});
const stopAtIndex = judgement({
  name: "type.capture.stop-at-index",
  says: "An array or slice is captured whole.",
  spec: [`${precision}.wildcard.array-slice`],
});
const stopAtPacked = judgement({
  name: "type.capture.stop-at-packed",
  says: "A borrowed path ends at a packed struct.",
  spec: [`${precision}.unaligned`],
});
const stopAfterSharedReference = judgement({
  name: "type.capture.stop-after-shared-reference",
  says: "A captured path ends after its last dereference, if that is of a shared reference.",
  spec: [`${precision}.dereference-shared`],
});
const stopAtDeref = judgement({
  name: "type.capture.stop-at-dereference",
  says: "A path that is captured by value ends before its first dereference.",
  spec: [`${precision}.move-dereference`, `${precision}.box-non-move.moved`, `${precision}.box-move.read`],
});
const stopAtDestructor = judgement({
  name: "type.capture.stop-at-destructor",
  says: "A path that is moved ends at a type that implements `Drop`, which must stay whole.",
  spec: [],
});
const sharedPrefix = judgement({
  name: "type.capture.shared-prefix",
  says: "Where a path and one of its ancestors are both used, the ancestor is captured, in the stronger of the two modes.",
  spec: [`${precision}.shared-prefix`],
});
const uniqueBorrow = judgement({
  name: "type.capture.unique",
  says: "A place that is only mutated through a `&mut` inside it is captured by a unique immutable borrow.",
  spec: ["type.closure.unique-immutable"],
});
const wholeVariables = judgement({
  name: "type.capture.whole-variables",
  says: "Before edition 2021, every variable that is named is captured, and captured whole.",
  spec: [`${precision}.edition2018.entirety`, `${precision}.edition2018.wildcard`],
});
const inferredKind = judgement({
  name: "type.closure.kind",
  says: "Unless its context names a call trait, a closure is `FnOnce` if it moves out of a capture, `FnMut` if it mutates one, and `Fn` otherwise.",
  spec: ["type.closure.call.intro", "type.closure.call.fn-mut", "type.closure.call.fn"],
});

const modeOrder: readonly Capture["mode"][] = ["shared", "unique", "mutable", "value"];

export function analyseCaptures(cx: Inference, body: CapturingBody): void {
  const { expression, type, mentioned } = body;
  const uses = [...parametersTaken(cx, body), ...placeUsesIn(cx, expression.body, mentioned)].map((use) =>
    nameable(cx, use),
  );
  const moves = expression.move || takesOverFromClosure(cx, body, uses);
  const wanted = uses.map((use) => ownable(cx, moves ? { ...use, mode: "value" } : use));
  if (expression.edition < 2021)
    for (const [variable, span] of mentioned) {
      fire(wholeVariables);
      wanted.push({ variable, path: [], mode: moves ? "value" : "shared", span });
    }
  const captures = minimalCaptures(cx, wanted);
  if (captures.length > 0) fire(weakestMode);
  const capturedTypes = captures.map((capture) => {
    const placeType = typeAt(cx, capture);
    if (capture.mode !== "value") return referenceType(erasedRegion, capture.mode !== "shared", placeType);
    demandSized(cx, placeType, capture.span);
    return placeType;
  });
  if (lendsToFuture(cx, body, captures)) lendingClosures(cx.program).add(expression.def);
  demandEqual(cx, expression.span, type.captures, tupleType(capturedTypes));
  const kind = type.kind === "closure" ? decideKind(cx, body, uses) : "fn_once";
  cx.closures.set(expression.def, {
    type,
    kind,
    async: expression.kind === "closure" && expression.async,
    captures,
    annotations: annotationsOf(body),
  });
  for (const record of body.pendingCalls) record();
}

/** The return type written on an async closure is that of its future. */
function annotationsOf({ expression, annotations, parent }: CapturingBody): CapturingBody["annotations"] {
  if (expression.kind === "closure") return expression.async ? annotations.with(-1, null) : annotations;
  return expression.origin === "closure" && parent ? parent.annotations.slice(-1) : annotations;
}

function declaredKind(cx: Inference, { type }: CapturingBody): ClosureKind | null {
  const kind = type.kind === "closure" ? cx.table.shallow(type.callKind) : null;
  return kind?.kind === "value" ? closureKinds[Number(kind.value)] : null;
}

function decideKind(cx: Inference, body: CapturingBody, uses: readonly PlaceUse[]): ClosureKind {
  const declared = declaredKind(cx, body);
  if (declared) return declared;
  fire(inferredKind);
  const kind = uses.some(({ mode }) => mode === "value")
    ? "fn_once"
    : uses.some(({ mode }) => mode !== "shared")
      ? "fn_mut"
      : "fn";
  if (body.type.kind === "closure") cx.table.unify(body.type.callKind, closureKindConst(kind));
  return kind;
}

/** Whether this is an async closure whose future borrows from the closure itself, rather than from what it refers to. */
function lendsToFuture(cx: Inference, { expression }: CapturingBody, captures: readonly Capture[]): boolean {
  if (expression.kind !== "closure" || !expression.async || expression.body.kind !== "async") return false;
  return present(cx.closures.get(expression.body.def), "a future's captures").captures.some((borrowed) => {
    const held = captures.find((own) => own.variable === borrowed.variable && firstDifference(own, borrowed) < 0);
    if (!held || borrowed.mode === "value") return false;
    const throughShared = borrowed.path.some((_, at) => isDerefOf(cx, borrowed, at, false));
    return borrowed.mode !== "shared" || (held.mode === "value" && !throughShared);
  });
}

function variablesOf(pattern: Pattern): NodeId[] {
  return [...(pattern.kind === "binding" ? [pattern.variable] : []), ...subpatternsOf(pattern).flatMap(variablesOf)];
}

/** The future of an async function or closure owns the parameters, even those that are `Copy`. */
function parametersTaken(cx: Inference, { expression, parent }: CapturingBody): PlaceUse[] {
  if (expression.kind !== "async" || expression.origin === "block") return [];
  const closure = expression.origin === "closure" ? parent?.expression : null;
  const patterns = closure?.kind === "closure" ? closure.parameters.map(({ pattern }) => pattern) : cx.body.parameters;
  return patterns.flatMap((pattern) =>
    variablesOf(pattern).map((variable): PlaceUse => ({ variable, path: [], mode: "value", span: pattern.span })),
  );
}

/** The future of an `async move` closure that is called only once cannot borrow from it, and so takes its captures. */
function takesOverFromClosure(
  cx: Inference,
  { expression, parent }: CapturingBody,
  uses: readonly PlaceUse[],
): boolean {
  if (expression.kind !== "async" || expression.origin !== "closure" || !parent?.expression.move) return false;
  return (
    declaredKind(cx, parent) === "fn_once" ||
    uses.some(({ variable, mode }) => mode === "value" && parent.mentioned.has(variable))
  );
}

/** Cuts the path down to `length` steps, if that is a position in it. */
function truncated(cx: Inference, use: PlaceUse, length: number, rule: Rule): PlaceUse {
  if (length < 0 || length >= use.path.length) return use;
  fire(rule);
  const unique = use.mode === "mutable" && use.path.some((_, at) => at >= length && isDerefOf(cx, use, at, true));
  if (unique) fire(uniqueBorrow);
  return { ...use, path: use.path.slice(0, length), mode: unique ? "unique" : use.mode };
}

function isDerefOf(cx: Inference, place: Place, at: number, mutable: boolean): boolean {
  const pointer = typeAt(cx, place, at);
  return place.path[at].kind === "deref" && pointer.kind === "reference" && pointer.mutable === mutable;
}

/** The position of the first step that is taken from a type of some kind. */
function firstStepFrom(cx: Inference, place: Place, test: (type: Ty) => boolean): number {
  return place.path.findIndex((_, at) => test(typeAt(cx, place, at)));
}

/** The part of a used place that can be captured safely and usefully. */
function nameable(cx: Inference, original: PlaceUse): PlaceUse {
  let use = original;
  if (use.mode !== "value") {
    const isPacked = (type: Ty): boolean =>
      type.kind === "adt" && definitionOf(cx.crate, type.def, "adt").representation.packed !== null;
    // Writing through a raw pointer only reads the pointer.
    if (firstStepFrom(cx, use, (type) => type.kind === "pointer") >= 0) use = { ...use, mode: "shared" };
    use = truncated(cx, use, firstStepFrom(cx, use, isPacked), stopAtPacked);
  }
  use = truncated(
    cx,
    use,
    firstStepFrom(cx, use, (type) => type.kind === "pointer" || isUnion(cx.crate, type)),
    stopAtUnsafe,
  );
  use = truncated(
    cx,
    use,
    use.path.findIndex(({ kind }) => kind === "index"),
    stopAtIndex,
  );
  const lastDeref = use.path.findLastIndex(({ kind }) => kind === "deref");
  return lastDeref >= 0 && isDerefOf(cx, use, lastDeref, false)
    ? truncated(cx, use, lastDeref + 1, stopAfterSharedReference)
    : use;
}

/** The part of a place that can be moved into the closure, where it is captured by value. */
function ownable(cx: Inference, original: PlaceUse): PlaceUse {
  if (original.mode !== "value") return original;
  const use = truncated(
    cx,
    original,
    original.path.findIndex(({ kind }) => kind === "deref"),
    stopAtDeref,
  );
  const dropped = firstStepFrom(cx, use, (type) => type.kind === "adt" && dropImplOf(cx.program, type.def) !== null);
  return dropped < 0 || isCopyType(cx, typeAt(cx, use)) ? use : truncated(cx, use, dropped, stopAtDestructor);
}

const positionOf = (step: Step): number => (step.kind === "field" ? step.index : -1);

/** Where two paths from one variable part; -1 if one is a prefix of the other. */
function firstDifference(left: Place, right: Place): number {
  return left.path.findIndex((step, at) => at < right.path.length && positionOf(step) !== positionOf(right.path[at]));
}

/** Variables keep the order of their first use, and the places within one follow the order of the fields. */
function minimalCaptures(cx: Inference, uses: readonly PlaceUse[]): Capture[] {
  const byVariable = new Map<NodeId, PlaceUse[]>();
  for (const use of uses) {
    let merged = use;
    const disjoint: PlaceUse[] = [];
    for (const other of byVariable.get(use.variable) ?? []) {
      if (firstDifference(other, merged) >= 0) disjoint.push(other);
      else {
        const length = Math.min(other.path.length, merged.path.length);
        const [earlier, later] = [other, merged].map((each) => truncated(cx, each, length, sharedPrefix));
        merged = modeOrder.indexOf(later.mode) > modeOrder.indexOf(earlier.mode) ? later : earlier;
      }
    }
    byVariable.set(use.variable, [...disjoint, merged]);
  }
  const inFieldOrder = (left: Place, right: Place): number => {
    const at = firstDifference(left, right);
    return positionOf(left.path[at]) - positionOf(right.path[at]);
  };
  const ordered = [...byVariable.values()].flatMap((places) => places.sort(inFieldOrder));
  return ordered.map((use) => ({ ...use, path: use.path.filter((step) => step.kind !== "index") }));
}
