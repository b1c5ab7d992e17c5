import type { CaseRecord } from "../../conformance/runs/run-folder.js";

/** A case as TAP and JUnit see it. */
export type TestPoint =
  | { readonly outcome: "passed" }
  | { readonly outcome: "failed"; readonly problems: readonly string[] }
  | { readonly outcome: "skipped" | "known-failure"; readonly reason: string };

/** A case that the model cannot judge has still passed if a compiler met it. */
export function testPointOf({ status, model, compilers }: CaseRecord): TestPoint {
  const saidBy = (wanted: string): string[] =>
    compilers
      .filter((result) => result.status === wanted)
      .flatMap(({ compiler, problems }) => problems.map((problem) => `${compiler} ${problem}`));
  if (status === "failed")
    return {
      outcome: "failed",
      problems: [...model.problems.map((problem) => `the model ${problem}`), ...saidBy("failed")],
    };
  const known = saidBy("known-failure");
  if (known.length > 0) return { outcome: "known-failure", reason: known.join("; ") };
  if (status === "passed" || compilers.some((result) => result.status === "passed")) return { outcome: "passed" };
  return { outcome: "skipped", reason: compilers[0]?.problems[0] ?? model.abstains ?? status };
}
