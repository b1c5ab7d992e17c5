/** Tests the suite: does a case notice when one rule of the model is switched off? */
import { checkVerdict } from "../../conformance/comparison/expectation.js";
import type { ModelOptions } from "../../conformance/model/judge-subject.js";
import type { ModelPool } from "../../conformance/model/pool.js";
import type { Evidence } from "./evidence.js";

/** Gives the id of one of the cases that no longer passes without the rule, or null. */
export type FindGuard = (rule: string, cases: readonly Evidence[]) => Promise<string | null>;

export function createGuardFinder(model: Pick<ModelPool, "judge">, options: ModelOptions = {}): FindGuard {
  const trials = new Map<string, Promise<boolean>>();
  const keyOf = (rule: string, { case: { id } }: Evidence): string => `${rule} ${id}`;

  async function failsWithout(rule: string, { case: testCase }: Evidence): Promise<boolean> {
    const verdict = await model.judge(testCase.subject, { ...options, disabledRules: [rule] });
    const { problems, abstains } = checkVerdict(testCase, verdict);
    return problems.length > 0 || abstains !== undefined;
  }

  /** A trial already made is free; a case with other errors is likely to stay rejected; a short one is quick. */
  function costOf(rule: string, evidence: Evidence): number {
    if (trials.has(keyOf(rule, evidence))) return 0;
    const otherErrors = evidence.rejectedBy.has(rule) ? evidence.rejectedBy.size - 1 : 0;
    return otherErrors * 1e6 + evidence.case.subject.source.length;
  }

  return async (rule, cases) => {
    const candidates = cases.filter(({ fired }) => fired.has(rule));
    for (const evidence of candidates.sort((left, right) => costOf(rule, left) - costOf(rule, right))) {
      const trial = trials.get(keyOf(rule, evidence)) ?? failsWithout(rule, evidence);
      trials.set(keyOf(rule, evidence), trial);
      if (await trial) return evidence.case.id;
    }
    return null;
  };
}
