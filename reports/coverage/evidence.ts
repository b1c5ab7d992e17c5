/** What is known of each case: the model's verdict, always fresh, and the results of compilers, fresh or recorded. */
import type { Case } from "../../conformance/formats/case.js";
import type { CaseResult } from "../../conformance/runs/result.js";
import type { CaseRecord, Run } from "../../conformance/runs/run-folder.js";
import { groupUnder } from "./group.js";
import { type CompilerResults, compilerOutcomes, type ReportedCase } from "./report.js";

export interface Evidence extends Pick<CaseRecord, "model" | "compilers"> {
  readonly case: Case;
  readonly status: ReportedCase["status"];
  /** The model rules that fired. Empty unless the case passes and the model judged it. */
  readonly fired: ReadonlySet<string>;
  /** The rules behind the model's errors. */
  readonly rejectedBy: ReadonlySet<string>;
}

/** One compiler that agrees confirms an expectation; another that fails it is that compiler's affair. */
function statusOf({ case: testCase, model }: CaseResult, compilers: CaseRecord["compilers"]): Evidence["status"] {
  const tried = compilers.filter(({ status }) => status !== "skipped");
  const isConfirmed = tried.some(({ status }) => status === "passed");
  const isExcused = testCase.divergence !== undefined && tried.some(({ status }) => status === "known-failure");
  if (model.problems.length > 0 || (tried.length > 0 && !isConfirmed && !isExcused)) return "failing";
  return !testCase.knownBug && (isConfirmed || model.abstains === undefined) ? "passing" : "unconfirmed";
}

/** Two runs may call different compilers by one name; the version then tells them apart. */
function withDistinctNames(runs: readonly Run[]): Run[] {
  const namesakes = groupUnder(
    runs.flatMap(({ compilers }) => compilers),
    ({ name }) => [name],
  );
  return runs.map((run) => {
    const names = new Map(
      run.compilers.map(({ name, version }) => {
        const isShared = namesakes.get(name)?.some((other) => other.version !== version);
        return [name, isShared ? `${name} (${version})` : name];
      }),
    );
    const renamed = (name: string): string => names.get(name) ?? name;
    return {
      ...run,
      compilers: run.compilers.map(({ name, version }) => ({ name: renamed(name), version })),
      results: run.results.map((record) => ({
        ...record,
        compilers: record.compilers.map((result) => ({ ...result, compiler: renamed(result.compiler) })),
      })),
    };
  });
}

export interface Gathered {
  readonly evidence: readonly Evidence[];
  readonly compilers: readonly CompilerResults[];
}

function resultsByEdition(name: string, evidence: readonly Evidence[]): CompilerResults["editions"] {
  const editions = groupUnder(evidence, ({ case: { subject } }) => [String(subject.edition)]);
  return [...editions.keys()].sort().map((edition) => {
    const results = (editions.get(edition) ?? []).flatMap(({ compilers }) =>
      compilers.filter(({ compiler }) => compiler === name),
    );
    const [passed, failed, known, skipped] = compilerOutcomes.map(
      (outcome) => results.filter(({ status }) => status === outcome).length,
    );
    return { edition: Number(edition), passed, failed, "known-failure": known, skipped };
  });
}

/** `results` must have been judged with `recordRules`. Where runs overlap, the later one counts. */
export function gatherEvidence(results: readonly CaseResult[], givenRuns: readonly Run[]): Gathered {
  const runs = withDistinctNames(givenRuns);
  const records = groupUnder(
    runs.flatMap((run) => run.results),
    ({ id }) => [id],
  );
  const evidence = results.map((result): Evidence => {
    const recorded = (records.get(result.case.id) ?? []).flatMap((record) => record.compilers);
    const compilers = [...new Map(recorded.map((entry) => [entry.compiler, entry])).values()];
    const { problems, abstains, verdict } = result.model;
    const status = statusOf(result, compilers);
    return {
      case: result.case,
      status,
      model: { problems, abstains },
      compilers,
      fired: new Set(status === "passing" && abstains === undefined ? verdict?.fired : []),
      rejectedBy: new Set(verdict?.verdict === "reject" ? verdict.errors.map(({ rule }) => rule) : []),
    };
  });
  const versions = new Map(runs.flatMap((run) => run.compilers).map(({ name, version }) => [name, version]));
  return {
    evidence,
    compilers: [...versions].map(([name, version]) => ({ name, version, editions: resultsByEdition(name, evidence) })),
  };
}
