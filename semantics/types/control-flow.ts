/** Branches, loops and jumps: what type they have, and whether they diverge. */
import type { Span } from "../../grammar/source.js";
import type { Expression, ExpressionOf, Pattern } from "../resolve/tree.js";
import { present } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { boolType, neverType, unitType } from "../terms/build.js";
import type { Ty } from "../terms/term.js";
import { makePlaceMutable } from "./adjustments.js";
import { type Expectation, exactHint, expecting, forBranches } from "./expectation.js";
import { checkExactly, checkExpression } from "./expression.js";
import type { BreakTarget, Inference, Join } from "./inference.js";
import { joinExpression, joinedType, joinUnit, startJoin } from "./join.js";
import { checkPattern } from "./pattern.js";
import { explicitBorrowIn, noteIfUnread } from "./pattern-facts.js";

const missingElse = errorRule({
  name: "type.if.missing-else",
  says: "An `if` without `else` has type `()`, and so must its block.",
  spec: ["expr.if.result", "expr.if.type"],
  code: "E0317",
});
const emptyMatch = judgement({
  name: "type.match.empty",
  says: "A match without arms diverges and has type `!`.",
  spec: ["expr.match.empty"],
});
const endlessLoop = judgement({
  name: "type.loop.endless",
  says: "A `loop` that no `break` leaves diverges and has type `!`.",
  spec: ["expr.loop.infinite.diverging"],
});
const returnWithoutValue = errorRule({
  name: "type.return.without-value",
  says: "`return` without a value returns `()`, so the function must return that type.",
  spec: [],
  code: "E0069",
});

/** Checks an expression that may be skipped, and says whether it diverges when it does run. */
function checkBranch(cx: Inference, branch: Expression, expectation: Expectation): { type: Ty; diverges: boolean } {
  const before = cx.diverges;
  cx.diverges = false;
  const type = checkExpression(cx, branch, expectation);
  const { diverges } = cx;
  cx.diverges = before;
  return { type, diverges };
}

/** The part of a branch that gives its value, where a mismatch with the other branches is reported. */
function spanOfValue(branch: Expression): Span {
  if (branch.kind !== "block") return branch.span;
  return branch.tail ? spanOfValue(branch.tail) : (branch.statements.at(-1) ?? branch).span;
}

export function checkIf(cx: Inference, expression: ExpressionOf<"if">, outer: Expectation): Ty {
  const { condition, consequent, alternative } = expression;
  checkExactly(cx, condition, boolType);
  const expectation = forBranches(cx, outer);
  const first = checkBranch(cx, consequent, expectation);
  const second = alternative && checkBranch(cx, alternative, expectation);
  const join = startJoin(exactHint(cx, expectation) ?? cx.table.freshType());
  joinExpression(cx, join, consequent, first.type);
  if (alternative && second) {
    joinExpression(cx, join, alternative, second.type, spanOfValue(alternative));
    cx.diverges ||= first.diverges && second.diverges;
  } else joinUnit(cx, join, expression.span, missingElse);
  return joinedType(join);
}

function checkScrutinee(cx: Inference, scrutinee: Expression, patterns: readonly Pattern[]): Ty {
  noteIfUnread(cx, scrutinee, patterns);
  const borrow = explicitBorrowIn(patterns);
  if (borrow === null && patterns.length > 0) {
    const type = cx.table.freshType();
    checkExactly(cx, scrutinee, type);
    return type;
  }
  const type = checkExpression(cx, scrutinee);
  if (borrow === "refMut") makePlaceMutable(cx, scrutinee);
  return type;
}

export function checkLet(cx: Inference, { pattern, scrutinee }: ExpressionOf<"let">): Ty {
  checkPattern(cx, pattern, checkScrutinee(cx, scrutinee, [pattern]));
  return boolType;
}

export function checkMatch(cx: Inference, { scrutinee, arms }: ExpressionOf<"match">, outer: Expectation): Ty {
  const scrutineeType = checkScrutinee(
    cx,
    scrutinee,
    arms.map((arm) => arm.pattern),
  );
  if (arms.length === 0) fire(emptyMatch);
  for (const arm of arms) checkPattern(cx, arm.pattern, scrutineeType);
  const expectation = forBranches(cx, outer);
  const hint = exactHint(cx, expectation);
  const join = startJoin(hint && hint !== unitType ? hint : cx.table.freshType());
  const scrutineeDiverges = cx.diverges;
  let allDiverge = true;
  for (const { guard, body } of arms) {
    cx.diverges = false;
    if (guard) checkExactly(cx, guard, boolType);
    const { type, diverges } = checkBranch(cx, body, expectation);
    allDiverge &&= diverges || cx.diverges;
    joinExpression(cx, join, body, type, spanOfValue(body));
  }
  cx.diverges = scrutineeDiverges || allDiverge;
  return joinedType(join);
}

export function checkLoop(cx: Inference, loop: ExpressionOf<"loop">, expectation: Expectation): Ty {
  const givesValue = loop.origin === "loop" || loop.origin === "await";
  const join = givesValue ? startJoin(exactHint(cx, expectation) ?? cx.table.freshType()) : null;
  const target: BreakTarget = { join, mayBreak: false };
  cx.breakTargets.set(loop.id, target);
  checkExactly(cx, loop.body, unitType);
  cx.diverges = !target.mayBreak;
  if (join && !join.merged) fire(endlessLoop);
  return join ? joinedType(join) : unitType;
}

export function checkBreak(cx: Inference, { target: id, value, span }: ExpressionOf<"break">): Ty {
  const target = present(cx.breakTargets.get(id), "the target of a break");
  const { join } = target;
  if (join && value) joinExpression(cx, join, value, checkExpression(cx, value, expecting(join.expected)));
  else if (join) joinUnit(cx, join, span);
  target.mayBreak ||= !cx.diverges;
  return neverType;
}

export function checkReturn(cx: Inference, { value, span }: ExpressionOf<"return">): Ty {
  const returns = present(cx.returns, "a function to return from");
  if (value) checkReturned(cx, returns, value);
  else joinUnit(cx, returns, span, returnWithoutValue);
  return neverType;
}

export function checkReturned(cx: Inference, returns: Join, value: Expression): void {
  joinExpression(cx, returns, value, checkExpression(cx, value, expecting(returns.expected)));
}
