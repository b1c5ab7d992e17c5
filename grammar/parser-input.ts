import { terminals } from "./compiled-parser.js";
import type { ParserInput } from "./site.js";
import { isSplit, piecesOf, terminalOf } from "./terminals.js";
import { closingDelimiter, type Punctuation, type TokenTree } from "./tokens.js";

const terminalCodes: ReadonlyMap<string, number> = new Map(terminals.map((terminal, code) => [terminal, code]));
const otherCode = terminals.indexOf("OTHER");

export interface FlatTrees extends ParserInput {
  /** The place of each tree at the top, and then that of the end. */
  readonly places: readonly number[];
}

function remainderOf(token: Punctuation, text: string): Punctuation {
  const start = Math.max(token.span.start, token.span.end - text.length);
  return text === token.text ? token : { ...token, text, span: { ...token.span, start } };
}

export function flatten(trees: readonly TokenTree[]): FlatTrees {
  const codes: number[] = [];
  const tokens: TokenTree[] = [];
  const afterTree: number[] = [];

  function put(terminal: string, token: TokenTree, after: number): void {
    codes.push(terminalCodes.get(terminal) ?? otherCode);
    tokens.push(token);
    afterTree.push(after);
  }

  function add(tree: TokenTree): number {
    const place = tokens.length;
    if (tree.kind === "group") {
      put(tree.delimiter, tree, 0);
      for (const inner of tree.trees) add(inner);
      put(closingDelimiter[tree.delimiter], tree, 0);
      afterTree[place] = tokens.length;
    } else if (tree.kind === "punctuation" && isSplit(tree.text)) {
      for (const piece of piecesOf(tree.text)) put(piece, remainderOf(tree, piece), place + tree.text.length);
    } else put(terminalOf(tree), tree, place + 1);
    return place;
  }

  const places = trees.map(add);
  places.push(tokens.length);
  codes.push(0);
  return { codes: new Uint8Array(codes), tokens, afterTree, places };
}
