/** Builders that turn the grammar's flat lists of operators into trees. */
import { openInclusiveRange } from "./build-patterns.js";
import { expression, type Flag, tupleIndex } from "./build-shared.js";
import { binaryPrecedence, precedence } from "./precedence.js";
import { joinSpans, refuse, type Site, unstableSyntax } from "./site.js";
import type {
  ArithmeticOperator,
  BinaryOperator,
  Expression,
  ExpressionForm,
  PathSegment,
  Pattern,
  Type,
  UnaryOperator,
} from "./syntax.js";
import type { Identifier, Literal, Punctuation, Token } from "./tokens.js";

interface BinaryOperation {
  readonly operator: Punctuation;
  readonly right: Expression;
}

/** Something written after an operand, waiting for that operand. */
type Suffix = (operand: Expression) => Expression;
type Operation = BinaryOperation | Suffix;

function suffix(at: Site, form: (operand: Expression) => ExpressionForm): Suffix {
  const { span } = at;
  return (operand) => expression(joinSpans(operand.span, span), form(operand));
}

const levelOf = (operator: Punctuation): number => binaryPrecedence[operator.text as BinaryOperator];
const isComparison = (operator: string): boolean =>
  binaryPrecedence[operator as BinaryOperator] === precedence.comparison;

function binary(left: Expression, { text, span }: Punctuation, right: Expression): Expression {
  const operator = text as BinaryOperator;
  return expression(joinSpans(left.span, right.span), { kind: "binary", operator, operatorSpan: span, left, right });
}

/** A cast binds more tightly than any binary operator, so it applies to the operand just before it. */
function applyOperations(at: Site, first: Expression, operations: readonly Operation[]): Expression {
  if (operations.length === 0) return first;
  at.checkChain(operations.length);
  const waiting: { readonly left: Expression; readonly operator: Punctuation }[] = [];
  let current = first;
  const reduceTo = (level: number): void => {
    for (let top = waiting.at(-1); top && levelOf(top.operator) >= level; top = waiting.at(-1)) {
      if (level === precedence.comparison && levelOf(top.operator) === level) {
        refuse(top.operator.span, "comparison operators cannot be chained");
      }
      current = binary(top.left, top.operator, current);
      waiting.pop();
    }
  };
  for (const operation of operations) {
    if (typeof operation === "function") current = operation(current);
    else {
      reduceTo(levelOf(operation.operator));
      // rustc sees through an `expr` fragment on the left of a comparison.
      if (current.kind === "binary" && isComparison(current.operator) && isComparison(operation.operator.text)) {
        refuse(operation.operator.span, "comparison operators cannot be chained");
      }
      waiting.push({ left: current, operator: operation.operator });
      current = operation.right;
    }
  }
  reduceTo(precedence.jump);
  return current;
}

function operatorExpression(at: Site, first: Expression, operations: Operation[], last: Suffix | null): Expression {
  const left = applyOperations(at, first, operations);
  return last ? last(left) : left;
}

function assignment(at: Site, { text, span: operatorSpan }: Punctuation, right: Expression): Suffix {
  const operator = text.slice(0, -1) as ArithmeticOperator;
  return suffix(at, (left) =>
    text === "="
      ? { kind: "assign", operatorSpan, left, right }
      : { kind: "compoundAssign", operator, operatorSpan, left, right },
  );
}

function rangeEnd(at: Site, operator: Punctuation, high: Expression | null): (low: Expression | null) => Expression {
  if (operator.text === "...") refuse(operator.span, "unexpected token: `...`; a range is written `..` or `..=`");
  const inclusive = operator.text === "..=";
  if (inclusive && !high) openInclusiveRange(operator);
  const { span } = at;
  return (low) => expression(low ? joinSpans(low.span, span) : span, { kind: "range", low, high, inclusive });
}

/** The operands of a condition's outermost `&&` operators, from left to right. */
export function conjuncts(condition: Expression): Expression[] {
  const found: Expression[] = [];
  let rest = condition;
  for (; rest.kind === "binary" && rest.operator === "&&"; rest = rest.left) found.push(rest.right);
  return [rest, ...found.reverse()];
}

function conditions(at: Site, first: Expression, operations: Operation[], last: Suffix | null): Expression {
  const condition = operatorExpression(at, first, operations, last);
  const operands = [
    first,
    ...operations.flatMap((operation) => (typeof operation === "function" ? [] : operation.right)),
  ];
  const chained = new Set(conjuncts(condition));
  const stray = operands.find((operand) => operand.kind === "let" && !chained.has(operand));
  return stray ? refuse(stray.span, "a `let` condition can be joined to others only by `&&`") : condition;
}

function field(name: Identifier): Suffix {
  return (operand) => expression(joinSpans(operand.span, name.span), { kind: "field", operand, name });
}

/** The lexer reads the `0.1` of `pair.0.1` as one number. */
function tupleIndexPair(at: Site): Suffix {
  const literal = at.first as Literal;
  if (/[-+]/.test(literal.text)) refuse(literal.span, `unexpected token: \`${literal.text}\``);
  const names = literal.text.split(".").map((text) => tupleIndex({ ...literal, text }));
  return (operand) => names.reduce((inner, name) => field(name)(inner), operand);
}

const binaryOperation = (_: Site, operator: Punctuation, right: Expression): Operation => ({ operator, right });

export const operatorBuilders = {
  OperatorExpression: operatorExpression,
  Operation_binary: binaryOperation,
  Operation_cast: (at: Site, type: Type): Operation => suffix(at, (operand) => ({ kind: "cast", operand, type })),
  Assignment: assignment,
  RangeEnd: rangeEnd,
  PrefixRange: (_: Site, range: ReturnType<typeof rangeEnd>): Expression => range(null),
  RangeOperand: applyOperations,
  Conditions: conditions,
  ChainedLet: binaryOperation,
  LetCondition: (at: Site, pattern: Pattern, first: Expression, operations: Operation[]): Expression =>
    expression(at.span, { kind: "let", pattern, scrutinee: applyOperations(at, first, operations) }),
  NegationOrDereference: (at: Site, { text }: Punctuation, operand: Expression): Expression =>
    expression(at.span, { kind: "unary", operator: text as UnaryOperator, operand }),
  BorrowExpression_raw: (at: Site, _ampersand: Token, { name }: Identifier, operand: Expression): Expression =>
    expression(at.span, { kind: "borrow", raw: true, mutable: name === "mut", operand }),
  BorrowExpression_reference: (at: Site, _ampersand: Token, mutable: Flag, operand: Expression): Expression =>
    expression(at.span, { kind: "borrow", raw: false, mutable: mutable !== null, operand }),
  PostfixExpression: applyOperations,
  Postfix_call: (at: Site, args: Expression[]): Suffix => suffix(at, (callee) => ({ kind: "call", callee, args })),
  Postfix_index: (at: Site, index: Expression): Suffix => {
    const bracketsSpan = at.span;
    return suffix(at, (operand) => ({ kind: "index", operand, index, bracketsSpan }));
  },
  Postfix_try: (at: Site): Suffix => suffix(at, (operand) => ({ kind: "try", operand })),
  Member_method: (at: Site, method: PathSegment, args: Expression[]): Suffix =>
    suffix(at, (receiver) => ({ kind: "methodCall", receiver, method, args })),
  Member_field: (_: Site, { name, args }: PathSegment): Suffix =>
    args ? refuse(args.span, "field expressions cannot have generic arguments") : field(name),
  Member_tupleIndex: (at: Site): Suffix => field(tupleIndex(at.first as Literal)),
  Member_tupleIndexPair: tupleIndexPair,
  Member_tupleIndexAndDot:
    (_: Site, literal: Literal, member: Suffix): Suffix =>
    (operand) =>
      member(field(tupleIndex({ ...literal, text: literal.text.slice(0, -1) }))(operand)),
  Member_await: (at: Site): Suffix => {
    const keywordSpan = at.span;
    return suffix(at, (operand) => ({ kind: "await", operand, keywordSpan }));
  },
  Member_unstable: unstableSyntax("this postfix keyword"),
};
