/** Ohm's rule tree with every parameterised rule instantiated, and what the code generator must know of it. */
import { classOf, type OhmExpression, type OhmRules } from "./ohm-grammars.js";

export type Term =
  | { readonly kind: "terminal"; readonly text: string }
  | { readonly kind: "range"; readonly from: number; readonly to: number }
  | { readonly kind: "unicode"; readonly pattern: string }
  | { readonly kind: "any" }
  | { readonly kind: "end" }
  | { readonly kind: "sequence"; readonly terms: readonly Term[] }
  | { readonly kind: "choice"; readonly terms: readonly Term[] }
  | { readonly kind: "optional"; readonly term: Term }
  | { readonly kind: "repeat"; readonly term: Term; readonly atLeastOnce: boolean }
  | { readonly kind: "predicate"; readonly term: Term; readonly negated: boolean }
  | { readonly kind: "apply"; readonly instance: string };

export interface Production {
  readonly rule: string;
  readonly description: string | null;
  body: Term;
}

/** Keyed by instance: a rule's name followed by its arguments. */
export type Productions = ReadonlyMap<string, Production>;

export function instantiate(rules: OhmRules, starts: readonly string[]): Productions {
  const productions = new Map<string, Production>();

  function apply(rule: string, args: readonly Term[]): Term {
    const instance = args.length === 0 ? rule : `${rule}<${JSON.stringify(args).replaceAll(/\\*"/g, "'")}>`;
    if (!productions.has(instance)) {
      const production: Production = { rule, description: rules[rule].description ?? null, body: { kind: "any" } };
      productions.set(instance, production);
      production.body = convert(rules[rule].body, args);
    }
    return { kind: "apply", instance };
  }

  function convert(expression: OhmExpression, args: readonly Term[]): Term {
    const each = (parts: readonly OhmExpression[]): Term[] => parts.map((part) => convert(part, args));
    const kind = classOf(expression);
    switch (kind) {
      case "any":
      case "end":
        return { kind };
      case "Terminal":
        return { kind: "terminal", text: expression.obj };
      case "Range":
        return { kind: "range", from: expression.from.charCodeAt(0), to: expression.to.charCodeAt(0) };
      case "UnicodeChar":
        return { kind: "unicode", pattern: expression.pattern.source };
      case "Param": {
        // A parameter always has a value, even if it stands for a terminal.
        const argument = args[expression.index];
        return hasValue(argument) ? argument : { kind: "choice", terms: [argument] };
      }
      case "Alt":
        return { kind: "choice", terms: each(expression.terms) };
      case "Seq":
        return { kind: "sequence", terms: each(expression.factors) };
      case "Iter": {
        const term = convert(expression.expr, args);
        if (expression.maxNumMatches === 1) return { kind: "optional", term };
        return { kind: "repeat", term, atLeastOnce: expression.minNumMatches === 1 };
      }
      case "Not":
      case "Lookahead":
        return { kind: "predicate", term: convert(expression.expr, args), negated: kind === "Not" };
      case "Apply":
        return apply(expression.ruleName, each(expression.args));
    }
  }

  for (const start of starts) apply(start, []);
  return productions;
}

export function productionOf(productions: Productions, instance: string): Production {
  const production = productions.get(instance);
  if (!production) throw new Error(`the grammar has no rule ${instance}`);
  return production;
}

/** Whether a term in a sequence contributes to that sequence's value. */
export function hasValue(term: Term): boolean {
  return ["apply", "choice", "optional", "repeat", "sequence"].includes(term.kind);
}

function applicationsIn(term: Term, withPredicates: boolean): string[] {
  if (term.kind === "apply") return [term.instance];
  if ("terms" in term) return term.terms.flatMap((part) => applicationsIn(part, withPredicates));
  if (term.kind === "predicate" && !withPredicates) return [];
  return "term" in term ? applicationsIn(term.term, withPredicates) : [];
}

/** The instances that can be part of a derivation from `start` which uses only admitted rules. */
export function builtFrom(productions: Productions, start: string, admits: (rule: string) => boolean): Set<string> {
  const reached = new Set([start]);
  for (const instance of reached) {
    for (const callee of applicationsIn(productionOf(productions, instance).body, false)) {
      if (admits(productionOf(productions, callee).rule)) reached.add(callee);
    }
  }
  return reached;
}

/** Instances that between them lie on every cycle of rules. Memoising these few keeps the time linear. */
export function cycleBreakers(productions: Productions, preferred: readonly string[]): ReadonlySet<string> {
  const breakers = new Set([...productions].filter(([, { rule }]) => preferred.includes(rule)).map(([name]) => name));
  const states = new Map<string, "open" | "closed">();
  function visit(instance: string): void {
    states.set(instance, "open");
    for (const callee of applicationsIn(productionOf(productions, instance).body, true)) {
      if (breakers.has(callee)) continue;
      if (states.get(callee) === "open") breakers.add(callee);
      else if (!states.has(callee)) visit(callee);
    }
    states.set(instance, "closed");
  }
  for (const instance of productions.keys()) if (!states.has(instance)) visit(instance);
  return breakers;
}
