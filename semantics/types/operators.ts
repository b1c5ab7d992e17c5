/**
 * Unary, binary and compound operators. Each goes through its trait; where both operands are scalars, the operation is
 * built in and the call is dropped again. Operands that are plainly such scalars skip the solver.
 */

import type { LangItem } from "../library/lang-items.js";
import { isLocal } from "../resolve/definitions.js";
import type { ArithmeticOperator, ComparisonOperator, DefId, Expression, ExpressionOf } from "../resolve/tree.js";
import { diagnostic, Rejection, reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { headOf } from "../signatures/heads.js";
import { boolType, implementsTrait, projectionType, unitType } from "../terms/build.js";
import { perProgram } from "../terms/program.js";
import type { Ty } from "../terms/term.js";
import { adjust, borrowOf, makePlaceMutable } from "./adjustments.js";
import { impliedAt, rejectUnknown } from "./ambiguity.js";
import { demandCoercion } from "./coercion.js";
import { demandEqual, demandKnown, mismatch } from "./demands.js";
import type { Expectation } from "./expectation.js";
import { checkCoerced, checkExpression } from "./expression.js";
import { type Inference, isUnknown, langMember, quoted, settled } from "./inference.js";
import { demandAssignable } from "./places.js";
import { isFloating, isIntegral, isNumeric, isScalar } from "./type-classes.js";

const builtInOperator = judgement({
  name: "type.operator.built-in",
  says: "An operator on scalars is primitive. Its operands have one type, except in a shift.",
  spec: ["expr.operator.intro", "expr.arith-logic.behavior", "expr.compound-assign.primitives"],
});
const overloadedOperator = judgement({
  name: "type.operator.overloaded",
  says: "Any other operator calls its trait's method. A comparison borrows both operands, and a compound assignment the left one.",
  spec: ["expr.operator.trait", "expr.cmp.place", "expr.compound-assign.trait"],
});
const noUnaryOperator = errorRule({
  name: "type.operator.no-unary",
  says: "The operand of `-` must implement `Neg`, and that of `!` must implement `Not`.",
  spec: ["expr.negate.results"],
  code: "E0600",
});
const noBinaryOperator = errorRule({
  name: "type.operator.no-binary",
  says: "The left operand of a binary operator must implement the operator's trait.",
  spec: ["expr.arith-logic.behavior", "expr.cmp.behavior"],
  code: "E0369",
});
const noCompoundOperator = errorRule({
  name: "type.operator.no-compound",
  says: "The place in a compound assignment must implement the operator's assigning trait.",
  spec: ["expr.compound-assign.trait"],
  code: "E0368",
});
const wrongRightOperand = errorRule({
  name: "type.operator.right-operand",
  says: "The left operand must implement the operator's trait for the type of the right operand.",
  spec: ["expr.operator.trait"],
  code: "E0277",
});
const unknownOperand = errorRule({
  name: "type.operator.unknown-operand",
  says: "The left operand of an arithmetic operator does not decide the type of the right one.",
  spec: [],
  code: "E0284",
});
const compoundToValue = errorRule({
  name: "type.operator.compound-to-value",
  says: "The left side of a compound assignment must be a place expression.",
  spec: ["expr.compound-assign.place", "expr.compound-assign.no-value"],
  code: "E0067",
});

// biome-ignore format: a table
const arithmeticTraits = {
  "+": "add", "-": "sub", "*": "mul", "/": "div", "%": "rem",
  "&": "bitand", "|": "bitor", "^": "bitxor", "<<": "shl", ">>": "shr",
} as const satisfies Record<ArithmeticOperator, LangItem>;
const comparisonMethods = { "==": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge" } as const;

type Operator = ArithmeticOperator | ComparisonOperator;
type Operation = ExpressionOf<"binary" | "compoundAssign">;

const isComparison = (operator: Operator): operator is ComparisonOperator => operator in comparisonMethods;
const isShift = (operator: Operator): boolean => operator === "<<" || operator === ">>";

function traitAndMethod({ kind, operator }: Operation): [LangItem, string] {
  if (isComparison(operator))
    return [operator === "==" || operator === "!=" ? "eq" : "partial_ord", comparisonMethods[operator]];
  const trait: LangItem = kind === "binary" ? arithmeticTraits[operator] : `${arithmeticTraits[operator]}_assign`;
  return [trait, trait];
}

function hasPrimitiveForm(operator: Operator, left: Ty, right: Ty): boolean {
  if (isComparison(operator)) return isScalar(left) && isScalar(right);
  if (isIntegral(left) && isIntegral(right)) return true;
  if (isShift(operator)) return false;
  return "&|^".includes(operator) ? left === boolType && right === boolType : isFloating(left) && isFloating(right);
}

export function checkUnary(cx: Inference, expression: ExpressionOf<"unary">, expectation: Expectation): Ty {
  const { id, operator, operand, span } = expression;
  const type = demandKnown(cx, checkExpression(cx, operand, expectation), span);
  const primitive =
    operator === "!"
      ? isIntegral(type) || type === boolType
      : isFloating(type) || (type.kind === "integer" && type.signed);
  if (primitive) {
    fire(builtInOperator);
    return type;
  }
  const trait = operator === "-" ? "neg" : "not";
  const predicate = implementsTrait(cx.crate.langItem(trait), [type]);
  if (!cx.solver.mayHold(predicate)) {
    cx.solver.abstainIfImplMissing(predicate);
    reject(noUnaryOperator, span, `cannot apply unary operator \`${operator}\` to type ${quoted(cx, type)}`);
  }
  cx.solver.require(predicate, span);
  if (isNumeric(type)) return type;
  fire(overloadedOperator);
  cx.targets.set(id, { def: langMember(cx, trait, trait), args: [type] });
  return cx.solver.normalize<Ty>(projectionType(langMember(cx, trait, "Output", "type"), [type]), span);
}

export function checkBinary(cx: Inference, operation: ExpressionOf<"binary">): Ty {
  const { left, right } = operation;
  let leftType = checkExpression(cx, left);
  if (leftType.kind === "never") {
    leftType = cx.table.freshType();
    demandCoercion(cx, left, cx.types[left.id], leftType);
  }
  return checkOperation(cx, operation, left, leftType, right);
}

export function checkCompoundAssignment(cx: Inference, operation: ExpressionOf<"compoundAssign">): Ty {
  const { place, value, operatorSpan } = operation;
  const placeType = checkExpression(cx, place);
  demandAssignable(cx, place, compoundToValue, operatorSpan);
  checkOperation(cx, operation, place, placeType, value);
  if (!cx.targets.has(operation.id)) makePlaceMutable(cx, place);
  return unitType;
}

const localImplHeads = perProgram(() => new Map<DefId, ReadonlySet<unknown>>());

/** Whether only the library says what the trait means for this scalar. */
function isUntouchedScalar(cx: Inference, trait: DefId, type: Ty): boolean {
  if (!isNumeric(type) && type.kind !== "bool" && type.kind !== "char") return false;
  if (
    cx.environment.clauses.some(
      ({ value }) => value.kind === "implements" && value.trait === trait && isScalar(value.self),
    )
  )
    return false;
  if (cx.program.library === null) return true;
  const known = localImplHeads(cx.program);
  const heads =
    known.get(trait) ??
    new Set(
      cx.crate
        .traitImpls(trait)
        .filter(({ impl }) => isLocal(cx.crate, impl))
        .map(({ head }) => head),
    );
  known.set(trait, heads);
  return type.kind === "variable" || !heads.has(headOf(type));
}

function checkOperation(cx: Inference, operation: Operation, left: Expression, leftType: Ty, right: Expression): Ty {
  const { operator, operatorSpan } = operation;
  const [lang, method] = traitAndMethod(operation);
  const trait = cx.crate.langItem(lang);
  const plain = isUntouchedScalar(cx, trait, leftType) && hasPrimitiveForm(operator, leftType, leftType);
  // A scalar compares with its own type alone, but every arithmetic trait has several impls to choose among.
  const rightType = plain && isComparison(operator) && leftType.kind !== "variable" ? leftType : cx.table.freshType();
  const args = [leftType, rightType];
  const predicate = implementsTrait(trait, args);
  let output: Ty | null = null;
  if (!plain) {
    if (!cx.solver.mayHold(predicate)) {
      cx.solver.abstainIfImplMissing(predicate);
      const [rule, text] =
        operation.kind === "binary" ? [noBinaryOperator, operator] : [noCompoundOperator, `${operator}=`];
      const span = operation.kind === "binary" ? operatorSpan : operation.span;
      reject(rule, span, `binary operation \`${text}\` cannot be applied to type ${quoted(cx, leftType)}`);
    }
    output = requireOperator(cx, operation, lang, args);
    cx.solver.settle();
  }
  checkCoerced(cx, right, rightType);
  if (plain && hasPrimitiveForm(operator, leftType, cx.table.shallow(rightType))) {
    fire(builtInOperator);
    return primitiveResult(cx, operation, right, leftType, rightType, trait);
  }
  output ??= requireOperator(cx, operation, lang, args);
  // Skipping the solver put the operator's goals after the operand's, but it is the operator that is blamed.
  if (plain && operation.kind === "binary" && (right.kind === "call" || right.kind === "methodCall"))
    cx.deferred.afterCaptures.push(() => {
      if (isUnknown(settled(cx, rightType))) rejectUnknown(cx, rightType, operatorSpan, unknownOperand);
    });

  cx.targets.set(operation.id, { def: langMember(cx, lang, method), args });
  const borrowed = isComparison(operator) ? [left, right] : operation.kind === "compoundAssign" ? [left] : [];
  for (const [index, operand] of borrowed.entries())
    adjust(cx, operand, [borrowOf(args[index], operation.kind === "compoundAssign", true)]);
  cx.deferred.whenSolved.push(() => dropCallIfScalar(cx, operation, args, borrowed));

  // Numbers behind one shared reference constrain each other as the numbers themselves do.
  const [leftScalar, rightScalar] = args.map((type) => behindSharedReference(cx, settled(cx, type)));
  if (hasPrimitiveForm(operator, leftScalar, rightScalar)) {
    const result = primitiveResult(cx, operation, right, leftScalar, rightScalar, trait);
    if (operation.kind === "binary") demandEqual(cx, operation.span, result, output);
  }
  return output;
}

/** Requires the operator's trait, and gives the type of the result. */
function requireOperator(cx: Inference, operation: Operation, trait: LangItem, args: readonly Ty[]): Ty {
  const { kind, operator, operatorSpan } = operation;
  // Every token from one of the library's macros has the span of the whole call.
  const cause = operatorSpan.start === operation.span.start ? impliedAt(operatorSpan) : operatorSpan;
  let output: Ty = isComparison(operator) ? boolType : unitType;
  if (kind === "binary" && !isComparison(operator))
    output = cx.solver.normalize<Ty>(projectionType(langMember(cx, trait, "Output", "type"), args), cause);
  cx.solver.require(implementsTrait(cx.crate.langItem(trait), args), cause);
  return output;
}

function behindSharedReference(cx: Inference, type: Ty): Ty {
  return type.kind === "reference" && !type.mutable ? cx.table.shallow(type.pointee) : type;
}

function primitiveResult(
  cx: Inference,
  operation: Operation,
  right: Expression,
  leftType: Ty,
  rightType: Ty,
  trait: DefId,
): Ty {
  const { operator, operatorSpan } = operation;
  if (!isShift(operator) && !cx.table.unify(leftType, rightType)) {
    const errors = [mismatch(cx, right.span, leftType, rightType)];
    const message = `no implementation for ${quoted(cx, leftType)} ${operator} ${quoted(cx, rightType)}`;
    if (!cx.solver.mayHold(implementsTrait(trait, [leftType, rightType])))
      errors.push(diagnostic(wrongRightOperand, operatorSpan, message));
    throw new Rejection(errors);
  }
  return isComparison(operator) ? boolType : leftType;
}

function dropCallIfScalar(
  cx: Inference,
  operation: Operation,
  operands: readonly Ty[],
  borrowed: readonly Expression[],
): void {
  const builtIn = operands.every((type) => isScalar(cx.table.shallow(type)));
  fire(builtIn ? builtInOperator : overloadedOperator);
  if (!builtIn) return;
  cx.targets.delete(operation.id);
  for (const { id } of borrowed) cx.adjustments.set(id, cx.adjustments.get(id)?.slice(0, -1) ?? []);
}
