import { statSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { causeOf, InputError } from "./input-error.js";

export interface FoundFile {
  readonly path: string;
  /** The folder in which it was found, or null if it was named itself. */
  readonly folder: string | null;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (thrown) {
    throw InputError.at(path, undefined, causeOf(thrown));
  }
}

/** The named files, and those that match `pattern` below the named folders, each once. */
export function findFiles(paths: readonly string[], pattern: string, ignore: readonly string[] = []): FoundFile[] {
  const found = paths.flatMap((path): FoundFile[] => {
    if (!isFolder(path)) return [{ path, folder: null }];
    const names = globSync(pattern, { cwd: path, ignore: [...ignore] }).sort();
    return names.map((name) => ({ path: join(path, name), folder: path }));
  });
  return [...new Map(found.map((file) => [join(file.path), file])).values()];
}
