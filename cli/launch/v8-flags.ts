/**
 * Flags for Node 20's V8 that save CPU time and memory. They hold for the whole process, and must be set after the
 * bundle's bytecode is loaded, since V8 passes over bytecode made under others.
 */
import { createRequire } from "node:module";

const anyRunFlags = [
  // The model is a great many functions, each a little hot: V8 would spend as long optimising them as they take to run.
  "--interrupt-budget=400000",
  // Little survives a program, so helper threads would only wait.
  "--no-parallel-scavenge",
];

const longRunFlags = [
  "--no-turbo-inlining",
  "--no-turbo-loop-peeling",
  // The code that builds the library's lasting results also builds each program's, which must die young.
  "--no-allocation-site-pretenuring",
  // A rare rule would be compiled and warmed up again each time it comes round.
  "--no-flush-bytecode",
  // Left alone, V8 lets garbage grow to four times what was alive after the largest program.
  "--heap-growing-percent=50",
];

function setFlags(flags: readonly string[]): void {
  if (!process.versions.v8.startsWith("11.")) return;
  const { setFlagsFromString }: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  for (const flag of flags) setFlagsFromString(flag);
}

/** For a command that judges on its main thread. */
export const tuneForShortRun = (): void => setFlags(anyRunFlags);

/** For a thread that judges many programs. */
export const tuneForLongRun = (): void => setFlags([...anyRunFlags, ...longRunFlags]);
