/** What each rule of lexical.ohm that matches a whole lexeme means to the lexer. */
import type { LiteralType } from "./tokens.js";

export const lexicalStarts = ["token2015", "token2021", "token2024", "suffix", "shebang"] as const;

export const literalLexemes = {
  decLiteral: "integer",
  binLiteral: "integer",
  octLiteral: "integer",
  hexLiteral: "integer",
  floatLiteral: "float",
  charLiteral: "char",
  byteLiteral: "byte",
  stringLiteral: "string",
  byteStringLiteral: "byteString",
  cStringLiteral: "cString",
} as const satisfies Record<string, LiteralType>;

export const rawStringLexemes = {
  rawStringStart: "string",
  rawByteStringStart: "byteString",
  rawCStringStart: "cString",
} as const satisfies Record<string, LiteralType>;

export interface LexicalFault {
  readonly message: string;
  readonly code?: string;
  /** The fault lies just after the match, not at its start. */
  readonly atEnd?: boolean;
}

export const invalidLexemes = {
  invalidBlockComment: { message: "unterminated block comment", code: "E0758" },
  invalidPrefix: { message: "unknown prefix: prefixed identifiers and literals are reserved since Rust 2021" },
  invalidGuardedString: { message: "`#` before `#` or a string is reserved since Rust 2024" },
  invalidExponent: { message: "expected at least one digit in exponent" },
  invalidRadixFloat: { message: "a float literal must be decimal" },
  invalidRadixNumber_digit: { message: "invalid digit for the base of this literal" },
  invalidRadixNumber_empty: { message: "no valid digits found for number", code: "E0768" },
  invalidRawString: { message: "only `#` is allowed in the delimiter of a raw string" },
  invalidString_content: { message: "invalid escape or bare CR in string literal", atEnd: true },
  invalidString_unterminated: { message: "unterminated double quote string", code: "E0765" },
  invalidByteString_content: { message: "invalid escape or character in byte string literal", atEnd: true },
  invalidByteString_unterminated: { message: "unterminated double quote byte string", code: "E0766" },
  invalidCString_content: { message: "invalid escape or bare CR in C string literal", atEnd: true },
  invalidCString_unterminated: { message: "unterminated C string" },
  invalidChar_content: { message: "a character literal must hold exactly one character or valid escape" },
  invalidChar_lifetime: { message: "lifetimes cannot start with a number" },
  invalidChar_unterminated: { message: "unterminated character literal", code: "E0762" },
  invalidByte_content: { message: "a byte literal must hold exactly one ASCII character or valid escape" },
  invalidByte_unterminated: { message: "unterminated byte constant", code: "E0763" },
  invalidCharacter: { message: "unknown start of token" },
} as const satisfies Record<string, LexicalFault>;

const keysOf = <Table extends object>(table: Table): (keyof Table)[] => Object.keys(table) as (keyof Table)[];

export const lexemeRules = [
  "whitespace",
  "lineComment",
  "blockComment",
  "lineDoc",
  "blockDoc",
  "openingDelimiter",
  "closingDelimiter",
  "punctuation",
  "identifierOrKeyword",
  "rawIdentifier",
  "lifetime",
  "rawLifetime",
  ...keysOf(literalLexemes),
  ...keysOf(rawStringLexemes),
  ...keysOf(invalidLexemes),
] as const;

export type Lexeme = (typeof lexemeRules)[number];
