/** Retraces why a goal fails, both to show it and to notice when the fault is a gap in the library. */
import { standardImplIsMissing } from "../library/standard-index.js";
import { definitionOf, isLocal } from "../resolve/definitions.js";
import { unsupported } from "../rules/diagnostics.js";
import { implementedTrait, typeOf } from "../signatures/declared.js";
import { headOf } from "../signatures/heads.js";
import { printTerm } from "../terms/print.js";
import type { Program } from "../terms/program.js";
import type { Predicate } from "../terms/term.js";
import { type Candidate, isFailure } from "./candidate.js";
import { evaluateAll } from "./evaluate.js";
import { type Goal, predicateOf } from "./obligation.js";
import { traitGoalOf } from "./project.js";
import { prepare, reduce } from "./reduce.js";
import type { Search } from "./search.js";
import { implCandidates, select } from "./select.js";

/** With `hasImpl`, an impl of the model matched; then another could matter only by giving the trait other arguments. */
export function abstainIfMissing(program: Program, goal: Goal, hasImpl: boolean): void {
  const { crate } = program;
  const predicate = predicateOf(goal);
  const bound = predicate.kind === "projects" ? traitGoalOf(program, predicate.alias) : predicate;
  if (bound.kind !== "implements" || isLocal(crate, bound.trait)) return;
  if (hasImpl && bound.args.length === 1) return;
  const { self } = bound;
  const head = self.kind === "variable" ? { any: null, integer: "i32", float: "f64" }[self.range] : headOf(self);
  if (head === null || (typeof head === "number" && isLocal(crate, head))) return;
  if (definitionOf(crate, bound.trait, "trait").lang === "sized") return;
  if (standardImplIsMissing(crate.pathOf(bound.trait), typeof head === "number" ? crate.pathOf(head) : head)) {
    unsupported(`the standard library's impls for \`${printTerm(program, bound)}\``);
  }
}

function isBlanket(program: Program, { impl }: Candidate): boolean {
  return impl !== undefined && typeOf(program, impl).kind === "parameter";
}

const deepestShown = 12;

function retraceAll(search: Search, goals: readonly Goal[], depth: number, lines: string[]): void {
  const culprit = goals.find((goal) => evaluateAll(search, [goal]) === "no");
  if (culprit && depth < deepestShown) retrace(search, culprit, depth, lines);
}

function retraceCandidate(search: Search, candidate: Candidate, depth: number, lines: string[]): void {
  search.table.probe(() => {
    const match = candidate.match();
    if (isFailure(match)) return;
    const header = candidate.impl === undefined ? null : implementedTrait(search.program, candidate.impl);
    const impl = candidate.impl === undefined ? null : search.program.crate.definition(candidate.impl);
    const noun = impl?.kind === "impl" && impl.negative ? "negative impl" : "impl";
    lines.push(
      `${"  ".repeat(depth)}by ${header ? `the ${noun} \`${printTerm(search.program, header)}\`` : candidate.rule.name}`,
    );
    retraceAll(search, match.nested, depth + 1, lines);
  });
}

function retrace(search: Search, written: Goal, depth: number, lines: string[]): void {
  const { program, table } = search;
  const conditions: Goal[] = [];
  const outerUniverse = table.universe;
  const goal = prepare(
    search,
    written.kind === "binder" ? table.enterForAll(written) : written,
    conditions,
  ) as Predicate;

  lines.push(`${"  ".repeat(depth)}${printTerm(program, goal)}: fails`);
  retraceAll(search, conditions, depth + 1, lines);
  if (goal.kind !== "implements") {
    const outcome = reduce(search, goal);
    if (Array.isArray(outcome)) retraceAll(search, outcome, depth + 1, lines);
    return;
  }
  const selected = select(search, goal, outerUniverse);
  if (selected === "ambiguous") return;
  abstainIfMissing(program, goal, !isFailure(selected) && !isBlanket(program, selected));
  for (const candidate of isFailure(selected) ? implCandidates(search, goal) : [selected]) {
    retraceCandidate(search, candidate, depth + 1, lines);
  }
}

/** The failed proof, one indented goal or candidate a line. */
export function explainFailure(search: Search, goal: Goal): string[] {
  const lines: string[] = [];
  search.table.probe(() => retrace(search, goal, 0, lines));
  return lines;
}
