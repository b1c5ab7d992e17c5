/** One step of a proof: from a goal to the goals that it rests on. */
import type { DefId } from "../resolve/tree.js";
import { fire } from "../rules/session.js";
import { type Program, perProgram } from "../terms/program.js";
import { closureKinds, Has, type Predicate, type PredicateOf, type Term, type Ty, type TyOf } from "../terms/term.js";
import { isFailure, type TraitGoal } from "./candidate.js";
import { eraseUnlessKept, normalizeOperands } from "./normalize.js";
import type { Goal, Reduction } from "./obligation.js";
import { project, traitGoalOf } from "./project.js";
import type { Search } from "./search.js";
import { select } from "./select.js";
import { conditionsOfWellFormed } from "./well-formed.js";

function reduceTrait(search: Search, goal: TraitGoal, outerUniverse: number): Reduction {
  const selected = select(search, goal, outerUniverse);
  if (selected === "ambiguous" || isFailure(selected)) return selected;
  const match = search.table.transaction(selected.match, (outcome) => !isFailure(outcome));
  if (isFailure(match)) return match;
  fire(selected.rule);
  return match.nested;
}

/** Inference enters each as it meets it. */
export const asyncClosures: (program: Program) => Set<DefId> = perProgram(() => new Set<DefId>());

/** An async closure's future holds the call's arguments, though its type does not show their lifetimes. */
function holdsPlaceholder(program: Program, { args: [callee, inputs] }: TyOf<"projection">, future: Ty): boolean {
  if (callee.kind !== "closure" || future.kind !== "coroutine" || callee.signature.count === 0) return false;
  return asyncClosures(program).has(callee.def) && ((inputs?.flags ?? 0) & Has.placeholder) !== 0;
}

function reduceProjection(search: Search, { alias, type }: PredicateOf<"projects">): Reduction {
  const { program, table } = search;
  const nested: Goal[] = [];
  const found = project(search, alias, nested);
  if (found !== null && holdsPlaceholder(program, alias, found) && table.slotOf(type)?.universe === 0)
    return { kind: "lendsArguments" };
  if (found !== null) return table.unify(found, type) ? nested : { kind: "mismatch", found };
  // Where the trait itself is not implemented, that is what gets reported.
  const trait = traitGoalOf(program, alias);
  const outcome = table.probe(() => reduceTrait(search, trait, table.universe));
  if (isFailure(outcome)) return [trait];
  return "ambiguous";
}

/** The async closures whose futures borrow from them. Inference enters one before it settles its `captures`. */
export const lendingClosures: (program: Program) => Set<DefId> = perProgram(() => new Set<DefId>());

function reduceCallable({ program }: Search, { closure, wanted, async }: PredicateOf<"callable">): Reduction {
  const { callKind, captures, signature, def } = closure;
  if (callKind.kind !== "value") return "ambiguous";
  if (Number(callKind.value) > closureKinds.indexOf(wanted)) return { kind: "closureKind" };
  if (async || signature.value.output.kind !== "coroutine") return [];
  if (captures.kind === "variable") return "ambiguous";
  return lendingClosures(program).has(def) ? { kind: "lends" } : [];
}

function reducePredicate(search: Search, predicate: Predicate, outerUniverse: number): Reduction {
  switch (predicate.kind) {
    case "implements":
      return reduceTrait(search, predicate, outerUniverse);
    case "projects":
      return reduceProjection(search, predicate);
    case "outlives":
      // Regions never decide which candidate applies, so a trial passes them over.
      if (search.stack.length === 0 && search.table.mode === "regions")
        search.table.addOutlives(predicate.longer, predicate.shorter, "bound");
      return [];
    case "wellFormed":
      return conditionsOfWellFormed(search.program, predicate.term);
    case "callable":
      return reduceCallable(search, predicate);
  }
}

/** Resolves and normalises a goal. Well-formedness is asked of a type as it was written. */
export function prepare(search: Search, written: Goal, nested: Goal[]): Goal {
  const plain = written.kind === "binder" && written.count === 0 ? written.value : written;
  const goal = eraseUnlessKept(search, search.table.resolve(plain));
  if ((goal.flags & Has.alias) === 0 || goal.kind === "wellFormed") return goal;
  if (goal.kind === "outlives" && search.table.mode === "erased") return goal;
  return search.table.resolve(normalizeOperands(search, goal, nested));
}

/** rustc does not wait for an associated type under a binder to be inferred, unless its self type is wholly unknown. */
function isTakenForRigid({ purpose }: Search, predicate: Predicate): boolean {
  if (purpose !== "inference" || predicate.kind !== "implements") return false;
  const { self } = predicate;
  if (self.kind !== "projection" || self.escaping === 0 || (self.flags & Has.variable) === 0) return false;
  let root: Term = self;
  while (root.kind === "projection") root = root.args[0];
  return root.kind !== "variable";
}

/** `goal` is prepared. Nothing changes where the outcome is ambiguous. */
export function reduce(search: Search, goal: Goal): Reduction {
  const { table } = search;
  const outerUniverse = table.universe;
  if (goal.kind !== "binder") return reducePredicate(search, goal, outerUniverse);
  const reduceOpened = (): Reduction => {
    const nested: Goal[] = [];
    const opened = table.enterForAll(goal);
    const predicate = isTakenForRigid(search, goal.value) ? opened : (prepare(search, opened, nested) as Predicate);
    const outcome = reducePredicate(search, predicate, outerUniverse);
    return Array.isArray(outcome) ? [...nested, ...outcome] : outcome;
  };
  return table.transaction(reduceOpened, (outcome) => outcome !== "ambiguous");
}
