/** A campaign on disk: `summary.json`, which is all that resuming needs, and the files of each finding. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { InputError } from "../../conformance/files/input-error.js";
import { readText, writeWhole } from "../../conformance/files/text.js";
import { editions } from "../../grammar/source.js";
import { enumerationSize } from "../programs/enumeration.js";
import { type RewriteName, rewrites } from "../programs/rewrites.js";
import { type Plan, planSchema, withStretch } from "./plan.js";

const format = 1;
const tallySchema = z.object({
  programs: z.number(),
  accepted: z.number(),
  rejected: z.number(),
  unsupported: z.number(),
});
const countsSchema = z.record(z.string(), z.number());
const compilerSchema = z.object({ name: z.string(), version: z.string() });

const findingSchema = z.object({
  kind: z.string(),
  file: z.string().regex(/^findings\/[\w-]+\.rs$/),
  report: z.string().regex(/^findings\/[\w-]+\.md$/),
  compiler: z.string(),
  edition: z.literal(editions),
  detail: z.string(),
  signature: z.string(),
  /** For wrong behaviour or a wrong rejection: the model's rules that set the reduced program apart. */
  marks: z.array(z.string()),
  reduced: z.boolean(),
  duplicates: z.number(),
  origin: z.object({ seed: z.number(), number: z.number(), generator: z.string() }),
  rewrite: z.enum(Object.keys(rewrites) as RewriteName[]).optional(),
});

const summarySchema = z.object({
  format: z.literal(format),
  kind: z.literal("campaign"),
  /** Of the first part. */
  seed: z.number(),
  ...tallySchema.shape,
  findings: z.array(findingSchema),
  knownDivergences: countsSchema,
  sharedWithBaseline: z.number(),
  seconds: z.number(),
  compilers: z.array(compilerSchema),
  baseline: compilerSchema.nullable(),
  /** One for each shard or seed that went into the folder. */
  parts: z.array(
    z.object({ plan: planSchema, done: z.array(z.tuple([z.number(), z.number()]).readonly()).readonly() }),
  ),
  generators: z.record(z.string(), tallySchema),
  enumeration: z.object({ bound: z.number(), size: z.number(), tested: z.number() }).nullable(),
  unsupportedReasons: countsSchema,
  productions: z.array(z.string()),
  rules: z.object({ toCover: z.number(), notFired: z.array(z.string()), fired: countsSchema }),
});

export type Tally = z.infer<typeof tallySchema>;
export type Finding = z.infer<typeof findingSchema>;
export type Summary = z.infer<typeof summarySchema>;
export type Counts = Record<string, number>;

export const emptyTally = (): Tally => ({ programs: 0, accepted: 0, rejected: 0, unsupported: 0 });

export function emptySummary(
  plan: Plan,
  { compilers, baseline }: Pick<Summary, "compilers" | "baseline">,
  rules: readonly string[],
): Summary {
  const { bound, generators } = plan;
  return {
    format,
    kind: "campaign",
    seed: plan.seed,
    ...emptyTally(),
    findings: [],
    knownDivergences: {},
    sharedWithBaseline: 0,
    seconds: 0,
    compilers,
    baseline,
    parts: [{ plan, done: [] }],
    generators: {},
    enumeration: generators.includes("enumeration") ? { bound, size: enumerationSize(bound), tested: 0 } : null,
    unsupportedReasons: {},
    productions: [],
    rules: { toCover: rules.length, notFired: [...rules], fired: {} },
  };
}

export function addTo(counts: Counts, key: string, amount = 1): void {
  counts[key] = (Object.hasOwn(counts, key) ? counts[key] : 0) + amount;
}

export function addProductions(summary: Summary, productions: readonly string[]): void {
  summary.productions = [...new Set([...summary.productions, ...productions])].sort();
}

export function markDone(summary: Summary, stretch: readonly [number, number]): void {
  summary.parts[0].done = withStretch(summary.parts[0].done, stretch);
}

const summaryPath = (folder: string): string => join(folder, "summary.json");
export const holdsSummary = (folder: string): boolean => existsSync(summaryPath(folder));

export function writeSummary(folder: string, summary: Summary): void {
  const { rules, enumeration, generators } = summary;
  rules.notFired = rules.notFired.filter((rule) => !(rule in rules.fired));
  if (enumeration) enumeration.tested = Math.min(enumeration.size, generators.enumeration?.programs ?? 0);
  writeWhole(summaryPath(folder), `${JSON.stringify(summary, null, 2)}\n`);
}

export function readSummary(folder: string): Summary {
  const text = readText(summaryPath(folder));
  try {
    return summarySchema.parse(JSON.parse(text));
  } catch (thrown) {
    const cause =
      thrown instanceof z.ZodError ? z.prettifyError(thrown).split("\n", 2).join(" ") : (thrown as Error).message;
    throw InputError.at(summaryPath(folder), undefined, `not the summary of a campaign in format ${format}: ${cause}`);
  }
}

/** Where the program's expected output lies, by compiletest's convention. */
export const outputFileOf = ({ file }: Pick<Finding, "file">): string => file.replace(/\.rs$/, ".run.stdout");
export const originalFileOf = ({ file }: Pick<Finding, "file">): string => file.replace(/\.rs$/, ".original.txt");
export const filesOf = (finding: Finding): string[] => [
  finding.file,
  finding.report,
  outputFileOf(finding),
  originalFileOf(finding),
];
