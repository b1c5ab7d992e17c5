/** What an item assumes, and so what each use of it must prove. */
import { definitionOf, type Generics, type WherePredicate } from "../resolve/definitions.js";
import type { Bound, DefId } from "../resolve/tree.js";
import { present, unsupported } from "../rules/diagnostics.js";
import { binder, boundRegion, implementsTrait, outlives, projectionType, wellFormed } from "../terms/build.js";
import { instantiate, tidyBinder, unbound } from "../terms/fold.js";
import { type Program, query } from "../terms/program.js";
import { type Clause, Has, type Region, type Term, type Ty } from "../terms/term.js";
import { typeOf } from "./declared.js";
import { genericParentOf, genericsOf, identityArguments, ownParameters, parameterTerm } from "./generics.js";
import { inferredOutlivesOf } from "./inferred-outlives.js";
import { parameterNamedBy } from "./lower-arguments.js";
import { implicitSized, lowerBounds, type SpannedClause } from "./lower-bounds.js";
import { lowerType } from "./lower-type.js";
import { type Lowering, loweringIn, lowerLifetime, underBinder } from "./lowering.js";

export type { SpannedClause } from "./lower-bounds.js";

type ClauseQuery = (program: Program, def: DefId) => readonly SpannedClause[];

function lowerPredicate(cx: Lowering, predicate: WherePredicate): SpannedClause[] {
  if (predicate.kind === "bound") {
    const { subject, bounds, binder: lifetimes, span } = predicate;
    const unbounded = bounds.length === 0 ? lowerType(underBinder(cx, lifetimes), subject) : null;
    if (unbounded && unbounded.kind !== "parameter")
      return [{ clause: binder(lifetimes.length, wellFormed(unbounded)), span }];
    return lowerBounds(cx, (inner) => lowerType(inner, subject), bounds, lifetimes);
  }
  const longer = lowerLifetime(cx, predicate.subject);
  return predicate.bounds.map((bound) => ({
    clause: unbound(outlives(longer, lowerLifetime(cx, bound))),
    span: bound.span,
  }));
}

function boundsWrittenOn({ predicates }: Generics, parameter: DefId): Bound[] {
  return predicates.flatMap((each) =>
    each.kind === "bound" && parameterNamedBy(each.subject) === parameter ? each.bounds : [],
  );
}

/** The bounds on a trait's `Self`, with their constraints: what `Self: Trait` implies directly. */
export const superPredicatesOf: ClauseQuery = query("computing the super predicates of", (program, def) => {
  const { supertraits, generics } = definitionOf(program.crate, def, "trait");
  const cx = loweringIn(program, def);
  const self = identityArguments(program, def)[0] as Ty;

  const clauses = [
    ...lowerBounds(cx, () => self, supertraits),
    ...generics.predicates
      .filter((each) => each.kind === "bound" && parameterNamedBy(each.subject) === generics.parameters[0])
      .flatMap((each) => lowerPredicate(cx, each)),
  ];
  // Asking in turn for each supertrait's finds the cycles, so that elaboration always ends.
  for (const { clause } of clauses)
    if (clause.value.kind === "implements") superPredicatesOf(program, clause.value.trait);
  return clauses;
});

/**
 * `where Type:` asks that the type be well-formed. An associated type is so only if its own and its trait's where
 * clauses hold, so in one of those the demand can lead back to itself, and rustc overflows.
 */
function abstainIfSelfDemanding(cx: Lowering, predicate: WherePredicate): void {
  if (predicate.kind !== "bound" || predicate.bounds.length > 0) return;
  if (lowerType(underBinder(cx, predicate.binder), predicate.subject).flags & Has.alias)
    unsupported("a where clause without bounds on an associated type, in a trait's or an associated type's header");
}

/** An item's own bounds and where clauses, with the implicit `Sized` bounds. */
export const writtenPredicatesOf: ClauseQuery = query("computing the predicates of", (program, def) => {
  const definition = program.crate.definition(def);
  if (!("generics" in definition)) return [];
  const { generics } = definition;
  const isTrait = definition.kind === "trait";
  const types = ownParameters(program, def).filter(({ sort, index }) => sort === "type" && !(isTrait && index === 0));
  const clauses = types.flatMap((parameter) => {
    const { span } = program.crate.definition(parameter.def);
    return implicitSized(program, parameterTerm(parameter) as Ty, boundsWrittenOn(generics, parameter.def), span);
  });
  if (isTrait) clauses.push(...superPredicatesOf(program, def));
  const cx = loweringIn(program, def);
  for (const predicate of generics.predicates) {
    const subject = predicate.kind === "bound" ? parameterNamedBy(predicate.subject) : null;
    if (isTrait || (definition.kind === "typeAlias" && genericParentOf(program.crate, def) !== null))
      abstainIfSelfDemanding(cx, predicate);
    if (!isTrait || subject !== generics.parameters[0]) clauses.push(...lowerPredicate(cx, predicate));
  }
  return clauses;
});

export function subjectOf({ value }: Clause): Term {
  return value.kind === "projects" ? value.alias.args[0] : value.args[0];
}

/** A trait's where clause on one of its own associated types counts as a bound of that type. */
function boundsAssociatedType(program: Program, trait: DefId, clause: Clause): boolean {
  const subject = subjectOf(clause);
  if (subject.kind !== "projection" || program.crate.definition(subject.def).parent !== trait) return false;
  return subject === projectionType(subject.def, identityArguments(program, trait));
}

/**
 * A trait's where clause restated as a bound of its associated type `def`, if it is about that type or a projection of
 * it. For a generic associated type it must hold for all lifetimes, which then become the type's own.
 */
function asBoundOf(program: Program, def: DefId, clause: Clause): Clause | null {
  let subject = subjectOf(clause);
  while (subject.kind === "projection" && subject.def !== def) subject = subject.args[0];
  if (subject.kind !== "projection") return null;
  const own = identityArguments(program, def);
  const { parentCount } = genericsOf(program, def);
  const { args } = subject;
  const fits = (argument: Term, index: number): boolean =>
    index < parentCount ? argument === own[index] : argument.kind === "boundRegion" && args.indexOf(argument) === index;
  if (!args.every(fits)) return null;
  const regionFor = (index: number): Region =>
    (own[args.indexOf(boundRegion(0, index))] as Region | undefined) ?? boundRegion(0, index);
  return own.length === parentCount ? clause : tidyBinder(binder(clause.count, instantiate(clause, regionFor)));
}

/** Without the parents'. A trait's include `Self: Trait`. */
export const ownPredicatesOf: ClauseQuery = query("computing the predicates of", (program, def) => {
  const { kind, span } = program.crate.definition(def);
  const written = writtenPredicatesOf(program, def);
  if (kind === "adt") return [...written, ...inferredOutlivesOf(program, def).map((clause) => ({ clause, span }))];
  if (kind !== "trait") return written;
  return [
    ...written.filter(({ clause }) => !boundsAssociatedType(program, def, clause)),
    { clause: unbound(implementsTrait(def, identityArguments(program, def))), span },
  ];
});

export const predicatesOf: ClauseQuery = query("computing the predicates of", (program, def) => {
  const parent = genericParentOf(program.crate, def);
  const own = ownPredicatesOf(program, def);
  return parent === null ? own : [...predicatesOf(program, parent), ...own];
});

export const spannedBoundsOf: ClauseQuery = query("computing the bounds of", (program, def) => {
  const definition = program.crate.definition(def);
  if (definition.kind !== "opaque" && definition.kind !== "typeAlias")
    throw new Error(`a ${definition.kind} has no bounds`);
  const self =
    definition.kind === "opaque" ? typeOf(program, def) : projectionType(def, identityArguments(program, def));
  const clauses = [
    ...implicitSized(program, self, definition.bounds, definition.span),
    ...lowerBounds(loweringIn(program, def), () => self, definition.bounds),
  ];
  if (definition.kind === "opaque") return clauses;
  const trait = present(definition.parent, "an associated type's trait");
  const inTrait = writtenPredicatesOf(program, trait);
  const inherited = inTrait.flatMap(({ clause, span }) => {
    const bound = asBoundOf(program, def, clause);
    return bound ? [{ clause: bound, span }] : [];
  });
  return [...clauses, ...inherited];
});

/** What is known of an associated type in a trait, or of an opaque type, whatever it stands for. */
export const boundsOf: (program: Program, def: DefId) => readonly Clause[] = query(
  "computing the bounds of",
  (program, def) => spannedBoundsOf(program, def).map(({ clause }) => clause),
);
