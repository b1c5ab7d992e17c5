/** Builders for the grammar's notation, and what the other builders have in common. */
import { isKeyword } from "./keywords.js";
import { refuse, type Site } from "./site.js";
import type { Span } from "./source.js";
import type { Attribute, Attributed, Block, Expression, ExpressionForm, Path, Pattern } from "./syntax.js";
import {
  type FragmentToken,
  type Identifier,
  isPunctuation,
  type Lifetime,
  type Literal,
  type Token,
} from "./tokens.js";

/** The value of `"mut"?` and its like. */
export type Flag = Token | null;

/** A block, with the inner attributes that belong to whatever holds it. */
export interface Body {
  readonly attributes: readonly Attribute[];
  readonly block: Block;
}

export const none: readonly never[] = [];

export function expression(span: Span, form: ExpressionForm, attributes: readonly Attribute[] = none): Expression {
  const node = form as ExpressionForm & { attributes: readonly Attribute[]; span: Span };
  node.attributes = attributes;
  node.span = span;
  return node;
}

export function withAttributes<Node extends Attributed>(outer: readonly Attribute[], node: Node): Node {
  return outer.length === 0 ? node : { ...node, attributes: [...outer, ...node.attributes] };
}

export function pathOf(name: Identifier): Path {
  return { qualifier: null, global: false, segments: [{ name, args: null, span: name.span }], span: name.span };
}

export function unqualified(path: Path): Path {
  return path.qualifier ? refuse(path.span, "a qualified path in this context is unstable", "E0658") : path;
}

export const forwarded = (at: Site): unknown => (at.first as FragmentToken).fragment.node;
export const firstPart = <Part>(_: Site, part: Part): Part => part;
export const nothing = (): null => null;

/** Whether the list between the delimiters that were just matched is one element without a comma. */
export function isParenthesized(at: Site, elements: readonly unknown[]): boolean {
  return elements.length === 1 && !isPunctuation(at.fromEnd(1), ",");
}

export function tupleIndex({ text, suffix, span, mark, edition }: Literal): Identifier {
  if (suffix !== null) refuse(span, "suffixes on a tuple index are invalid");
  return { kind: "identifier", name: text, raw: false, span, mark, edition };
}

function list<Element>(_: Site, parts: [Element, Element[], Flag] | null): readonly Element[] {
  return parts ? [parts[0], ...parts[1]] : none;
}

const isKeywordLifetime = ({ name, raw, edition }: Lifetime): boolean => !raw && isKeyword(name.slice(1), edition);

export const sharedBuilders = {
  CommaList: list,
  PlusList: list,
  Committed_absent: nothing,
  WithAttributes: (_: Site, outer: Attribute[], node: Attributed): Attributed => withAttributes(outer, node),
  FieldName: (_: Site, name: Identifier | Literal): Identifier => (name.kind === "literal" ? tupleIndex(name) : name),
  Lifetime: (_: Site, lifetime: Lifetime): Lifetime =>
    isKeywordLifetime(lifetime) && lifetime.name !== "'static" && lifetime.name !== "'_"
      ? refuse(lifetime.span, "lifetimes cannot use keyword names")
      : lifetime,
  Label: (_: Site, label: Lifetime): Lifetime =>
    isKeywordLifetime(label) ? refuse(label.span, "labels cannot use keyword names") : label,
};

/** A `pat` fragment gives no parentheses to the alternatives in a `let` or a function's parameter. */
export function withoutTopAlternatives(pattern: Pattern): Pattern {
  return pattern.kind === "or" ? refuse(pattern.span, "top-level or-patterns need parentheses here") : pattern;
}
