import type { DefId } from "../resolve/tree.js";
import type { Rule } from "../rules/registry.js";
import type { PredicateOf, Term, Ty } from "../terms/term.js";
import type { Failure, Goal } from "./obligation.js";

export type TraitGoal = PredicateOf<"implements">;

/** A candidate once it has been matched with the goal. */
export interface Match {
  readonly nested: Goal[];
  /** An impl's arguments. */
  readonly args?: readonly Term[];
  /** The associated types of a built-in impl. */
  readonly associated?: (name: string) => Ty;
}

/** One way in which a trait goal might be proved. */
export interface Candidate {
  readonly source: "environment" | "alias" | "object" | "impl" | "builtin";
  readonly rule: Rule;
  readonly impl?: DefId;
  /** Unifies the candidate with the goal, so it belongs inside a probe unless the candidate has been chosen. */
  match(): Match | Failure;
}

export type Selection = Candidate | "ambiguous" | Failure;

export function isFailure(outcome: object | string): outcome is Failure {
  return typeof outcome === "object" && "kind" in outcome && !("sort" in outcome);
}

/** A built-in impl with these conditions. */
export function builtin(rule: Rule, nested: Goal[] = []): Candidate {
  return { source: "builtin", rule, match: () => ({ nested }) };
}
