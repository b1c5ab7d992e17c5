/**
 * Inference variables, with a trail that lets any attempt be undone.
 *
 * With regions erased, the table still follows the regions of higher-ranked goals, because they decide which impl
 * applies. A universe counts the placeholders that a variable may name.
 */
import { librarySpan } from "../../grammar/source.js";
import type { DefId } from "../resolve/tree.js";
import { genericsOf } from "../signatures/generics.js";
import { constVariable, erasedRegion, placeholderRegion, regionVariable, typeVariable } from "../terms/build.js";
import { instantiate, mapLeaves } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import {
  type Binder,
  type Const,
  Has,
  type Region,
  type Term,
  type Ty,
  type TyOf,
  type Variance,
} from "../terms/term.js";
import type { Cause } from "./obligation.js";
import { relate } from "./relate.js";

export type RegionMode = "erased" | "regions";

export interface OutlivesConstraint {
  readonly longer: Ty | Region;
  readonly shorter: Region;
  readonly cause: Cause;
  /** An outlives bound, two types that must agree, or two that must each agree with a region chosen by the solver. */
  readonly reason: "bound" | "agreement" | "choice";
}

export interface Slot {
  readonly variable: Term;
  value: Term | null;
  universe: number;
  /** A region variable of the table's user, which gets constraints but never a value. */
  readonly rigid: boolean;
}

export interface Snapshot {
  readonly trail: number;
  readonly variables: number;
  readonly regions: number;
  readonly constraints: number;
  readonly assigned: number;
  readonly universe: number;
}

export class InferenceTable {
  /** The type that stands for an opaque type inside the body that defines it. */
  hiddenTypeOf: ((opaque: TyOf<"opaque">) => Ty | null) | null = null;
  /** Likewise, but asked only where an opaque type meets another type. */
  seeThrough: ((opaque: TyOf<"opaque">) => Ty | null) | null = null;
  /** What new constraints are put down to. */
  cause: Cause = { span: librarySpan };
  /** The highest universe so far. */
  universe = 0;
  readonly constraints: OutlivesConstraint[] = [];
  /** The indices of type and const variables, in the order in which they got their values. */
  readonly assigned: number[] = [];
  private readonly variables: Slot[] = [];
  private readonly regions: Slot[] = [];
  private readonly trail: (() => void)[] = [];
  private openSnapshots = 0;

  constructor(
    readonly program: Program,
    readonly mode: RegionMode = "erased",
  ) {}

  private add<T extends Term>(slots: Slot[], variable: T, universe: number, rigid = false): T {
    slots.push({ variable, value: null, universe, rigid });
    return variable;
  }

  freshType(range: TyOf<"variable">["range"] = "any", universe = 0): TyOf<"variable"> {
    return this.add(this.variables, typeVariable(this.variables.length, range), universe);
  }

  freshConst(universe = 0): Const {
    return this.add(this.variables, constVariable(this.variables.length), universe);
  }

  /** A region variable that the table leaves to its user to solve. */
  freshRegion(universe = 0): Region {
    if (this.mode === "erased") return erasedRegion;
    return this.add(this.regions, regionVariable(this.regions.length), universe, true);
  }

  /** A region variable that becomes whatever region it is first equated with. */
  flexibleRegion(universe = this.universe): Region {
    return this.add(this.regions, regionVariable(this.regions.length), universe);
  }

  get regionCount(): number {
    return this.regions.length;
  }

  freshArguments(def: DefId): Term[] {
    return genericsOf(this.program, def).parameters.map(({ sort }) =>
      sort === "type" ? this.freshType() : sort === "const" ? this.freshConst() : this.freshRegion(),
    );
  }

  /** Opens a binder for all its regions at once: each becomes a placeholder of a new universe. */
  enterForAll<T extends Term>(bound: Binder<T>): T {
    const universe = bound.count > 0 ? ++this.universe : this.universe;
    return instantiate(bound, (index) => placeholderRegion(universe, index));
  }

  slotOf(term: Term): Slot | null {
    if (term.kind === "variable" || term.kind === "constVariable") return this.variables[term.index];
    return term.kind === "regionVariable" ? this.regions[term.index] : null;
  }

  universeOf(region: Region): number {
    return region.kind === "placeholder" ? region.universe : (this.slotOf(region)?.universe ?? 0);
  }

  /** Registers how to undo a change, should an enclosing attempt fail. */
  onUndo(undo: () => void): void {
    if (this.openSnapshots > 0) this.trail.push(undo);
  }

  assign(slot: Slot, value: Term): void {
    slot.value = value;
    if (slot.variable.kind === "variable" || slot.variable.kind === "constVariable")
      this.assigned.push(slot.variable.index);
    this.onUndo(() => {
      slot.value = null;
    });
  }

  lowerUniverse(slot: Slot, universe: number): void {
    const before = slot.universe;
    if (before <= universe) return;
    slot.universe = universe;
    this.onUndo(() => {
      slot.universe = before;
    });
  }

  /** Follows a variable to its value, and leaves the value's parts alone. */
  shallow<T extends Term>(term: T): T extends Ty ? Ty : T extends Const ? Const : T extends Region ? Region : T;
  shallow(term: Term): Term {
    let current = term;
    for (let value = this.slotOf(current)?.value; value; value = this.slotOf(current)?.value) current = value;
    return current;
  }

  /** Replaces every variable that has a value. */
  resolve<T extends Term>(term: T): T extends TyOf<"variable"> ? Ty : T;
  resolve(term: Term): Term {
    if ((term.flags & (Has.variable | Has.regionVariable)) === 0) return term;
    return mapLeaves(term, Has.variable | Has.regionVariable, (variable) => {
      const value: Term = this.shallow(variable);
      // With regions erased, a variable matters only while it might still become a placeholder.
      if (value.kind === "regionVariable")
        return this.mode === "erased" && this.universeOf(value) === 0 ? erasedRegion : value;
      return value.args.length === 0 ? value : this.resolve(value);
    });
  }

  unboundVariables(): TyOf<"variable">[] {
    return this.variables.flatMap(({ variable, value }) =>
      value === null && variable.kind === "variable" ? [variable] : [],
    );
  }

  /** Makes two terms equal, or changes nothing. */
  unify(left: Term, right: Term): boolean {
    return this.relate(left, "invariant", right);
  }

  /** With `covariant`, makes `left` a subtype of `right`, or for regions makes it outlive `right`. */
  relate(left: Term, variance: Variance, right: Term): boolean {
    return left === right || this.attempt(() => relate(this, left, variance, right));
  }

  addOutlives(longer: Ty | Region, shorter: Region, reason: OutlivesConstraint["reason"] = "agreement"): void {
    if (longer === shorter || longer.kind === "static") return;
    const isHigherRanked = ((longer.flags | shorter.flags) & (Has.placeholder | Has.regionVariable)) !== 0;
    if (this.mode === "regions" || isHigherRanked)
      this.constraints.push({ longer, shorter, cause: this.cause, reason });
  }

  /** Hands over the constraints gathered so far. */
  takeConstraints(): OutlivesConstraint[] {
    return this.constraints
      .splice(0)
      .map((each) => ({ ...each, longer: this.resolve(each.longer), shorter: this.resolve(each.shorter) }));
  }

  /** Runs `work`, and undoes what it did unless `keep` says otherwise. */
  transaction<T>(work: (start: Snapshot) => T, keep: (result: T) => boolean): T {
    const start: Snapshot = {
      trail: this.trail.length,
      variables: this.variables.length,
      regions: this.regions.length,
      constraints: this.constraints.length,
      assigned: this.assigned.length,
      universe: this.universe,
    };
    let kept = false;
    this.openSnapshots++;
    try {
      const result = work(start);
      kept = keep(result);
      return result;
    } finally {
      if (!kept) this.rollBack(start);
      if (--this.openSnapshots === 0 && this.trail.length > 0) this.trail.length = 0;
    }
  }

  private rollBack(start: Snapshot): void {
    while (this.trail.length > start.trail) this.trail.pop()?.();
    while (this.variables.length > start.variables) this.variables.pop();
    while (this.regions.length > start.regions) this.regions.pop();
    while (this.constraints.length > start.constraints) this.constraints.pop();
    while (this.assigned.length > start.assigned) this.assigned.pop();
    this.universe = start.universe;
  }

  probe<T>(work: (start: Snapshot) => T): T {
    return this.transaction(work, never);
  }

  /** Keeps what `work` did only if its result is truthy. */
  attempt<T>(work: (start: Snapshot) => T): T {
    return this.transaction(work, Boolean);
  }
}

const never = (): boolean => false;
