/**
 * Chooses how to prove a trait goal. Assumptions come first, then the bounds of an alias or an object, then impls.
 * The choice guides inference, so the order matters even where several would do.
 */
import { definitionOf, isLocal } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { present } from "../rules/diagnostics.js";
import { judgement, type Rule } from "../rules/registry.js";
import { implementedTrait } from "../signatures/declared.js";
import { boundsOfAlias, boundsOfDyn, elaborate, isTraitClause } from "../signatures/elaborate.js";
import { genericsOf } from "../signatures/generics.js";
import { requiresSizedSelf } from "../signatures/lower-dyn.js";
import { boundsOf, predicatesOf } from "../signatures/predicates.js";
import { substitute, unbound } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import { type Clause, Has, type Term, type Ty } from "../terms/term.js";
import { autoCandidate } from "./auto-traits.js";
import { builtinCandidate, isTriviallySized, sizedRule } from "./builtin.js";
import { builtin, type Candidate, isFailure, type Selection, type TraitGoal } from "./candidate.js";
import { evaluateAll } from "./evaluate.js";
import { implsFor } from "./impls.js";
import { normalize } from "./normalize.js";
import { type Answer, type Goal, unimplemented } from "./obligation.js";
import { isKnowable } from "./orphan.js";
import { leaksPlaceholder, mayMatch, relate } from "./relate.js";
import { argumentsFor, openFor, type Search } from "./search.js";

const byAssumption = judgement({
  name: "trait.by-assumption",
  says: "Inside an item, its bounds and their supertraits hold, and are preferred to any impl.",
  spec: ["bound.satisfaction", "items.traits.supertraits.intro"],
});
const byAliasBound = judgement({
  name: "trait.by-alias-bound",
  says: "An associated or opaque type whose value is unknown implements the traits in its declared bounds.",
  spec: ["items.associated.type.impl-fulfillment", "type.impl-trait.return.intro"],
});
const byObject = judgement({
  name: "trait.by-object",
  says: "A trait object implements its traits and their supertraits.",
  spec: ["type.trait-object.impls"],
});
const byImpl = judgement({
  name: "trait.by-impl",
  says: "A type implements a trait if an impl's header matches and the impl's own bounds hold.",
  spec: ["items.traits.impls", "items.impl.trait.implemented-trait"],
});

/** No impl has vouched for the values that an object's type gives to the associated types. */
function associatedTypeBounds(program: Program, { trait, args }: TraitGoal): Clause[] {
  const { crate } = program;
  return definitionOf(crate, trait, "trait")
    .items.filter((item) => crate.definition(item).kind === "typeAlias" && !requiresSizedSelf(crate, item))
    .filter((item) => genericsOf(program, item).parameters.length === args.length)
    .flatMap((item) => boundsOf(program, item).map((bound) => substitute(bound, args)));
}

/** Nor for the lifetime bounds and the constraints among the trait's supertraits. */
function supertraitConditions(program: Program, goal: TraitGoal): Clause[] {
  return elaborate(program, [unbound(goal)]).filter(({ value }) => value.kind !== "implements");
}

function clauseCandidate(
  search: Search,
  goal: TraitGoal,
  clause: Clause,
  source: Candidate["source"],
  rule: Rule,
): Candidate {
  const match: Candidate["match"] = () => {
    const nested: Goal[] = [];
    const opened = openFor(search, clause, goal);
    const known = source === "environment" || opened === goal ? opened : normalize(search, opened, nested);
    if (!relate(search.table, goal, "invariant", known)) return unimplemented;
    return {
      nested:
        source === "object"
          ? [...nested, ...associatedTypeBounds(search.program, goal), ...supertraitConditions(search.program, goal)]
          : nested,
    };
  };
  return { source, rule, match };
}

function implCandidate(search: Search, goal: TraitGoal, impl: DefId, header: TraitGoal): Candidate {
  const { program, table } = search;
  const match: Candidate["match"] = () => {
    const nested: Goal[] = [];
    const args = argumentsFor(search, impl, goal);
    if (!relate(table, goal, "invariant", normalize(search, substitute(header, args), nested))) return unimplemented;
    for (const { clause } of predicatesOf(program, impl)) nested.push(substitute(clause, args));
    return { nested, args };
  };
  return { source: "impl", rule: byImpl, impl, match };
}

/** The impls whose headers are not plainly different from the goal. */
export function* implCandidates(search: Search, goal: TraitGoal): Generator<Candidate> {
  for (const impl of implsFor(search.program, goal.trait, goal.self)) {
    const header = present(implementedTrait(search.program, impl), "an impl's trait");
    if (header.args.every((part, index) => mayMatch(part, goal.args[index])))
      yield implCandidate(search, goal, impl, header);
  }
}

/** The declared bounds of an alias, and those that the aliases it is a projection of put on it. */
export function aliasBounds(search: Search, self: Ty): Clause[] {
  const clauses: Clause[] = [];
  for (let alias: Term = self; alias.kind === "projection" || alias.kind === "opaque"; alias = alias.args[0]) {
    clauses.push(...boundsOfAlias(search.program, alias));
    if (alias.kind === "opaque") break;
  }
  return clauses;
}

function matches({ table }: Search, candidate: Candidate): boolean {
  return table.probe(() => !isFailure(candidate.match()));
}

/** Whether a candidate may prove the goal; the placeholders above `outerUniverse` are the goal's own. */
function tryCandidate(search: Search, candidate: Candidate, outerUniverse: number): Answer {
  return search.table.probe((start) => {
    const match = candidate.match();
    if (isFailure(match)) return "no";
    const answer = evaluateAll(search, match.nested);
    return leaksPlaceholder(search.table, start, outerUniverse) ? "no" : answer;
  });
}

/** Up to two items that pass the test, which is enough to tell one from many. */
function firstTwo<T>(items: Iterable<T>, test: (item: T) => boolean): T[] {
  const found: T[] = [];
  for (const item of items) if (test(item) && found.push(item) === 2) break;
  return found;
}

const isGlobal = ({ flags, count }: Clause): boolean =>
  count === 0 && (flags & (Has.parameter | Has.regionParameter)) === 0;

/** A sole impl that matches is chosen whatever its bounds, so that they drive inference and are blamed for errors. */
function selectImpl(search: Search, goal: TraitGoal, outerUniverse: number, hasRival: boolean): Selection | null {
  let chosen = firstTwo(implCandidates(search, goal), (candidate) => matches(search, candidate));
  if (chosen.length > 1 || hasRival) {
    chosen = firstTwo(implCandidates(search, goal), (each) => tryCandidate(search, each, outerUniverse) !== "no");
  }
  // rustc tries every impl, even once two apply, and so may overflow. The library's never do.
  if (chosen.length > 1)
    for (const each of implCandidates(search, goal))
      if (each.impl !== undefined && search.program.library && isLocal(search.program.crate, each.impl))
        tryCandidate(search, each, outerUniverse);
  if (chosen.length !== 1) return chosen.length === 0 ? null : "ambiguous";
  const [candidate] = chosen;
  return definitionOf(search.program.crate, present(candidate.impl, "an impl"), "impl").negative
    ? unimplemented
    : candidate;
}

/** `goal` is resolved and normalised. */
export function select(search: Search, goal: TraitGoal, outerUniverse: number): Selection {
  const { program, env } = search;
  const { self, trait } = goal;
  if (self.kind === "variable" && self.range === "any") return "ambiguous";
  const definition = definitionOf(program.crate, trait, "trait");
  if (definition.lang === "sized" && isTriviallySized(program, self)) return builtin(sizedRule);
  if (search.purpose === "coherence" && !isKnowable(program, goal)) return "ambiguous";

  const applicable = (clauses: readonly Clause[], source: Candidate["source"], rule: Rule): Candidate[] =>
    clauses
      .map((clause) => clauseCandidate(search, goal, clause, source, rule))
      .filter((candidate) => tryCandidate(search, candidate, outerUniverse) !== "no");
  const ofTrait = (clauses: readonly Clause[]): Clause[] =>
    clauses.filter((clause) => isTraitClause(clause) && clause.value.trait === trait);

  const assumed = ofTrait(env.clauses).filter(({ value }) => mayMatch(value.args[0], self));
  const assumptions = applicable(
    assumed.filter((clause) => !isGlobal(clause)),
    "environment",
    byAssumption,
  );
  const globals = applicable(assumed.filter(isGlobal), "environment", byAssumption);
  if (assumptions.length > 0) {
    // The language's own `Sized` impls come before assumptions, which would otherwise decide a type's variables.
    const sized = definition.lang === "sized" ? builtinCandidate(search, goal, "sized") : null;
    if (sized && sized !== "ambiguous" && !isFailure(sized)) {
      const answer = tryCandidate(search, sized, outerUniverse);
      if (answer !== "no") return answer === "yes" ? sized : "ambiguous";
    }
    // rustc tries the impls too before it prefers an assumption, and so may overflow. The library's never do.
    for (const rival of isLocal(program.crate, trait) ? implCandidates(search, goal) : [])
      tryCandidate(search, rival, outerUniverse);
    return assumptions.length + globals.length === 1 ? assumptions[0] : "ambiguous";
  }

  const declared =
    self.kind === "dyn"
      ? ofTrait(elaborate(program, boundsOfDyn(self)))
          .map((clause) => clauseCandidate(search, goal, clause, "object", byObject))
          .filter((candidate) => matches(search, candidate))
      : applicable(ofTrait(aliasBounds(search, self)), "alias", byAliasBound);
  if (declared.length > 0) return declared.length > 1 && goal.flags & Has.variable ? "ambiguous" : declared[0];

  const structural = builtinCandidate(search, goal, definition.lang);
  if (structural && !(isFailure(structural) && globals.length > 0)) {
    return globals.length === 1 && structural !== "ambiguous" ? globals[0] : structural;
  }
  const byImpls = selectImpl(search, goal, outerUniverse, globals.length > 0);
  if (byImpls && !isFailure(byImpls)) return byImpls;
  if (globals.length > 0) return globals.length === 1 ? globals[0] : "ambiguous";
  return byImpls ?? (definition.auto ? autoCandidate(search, goal) : unimplemented);
}
