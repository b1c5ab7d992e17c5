/** Everything that a report shows, as plain data. The site's script reads it too, so this file imports no code. */
import type { Mode } from "../../conformance/formats/case.js";
import type { CaseRecord } from "../../conformance/runs/run-folder.js";
import type { Rule } from "../../semantics/rules/registry.js";
import type { SpecRule } from "../spec/reference.js";

/** From the weakest. Each implies those before it. */
export const grades = ["tested", "modelled", "guarded"] as const;
export type Grade = (typeof grades)[number];

export const meaningOfGrade: Readonly<Record<Grade, string>> = {
  tested: "A passing case cites the rule.",
  modelled: "A model rule that cites it fired in such a case.",
  guarded: "With that model rule off, such a case no longer passes.",
};

export interface Tally extends Readonly<Record<Grade, number>> {
  readonly rules: number;
  readonly testable: number;
}

/** A case that no longer passes with a model rule switched off. */
export interface Guard {
  readonly rule: string;
  readonly case: string;
}

export interface GradedRule extends Omit<SpecRule, "isHeading">, Readonly<Record<Grade, boolean>> {
  /** Why no program can test it. Such a rule earns no grade, even if a case cites it. */
  readonly untestable: string | null;
  /** All that cite it, passing or not. */
  readonly cases: readonly string[];
  readonly modelRules: readonly string[];
  readonly guard: Guard | null;
}

export interface ModelRuleReach extends Omit<Rule, "index"> {
  /** The number of passing cases in which it fired, and the shortest few of them. */
  readonly firings: number;
  readonly examples: readonly string[];
  /** For a rejecting rule, a case that notices its absence; null makes it a survivor. */
  readonly guardedBy: string | null;
}

export interface ReportedCase extends Pick<CaseRecord, "id" | "origin" | "edition" | "model" | "compilers"> {
  readonly mode: Mode;
  readonly status: "passing" | "failing" | "unconfirmed";
  readonly spec: readonly string[];
  readonly codes: readonly string[];
  readonly flags?: readonly string[];
  readonly source: string;
  readonly stdout?: string;
  readonly divergence?: string;
}

export const compilerOutcomes = ["passed", "failed", "known-failure", "skipped"] as const;

export interface CompilerResults {
  readonly name: string;
  readonly version: string;
  readonly editions: readonly ({ readonly edition: number } & Record<(typeof compilerOutcomes)[number], number>)[];
}

/** A grammar production or an error code, and the number of passing cases that reach it. */
export interface Reached {
  readonly name: string;
  readonly cases: number;
}

export const reachKinds = {
  productions: "Grammar productions and alternatives",
  rules: "Model rules",
  codes: "Stable error codes",
} as const;
export type ReachKind = keyof typeof reachKinds;

export interface Campaign {
  readonly name: string;
  readonly programs: number;
  readonly accepted: number;
  readonly rejected: number;
  readonly unsupported: number;
  readonly findings: readonly {
    readonly kind: string;
    readonly file: string;
    readonly detail: string;
    readonly source: string;
  }[];
  /** A kind is absent where the campaign did not record it. */
  readonly reached: Partial<Record<ReachKind, readonly string[]>>;
}

export interface Divergence {
  readonly id: string;
  readonly cause: "bug" | "change";
  readonly summary: string;
  readonly evidence: string;
  readonly edition?: number;
  readonly program: string;
}

export interface Report extends Tally {
  readonly reference: {
    readonly version: string | null;
    /** Against the committed list. */
    readonly added: readonly string[];
    readonly vanished: readonly string[];
  };
  /** The guarded rules whose guard is a rejecting rule. Without any other kind the model is simply stuck. */
  readonly guardedByRejection: number;
  readonly chapters: readonly (Tally & {
    readonly title: string;
    readonly sections: readonly (Tally & { readonly title: string; readonly page: string })[];
  })[];
  readonly specRules: readonly GradedRule[];
  readonly unknownCitations: readonly { readonly citer: string; readonly id: string }[];
  readonly modelRules: readonly ModelRuleReach[];
  readonly survivors: readonly string[];
  readonly reach: Readonly<Record<ReachKind, readonly Reached[]>>;
  readonly compilers: readonly CompilerResults[];
  readonly divergences: readonly Divergence[];
  readonly campaigns: readonly Campaign[];
  readonly cases: readonly ReportedCase[];
}

/** Rounded down, so that 100% means all. */
export function percent(part: number, whole: number): string {
  return whole === 0 ? "n/a" : `${(Math.floor((1000 * part) / whole) / 10).toFixed(1)}%`;
}

export function countCases(
  { cases }: Report,
  origin: ReportedCase["origin"],
): Record<"cases" | ReportedCase["status"], number> {
  const counts = { cases: 0, passing: 0, failing: 0, unconfirmed: 0 };
  for (const { status } of cases.filter((testCase) => testCase.origin === origin)) {
    counts.cases++;
    counts[status]++;
  }
  return counts;
}

export interface ReachSummary {
  readonly kind: ReachKind;
  readonly all: number;
  readonly suite: number;
  /** Null where no campaign recorded this kind. */
  readonly campaigns: number | null;
}

export function reachedByCampaigns({ campaigns }: Report, kind: ReachKind): Set<string> | null {
  const recorded = campaigns.flatMap(({ reached }) => (reached[kind] ? [reached[kind]] : []));
  return recorded.length === 0 ? null : new Set(recorded.flat());
}

export function summariseReach(report: Report): ReachSummary[] {
  return (Object.keys(reachKinds) as ReachKind[]).map((kind) => {
    const items = report.reach[kind];
    const fuzzed = reachedByCampaigns(report, kind);
    return {
      kind,
      all: items.length,
      suite: items.filter(({ cases }) => cases > 0).length,
      campaigns: fuzzed && items.filter(({ name }) => fuzzed.has(name)).length,
    };
  });
}
