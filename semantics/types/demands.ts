/** What a construct may demand of a type: to equal another, to be known already, to be sized. */

import type { Span } from "../../grammar/source.js";
import { type Diagnostic, diagnostic, Rejection } from "../rules/diagnostics.js";
import { type ErrorRule, errorRule } from "../rules/registry.js";
import { constValue, implementsTrait, unitType } from "../terms/build.js";
import { mapLeaves, someTerm } from "../terms/fold.js";
import { Has, type Term, type Ty } from "../terms/term.js";
import type { Cause } from "../traits/obligation.js";
import { leaksPlaceholder } from "../traits/relate.js";
import { InferenceTable } from "../traits/table.js";
import { rejectUnknown } from "./ambiguity.js";
import { rejectIfCyclic } from "./cycles.js";
import { type Inference, isUnknown, quoted, settled } from "./inference.js";
import { revealOwnOpaques } from "./opaque-types.js";
import { isPlainlySized } from "./type-classes.js";

const mismatchedTypes = errorRule({
  name: "type.mismatch",
  says: "An expression or pattern must have the type that its context demands, after any coercion allowed there.",
  spec: ["coerce.intro", "expr.literal.int.inference-error", "expr.literal.float.inference-error"],
  code: "E0308",
});

export function mismatch(cx: Inference, span: Span, expected: Ty, found: Ty, rule = mismatchedTypes): Diagnostic {
  return diagnostic(rule, span, `mismatched types: expected ${quoted(cx, expected)}, found ${quoted(cx, found)}`);
}

export function rejectMismatch(cx: Inference, span: Span, expected: Ty, found: Ty, rule?: ErrorRule): never {
  rejectIfCyclic(cx, span, expected, found);
  throw new Rejection([mismatch(cx, span, expected, found, rule)]);
}

/** Which of two higher-ranked types must be the more general is for the region check to say. */
function agree({ table }: Inference, left: Ty, right: Ty): boolean {
  return table.relate(left, "covariant", right) || table.relate(right, "covariant", left);
}

/** Unifies two types, seeing through the opaque types that this body defines where that is needed. */
function agreeThroughOpaques(cx: Inference, left: Ty, right: Ty, opens: boolean): boolean {
  if (left === right) return true;
  if (cx.hiddenTypes.size === 0) return agree(cx, left, right);
  const agreeRevealed = (isDecided: boolean): boolean =>
    cx.table.attempt(() => {
      const [first, second] = [left, right].map((type) => revealOwnOpaques(cx, type, isDecided));
      const isRevealed = first !== cx.table.resolve(left) || second !== cx.table.resolve(right);
      const agrees = agree(cx, first, second);
      cx.opensOwnOpaque ||= agrees && isRevealed && opens;
      cx.recursesFirst ||= agrees && isRevealed && !isDecided;
      return agrees;
    });
  // Returning the result of a recursive call must not make an opaque type its own hidden type.
  const undecided = [...cx.hiddenTypes.values()].map((hidden) => cx.table.shallow(hidden)).filter(isUnknown);
  if (undecided.some((hidden) => mentions(cx, left, hidden) || mentions(cx, right, hidden)))
    return agreeRevealed(false) || agree(cx, left, right) || agreeRevealed(true);
  return agree(cx, left, right) || agreeRevealed(true);
}

export function equate(cx: Inference, left: Ty, right: Ty): boolean {
  return agreeThroughOpaques(cx, left, right, true);
}

/** Like `equate`, but a higher-ranked part of `found` must also be at least as general as that of `expected`. */
export function subsume(cx: Inference, found: Ty, expected: Ty): boolean {
  if (!agreeThroughOpaques(cx, found, expected, false)) return false;
  const [sub, sup] = [cx.table.resolve(found), cx.table.resolve(expected)];
  if (sub === sup || !someTerm(sup, ({ kind }) => kind === "binder")) return true;
  // Only a table that keeps regions follows variance. The variables that are left agree already.
  const table = new InferenceTable(cx.program, "regions");
  const closed = (type: Ty): Ty =>
    mapLeaves(type, Has.variable, ({ sort }) => (sort === "type" ? unitType : constValue("usize", 0n)));
  return table.probe(
    (start) => !table.relate(closed(sub), "covariant", closed(sup)) || !leaksPlaceholder(table, start, 0),
  );
}

export function demandEqual(cx: Inference, span: Span, expected: Ty, found: Ty): void {
  if (!equate(cx, expected, found)) rejectMismatch(cx, span, expected, found);
}

export function demandKnown(cx: Inference, type: Ty, span: Span): Ty {
  const known = settled(cx, type);
  return isUnknown(known) ? rejectUnknown(cx, known, span) : known;
}

export function demandSized(cx: Inference, type: Ty, cause: Span | Cause): void {
  const known = cx.table.shallow(type);
  if (!isPlainlySized(known)) cx.solver.require(implementsTrait(cx.crate.langItem("sized"), [known]), cause);
}

/** Demands it once inference is over, so that the demand guides nothing. */
export function demandSizedLater(cx: Inference, type: Ty, cause: Span | Cause): void {
  if (!isPlainlySized(cx.table.shallow(type))) cx.deferred.afterCaptures.push(() => demandSized(cx, type, cause));
}

export function mentions(cx: Inference, term: Term, part: Term): boolean {
  return someTerm(cx.table.resolve(term), (candidate) => candidate === part);
}
