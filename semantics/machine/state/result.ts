export interface TraceStep {
  readonly rule: string;
  readonly function: string;
  /** The Core statement or terminator, in its text form. */
  readonly instruction: string;
  /** Null inside the library. */
  readonly line: number | null;
}

export interface RunResult {
  readonly outcome: "exit" | "panic" | "abort" | "undefined" | "unsupported" | "out-of-fuel";
  /** Present for `exit`, and 101 for `panic`. */
  readonly exitCode?: number;
  readonly stdout: string;
  readonly stderr: string;
  /** What went wrong, for every outcome but `exit` and `panic`. */
  readonly reason?: string;
  /** For `undefined`: the rule that was broken, and the line of the program that was running. */
  readonly rule?: string;
  readonly line?: number;
  /** Set where the run depended on something that the language leaves open; its output is then not compared. */
  readonly unspecified?: string;
  readonly steps: number;
}
