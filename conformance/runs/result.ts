import type { Verdict } from "../../semantics/verdict.js";
import type { ModelCheck } from "../comparison/expectation.js";
import type { Observation } from "../compiler/observation.js";
import type { Case } from "../formats/case.js";

/** `unsupported`: nothing failed, but the model had no opinion. `skipped`: nothing was asked. */
export type CaseStatus = "passed" | "failed" | "unsupported" | "skipped";

export interface CompilerResult {
  readonly compiler: string;
  /** `known-failure`: it fails, and the expectations file or the known divergences say so. */
  readonly status: "passed" | "failed" | "known-failure" | "skipped";
  /** Each completes "the compiler …"; for a skipped case, the reason. */
  readonly problems: readonly string[];
  readonly observation?: Observation;
}

export interface CaseResult {
  readonly case: Case;
  readonly status: CaseStatus;
  readonly model: ModelCheck & { readonly verdict?: Verdict };
  readonly compilers: readonly CompilerResult[];
}
