import type { Span } from "../../grammar/source.js";
import type { DefId } from "../resolve/tree.js";
import type { ErrorRule } from "../rules/registry.js";
import type { Clause, FnSignature, Predicate, Ty } from "../terms/term.js";

/** Something to prove. Its aliases need not be normalised. */
export type Goal = Predicate | Clause;

export interface Cause {
  readonly span: Span;
  /** Reported in place of the solver's own rule and message where a trait is not implemented. */
  readonly rule?: ErrorRule;
  readonly message?: string;
  /** Reported in place of the solver's own rule where an associated type has the wrong value. */
  readonly mismatch?: ErrorRule;
  /** Reported in place of the solver's own rule where inference cannot decide the goal. */
  readonly ambiguity?: ErrorRule;
  /** Reported by the item checks where a region does not live long enough. */
  readonly regionRule?: ErrorRule;
  /** What a type must outlive is put down to the lifetimes in it, as rustc does for a trait's bounds on an impl. */
  readonly byLifetimes?: boolean;
  /** Reported by the item checks where a region variable has no value that meets all its constraints. */
  readonly noFittingRegion?: ErrorRule;
}

export function causeOf(cause: Span | Cause): Cause {
  return "span" in cause ? cause : { span: cause };
}

export interface Obligation {
  readonly goal: Goal;
  readonly cause: Cause;
  /** The obligation that this one helps to prove. */
  readonly parent: Obligation | null;
  readonly depth: number;
  /** Counts up as obligations arise, so that the oldest undecided one can be blamed. */
  readonly order: number;
}

export type Failure =
  | { readonly kind: "unimplemented" }
  /** An associated type is not what a constraint says. */
  | { readonly kind: "mismatch"; readonly found: Ty }
  /** A function or closure does not take the arguments that a bound passes. */
  | { readonly kind: "signature"; readonly found: FnSignature }
  | { readonly kind: "closureKind" }
  /** An async closure's future borrows from the closure, which only the async call traits allow. */
  | { readonly kind: "lends" }
  /** Its future borrows from the arguments, but must be one type for all their lifetimes. */
  | { readonly kind: "lendsArguments" }
  | { readonly kind: "dynIncompatible"; readonly trait: DefId }
  | { readonly kind: "cycle" };

export const unimplemented: Failure = { kind: "unimplemented" };

/** What one step makes of a goal: the goals that remain, a wait for inference, or a failure. */
export type Reduction = Goal[] | "ambiguous" | Failure;

export type Answer = "yes" | "maybe" | "no";

export function predicateOf(goal: Goal): Predicate {
  return goal.kind === "binder" ? goal.value : goal;
}
