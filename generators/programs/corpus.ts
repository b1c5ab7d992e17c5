/** The programs that mutation starts from. A file is read when it is first drawn. */
import { resolve } from "node:path";
import { findFiles } from "../../conformance/files/find.js";
import { InputError } from "../../conformance/files/input-error.js";
import { readRustSource, readText } from "../../conformance/files/text.js";
import { loadSuite, suiteFolder } from "../../conformance/formats/load.js";

/** Their results depend on more than the language, or they may do harm when changed at random. */
const unfit = /\b(fs|net|Command|stdin|env|extern|asm|include\w*|time)\b|\bmod\s+\w+\s*;/;
const longest = 8000;

export function programsIn(path: string): string[] {
  const sources = path.endsWith(".rs")
    ? [readRustSource(path)]
    : loadSuite([path])
        .cases.filter(({ subject, divergence, aboutLint }) => !subject.flags?.length && !divergence && !aboutLint)
        .map(({ subject }) => subject.source);
  return sources.filter((source) => source.length <= longest && /\bfn main\b/.test(source) && !unfit.test(source));
}

/** The files of a user's corpus that hold a program fit for mutation. */
export function corpusFiles(paths: readonly string[]): string[] {
  const files = findFiles(paths, "**/*.{rs,yaml,yml}").map(({ path }) => resolve(path));
  const fit = files.filter((file) => casesIn(file) > 0 && programsIn(file).length > 0);
  if (fit.length > 0) return fit;
  throw new InputError(
    `no program to mutate in ${paths.join(", ")}: each needs a \`main\`, at most ${longest} characters, and no files, processes, clocks or other crates`,
  );
}

/** A program of the corpus, by its position in its file. */
export interface Entry {
  readonly file: string;
  readonly position: number;
}

/** Counts cases without loading them, and so too high where some are unfit. Matrices count for none: they are variations already. */
function casesIn(file: string): number {
  if (file.endsWith(".rs")) return 1;
  const text = readText(file);
  return /^\s+axes:/m.test(text) ? 0 : (text.match(/^[\s-]+source:/gm)?.length ?? 0);
}

/** The programs of the files, or of the suite if there are none. */
export function entriesOf(corpus: readonly string[]): Entry[] {
  const files = corpus.length > 0 ? corpus : findFiles([suiteFolder], "**/*.yaml").map(({ path }) => path);
  return files.flatMap((file) => Array.from({ length: casesIn(file) }, (_, position) => ({ file, position })));
}
