/** Expressions. Those with scopes or sugar of their own are in the files that this one calls. */
import type { Span } from "../../../grammar/source.js";
import type * as syntax from "../../../grammar/syntax.js";
import { invariant } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { Arm, Expression, NodeId } from "../tree.js";
import { lowerArguments, lowerConstArgument } from "./arguments.js";
import { lowerBlock } from "./blocks.js";
import { lowerAsyncBlock, lowerClosure, lowerConstBlock } from "./bodies.js";
import { type Context, nodeId, withRib } from "./context.js";
import { lowerAssignment } from "./desugar-assignment.js";
import { lowerAwait, lowerRange, lowerTry, returning } from "./desugar-operators.js";
import { lowerLiteral } from "./literals.js";
import { lowerFor, lowerJump, lowerLoop, lowerWhile } from "./loops.js";
import { positions } from "./path-targets.js";
import { lowerPath } from "./paths.js";
import { bindPattern } from "./patterns.js";
import { traitsInScope } from "./traits-in-scope.js";
import { lowerType } from "./types.js";

const conditionScope = judgement({
  name: "name.condition-bindings",
  says: "What a `let` in a condition or guard binds is in scope in the rest of the condition and in the code that it guards.",
  spec: [
    "names.scopes.pattern-bindings.let-chains",
    "names.scopes.pattern-bindings.match-guard-let",
    "expr.if.chains.bindings",
  ],
});
const misplacedUnderscore = errorRule({
  name: "name.underscore-expression",
  says: "`_` is an expression only on the left of an assignment.",
  spec: ["expr.placeholder.intro"],
  code: null,
});
const missingBase = errorRule({
  name: "name.missing-struct-base",
  says: "In a struct expression, `..` is followed by a base.",
  spec: ["expr.struct.update.intro"],
  code: "E0797",
});

/** `inner` has the variables that the condition binds. */
export function lowerCondition(
  cx: Context,
  written: syntax.Expression,
): { readonly inner: Context; readonly condition: Expression } {
  const { span } = written;
  if (written.kind === "let") {
    fire(conditionScope);
    const scrutinee = lowerExpression(cx, written.scrutinee);
    const variables = new Map<string, NodeId>();
    const pattern = bindPattern(cx, written.pattern, variables);
    return {
      inner: withRib(cx, { kind: "locals", variables }),
      condition: { kind: "let", pattern, scrutinee, id: nodeId(cx), span },
    };
  }
  if (written.kind !== "binary" || written.operator !== "&&")
    return { inner: cx, condition: lowerExpression(cx, written) };
  const left = lowerCondition(cx, written.left);
  const { inner, condition: right } = lowerCondition(left.inner, written.right);
  return { inner, condition: { kind: "logical", operator: "&&", left: left.condition, right, id: nodeId(cx), span } };
}

function lowerArm(outer: Context, arm: syntax.Arm): Arm {
  const variables = new Map<string, NodeId>();
  const pattern = bindPattern(outer, arm.pattern, variables);
  const cx = variables.size > 0 ? withRib(outer, { kind: "locals", variables }) : outer;
  const guarded = arm.guard && lowerCondition(cx, arm.guard);
  const body = lowerExpression(guarded?.inner ?? cx, arm.body);
  return { pattern, guard: guarded?.condition ?? null, body, id: nodeId(cx), span: arm.span };
}

function lowerAll(cx: Context, written: readonly syntax.Expression[]): Expression[] {
  return written.map((expression) => lowerExpression(cx, expression));
}

function lowerStruct(cx: Context, written: syntax.ExpressionOf<"struct">): Expression {
  const { path } = lowerPath(cx, written.path, positions.struct);
  const fields = written.fields.map(({ name, value, span }) => ({
    name: name.name,
    value: lowerExpression(cx, value),
    id: nodeId(cx),
    span,
  }));
  if (written.rest && !written.base) cx.graph.report(missingBase, written.rest, "base expression required after `..`");
  const base = written.base && lowerExpression(cx, written.base);
  return { kind: "struct", path, fields, base, id: nodeId(cx), span: written.span };
}

function lowerMethodCall(cx: Context, written: syntax.ExpressionOf<"methodCall">): Expression {
  const { name, span: nameSpan, edition } = written.method.name;
  return {
    kind: "methodCall",
    receiver: lowerExpression(cx, written.receiver),
    name,
    nameSpan,
    genericArgs: lowerArguments(cx, written.method, null),
    args: lowerAll(cx, written.args),
    traits: traitsInScope(cx, name),
    edition,
    id: nodeId(cx),
    span: written.span,
  };
}

function lowerBinary(cx: Context, written: syntax.ExpressionOf<"binary">): Expression {
  const { operator, operatorSpan, span } = written;
  const left = lowerExpression(cx, written.left);
  const right = lowerExpression(cx, written.right);
  const id = nodeId(cx);
  if (operator === "&&" || operator === "||") return { kind: "logical", operator, left, right, id, span };
  return { kind: "binary", operator, operatorSpan, left, right, id, span };
}

/** A library macro's tokens take the span of its call, where the text is not `unsafe`. */
function isWrittenByProgram(cx: Context, { file, start }: Span): boolean {
  return cx.graph.input.files[file]?.text.startsWith("unsafe", start) ?? false;
}

export function lowerExpression(cx: Context, written: syntax.Expression): Expression {
  const { span } = written;
  switch (written.kind) {
    case "literal":
      return { kind: "literal", literal: lowerLiteral(written.literal), id: nodeId(cx), span };
    case "path": {
      const { entity, path } = lowerPath(cx, written.path, positions.value);
      if (entity?.kind === "local variable") return { kind: "variable", variable: entity.id, id: nodeId(cx), span };
      return { kind: "path", path, id: nodeId(cx), span };
    }
    case "parenthesized":
      return { ...lowerExpression(cx, written.operand), span };
    case "tuple":
    case "array":
      return { kind: written.kind, elements: lowerAll(cx, written.elements), id: nodeId(cx), span };
    case "repeat": {
      const element = lowerExpression(cx, written.element);
      return {
        kind: "repeat",
        element,
        count: lowerConstArgument(cx, written.count, "repeatCount"),
        id: nodeId(cx),
        span,
      };
    }
    case "struct":
      return lowerStruct(cx, written);
    case "unary": {
      const { operator } = written;
      const operand = lowerExpression(cx, written.operand);
      const id = nodeId(cx);
      return operator === "*" ? { kind: "deref", operand, id, span } : { kind: "unary", operator, operand, id, span };
    }
    case "borrow": {
      const { mutable, raw } = written;
      return { kind: "borrow", mutable, raw, operand: lowerExpression(cx, written.operand), id: nodeId(cx), span };
    }
    case "binary":
      return lowerBinary(cx, written);
    case "assign":
      return lowerAssignment(cx, written);
    case "compoundAssign": {
      const { operator, operatorSpan } = written;
      const [place, value] = lowerAll(cx, [written.left, written.right]);
      return { kind: "compoundAssign", operator, operatorSpan, place, value, id: nodeId(cx), span };
    }
    case "range":
      return lowerRange(cx, written);
    case "cast":
      return {
        kind: "cast",
        operand: lowerExpression(cx, written.operand),
        type: lowerType(cx, written.type),
        id: nodeId(cx),
        span,
      };
    case "call":
      return {
        kind: "call",
        callee: lowerExpression(cx, written.callee),
        args: lowerAll(cx, written.args),
        id: nodeId(cx),
        span,
      };
    case "methodCall":
      return lowerMethodCall(cx, written);
    case "field": {
      const { name, span: nameSpan } = written.name;
      return { kind: "field", base: lowerExpression(cx, written.operand), name, nameSpan, id: nodeId(cx), span };
    }
    case "index": {
      const [base, index] = lowerAll(cx, [written.operand, written.index]);
      return { kind: "index", base, index, bracketsSpan: written.bracketsSpan, id: nodeId(cx), span };
    }
    case "try":
      return lowerTry(cx, written);
    case "await":
      return lowerAwait(cx, written);
    case "block":
      return lowerBlock(cx, written.block, { span, label: written.label });
    case "unsafeBlock":
      cx.output.usesUnsafe ||= isWrittenByProgram(cx, span);
      return lowerBlock(cx, written.block, { span, unsafe: true });
    case "constBlock":
      return lowerConstBlock(cx, written);
    case "asyncBlock":
      return lowerAsyncBlock(cx, written);
    case "closure":
      return lowerClosure(cx, written);
    case "let":
      return lowerCondition(cx, written).condition;
    case "if": {
      const { inner, condition } = lowerCondition(cx, written.condition);
      const consequent = lowerBlock(inner, written.consequent);
      const alternative = written.otherwise && lowerExpression(cx, written.otherwise);
      return { kind: "if", condition, consequent, alternative, edition: written.edition, id: nodeId(cx), span };
    }
    case "match": {
      const scrutinee = lowerExpression(cx, written.scrutinee);
      const arms = written.arms.map((arm) => lowerArm(cx, arm));
      return { kind: "match", scrutinee, arms, origin: "match", id: nodeId(cx), span };
    }
    case "loop":
      return lowerLoop(cx, written);
    case "while":
      return lowerWhile(cx, written);
    case "for":
      return lowerFor(cx, written);
    case "break":
    case "continue":
      return lowerJump(cx, written);
    case "return":
      return returning(cx, written.value && lowerExpression(cx, written.value), span);
    default:
      invariant(written.kind !== "macro", "no macro call outlasts expansion");
      if (written.kind === "underscore") {
        cx.graph.report(
          misplacedUnderscore,
          span,
          "in expressions, `_` can only be used on the left-hand side of an assignment",
        );
      }
      return { kind: "tuple", elements: [], id: nodeId(cx), span };
  }
}
