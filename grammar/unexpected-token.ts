/** The error for a token that no rule of the grammar admits. */
import { type Match, terminals } from "./compiled-parser.js";
import { RustSyntaxError } from "./errors.js";
import { isReserved } from "./keywords.js";
import type { Site } from "./site.js";
import type { Span } from "./source.js";
import { closingDelimiter, type TokenTree } from "./tokens.js";

function describeFound(token: TokenTree | undefined, closing: boolean): string {
  switch (token?.kind) {
    case undefined:
      return "the end of the input";
    case "group":
      return `\`${closing ? closingDelimiter[token.delimiter] : token.delimiter}\``;
    case "identifier":
      return `${isReserved(token) && token.name !== "_" ? "keyword " : ""}\`${token.name}\``;
    case "lifetime":
      return `\`${token.name}\``;
    case "docComment":
      return "doc comment";
    case "fragment":
      return `\`${token.fragment.kind}\` metavariable`;
    default:
      return `\`${token?.text}\``;
  }
}

function describeExpected(labels: readonly string[]): string {
  if (labels.length <= 1) return labels[0] ?? "something else";
  return `one of ${labels.slice(0, -1).join(", ")}${labels.length > 2 ? "," : ""} or ${labels.at(-1)}`;
}

const beginsStatement = /^(?:[A-Za-z_]\w*|[-!*&|<#([{}]|&&|\|\||<<|::|\.\.=?)$/;
const continuesStatement: ReadonlySet<string> = new Set(["as", "else", "in", "where", "mut", "END", "OTHER"]);

/** Where a semicolon would do and the next line starts afresh, rustc points at the end of the line before. */
function missingSemicolon(site: Site, place: number, text: string): Span | null {
  const terminal = terminals[site.input.codes[place]];
  if (place === 0 || !beginsStatement.test(terminal) || continuesStatement.has(terminal)) return null;
  const { file, end } = site.spanAt(place - 1);
  return text.slice(end, site.spanAt(place).start).includes("\n") ? { file, start: end, end } : null;
}

/** `text` is the source of the tokens, if they come straight from a file. */
export function unexpectedToken(site: Site, match: Match, text: string | null): RustSyntaxError {
  const place = match.farthest;
  const { tokens, afterTree } = site.input;
  const [found, previous] = [tokens.at(place), place > 0 ? tokens[place - 1] : undefined];
  const all = [...new Set(match.expected())].sort();
  const labels = all.length > 1 ? all.filter((label) => label !== "an attribute") : all;
  if (previous?.kind === "docComment" && labels.includes("identifier")) {
    return new RustSyntaxError("found a documentation comment that doesn't document anything", previous.span, "E0585");
  }
  const message = `expected ${describeExpected(labels)}, found ${describeFound(found, afterTree[place] === 0)}`;
  const mayEndHere = !labels.includes("`{`") || labels.includes("an operator");
  const beforeBreak =
    text !== null && labels.includes("`;`") && mayEndHere ? missingSemicolon(site, place, text) : null;
  return new RustSyntaxError(message, beforeBreak ?? site.spanAt(place));
}
