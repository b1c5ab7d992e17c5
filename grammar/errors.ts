import type { Span } from "./source.js";

/** Text or tokens that are not Rust. The span starts where rustc's primary span does. */
export class RustSyntaxError extends Error {
  constructor(
    message: string,
    readonly span: Span,
    /** rustc's error code, where it has one. */
    readonly code: string | null = null,
  ) {
    super(message);
  }
}

/** The input is nested more deeply than the caller allows. This says nothing about whether it is Rust. */
export class NestingLimitError extends Error {
  constructor(
    readonly span: Span,
    hostOverflow?: RangeError,
  ) {
    super("syntax is nested too deeply", { cause: hostOverflow });
  }
}

/** Counts the groups, expressions, types, patterns and items that are open at once, and the links of a chain. */
export const defaultNestingLimit = 5000;

/** A caller may allow more nesting than the host's stack holds; that too is a limit, not a crash. */
export function withinHostStack<Result>(span: Span, recurse: () => Result): Result {
  try {
    return recurse();
  } catch (error) {
    throw error instanceof RangeError && /call stack/.test(error.message) ? new NestingLimitError(span, error) : error;
  }
}
