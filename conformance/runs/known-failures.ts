import picomatch from "picomatch";
import { stringify } from "yaml";
import * as z from "zod";
import { writeWhole } from "../files/text.js";
import { readYaml, validate } from "../files/yaml-file.js";
import type { CaseResult } from "./result.js";

const schema = z.strictObject({
  format: z.literal(1),
  /** From a case's id, or a glob of ids, to the reason. */
  failures: z.record(z.string(), z.string()),
});

/** Gives the reason for which a compiler is known to fail a case. */
export type KnownFailures = (id: string) => string | undefined;

export function readKnownFailures(path: string): KnownFailures {
  const entries = Object.entries(validate(readYaml(path), schema).failures);
  const exact = new Map(entries);
  const globs = entries
    .filter(([id]) => id.includes("*"))
    .map(([glob, reason]) => ({ matches: picomatch(glob), reason }));
  return (id) => exact.get(id) ?? globs.find(({ matches }) => matches(id))?.reason;
}

export function writeKnownFailures(path: string, results: readonly CaseResult[]): void {
  const failures = results.flatMap(({ case: { id }, compilers }) =>
    compilers.filter(({ status }) => status === "failed").map(({ problems }) => [id, problems[0].split("\n")[0]]),
  );
  writeWhole(path, stringify({ format: 1, failures: Object.fromEntries(failures) }, { lineWidth: 0 }));
}
