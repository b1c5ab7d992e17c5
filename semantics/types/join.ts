/** https://doc.rust-lang.org/reference/type-coercions.html#least-upper-bound-coercions */

import type { Span } from "../../grammar/source.js";
import type { Expression } from "../resolve/tree.js";
import { type ErrorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { fnPointerType, neverType, unitType } from "../terms/build.js";
import { tidyBinder } from "../terms/fold.js";
import type { Ty } from "../terms/term.js";
import { adjust } from "./adjustments.js";
import { asUnsafe, coercionSteps, pointerSignature, signatureOfItem, tryCoercion } from "./coercion.js";
import { equate, rejectMismatch } from "./demands.js";
import { type Inference, type Join, settled } from "./inference.js";
import { abstainIfJoinedLate } from "./opaque-types.js";
import { needsMoreFeatures } from "./target-features.js";
import type { Adjustment } from "./typed-body.js";

const joinToEarlier = judgement({
  name: "type.join.to-earlier",
  says: "Where several expressions must share a type, a later one is coerced to the type of the earlier ones if it can be.",
  spec: ["coerce.least-upper-bound.intro", "coerce.least-upper-bound.computation-identity"],
});
const joinToLater = judgement({
  name: "type.join.to-later",
  says: "Failing that, the earlier expressions are coerced to the type of the later one.",
  spec: ["coerce.least-upper-bound.computation-replace"],
});
const joinFunctions = judgement({
  name: "type.join.functions",
  says: "Distinct function items and non-capturing closures with one signature join as a function pointer.",
  spec: ["coerce.least-upper-bound.computation-unify", "type.fn-item.coercion"],
});

export function startJoin(expected: Ty): Join {
  return { expected, merged: null, members: [] };
}

/** With no member, there is no value. */
export function joinedType(join: Join): Ty {
  return join.merged ?? neverType;
}

export function joinExpression(
  cx: Inference,
  join: Join,
  expression: Expression,
  type: Ty,
  blamed = expression.span,
): void {
  const earlier = join.merged ?? join.expected;
  let merged: Ty | null;
  if (join.members.length === 0) merged = tryCoercion(cx, expression, type, earlier) ? earlier : null;
  else merged = upperBound(cx, join.members, settled(cx, earlier), expression, settled(cx, type));
  join.merged = merged ?? rejectMismatch(cx, blamed, earlier, type);
  join.members.push(expression);
}

/** For a way out that gives no value, such as a missing `else`. */
export function joinUnit(cx: Inference, join: Join, span: Span, rule?: ErrorRule): void {
  const earlier = join.merged ?? join.expected;
  if (!equate(cx, earlier, unitType)) rejectMismatch(cx, span, earlier, unitType, rule);
  join.merged = unitType;
}

function upperBound(
  cx: Inference,
  members: readonly Expression[],
  earlier: Ty,
  expression: Expression,
  type: Ty,
): Ty | null {
  if (earlier === type && type.kind !== "reference") return earlier;
  if (members.length > 1 && type.kind === "reference") abstainIfJoinedLate(cx, expression);
  if (isFunctionLike(earlier) && isFunctionLike(type)) {
    if (equate(cx, earlier, type)) return earlier;
    return asFunctionPointers(cx, members, earlier, expression, type);
  }
  if (bindDifferently(cx, earlier, type, expression.span)) return null;
  if (tryCoercion(cx, expression, type, earlier)) {
    fire(joinToEarlier);
    return earlier;
  }
  const steps = coercionSteps(cx, earlier, type, expression.span);
  if (!steps) return null;
  fire(joinToLater);
  for (const member of members) readjust(cx, member, steps, type);
  return type;
}

/** No common supertype is sought for a function pointer and another signature: they must bind the same lifetimes. */
function bindDifferently(cx: Inference, left: Ty, right: Ty, span: Span): boolean {
  if (left.kind !== "fnPointer" && right.kind !== "fnPointer") return false;
  const [first, second] = [left, right].map((type) =>
    type.kind === "fnPointer" ? type.signature : type.kind === "fnItem" ? signatureOfItem(cx, type, span) : null,
  );
  return first !== null && second !== null && tidyBinder(first).count !== tidyBinder(second).count;
}

function isFunctionLike(type: Ty): boolean {
  return type.kind === "fnItem" || type.kind === "closure";
}

function readjust(cx: Inference, member: Expression, steps: readonly Adjustment[], type: Ty): void {
  const diverges = cx.table.shallow(cx.types[member.id]).kind === "never";
  if (diverges) cx.adjustments.delete(member.id);
  adjust(cx, member, diverges ? [{ kind: "neverToAny", type }] : steps);
}

function asFunctionPointers(
  cx: Inference,
  members: readonly Expression[],
  earlier: Ty,
  expression: Expression,
  type: Ty,
): Ty | null {
  const { span } = expression;
  const left = pointerSignature(cx, earlier, span);
  const right = pointerSignature(cx, type, span);
  if (!left || !right) return null;
  const unsafe = right.value.unsafe || [earlier, type].some((item) => needsMoreFeatures(cx.crate, cx.owner, item));
  const pointer = fnPointerType(unsafe ? asUnsafe(left) : left);
  const earlierSteps = coercionSteps(cx, earlier, pointer, span);
  if (!earlierSteps || !tryCoercion(cx, expression, type, pointer)) return null;
  fire(joinFunctions);
  for (const member of members) readjust(cx, member, earlierSteps, pointer);
  return pointer;
}
