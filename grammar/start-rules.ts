/** The rules of syntax.ohm from which a parse may start. */
import type { Attribute, Crate, Expression, Fragment, Item, Meta, Path, Pattern, Statement, Type } from "./syntax.js";

export interface StartResults {
  crate: Crate;
  innerAttributes: Attribute[];
  items: Item[];
  implItems: Item[];
  traitItems: Item[];
  externItems: Item[];
  statements: Statement[];
  expression: Expression;
  /** An expression, and perhaps a semicolon that is ignored. */
  macroExpression: Expression;
  /** Separated by commas. */
  expressions: Expression[];
  type: Type;
  pattern: Pattern;
  path: Path;
  meta: Meta;
  /** Separated by commas. */
  metas: Meta[];
}

export type Start = keyof StartResults;

export const startRules: Readonly<Record<Start, string>> = {
  crate: "Crate",
  innerAttributes: "InnerAttributes",
  items: "Items",
  implItems: "ImplItems",
  traitItems: "TraitItems",
  externItems: "ExternItems",
  statements: "Statements",
  expression: "Expression",
  macroExpression: "MacroExpression",
  expressions: "Expressions",
  type: "Type",
  pattern: "Pattern",
  path: "TypePath",
  meta: "Attr",
  metas: "Metas",
};

/** For each specifier: the rule that parses it, and the rule for the tokens with which it may begin. */
export const fragmentRules = {
  block: { kind: "block", rule: "PlainBlock", start: "BlockStart" },
  expr: { kind: "expr", rule: "Expression", start: "Expression2024Start" },
  expr_2021: { kind: "expr", rule: "Expression", start: "Expression2021Start" },
  item: { kind: "item", rule: "Item", start: "AnyTreeStart" },
  literal: { kind: "literal", rule: "SignedLiteral", start: "LiteralStart" },
  meta: { kind: "meta", rule: "Attr", start: "PathStart" },
  pat: { kind: "pat", rule: "Pattern", start: "PatternStart" },
  pat_param: { kind: "pat", rule: "PatternNoTopAlt", start: "PatternNoTopAltStart" },
  path: { kind: "path", rule: "TypePath", start: "PathStart" },
  stmt: { kind: "stmt", rule: "StatementFragment", start: "AnyTreeStart" },
  ty: { kind: "ty", rule: "Type", start: "TypeStart" },
  vis: { kind: "vis", rule: "VisibilityBeforeType", start: "VisibilityStart" },
} as const satisfies Record<string, { kind: Fragment["kind"]; rule: string; start: string }>;

export type FragmentSpecifier = keyof typeof fragmentRules;
