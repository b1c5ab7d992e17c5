/** Syntax made by built-in macros. An origin's mark belongs to a library macro, so `$crate` is the library. */
import { lex } from "../../../grammar/lex.js";
import { stringLiteral } from "../../../grammar/literals.js";
import type { Expression, Fragment, Path, Type } from "../../../grammar/syntax.js";
import {
  dollarCrate,
  type Identifier,
  type LiteralType,
  type Origin,
  type TokenTree,
} from "../../../grammar/tokens.js";
import { hiddenName } from "./hidden-names.js";

export function identifier(name: string, { span, mark, edition }: Origin): Identifier {
  return { kind: "identifier", name, raw: false, span, mark, edition };
}

export function pathOf(names: readonly Identifier[]): Path {
  const segments = names.map((name) => ({ name, args: null, span: name.span }));
  return { qualifier: null, global: false, segments, span: names[0].span };
}

/** `path` is relative to the library's root, as in `fmt::Arguments`. */
export function libraryPath(path: string, origin: Origin): Path {
  return pathOf([dollarCrate, ...path.split("::")].map((name) => identifier(name, origin)));
}

export function pathType(path: Path): Type {
  return { kind: "path", path, span: path.span };
}

export function pathExpression(path: Path): Expression {
  return { kind: "path", path, attributes: [], span: path.span };
}

export function literal(type: LiteralType, text: string, origin: Origin, suffix: string | null = null): Expression {
  const { span, mark, edition } = origin;
  return {
    kind: "literal",
    literal: { kind: "literal", type, text, suffix, span, mark, edition },
    attributes: [],
    span,
  };
}

export function stringExpression(text: string, origin: Origin): Expression {
  return { kind: "literal", literal: stringLiteral(text, origin), attributes: [], span: origin.span };
}

export function borrow(operand: Expression, { span }: Origin): Expression {
  return { kind: "borrow", raw: false, mutable: false, operand, attributes: [], span };
}

export function callLibrary(path: string, args: readonly Expression[], origin: Origin): Expression {
  return { kind: "call", callee: pathExpression(libraryPath(path, origin)), args, attributes: [], span: origin.span };
}

export function libraryStruct(path: string, values: Readonly<Record<string, Expression>>, origin: Origin): Expression {
  const { span } = origin;
  const fields = Object.entries(values).map(([name, value]) => {
    return { name: identifier(name, origin), value, shorthand: false, attributes: [], span };
  });
  return { kind: "struct", path: libraryPath(path, origin), fields, rest: null, base: null, attributes: [], span };
}

export function fragmentToken(fragment: Fragment, { mark, edition }: Origin): TokenTree {
  return { kind: "fragment", fragment, span: fragment.node.span, mark, edition };
}

export type Tokens = readonly TokenTree[];
export type Quote = (template: TemplateStringsArray, ...holes: readonly (TokenTree | Tokens)[]) => TokenTree[];

const holePrefix = "__hole";
const lexedTemplates = new WeakMap<TemplateStringsArray, Tokens>();

/** A tag for templates of Rust tokens with balanced delimiters, in which `crate` stands for the library and `__name` is hidden. */
export function quoter({ span, mark }: Origin): Quote {
  return (template, ...holes) => {
    const lexed =
      lexedTemplates.get(template) ??
      lex(
        template.reduce((text, piece, at) => `${text} ${holePrefix}${at - 1} ${piece}`),
        0,
        2024,
      );
    lexedTemplates.set(template, lexed);
    const fill = (trees: Tokens): TokenTree[] => {
      const filled: TokenTree[] = [];
      for (const tree of trees) {
        if (tree.kind === "group") filled.push({ ...tree, span, mark, trees: fill(tree.trees) });
        else if (tree.kind !== "identifier") filled.push({ ...tree, span, mark });
        else if (!tree.name.startsWith(holePrefix)) {
          filled.push({ ...tree, span, mark, name: tree.name === "crate" ? dollarCrate : hiddenName(tree.name) });
        } else {
          const hole = holes[Number(tree.name.slice(holePrefix.length))];
          for (const token of "kind" in hole ? [hole] : hole) filled.push(token);
        }
      }
      return filled;
    };
    return fill(lexed);
  };
}
