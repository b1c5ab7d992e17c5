/** Where an expression needs parentheses to be read back as the same tree. */
import { binaryPrecedence, endsStatement, precedence } from "./precedence.js";
import { endsInBounds } from "./print-types.js";
import type { Expression } from "./syntax.js";

export interface Surroundings {
  /** The loosest precedence that may stand here. */
  readonly level: number;
  /** The operator that follows, or null if the expression is last. */
  readonly next: string | null;
  /** It is the first thing in a statement or an arm's body. */
  readonly leading: boolean;
  /** It is in a condition, where `{` starts the block. */
  readonly beforeBlock: boolean;
}

export const alone: Surroundings = { level: precedence.jump, next: null, leading: false, beforeBlock: false };

export function precedenceOfForm(expression: Expression): number {
  switch (expression.kind) {
    case "assign":
    case "compoundAssign":
      return precedence.assignment;
    case "range":
      return precedence.range;
    case "binary":
      return binaryPrecedence[expression.operator];
    case "cast":
      return precedence.cast;
    case "unary":
    case "borrow":
      return precedence.prefix;
    default:
      return precedence.postfix;
  }
}

export function needsParentheses(expression: Expression, { level, next, leading, beforeBlock }: Surroundings): boolean {
  const isAttributed = expression.attributes.some((attribute) => !attribute.inner);
  if ((isAttributed ? precedence.prefix : precedenceOfForm(expression)) < level) return true;
  const wouldEndStatement = leading && next !== null && next !== "." && next !== "?";
  switch (expression.kind) {
    case "closure":
      return next !== null;
    case "return":
      return next !== null || beforeBlock;
    case "break":
      return next !== null || (beforeBlock && expression.value !== null);
    case "struct":
      return beforeBlock;
    case "cast":
      return next === "<" || next === "<<" || (next === "+" && endsInBounds(expression.type));
    case "literal":
      return next === "." && expression.literal.suffix === null && expression.literal.text.endsWith(".");
    case "macro":
      return wouldEndStatement && expression.call.input.delimiter === "{";
    default:
      return wouldEndStatement && endsStatement(expression);
  }
}
