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
  const fit = files.filter((file) => programsIn(file).length > 0);
  if (fit.length > 0) return fit;
  throw new InputError(
    `no program to mutate in ${paths.join(", ")}: each needs a \`main\`, at most ${longest} characters, and no files, processes, clocks or other crates`,
  );
}

/** Matrices are left out: their cells are variations already, and slow to load. */
export function suiteFiles(): string[] {
  return findFiles([suiteFolder], "**/*.yaml")
    .map(({ path }) => path)
    .filter((path) => /^\s+source:/m.test(readText(path)) && !/^\s+axes:/m.test(readText(path)));
}
