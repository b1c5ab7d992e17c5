import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";

/** A file that the build derives from others. Paths are relative to the project's root. */
export interface GenerationStep {
  readonly output: string;
  /** Globs of all that the output depends on, the generator's own source included. */
  readonly inputs: readonly string[];
  /** Imports what it needs when called, since that may be the output of an earlier step. */
  produce(): Promise<string | Uint8Array>;
}

export function fingerprint(globs: readonly string[]): string {
  const hash = createHash("sha256");
  for (const path of globSync([...globs]).sort()) hash.update(path).update(readFileSync(path));
  return hash.digest("hex");
}

/** Outputs by the fingerprint of their inputs, so that switching branches does not generate them again. */
const cacheFolder = "node_modules/.cache/rust-assay";
const outputsKept = 60;

function remember(path: string, content: string | Uint8Array): void {
  mkdirSync(cacheFolder, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
  const age = (name: string): number => statSync(join(cacheFolder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const newestFirst = readdirSync(cacheFolder).sort((left, right) => age(right) - age(left));
  for (const name of newestFirst.slice(outputsKept)) rmSync(join(cacheFolder, name), { force: true });
}

export async function generateIfStale(step: GenerationStep): Promise<void> {
  const stamp = `${step.output}.inputs`;
  const inputs = fingerprint(step.inputs);
  if (existsSync(step.output) && existsSync(stamp) && readFileSync(stamp, "utf8") === inputs) return;
  const cached = join(cacheFolder, `${inputs}-${basename(step.output)}`);
  const content = existsSync(cached) ? readFileSync(cached) : await step.produce();
  if (!existsSync(cached)) remember(cached, content);
  mkdirSync(dirname(step.output), { recursive: true });
  writeFileSync(step.output, content);
  writeFileSync(stamp, inputs);
}
