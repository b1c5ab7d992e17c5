/** Trait object types, in a canonical form so that equal ones are `===`. */
import type { Span } from "../../grammar/source.js";
import { type Crate, definitionOf } from "../resolve/definitions.js";
import type { Bound, DefId } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { fire } from "../rules/session.js";
import { binder, dynSelfType, dynType, erasedRegion, projectionType, staticRegion } from "../terms/build.js";
import { instantiateErased, partsOf, shift, tidyBinder } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import type { Clause, Region, Term, Ty } from "../terms/term.js";
import { elaborate, isTraitClause, supertraitsOf } from "./elaborate.js";
import { parameterNamedBy } from "./lower-arguments.js";
import { supertraitDefinitions } from "./lower-associated.js";
import { lowerBounds, type TraitClause } from "./lower-bounds.js";
import { type Lowering, lowerLifetime } from "./lowering.js";
import * as rules from "./rules.js";

const mentionsDynSelf = (term: Term): boolean =>
  term.kind === "dynSelf" ||
  (term.kind === "dyn" ? mentionsOuterSelf(term.bounds) : partsOf(term).some(mentionsDynSelf));

/** Inside a nested object, the first argument of each bound is that object's own self type. */
function mentionsOuterSelf(bounds: readonly Clause[]): boolean {
  return bounds.some(({ value }) =>
    (value.kind === "projects" ? [...value.alias.args.slice(1), value.type] : value.args.slice(1)).some(
      mentionsDynSelf,
    ),
  );
}

/** Whether a trait's item is declared `where Self: Sized`, and so is no part of the trait's objects. */
export function requiresSizedSelf(crate: Crate, item: DefId): boolean {
  const definition = crate.definition(item);
  if (!("generics" in definition) || definition.parent === null) return false;
  const [self] = definitionOf(crate, definition.parent, "trait").generics.parameters;
  const sized = crate.langItem("sized");
  return definition.generics.predicates.some(
    (predicate) =>
      predicate.kind === "bound" &&
      parameterNamedBy(predicate.subject) === self &&
      predicate.bounds.some(
        (bound) => bound.kind === "trait" && !bound.relaxed && supertraitDefinitions(crate, bound.trait).has(sized),
      ),
  );
}

const aliasOf = ({ count, value }: Clause): Term | null =>
  value.kind === "projects" ? tidyBinder(binder(count, value.alias)) : null;

/** One constraint for each associated type, written or implied by a supertrait, in the order of their declarations. */
function objectProjections(program: Program, principal: TraitClause, written: readonly Clause[], span: Span): Clause[] {
  const { crate } = program;
  const implied = elaborate(program, [principal]).filter(
    ({ value }) => value.kind === "projects" && !mentionsDynSelf(value.type),
  );
  const projections = new Set<Clause>();
  for (const { count, value } of supertraitsOf(program, principal)) {
    for (const id of definitionOf(crate, value.trait, "trait").items) {
      const item = crate.definition(id);
      if (item.kind !== "typeAlias" || item.generics.parameters.length > 0) continue;
      const alias = tidyBinder(binder(count, projectionType(id, value.args)));
      const given = written.filter((clause) => aliasOf(clause) === alias);
      if (given.length > 1)
        reject(
          rules.objectRepeatedConstraint,
          span,
          `the value of the associated type \`${item.name}\` is already specified`,
        );
      if (given.length === 0 && requiresSizedSelf(crate, id)) continue;
      const [constraint = implied.find((clause) => aliasOf(clause) === alias)] = given;
      if (constraint) projections.add(tidyBinder(constraint));
      else if (!value.args.slice(1).some(mentionsDynSelf) && !hasNoObjects(crate, principal.value.trait)) {
        reject(rules.objectMissingType, span, `the value of the associated type \`${item.name}\` must be specified`);
      }
    }
  }
  return [...projections];
}

/** The plain cases of dyn incompatibility, which rustc reports in place of a missing associated type. */
function hasNoObjects(crate: Crate, trait: DefId): boolean {
  return [...supertraitDefinitions(crate, trait)].some(
    (each) => each === crate.langItem("sized") || crate.definition(each).lang === "async_fn_once",
  );
}

function defaultObjectLifetime(cx: Lowering, traits: readonly Clause[], span: Span): Region {
  const required = new Set<Region>();
  // A late-bound lifetime yields to the containing type, and several of them decide nothing.
  const lateBound = new Set<Region>();
  for (const clause of elaborate(cx.program, traits)) {
    const { value } = clause;
    if (value.kind !== "outlives" || value.longer !== dynSelfType) continue;
    if (value.shorter.kind === "boundRegion" && value.shorter.depth === 0) continue;
    const shorter = instantiateErased(binder(clause.count, value.shorter));
    const isLate = shorter.kind === "boundRegion" || (shorter.kind === "lateRegion" && !cx.infer);
    (isLate ? lateBound : required).add(shorter);
  }
  if (required.size > 0) {
    fire(rules.objectLifetimeFromTrait);
    if (required.has(staticRegion)) return staticRegion;
    if (required.size > 1)
      reject(rules.objectLifetimeAmbiguous, span, "ambiguous lifetime bound, explicit lifetime bound required");
    return [...required][0];
  }
  if (cx.objectLifetime !== null && cx.objectLifetime !== "ambiguous") {
    fire(rules.objectLifetimeFromContainer);
    return shift(cx.objectLifetime.region, cx.binders.length - cx.objectLifetime.binderCount);
  }
  if (lateBound.size === 1 && cx.objectLifetime === null) {
    fire(rules.objectLifetimeFromTrait);
    return [...lateBound][0];
  }
  fire(rules.objectLifetimeDefault);
  if (cx.infer) return erasedRegion;
  if (cx.objectLifetime === null) return staticRegion;
  reject(rules.objectLifetimeUnknown, span, "cannot deduce the lifetime bound for this trait object type from context");
}

export function lowerDyn(cx: Lowering, bounds: readonly Bound[], span: Span): Ty {
  const { program } = cx;
  const isAuto = (trait: DefId): boolean => definitionOf(program.crate, trait, "trait").auto;

  const traitBounds = bounds.filter((bound) => bound.kind === "trait");
  const lifetime = bounds.find((bound) => bound.kind === "outlives");
  const bounded = traitBounds.flatMap(({ args }) => args?.constraints ?? []).find(({ equals }) => equals === null);
  if (bounded) reject(rules.objectConstraint, bounded.span, "associated type bounds are not allowed in `dyn` types");

  const clauses = lowerBounds(cx, () => dynSelfType, traitBounds).map(({ clause }) => tidyBinder(clause));
  const second = traitBounds.filter(({ trait }) => !isAuto(trait))[1];
  if (second)
    reject(
      rules.objectWithTwoTraits,
      second.span,
      "only auto traits can be used as additional traits in a trait object",
    );
  const traits = [...new Set(clauses.filter(isTraitClause))];
  const principal = traits.find(({ value }) => !isAuto(value.trait));
  const autos = traits.filter((each) => each !== principal).sort((left, right) => left.value.trait - right.value.trait);
  const main = principal ? [principal, ...objectProjections(program, principal, clauses, span)] : [];
  return dynType(
    [...main, ...autos],
    lifetime ? lowerLifetime(cx, lifetime.lifetime) : defaultObjectLifetime(cx, traits, span),
  );
}
