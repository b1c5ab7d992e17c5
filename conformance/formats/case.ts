import type { Subject } from "./subject.js";

export const modes = [
  "run-pass",
  "run-fail",
  "run-crash",
  "check-pass",
  "build-pass",
  "compile-fail",
  "build-fail",
] as const;
export type Mode = (typeof modes)[number];

export type Level = "error" | "warning" | "note" | "help";

export interface ExpectedMessage {
  readonly level: Level;
  /** Null for a message that points at no line of the program. */
  readonly line: number | null;
  /** An error code or a lint's name; null for an error that has none; undefined where any will do. */
  readonly code: string | null | undefined;
  /** Text that the compiler's message must contain. The model's wording is never compared. */
  readonly text: string;
}

/** What the language requires of a program. */
export interface Expectation {
  readonly mode: Mode;
  readonly messages: readonly ExpectedMessage[];
  /** Text that must occur in the compiler's errors or, for a program that runs, in its output. */
  readonly patterns: readonly string[];
  readonly stdout?: string;
  /** For `run-fail`; without it, any status but 0 will do. */
  readonly exitCode?: number;
}

export interface Case {
  /** The file's path without its extension, then the name inside it: `moves/boxes/read-after-move`. */
  readonly id: string;
  readonly origin: "written" | "matrix";
  readonly file: string;
  readonly line: number;
  readonly subject: Subject;
  readonly expectation: Expectation;
  /** The Reference's ids for the rules that it tests. */
  readonly spec: readonly string[];
  /** It names no edition, and so holds in 2021 as well, for a compiler that lacks 2024. */
  readonly alsoIn2021?: boolean;
  /** The Rust version that brought the newest feature or rule that it needs. */
  readonly since?: string;
  /** It is about a lint, and so for compilers alone. */
  readonly aboutLint?: boolean;
  /** The model too must report every expected error, which tests a rule that never fires alone. */
  readonly allErrors?: boolean;
  /** The entry of the known divergences that excuses some compilers from it. */
  readonly divergence?: string;
  /** compiletest's `known-bug`: the expectation records what rustc does, not what is right. */
  readonly knownBug?: boolean;
  /** Why it is not run on this machine. */
  readonly skip?: string;
}

export function expectsRejection(mode: Mode): boolean {
  return mode === "compile-fail" || mode === "build-fail";
}

export function goalOf(mode: Mode): Subject["goal"] {
  if (mode.startsWith("run-")) return "run";
  return mode === "check-pass" ? "check" : "build";
}
