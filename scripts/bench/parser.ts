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

/** Each parser gets the same time, not the same rounds, so that both are measured after the JIT has warmed up. */
function bestRound(budgetMilliseconds: number, work: () => void): number {
  const deadline = performance.now() + budgetMilliseconds;
  let best = Number.POSITIVE_INFINITY;
  for (let round = 0; round < 2 || performance.now() < deadline; round++) {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/**
 * Times both parsers on the same tokens, taking the best of several rounds. The compiled parser also builds its trees,
 * while ohm-js only matches. Every source must parse.
 */
export function measureParser(
  sources: readonly { readonly text: string; readonly edition?: Edition }[],
  budgetMilliseconds = 2000,
): ParserSpeed {
  const files = sources.map(({ text, edition = defaultEdition }) => lex(text, 0, edition));
  const reference = createReferenceParser();
  const compiledMilliseconds = bestRound(budgetMilliseconds, () => {
    for (const trees of files) parseTokens("crate", trees, { file: 0, start: 0, end: 0 });
  });
  const ohmMilliseconds = bestRound(budgetMilliseconds, () => {
    for (const trees of files) reference.recognises("Crate", trees);
  });
  const lines = sources.reduce((sum, { text }) => sum + text.split("\n").length, 0);
  return { lines, compiledMilliseconds, ohmMilliseconds, ratio: ohmMilliseconds / compiledMilliseconds };
}
