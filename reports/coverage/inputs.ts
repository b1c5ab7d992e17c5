/** Reads the folders that `conformance` and `fuzz` write. */
import { existsSync } from "node:fs";
import { basename, isAbsolute, join, resolve } from "node:path";
import { z } from "zod";
import { causeOf, InputError } from "../../conformance/files/input-error.js";
import { readText } from "../../conformance/files/text.js";
import { type Run, readRun } from "../../conformance/runs/run-folder.js";
import type { Campaign } from "./report.js";

const names = z.array(z.string()).optional();
const insideFolder = z
  .string()
  .refine((file) => !isAbsolute(file) && !file.split(/[/\\]/).includes(".."), "a file outside the folder");

const campaignSchema = z.object({
  format: z.literal(1),
  programs: z.number(),
  accepted: z.number(),
  rejected: z.number(),
  unsupported: z.number(),
  findings: z.array(z.object({ kind: z.string(), file: insideFolder, detail: z.string().optional() })),
  coverage: z.object({ rules: names, productions: names, codes: names }).default({}),
});

function readSummary(path: string): z.infer<typeof campaignSchema> {
  const text = readText(path);
  try {
    return campaignSchema.parse(JSON.parse(text));
  } catch (thrown) {
    const cause = thrown instanceof z.ZodError ? z.prettifyError(thrown).split("\n", 2).join(" ") : causeOf(thrown);
    throw InputError.at(path, undefined, `not the summary of a campaign in format 1: ${cause}`);
  }
}

function readCampaign(folder: string): Campaign {
  const { programs, accepted, rejected, unsupported, findings, coverage } = readSummary(join(folder, "summary.json"));
  return {
    name: basename(resolve(folder)),
    programs,
    accepted,
    rejected,
    unsupported,
    findings: findings.map((finding) => ({ ...finding, source: readText(join(folder, finding.file)) })),
    reached: coverage,
  };
}

export function readInputs(folders: readonly string[]): { runs: Run[]; campaigns: Campaign[] } {
  const holds = (folder: string, file: string): boolean => existsSync(join(folder, file));
  const stray = folders.find((folder) => !holds(folder, "summary.json") && !holds(folder, "results.json"));
  if (stray !== undefined)
    throw InputError.at(
      stray,
      undefined,
      existsSync(stray)
        ? "not the --out folder of a run or a campaign: it has no summary.json (for case files, use --cases)"
        : "no such folder",
    );
  return {
    runs: folders.filter((folder) => holds(folder, "results.json")).map(readRun),
    campaigns: folders.filter((folder) => !holds(folder, "results.json")).map(readCampaign),
  };
}
