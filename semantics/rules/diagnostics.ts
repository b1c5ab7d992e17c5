import type { Span } from "../../grammar/source.js";
import type { ErrorRule } from "./registry.js";

export interface Label {
  readonly span: Span;
  readonly text: string;
}

export interface Details {
  /** Further places that explain the error, such as the loan and the later use. */
  readonly labels?: readonly Label[];
  readonly notes?: readonly string[];
  /** For a failed obligation: the proof attempt, one indented goal a line. */
  readonly proof?: readonly string[];
}

export interface Diagnostic extends Details {
  readonly rule: ErrorRule;
  /** Starts where rustc's primary span does. */
  readonly span: Span;
  readonly message: string;
}

export function diagnostic(rule: ErrorRule, span: Span, message: string, details: Details = {}): Diagnostic {
  return { rule, span, message, ...details };
}

/** Thrown to abandon the item or body being checked. It is no `Error`, to spare the cost of a stack trace. */
export class Rejection {
  constructor(readonly diagnostics: readonly Diagnostic[]) {}
}

/** Thrown where the answer depends on something that is not modelled. */
export class Unsupported {
  constructor(readonly reason: string) {}
}

/** Ends the work on the whole program, since each further item could take as long to reach the same limit. */
export class LimitReached extends Unsupported {}

export function reject(rule: ErrorRule, span: Span, message: string, details?: Details): never {
  throw new Rejection([diagnostic(rule, span, message, details)]);
}

/** Rejects with all of `diagnostics`, if there are any. */
export function rejectAll(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) throw new Rejection(diagnostics);
}

export function unsupported(reason: string): never {
  throw new Unsupported(reason);
}

/** For what an earlier phase guarantees: a failure is the model's fault, and ends as `internal-error`. */
export function invariant(condition: unknown, description: string): asserts condition {
  if (!condition) throw new Error(`broken invariant: ${description}`);
}

export function present<T>(value: T | null | undefined, description: string): T {
  invariant(value !== null && value !== undefined, `${description} is missing`);
  return value;
}
