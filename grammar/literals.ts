/** The values of literal tokens, and tokens made from values. */
import type { DocComment, Literal, Origin, TokenTree } from "./tokens.js";

export type LiteralValue =
  /** In decimal, without underscores. `1f32` is an integer token with a float's suffix. */
  | { readonly kind: "integer" | "float"; readonly value: string }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "char" | "byte"; readonly value: number }
  | { readonly kind: "string"; readonly value: string }
  /** A C string's bytes leave out the final NUL. */
  | { readonly kind: "byteString" | "cString"; readonly value: readonly number[] };

const controlEscapes: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", 0: "\0" };
const escapes = /\\(?:x(..)|u\{(.*?)\}|(\n[ \t\n\r]*)|(.))/gs;

const isRaw = (text: string): boolean => /^[bc]?r/.test(text);

function contentOf(text: string): string {
  const opening = text.search(/["']/);
  return text.slice(opening + 1, text.lastIndexOf(text[opening]));
}

const codePointOf = (digits: string): number => Number.parseInt(digits.replaceAll("_", ""), 16);

/** The content as runs of text, and a number for each `\x` escape. */
function piecesOf(text: string): (string | number)[] {
  const content = contentOf(text);
  if (isRaw(text) || !content.includes("\\")) return [content];
  const pieces: (string | number)[] = [];
  let done = 0;
  for (const found of content.matchAll(escapes)) {
    const [whole, byte, unicode, continuation, single] = found;
    pieces.push(content.slice(done, found.index));
    if (byte) pieces.push(codePointOf(byte));
    else if (unicode) pieces.push(String.fromCodePoint(codePointOf(unicode)));
    else if (!continuation) pieces.push(controlEscapes[single] ?? single);
    done = found.index + whole.length;
  }
  return [...pieces, content.slice(done)];
}

const textOf = (text: string): string =>
  piecesOf(text)
    .map((piece) => (typeof piece === "number" ? String.fromCharCode(piece) : piece))
    .join("");

const bytesOf = (text: string): number[] =>
  piecesOf(text).flatMap((piece) => (typeof piece === "number" ? [piece] : [...new TextEncoder().encode(piece)]));

export function literalValue({ type: kind, text }: Literal): LiteralValue {
  switch (kind) {
    case "integer":
      return { kind, value: BigInt(text.replaceAll("_", "")).toString() };
    case "float":
      return { kind, value: text.replaceAll("_", "") };
    case "bool":
      return { kind, value: text === "true" };
    case "char":
    case "byte":
      return { kind, value: textOf(text).codePointAt(0) ?? 0 };
    case "string":
      return { kind, value: textOf(text) };
    case "byteString":
    case "cString":
      return { kind, value: bytesOf(text) };
  }
}

/** What is wrong with the value of a literal that has the right form, if anything. */
export function literalFault({ type, text }: Literal): string | null {
  if (type === "integer" || type === "float") return null;
  if (isRaw(text)) {
    if (text.includes("\r")) return "bare CR not allowed in raw string";
    if (type === "byteString" && /\P{ASCII}/u.test(text)) return "non-ASCII character in raw byte string literal";
  } else if (text.includes("\\u")) {
    for (const [, , digits] of text.matchAll(escapes)) {
      if (digits === undefined) continue;
      if (digits.replaceAll("_", "").length > 6) return "overlong unicode escape";
      const codePoint = codePointOf(digits);
      if (codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint <= 0xdfff))
        return "invalid unicode character escape";
    }
  }
  return type === "cString" && bytesOf(text).includes(0)
    ? "null characters in C string literals are not supported"
    : null;
}

const escapedInString: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\0": "\\0" };

export function stringLiteral(value: string, { span, mark, edition }: Origin): Literal {
  const content = value.replace(/["\\\n\r\t\0]/g, (character) => escapedInString[character] ?? `\\${character}`);
  return { kind: "literal", type: "string", text: `"${content}"`, suffix: null, span, mark, edition };
}

function docAttributeTokens({ text, inner, span, mark, edition }: DocComment): TokenTree[] {
  const origin = { span, mark, edition };
  const punctuation = (symbol: string): TokenTree => ({ kind: "punctuation", text: symbol, ...origin });
  const hashes = "#".repeat((text.match(/"#*/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0));
  const trees: TokenTree[] = [
    { kind: "identifier", name: "doc", raw: false, ...origin },
    punctuation("="),
    { kind: "literal", type: "string", text: `r${hashes}"${text}"${hashes}`, suffix: null, ...origin },
  ];
  return [punctuation("#"), ...(inner ? [punctuation("!")] : []), { kind: "group", delimiter: "[", trees, ...origin }];
}

const hasDocComment = (tree: TokenTree): boolean =>
  tree.kind === "docComment" || (tree.kind === "group" && tree.trees.some(hasDocComment));

/** Spells each doc comment as `#[doc = r"…"]`, which is how a macro's matcher sees it. */
export function desugarDocComments(trees: readonly TokenTree[]): readonly TokenTree[] {
  if (!trees.some(hasDocComment)) return trees;
  return trees.flatMap((tree) => {
    if (tree.kind === "docComment") return docAttributeTokens(tree);
    return tree.kind === "group" ? { ...tree, trees: desugarDocComments(tree.trees) } : tree;
  });
}
