/** The programs that mutation starts from. A file is read when it is first drawn. */
import { resolve } from "node:path";
import { findFiles } from "../../conformance/files/find.js";
import { InputError } from "../../conformance/files/input-error.js";
import { readRustSource, readText } from "../../conformance/files/text.js";
import { loadSuite, suiteFolder } from "../../conformance/formats/load.js";

/** Their results depend on more than the language, or they may do harm when changed at random. */
const unfit = /\b(fs|net|Command|stdin|env|extern(?! ("[\w-]+" )?fn\b)|asm|include\w*|time)\b|\bmod\s+\w+\s*;/;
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
  const fit = files.filter((file) => casesIn(file, readText(file)) > 0 && programsIn(file).length > 0);
  if (fit.length > 0) return fit;
  throw new InputError(
    `no program to mutate in ${paths.join(", ")}: each needs a \`main\`, at most ${longest} characters, and no files, processes, clocks or other crates`,
  );
}

/** Counts cases without loading them, and so too high where some are unfit. Matrices count for none: they are variations already. */
function casesIn(file: string, text: string): number {
  if (file.endsWith(".rs")) return 1;
  return /^\s+axes:/m.test(text) ? 0 : (text.match(/^[\s-]+source:/gm)?.length ?? 0);
}

/** The codes of the errors that a text's annotations expect, with "" for an error that has none. */
const errorsExpectedIn = (text: string): string[] =>
  Array.from(text.matchAll(/\/\/~.*?\bERROR\b(?:.*\b(E\d{4})\b)?/g), ([, code = ""]) => code);

/** Gives a program, or nothing where the one that it stood for turns out to be unfit. */
export type Entry = () => string | undefined;

export interface Corpus {
  readonly entries: readonly Entry[];
  /** The programs that expect an error, grouped by its code; where it has none, by their file. */
  readonly byError: readonly { readonly code: string; readonly entries: readonly Entry[] }[];
}

/** The programs of the files, or of the suite if there are none. */
export function openCorpus(paths: readonly string[]): Corpus {
  const files = paths.length > 0 ? paths : findFiles([suiteFolder], "**/*.yaml").map(({ path }) => path);
  const entries: Entry[] = [];
  const byError = new Map<string, { code: string; entries: Entry[] }>();
  for (const file of files) {
    const text = readText(file);
    const count = casesIn(file, text);
    let loaded: string[] | undefined;
    const programs = (): string[] => (loaded ??= programsIn(file));
    for (let position = 0; position < count; position++) entries.push(() => programs()[position]);
    const seen = new Map<string, number>();
    for (const code of count > 0 ? errorsExpectedIn(text) : []) {
      const position = seen.get(code) ?? 0;
      seen.set(code, position + 1);
      const group = byError.get(code || file) ?? { code, entries: [] };
      byError.set(code || file, group);
      group.entries.push(() => {
        const expecting = programs().filter((source) => errorsExpectedIn(source).includes(code));
        return expecting[position % expecting.length];
      });
    }
  }
  return { entries, byError: [...byError.values()] };
}
