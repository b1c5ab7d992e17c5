import type { RunResult } from "../../semantics/verdict.js";
import type { Execution } from "../compiler/process.js";

/** What a run did, in the terms in which the machine and a real binary can be compared. */
export interface Behaviour {
  /** An exit status, or death by a signal. */
  readonly status: number | "abort";
  readonly stdout: string;
}

/** Null where the machine did not reach the program's end. */
export function behaviourOnMachine({ outcome, exitCode = 0, stdout }: RunResult): Behaviour | null {
  if (outcome === "exit" || outcome === "panic") return { status: exitCode & 0xff, stdout };
  return outcome === "abort" ? { status: "abort", stdout } : null;
}

/** Null where the binary had to be stopped, or never started. */
export function behaviourOfBinary({ ending, stdout }: Execution): Behaviour | null {
  if (ending.kind === "exit") return { status: ending.code, stdout };
  return ending.kind === "signal" ? { status: "abort", stdout } : null;
}

export function describeStatus(status: Behaviour["status"]): string {
  if (status === "abort") return "aborts";
  return status === 101 ? "panics (status 101)" : `exits with status ${status}`;
}

export function describeOutputDifference(expected: string, actual: string): string {
  const [wanted, got] = [expected, actual].map((text) => text.split(/(?<=\n)/));
  const index = [...wanted, ""].findIndex((line, at) => line !== (got[at] ?? ""));
  const show = (line: string | undefined): string => (line ? JSON.stringify(line.slice(0, 120)) : "nothing");
  return `prints ${show(got[index])} instead of ${show(wanted[index])} on line ${index + 1} of its output`;
}

/** How `actual` departs from `expected`, or null. An abort loses what was not yet flushed: an unfinished last line. */
export function behaviourDifference(expected: Behaviour, actual: Behaviour): string | null {
  if (expected.status !== actual.status)
    return `${describeStatus(actual.status)}, but the model ${describeStatus(expected.status)}`;
  const [wanted, got] = [expected, actual].map(({ status, stdout }) =>
    status === "abort" ? stdout.slice(0, stdout.lastIndexOf("\n") + 1) : stdout,
  );
  return wanted === got ? null : describeOutputDifference(wanted, got);
}
