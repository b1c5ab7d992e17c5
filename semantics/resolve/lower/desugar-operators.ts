/** `?`, `.await` and ranges, which are calls and structs of the library. */
import type { Span } from "../../../grammar/source.js";
import type * as syntax from "../../../grammar/syntax.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { Expression, FieldValue } from "../tree.js";
import { Builder } from "./builder.js";
import { type Context, nodeId } from "./context.js";
import { lowerExpression } from "./expressions.js";

const tryOperator = judgement({
  name: "name.desugar-try",
  says: "`e?` matches on `Try::branch(e)`: it goes on with the value of `Continue`, and returns `from_residual` of that of `Break`.",
  spec: ["expr.try.intro"],
});
const awaitOperator = judgement({
  name: "name.desugar-await",
  says: "`e.await` polls `into_future(e)` until it is ready, and suspends the async block after each `Pending`.",
  spec: ["expr.await.effects", "expr.await.desugar"],
});
const rangeOperator = judgement({
  name: "name.desugar-range",
  says: "A range expression builds the library's range type of its form.",
  spec: ["expr.range.behavior", "expr.range.equivalence"],
});
const awaitOutsideAsync = errorRule({
  name: "name.await-outside-async",
  says: "`.await` stands directly inside an async function, closure or block.",
  spec: ["expr.await.allowed-positions"],
  code: "E0728",
});
const returnOutsideFunction = errorRule({
  name: "name.return-outside-function",
  says: "`return` and `?` stand inside a function, closure or async block, not directly in a constant.",
  spec: ["expr.return.behavior"],
  code: "E0572",
});

export function returning(cx: Context, value: Expression | null, span: Span): Expression {
  if (cx.code === "constant") cx.graph.report(returnOutsideFunction, span, "return statement outside of function body");
  return { kind: "return", value, id: nodeId(cx), span };
}

export function lowerTry(cx: Context, { operand, span }: syntax.ExpressionOf<"try">): Expression {
  fire(tryOperator);
  const build = new Builder(cx, span);
  const markSpan = { ...span, start: Math.max(span.start, span.end - 1) };
  const mark = new Builder(cx, markSpan);
  const branched = build.call("branch", lowerExpression(cx, operand));
  const [value, residual] = [build.binding("val"), mark.binding("residual")];
  const leave = returning(cx, mark.call("from_residual", mark.variable(residual)), markSpan);
  return build.match(
    "try",
    branched,
    build.arm("continue", value, build.variable(value)),
    mark.arm("break", residual, leave),
  );
}

export function lowerAwait(cx: Context, { operand, keywordSpan, span }: syntax.ExpressionOf<"await">): Expression {
  fire(awaitOperator);
  if (cx.code !== "async") {
    cx.graph.report(awaitOutsideAsync, keywordSpan, "`await` is only allowed inside `async` functions and blocks");
  }
  const build = new Builder(cx, keywordSpan);
  const id = nodeId(cx);
  const future = build.call("into_future", lowerExpression(cx, operand));
  const [pinned, result] = [build.binding("awaited", true), build.binding("result")];
  const ready = build.arm("ready", result, build.break(id, build.variable(result)));
  const pending = build.arm("pending", null, build.block([], null));
  const poll = build.match("await", build.call("poll_awaited", build.borrowMutably(pinned)), ready, pending);
  const suspend: Expression = { kind: "yield", id: nodeId(cx), span: keywordSpan };
  const body = build.block([build.statement(poll), build.statement(suspend)], null);
  const loop: Expression = { kind: "loop", body, origin: "await", id, span };
  return new Builder(cx, span).match("await", future, build.armFor(pinned, loop));
}

export function lowerRange(cx: Context, range: syntax.ExpressionOf<"range">): Expression {
  fire(rangeOperator);
  const { span, inclusive } = range;
  const build = new Builder(cx, span);
  const [low, high] = [range.low, range.high].map((end) => end && lowerExpression(cx, end));
  if (low && high && inclusive) return build.call("range_inclusive_new", low, high);
  const field = (name: string, value: Expression | null): FieldValue[] =>
    value ? [{ name, value, id: nodeId(cx), span: value.span }] : [];
  const upTo = inclusive ? "range_to_inclusive" : "range_to";
  const type = low ? (high ? "range" : "range_from") : high ? upTo : "range_full";
  const fields = [...field("start", low), ...field("end", high)];
  return { kind: "struct", path: build.langPath(type), fields, base: null, id: nodeId(cx), span };
}
