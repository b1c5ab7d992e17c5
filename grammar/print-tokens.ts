/** Token trees as text that reads back as the same tokens. */
import { isReserved } from "./keywords.js";
import { expressionText, statementText } from "./print-expressions.js";
import { itemText, metaText, visibilityText } from "./print-items.js";
import { newline, when } from "./print-layout.js";
import { patternText } from "./print-patterns.js";
import { pathText, typeText } from "./print-types.js";
import type { Fragment, MacroCall } from "./syntax.js";
import {
  closingDelimiter,
  type Group,
  type Identifier,
  isPunctuation,
  type Lifetime,
  type Literal,
  type TokenTree,
} from "./tokens.js";

export function nameText({ kind, name, raw }: Identifier | Lifetime): string {
  if (!raw) return name;
  return kind === "lifetime" ? `'r#${name.slice(1)}` : `r#${name}`;
}

export const literalText = ({ text, suffix }: Literal): string => text + (suffix ?? "");

function fragmentText({ kind, node }: Fragment): string {
  switch (kind) {
    case "item":
      return itemText(node);
    case "meta":
      return metaText(node);
    case "pat":
      return patternText(node);
    case "path":
      return pathText(node, "type");
    case "stmt":
      return statementText(node);
    case "ty":
      return typeText(node);
    case "vis":
      return visibilityText(node).trimEnd();
    default:
      return expressionText(node);
  }
}

export function groupText({ delimiter, trees, span }: Group): string {
  const padding = when(delimiter === "{" && trees.length > 0 && trees[0].span.start !== span.start + 1, " ");
  return delimiter + padding + tokensText(trees) + padding + closingDelimiter[delimiter];
}

function treeText(tree: TokenTree): string {
  switch (tree.kind) {
    case "identifier":
    case "lifetime":
      return nameText(tree);
    case "literal":
      return literalText(tree);
    case "punctuation":
      return tree.text;
    case "docComment":
      if (/\n|^\//.test(tree.text)) return `/*${tree.inner ? "!" : "*"}${tree.text}*/`;
      return `//${tree.inner ? "!" : "/"}${tree.text}${newline}`;
    case "fragment":
      return tree.trees ? tokensText(tree.trees) : fragmentText(tree.fragment);
    case "group":
      return groupText(tree);
  }
}

const calledKeywords: ReadonlySet<string> = new Set(["fn", "Self", "pub"]);

/** Whether a space looks right between two tokens that did not touch. */
export function wantsSpace(left: TokenTree, right: TokenTree): boolean {
  if (left.kind === "punctuation") {
    if (left.text === ".") return right.kind === "punctuation";
    if (left.text === "$") return right.kind !== "identifier" || right.captured === true;
    return !(left.text === "#" && right.kind === "group" && right.delimiter === "[");
  }
  if (left.kind === "identifier" && !left.captured && right.kind === "group" && right.delimiter === "(") {
    return isReserved(left) && !calledKeywords.has(left.name);
  }
  return !(isPunctuation(right, ",") || isPunctuation(right, ";") || isPunctuation(right, "."));
}

function isSpaced(left: TokenTree, right: TokenTree): boolean {
  const touchedInSource = left.span.file === right.span.file && left.span.end === right.span.start;
  if (touchedInSource && left.span.end > left.span.start) return false;
  const wouldJoinNumber = left.kind === "literal" && left.type === "integer" && isPunctuation(right, ".");
  return wouldJoinNumber || wantsSpace(left, right);
}

export function tokensText(trees: readonly TokenTree[]): string {
  let text = "";
  let previous: TokenTree | null = null;
  for (const tree of trees) {
    text += when(previous && previous.kind !== "docComment" && isSpaced(previous, tree), " ") + treeText(tree);
    previous = tree;
  }
  return text;
}

export function macroCallText({ path, input }: MacroCall): string {
  return `${pathText(path, "expression")}!${when(input.delimiter === "{", " ")}${groupText(input)}`;
}
