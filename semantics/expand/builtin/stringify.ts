/** `stringify!`. The Reference leaves its spacing open, and programs print it, so this follows rustc. */
import { printTokens } from "../../../grammar/print.js";
import { wantsSpace } from "../../../grammar/print-tokens.js";
import type { SourceFile } from "../../../grammar/source.js";
import { closingDelimiter, type Group, rootMark, type TokenTree } from "../../../grammar/tokens.js";
import { breakLines, type Piece } from "./line-breaks.js";

const indentUnit = 4;
const space = { kind: "gap", blanks: 1, offset: 0 } as const;
const lineEnd = { kind: "gap", blanks: 0xffff, offset: 0 } as const;
const open: Piece = { kind: "open", consistent: false, indent: 0 };
const close: Piece = { kind: "close" };
const word = (text: string): Piece => ({ kind: "text", text });

const blankOrComment = /\p{Pattern_White_Space}|\/[/*]/uy;

function isBlankAt({ text }: SourceFile, offset: number): boolean {
  blankOrComment.lastIndex = offset;
  return blankOrComment.test(text);
}

/** Whether the next token touched this one where it was written. Of a macro's body, only groups remember that. */
function wasTouched(tree: TokenTree, files: readonly SourceFile[]): boolean {
  const file = files[tree.span.file];
  if (tree.kind === "fragment" || "captured" in tree || !file) return false;
  if (tree.kind !== "group" && tree.mark !== rootMark) return false;
  // These tokens spell out a doc comment.
  if (isBlankAt(file, tree.span.start)) return tree.kind === "punctuation" && tree.text !== "=";
  return !isBlankAt(file, tree.span.end);
}

function groupPieces({ delimiter, trees, span }: Group, files: readonly SourceFile[]): Piece[] {
  const inside = [open, ...piecesOf(trees, files), close];
  if (delimiter !== "{") return [word(delimiter), ...inside, word(closingDelimiter[delimiter])];
  const isPadded = trees.length > 0 && (!files[span.file] || isBlankAt(files[span.file], span.start + 1));
  const endsLine = inside.at(-2) === lineEnd;
  const beforeBrace: Piece = { ...(endsLine ? lineEnd : space), offset: -indentUnit };
  const padded = isPadded
    ? [space, ...inside.filter((_, at) => !endsLine || at !== inside.length - 2), beforeBrace]
    : inside;
  return [{ kind: "open", consistent: true, indent: indentUnit }, word("{"), ...padded, word("}"), close];
}

function treePieces(tree: TokenTree, files: readonly SourceFile[]): Piece[] {
  if (tree.kind === "group") return groupPieces(tree, files);
  if (tree.kind === "fragment" && tree.trees) return [word(""), open, ...piecesOf(tree.trees, files), close, word("")];
  if (tree.kind === "literal") return [word(tree.text + (tree.suffix ?? ""))];
  if (tree.kind !== "docComment") return [word(printTokens([tree]))];
  const style = tree.inner ? "!" : "";
  const isLine = files[tree.span.file]?.text[tree.span.start + 1] === "/";
  return isLine ? [word(`//${style || "/"}${tree.text}`), lineEnd] : [word(`/*${style || "*"}${tree.text}*/`)];
}

function piecesOf(trees: readonly TokenTree[], files: readonly SourceFile[]): Piece[] {
  return trees.flatMap((tree, at) => {
    const pieces = treePieces(tree, files);
    const next = trees[at + 1];
    const isSpaced = next && pieces.at(-1) !== lineEnd && !wasTouched(tree, files) && wantsSpace(tree, next);
    return isSpaced ? [...pieces, space] : pieces;
  });
}

export function stringify(trees: readonly TokenTree[], files: readonly SourceFile[]): string {
  return breakLines(piecesOf(trees, files));
}
