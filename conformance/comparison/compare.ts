import type { Verdict } from "../../semantics/verdict.js";
import type { Compiler } from "../compiler/compiler.js";
import type { Driver, Sighting } from "../compiler/driver.js";
import type { Observation } from "../compiler/observation.js";
import type { Subject } from "../formats/subject.js";
import type { ModelPool } from "../model/pool.js";
import { type Agreement, compareWithModel, type Disagreement } from "./agreement.js";
import { behaviourOnMachine } from "./behaviour.js";
import { type KnownDivergence, recogniseDivergence } from "./known-divergences.js";

/** The two sides of a comparison, and what is already known about them. */
export interface Bench {
  readonly model: Pick<ModelPool, "judge">;
  readonly driver: Driver;
  readonly compilers: readonly Compiler[];
  readonly divergences: readonly KnownDivergence[];
}

export type CompilerComparison = { readonly compiler: string; readonly observation: Observation } & (
  | Agreement
  | (Omit<Disagreement, "status"> & { readonly status: "known-divergence"; readonly divergence: string })
);

export interface Comparison {
  /** The gravest among the compilers. */
  readonly status: CompilerComparison["status"];
  readonly verdict: Verdict;
  readonly compilers: readonly CompilerComparison[];
}

const byGravity = ["disagree", "known-divergence", "unsupported", "agree"] as const;

async function settle(
  bench: Bench,
  compiler: Compiler,
  subject: Subject,
  verdict: Verdict,
  sighting: Sighting,
): Promise<CompilerComparison> {
  const disagrees = (seen: Observation): boolean => compareWithModel(verdict, seen).status === "disagree";
  const observation = await bench.driver.confirm(compiler, subject, sighting, disagrees);
  const wronglyAccepted = verdict.verdict === "reject" && observation.kind === "accepted";
  const unchecked = wronglyAccepted
    ? await bench.model.judge({ ...subject, goal: "run" }, { unchecked: true })
    : undefined;
  const agreement = compareWithModel(verdict, observation, unchecked);
  const common = { compiler: compiler.name, observation };
  if (agreement.status !== "disagree") return { ...common, ...agreement };
  const known = recogniseDivergence(bench.divergences, compiler, {
    source: subject.source,
    verdict,
    observation,
    disagreement: agreement,
  });
  return known
    ? { ...common, ...agreement, status: "known-divergence", divergence: known.id }
    : { ...common, ...agreement };
}

/** Holds every compiler that knows a program's edition to the model's verdict on it. */
export function compareAll(
  bench: Bench,
  programs: readonly { readonly subject: Subject; readonly verdict: Verdict }[],
): Promise<Comparison>[] {
  const pending = programs.map((): Promise<CompilerComparison>[] => []);
  for (const compiler of bench.compilers) {
    const indices = [...programs.keys()].filter((index) => compiler.editions.includes(programs[index].subject.edition));
    const requests = indices.map((index) => {
      const { subject, verdict } = programs[index];
      const likelyRejected = verdict.verdict === "reject";
      // A run is of use only beside the machine's, and an invalid program's may do anything.
      const needsRun =
        verdict.verdict === "accept" && verdict.run !== undefined && behaviourOnMachine(verdict.run) !== null;
      return {
        subject: subject.goal === "run" && !needsRun ? { ...subject, goal: "build" as const } : subject,
        likelyRejected,
      };
    });
    for (const [position, sighting] of bench.driver.observeAll(compiler, requests).entries()) {
      const { verdict } = programs[indices[position]];
      pending[indices[position]].push(
        sighting.then((seen) => settle(bench, compiler, requests[position].subject, verdict, seen)),
      );
    }
  }
  return programs.map(async ({ verdict }, index) => {
    const compilers = await Promise.all(pending[index]);
    const status = byGravity.find((grave) => compilers.some((result) => result.status === grave)) ?? "unsupported";
    return { status, verdict, compilers };
  });
}
