import type { Verdict } from "../../semantics/verdict.js";
import { compareWithModel } from "../comparison/agreement.js";
import type { Bench } from "../comparison/compare.js";
import { checkObservation, checkVerdict } from "../comparison/expectation.js";
import { affects } from "../comparison/known-divergences.js";
import type { Compiler } from "../compiler/compiler.js";
import type { Sighting } from "../compiler/driver.js";
import { errorsOf, isLint, type Observation } from "../compiler/observation.js";
import { minorOfVersion } from "../compiler/rustc.js";
import { type Case, expectsRejection } from "../formats/case.js";
import { meaningOfFlags } from "../formats/flags.js";
import type { Subject } from "../formats/subject.js";
import type { ModelOptions } from "../model/judge-subject.js";
import type { KnownFailures } from "./known-failures.js";
import type { CaseResult, CaseStatus, CompilerResult } from "./result.js";

export interface RunOptions {
  readonly knownFailures?: KnownFailures;
  readonly model?: ModelOptions;
  readonly onResult?: (result: CaseResult) => void;
}

function subjectFor({ subject, alsoIn2021 }: Case, { editions }: Compiler): Subject {
  return alsoIn2021 && !editions.includes(subject.edition) ? { ...subject, edition: 2021 } : subject;
}

export function reasonToSkip(testCase: Case, compiler: Compiler): string | undefined {
  const { skip, since } = testCase;
  const subject = subjectFor(testCase, compiler);
  if (skip) return skip;
  if (!compiler.editions.includes(subject.edition)) return `needs edition ${subject.edition}`;
  if (since && compiler.rustMinor !== null && compiler.rustMinor < (minorOfVersion(since) ?? 0))
    return `needs Rust ${since}`;
  const needsFlags =
    (subject.flags?.length ?? 0) > (meaningOfFlags(subject.flags).capsLints ? 2 : 0) || subject.auxiliaries?.length;
  return needsFlags && !compiler.takesFlags ? "needs rustc's flags" : undefined;
}

/** Where a case records no output, the model's run still says what it should be. */
function problemsOf(testCase: Case, compiler: Compiler, observation: Observation, verdict: Verdict): string[] {
  const problems = checkObservation(testCase, observation, compiler.compares);
  if (problems.length > 0 || testCase.expectation.stdout !== undefined || testCase.knownBug) return problems;
  const agreement = compareWithModel(verdict, observation);
  const differs = agreement.status === "disagree" && agreement.kind === "wrong-behaviour";
  return differs && checkVerdict(testCase, verdict).problems.length === 0
    ? [`differs from the model: it ${agreement.detail}`]
    : [];
}

async function holdCompiler(
  bench: Bench,
  options: RunOptions,
  compiler: Compiler,
  testCase: Case,
  sighting: Sighting,
  verdict: Verdict,
): Promise<CompilerResult> {
  const isDivergent = bench.divergences.some(
    (divergence) => divergence.id === testCase.divergence && affects(divergence, compiler),
  );
  const listed = options.knownFailures?.(testCase.id);
  const problemsIn = (seen: Observation): string[] => problemsOf(testCase, compiler, seen, verdict);
  const observation = await bench.driver.confirm(
    compiler,
    subjectFor(testCase, compiler),
    sighting,
    (seen) => listed !== undefined || problemsIn(seen).length > 0,
  );
  const problems = problemsIn(observation);
  const common = { compiler: compiler.name, observation };
  if (problems.length > 0)
    return { ...common, status: isDivergent || listed !== undefined ? "known-failure" : "failed", problems };
  if (listed !== undefined)
    return { ...common, status: "failed", problems: [`passes, but is listed as a known failure (${listed})`] };
  return { ...common, status: "passed", problems };
}

function conclude(testCase: Case, verdict: Verdict, compilers: readonly CompilerResult[]): CaseResult {
  const onlyLints = compilers.some(
    ({ status, observation }) =>
      status === "passed" && observation?.kind === "rejected" && errorsOf(observation).every(isLint),
  );
  const model = checkVerdict(onlyLints ? { ...testCase, aboutLint: true } : testCase, verdict);
  let status: CaseStatus = model.abstains === undefined ? "passed" : "unsupported";
  if (compilers.length > 0 && compilers.every((result) => result.status === "skipped")) status = "skipped";
  if (model.problems.length > 0 || compilers.some((result) => result.status === "failed")) status = "failed";
  return { case: testCase, status, model: { ...model, verdict }, compilers };
}

/** Holds the model and every compiler to each case's expectation. */
export function runCases(bench: Bench, cases: readonly Case[], options: RunOptions = {}): Promise<CaseResult[]> {
  const sightings = bench.compilers.map((compiler) => {
    const eligible = cases.filter((testCase) => reasonToSkip(testCase, compiler) === undefined);
    const requests = eligible.map((testCase) => ({
      subject: subjectFor(testCase, compiler),
      likelyRejected: expectsRejection(testCase.expectation.mode),
      likelyCodes: testCase.expectation.messages
        .filter(({ level }) => level === "error")
        .map(({ code }) => code ?? null),
    }));
    return new Map(bench.driver.observeAll(compiler, requests).map((sighting, index) => [eligible[index], sighting]));
  });

  async function runCase(testCase: Case): Promise<CaseResult> {
    if (testCase.skip)
      return { case: testCase, status: "skipped", model: { problems: [], abstains: testCase.skip }, compilers: [] };
    const verdict = bench.model.judge(testCase.subject, options.model);
    const compilers = bench.compilers.map(async (compiler, index): Promise<CompilerResult> => {
      const sighting = await sightings[index].get(testCase);
      if (sighting) return holdCompiler(bench, options, compiler, testCase, sighting, await verdict);
      return { compiler: compiler.name, status: "skipped", problems: [reasonToSkip(testCase, compiler) ?? ""] };
    });
    const [settled, judged] = await Promise.all([Promise.all(compilers), verdict]);
    return conclude(testCase, judged, settled);
  }

  return Promise.all(
    cases.map(async (testCase) => {
      const result = await runCase(testCase);
      options.onResult?.(result);
      return result;
    }),
  );
}
