/** How tightly expressions bind. The parser builds trees by this table, and the printer adds parentheses by it. */
import type { BinaryOperator, Expression } from "./syntax.js";

export const precedence = {
  jump: 0,
  assignment: 1,
  range: 2,
  or: 3,
  and: 4,
  comparison: 5,
  bitOr: 6,
  bitXor: 7,
  bitAnd: 8,
  shift: 9,
  sum: 10,
  product: 11,
  cast: 12,
  prefix: 13,
  postfix: 14,
} as const;

/** All associate to the left, except comparisons, which do not associate. */
export const binaryPrecedence: Readonly<Record<BinaryOperator, number>> = {
  "||": precedence.or,
  "&&": precedence.and,
  "==": precedence.comparison,
  "!=": precedence.comparison,
  "<": precedence.comparison,
  "<=": precedence.comparison,
  ">": precedence.comparison,
  ">=": precedence.comparison,
  "|": precedence.bitOr,
  "^": precedence.bitXor,
  "&": precedence.bitAnd,
  "<<": precedence.shift,
  ">>": precedence.shift,
  "+": precedence.sum,
  "-": precedence.sum,
  "*": precedence.product,
  "/": precedence.product,
  "%": precedence.product,
};

const kindsWithBlock: ReadonlySet<Expression["kind"]> = new Set([
  "block",
  "unsafeBlock",
  "constBlock",
  "if",
  "match",
  "loop",
  "while",
  "for",
]);

/** Whether the expression is a whole statement without a semicolon. */
export function endsStatement(expression: Expression): boolean {
  return kindsWithBlock.has(expression.kind) || (expression.kind === "unstable" && expression.feature === "try_blocks");
}
