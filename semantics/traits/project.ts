/** The value of one associated type. */
import type { DefId } from "../resolve/tree.js";
import { present, unsupported } from "../rules/diagnostics.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { typeOf } from "../signatures/declared.js";
import { boundsOfDyn, elaborate } from "../signatures/elaborate.js";
import { genericsOf, identityArguments, traitOfItem } from "../signatures/generics.js";
import { functionOfOpaque } from "../signatures/late-bound.js";
import { ownPredicatesOf } from "../signatures/predicates.js";
import { implementsTrait, opaqueType } from "../terms/build.js";
import { eraseRegions, mapArguments, substitute } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import { type Clause, Has, type PredicateOf, type Term, type Ty, type TyOf } from "../terms/term.js";
import { type Candidate, isFailure, type TraitGoal } from "./candidate.js";
import { evaluateAll } from "./evaluate.js";
import { eraseUnlessKept, normalize } from "./normalize.js";
import type { Goal } from "./obligation.js";
import { relate } from "./relate.js";
import { returnedTypesOf } from "./returned-types.js";
import { descend, memoOf, openFor, rejectOverflow, type Search } from "./search.js";
import { aliasBounds, select } from "./select.js";

const byConstraint = judgement({
  name: "trait.project-by-constraint",
  says: "An associated type has the value that an assumption, an alias's bound or an object's type gives it.",
  spec: [],
});
const byDefinition = judgement({
  name: "trait.project-by-impl",
  says: "An associated type stands for its definition in the impl that applies.",
  spec: ["items.associated.type.alias", "items.associated.type.def"],
});
const byMethod = judgement({
  name: "trait.project-returned-type",
  says: "An `impl Trait` in a trait's method is an associated type, whose value is what the impl's method returns there.",
  spec: ["type.impl-trait.return-in-trait.desugaring"],
});

type Projection = TyOf<"projection">;

export function traitGoalOf(program: Program, { def, args }: Projection): TraitGoal {
  const trait = present(traitOfItem(program.crate, def), "an associated type's trait");
  return implementsTrait(trait, args.slice(0, genericsOf(program, trait).parameters.length));
}

/** "none" where no constraint speaks of the alias. */
function projectByClauses(
  search: Search,
  alias: Projection,
  clauses: readonly Clause[],
  nested: Goal[],
): Ty | "ambiguous" | "none" {
  const { table } = search;
  const isAssumed = clauses === search.env.clauses;
  const apply = (clause: Clause, goals: Goal[]): Ty | null => {
    const known = openFor(search, clause, alias) as PredicateOf<"projects">;
    const isNormal = isAssumed || known.alias === alias;
    const subject = isNormal ? known.alias : mapArguments(known.alias, 0, (part) => normalize(search, part, goals));
    return relate(table, alias, "invariant", subject) ? known.type : null;
  };
  const matching = clauses.filter(
    (clause) =>
      clause.value.kind === "projects" && clause.value.alias.def === alias.def && table.probe(() => apply(clause, [])),
  );
  if (matching.length === 0) return "none";
  if (matching.length > 1 && (isAssumed || alias.flags & Has.variable)) return "ambiguous";
  if (alias.args[0].kind === "dyn" && new Set(matching.map(eraseRegions)).size > 1) return "ambiguous";
  const ownArguments = alias.args.slice(genericsOf(search.program, alias.def).parentCount);
  if (ownArguments.some((argument) => argument.kind === "variable")) return "ambiguous";
  fire(byConstraint);
  return present(apply(matching[0], nested), "a constraint that matched");
}

function valueInImpl(program: Program, alias: Projection, impl: DefId, implArgs: readonly Term[]): Ty {
  const { crate } = program;
  const args = [...implArgs, ...alias.args.slice(traitGoalOf(program, alias).args.length)];
  const declared = crate.definition(alias.def);
  if (declared.kind === "opaque") {
    fire(byMethod);
    const method = crate.associatedItem(impl, functionOfOpaque(crate, alias.def).name, "value");
    if (method === null) return opaqueType(alias.def, alias.args);
    return substitute(present(returnedTypesOf(program, method).get(alias.def), "a returned type"), args);
  }
  fire(byDefinition);
  const item = crate.associatedItem(impl, declared.name, "type");
  // The impl is rejected for the lack or the mismatch, by the item checks.
  const parameters = item === null ? [] : genericsOf(program, item).parameters;
  if (
    item === null ||
    parameters.length !== args.length ||
    parameters.some(({ sort, index }) => sort !== args[index].sort)
  ) {
    unsupported(`an impl without a fitting \`${declared.name}\``);
  }
  const value = substitute(typeOf(program, item), args);
  // Any other value that leads back to the alias overflows as it is normalised; this one would pass for rigid.
  if (value === alias) rejectOverflow(program, alias, crate.definition(item).span);
  return value;
}

/** In a trait's default body, the method's own `impl Trait` is the opaque type that this body defines. */
function isOwnDefault({ program, env }: Search, alias: Projection, goal: TraitGoal): boolean {
  if (
    program.crate.definition(alias.def).kind !== "opaque" ||
    functionOfOpaque(program.crate, alias.def).id !== env.owner
  )
    return false;
  return eraseRegions(goal) === eraseRegions(implementsTrait(goal.trait, identityArguments(program, goal.trait)));
}

/** Gives the alias itself where it is rigid, and otherwise a type that is not normalised yet. */
function projectOnce(search: Search, alias: Projection, nested: Goal[]): Ty | null {
  const { program, table } = search;
  const goal = traitGoalOf(program, alias);
  if (isOwnDefault(search, alias, goal)) return opaqueType(alias.def, alias.args);
  const selected = select(search, goal, table.universe);
  if (selected === "ambiguous" || isFailure(selected)) return null;
  const { self } = goal;
  let constrained = projectByClauses(search, alias, search.env.clauses, nested);
  if (constrained === "none" && self.kind === "dyn")
    constrained = projectByClauses(search, alias, boundsOfDyn(self), nested);
  if (constrained === "none") {
    const declared = self.kind === "dyn" ? elaborate(program, boundsOfDyn(self)) : aliasBounds(search, self);
    constrained = projectByClauses(search, alias, declared, nested);
  }
  if (constrained === "ambiguous") return null;
  const value = constrained === "none" ? projectByCandidate(search, alias, selected, nested) : constrained;
  if (value !== null && value !== alias) {
    for (const { clause } of ownPredicatesOf(program, alias.def)) nested.push(substitute(clause, alias.args));
  }
  return value;
}

function projectByCandidate({ program }: Search, alias: Projection, candidate: Candidate, nested: Goal[]): Ty | null {
  if (candidate.source !== "impl" && candidate.source !== "builtin") return alias;
  const match = candidate.match();
  if (isFailure(match)) return null;
  nested.push(...match.nested);
  if (candidate.impl !== undefined)
    return valueInImpl(program, alias, candidate.impl, present(match.args, "an impl's arguments"));
  return present(match.associated, "a built-in impl's associated types")(program.crate.definition(alias.def).name);
}

function remember({ table, projections }: Search, alias: Projection, value: Ty): void {
  projections.set(alias, value);
  table.onUndo(() => projections.delete(alias));
}

/**
 * The normal form of an alias whose arguments are normal. Null where inference must go further first, or where the
 * trait is not implemented; then nothing has changed.
 */
export function project(search: Search, written: Projection, nested: Goal[]): Ty | null {
  const { program, table, projections } = search;
  const alias = eraseUnlessKept(search, table.resolve(written));
  const isClosed =
    table.mode === "erased" &&
    search.purpose !== "coherence" &&
    (alias.flags & (Has.variable | Has.regionVariable | Has.placeholder)) === 0;
  const { normalForms } = memoOf(program, search.env);
  const known = (isClosed ? (normalForms.get(alias) as Ty | undefined) : undefined) ?? projections.get(alias);
  if (known !== undefined) return known && table.resolve(known);

  const own: Goal[] = [];
  projections.set(alias, null);
  let value: Ty | null;
  try {
    value = table.attempt(() =>
      descend(search, alias, () => {
        const once = projectOnce(search, alias, own);
        // A value that mentions its own alias must overflow rather than wait for inference.
        projections.delete(alias);
        return once === null || once === alias ? once : eraseUnlessKept(search, normalize(search, once, own));
      }),
    );
  } finally {
    projections.delete(alias);
  }
  if (value === null) return null;
  remember(search, alias, value);
  const isSettled =
    isClosed &&
    search.stack.length === 0 &&
    table.attempt(() => descend(search, alias, () => evaluateAll(search, own)) === "yes");
  const result = table.resolve(value);
  if (!isSettled) nested.push(...own);
  else if (
    (result.flags & (Has.variable | Has.regionVariable)) === 0 &&
    program.crate.definition(alias.def).kind !== "opaque"
  )
    normalForms.set(alias, result);
  return result;
}
