/** The type of an expression: one arm for each form. */
import type { Expression, ExpressionOf, NodeId } from "../resolve/tree.js";
import { present } from "../rules/diagnostics.js";
import { boolType, neverType, unitType } from "../terms/build.js";
import type { Ty } from "../terms/term.js";
import { adjust } from "./adjustments.js";
import { checkArray, checkRepeat, checkTuple } from "./aggregates.js";
import { checkBlock } from "./blocks.js";
import { checkCall, checkUncalledPath } from "./call.js";
import { checkCast } from "./cast.js";
import { checkAsyncBlock, checkClosure, checkConstBlock } from "./closure.js";
import { demandCoercion } from "./coercion.js";
import { checkBreak, checkIf, checkLet, checkLoop, checkMatch, checkReturn } from "./control-flow.js";
import { demandEqual } from "./demands.js";
import { type Expectation, expecting } from "./expectation.js";
import { checkField } from "./field.js";
import { type Inference, recordType, settled } from "./inference.js";
import { literalType } from "./literal.js";
import { checkMethodCall } from "./method-call.js";
import { checkBinary, checkCompoundAssignment, checkUnary } from "./operators.js";
import { checkAssignment, checkBorrow, checkDeref, checkIndex } from "./places.js";
import { checkStructExpression } from "./struct-expression.js";

export function checkExpression(cx: Inference, expression: Expression, expectation: Expectation = null): Ty {
  const divergedBefore = cx.diverges;
  cx.diverges = false;
  const type = settled(cx, typeOfForm(cx, expression, expectation));
  recordType(cx, expression, type);
  cx.diverges ||= divergedBefore || (type.kind === "never" && !cx.unreadPlaces.has(expression));
  return type;
}

/** At a coercion site. */
export function checkCoerced(cx: Inference, expression: Expression, target: Ty): void {
  demandCoercion(cx, expression, checkExpression(cx, expression, expecting(target)), target);
}

/** Where no coercion applies but that of `!`. */
export function checkExactly(cx: Inference, expression: Expression, expected: Ty): void {
  const type = checkExpression(cx, expression, expecting(expected));
  if (type.kind === "never" && !cx.unreadPlaces.has(expression))
    adjust(cx, expression, [{ kind: "neverToAny", type: expected }]);
  else demandEqual(cx, expression.span, expected, type);
}

function typeOfForm(cx: Inference, expression: Expression, expectation: Expectation): Ty {
  switch (expression.kind) {
    case "literal":
      return literalType(cx, expression.literal, expectation);
    case "variable":
      return useVariable(cx, expression.variable, expression);
    case "path":
      return checkUncalledPath(cx, expression);
    case "tuple":
      return checkTuple(cx, expression, expectation);
    case "array":
      return checkArray(cx, expression, expectation);
    case "repeat":
      return checkRepeat(cx, expression, expectation);
    case "struct":
      return checkStructExpression(cx, expression, expectation);
    case "field":
      return checkField(cx, expression);
    case "index":
      return checkIndex(cx, expression);
    case "deref":
      return checkDeref(cx, expression);
    case "borrow":
      return checkBorrow(cx, expression, expectation);
    case "unary":
      return checkUnary(cx, expression, expectation);
    case "binary":
      return checkBinary(cx, expression);
    case "logical":
      return checkLogical(cx, expression);
    case "assign":
      return checkAssignment(cx, expression, expectation);
    case "compoundAssign":
      return checkCompoundAssignment(cx, expression);
    case "cast":
      return checkCast(cx, expression);
    case "call":
      return checkCall(cx, expression, expectation);
    case "methodCall":
      return checkMethodCall(cx, expression, expectation);
    case "block":
      return checkBlock(cx, expression, expectation);
    case "if":
      return checkIf(cx, expression, expectation);
    case "let":
      return checkLet(cx, expression);
    case "match":
      return checkMatch(cx, expression, expectation);
    case "loop":
      return checkLoop(cx, expression, expectation);
    case "break":
      return checkBreak(cx, expression);
    case "continue":
      return neverType;
    case "return":
      return checkReturn(cx, expression);
    case "dropTemporaries":
      return checkExpression(cx, expression.operand, expectation);
    case "closure":
      return checkClosure(cx, expression, expectation);
    case "async":
      return checkAsyncBlock(cx, expression, expectation);
    case "yield":
      return unitType;
    case "constBlock":
      return checkConstBlock(cx, expression, expectation);
  }
}

function useVariable(cx: Inference, variable: NodeId, use: Expression): Ty {
  const declaredAt = cx.variableDepths.get(variable) ?? 0;
  for (let body = cx.enclosing; body && body.depth > declaredAt && !body.mentioned.has(variable); body = body.parent)
    body.mentioned.set(variable, use.span);
  return present(cx.variableTypes.get(variable), "a variable's type");
}

function checkLogical(cx: Inference, { left, right }: ExpressionOf<"logical">): Ty {
  checkCoerced(cx, left, boolType);
  // The right operand may never run.
  const { diverges } = cx;
  checkCoerced(cx, right, boolType);
  cx.diverges = diverges;
  return boolType;
}
