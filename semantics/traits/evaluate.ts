/** Whether a goal can hold, found by a trial that is undone afterwards. Answers do not depend on free regions. */
import { definitionOf } from "../resolve/definitions.js";
import { constVariable, erasedRegion, typeVariable } from "../terms/build.js";
import { eraseRegions, mapLeaves } from "../terms/fold.js";
import { sameConstructor } from "../terms/intern.js";
import type { Program } from "../terms/program.js";
import { Has, type Term } from "../terms/term.js";
import { isTriviallySized } from "./builtin.js";
import { type Answer, type Goal, predicateOf } from "./obligation.js";
import { prepare, reduce } from "./reduce.js";
import { leaksPlaceholder } from "./relate.js";
import { descend, type Frame, memoOf, type Search } from "./search.js";

/** Numbers the variables by first occurrence and erases the regions, so that goals with the same answer are `===`. */
function canonical(goal: Term): Term {
  const seen: Term[] = [];
  return mapLeaves(goal, Has.variable | Has.freeRegion, (leaf) => {
    if (leaf.sort === "region") return erasedRegion;
    const index = seen.includes(leaf) ? seen.indexOf(leaf) : seen.push(leaf) - 1;
    return leaf.kind === "variable" ? typeVariable(index, leaf.range) : constVariable(index);
  });
}

/** A cycle made only of such goals counts as a proof. */
export function isCoinductive(program: Program, goal: Goal): boolean {
  const predicate = predicateOf(goal);
  if (predicate.kind !== "implements") return predicate.kind === "wellFormed";
  const { auto, lang } = definitionOf(program.crate, predicate.trait, "trait");
  return auto || lang === "sized";
}

function isInstanceOf(term: Term, pattern: Term): boolean {
  if (term === pattern || pattern.kind === "variable") return true;
  return sameConstructor(term, pattern) && term.args.every((part, index) => isInstanceOf(part, pattern.args[index]));
}

function dependOn({ stack }: Search, frame: number): void {
  const top = stack.at(-1);
  if (top) top.reaches = Math.min(top.reaches, frame);
}

const deepestInCoherence = 120;

/** The answer for a goal that is being tried already, or that only guesses further at the variables of one. */
function answerFromStack(search: Search, goal: Goal, key: Term): Answer | null {
  const { stack } = search;
  // To coherence, a proof that goes on and on shows nothing either way.
  if (search.purpose === "coherence" && search.depth >= deepestInCoherence) return "maybe";
  const predicate = predicateOf(goal);
  // A goal that comes back with new variables inside its types is no cycle to rustc, which goes on until it overflows.
  const mayGrow =
    search.purpose !== "coherence" &&
    predicate.kind === "implements" &&
    !predicate.args.some(({ kind }) => kind === "variable");
  const repeated = stack.findIndex(
    (frame) => frame.key === key && (!mayGrow || eraseRegions(frame.goal) === eraseRegions(goal)),
  );
  if (repeated >= 0) {
    dependOn(search, repeated);
    return stack.slice(repeated).every(({ coinductive }) => coinductive) ? "yes" : "maybe";
  }
  if (key.kind === "implements" && key.args.some((argument) => argument.kind === "variable")) {
    const general = stack.findIndex((frame) => isInstanceOf(key, frame.key));
    if (general >= 0) dependOn(search, general);
    if (general >= 0) return "maybe";
  }
  const provisional = search.provisional.get(key);
  if (provisional) dependOn(search, provisional.reaches);
  return provisional?.answer ?? null;
}

/** Proves a goal in place, as far as that goes. */
function pursue(search: Search, goal: Goal, key: Term): { answer: Answer; reaches: number } {
  const { stack, table } = search;
  const frame: Frame = { key, goal, coinductive: isCoinductive(search.program, goal), reaches: stack.length };
  stack.push(frame);
  try {
    const attempt = (): Answer => {
      const outcome = reduce(search, goal);
      return Array.isArray(outcome) ? evaluateAll(search, outcome) : outcome === "ambiguous" ? "maybe" : "no";
    };
    // A constraint's variables carry its value to the goals beside it, so those assignments are kept.
    const keepsAssignments = predicateOf(goal).kind === "projects";
    const answer = table.transaction(
      (start) => {
        const found = descend(search, goal, attempt);
        return leaksPlaceholder(table, start, start.universe) ? "no" : found;
      },
      (found) => found === "yes" && (keepsAssignments || (goal.flags & Has.placeholder) !== 0),
    );
    return { answer, reaches: frame.reaches };
  } finally {
    stack.pop();
  }
}

function evaluatePrepared(search: Search, goal: Goal): Answer {
  const { program, stack, provisional } = search;
  if (predicateOf(goal).kind === "outlives") return "yes";
  if (
    goal.kind === "implements" &&
    goal.trait === program.crate.langItem("sized") &&
    isTriviallySized(program, goal.self)
  )
    return "yes";
  const key = canonical(goal);
  const shared =
    search.purpose === "coherence" || search.purpose === "deferred"
      ? search.answers
      : memoOf(program, search.env).answers;
  const hasEffects =
    (goal.flags & Has.placeholder) !== 0 ||
    (predicateOf(goal).kind === "projects" && (goal.flags & Has.variable) !== 0);
  const known = hasEffects ? undefined : (shared.get(key) ?? search.answers.get(key));
  const early = known ?? answerFromStack(search, goal, key);
  if (early) return early;

  const { answer, reaches } = pursue(search, goal, key);
  for (const [other, entry] of provisional) {
    if (entry.reaches < stack.length) continue;
    if (answer === "yes" && reaches < stack.length) provisional.set(other, { answer: entry.answer, reaches });
    else provisional.delete(other);
  }
  if (reaches < stack.length) dependOn(search, reaches);
  if (hasEffects) return answer;
  if (reaches < stack.length) provisional.set(key, { answer, reaches });
  else (answer === "maybe" ? search.answers : shared).set(key, answer);
  return answer;
}

/** May assign variables, so it belongs inside a probe unless the goals are known to be required. */
export function evaluateAll(search: Search, goals: readonly Goal[]): Answer {
  const { table } = search;
  let waiting = goals;
  while (waiting.length > 0) {
    const progress = table.assigned.length;
    const queue = [...waiting];
    const undecided: Goal[] = [];
    for (const written of queue) {
      const goal = prepare(search, written, queue);
      const answer = evaluatePrepared(search, goal);
      if (answer === "no") return "no";
      if (answer === "maybe") undecided.push(goal);
    }
    const mayGoFurther = table.assigned.length > progress && undecided.some((goal) => table.resolve(goal) !== goal);
    if (undecided.length > 0 && !mayGoFurther) return "maybe";
    waiting = undecided;
  }
  return "yes";
}

export function evaluate(search: Search, goal: Goal): Answer {
  return search.table.probe(() => evaluateAll(search, [goal]));
}
