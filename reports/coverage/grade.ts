import type { Rule } from "../../semantics/rules/registry.js";
import { untestableRules } from "../spec/pinned.js";
import type { Spec } from "../spec/reference.js";
import type { Evidence } from "./evidence.js";
import { groupUnder } from "./group.js";
import type { GradedRule, Guard, Report, Tally } from "./report.js";
import type { FindGuard } from "./switch-off.js";

/** Tries the rejecting rules first, since theirs is the stronger claim. */
async function firstGuard(
  rules: readonly Rule[],
  cases: readonly Evidence[],
  findGuard: FindGuard,
): Promise<Guard | null> {
  for (const { name } of rules.toSorted(
    (left, right) => Number(right.kind === "error") - Number(left.kind === "error"),
  )) {
    const id = await findGuard(name, cases);
    if (id !== null) return { rule: name, case: id };
  }
  return null;
}

export function gradeRules(
  spec: Spec,
  modelRules: readonly Rule[],
  evidence: readonly Evidence[],
  findGuard: FindGuard,
): Promise<GradedRule[]> {
  const untestable = untestableRules(spec);
  const casesCiting = groupUnder(evidence, (entry) => entry.case.spec);
  const rulesCiting = groupUnder(modelRules, (rule) => rule.spec);
  return Promise.all(
    spec.rules.map(async ({ id, page, section, chapter }): Promise<GradedRule> => {
      const cases = casesCiting.get(id) ?? [];
      const rules = rulesCiting.get(id) ?? [];
      const passing = untestable.has(id) ? [] : cases.filter(({ status }) => status === "passing");
      const guard = await firstGuard(rules, passing, findGuard);
      return {
        id,
        page,
        section,
        chapter,
        untestable: untestable.get(id) ?? null,
        tested: passing.length > 0,
        modelled: rules.some(({ name }) => passing.some(({ fired }) => fired.has(name))),
        guarded: guard !== null,
        cases: cases.map((entry) => entry.case.id),
        modelRules: rules.map(({ name }) => name),
        guard,
      };
    }),
  );
}

export function tally(rules: readonly GradedRule[]): Tally {
  return {
    rules: rules.length,
    testable: rules.filter(({ untestable }) => untestable === null).length,
    tested: rules.filter(({ tested }) => tested).length,
    modelled: rules.filter(({ modelled }) => modelled).length,
    guarded: rules.filter(({ guarded }) => guarded).length,
  };
}

export function tallyChapters(rules: readonly GradedRule[]): Report["chapters"] {
  return [...groupUnder(rules, ({ chapter }) => [chapter])].map(([title, inChapter]) => ({
    title,
    ...tally(inChapter),
    sections: [...groupUnder(inChapter, ({ page }) => [page])].map(([page, onPage]) => ({
      title: onPage[0].section,
      page,
      ...tally(onPage),
    })),
  }));
}
