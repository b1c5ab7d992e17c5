/** How much of the grammar, the model and the error index the passing cases reach. */
import type { Case } from "../../conformance/formats/case.js";
import { allProductions, productionsUsed } from "../../grammar/productions-used.js";
import type { Rule } from "../../semantics/rules/registry.js";
import { stableErrorCodes } from "../spec/pinned.js";
import type { Evidence } from "./evidence.js";
import { groupUnder } from "./group.js";
import type { ModelRuleReach, Reached, Report } from "./report.js";
import type { FindGuard } from "./switch-off.js";

const examplesKept = 5;

export function codesOf({ expectation }: Case): string[] {
  return [...new Set(expectation.messages.flatMap(({ level, code }) => (level === "error" && code ? [code] : [])))];
}

function productionsOf({ subject }: Case): Iterable<string> {
  try {
    return productionsUsed(subject.source, subject.edition);
  } catch {
    // A case about a syntax error has no derivation.
    return [];
  }
}

export function reachOfModel(
  rules: readonly Rule[],
  evidence: readonly Evidence[],
  findGuard: FindGuard,
): Promise<ModelRuleReach[]> {
  const length = (entry: Evidence): number => entry.case.subject.source.length;
  const firing = groupUnder(
    evidence.toSorted((left, right) => length(left) - length(right)),
    ({ fired }) => fired,
  );
  return Promise.all(
    rules.map(async ({ name, says, spec, phase, kind, code }) => {
      const cases = firing.get(name) ?? [];
      const examples = cases.slice(0, examplesKept).map((entry) => entry.case.id);
      const guardedBy = kind === "error" ? await findGuard(name, cases) : null;
      return { name, says, spec, phase, kind, code, firings: cases.length, examples, guardedBy };
    }),
  );
}

export function reachOfSuite(modelRules: readonly ModelRuleReach[], evidence: readonly Evidence[]): Report["reach"] {
  const passing = evidence.filter(({ status }) => status === "passing").map((entry) => entry.case);
  const count = (names: readonly string[], namesOf: (testCase: Case) => Iterable<string>): Reached[] => {
    const groups = groupUnder(passing, namesOf);
    return names.map((name) => ({ name, cases: groups.get(name)?.length ?? 0 }));
  };
  return {
    productions: count(allProductions, productionsOf),
    rules: modelRules.map(({ name, firings }) => ({ name, cases: firings })),
    codes: count(stableErrorCodes(), codesOf),
  };
}
