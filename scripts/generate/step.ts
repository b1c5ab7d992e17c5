import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { globSync } from "tinyglobby";

/** A file that the build derives from others. Paths are relative to the project's root. */
export interface GenerationStep {
  readonly output: string;
  /** Globs of all that the output depends on, the generator's own source included. */
  readonly inputs: readonly string[];
  /** Imports what it needs when called, since that may be the output of an earlier step. */
  produce(): Promise<string | Uint8Array>;
}

function fingerprint(globs: readonly string[]): string {
  const hash = createHash("sha256");
  for (const path of globSync([...globs]).sort()) hash.update(path).update(readFileSync(path));
  return hash.digest("hex");
}

export async function generateIfStale(step: GenerationStep): Promise<void> {
  const stamp = `${step.output}.inputs`;
  const inputs = fingerprint(step.inputs);
  if (existsSync(step.output) && existsSync(stamp) && readFileSync(stamp, "utf8") === inputs) return;
  const content = await step.produce();
  mkdirSync(dirname(step.output), { recursive: true });
  writeFileSync(step.output, content);
  writeFileSync(stamp, inputs);
}
