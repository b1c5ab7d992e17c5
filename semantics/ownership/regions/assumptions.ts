/** What a body may take for granted about the regions that its caller chooses. */
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { outlivesComponents } from "../../signatures/components.js";
import { staticRegion } from "../../terms/build.js";
import { eraseRegions, instantiateErased } from "../../terms/fold.js";
import { Has, type Region, type Term } from "../../terms/term.js";
import { type Goal, predicateOf } from "../../traits/obligation.js";
import { conditionsOfWellFormed } from "../../traits/well-formed.js";
import type { Cause } from "./graph.js";
import type { RegionInference } from "./inference.js";

const declaredBound = judgement({
  name: "region.declared-bound",
  says: "A body may assume the outlives bounds that its item declares, and all that follows from them.",
  spec: ["bound.lifetime.outlive-lifetime", "bound.lifetime.outlive-type"],
});

const impliedBound = judgement({
  name: "region.implied-bound",
  says: "A body may assume the outlives bounds without which its parameters' types, its result's or its impl's header would be ill formed.",
  spec: ["bound.implied.intro", "bound.implied.context"],
});

/** The outlives conditions among those that make a type well formed. */
export function outlivesConditions({ scrutiny }: RegionInference, type: Term): Goal[] {
  const conditions =
    (type.flags & (Has.freeRegion | Has.parameter)) === 0 ? [] : conditionsOfWellFormed(scrutiny.program, type);
  return Array.isArray(conditions) ? conditions.filter((goal) => predicateOf(goal).kind === "outlives") : [];
}

export class Assumptions {
  /** From a region, a type parameter or an alias with its regions erased, to the regions that it is said to outlive. */
  private readonly bounds = new Map<Term, Region[]>();

  constructor(inference: RegionInference, impliedBy: readonly Term[], cause: Cause) {
    for (const clause of inference.solver.env.clauses) if (this.assume(clause)) fire(declaredBound);
    for (const type of impliedBy) {
      for (const goal of outlivesConditions(inference, type))
        if (this.assume(inference.normalize(goal, cause))) fire(impliedBound);
    }
  }

  private assume(goal: Goal): boolean {
    const predicate = goal.kind === "binder" ? instantiateErased(goal) : goal;
    if (predicate.kind !== "outlives") return false;
    const { longer } = predicate;
    // What outlives every region outlives `'static`, but `for<'a> T::Item<'a>: 'a` says less.
    const forAll = predicate.shorter.kind === "erased";
    if (forAll && longer.flags & Has.erasedRegion) return false;
    const parts = [...outlivesComponents(longer)];
    for (const part of parts) {
      const key = part.sort === "region" ? part : eraseRegions(part);
      this.bounds.set(key, [...(this.bounds.get(key) ?? []), forAll ? staticRegion : predicate.shorter]);
    }
    return parts.length > 0;
  }

  boundsOn(subject: Term): readonly Region[] {
    return this.bounds.get(subject.sort === "region" ? subject : eraseRegions(subject)) ?? [];
  }

  outlives(longer: Region, shorter: Region): boolean {
    const known = new Set([longer]);
    for (const region of known) for (const next of this.boundsOn(region)) known.add(next);
    return known.has(shorter) || known.has(staticRegion);
  }
}
