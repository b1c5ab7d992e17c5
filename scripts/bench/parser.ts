import { lex } from "../../grammar/lex.js";
import { parseTokens } from "../../grammar/parse.js";
import { defaultEdition, type Edition } from "../../grammar/source.js";
import { createReferenceParser } from "../generate/parser/reference-parser.js";

export interface ParserSpeed {
  readonly lines: number;
  readonly compiledMilliseconds: number;
  readonly ohmMilliseconds: number;
  /** How many times faster the compiled parser is. */
  readonly ratio: number;
}

function bestOf(rounds: number, work: () => void): number {
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times);
}

/**
 * Times both parsers on the same tokens, taking the best of several rounds. The compiled parser also builds its trees,
 * while ohm-js only matches. Every source must parse.
 */
export function measureParser(sources: readonly { readonly text: string; readonly edition?: Edition }[], rounds = 3): ParserSpeed {
  const files = sources.map(({ text, edition = defaultEdition }) => lex(text, 0, edition));
  const reference = createReferenceParser();
  const compiledMilliseconds = bestOf(rounds, () => {
    for (const trees of files) parseTokens("crate", trees, { file: 0, start: 0, end: 0 });
  });
  const ohmMilliseconds = bestOf(rounds, () => {
    for (const trees of files) reference.recognises("Crate", trees);
  });
  const lines = sources.reduce((sum, { text }) => sum + text.split("\n").length, 0);
  return { lines, compiledMilliseconds, ohmMilliseconds, ratio: ohmMilliseconds / compiledMilliseconds };
}
