/** Reduces a program on which a compiler is at fault, keeping the fault. */
import { behaviourOnMachine } from "../../conformance/comparison/behaviour.js";
import type { Bench } from "../../conformance/comparison/compare.js";
import type { Compiler } from "../../conformance/compiler/compiler.js";
import type { Observation } from "../../conformance/compiler/observation.js";
import type { Subject } from "../../conformance/formats/subject.js";
import type { ModelOptions } from "../../conformance/model/judge-subject.js";
import type { Edition } from "../../grammar/source.js";
import type { Verdict } from "../../semantics/verdict.js";
import { type RewriteName, rewriteProgram } from "../programs/rewrites.js";
import { compact, reduce } from "./reduce.js";
import { rewriteSymptom, type Symptom, symptomOf } from "./symptom.js";

/** Who is under suspicion, and on what terms. */
export interface Inquiry {
  readonly bench: Bench;
  readonly compiler: Compiler;
  /** Only what this compiler gets right counts. */
  readonly baseline?: Compiler;
  readonly edition: Edition;
  readonly limits: ModelOptions["limits"];
  /** The fault is that this rewrite changes the compiler's result. */
  readonly rewrite?: RewriteName;
}

export interface Evidence {
  readonly source: string;
  readonly verdict: Verdict;
  readonly observation: Observation;
  readonly symptom: Symptom;
}

type Judged = Pick<Evidence, "source" | "verdict">;

const runsToItsEnd = (verdict: Verdict): boolean =>
  verdict.verdict === "accept" && verdict.run !== undefined && behaviourOnMachine(verdict.run) !== null;

async function judge({ bench, edition, limits }: Inquiry, source: string): Promise<Judged> {
  return { source, verdict: await bench.model.judge({ source, edition, goal: "run" }, { limits, recordRules: true }) };
}

type Method = "alone" | "batched" | "check-only";

async function observe(
  { bench: { driver }, edition }: Inquiry,
  compiler: Compiler,
  programs: readonly Judged[],
  method: Method,
): Promise<Observation[]> {
  const requests = programs.map(({ source, verdict }) => {
    const goal = method === "check-only" ? "check" : runsToItsEnd(verdict) ? "run" : "build";
    return { subject: { source, edition, goal } satisfies Subject, likelyRejected: method === "check-only" };
  });
  return Promise.all(
    method === "alone"
      ? requests.map(({ subject }) => driver.observeAlone(compiler, subject))
      : driver.observeAll(compiler, requests).map(async (sighting) => (await sighting).observation),
  );
}

async function examine(inquiry: Inquiry, programs: readonly Judged[], method: Method): Promise<(Evidence | null)[]> {
  const { rewrite, edition, baseline } = inquiry;
  const symptomsUnder = async (compiler: Compiler, tried: readonly Judged[]) => {
    const observations = await observe(inquiry, compiler, tried, method);
    const rewritten = rewrite && tried.map((own) => ({ ...own, source: rewriteProgram(rewrite, own.source, edition) }));
    const after = rewritten && (await observe(inquiry, compiler, rewritten, method));
    return tried.map((program, index) => {
      const observation = observations[index];
      const symptom =
        rewrite && after ? rewriteSymptom(rewrite, observation, after[index]) : symptomOf(program.verdict, observation);
      return symptom && { ...program, observation, symptom };
    });
  };
  const found = await symptomsUnder(inquiry.compiler, programs);
  if (!baseline) return found;
  const faulty = found.filter((evidence) => evidence !== null);
  const shared = await symptomsUnder(baseline, faulty);
  return found.map((evidence) => (evidence && shared[faulty.indexOf(evidence)] === null ? evidence : null));
}

/** What is wrong with the compiler on this program alone, if anything is. */
export async function gatherEvidence(inquiry: Inquiry, source: string): Promise<Evidence | null> {
  const [evidence] = await examine(inquiry, [await judge(inquiry, source)], "alone");
  if (evidence?.symptom.kind !== "accepts-invalid") return evidence;
  const { bench, edition, limits } = inquiry;
  const unchecked = await bench.model.judge({ source, edition, goal: "run" }, { limits, unchecked: true });
  return { ...evidence, symptom: symptomOf(evidence.verdict, evidence.observation, unchecked) ?? evidence.symptom };
}

/** 0.3 s by default; more where a raised limit tells of a slow machine, and never more than the limit. */
const secondsForACandidate = (runSeconds: number): number => Math.min(runSeconds, Math.max(0.3, runSeconds * 0.03));

/** Under a faulty compiler many candidates loop for ever, and would each wait out the whole time limit. */
function withoutPatience(inquiry: Inquiry, { observation }: Evidence): Inquiry {
  if (observation.kind !== "accepted" || observation.run?.ending.kind === "timeout") return inquiry;
  const { compiler } = inquiry;
  const runSeconds = secondsForACandidate(compiler.timeLimits.runSeconds);
  return { ...inquiry, compiler: { ...compiler, timeLimits: { ...compiler.timeLimits, runSeconds } } };
}

/** Whether the model says of a smaller program what it must, for the fault to be the same. */
function isAlike(original: Evidence, verdict: Verdict): boolean {
  const { verdict: before, symptom } = original;
  if (symptom.kind.startsWith("compiler-"))
    return verdict.verdict === "accept" || verdict.verdict === "reject" || verdict.verdict === before.verdict;
  if (before.verdict === "reject" && verdict.verdict === "reject")
    return verdict.errors[0].rule === before.errors[0].rule && verdict.errors.length <= before.errors.length;
  if (before.verdict !== "accept" || verdict.verdict !== "accept") return verdict.verdict === before.verdict;
  if (symptom.kind === "undefined") return verdict.run?.outcome === "undefined";
  if (symptom.kind !== "wrong-behaviour") return true;
  if (symptom.signature.includes("status")) return verdict.run?.outcome === before.run?.outcome;
  // It takes two lines to get their order wrong.
  const lines = new Set(verdict.run?.stdout.split("\n")).size - 1;
  return runsToItsEnd(verdict) && (lines >= 2 || !symptom.signature.includes("order"));
}

/** The result is confirmed alone. It is the original where nothing smaller shows the fault. */
export async function reduceEvidence(inquiry: Inquiry, original: Evidence, seconds: number): Promise<Evidence> {
  const { kind, signature } = original.symptom;
  const deadline = Date.now() + seconds * 1000;
  const quickest = kind === "rejects-valid" && !inquiry.baseline ? "check-only" : "batched";
  const sifting = withoutPatience(inquiry, original);
  // Only if a batch misled is the work done again, with each program alone.
  for (const method of kind === "compiler-hang" ? (["alone"] as const) : ([quickest, "alone"] as const)) {
    const plausible = new Map<string, Judged>();
    const smallest = await reduce(original.source, inquiry.edition, {
      deadline,
      width: method === "alone" || kind === "compiler-crash" ? 4 : 40,
      async isPlausible(source) {
        const program = plausible.get(source) ?? (await judge(inquiry, source));
        if (isAlike(original, program.verdict)) plausible.set(source, program);
        return plausible.has(source);
      },
      async areInteresting(sources) {
        const programs = sources.flatMap((source) => plausible.get(source) ?? []);
        plausible.clear();
        return (await examine(sifting, programs, method)).map((evidence) => evidence?.symptom.signature === signature);
      },
    });
    for (const source of new Set([compact(smallest), smallest])) {
      const confirmed = await gatherEvidence(inquiry, source);
      if (confirmed?.symptom.signature === signature && (method === "alone" || smallest !== original.source))
        return confirmed;
    }
  }
  return original;
}
