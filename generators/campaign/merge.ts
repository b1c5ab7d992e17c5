import { existsSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { InputError } from "../../conformance/files/input-error.js";
import { readText, writeWhole } from "../../conformance/files/text.js";
import { addDuplicate, copyDuplicates } from "./duplicates.js";
import {
  addProductions,
  addTo,
  type Counts,
  emptySummary,
  emptyTally,
  type Finding,
  filesOf,
  originalFileOf,
  readSummary,
  type Summary,
  type Tally,
  writeSummary,
} from "./folder.js";

function addAll(total: Counts, part: Counts): void {
  for (const [key, amount] of Object.entries(part)) addTo(total, key, amount);
}

function addTally(total: Tally, part: Tally): void {
  for (const key of Object.keys(emptyTally()) as (keyof Tally)[]) total[key] += part[key];
}

const haveOneCause = (left: Finding, right: Finding): boolean =>
  left.compiler === right.compiler &&
  left.signature === right.signature &&
  (left.kind !== "wrong-behaviour" ||
    left.marks.length === 0 ||
    right.marks.length === 0 ||
    left.marks.some((mark) => right.marks.includes(mark)));

/** Joins shards, or campaigns of several seeds, keeping one finding for each cause. */
export function mergeCampaigns(folders: readonly string[], out: string): Summary {
  const summaries = folders.map(readSummary);
  const [first] = summaries;
  const merged = { ...emptySummary(first.parts[0].plan, first, first.rules.notFired), parts: [] as Summary["parts"] };
  merged.rules.toCover = first.rules.toCover;
  for (const [index, summary] of summaries.entries()) {
    if (!isDeepStrictEqual([summary.compilers, summary.baseline], [first.compilers, first.baseline]))
      throw new InputError(`${folders[index]} tested other compilers than ${folders[0]}`);
    if (summary.parts.some(({ plan }) => merged.parts.some((part) => isDeepStrictEqual(part.plan, plan))))
      throw new InputError(
        `${folders[index]} repeats the seed and shard of another folder, and would be counted twice`,
      );
    merged.parts.push(...summary.parts);
    addTally(merged, summary);
    merged.seconds += summary.seconds;
    merged.sharedWithBaseline += summary.sharedWithBaseline;
    for (const [name, tally] of Object.entries(summary.generators)) {
      merged.generators[name] ??= emptyTally();
      addTally(merged.generators[name], tally);
    }
    addProductions(merged, summary.productions);
    addAll(merged.knownDivergences, summary.knownDivergences);
    addAll(merged.unsupportedReasons, summary.unsupportedReasons);
    addAll(merged.rules.fired, summary.rules.fired);
  }
  // Enumerations of different seeds or bounds overlap, so their counts do not add up to a coverage.
  if (new Set(merged.parts.map(({ plan }) => `${plan.seed} ${plan.bound} ${plan.shard.count}`)).size > 1)
    merged.enumeration = null;

  const findings = summaries.flatMap(({ findings }, index) =>
    findings.map((finding) => ({
      finding,
      folder: folders[index],
      size: readText(join(folders[index], finding.file)).length,
    })),
  );
  for (const { finding, folder } of findings.sort((left, right) => left.size - right.size)) {
    const kept = merged.findings.find((other) => haveOneCause(other, finding) || other.file === finding.file);
    copyDuplicates(folder, finding, out, kept ?? finding);
    if (kept) {
      kept.duplicates += finding.duplicates;
      addDuplicate(out, kept, { ...finding, source: readText(join(folder, originalFileOf(finding))) });
      continue;
    }
    merged.findings.push(finding);
    for (const file of filesOf(finding).filter((file) => existsSync(join(folder, file))))
      writeWhole(join(out, file), readText(join(folder, file)));
  }
  writeSummary(out, merged);
  return merged;
}
