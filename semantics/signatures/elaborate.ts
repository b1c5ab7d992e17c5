/** What else is known once a clause is: supertraits and their constraints. */
import { definitionOf } from "../resolve/definitions.js";
import { binder, boundRegion, implementsTrait, projectionType, projects } from "../terms/build.js";
import { instantiate, shift, substitute, tidyBinder } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import type { Binder, Clause, Term, Ty, TyOf } from "../terms/term.js";
import { asAssociated } from "./declared.js";
import type { TraitClause } from "./lower-bounds.js";
import { boundsOf, superPredicatesOf } from "./predicates.js";

export type { TraitClause } from "./lower-bounds.js";

export function isTraitClause(clause: Clause): clause is TraitClause {
  return clause.value.kind === "implements";
}

/** Restates `inner`, which speaks of a trait's own parameters, for a bound on that trait; the two binders merge. */
export function underClause<T extends Term>(bound: TraitClause, inner: Binder<T>): Binder<T> {
  const renumbered = instantiate(inner, (index) => boundRegion(0, bound.count + index));
  return binder(bound.count + inner.count, substitute(renumbered, bound.value.args));
}

/** The clauses, and all that their supertraits add. */
export function elaborate(program: Program, clauses: readonly Clause[]): Clause[] {
  const all = new Set(clauses.map(tidyBinder));
  for (const clause of all) {
    if (!isTraitClause(clause)) continue;
    for (const implied of superPredicatesOf(program, clause.value.trait)) {
      all.add(tidyBinder(underClause(clause, implied.clause)));
    }
  }
  return [...all];
}

/** The bound itself comes first. */
export function supertraitsOf(program: Program, clause: TraitClause): TraitClause[] {
  const elaborated = elaborate(program, [clause]).filter(isTraitClause);
  return elaborated.filter(({ value }) => value.self === elaborated[0].value.self);
}

/** The one trait of an object that is not an auto trait. */
export function principalOf(program: Program, { bounds: [first] }: TyOf<"dyn">): TraitClause | null {
  return isTraitClause(first) && !definitionOf(program.crate, first.value.trait, "trait").auto ? first : null;
}

/** One of an object's bounds, said of `self`. */
function withSelf<T extends Clause>(bound: T, self: Ty): T {
  const { value, count } = bound;
  const replace = (args: readonly Term[]): Term[] => [shift(self, 1), ...args.slice(1)];
  if (value.kind === "implements") return binder(count, implementsTrait(value.trait, replace(value.args))) as T;
  if (value.kind !== "projects") return bound;
  return binder(count, projects(projectionType(value.alias.def, replace(value.alias.args)), value.type)) as T;
}

export function boundsOfDyn(object: TyOf<"dyn">, self: Ty = object): Clause[] {
  return object.bounds.map((bound) => withSelf(bound, self));
}

/** The declared bounds of an associated or opaque type, for these arguments and with their supertraits. */
export function boundsOfAlias(program: Program, alias: TyOf<"projection" | "opaque">): Clause[] {
  return elaborate(program, boundsOf(program, alias.def)).map((clause) =>
    substitute(alias.kind === "projection" ? asAssociated(program, clause) : clause, alias.args),
  );
}
