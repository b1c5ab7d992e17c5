/** Equality and subtyping. Subtyping concerns regions alone, so with regions erased the two hardly differ. */
import type { DefId } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { composeVariance, varianceAt, variancesOf } from "../signatures/variance.js";
import { erasedRegion } from "../terms/build.js";
import { instantiate, mapLeaves, partsOf } from "../terms/fold.js";
import { sameConstructor } from "../terms/intern.js";
import { type Binder, Has, type Region, type Term, type Variance } from "../terms/term.js";
import type { InferenceTable, OutlivesConstraint, Slot, Snapshot } from "./table.js";

const higherRankedSubtype = judgement({
  name: "trait.higher-ranked-subtype",
  says: "A higher-ranked type is a subtype of another if, for all lifetimes of the other, some of its own make it so.",
  spec: ["subtype.higher-ranked"],
});

/** May leave the table half changed where it fails. */
export function relate(table: InferenceTable, first: Term, variance: Variance, second: Term): boolean {
  if (first === second) return true;
  const left: Term = table.shallow(first);
  const right: Term = table.shallow(second);
  if (left === right) return true;
  if (left.sort === "region" && right.sort === "region") {
    relateRegions(table, left, variance, right, left === first && right === second ? "agreement" : "choice");
    return true;
  }
  // Of two variables the wider gives way, and otherwise the newer, which keeps chains short.
  const leftSlot = table.slotOf(left);
  const rightSlot = table.slotOf(right);
  const leftFirst = !rightSlot || !admits(right, left) || variableIndex(left) > variableIndex(right);
  if (leftSlot && leftFirst && admits(left, right)) return bind(table, leftSlot, variance, right);
  if (rightSlot) return admits(right, left) && bind(table, rightSlot, composeVariance("contravariant", variance), left);
  if (left.kind === "binder" && right.kind === "binder") return relateBinders(table, left, variance, right);
  if (!sameConstructor(left, right)) return relateHidden(table, left, variance, right);
  const followsVariance = variance !== "invariant" && table.mode === "regions";
  const variancesOfItem = (def: DefId): readonly Variance[] => variancesOf(table.program, def);
  for (let index = 0; index < partsOf(left).length; index++) {
    const inner = followsVariance ? composeVariance(variance, varianceAt(left, index, variancesOfItem)) : variance;
    if (!relate(table, left.args[index], inner, right.args[index])) return false;
  }
  return true;
}

/** The body that defines an opaque type may use it as its hidden type. */
function relateHidden(table: InferenceTable, left: Term, variance: Variance, right: Term): boolean {
  const hiddenOf = (term: Term): Term | null | undefined => (term.kind === "opaque" ? table.seeThrough?.(term) : null);
  const first = hiddenOf(left);
  if (first) return relate(table, first, variance, right);
  const second = hiddenOf(right);
  return second ? relate(table, left, variance, second) : false;
}

function variableIndex(term: Term): number {
  return term.kind === "variable" || term.kind === "constVariable" ? term.index : 0;
}

function admits(variable: Term, value: Term): boolean {
  if (variable.kind !== "variable" || variable.range === "any") return variable.sort === value.sort;
  return value.kind === "variable" ? value.range === variable.range : value.kind === variable.range;
}

function relateRegions(
  table: InferenceTable,
  left: Region,
  variance: Variance,
  right: Region,
  reason: OutlivesConstraint["reason"],
): void {
  if (variance === "bivariant") return;
  if (variance === "invariant" && (assignRegion(table, left, right) || assignRegion(table, right, left))) return;
  if (variance !== "contravariant") table.addOutlives(left, right, reason);
  if (variance !== "covariant") table.addOutlives(right, left, reason);
}

function assignRegion(table: InferenceTable, variable: Region, value: Region): boolean {
  const slot = table.slotOf(variable);
  if (!slot || slot.rigid || slot.universe < table.universeOf(value)) return false;
  table.assign(slot, forgetIfErased(table, value));
  return true;
}

function forgetIfErased(table: InferenceTable, region: Region): Region {
  const isFollowed = table.mode === "regions" || region.kind === "placeholder" || region.kind === "regionVariable";
  return isFollowed ? region : erasedRegion;
}

/** Gives a variable a value of the same shape as `value`, in which it names nothing from a higher universe. */
function bind(table: InferenceTable, slot: Slot, variance: Variance, value: Term): boolean {
  const freshRegions = variance !== "invariant" && table.mode === "regions";
  let occurs = false;
  let replaced = false;
  const generalize = (term: Term): Term =>
    mapLeaves(term, Has.variable | Has.freeRegion, (leaf) => {
      const part: Term = table.shallow(leaf);
      if (part.args.length > 0) return generalize(part);
      const inner = table.slotOf(part);
      occurs ||= inner === slot;
      if (inner && !inner.rigid && !(freshRegions && part.sort === "region")) table.lowerUniverse(inner, slot.universe);
      if (part.sort !== "region") return part;
      if (!freshRegions && table.universeOf(part) <= slot.universe) return forgetIfErased(table, part);
      replaced = true;
      return table.mode === "erased" ? erasedRegion : table.flexibleRegion(slot.universe);
    });
  const general = generalize(value);
  if (occurs || general.escaping > 0) return false;
  table.assign(slot, general);
  return !replaced || relate(table, general, variance, value);
}

function relateBinders(table: InferenceTable, left: Binder<Term>, variance: Variance, right: Binder<Term>): boolean {
  if (left.count === 0 && right.count === 0) return relate(table, left.value, variance, right.value);
  fire(higherRankedSubtype);
  const covers = (general: Binder<Term>, inner: Variance, specific: Binder<Term>): boolean => {
    const required = table.enterForAll(specific);
    return relate(
      table,
      instantiate(general, () => table.flexibleRegion()),
      inner,
      required,
    );
  };
  if (variance === "invariant") return covers(left, variance, right) && covers(right, variance, left);
  return variance === "contravariant" ? covers(right, "covariant", left) : covers(left, variance, right);
}

/**
 * The leak check: whether the constraints since `start` make a placeholder above `outerUniverse` outlive another
 * placeholder or anything older than itself, which it cannot, since it stands for every region.
 */
export function leaksPlaceholder(table: InferenceTable, start: Snapshot, outerUniverse: number): boolean {
  if (table.constraints.length === start.constraints) return false;
  const edges = new Map<Region, Region[]>();
  for (const { longer, shorter } of table.constraints.slice(start.constraints)) {
    if (longer.sort !== "region") continue;
    const from = table.shallow(longer);
    edges.set(from, [...(edges.get(from) ?? []), table.shallow(shorter)]);
  }
  for (const placeholder of edges.keys()) {
    if (placeholder.kind !== "placeholder" || placeholder.universe <= outerUniverse) continue;
    const reached = new Set<Region>([placeholder]);
    for (const region of reached) {
      if (region !== placeholder && (region.kind === "placeholder" || table.universeOf(region) < placeholder.universe))
        return true;
      for (const next of edges.get(region) ?? []) reached.add(next);
    }
  }
  return false;
}

/** A quick test that spares most impls a real attempt. `pattern` speaks of the impl's parameters; `goal` is resolved. */
export function mayMatch(pattern: Term, goal: Term): boolean {
  if (pattern === goal || pattern.sort !== "type" || pattern.kind === "parameter" || pattern.kind === "projection")
    return true;
  if (goal.kind === "variable") return admits(goal, pattern);
  return sameConstructor(pattern, goal) && pattern.args.every((part, index) => mayMatch(part, goal.args[index]));
}
