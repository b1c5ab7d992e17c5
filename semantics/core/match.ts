/** `match`, its guards, and the matching of a single pattern. */
import type { Span } from "../../grammar/source.js";
import type { NodeId } from "../resolve/tree.js";
import { present, unsupported } from "../rules/diagnostics.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { erasedRegion, referenceType } from "../terms/build.js";
import type { Explicit, ExplicitOf, ExplicitPattern } from "../types/explicit/tree.js";
import { type Alternative, alternativesOf, type Check, placeKey } from "./alternatives.js";
import { applyEffect, borrowedPlace, declareVariables, localOf, promoteCopy } from "./bindings.js";
import { type Builder, beginStorage, type Destination, inTemporaryScope } from "./builder.js";
import { locate, tryLocate } from "./captures.js";
import { requireCondition } from "./control.js";
import { decide, type Outcome } from "./decision.js";
import { evaluateInto } from "./expressions.js";
import { placeOf } from "./graph.js";
import type { BlockId, Local, Place } from "./language.js";
import { fakeBorrow, unlocatedPlace } from "./places.js";
import { promoteScrutinee } from "./promotion.js";
import type { Exit, Scope } from "./scopes.js";

const firstMatchingArm = judgement({
  name: "core.match-first-arm",
  says: "A `match` evaluates its scrutinee once, as a place, and takes the first arm whose pattern and guard pass.",
  spec: ["patterns.match", "expr.match.scrutinee-value", "expr.match.scrutinee-place"],
});

const armScope = judgement({
  name: "core.scope-of-arm",
  says: "An arm's variables, and the variables and temporaries of the `let`s in its guard, are dropped after its body.",
  spec: [
    "destructors.scope.match-arm",
    "destructors.scope.bindings.match-arm",
    "destructors.scope.nesting.match",
    "destructors.scope.nesting.match-guard",
  ],
});

const armBodyScope = judgement({
  name: "core.scope-of-arm-body",
  says: "The temporaries of an arm's body belong to the arm, and so are dropped before its variables.",
  spec: ["destructors.scope.nesting.match-arm", "destructors.scope.temporary.enclosing"],
});

const guardByReference = judgement({
  name: "core.guard-sees-references",
  says: "A guard sees its arm's bindings through shared references, and may not change what the patterns test.",
  spec: ["expr.match.guard.bound-variables", "expr.match.guard.shared-ref", "expr.match.guard.no-mutation"],
});

const guardRetry = judgement({
  name: "core.guard-failure",
  says: "When a guard fails, the search goes on with the next alternative, even of the same arm.",
  spec: ["expr.match.guard.behavior", "expr.match.guard.next"],
});

export interface Scrutinee {
  readonly place: Place;
  readonly span: Span;
}

interface Candidate extends Alternative {
  readonly outcome: Outcome;
  /** The ownership check assumes that any candidate may be passed over for the next. */
  next: BlockId | null;
}

export function scrutinise(
  builder: Builder,
  node: Explicit,
  patterns: readonly ExplicitPattern[],
  guarded: readonly ExplicitPattern[] = [],
): Scrutinee {
  const { span } = node;
  const needsCopy = promoteScrutinee(builder, node, patterns, guarded);
  const place = unlocatedPlace(builder, node);
  if (needsCopy) promoteCopy(builder, place.local, span);
  const located = tryLocate(builder, place);
  if (located) builder.graph.emit({ kind: "mention", place: located, span });
  return { place, span };
}

function candidatesOf(builder: Builder, pattern: ExplicitPattern, { place }: Scrutinee, guarded: boolean): Candidate[] {
  const { graph } = builder;
  return alternativesOf(builder, pattern, place, guarded).map(({ checks, effects }) => {
    const outcome = { matched: graph.newBlock(), retry: guarded ? graph.newBlock() : null, start: null };
    return { checks, effects, outcome, next: null };
  });
}

/** Without a `failure`, the candidates are exhaustive. */
function search(
  builder: Builder,
  candidates: readonly Candidate[],
  scrutinee: Scrutinee,
  failure: BlockId | null,
): void {
  const { graph } = builder;
  const { span } = scrutinee;
  const otherwise = failure ?? graph.newBlock();
  decide(builder, candidates, otherwise, span);
  for (const [index, candidate] of candidates.entries())
    candidate.next = candidates[index + 1]?.outcome.start ?? failure;
  const place = failure === null ? tryLocate(builder, scrutinee.place) : null;
  // That no case is left over is only known of a scrutinee that is initialised.
  if (place) graph.blocks[otherwise].statements.push({ kind: "fakeRead", place, cause: "scrutinee", span });
}

function leaveFor({ graph }: Builder, target: BlockId, imaginary: BlockId | null, span: Span): void {
  graph.terminate(
    imaginary === null ? { kind: "goto", target, span } : { kind: "falseEdge", target, imaginary, span },
    target,
  );
}

/** Runs `bind` where each candidate has matched, and joins them. Every run schedules the same drops in `scope`. */
function forEachCandidate(
  builder: Builder,
  candidates: readonly Candidate[],
  pattern: ExplicitPattern,
  scope: Scope,
  bind: (candidate: Candidate) => void,
): void {
  const { graph, scopes } = builder;
  const joined = graph.newBlock();
  const earlierDrops = scope.drops.length;
  for (const candidate of candidates) {
    graph.current = candidate.outcome.matched;
    leaveFor(builder, graph.newBlock(), candidate.next, pattern.span);
    scopes.truncate(scope, earlierDrops);
    declareVariables(builder, pattern, scope);
    bind(candidate);
    graph.continueAt(joined, pattern.span);
  }
}

/** Goes on with the variables bound in `scope`, or takes `failure`, which an irrefutable pattern does without. */
export function matchPattern(
  builder: Builder,
  pattern: ExplicitPattern,
  scrutinee: Scrutinee,
  scope: Scope,
  failure: Exit | null,
): void {
  const candidates = candidatesOf(builder, pattern, scrutinee, false);
  search(builder, candidates, scrutinee, failure && builder.scopes.pathTo(failure));
  forEachCandidate(builder, candidates, pattern, scope, ({ effects }) => {
    for (const effect of effects) applyEffect(builder, effect);
  });
}

export function elaborateMatch(builder: Builder, destination: Destination, node: ExplicitOf<"match">): void {
  const { graph } = builder;
  const { arms, span } = node;
  fire(firstMatchingArm);
  const scrutinee = scrutinise(
    builder,
    node.scrutinee,
    arms.map((arm) => arm.pattern),
    arms.flatMap((arm) => (arm.guard ? [arm.pattern] : [])),
  );
  const candidatesByArm = arms.map((arm) => candidatesOf(builder, arm.pattern, scrutinee, arm.guard !== null));
  const candidates = candidatesByArm.flat();
  const held = arms.some((arm) => arm.guard) ? placesToHold(builder, candidates) : [];
  const references = new Map<NodeId, Local>();
  search(builder, candidates, scrutinee, null);
  const end = graph.newBlock();
  for (const [index, arm] of arms.entries()) {
    inTemporaryScope(builder, armScope, { span: arm.body.span }, (scope) => {
      forEachCandidate(builder, candidatesByArm[index], arm.pattern, scope, (candidate) => {
        if (arm.guard) bindWithGuard(builder, arm.guard, candidate, { scope, held, references, span: scrutinee.span });
        else for (const effect of candidate.effects) applyEffect(builder, effect);
      });
      fire(armBodyScope);
      evaluateInto(builder, destination, arm.body);
    });
    graph.continueAt(end, span);
  }
  graph.current = end;
}

/** What is tested, and the pointers that lead to what is tested or bound. */
function placesToHold(builder: Builder, candidates: readonly Candidate[]): Place[] {
  const held = new Map<string, Place>();
  const hold = (written: Place, itself: boolean): void => {
    const { local, projections } = locate(builder, written);
    for (let length = projections.length; length >= 0; length--) {
      const prefix = { local, projections: projections.slice(0, length) };
      if (length === projections.length ? itself : projections[length].kind === "deref")
        held.set(placeKey(prefix), prefix);
    }
  };
  const holdChecked = ({ test, place }: Check): void => {
    if (test.kind === "or") test.alternatives.flat().forEach(holdChecked);
    else hold(place, true);
  };
  for (const { checks, effects } of candidates) {
    checks.forEach(holdChecked);
    for (const effect of effects) if (effect.kind === "bind") hold(effect.place, false);
  }
  return [...held.values()];
}

interface GuardSetting {
  readonly scope: Scope;
  readonly held: readonly Place[];
  /** The alternatives of an arm share these. */
  readonly references: Map<NodeId, Local>;
  /** Of the scrutinee. */
  readonly span: Span;
}

function areNested(left: Place, right: Place): boolean {
  const [first, second] = [`${placeKey(left)}/`, `${placeKey(right)}/`];
  return first.startsWith(second) || second.startsWith(first);
}

function bindWithGuard(
  builder: Builder,
  guard: Explicit,
  candidate: Candidate,
  { scope, held, references, span }: GuardSetting,
): void {
  const { graph, guardReferences } = builder;
  fire(guardByReference);
  const bindings = candidate.effects.filter((effect) => effect.kind === "bind");
  const byValue = bindings.filter((binding) => binding.pattern.by === "value");
  // rustc lets the guard's view of such a copy live beside the mutable borrow, which no borrow of the core language does.
  for (const { pattern, place } of bindings)
    if (pattern.by === "refMut" && byValue.some((copied) => areNested(copied.place, place)))
      unsupported("a guard on a pattern that binds one place both by value and by `ref mut`");
  for (const effect of candidate.effects)
    if (effect.kind !== "bind" || effect.pattern.by !== "value") applyEffect(builder, effect);
  for (const { pattern, place: source } of bindings) {
    const { id, name, span: declared } = pattern.variable;
    const type = referenceType(erasedRegion, false, pattern.variable.type);
    const reference =
      references.get(id) ??
      graph.declare({ type, name, mutable: false, role: { kind: "guardReference" }, span: declared });
    references.set(id, reference);
    beginStorage(builder, scope, reference, pattern.span);
    const place =
      pattern.by === "value"
        ? borrowedPlace(builder, locate(builder, source))
        : placeOf(localOf(builder, pattern.variable));
    graph.assign(placeOf(reference), { kind: "borrow", borrow: "shared", place }, pattern.span);
    guardReferences.set(id, reference);
  }
  const holds = held.map((place) => fakeBorrow(builder, place, "guardHold", span));
  const failure: Exit = { target: graph.newBlock(), depth: scope.depth };
  requireCondition(builder, guard, scope, failure);

  const passed = graph.current;
  graph.current = failure.target;
  fire(guardRetry);
  leaveFor(builder, present(candidate.outcome.retry, "the way on from a guard"), candidate.next, guard.span);
  graph.current = passed;

  for (const place of holds) graph.emit({ kind: "fakeRead", place, cause: "guard", span: guard.span });
  for (const { pattern } of byValue) {
    const place = placeOf(present(guardReferences.get(pattern.variable.id), "a guard's reference"));
    graph.emit({ kind: "fakeRead", place, cause: "guardBinding", span: guard.span });
  }
  for (const { pattern } of bindings) guardReferences.delete(pattern.variable.id);
  for (const binding of byValue) applyEffect(builder, binding);
}
