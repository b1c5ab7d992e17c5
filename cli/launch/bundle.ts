/**
 * Loading hundreds of modules takes far longer than judging a small program. So the build also joins them into one
 * script, and keeps V8's bytecode for it. V8 passes over bytecode that another version of it made.
 */
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

const bundleUrl = new URL("../../bundle.js", import.meta.url);
const require = createRequire(bundleUrl);
// Importing `node:fs` would also load its promises and streams, a twentieth of a cold start.
const { existsSync, readFileSync }: typeof import("node:fs") = require("node:fs");
export const bundlePath = fileURLToPath(bundleUrl);
export const bytecodePath = `${bundlePath}.bytecode`;

export type EntryPoints = Readonly<Record<string, () => Promise<Record<string, unknown>>>>;

export function openBundle(): { readonly script: Script; readonly entryPoints: EntryPoints } {
  const cachedData = existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined;
  const script = new Script(readFileSync(bundlePath, "latin1"), { filename: bundlePath, cachedData });
  const bundle = { exports: { entryPoints: {} } };
  script.runInThisContext()(bundle, require, bundleUrl.href);
  return { script, entryPoints: bundle.exports.entryPoints };
}

/** For a thread that judges many programs. The flags save CPU time and memory, which the compilers need. */
const longRunFlags = [
  // The model is a great many functions, each a little hot: V8 would spend as long optimising them as they take to run.
  "--interrupt-budget=130000",
  "--no-turbo-inlining",
  "--no-turbo-loop-peeling",
  // The code that builds the library's lasting results also builds each program's, which must die young.
  "--no-allocation-site-pretenuring",
  // Little survives a program, so helper threads would only wait.
  "--no-parallel-scavenge",
  // A rare rule would be compiled and warmed up again each time it comes round.
  "--no-flush-bytecode",
  // Left alone, V8 lets garbage grow to four times what was alive after the largest program.
  "--heap-growing-percent=50",
];

/** The flags are Node 20's. They are set once the bytecode is loaded, since V8 passes over bytecode made under others. */
function tuneForLongRun(): void {
  if (!process.versions.v8.startsWith("11.")) return;
  for (const flag of longRunFlags) require("node:v8").setFlagsFromString(flag);
}

/** With `ASSAY_DEBUG` set, takes the separate modules instead, for the sake of their stack traces. */
export async function enter(name: string): Promise<Record<string, unknown>> {
  const { entryPoints }: { entryPoints: EntryPoints } = process.env.ASSAY_DEBUG
    ? await import(new URL("../entry-points.js", import.meta.url).href)
    : openBundle();
  if (name === "modelWorker" || name === "fuzzWorker") tuneForLongRun();
  return entryPoints[name]();
}
