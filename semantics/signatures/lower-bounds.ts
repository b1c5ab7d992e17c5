/** From written bounds to clauses. */
import type { Span } from "../../grammar/source.js";
import { isLocal } from "../resolve/definitions.js";
import type { AssociatedConstraint, Bound, DefId, TraitBound } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { fire } from "../rules/session.js";
import { binder, implementsTrait, outlives, projectionType, projects } from "../terms/build.js";
import { unbound } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import type { Binder, Clause, PredicateOf, Ty } from "../terms/term.js";
import { lowerArguments } from "./lower-arguments.js";
import { declarersOf, soleDeclarer, supertraitDefinitions } from "./lower-associated.js";
import { leavesRegionOpen, lowerType } from "./lower-type.js";
import { type Lowering, lowerLifetime, underBinder, withObjectLifetime } from "./lowering.js";
import * as rules from "./rules.js";

export interface SpannedClause {
  readonly clause: Clause;
  readonly span: Span;
}

export type TraitClause = Binder<PredicateOf<"implements">>;

/** The bounded type, lowered under the clause's own binder. */
export type Subject = (cx: Lowering) => Ty;

const callTraits: readonly (string | null)[] = ["fn", "fn_mut", "fn_once", "async_fn", "async_fn_mut", "async_fn_once"];

export function isCallTrait(program: Program, trait: DefId): boolean {
  return callTraits.includes(program.crate.definition(trait).lang);
}

export function checkCallSugar(
  { program, owner }: Lowering,
  { trait, args, span }: Pick<TraitBound, "trait" | "args" | "span">,
): void {
  if (!program.library || !isLocal(program.crate, owner)) return;
  const parenthesized = args?.parenthesized ?? false;
  if (parenthesized === isCallTrait(program, trait)) return;
  const message = parenthesized
    ? "parenthetical notation is only stable when used with `Fn`-family traits"
    : "the precise format of `Fn`-family traits' type parameters is subject to change";
  reject(rules.callSugar, span, message);
}

/** The trait and its arguments, without the constraints. `outer` are the lifetimes of a `for<…>` before the subject. */
export function lowerTraitClause(
  cx: Lowering,
  subject: Subject,
  bound: TraitBound,
  outer: readonly DefId[],
): TraitClause {
  const lifetimes = [...outer, ...bound.binder];
  const inner = underBinder(cx, lifetimes);
  const site = { parent: [subject(inner)], span: bound.span, position: "bound" } as const;
  const args = lowerArguments(inner, bound.trait, bound.args, site);
  checkCallSugar(cx, bound);
  return binder(lifetimes.length, implementsTrait(bound.trait, args));
}

function lowerConstraint(
  cx: Lowering,
  bound: TraitBound,
  clause: TraitClause,
  outer: readonly DefId[],
  constraint: AssociatedConstraint,
): SpannedClause[] {
  const { name, span, equals } = constraint;
  // The trait's own associated type hides those of its supertraits here, though not in a path such as `T::Name`.
  const isOwn = cx.program.crate.associatedItem(bound.trait, name, "type") !== null;
  const declarers = isOwn ? [clause] : declarersOf(cx.program, clause, name);
  const declaresValue = (trait: DefId): boolean => cx.program.crate.associatedItem(trait, name, "value") !== null;
  if (declarers.length === 0 && [...supertraitDefinitions(cx.program.crate, bound.trait)].some(declaresValue))
    reject(rules.valueAsType, span, `expected type, found the associated value \`${name}\``);
  const { declarer, item } = soleDeclarer(cx, declarers, name, span, rules.ambiguousConstraint);
  // A supertrait's own `for<…>` adds regions that nothing written can name.
  const lifetimes = [...outer, ...bound.binder, ...Array<DefId>(declarer.count - clause.count).fill(-1)];
  const hasLifetimes = (bound.args?.lifetimes.length ?? 0) > 0;
  const inner = underBinder(withObjectLifetime(cx, hasLifetimes ? "ambiguous" : null), lifetimes);
  const alias = projectionType(
    item,
    lowerArguments(inner, item, constraint.args, { parent: declarer.value.args, span }),
  );
  if (!equals) return lowerBounds(cx, () => alias, constraint.bounds, lifetimes);
  const type = lowerType(inner, equals);
  if (leavesRegionOpen(alias.args, type)) {
    const message = `binding for associated type \`${name}\` references a lifetime which does not appear in the trait input types`;
    reject(rules.unconstrainedConstraint, span, message);
  }
  return [{ clause: binder(lifetimes.length, projects(alias, type)), span }];
}

export function lowerBounds(
  cx: Lowering,
  subject: Subject,
  bounds: readonly Bound[],
  outer: readonly DefId[] = [],
): SpannedClause[] {
  return bounds.flatMap((bound): SpannedClause[] => {
    const { span } = bound;
    if (bound.kind === "outlives") {
      const inner = underBinder(cx, outer);
      return [{ clause: binder(outer.length, outlives(subject(inner), lowerLifetime(inner, bound.lifetime))), span }];
    }
    if (bound.relaxed && !bound.args) return [];
    const clause = lowerTraitClause(cx, subject, bound, outer);
    const constraints = bound.args?.constraints ?? [];
    const clauses = [
      { clause, span },
      ...constraints.flatMap((each) => lowerConstraint(cx, bound, clause, outer, each)),
    ];
    return bound.relaxed ? [] : clauses;
  });
}

/** The implicit `Sized` bound of a type that is declared with these bounds. */
export function implicitSized(program: Program, type: Ty, bounds: readonly Bound[], span: Span): SpannedClause[] {
  const sized = program.crate.langItem("sized");
  const relaxations = bounds.filter((bound): bound is TraitBound => bound.kind === "trait" && bound.relaxed);
  const other = relaxations.find(({ trait }) => trait !== sized);
  if (other) reject(rules.relaxedBound, other.span, "bound modifier `?` can only be applied to `Sized`");
  if (relaxations.length > 1) reject(rules.repeatedRelaxation, relaxations[0].span, "duplicate relaxed `Sized` bounds");
  if (relaxations.length > 0) return [];
  fire(rules.implicitSized);
  return [{ clause: unbound(implementsTrait(sized, [type])), span }];
}
