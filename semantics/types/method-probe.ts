/** https://doc.rust-lang.org/reference/expressions/method-call-expr.html, which `Type::name` follows without dereferencing. */

import type { Edition, Span } from "../../grammar/source.js";
import { isLocal } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { signatureOf, typeOf } from "../signatures/declared.js";
import { erasedRegion, implementsTrait, parameterType, pointerType, referenceType, sliceType } from "../terms/build.js";
import { eraseRegions, instantiateErased, substitute } from "../terms/fold.js";
import { sameConstructor } from "../terms/intern.js";
import { query } from "../terms/program.js";
import { Has, type Term, type Ty } from "../terms/term.js";
import { borrowOf } from "./adjustments.js";
import { rejectUnknown } from "./ambiguity.js";
import { autoderef, type DerefStep } from "./autoderef.js";
import { type Inference, isUnknown } from "./inference.js";
import {
  allTraits,
  type Candidate,
  inherentCandidates,
  type Standing,
  standingOf,
  takesReceiver,
  traitCandidates,
} from "./method-candidates.js";
import { abstainIfShadowed, rejectMissingMember } from "./method-errors.js";
import { revealOwnOpaques } from "./opaque-types.js";
import { boxedType } from "./type-classes.js";
import type { Adjustment } from "./typed-body.js";

const candidateRules = {
  inherent: judgement({
    name: "type.method.inherent",
    says: "For each receiver type in turn, an item of an inherent impl is preferred to that of a trait in scope.",
    spec: ["expr.method.candidate-search", "expr.method.target"],
  }),
  bound: judgement({
    name: "type.method.bound",
    says: "The items of a type parameter's bounds, and of a trait object's traits, count as inherent and need no import.",
    spec: ["expr.method.candidate-search"],
  }),
  trait: judgement({
    name: "type.method.trait",
    says: "An item of a trait in scope applies if the type may implement the trait, by a proof that does not rest on itself.",
    spec: ["expr.method.candidate-search"],
  }),
};
const receiverOrder = judgement({
  name: "type.method.receivers",
  says: "The receiver is dereferenced repeatedly, and an array is unsized last. Each type is tried by value, then behind `&`, then behind `&mut`.",
  spec: ["expr.method.autoref-deref", "expr.method.candidate-receivers", "expr.method.candidate-receivers-refs"],
});
const hiddenIntoIter = judgement({
  name: "type.method.into-iter-edition",
  says: "A method call does not see `IntoIterator` on an array before edition 2021, nor on a boxed slice before 2024.",
  spec: ["expr.method.edition2021"],
});
const ambiguousMember = errorRule({
  name: "type.method.ambiguous",
  says: "At the first receiver type for which any item applies, only one may.",
  spec: ["expr.method.ambiguous-target", "expr.method.ambiguous-search"],
  code: "E0034",
});

export interface Lookup {
  /** A method call matches the receiver against `self`; a path matches the type against `Self`. */
  readonly mode: "method" | "path";
  readonly name: string;
  readonly span: Span;
  readonly traits: readonly DefId[];
  readonly edition: Edition;
  /** The program is rejected whatever is found, so an impl that only real std has makes no difference. */
  readonly explaining?: boolean;
}

export interface Pick {
  readonly candidate: Candidate;
  /** From the receiver as written to the receiver as passed. */
  readonly adjustments: readonly Adjustment[];
  readonly receiver: Ty;
}

const receiverTypeOf = query("finding the receiver of", (program, method) =>
  eraseRegions(instantiateErased(signatureOf(program, method)).inputs[0]),
);

const erasedSelfTypeOf = query("finding the self type of", (program, impl) => eraseRegions(typeOf(program, impl)));

export function lookUpMember(cx: Inference, type: Ty, lookup: Lookup, receiverSpan: Span): Pick {
  const steps = lookup.mode === "path" ? [{ type, adjustments: [] }] : receiverSteps(cx, type, receiverSpan);
  const last = steps[steps.length - 1].type;
  // Edition 2015 lets a raw pointer's methods be called while its pointee is unknown.
  const deepest = last.kind === "pointer" && lookup.edition > 2015 ? cx.table.shallow(last.pointee) : last;
  if (lookup.mode === "method" && isUnknown(deepest)) rejectUnknown(cx, deepest, receiverSpan);
  const all = candidatesFor(cx, steps, lookup);
  const usable = lookup.mode === "path" ? all : all.filter(({ item }) => takesReceiver(cx.crate, item));
  const among = (standing: Standing): Pick | null =>
    search(
      cx,
      steps,
      usable.filter((candidate) => standingOf(cx, candidate) === standing),
      lookup,
    );
  const pick = among("usable") ?? among("internal") ?? rejectMissingMember(cx, steps, lookup, among);
  if (isLocal(cx.crate, pick.candidate.item)) abstainIfShadowed(cx, steps, pick, lookup);
  fire(candidateRules[pick.candidate.kind]);
  if (pick.adjustments.length > 0) fire(receiverOrder);
  return pick;
}

export function hasMethodNamed(cx: Inference, type: Ty, name: string, span: Span): boolean {
  const { crate } = cx;
  const lookup: Lookup = {
    mode: "method",
    name,
    span,
    traits: allTraits(cx.program),
    edition: crate.edition,
    explaining: true,
  };
  const steps = receiverSteps(cx, type, span);
  const methods = candidatesFor(cx, steps, lookup).filter(({ item }) => takesReceiver(crate, item));
  return methods.some((method) => search(cx, steps, [method], lookup) !== null);
}

function receiverSteps(cx: Inference, type: Ty, span: Span): DerefStep[] {
  const steps = [...autoderef(cx, type, span)];
  const { type: last, adjustments } = steps[steps.length - 1];
  // The slice shares the array's adjustments, which is how `receivers` tells it from a slice that was really reached.
  if (last.kind === "array") steps.push({ type: sliceType(last.element), adjustments });
  return steps;
}

function candidatesFor(cx: Inference, steps: readonly DerefStep[], { name, traits }: Lookup): Candidate[] {
  const found: Candidate[] = [];
  for (const { type } of steps)
    for (const candidate of inherentCandidates(cx, type, name))
      if (!found.some((earlier) => isSameCandidate(earlier, candidate))) found.push(candidate);
  return [...found, ...traitCandidates(cx.crate, traits, name)];
}

function isSameCandidate(left: Candidate, right: Candidate): boolean {
  return (
    left.item === right.item && (left.kind !== "bound" || (right.kind === "bound" && left.clause === right.clause))
  );
}

type Receiver = Omit<Pick, "candidate">;

function* receivers(steps: readonly DerefStep[]): Generator<Receiver> {
  for (const [index, { type, adjustments }] of steps.entries()) {
    const array = steps[index - 1]?.adjustments === adjustments ? steps[index - 1].type : null;
    if (type.kind === "reference") {
      const reborrow: Adjustment[] = [
        { kind: "deref", type: type.pointee },
        borrowOf(type.pointee, type.mutable, true),
      ];
      yield { receiver: type, adjustments: [...adjustments, ...reborrow] };
    } else if (!array) yield { receiver: type, adjustments };
    for (const mutable of [false, true]) {
      const receiver = referenceType(erasedRegion, mutable, type);
      const unsize: Adjustment[] = array ? [{ kind: "pointer", coercion: "unsize", type: receiver }] : [];
      yield { receiver, adjustments: [...adjustments, borrowOf(array ?? type, mutable, true), ...unsize] };
    }
    if (type.kind === "pointer" && type.mutable) {
      const receiver = pointerType(false, type.pointee);
      yield { receiver, adjustments: [...adjustments, { kind: "pointer", coercion: "mutToConst", type: receiver }] };
    }
  }
}

function search(
  cx: Inference,
  steps: readonly DerefStep[],
  candidates: readonly Candidate[],
  lookup: Lookup,
): Pick | null {
  if (candidates.length === 0) return null;
  const ranks = [candidates.filter(({ kind }) => kind !== "trait"), candidates.filter(({ kind }) => kind === "trait")];
  for (const { receiver, adjustments } of receivers(steps))
    for (const rank of ranks) {
      // A path may find an item of `&Type`, but then fails for want of the impl for `Type`.
      const explaining = lookup.explaining || (lookup.mode === "path" && receiver !== steps[0].type);
      const applicable = rank.filter((candidate) => applies(cx, candidate, receiver, { ...lookup, explaining }));
      if (applicable.length > 0) return { candidate: theOnly(applicable, lookup), receiver, adjustments };
    }
  return null;
}

/** Several bounds that name one trait leave the choice among them to the solver. */
function theOnly(applicable: readonly Candidate[], { name, span }: Lookup): Candidate {
  const [first] = applicable;
  if (applicable.length === 1) return first;
  if (applicable.every(({ kind, item }) => kind !== "inherent" && item === first.item))
    return { kind: "trait", item: first.item, container: first.container };
  reject(ambiguousMember, span, `multiple applicable items named \`${name}\` in scope`);
}

const traitSelf = parameterType(0, "Self");

/** What the receiver must unify with, in terms of the container's parameters. */
export function expectedReceiver(cx: Inference, { kind, item, container }: Candidate, mode: Lookup["mode"]): Ty {
  if (mode === "method") return receiverTypeOf(cx.program, item);
  return kind === "inherent" ? erasedSelfTypeOf(cx.program, container) : traitSelf;
}

export function containerArguments(cx: Inference, candidate: Candidate): readonly Term[] {
  return candidate.kind === "bound"
    ? instantiateErased(candidate.clause).args
    : cx.table.freshArguments(candidate.container);
}

/** Spares most candidates a trial. */
function plainlyDiffer(cx: Inference, declared: Ty, actual: Ty): boolean {
  const known = cx.table.shallow(actual);
  if (declared.kind === "parameter" || declared.kind === "projection" || isUnknown(known)) return false;
  if (known.kind === "variable") return declared.kind !== known.range;
  if (declared.kind !== known.kind) return true;
  if (declared.kind !== "reference" || known.kind !== "reference")
    return declared.kind === "adt" && !sameConstructor(declared, known);
  return declared.mutable !== known.mutable || plainlyDiffer(cx, declared.pointee, known.pointee);
}

function applies(cx: Inference, candidate: Candidate, receiver: Ty, lookup: Lookup): boolean {
  const declared = expectedReceiver(cx, candidate, lookup.mode);
  if (plainlyDiffer(cx, declared, receiver) || isHiddenByEdition(cx, candidate, receiver, lookup)) return false;
  const { solver, table } = cx;
  return solver.probe(() => {
    const args = containerArguments(cx, candidate);
    const expected = substitute(declared, args);
    const normal = expected.flags & Has.alias ? solver.normalize(expected, lookup.span) : expected;
    // An inherent impl may decide the hidden type of an opaque type in the receiver.
    const mayDefine = candidate.kind === "inherent" && cx.hiddenTypes.size > 0;
    if (!table.unify(normal, receiver) && !(mayDefine && table.unify(normal, revealOwnOpaques(cx, receiver))))
      return false;
    if (candidate.kind === "bound") return true;
    if (candidate.kind === "trait") {
      const predicate = implementsTrait(candidate.container, args);
      const answer = solver.evaluate(predicate);
      if (answer !== "no") return answer === "yes" || !solver.isCircular(predicate, lookup.span);
      if (!lookup.explaining) solver.abstainIfImplMissing(predicate);
      return false;
    }
    solver.requirePredicatesOf(candidate.container, args, lookup.span);
    return solver.trySettle();
  });
}

function isHiddenByEdition(cx: Inference, { kind, item }: Candidate, receiver: Ty, { edition, mode }: Lookup): boolean {
  if (edition >= 2024 || mode === "path" || kind !== "trait" || item !== cx.crate.langItem("into_iter")) return false;
  const boxed = boxedType(cx.crate, receiver);
  const hidden = boxed ? cx.table.shallow(boxed).kind === "slice" : receiver.kind === "array" && edition < 2021;
  if (hidden) fire(hiddenIntoIter);
  return hidden;
}
