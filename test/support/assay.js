import { execFile } from "node:child_process";
import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findProgram } from "#dist/conformance/compiler/rustc.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** tap's option for a test that needs a real compiler. */
export const needsRustc = { skip: findProgram("rustc") ? false : "no rustc on the PATH" };

/** tap puts its own loaders and signal handlers into every child's NODE_OPTIONS, whatever environment is asked for. */
export const [launcher, ...plainNode] = ["/usr/bin/env", "-u", "NODE_OPTIONS", process.execPath];

/** Runs the command as a user would, and gives its exit status and output. */
export function assay(args, { cwd, env } = {}) {
  const clean = { ...process.env, FORCE_COLOR: "", RUSTC: "", npm_lifecycle_event: "", ...env };
  return new Promise((resolve) => {
    execFile(
      launcher,
      [...plainNode, join(root, "bin/assay.js"), ...args],
      { cwd, env: clean, maxBuffer: 1 << 26 },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Writes a stand-in compiler: a shell script that tells its version, and otherwise runs `body`. */
export function standIn(folder, name, body) {
  const path = join(folder, name);
  writeFileSync(path, `#!/bin/sh\nif [ "$1" = --version ]; then echo "rustc 1.95.0 (${name})"; exit; fi\n${body}\n`);
  chmodSync(path, 0o755);
  return path;
}
