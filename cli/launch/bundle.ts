/**
 * Loading hundreds of modules takes far longer than judging a small program. So the build also joins them into one
 * script, and keeps V8's bytecode for it. V8 passes over bytecode that another version of it made.
 */
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import { tuneForLongRun } from "./v8-flags.js";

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

/** With `ASSAY_DEBUG` set, takes the separate modules instead, for the sake of their stack traces. */
export async function enter(name: string): Promise<Record<string, unknown>> {
  const { entryPoints }: { entryPoints: EntryPoints } = process.env.ASSAY_DEBUG
    ? await import(new URL("../entry-points.js", import.meta.url).href)
    : openBundle();
  if (name === "modelWorker" || name === "fuzzWorker") tuneForLongRun();
  return entryPoints[name]();
}
