/** Syntax trees as readable source. Parentheses in a tree are kept, and more are added where precedence needs them. */
import { expressionText } from "./print-expressions.js";
import { innerAttributeLines, itemText } from "./print-items.js";
import { layOut } from "./print-layout.js";
import { patternText } from "./print-patterns.js";
import { tokensText } from "./print-tokens.js";
import { typeText } from "./print-types.js";
import type { Crate, Expression, Item, Pattern, Type } from "./syntax.js";
import type { TokenTree } from "./tokens.js";

export function printCrate({ attributes, items }: Pick<Crate, "attributes" | "items">): string {
  const sections = [innerAttributeLines(attributes).join("\n"), ...items.map(itemText)].filter((text) => text !== "");
  return layOut(sections.map((text) => `${text}\n`).join("\n"));
}

export const printItem = (item: Item): string => layOut(itemText(item));
export const printExpression = (expression: Expression): string => layOut(expressionText(expression));
export const printPattern = (pattern: Pattern): string => layOut(patternText(pattern));
export const printType = (type: Type): string => layOut(typeText(type));
export const printTokens = (trees: readonly TokenTree[]): string => layOut(tokensText(trees));
