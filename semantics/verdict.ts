import type { Edition, Position, SourceFile } from "../grammar/source.js";
import type { RunResult, TraceStep } from "./machine/state/result.js";
import type { Limits } from "./rules/session.js";

export type { RunResult, TraceStep };

export interface JudgeOptions {
  /** Defaults to 2024. */
  readonly edition?: Edition;
  /** The crate root's path, for messages and for finding file modules. Defaults to `main.rs`. */
  readonly fileName?: string;
  /** Supplies the text of a file module or an included file, or undefined where there is no such file. */
  readonly readFile?: (path: string) => string | undefined;
  /** A library needs no `main`. Defaults to `bin`. */
  readonly crateType?: "bin" | "lib";
  /** Further configuration options, each `name` or `name="value"`. */
  readonly cfg?: readonly string[];
  /** Whether overflow panics and debug assertions run, as without `-O`. Defaults to true. */
  readonly debugAssertions?: boolean;
  /** Also run the program, if it is accepted. */
  readonly run?: boolean;
  /** Skip the ownership check, leaving the machine to find what it would have prevented. */
  readonly unchecked?: boolean;
  /** Chooses the interleaving of threads. */
  readonly scheduleSeed?: number;
  readonly limits?: Partial<Limits>;
  /** Names of rules to switch off. */
  readonly disabledRules?: readonly string[];
  /** List the rules that applied, in the verdict's `fired`. */
  readonly recordRules?: boolean;
  /** Called after each machine step of the run. */
  readonly trace?: (step: TraceStep) => void;
}

export interface Location extends Position {
  /** An index into the verdict's `files`. */
  readonly file: number;
  readonly end: Position;
}

export interface ModelError extends Location {
  readonly code: string | null;
  readonly rule: string;
  readonly message: string;
  readonly labels: readonly (Location & { readonly text: string })[];
  readonly notes: readonly string[];
  readonly proof?: readonly string[];
}

/** Plain data, so that it can cross between workers. */
export type Verdict = (
  | {
      readonly verdict: "accept";
      readonly run?: RunResult;
      /** Whether the program's own text holds `unsafe`, in which case `undefined` may be its own fault. */
      readonly usesUnsafe: boolean;
    }
  | {
      readonly verdict: "reject";
      /** Never empty. The model stops checking an item at its first error, so a compiler may report more. */
      readonly errors: readonly ModelError[];
      readonly files: readonly SourceFile[];
    }
  | {
      readonly verdict: "unsupported" | "internal-error";
      readonly reason: string;
      /** The host's stack ran out, so a thread with a larger one may get an answer. */
      readonly outOfStack?: true;
    }
) & { readonly fired?: readonly string[] };
