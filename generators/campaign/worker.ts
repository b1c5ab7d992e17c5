import judge from "../../conformance/model/worker.js";
import { allRules, type Phase } from "../../semantics/rules/registry.js";
import type { Plan } from "./plan.js";
import { playRound, type Specimen } from "./round.js";

export { judge };

export interface RoundTask {
  readonly plan: Plan;
  readonly round: number;
  readonly length: number;
}

export const round = ({ plan, round, length }: RoundTask): Specimen[] => playRound(plan, round, length);

const phasesToCover: readonly Phase[] = ["types", "traits", "ownership", "machine"];

/** The rules that a campaign sets out to fire. */
export const rules = (): string[] =>
  allRules()
    .filter(({ phase }) => phasesToCover.includes(phase))
    .map(({ name }) => name);
