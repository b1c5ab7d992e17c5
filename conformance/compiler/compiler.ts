import type { Edition } from "../../grammar/source.js";
import type { Subject } from "../formats/subject.js";
import type { RawDiagnostic } from "./diagnostics.js";
import { execute } from "./launcher.js";
import type { Observation } from "./observation.js";
import { describeEnding, type Execution } from "./process.js";
import { outOfRoom } from "./scratch.js";

export interface Invocation extends Pick<Subject, "edition" | "flags" | "lints"> {
  readonly sourcePath: string;
  readonly outputPath: string;
  readonly checkOnly: boolean;
}

export interface TimeLimits {
  readonly compileSeconds: number;
  readonly runSeconds: number;
}

export const defaultTimeLimits: TimeLimits = { compileSeconds: 30, runSeconds: 10 };
export const outputLimit = 32_000_000;

/** How far a compiler's errors are held to an expectation. */
export interface Strictness {
  readonly codes: boolean;
  readonly lines: boolean;
  readonly messages: boolean;
}

/** A compiler under test. */
export interface Compiler {
  /** The command as the user gave it, or the profile's name. */
  readonly name: string;
  /** The command-line arguments that choose it again. */
  readonly selector: readonly string[];
  readonly version: string;
  /** The minor number of the Rust version that it implements, where known. */
  readonly rustMinor: number | null;
  readonly editions: readonly Edition[];
  readonly compares: Strictness;
  /** Whether it may be given many programs as the modules of one crate. */
  readonly batches: boolean;
  /** Whether it understands rustc's flags, which some cases need. */
  readonly takesFlags: boolean;
  readonly timeLimits: TimeLimits;
  readonly environment: Readonly<Record<string, string>>;
  commandLine(invocation: Invocation): string[];
  readDiagnostics(execution: Execution, sourcePath: string): RawDiagnostic[];
}

export type Compilation =
  | { readonly kind: "accepted"; readonly diagnostics: readonly RawDiagnostic[] }
  | { readonly kind: "rejected"; readonly diagnostics: readonly RawDiagnostic[] }
  | Extract<Observation, { readonly kind: "crashed" | "hung" }>;

const crashSign = /internal compiler error|the compiler unexpectedly panicked|thread '[^']*'.* panicked at/;

const noRoomSign = /No space left on device|Disk quota exceeded/;

function excerpt(execution: Execution, diagnostics: readonly RawDiagnostic[]): string {
  const plain = execution.stderr.split("\n").filter((line) => line.trim() !== "" && !line.startsWith("{"));
  const errors = diagnostics.filter(({ level }) => level === "error").map(({ text }) => text);
  return [...plain.slice(0, 6), ...errors.slice(0, 2)].map((line) => `\n${line.slice(0, 300)}`).join("");
}

/** A rejection is exit status 1 with an error to show for it; any other failure is the compiler's own. */
export async function compile(compiler: Compiler, invocation: Invocation, cwd: string): Promise<Compilation> {
  const limits = { seconds: compiler.timeLimits.compileSeconds, outputBytes: outputLimit };
  const execution = await execute(compiler.commandLine(invocation), { cwd, env: compiler.environment, limits });
  const { ending } = execution;
  if (ending.kind === "timeout") return { kind: "hung", detail: describeEnding(ending) };
  const diagnostics = compiler.readDiagnostics(execution, invocation.sourcePath);
  const status = ending.kind === "exit" ? ending.code : null;
  if (status === 0) return { kind: "accepted", diagnostics };
  // A diagnostic with a place may quote the program, which could hold these words itself.
  const isAboutProgram = diagnostics.some(({ level, places }) => level === "error" && places.length > 0);
  if (!isAboutProgram && noRoomSign.test(execution.stderr)) throw outOfRoom();
  const panicked = execution.stderr.split("\n").some((line) => !line.startsWith("{") && crashSign.test(line));
  if (status === 1 && !panicked && diagnostics.some(({ level }) => level === "error"))
    return { kind: "rejected", diagnostics };
  const unread = status === 1 && !panicked ? ", with no error that could be read from its output" : "";
  return { kind: "crashed", detail: describeEnding(ending) + unread + excerpt(execution, diagnostics) };
}

export function runBinary(
  compiler: Compiler,
  path: string,
  cwd: string,
  env: Readonly<Record<string, string>> = {},
): Promise<Execution> {
  const limits = { seconds: compiler.timeLimits.runSeconds, outputBytes: outputLimit };
  return execute([path], { cwd, env: { RUST_BACKTRACE: "0", ...env }, limits });
}
