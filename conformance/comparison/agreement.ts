/** Holds a compiler to the model, where there is no expectation. */
import type { RunResult, Verdict } from "../../semantics/verdict.js";
import { errorsOf, type Observation } from "../compiler/observation.js";
import { describeEnding, type Execution } from "../compiler/process.js";
import { behaviourDifference, behaviourOfBinary, behaviourOnMachine } from "./behaviour.js";
import { describeError } from "./expectation.js";

export type DisagreementKind =
  | "accepts-invalid"
  | "rejects-valid"
  | "wrong-behaviour"
  /** The compiler accepts a safe program that is undefined on the machine. */
  | "undefined"
  | "compiler-crash"
  | "compiler-hang";

export interface Disagreement {
  readonly status: "disagree";
  readonly kind: DisagreementKind;
  /** Completes "the compiler …". */
  readonly detail: string;
  /** The model's rule that is at stake, if one is. */
  readonly rule?: string;
}

export type Agreement =
  { readonly status: "agree" } | { readonly status: "unsupported"; readonly reason: string } | Disagreement;

const agree: Agreement = { status: "agree" };
const abstain = (reason: string): Agreement => ({ status: "unsupported", reason });
const disagree = (kind: DisagreementKind, detail: string, rule?: string): Agreement => ({
  status: "disagree",
  kind,
  detail,
  rule,
});

function compareRuns(run: RunResult, execution: Execution | undefined): Agreement {
  const expected = behaviourOnMachine(run);
  if (!expected) return abstain(run.reason ?? run.outcome);
  if (!execution) return agree;
  const actual = behaviourOfBinary(execution);
  const difference = actual ? behaviourDifference(expected, actual) : describeEnding(execution.ending);
  if (!difference) return agree;
  return run.unspecified
    ? abstain(`the result depends on ${run.unspecified}`)
    : disagree("wrong-behaviour", `builds a program that ${difference}`);
}

function undefinedInSafeCode(verdict: Verdict | undefined): Agreement | undefined {
  if (verdict?.verdict !== "accept" || verdict.usesUnsafe || verdict.run?.outcome !== "undefined") return undefined;
  return disagree(
    "undefined",
    `accepts a safe program with undefined behaviour: ${verdict.run.reason}`,
    verdict.run.rule,
  );
}

/**
 * Two rejections agree whatever their codes: which of several faults is named first is not language. `unchecked` is
 * the verdict with the ownership check off, which shows whether a wrong acceptance is also unsound.
 */
export function compareWithModel(verdict: Verdict, observation: Observation, unchecked?: Verdict): Agreement {
  if (observation.kind !== "accepted" && observation.kind !== "rejected") {
    return disagree(observation.kind === "crashed" ? "compiler-crash" : "compiler-hang", observation.detail);
  }
  if (verdict.verdict !== "accept" && verdict.verdict !== "reject") {
    return abstain(verdict.verdict === "unsupported" ? verdict.reason : `internal error: ${verdict.reason}`);
  }
  if (verdict.verdict === "reject") {
    if (observation.kind === "rejected") return agree;
    const [first] = verdict.errors;
    return (
      undefinedInSafeCode(unchecked) ??
      disagree(
        "accepts-invalid",
        `accepts a program that the model rejects with ${describeError(first)}: ${first.message}`,
        first.rule,
      )
    );
  }
  if (observation.kind === "rejected") {
    const [first] = errorsOf(observation);
    return disagree(
      "rejects-valid",
      `rejects a program that the model accepts, with ${describeError(first)}: ${first.text}`,
    );
  }
  const { run } = verdict;
  if (run?.outcome === "undefined")
    return undefinedInSafeCode(verdict) ?? abstain(`its unsafe code has undefined behaviour: ${run.reason}`);
  return run ? compareRuns(run, observation.run) : agree;
}
