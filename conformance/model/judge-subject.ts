import { freeSurplusTerms } from "../../semantics/check.js";
import { judge } from "../../semantics/judge.js";
import type { JudgeOptions, Verdict } from "../../semantics/verdict.js";
import { readModuleFile } from "../files/text.js";
import { meaningOfFlags } from "../formats/flags.js";
import type { Subject } from "../formats/subject.js";

/** The options that can cross into a worker. */
export type ModelOptions = Pick<
  JudgeOptions,
  "unchecked" | "limits" | "disabledRules" | "recordRules" | "scheduleSeed"
>;

export function judgeSubject(subject: Subject, options: ModelOptions = {}): Verdict {
  const { unmodelled, debugAssertions, cfg, crateType } = meaningOfFlags(subject.flags);
  if (unmodelled) return { verdict: "unsupported", reason: `the compiler flag ${unmodelled}` };
  if (subject.auxiliaries?.length) return { verdict: "unsupported", reason: "other crates" };
  freeSurplusTerms();
  return judge(subject.source, {
    edition: subject.edition,
    fileName: subject.path,
    readFile: subject.path === undefined ? undefined : readModuleFile,
    crateType: crateType ?? undefined,
    cfg,
    debugAssertions,
    run: subject.goal === "run",
    ...options,
  });
}
