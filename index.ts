/** The package's API, as docs/api.md describes it. */
import { parseCrate } from "./grammar/parse.js";
import { defaultEdition, type Edition } from "./grammar/source.js";
import type { Crate } from "./grammar/syntax.js";
import { judge, start } from "./semantics/long-lived.js";
import type { Machine } from "./semantics/stepping.js";
import type { JudgeOptions, TraceStep, Verdict } from "./semantics/verdict.js";

export type { GeneratedProgram } from "./generators/choice/arbitrary.js";
export { programs } from "./generators/programs/all.js";
export { NestingLimitError, RustSyntaxError } from "./grammar/errors.js";
export type { Span } from "./grammar/source.js";
export type * as syntax from "./grammar/syntax.js";
export { allRules, type Rule } from "./semantics/rules/registry.js";
export { defaultLimits, type Limits } from "./semantics/rules/session.js";
export type { StartOptions } from "./semantics/stepping.js";
export type { ModelError, RunResult } from "./semantics/verdict.js";
export type { Edition, JudgeOptions, Machine, TraceStep, Verdict };
export { judge, start };

/** The syntax tree of one file, with its macros unexpanded. Throws `RustSyntaxError` or `NestingLimitError`. */
export function parse(source: string, { edition = defaultEdition }: { readonly edition?: Edition } = {}): Crate {
  return parseCrate(source, 0, edition);
}

/** Judges a program and, if it is accepted, runs it to its end. */
export function run(source: string, options: Omit<JudgeOptions, "run"> = {}): Verdict {
  return judge(source, { ...options, run: true });
}

/** Applies one rule to a machine from `start`, or gives null once it has halted. */
export function step(machine: Machine): TraceStep | null {
  return machine.step();
}
