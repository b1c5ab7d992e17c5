/** A conformance run on disk: `results.json` has a record for each case, and `summary.json` the counts. */
import { join } from "node:path";
import * as z from "zod";
import { editions } from "../../grammar/source.js";
import type { Compiler } from "../compiler/compiler.js";
import { InputError } from "../files/input-error.js";
import { readText, writeWhole } from "../files/text.js";
import type { CaseResult } from "./result.js";

const format = 1;

const recordSchema = z.object({
  id: z.string(),
  origin: z.enum(["written", "matrix"]),
  edition: z.literal(editions),
  status: z.enum(["passed", "failed", "unsupported", "skipped"]),
  model: z.object({ problems: z.array(z.string()).readonly(), abstains: z.string().optional() }),
  compilers: z.array(
    z.object({
      compiler: z.string(),
      status: z.enum(["passed", "failed", "known-failure", "skipped"]),
      problems: z.array(z.string()).readonly(),
    }),
  ),
});

const runSchema = z.object({
  format: z.literal(format),
  compilers: z.array(z.object({ name: z.string(), version: z.string() })),
  results: z.array(recordSchema),
});

export type CaseRecord = z.infer<typeof recordSchema>;
export type Run = z.infer<typeof runSchema>;

export interface Counts {
  readonly cases: number;
  readonly passed: number;
  readonly failed: number;
  readonly unsupported: number;
  readonly skipped: number;
}

export interface RunSummary extends Counts {
  readonly format: number;
  readonly kind: "conformance";
  readonly written: Counts;
  readonly matrix: Counts;
  readonly compilers: readonly (Run["compilers"][number] &
    Record<"passed" | "failed" | "knownFailures" | "skipped", number>)[];
}

export function recordRun(compilers: readonly Compiler[], results: readonly CaseResult[]): Run {
  return {
    format,
    compilers: compilers.map(({ name, version }) => ({ name, version })),
    results: results.map(({ case: { id, origin, subject }, status, model, compilers }) => ({
      id,
      origin,
      edition: subject.edition,
      status,
      model: { problems: model.problems, abstains: model.abstains },
      compilers: compilers.map(({ compiler, status, problems }) => ({ compiler, status, problems })),
    })),
  };
}

function countWith<Status>(items: readonly { readonly status: Status }[]): (status: Status) => number {
  return (status) => items.filter((item) => item.status === status).length;
}

function countsOf(records: readonly CaseRecord[]): Counts {
  const count = countWith(records);
  return {
    cases: records.length,
    passed: count("passed"),
    failed: count("failed"),
    unsupported: count("unsupported"),
    skipped: count("skipped"),
  };
}

export function summarise({ compilers, results }: Run): RunSummary {
  return {
    format,
    kind: "conformance",
    ...countsOf(results),
    written: countsOf(results.filter(({ origin }) => origin === "written")),
    matrix: countsOf(results.filter(({ origin }) => origin === "matrix")),
    compilers: compilers.map((compiler) => {
      const count = countWith(
        results.flatMap((result) => result.compilers.filter((own) => own.compiler === compiler.name)),
      );
      return {
        ...compiler,
        passed: count("passed"),
        failed: count("failed"),
        knownFailures: count("known-failure"),
        skipped: count("skipped"),
      };
    }),
  };
}

export function writeRun(folder: string, run: Run): void {
  writeWhole(join(folder, "results.json"), `${JSON.stringify(run)}\n`);
  writeWhole(join(folder, "summary.json"), `${JSON.stringify(summarise(run), null, 2)}\n`);
}

export function readRun(folder: string): Run {
  const path = join(folder, "results.json");
  const text = readText(path);
  try {
    return runSchema.parse(JSON.parse(text));
  } catch (thrown) {
    const cause =
      thrown instanceof z.ZodError ? z.prettifyError(thrown).split("\n", 2).join(" ") : (thrown as Error).message;
    throw InputError.at(path, undefined, `not the results of a conformance run in format ${format}: ${cause}`);
  }
}

/** Joins the shards of one run. Where two hold the same case, the later one counts. */
export function mergeRuns(runs: readonly Run[]): Run {
  const compilers = new Map(
    runs.flatMap((run) => run.compilers).map((compiler) => [`${compiler.name}\n${compiler.version}`, compiler]),
  );
  if (runs.some((run) => run.compilers.length !== compilers.size))
    throw new InputError("the runs tested different compilers; compare them with `assay diff`");
  const results = new Map(runs.flatMap((run) => run.results).map((record) => [record.id, record]));
  return {
    format,
    compilers: [...compilers.values()],
    results: [...results.values()].sort((left, right) => (left.id < right.id ? -1 : 1)),
  };
}
