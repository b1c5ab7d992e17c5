import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../../conformance/files/input-error.js";
import { mergeRuns, readRun, summarise, writeRun } from "../../conformance/runs/run-folder.js";
import { holdsSummary } from "../../generators/campaign/folder.js";
import { mergeCampaigns } from "../../generators/campaign/merge.js";
import { renderCampaign } from "../terminal/campaign-report.js";
import { exitWith } from "../terminal/exit-status.js";
import { plural, printable, say } from "../terminal/output.js";

const isConformanceRun = (folder: string): boolean => existsSync(join(folder, "results.json"));

export function merge(folders: readonly string[], { out }: { readonly out: string }): void {
  for (const folder of folders) {
    if (!holdsSummary(folder)) throw InputError.at(folder, undefined, "holds no summary.json of a run or a campaign");
    if (resolve(folder) === resolve(out)) throw InputError.at(out, undefined, "is to be merged; give another --out");
  }
  const run = folders.find(isConformanceRun);
  const campaign = folders.find((folder) => !isConformanceRun(folder));
  if (run && campaign)
    throw new InputError(`${run} is a conformance run and ${campaign} a campaign; they cannot be joined`);
  if (campaign) {
    const summary = mergeCampaigns(folders, out);
    say(renderCampaign(out, summary));
    exitWith(summary.findings.length > 0 ? "negative" : "success");
    return;
  }
  const whole = mergeRuns(folders.map(readRun));
  writeRun(out, whole);
  const { cases, passed, failed, unsupported } = summarise(whole);
  say(
    `${plural(cases, "case")}: ${passed} passed, ${failed} failed, ${unsupported} unsupported; written to ${printable(out)}`,
  );
  exitWith(failed > 0 ? "negative" : "success");
}
