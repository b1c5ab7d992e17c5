/** Reads the folders that `conformance` and `fuzz` write. */
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InputError } from "../../conformance/files/input-error.js";
import { readText } from "../../conformance/files/text.js";
import { type Run, readRun } from "../../conformance/runs/run-folder.js";
import { holdsSummary, readSummary } from "../../generators/campaign/folder.js";
import "../../semantics/judge.js";
import { ruleNamed } from "../../semantics/rules/registry.js";
import type { Campaign } from "./report.js";

function readCampaign(folder: string): Campaign {
  const summary = readSummary(folder);
  const { programs, accepted, rejected, unsupported, findings } = summary;
  const rules = Object.keys(summary.rules.fired);
  return {
    name: basename(resolve(folder)),
    programs,
    accepted,
    rejected,
    unsupported,
    findings: findings.map(({ kind, file, compiler, detail }) => ({
      kind,
      file,
      detail: `${compiler}: ${detail}`,
      source: readText(join(folder, file)),
    })),
    reached: {
      rules,
      productions: summary.productions,
      codes: [...new Set(rules.flatMap((name) => ruleNamed(name)?.code ?? []))],
    },
  };
}

export function readInputs(folders: readonly string[]): { runs: Run[]; campaigns: Campaign[] } {
  const isRun = (folder: string): boolean => existsSync(join(folder, "results.json"));
  for (const folder of folders) {
    if (!existsSync(folder)) throw InputError.at(folder, undefined, "no such folder");
    if (!isRun(folder) && !holdsSummary(folder))
      throw InputError.at(
        folder,
        undefined,
        "not the folder of a run or a campaign: it has no summary.json (for case files, use --cases)",
      );
  }
  return {
    runs: folders.filter(isRun).map(readRun),
    campaigns: folders.filter((folder) => !isRun(folder)).map(readCampaign),
  };
}
