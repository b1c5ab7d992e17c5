/** An associated type has its value only once its impl's and its own where clauses hold, so those may not need it. */
import { type Definition, isLocal } from "../../resolve/definitions.js";
import { implementedTrait } from "../../signatures/declared.js";
import { elaborate } from "../../signatures/elaborate.js";
import { containerOf } from "../../signatures/generics.js";
import { ownPredicatesOf, predicatesOf } from "../../signatures/predicates.js";
import { projectionType } from "../../terms/build.js";
import { eraseRegions, instantiateErased, substitute, walk } from "../../terms/fold.js";
import type { Program } from "../../terms/program.js";
import { Has, type Term, type TyOf } from "../../terms/term.js";
import { isFailure, type TraitGoal } from "../candidate.js";
import { emptyEnvironment } from "../environment.js";
import type { Goal } from "../obligation.js";
import { traitGoalOf } from "../project.js";
import { traitArgumentsOf } from "../returned-types.js";
import { checkDepth, rejectOverflow, type Search, startSearch } from "../search.js";
import { implCandidates } from "../select.js";
import { InferenceTable } from "../table.js";
import { counterpartOf } from "./impl-shape.js";

type Projection = TyOf<"projection">;

const opened = (goal: Goal): Term => eraseRegions(goal.kind === "binder" ? instantiateErased(goal) : goal);

/** The associated types that can be looked up at once, since their arguments are known and normal. */
function projectionsIn(goals: readonly Goal[]): Projection[] {
  const found = new Set<Projection>();
  for (const goal of goals) {
    walk(opened(goal), (part) => {
      const isReady = part.escaping === 0 && part.args.every(({ flags }) => (flags & (Has.alias | Has.variable)) === 0);
      if (part.kind === "projection" && isReady && part.args[0].kind !== "dynSelf") found.add(part);
      return (part.flags & Has.alias) !== 0;
    });
  }
  return [...found];
}

/** A chain of traits alone that grows is left to the solver. */
const mostTraitsFollowed = 16;

/** The where clauses of the one impl that matches, if there is just one. */
function conditionsOf(search: Search, goal: TraitGoal): Goal[] | null {
  const { table } = search;
  const perImpl = [...implCandidates(search, goal)].flatMap((candidate) =>
    table.probe(() => {
      const match = candidate.match();
      return isFailure(match) ? [] : [match.nested.map((each) => table.resolve(each))];
    }),
  );
  return perImpl.length === 1 ? perImpl[0] : null;
}

/** Those in the where clauses that the impl for `alias` brings with it, and the impls for those clauses in turn. */
function neededBy(search: Search, assumed: ReadonlySet<Term>, alias: Projection): Projection[] {
  const { program } = search;
  const first = traitGoalOf(program, alias);
  const goals = new Set([first]);
  const clauses: Goal[] = [];
  for (const goal of goals) {
    const conditions = assumed.has(goal) ? null : conditionsOf(search, goal);
    if (!conditions && goal === first) return [];
    for (const condition of conditions ?? []) {
      clauses.push(condition);
      const next = opened(condition);
      const isReady = (next.flags & (Has.alias | Has.variable)) === 0 && goals.size < mostTraitsFollowed;
      if (next.kind === "implements" && isReady && isLocal(program.crate, next.trait)) goals.add(next);
    }
  }
  const own = ownPredicatesOf(program, alias.def).map(({ clause }) => substitute(clause, alias.args));
  return projectionsIn([...clauses, ...own]);
}

function startsOf(program: Program, item: Definition): Projection[] {
  if (item.kind === "impl") return projectionsIn(predicatesOf(program, item.id).map(({ clause }) => clause));
  const impl = item.kind === "typeAlias" ? containerOf(program.crate, item.id) : null;
  const trait = impl?.kind === "impl" ? implementedTrait(program, impl.id)?.trait : undefined;
  const declared = trait === undefined ? null : counterpartOf(program, trait, item);
  if (!declared || !ownPredicatesOf(program, declared.id).some(({ clause }) => clause.flags & Has.alias)) return [];
  return [eraseRegions(projectionType(declared.id, traitArgumentsOf(program, item.id)))];
}

export function checkCircularBounds(program: Program, item: Definition): void {
  const starts = startsOf(program, item);
  if (starts.length === 0) return;
  const clauses = predicatesOf(program, item.id).map(({ clause }) => clause);
  const assumed = new Set(elaborate(program, clauses).map(opened));
  const table = new InferenceTable(program, "erased");
  table.cause = { span: item.span };
  const search = startSearch(table, emptyEnvironment, "check");
  const followed = new Set<Projection>();
  const follow = (alias: Projection, chain: readonly Projection[]): void => {
    if (chain.includes(alias)) rejectOverflow(program, alias, item.span);
    if (followed.has(alias)) return;
    checkDepth(search, chain.length, alias);
    followed.add(alias);
    for (const needed of neededBy(search, assumed, alias)) follow(needed, [...chain, alias]);
  };
  for (const alias of starts) follow(alias, []);
}
