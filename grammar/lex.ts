/** Source text to token trees. lexical.ohm says what a token is; this file makes the tokens and pairs the delimiters. */
import { defaultNestingLimit, NestingLimitError, RustSyntaxError, withinHostStack } from "./errors.js";
import { pathKeywords } from "./keywords.js";
import { invalidLexemes, type Lexeme, type LexicalFault, literalLexemes, rawStringLexemes } from "./lexemes.js";
import { literalFault } from "./literals.js";
import type { Edition, Span } from "./source.js";
import { lexeme, load, matchers } from "./token-matcher.js";
import {
  closingDelimiter,
  type Delimiter,
  type Literal,
  type LiteralType,
  rootMark,
  type Token,
  type TokenTree,
} from "./tokens.js";

const mark = rootMark;
const maximumRawStringHashes = 255;
const literalTypes: Partial<Record<Lexeme, LiteralType>> = literalLexemes;
const rawStringTypes: Partial<Record<Lexeme, LiteralType>> = rawStringLexemes;
const faults: Partial<Record<Lexeme, LexicalFault>> = invalidLexemes;

function normalized(name: string, span: Span): string {
  if (!/[^ -~]/.test(name)) return name;
  // Unicode counts both joiners as XID_Continue, but the Reference keeps them out of names.
  if (/\u200C|\u200D/.test(name)) throw new RustSyntaxError("identifiers cannot contain zero-width joiners", span);
  return name.normalize("NFC");
}

function rawName(name: string, span: Span): string {
  if (name === "_" || pathKeywords.has(name)) throw new RustSyntaxError(`\`${name}\` cannot be raw`, span);
  return normalized(name, span);
}

function docText(body: string, span: Span): string {
  const text = body.replaceAll("\r\n", "\n");
  if (text.includes("\r")) throw new RustSyntaxError("bare CR not allowed in doc comment", span);
  return text;
}

function rawStringEnd(text: string, opening: Span): number {
  const hashes = text.slice(opening.start, opening.end - 1).replace(/^[bc]?r/, "");
  const closing = text.indexOf(`"${hashes}`, opening.end);
  if (closing < 0) throw new RustSyntaxError("unterminated raw string", opening, "E0748");
  if (hashes.length > maximumRawStringHashes) {
    throw new RustSyntaxError(`a raw string may be delimited by up to ${maximumRawStringHashes} \`#\``, opening);
  }
  return closing + 1 + hashes.length;
}

function literalToken(type: LiteralType, text: string, { file, start }: Span, end: number, edition: Edition): Literal {
  const span = { file, start, end: Math.max(end, matchers.suffix(end)) };
  const suffix = span.end > end ? text.slice(end, span.end) : null;
  const written = text.slice(start, end).replaceAll("\r\n", "\n");
  const literal: Literal = { kind: "literal", type, text: written, suffix, span, mark, edition };
  const fault = suffix === "_" ? "underscore literal suffix is not allowed" : literalFault(literal);
  if (fault) throw new RustSyntaxError(fault, span);
  return literal;
}

function tokenOf(matched: Lexeme, text: string, span: Span, edition: Edition): Token {
  const written = text.slice(span.start, span.end);
  switch (matched) {
    case "punctuation":
      return { kind: "punctuation", text: written, span, mark, edition };
    case "identifierOrKeyword":
      return { kind: "identifier", name: normalized(written, span), raw: false, span, mark, edition };
    case "rawIdentifier":
      return { kind: "identifier", name: rawName(written.slice(2), span), raw: true, span, mark, edition };
    case "lifetime":
      return { kind: "lifetime", name: normalized(written, span), raw: false, span, mark, edition };
    case "rawLifetime":
      return { kind: "lifetime", name: `'${rawName(written.slice(3), span)}`, raw: true, span, mark, edition };
    case "lineDoc":
    case "blockDoc": {
      const endsEarly = text[span.end] === "\n" && written.endsWith("\r");
      const body = written.slice(3, matched === "blockDoc" ? -2 : endsEarly ? -1 : undefined);
      return { kind: "docComment", inner: written[2] === "!", text: docText(body, span), span, mark, edition };
    }
  }
  const type = literalTypes[matched];
  if (type) return literalToken(type, text, span, span.end, edition);
  const rawType = rawStringTypes[matched];
  if (rawType) return literalToken(rawType, text, span, rawStringEnd(text, span), edition);
  const fault = faults[matched];
  if (!fault) throw new Error(`the lexeme ${matched} is not a token`);
  throw new RustSyntaxError(fault.message, fault.atEnd ? { ...span, start: span.end } : span, fault.code);
}

interface OpenGroup {
  readonly delimiter: Delimiter;
  readonly start: number;
  readonly siblings: TokenTree[];
}

function readTrees(text: string, file: number, edition: Edition, nestingLimit: number): TokenTree[] {
  load(text, file, nestingLimit);
  const matchToken = edition >= 2024 ? matchers.token2024 : edition >= 2021 ? matchers.token2021 : matchers.token2015;
  const open: OpenGroup[] = [];
  let trees: TokenTree[] = [];
  const afterByteOrderMark = text.startsWith("\uFEFF") ? 1 : 0;
  let end = Math.max(afterByteOrderMark, matchers.shebang(afterByteOrderMark));
  while (end < text.length) {
    const start = end;
    end = matchToken(start);
    if (lexeme === "whitespace" || lexeme === "lineComment" || lexeme === "blockComment") continue;
    if (lexeme === "openingDelimiter") {
      if (open.length >= nestingLimit) throw new NestingLimitError({ file, start, end });
      open.push({ delimiter: text[start] as Delimiter, start, siblings: trees });
      trees = [];
    } else if (lexeme === "closingDelimiter") {
      const group = open.pop();
      if (!group) throw new RustSyntaxError(`unexpected closing delimiter: \`${text[start]}\``, { file, start, end });
      const span = { file, start: group.start, end };
      if (closingDelimiter[group.delimiter] !== text[start]) {
        throw new RustSyntaxError(`mismatched closing delimiter: \`${text[start]}\``, span);
      }
      group.siblings.push({ kind: "group", delimiter: group.delimiter, trees, span, mark, edition });
      trees = group.siblings;
    } else {
      const token = tokenOf(lexeme, text, { file, start, end }, edition);
      trees.push(token);
      end = token.span.end;
    }
  }
  if (open.length > 0) {
    // rustc shows the end of a file on its last line, not on the empty one after a final newline.
    const start = text.endsWith("\n") ? end - 1 : end;
    throw new RustSyntaxError("this file contains an unclosed delimiter", { file, start, end });
  }
  return trees;
}

export function lex(text: string, file: number, edition: Edition, nestingLimit = defaultNestingLimit): TokenTree[] {
  return withinHostStack({ file, start: 0, end: 0 }, () => readTrees(text, file, edition, nestingLimit));
}
