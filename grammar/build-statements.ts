/** Builders for blocks and statements. */
import {
  type Body,
  type Flag,
  firstPart,
  forwarded,
  none,
  withAttributes,
  withoutTopAlternatives,
} from "./build-shared.js";
import { refuse, type Site, unstableSyntax } from "./site.js";
import type {
  Attribute,
  Block,
  Expression,
  ExpressionOf,
  Item,
  MacroCall,
  Pattern,
  Statement,
  StatementOf,
  Type,
} from "./syntax.js";
import type { FragmentToken } from "./tokens.js";

function letBinding(
  at: Site,
  pattern: Pattern,
  type: Type | null,
  value: [Expression, Block | null] | null,
): StatementOf<"let"> {
  const [initializer, otherwise] = value ?? [null, null];
  if (otherwise && initializer?.kind === "binary" && (initializer.operator === "&&" || initializer.operator === "||")) {
    refuse(initializer.span, `a \`${initializer.operator}\` expression cannot be directly assigned in \`let...else\``);
  }
  return {
    kind: "let",
    pattern: withoutTopAlternatives(pattern),
    type,
    initializer,
    otherwise,
    attributes: none,
    span: at.span,
  };
}

function letElse(at: Site, block: Block): Block {
  let { previous } = at;
  while (previous?.kind === "fragment") previous = previous.trees?.at(-1);
  if (previous?.kind !== "group" || previous.delimiter !== "{") return block;
  const brace = { ...previous.span, start: previous.span.end - 1 };
  return refuse(brace, "right curly brace `}` before `else` in a `let...else` statement not allowed");
}

function forwardedStatement(_: Site, outer: Attribute[], token: FragmentToken): Statement {
  const statement = token.fragment.node as Statement;
  switch (statement.kind) {
    case "empty":
      return statement;
    case "item":
      return { ...statement, item: withAttributes(outer, statement.item) };
    case "expression":
      return { ...statement, expression: withAttributes(outer, statement.expression) };
    default:
      return withAttributes(outer, statement);
  }
}

function macroStatement(_: Site, attributes: Attribute[], call: MacroCall, semicolon: Flag = null): Statement {
  return { kind: "macro", call, semicolon: semicolon !== null, attributes, span: call.span };
}

function expressionStatement(_: Site, expression: Expression, semicolon: Flag = null): Statement {
  return { kind: "expression", expression, semicolon: semicolon !== null, span: expression.span };
}

const attributedLet = (_: Site, outer: Attribute[], binding: StatementOf<"let">): Statement =>
  withAttributes(outer, binding);

export const statementBuilders = {
  BlockExpression_written: (at: Site, attributes: Attribute[], statements: Statement[]): Body => ({
    attributes,
    block: { statements, edition: at.first.edition, span: at.span },
  }),
  BlockExpression_forwarded: (at: Site): Body => forwarded(at) as ExpressionOf<"block">,
  BlockWithoutInnerAttributes: (_: Site, { attributes: [first], block }: Body): Block =>
    first
      ? refuse(first.span, "an inner attribute is not permitted in this context", first.docComment ? "E0753" : null)
      : block,
  Statements: firstPart,
  ForwardedStatement: forwardedStatement,
  EmptyStatement: (at: Site): Statement => ({ kind: "empty", span: at.span }),
  ItemStatement: (_: Site, outer: Attribute[], item: Item): Statement => ({
    kind: "item",
    item: withAttributes(outer, item),
    span: item.span,
  }),
  LetStatement: attributedLet,
  LetBinding_plain: letBinding,
  LetBinding_unstableSuper: unstableSyntax("`super let`"),
  LetElse: letElse,
  MacroStatement: macroStatement,
  ExpressionStatement_withBlock: expressionStatement,
  ExpressionStatement_withoutBlock: expressionStatement,
  StatementEnd_tail: (): Flag => null,
  StatementFragment_forwarded: forwarded,
  StatementFragment_let: attributedLet,
  StatementFragment_macro: macroStatement,
  StatementFragment_expression: expressionStatement,
};
