/** Tokens and token trees: plain, immutable JSON data. */
import type { Edition, Span } from "./source.js";
import type { Fragment } from "./syntax.js";

/** Names the macro expansion that produced a token. The grammar only carries it; source text has `rootMark`. */
export type Mark = number;
export const rootMark: Mark = 0;

/** Where a token was written. It survives expansion, so each token is read by the rules of its own edition. */
export interface Origin {
  readonly span: Span;
  readonly mark: Mark;
  readonly edition: Edition;
}

/** The name of the identifier that a transcriber makes of `$crate`; its mark tells which crate is meant. */
export const dollarCrate = "$crate";

/** Keywords, `_` and `$crate` are identifier tokens too. The name is in NFC and has no `r#`. */
export interface Identifier extends Origin {
  readonly kind: "identifier";
  readonly name: string;
  readonly raw: boolean;
  /** Matched by an `ident` or `lifetime` fragment, which only `stringify!` can tell. */
  readonly captured?: true;
}

/** A lifetime or a label. The name has its quote: `'a`, `'static`, `'_`. */
export interface Lifetime extends Origin {
  readonly kind: "lifetime";
  readonly name: string;
  readonly raw: boolean;
  readonly captured?: true;
}

export type LiteralType = "integer" | "float" | "char" | "byte" | "string" | "byteString" | "cString" | "bool";

/** `true` and `false` are identifier tokens; the type "bool" occurs in syntax trees only. */
export interface Literal extends Origin {
  readonly kind: "literal";
  readonly type: LiteralType;
  /** As written, with prefix and quotes but without the suffix. `literalValue` decodes it. */
  readonly text: string;
  /** Any identifier: a suffix is checked only after `cfg` stripping. */
  readonly suffix: string | null;
}

/** The longest operator at its place, such as `>>=` or `::`. The parser splits one where it has to. */
export interface Punctuation extends Origin {
  readonly kind: "punctuation";
  readonly text: string;
}

/** The parser reads it as a `doc` attribute. `desugarDocComments` spells that out for a macro's matcher. */
export interface DocComment extends Origin {
  readonly kind: "docComment";
  readonly inner: boolean;
  readonly text: string;
}

/** A parsed macro argument, forwarded as one opaque token. The parser puts its node into the tree as it is. */
export interface FragmentToken extends Origin {
  readonly kind: "fragment";
  readonly fragment: Fragment;
  /** The tokens that were parsed, so that `stringify!` can keep their spacing. */
  readonly trees?: readonly TokenTree[];
}

export type Token = Identifier | Lifetime | Literal | Punctuation | DocComment | FragmentToken;

export type Delimiter = "(" | "[" | "{";
export const closingDelimiter = { "(": ")", "[": "]", "{": "}" } as const;

/** Its span includes both delimiters. */
export interface Group extends Origin {
  readonly kind: "group";
  readonly delimiter: Delimiter;
  readonly trees: readonly TokenTree[];
}

export type TokenTree = Token | Group;

export function isPunctuation(tree: TokenTree | undefined, text: string): boolean {
  return tree?.kind === "punctuation" && tree.text === text;
}

/** Whether the tree is this keyword or identifier, written without `r#`. */
export function isWord(tree: TokenTree | undefined, name: string): boolean {
  return tree?.kind === "identifier" && !tree.raw && tree.name === name;
}
