/** Holds the model and compilers to a case's expectation. Each check gives the ways in which it is not met. */
import type { RunResult, Verdict } from "../../semantics/verdict.js";
import type { Strictness } from "../compiler/compiler.js";
import { type CompilerMessage, errorsOf, isLint, type Observation } from "../compiler/observation.js";
import { describeEnding } from "../compiler/process.js";
import { type Case, type Expectation, type ExpectedMessage, expectsRejection, goalOf } from "../formats/case.js";
import {
  type Behaviour,
  behaviourOfBinary,
  behaviourOnMachine,
  describeOutputDifference,
  describeStatus,
} from "./behaviour.js";

export function describeError({ code, line }: Pick<ExpectedMessage, "code" | "line">): string {
  const what = code ?? (code === null ? "an uncoded error" : "an error");
  return line === null ? what : `${what} on line ${line}`;
}

function matches(expected: ExpectedMessage, actual: CompilerMessage, strictness: Strictness): boolean {
  // A warning may be raised to an error and the other way round, so the level always counts.
  if (expected.level !== actual.level) return false;
  if (strictness.lines && expected.line !== actual.line) return false;
  if (strictness.codes && expected.code !== undefined && expected.code !== actual.code) return false;
  return !strictness.messages || `${actual.text} [${actual.code}]`.includes(expected.text);
}

/** The errors that are left when each has been given an annotation of its own, by augmenting paths. */
function unannotated(
  expected: readonly ExpectedMessage[],
  errors: readonly CompilerMessage[],
  strictness: Strictness,
): CompilerMessage[] {
  const holders = new Map<number, CompilerMessage>();
  const place = (error: CompilerMessage, tried: Set<number>): boolean =>
    expected.some((annotation, index) => {
      if (tried.has(index) || !matches(annotation, error, strictness)) return false;
      tried.add(index);
      const holder = holders.get(index);
      if (holder && !place(holder, tried)) return false;
      holders.set(index, error);
      return true;
    });
  return errors.filter((error) => !place(error, new Set()));
}

function checkMessages(
  { expectation, aboutLint }: Case,
  messages: readonly CompilerMessage[],
  strictness: Strictness,
): string[] {
  if (!strictness.lines && !strictness.codes) return [];
  const expected = expectation.messages.filter(({ level }) => strictness.messages || level === "error");
  const errors = messages.filter(({ level }) => level === "error");
  const missing = expected.filter(
    (annotation) => !messages.some((message) => matches(annotation, message, strictness)),
  );
  // Another compiler may report one fault several times; rustc's count is part of the expectation.
  const surplus = strictness.messages
    ? unannotated(expected, errors, strictness)
    : errors.filter((error) => !expected.some((annotation) => matches(annotation, error, strictness)));
  const extra = expected.length === 0 ? [] : surplus.filter((error) => aboutLint || !isLint(error));
  return [
    ...missing.map((message) => {
      const what =
        message.level === "error" ? describeError(message) : `a ${message.level} on line ${message.line ?? "?"}`;
      return `does not report ${what}${message.text && ` saying "${message.text}"`}`;
    }),
    ...extra.map((error) => `reports ${describeError(error)}, which is not expected: ${error.text}`),
  ];
}

function checkBehaviour({ mode, exitCode, stdout }: Expectation, { status, stdout: printed }: Behaviour): string[] {
  const isRight =
    mode === "run-fail"
      ? status !== "abort" && status !== 0 && (exitCode ?? status) === status
      : status === (mode === "run-pass" ? 0 : "abort");
  return [
    ...(isRight ? [] : [describeStatus(status)]),
    ...(stdout === undefined || stdout === printed ? [] : [describeOutputDifference(stdout, printed)]),
  ];
}

function checkPatterns({ patterns }: Expectation, output: string): string[] {
  return patterns.filter((pattern) => !output.includes(pattern)).map((pattern) => `never says "${pattern}"`);
}

export function checkObservation(testCase: Case, observation: Observation, strictness: Strictness): string[] {
  const { expectation } = testCase;
  if (observation.kind !== "accepted" && observation.kind !== "rejected")
    return [`${observation.kind}: it ${observation.detail}`];
  if (observation.kind === "rejected") {
    if (!expectsRejection(expectation.mode)) {
      const [first] = errorsOf(observation);
      return [`rejects the program with ${describeError(first)}: ${first.text}`];
    }
    const said = observation.messages
      .map(({ level, code, text }) => `${level}${code ? `[${code}]` : ""}: ${text}`)
      .join("\n");
    return [
      ...checkMessages(testCase, observation.messages, strictness),
      ...(strictness.messages ? checkPatterns(expectation, said) : []),
    ];
  }
  if (expectsRejection(expectation.mode)) return ["accepts the program"];
  const problems = checkMessages(testCase, observation.messages, strictness);
  if (!observation.run) return problems;
  const behaviour = behaviourOfBinary(observation.run);
  if (!behaviour) return [`builds a program that ${describeEnding(observation.run.ending)}`];
  return [
    ...problems,
    ...checkBehaviour(expectation, behaviour),
    ...checkPatterns(expectation, observation.run.stderr + observation.run.stdout),
  ];
}

export interface ModelCheck {
  readonly problems: readonly string[];
  /** Why the model has no opinion, if it has none. */
  readonly abstains?: string;
}

function checkRun(expectation: Expectation, run: RunResult): ModelCheck {
  if (run.outcome === "undefined") return { problems: [`finds undefined behaviour (${run.rule}): ${run.reason}`] };
  const behaviour = behaviourOnMachine(run);
  if (!behaviour) return { problems: [], abstains: run.reason ?? run.outcome };
  const problems = [...checkBehaviour(expectation, behaviour), ...checkPatterns(expectation, run.stderr + run.stdout)];
  return problems.length > 0 && run.unspecified
    ? { problems: [], abstains: `the result depends on ${run.unspecified}` }
    : { problems };
}

const modelStrictness: Strictness = { codes: true, lines: true, messages: false };

/** The model leaves an item at its first error, so as a rule it need not find every expected error, but may find no other. */
export function checkVerdict({ expectation, allErrors, aboutLint, knownBug }: Case, verdict: Verdict): ModelCheck {
  if (verdict.verdict !== "accept" && verdict.verdict !== "reject") {
    return verdict.verdict === "unsupported"
      ? { problems: [], abstains: verdict.reason }
      : { problems: [`fails: ${verdict.reason}`] };
  }
  if (knownBug) return { problems: [], abstains: "the case records a compiler's bug" };
  if (verdict.verdict === "accept") {
    if (expectsRejection(expectation.mode))
      return aboutLint ? { problems: [], abstains: "the case is about a lint" } : { problems: ["accepts the program"] };
    return goalOf(expectation.mode) === "run" && verdict.run ? checkRun(expectation, verdict.run) : { problems: [] };
  }
  const errors = verdict.errors.map(
    ({ code, line, file, message }): CompilerMessage => ({
      level: "error",
      code,
      line: file === 0 ? line : null,
      text: message,
    }),
  );
  if (!expectsRejection(expectation.mode))
    return { problems: [`rejects the program with ${describeError(errors[0])}: ${errors[0].text}`] };
  const expected = expectation.messages.filter(({ level }) => level === "error");
  const isExpected = (error: CompilerMessage): boolean =>
    expected.some((annotation) => matches(annotation, error, { ...modelStrictness, lines: annotation.line !== null }));
  const extra = expected.length === 0 ? [] : errors.filter((error) => !isExpected(error));
  const missing = allErrors
    ? expected.filter((annotation) => !errors.some((error) => matches(annotation, error, modelStrictness)))
    : [];
  return {
    problems: [
      ...missing.map((error) => `does not report ${describeError(error)}`),
      ...extra.map((error) => `reports ${describeError(error)}, which is not expected: ${error.text}`),
    ],
  };
}
