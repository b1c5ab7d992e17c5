import type { Verdict } from "../../semantics/verdict.js";
import { reasonOf } from "./diagnostic.js";

/** A verdict in the form that `--json` promises. */
export function verdictJson(verdict: Verdict, { proof = false } = {}): object {
  switch (verdict.verdict) {
    case "accept": {
      if (!verdict.run) return { verdict: "accept" };
      const { outcome, exitCode, stdout, stderr, reason, rule, line, unspecified } = verdict.run;
      return {
        verdict: "accept",
        run: { outcome, exitCode, stdout, stderr: stderr || undefined, reason, rule, line, unspecified },
      };
    }
    case "reject": {
      const errors = verdict.errors.map((error) => ({
        code: error.code,
        line: error.line,
        column: error.column,
        rule: error.rule,
        message: error.message,
        file: error.file === 0 ? undefined : verdict.files[error.file].name,
        labels:
          error.labels.length === 0
            ? undefined
            : error.labels.map(({ line, column, text }) => ({ line, column, text })),
        proof: proof ? error.proof : undefined,
      }));
      return { verdict: "reject", errors };
    }
    default:
      return { verdict: verdict.verdict, reason: reasonOf(verdict) };
  }
}
