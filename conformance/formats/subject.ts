import { defaultEdition, type Edition, editions } from "../../grammar/source.js";
import { InputError } from "../files/input-error.js";

/** A program, and how it is to be compiled. */
export interface Subject {
  readonly source: string;
  readonly edition: Edition;
  /** How far to take it. Only a build finds the errors that come after monomorphisation. */
  readonly goal: "check" | "build" | "run";
  /** Further compiler flags, in rustc's spelling. */
  readonly flags?: readonly string[];
  /** Leave the lints on. */
  readonly lints?: boolean;
  /** Where it lies on disk, so that its file modules can be found. */
  readonly path?: string;
  /** Paths of library crates to build first. */
  readonly auxiliaries?: readonly string[];
}

export function editionNamed(text: string): Edition | undefined {
  return editions.find((edition) => String(edition) === text);
}

/** A file's edition is its `//@ edition:` line, else the fallback. */
export function editionOfSource(path: string, source: string, fallback: Edition = defaultEdition): Edition {
  const directive = /^[ \t]*\/\/@[ \t]*edition[ \t]*:[ \t]*(\d*[^\s.]*)/m.exec(source);
  if (!directive) return fallback;
  const edition = editionNamed(directive[1]);
  if (edition) return edition;
  const line = source.slice(0, directive.index).split("\n").length;
  throw InputError.at(path, line, `unknown edition "${directive[1]}"; the editions are ${editions.join(", ")}`);
}
