import type { KnownDivergence } from "../../conformance/comparison/known-divergences.js";
import "../../semantics/judge.js";
import { allRules, phases } from "../../semantics/rules/registry.js";
import { pinnedSpec } from "../spec/pinned.js";
import type { Spec } from "../spec/reference.js";
import type { Evidence, Gathered } from "./evidence.js";
import { gradeRules, tally, tallyChapters } from "./grade.js";
import { codesOf, reachOfModel, reachOfSuite } from "./reach.js";
import type { Campaign, Report, ReportedCase } from "./report.js";
import type { FindGuard } from "./switch-off.js";

export interface ReportInput extends Gathered {
  readonly spec: Spec;
  readonly campaigns: readonly Campaign[];
  readonly divergences: readonly KnownDivergence[];
  readonly findGuard: FindGuard;
}

function reportCase({ case: testCase, status, model, compilers }: Evidence): ReportedCase {
  const { id, origin, spec, divergence, subject, expectation } = testCase;
  const { source, edition, flags } = subject;
  const { mode, stdout } = expectation;
  return {
    id,
    origin,
    edition,
    mode,
    status,
    spec,
    codes: codesOf(testCase),
    flags,
    source,
    stdout,
    divergence,
    model,
    compilers,
  };
}

const idsOf = ({ rules }: Spec): Set<string> => new Set(rules.map(({ id }) => id));

export async function measure({
  spec,
  evidence,
  compilers,
  campaigns,
  divergences,
  findGuard,
}: ReportInput): Promise<Report> {
  const rules = allRules().toSorted(
    (left, right) => phases.indexOf(left.phase) - phases.indexOf(right.phase) || (left.name < right.name ? -1 : 1),
  );
  const modelRules = await reachOfModel(rules, evidence, findGuard);
  const specRules = await gradeRules(spec, rules, evidence, findGuard);
  const [current, pinned] = [idsOf(spec), idsOf(pinnedSpec())];
  const rejecting = new Set<string>(rules.filter(({ kind }) => kind === "error").map(({ name }) => name));
  const citers = [...evidence.map((entry) => ({ name: entry.case.id, spec: entry.case.spec })), ...rules];
  return {
    ...tally(specRules),
    guardedByRejection: specRules.filter(({ guard }) => guard && rejecting.has(guard.rule)).length,
    reference: {
      version: spec.version,
      added: [...current].filter((id) => !pinned.has(id)),
      vanished: [...pinned].filter((id) => !current.has(id)),
    },
    chapters: tallyChapters(specRules),
    specRules,
    unknownCitations: citers.flatMap(({ name, spec: ids }) =>
      ids.filter((id) => !current.has(id)).map((id) => ({ citer: name, id })),
    ),
    modelRules,
    survivors: modelRules
      .filter(({ kind, guardedBy }) => kind === "error" && guardedBy === null)
      .map(({ name }) => name),
    reach: reachOfSuite(modelRules, evidence),
    compilers,
    divergences: divergences.map(({ id, cause, summary, evidence: why, edition, program }) => ({
      id,
      cause,
      summary,
      evidence: why,
      edition,
      program,
    })),
    campaigns,
    cases: evidence.map(reportCase),
  };
}
