/** What is wrong with a compiler on a program, and whether another program shows the same. */
import { compareWithModel, type Disagreement } from "../../conformance/comparison/agreement.js";
import { behaviourDifference, behaviourOfBinary } from "../../conformance/comparison/behaviour.js";
import { errorsOf, type Observation } from "../../conformance/compiler/observation.js";
import type { Verdict } from "../../semantics/verdict.js";

export interface Symptom {
  readonly kind: Disagreement["kind"] | "rewrite-changes-result";
  /** Completes "the compiler …". */
  readonly detail: string;
  readonly rule?: string;
  /** The same for two programs that go wrong in the same way, whatever their names and numbers. */
  readonly signature: string;
}

const withoutParticulars = (text: string): string =>
  text
    .replace(/`[^`]*`/g, "_")
    .replace(/\d+/g, "N")
    .slice(0, 160);

const sortedLines = (text: string): string => text.split("\n").sort().join("\n");

function essence(disagreement: Disagreement, verdict: Verdict, observation: Observation): string {
  if (observation.kind === "rejected") {
    const [{ code, text }] = errorsOf(observation);
    return code ?? withoutParticulars(text);
  }
  if (observation.kind !== "accepted") {
    const lines = observation.detail.split("\n");
    const place = /compiler\/\S+\.rs:\d+/.exec(observation.detail);
    return place?.[0] ?? withoutParticulars(lines.slice(0, 2).join(" "));
  }
  if (verdict.verdict === "reject") return verdict.errors[0].rule;
  const actual = observation.run && behaviourOfBinary(observation.run);
  const expected = verdict.verdict === "accept" ? verdict.run : undefined;
  if (!actual || !expected || disagreement.kind === "undefined") return disagreement.rule ?? "no end";
  if (actual.status !== (expected.exitCode ?? "abort")) return `status ${actual.status}`;
  return sortedLines(actual.stdout) === sortedLines(expected.stdout) ? "order of output" : "output";
}

export function symptomOf(verdict: Verdict, observation: Observation, unchecked?: Verdict): Symptom | null {
  const agreement = compareWithModel(verdict, observation, unchecked);
  if (agreement.status !== "disagree") return null;
  // Whether a wrong acceptance is unsound as well does not change its cause.
  const family = verdict.verdict === "reject" && observation.kind === "accepted" ? "accepts-invalid" : agreement.kind;
  const { kind, detail, rule } = agreement;
  return { kind, detail, rule, signature: `${family}: ${essence(agreement, verdict, observation)}` };
}

/** Holds a compiler to itself, which needs no model. */
export function rewriteSymptom(rewrite: string, before: Observation, after: Observation): Symptom | null {
  const [first, second] = [before, after].map(
    (seen) => seen.kind === "accepted" && seen.run && behaviourOfBinary(seen.run),
  );
  const change =
    before.kind === after.kind
      ? first && second && behaviourDifference(first, second)?.replace("the model", "the original")
      : `is ${after.kind}, and the original is ${before.kind}`;
  if (!change) return null;
  return {
    kind: "rewrite-changes-result",
    detail: `gives another result after the rewrite ${rewrite}: the rewritten program ${change}`,
    signature: `rewrite-changes-result: ${rewrite}`,
  };
}
