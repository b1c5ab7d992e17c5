import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { type FoundFile, findFiles } from "../files/find.js";
import { InputError } from "../files/input-error.js";
import { packagePath } from "../files/package-root.js";
import type { Case } from "./case.js";
import { readCompiletest } from "./compiletest.js";
import type { MatrixOptions } from "./matrix.js";
import { readYamlCases } from "./yaml-cases.js";

export const suiteFolder = packagePath("conformance", "cases");

export interface Suite {
  readonly cases: readonly Case[];
  /** One for each file that could not be read; the other files' cases are all there. */
  readonly faults: readonly InputError[];
}

/** A case of our own suite keeps its id however its file was reached. */
function idPrefix({ path, folder }: FoundFile): string {
  const inSuite = relative(suiteFolder, resolve(path));
  const isOurs = !inSuite.startsWith("..") && !isAbsolute(inSuite);
  const name = isOurs ? inSuite : folder === null ? basename(path) : relative(folder, path);
  return name.replace(/\.(ya?ml|rs)$/i, "").replaceAll(sep, "/");
}

function readCases(file: FoundFile, prefix: string, options: MatrixOptions): Case[] {
  if (/\.ya?ml$/i.test(file.path)) return readYamlCases(file.path, prefix, options);
  if (file.path.endsWith(".rs")) return readCompiletest(file.path, prefix);
  throw InputError.at(file.path, undefined, "not a case file: those end in .yaml, .yml or .rs");
}

export function loadSuite(paths: readonly string[] = [], options: MatrixOptions = {}): Suite {
  const files = findFiles(paths.length > 0 ? paths : [suiteFolder], "**/*.{yaml,yml,YAML,YML,rs}", ["**/auxiliary/**"]);
  const faults: InputError[] = [];
  const prefixes = new Set<string>();
  const cases = files.flatMap((file) => {
    if (file.folder !== null && existsSync(join(dirname(file.path), "compiletest-ignore-dir"))) return [];
    const prefix = prefixes.has(idPrefix(file)) ? file.path.replaceAll(sep, "/") : idPrefix(file);
    prefixes.add(prefix);
    try {
      return readCases(file, prefix, options);
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      faults.push(thrown);
      return [];
    }
  });
  return { cases, faults };
}

/** A case must meet each kind of condition that is given, and one of each kind is enough. */
export interface Selection {
  /** Globs for a case's id, its name, or a folder or file that holds it. */
  readonly filter?: readonly string[];
  /** Reference ids, each standing for those below it too. */
  readonly spec?: readonly string[];
  readonly code?: readonly string[];
}

export function selectCases(cases: readonly Case[], { filter = [], spec = [], code = [] }: Selection): Case[] {
  const isNamed = picomatch(
    filter.flatMap((glob) => [`**/${glob}`, `**/${glob.replace(/\/$/, "")}/**`]),
    { dot: true },
  );
  return cases.filter(
    (testCase) =>
      (filter.length === 0 || filter.includes(testCase.id) || isNamed(testCase.id)) &&
      (spec.length === 0 ||
        testCase.spec.some((cited) => spec.some((id) => cited === id || cited.startsWith(`${id}.`)))) &&
      (code.length === 0 || testCase.expectation.messages.some((message) => code.includes(message.code ?? ""))),
  );
}
