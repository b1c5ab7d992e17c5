import { join } from "node:path";
import { type Bench, type Comparison, compareAll } from "../../conformance/comparison/compare.js";
import type { Compiler } from "../../conformance/compiler/compiler.js";
import { readText } from "../../conformance/files/text.js";
import { gatherEvidence, type Inquiry } from "../reduction/evidence.js";
import type { ReferenceLink } from "../reduction/report.js";
import { rewriteSymptom, symptomOf } from "../reduction/symptom.js";
import {
  addProductions,
  addTo,
  emptyTally,
  type Finding,
  markDone,
  originalFileOf,
  type Summary,
  writeSummary,
} from "./folder.js";
import { roundSize, stretchesLeft } from "./plan.js";
import { fuzzingLimits, type Specimen } from "./round.js";
import { type Suspect, Triage } from "./triage.js";
import type { Workers } from "./workers.js";

export interface Campaign {
  readonly folder: string;
  /** Empty, or what an earlier run left. It is kept up to date, here and on disk. */
  readonly summary: Summary;
  readonly bench: Bench & { readonly model: Workers };
  readonly baseline?: Compiler;
  /** How many rounds are under way at a time. */
  readonly lanes: number;
  /** When to stop: after so many programs of all shards together, seconds of this run, or findings. */
  readonly until: { readonly count: number; readonly seconds: number; readonly findings: number };
  readonly referenceLink: ReferenceLink;
  onProgress(): void;
  onFinding(finding: Finding): void;
}

const mostReasons = 50;
/** So many lanes wait while a finding is reduced, which leaves it the cores that it can use. */
const lanesThatGiveWay = 3;

function tally(summary: Summary, { generator, verdict, productions }: Specimen, comparison: Comparison): void {
  const answer = verdict.verdict === "accept" ? "accepted" : verdict.verdict === "reject" ? "rejected" : "unsupported";
  summary.generators[generator] ??= emptyTally();
  for (const counts of [summary, summary.generators[generator]]) {
    counts.programs++;
    counts[answer]++;
  }
  for (const rule of verdict.fired ?? []) addTo(summary.rules.fired, rule);
  if (productions) addProductions(summary, productions);
  for (const result of comparison.compilers)
    if (result.status === "known-divergence") addTo(summary.knownDivergences, result.divergence);
  if (!("reason" in verdict)) return;
  const reasons = summary.unsupportedReasons;
  const reason = `${verdict.verdict === "unsupported" ? "" : "internal error: "}${verdict.reason.split("\n")[0]}`;
  addTo(reasons, reason in reasons || Object.keys(reasons).length < mostReasons ? reason : "others");
}

function inquiryInto({ bench, baseline }: Campaign, terms: Pick<Inquiry, "compiler" | "edition" | "rewrite">): Inquiry {
  return { bench, baseline, limits: fuzzingLimits, ...terms };
}

async function suspectsAmong(
  campaign: Campaign,
  triage: Triage,
  specimens: readonly Specimen[],
  comparisons: readonly Comparison[],
): Promise<Suspect[]> {
  const { bench, baseline, summary } = campaign;
  const { seed } = summary.parts[0].plan;
  const pending = specimens.flatMap(({ number, generator, subject, verdict, rewrite }, index) =>
    comparisons[index].compilers.map(async (result, position): Promise<Suspect | null> => {
      const compiler = bench.compilers.find(({ name }) => name === result.compiler) ?? bench.compilers[0];
      const { source, edition } = subject;
      const origin = { seed, number, generator };
      const { observation } = result;
      if (result.status === "disagree" || result.status === "known-divergence") {
        const inquiry = inquiryInto(campaign, { compiler, edition });
        const symptom = symptomOf(verdict, observation);
        const evidence = baseline
          ? await gatherEvidence(inquiry, source)
          : symptom && { source, verdict, observation, symptom };
        if (result.status === "known-divergence")
          return evidence && triage.secondLook(result.divergence, { inquiry, evidence, origin });
        if (!evidence) summary.sharedWithBaseline++;
        return evidence && { inquiry, evidence, origin };
      }
      const at = specimens.findIndex((other) => other.number === rewrite?.original);
      const before = comparisons[at]?.compilers[position];
      // Where the model has spoken on both programs, each has been held to it already.
      const statuses = [result.status, before?.status];
      const isSettled =
        !statuses.includes("unsupported") || statuses.some((status) => status !== "agree" && status !== "unsupported");
      if (!rewrite || isSettled || !rewriteSymptom(rewrite.name, before.observation, observation)) return null;
      const inquiry = inquiryInto(campaign, { compiler, edition, rewrite: rewrite.name });
      const evidence = await gatherEvidence(inquiry, specimens[at].subject.source);
      return evidence && { inquiry, evidence, origin };
    }),
  );
  return (await Promise.all(pending)).filter((suspect) => suspect !== null);
}

async function finishReductions(campaign: Campaign, triage: Triage): Promise<void> {
  const { summary, bench, folder } = campaign;
  for (const finding of summary.findings.filter(({ reduced }) => !reduced)) {
    const compiler = bench.compilers.find(({ name }) => name === finding.compiler) ?? bench.compilers[0];
    const inquiry = inquiryInto(campaign, { compiler, edition: finding.edition, rewrite: finding.rewrite });
    const evidence = await gatherEvidence(inquiry, readText(join(folder, originalFileOf(finding))));
    if (evidence) await triage.resume(finding, { inquiry, evidence, origin: finding.origin });
  }
}

/** Rounds that the compilers have begun when the time is up are finished, and so is the reduction of every finding. */
export async function runCampaign(campaign: Campaign): Promise<void> {
  const { folder, summary, bench, until } = campaign;
  const [{ plan, done }] = summary.parts;
  const [started, earlier] = [Date.now(), summary.seconds];
  const elapsed = (): number => (Date.now() - started) / 1000;
  const isOver = (): boolean => elapsed() >= until.seconds || summary.findings.length >= until.findings;
  const save = (): void => {
    summary.seconds = Math.round((earlier + elapsed()) * 10) / 10;
    writeSummary(folder, summary);
    campaign.onProgress();
  };
  const triage = new Triage({
    folder,
    summary,
    save,
    isOver,
    referenceLink: campaign.referenceLink,
    announce: campaign.onFinding,
  });
  const left = stretchesLeft(plan, done, until.count);

  async function play([from, to]: readonly [number, number]): Promise<void> {
    const round = Math.floor(from / roundSize);
    const made = await bench.model.round({ plan, round, length: to - round * roundSize });
    if (isOver() && summary.programs > 0) return;
    const specimens = made.slice(from % roundSize);
    const comparisons = await Promise.all(compareAll(bench, specimens));
    const suspects = await suspectsAmong(campaign, triage, specimens, comparisons);
    // New findings are written before the round counts as done, so a kill between the two loses nothing.
    const settled = triage.admit(suspects);
    for (const [index, specimen] of specimens.entries()) tally(summary, specimen, comparisons[index]);
    markDone(summary, [from, to]);
    save();
    await settled;
  }

  async function lane(index: number): Promise<void> {
    for (;;) {
      if (index < lanesThatGiveWay) await triage.idle();
      const stretch = isOver() ? undefined : left.next().value;
      if (!stretch) return;
      await play(stretch);
    }
  }

  save();
  await finishReductions(campaign, triage);
  await Promise.all(Array.from({ length: campaign.lanes }, (_, index) => lane(index)));
  save();
}
