import { lex } from "../../grammar/lex.js";
import { parseTokens, type Start, type StartResults } from "../../grammar/parse.js";
import type { Expression, Statement } from "../../grammar/syntax.js";
import { rewrite } from "../../grammar/walk.js";

export function parsed<From extends Start>(start: From, text: string): StartResults[From] {
  return parseTokens(start, lex(text, 0, 2021), { file: 0, start: 0, end: 0 });
}

/** An expression with `parts` in place of the names `_0`, `_1` and so on. */
export function template(text: string, ...parts: readonly Expression[]): Expression {
  return rewrite(parsed("expression", text), (node) => {
    const expression = node as Expression;
    const hole = expression.kind === "path" && /^_(\d)$/.exec(expression.path.segments[0].name.name);
    return hole ? parts[Number(hole[1])] : node;
  });
}

export function asStatement(expression: Expression): Statement {
  return { kind: "expression", expression, semicolon: true, span: expression.span };
}
