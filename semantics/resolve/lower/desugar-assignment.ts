/** Assignment, which destructures where its left side looks like a pattern. */
import type { Span } from "../../../grammar/source.js";
import type * as syntax from "../../../grammar/syntax.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { EntityKind } from "../names/entities.js";
import { namePath } from "../names/visibility.js";
import type { Expression, Pattern, Statement } from "../tree.js";
import { Builder } from "./builder.js";
import { type Context, nodeId } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { peekPath, positions } from "./path-targets.js";
import { lowerPath } from "./paths.js";
import { restPosition, slicePattern } from "./patterns.js";

const destructuring = judgement({
  name: "name.desugar-destructuring-assignment",
  says: "An assignment to a tuple, array, struct or `_` is a block that binds the value with `let`, then assigns each part in turn.",
  spec: [
    "expr.assign.destructure.assignee",
    "expr.assign.destructure.discard-value",
    "expr.assign.destructure.repeat-ident",
  ],
});
const baseInAssignee = errorRule({
  name: "name.base-in-assignee",
  says: "A struct on the left of an assignment may end in `..`, but has no base after it.",
  spec: ["expr.assign.destructure.assignee"],
  code: null,
});
const secondRest = errorRule({
  name: "name.second-rest-in-assignee",
  says: "A tuple or array on the left of an assignment holds at most one `..`.",
  spec: ["patterns.rest.allowed-patterns"],
  code: null,
});

function isRest(written: syntax.Expression): boolean {
  return written.kind === "range" && !written.low && !written.high;
}

/** A path that only the types can resolve is taken for a constructor. */
function mayConstruct(
  cx: Context,
  written: syntax.Expression,
  shape: "tuple" | "unit",
): written is syntax.ExpressionOf<"path"> {
  if (written.kind !== "path") return false;
  if (written.path.qualifier) return written.path.qualifier.trait === null;
  const target = peekPath(cx, namePath(written.path), "value");
  if (!target) return false;
  const constructors: EntityKind[] = [`${shape} struct`, `${shape} variant`, "self constructor"];
  return target.length < written.path.segments.length || constructors.includes(target.entity.kind);
}

function destructures(cx: Context, left: syntax.Expression): boolean {
  if (left.kind === "parenthesized") return isRest(left.operand) || destructures(cx, left.operand);
  if (left.kind === "call") return mayConstruct(cx, left.callee, "tuple");
  return ["tuple", "array", "struct", "underscore"].includes(left.kind) || mayConstruct(cx, left, "unit");
}

function lowerAssignee(cx: Context, left: syntax.Expression, operatorSpan: Span, assignments: Statement[]): Pattern {
  const { span } = left;
  const id = nodeId(cx);
  const lower = (part: syntax.Expression): Pattern => lowerAssignee(cx, part, operatorSpan, assignments);
  const sequence = (parts: readonly syntax.Expression[]): { elements: Pattern[]; restAt: number | null } => {
    const [, second] = parts.filter(isRest);
    if (second) cx.graph.report(secondRest, second.span, "`..` can only be used once per pattern");
    return { elements: parts.filter((part) => !isRest(part)).map(lower), restAt: restPosition(parts, isRest) };
  };
  if (left.kind === "underscore") return { kind: "wildcard", id, span };
  if (left.kind === "tuple") return { kind: "tuple", ...sequence(left.elements), id, span };
  if (left.kind === "parenthesized") {
    return isRest(left.operand) ? { kind: "tuple", elements: [], restAt: 0, id, span } : lower(left.operand);
  }
  if (left.kind === "array") {
    const { elements, restAt } = sequence(left.elements);
    return slicePattern(
      cx,
      restAt === null ? elements : elements.toSpliced(restAt, 0, { kind: "wildcard", id, span }),
      restAt,
      span,
    );
  }
  if (left.kind === "struct") {
    if (left.base)
      cx.graph.report(
        baseInAssignee,
        left.base.span,
        "functional record updates are not allowed in destructuring assignments",
      );
    const fields = left.fields.map((field) => ({
      name: field.name.name,
      pattern: lower(field.value),
      id: nodeId(cx),
      span: field.span,
    }));
    return {
      kind: "struct",
      path: lowerPath(cx, left.path, positions.struct).path,
      fields,
      hasRest: left.rest !== null,
      id,
      span,
    };
  }
  if (left.kind === "call" && mayConstruct(cx, left.callee, "tuple")) {
    return {
      kind: "tupleStruct",
      path: lowerPath(cx, left.callee.path, positions.value).path,
      ...sequence(left.args),
      id,
      span,
    };
  }
  if (mayConstruct(cx, left, "unit"))
    return { kind: "path", path: lowerPath(cx, left.path, positions.value).path, id, span };
  const build = new Builder(cx, span);
  const part = build.binding("lhs");
  const place = lowerExpression(cx, left);
  assignments.push(build.statement({ kind: "assign", place, value: build.variable(part), operatorSpan, id, span }));
  return part;
}

export function lowerAssignment(
  cx: Context,
  { left, right, operatorSpan, span }: syntax.ExpressionOf<"assign">,
): Expression {
  if (!destructures(cx, left)) {
    const place = lowerExpression(cx, left);
    return { kind: "assign", place, value: lowerExpression(cx, right), operatorSpan, id: nodeId(cx), span };
  }
  fire(destructuring);
  const assignments: Statement[] = [];
  const pattern = lowerAssignee(cx, left, operatorSpan, assignments);
  const build = new Builder(cx, span);
  return build.block(
    [{ ...build.let(pattern, lowerExpression(cx, right)), destructuring: true }, ...assignments],
    null,
  );
}
