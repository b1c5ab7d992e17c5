/** `stringify!`. The Reference leaves its spacing open, and programs print it, so this follows rustc. */
import { printTokens } from "../../../grammar/print.js";
import { literalText, wantsSpace } from "../../../grammar/print-tokens.js";
import type { SourceFile } from "../../../grammar/source.js";
import { closingDelimiter, type DocComment, type Group, rootMark, type TokenTree } from "../../../grammar/tokens.js";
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

class Printer {
  readonly pieces: Piece[] = [];

  constructor(private readonly files: readonly SourceFile[]) {}

  trees(trees: readonly TokenTree[]): void {
    for (const [at, tree] of trees.entries()) {
      this.tree(tree);
      const next = trees[at + 1];
      const mayBeSpaced = next && this.pieces.at(-1) !== lineEnd && !wasTouched(tree, this.files);
      if (mayBeSpaced && wantsSpace(tree, next)) this.pieces.push(space);
    }
  }

  private boxed(trees: readonly TokenTree[], before: string, after: string): void {
    this.pieces.push(word(before), open);
    this.trees(trees);
    this.pieces.push(close, word(after));
  }

  private braces({ trees, span }: Group): void {
    const { pieces } = this;
    const file = this.files[span.file];
    const isPadded = trees.length > 0 && (!file || isBlankAt(file, span.start + 1));
    pieces.push({ kind: "open", consistent: true, indent: indentUnit }, word("{"), ...(isPadded ? [space] : []), open);
    this.trees(trees);
    const beforeBrace = isPadded && pieces.at(-1) === lineEnd && pieces.pop() ? lineEnd : space;
    pieces.push(close, ...(isPadded ? [{ ...beforeBrace, offset: -indentUnit }] : []), word("}"), close);
  }

  private docComment({ inner, text, span }: DocComment): void {
    const isLine = this.files[span.file]?.text[span.start + 1] === "/";
    if (isLine) this.pieces.push(word(`//${inner ? "!" : "/"}${text}`), lineEnd);
    else this.pieces.push(word(`/*${inner ? "!" : "*"}${text}*/`));
  }

  private tree(tree: TokenTree): void {
    if (tree.kind === "group" && tree.delimiter === "{") this.braces(tree);
    else if (tree.kind === "group") this.boxed(tree.trees, tree.delimiter, closingDelimiter[tree.delimiter]);
    else if (tree.kind === "fragment" && tree.trees) this.boxed(tree.trees, "", "");
    else if (tree.kind === "docComment") this.docComment(tree);
    else this.pieces.push(word(tree.kind === "literal" ? literalText(tree) : printTokens([tree])));
  }
}

export function stringify(trees: readonly TokenTree[], files: readonly SourceFile[]): string {
  const printer = new Printer(files);
  printer.trees(trees);
  return breakLines(printer.pieces);
}
