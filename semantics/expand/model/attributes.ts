/** Reading attributes in the conventional "meta item" syntax that all built-in ones use. */
import { isReserved, pathKeywords } from "../../../grammar/keywords.js";
import { literalValue } from "../../../grammar/literals.js";
import type { Span } from "../../../grammar/source.js";
import type { Attribute, Expression, Meta, Path } from "../../../grammar/syntax.js";
import { isPunctuation, isWord, type Literal, type TokenTree } from "../../../grammar/tokens.js";

/** An element of a list such as `(a, b = "c", d(e), 1)`. The name of a longer path is joined by `::`. */
export type MetaItem = { readonly span: Span } & (
  | { readonly kind: "word"; readonly name: string }
  | { readonly kind: "value"; readonly name: string; readonly value: Literal }
  | { readonly kind: "list"; readonly name: string; readonly items: readonly MetaItem[] }
  | { readonly kind: "literal"; readonly name: null; readonly value: Literal }
  | { readonly kind: "malformed"; readonly name: null }
);

export function pathText(path: Path): string {
  return (path.global ? "::" : "") + path.segments.map((segment) => segment.name.name).join("::");
}

/** The name of a path that is one plain identifier. */
export function loneName(path: Path): string | null {
  return path.segments.length === 1 && !path.global && !path.qualifier ? path.segments[0].name.name : null;
}

export function attributeName(attribute: Attribute): string | null {
  return loneName(attribute.meta.path);
}

export function findAttribute(attributes: readonly Attribute[], name: string): Attribute | undefined {
  return attributes.find((attribute) => attributeName(attribute) === name);
}

export function textOfLiteral(literal: Literal): string | null {
  if (literal.type !== "string") return null;
  const decoded = literalValue(literal);
  return decoded.kind === "string" ? decoded.value : null;
}

export function textOfExpression(expression: Expression): string | null {
  return expression.kind === "literal" ? textOfLiteral(expression.literal) : null;
}

/** The string of `#[name = "text"]`. */
export function attributeText({ meta }: Attribute): string | null {
  return meta.input.kind === "value" ? textOfExpression(meta.input.value) : null;
}

/** The elements of `#[name(…)]`, or null for any other form. */
export function attributeList({ meta }: Attribute): MetaItem[] | null {
  return meta.input.kind === "delimited" && meta.input.group.delimiter === "("
    ? metaItems(meta.input.group.trees)
    : null;
}

/** A trailing comma ends the last piece; any other extra comma leaves an empty one. */
function splitAtCommas(trees: readonly TokenTree[]): TokenTree[][] {
  const pieces: TokenTree[][] = [[]];
  for (const tree of trees) {
    if (isPunctuation(tree, ",")) pieces.push([]);
    else pieces[pieces.length - 1].push(tree);
  }
  if (pieces[pieces.length - 1].length === 0) pieces.pop();
  return pieces;
}

export function metaItems(trees: readonly TokenTree[]): MetaItem[] {
  return splitAtCommas(trees).map((piece) => metaItem(piece, trees[0].span));
}

function literalOfTree(tree: TokenTree): Literal | null {
  if (tree.kind === "literal") return tree;
  if (tree.kind === "identifier" && (isWord(tree, "true") || isWord(tree, "false"))) {
    const { span, mark, edition } = tree;
    return { kind: "literal", type: "bool", text: tree.name, suffix: null, span, mark, edition };
  }
  if (tree.kind !== "fragment" || (tree.fragment.kind !== "expr" && tree.fragment.kind !== "literal")) return null;
  return tree.fragment.node.kind === "literal" ? tree.fragment.node.literal : null;
}

function itemOfMeta({ path, input, span }: Meta): MetaItem {
  const name = pathText(path);
  if (input.kind === "none") return { kind: "word", name, span };
  if (input.kind === "delimited") return { kind: "list", name, items: metaItems(input.group.trees), span };
  if (input.value.kind === "literal") return { kind: "value", name, value: input.value.literal, span };
  return { kind: "malformed", name: null, span };
}

/** The path at the start of `trees`, and the position after it. */
function leadingPath(trees: readonly TokenTree[]): { name: string; next: number } | null {
  const first = trees[0];
  if (first.kind === "fragment") {
    const { kind, node } = first.fragment;
    if (kind === "path") return { name: pathText(node), next: 1 };
    return kind === "ty" && node.kind === "path" ? { name: pathText(node.path), next: 1 } : null;
  }
  let name = "";
  for (let at = 0; ; at += 2) {
    const segment: TokenTree | undefined = trees[at];
    if (segment?.kind !== "identifier" || (isReserved(segment) && !pathKeywords.has(segment.name))) return null;
    name += segment.name;
    if (!isPunctuation(trees[at + 1], "::")) return { name, next: at + 1 };
    name += "::";
  }
}

export function metaItem(trees: readonly TokenTree[], spanIfEmpty: Span): MetaItem {
  if (trees.length === 0) return { kind: "malformed", name: null, span: spanIfEmpty };
  const [first] = trees;
  const span = first.span;
  if (trees.length === 1) {
    if (first.kind === "fragment" && first.fragment.kind === "meta") return itemOfMeta(first.fragment.node);
    const value = literalOfTree(first);
    if (value) return { kind: "literal", name: null, value, span };
  }
  const path = leadingPath(trees);
  if (path) {
    const { name } = path;
    const rest = trees.slice(path.next);
    if (rest.length === 0) return { kind: "word", name, span };
    if (rest.length === 1 && rest[0].kind === "group" && rest[0].delimiter === "(") {
      return { kind: "list", name, items: metaItems(rest[0].trees), span };
    }
    const value = rest.length === 2 && isPunctuation(rest[0], "=") ? literalOfTree(rest[1]) : null;
    if (value) return { kind: "value", name, value, span };
  }
  return { kind: "malformed", name: null, span };
}
