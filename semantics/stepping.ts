/** A run that its caller drives, one machine step at a time. */
import { checkProgram } from "./check.js";
import { examine, type Refusal, sessionFor } from "./judge.js";
import { describeStep, initialConfiguration, resultOf } from "./machine/run.js";
import { inSession } from "./rules/session.js";
import type { JudgeOptions, RunResult, TraceStep } from "./verdict.js";

export interface Machine {
  /** Applies one rule and describes the step, or gives null once the machine has halted. */
  step(): TraceStep | null;
  /** Null until the machine has halted. */
  result(): RunResult | null;
}

export type StartOptions = Omit<JudgeOptions, "crateType" | "run" | "trace" | "recordRules">;

/** Judges a program and, if it is accepted, gives the machine as it stands before its first step. */
export function start(
  source: string,
  options: StartOptions = {},
): { readonly verdict: "accept"; readonly machine: Machine } | Refusal {
  return examine(source, options, (input, findings) => {
    const program = checkProgram(input, findings, options);
    if (!program || !findings.clean) return null;
    const session = sessionFor(options);
    const configuration = initialConfiguration(program, options.scheduleSeed);
    const machine: Machine = {
      step: () => inSession(session, () => describeStep(configuration)),
      result: () => configuration.halt && resultOf(configuration, configuration.halt),
    };
    return { verdict: "accept", machine } as const;
  });
}
