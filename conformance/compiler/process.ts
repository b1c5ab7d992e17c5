export interface ProcessLimits {
  readonly seconds: number;
  /** For standard output and standard error together. */
  readonly outputBytes: number;
}

export interface Launch {
  /** The program and its arguments. */
  readonly command: readonly string[];
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly limits: ProcessLimits;
}

export type Ending =
  | { readonly kind: "exit"; readonly code: number }
  | { readonly kind: "signal"; readonly signal: string }
  | { readonly kind: "timeout"; readonly seconds: number }
  | { readonly kind: "flood"; readonly bytes: number }
  | { readonly kind: "unstartable"; readonly cause: string };

export interface Execution {
  readonly ending: Ending;
  readonly stdout: string;
  readonly stderr: string;
}

export function describeEnding(ending: Ending): string {
  switch (ending.kind) {
    case "exit":
      return `exited with status ${ending.code}`;
    case "signal":
      return `was killed by ${ending.signal}`;
    case "timeout":
      return `did not finish in ${ending.seconds} s`;
    case "flood":
      return `wrote more than ${ending.bytes} bytes`;
    case "unstartable":
      return `could not be started: ${ending.cause}`;
  }
}
