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
  constructor(readonly span: Span) {
    super("syntax is nested too deeply");
  }
}

export const defaultNestingLimit = 256;
