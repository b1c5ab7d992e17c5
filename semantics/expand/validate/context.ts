import type { Span } from "../../../grammar/source.js";
import type { Item } from "../../../grammar/syntax.js";
import { diagnostic } from "../../rules/diagnostics.js";
import { type ErrorRule, errorRule } from "../../rules/registry.js";
import type { Findings } from "../../rules/session.js";

const unstableSyntax = errorRule({
  name: "form.unstable",
  says: "Syntax and attributes that are not stable may not survive `cfg` stripping.",
  spec: [],
  code: "E0658",
});

/** What an attribute stands on. */
export type Target =
  | Item["kind"]
  | ("crate" | "method" | "requiredMethod" | "associatedConst" | "associatedType" | "foreignFunction" | "foreignStatic")
  | ("field" | "variant" | "genericParameter" | "parameter" | "statement" | "expression" | "closure" | "arm" | "other");

/** What the crate's own attributes say about it. */
export interface CrateKind {
  readonly linksStd: boolean;
  readonly mayBeProcedural: boolean;
}

/** What holds an item. */
export type Container = "module" | "trait" | "inherentImpl" | "traitImpl" | "externBlock";

/** Validation goes on after each error, since none of them leaves the tree unusable. */
export class Validation {
  /** The symbols that `no_mangle` and `export_name` have claimed. */
  readonly symbols = new Set<string>();
  /** The sections that `link_section` has named. */
  readonly sections = new Set<string>();

  constructor(
    readonly findings: Findings,
    readonly crate: CrateKind,
  ) {}

  report(rule: ErrorRule, span: Span, message: string): void {
    this.findings.report(diagnostic(rule, span, message));
  }

  unstable(span: Span, feature: string): void {
    this.report(unstableSyntax, span, `${feature} is unstable`);
  }

  unmodelled(reason: string): void {
    this.findings.gap ??= reason;
  }
}
