/** Which terminal of syntax.ohm a token is. */
import { isKeyword } from "./keywords.js";
import { endsStatement } from "./precedence.js";
import type { Expression, Fragment } from "./syntax.js";
import type { Identifier, Literal, Token } from "./tokens.js";

const splitOperators: ReadonlyMap<string, readonly string[]> = new Map(
  [">>=", ">>", ">=", "<<", "<-", "&&", "||"].map((text) => [text, [...text].map((_, at) => text.slice(at))]),
);

export const isSplit = (terminal: string): boolean => splitOperators.has(terminal);

/** The places that a terminal takes in the parser's input, each named after what is left of it there. */
export function piecesOf(terminal: string): readonly string[] {
  return splitOperators.get(terminal) ?? [terminal];
}

const weakKeywords: ReadonlySet<string> = new Set([
  "auto",
  "builtin",
  "yeet",
  "default",
  "macro_rules",
  "raw",
  "safe",
  "union",
]);
const unusedKeywords: ReadonlySet<string> = new Set(["abstract", "final", "override", "priv", "unsized", "virtual"]);

function wordTerminal({ name, raw, edition }: Identifier): string {
  if (raw) return "IDENT";
  if (isKeyword(name, edition)) return unusedKeywords.has(name) ? "RESERVED" : name;
  if (name === "async" || name === "dyn") return `${name}2015`;
  return weakKeywords.has(name) ? name : "IDENT";
}

function literalTerminal({ type, text }: Literal): string {
  if (type === "float") return text.endsWith(".") ? "FLOAT_DOT" : "FLOAT";
  return type === "integer" ? "INTEGER" : "LITERAL";
}

const isSignedLiteral = (node: Expression): boolean =>
  node.kind === "literal" || (node.kind === "unary" && node.operator === "-" && node.operand.kind === "literal");

function fragmentTerminal({ kind, node }: Fragment): string {
  if (kind === "expr") return isSignedLiteral(node) ? "$literal" : endsStatement(node) ? "$blockExpr" : "$expr";
  return kind === "ty" && node.kind === "path" && !node.path.qualifier ? "$tyPath" : `$${kind}`;
}

export function terminalOf(token: Token): string {
  switch (token.kind) {
    case "identifier":
      return wordTerminal(token);
    case "punctuation":
      return token.text;
    case "literal":
      return literalTerminal(token);
    case "lifetime":
      return "LIFETIME";
    case "docComment":
      return token.inner ? "INNER_DOC" : "OUTER_DOC";
    case "fragment":
      return fragmentTerminal(token.fragment);
  }
}
