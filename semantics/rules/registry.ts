/** A rule's name starts with one of these, which gives its phase. */
const phaseOfPrefix = {
  syntax: "syntax",
  macro: "expansion",
  attribute: "expansion",
  form: "expansion",
  name: "names",
  item: "traits",
  trait: "traits",
  type: "types",
  pattern: "types",
  const: "constants",
  core: "elaboration",
  move: "ownership",
  borrow: "ownership",
  region: "ownership",
  step: "machine",
  undefined: "machine",
} as const;

type Prefix = keyof typeof phaseOfPrefix;
export type Phase = (typeof phaseOfPrefix)[Prefix];
export const phases: readonly Phase[] = [...new Set(Object.values(phaseOfPrefix))];

export interface RuleDeclaration {
  readonly name: `${Prefix}.${string}`;
  /** The rule's statement, in one or two sentences. */
  readonly says: string;
  /** The Reference's ids for this rule. Empty where the Reference is silent and stable rustc decides. */
  readonly spec: readonly string[];
}

export interface Rule extends RuleDeclaration {
  readonly phase: Phase;
  /** A judgement gives a program meaning; an error rule rejects it; the other two are the machine's. */
  readonly kind: "judgement" | "error" | "step" | "undefined";
  /** rustc's error code, or null where it has none or the rule rejects nothing. */
  readonly code: string | null;
  /** The rule's position in `allRules()`. */
  readonly index: number;
}

export interface ErrorRule extends Rule {
  readonly kind: "error";
}

const rules: Rule[] = [];
const rulesByName = new Map<string, Rule>();

function register<Kind extends Rule["kind"]>(
  kind: Kind,
  { name, says, spec }: RuleDeclaration,
  code: string | null,
): Rule & { readonly kind: Kind } {
  if (rulesByName.has(name)) throw new Error(`two rules are named ${name}`);
  const phase = phaseOfPrefix[name.slice(0, name.indexOf(".")) as Prefix];
  const rule = { name, says, spec, phase, kind, code, index: rules.length };
  rules.push(rule);
  rulesByName.set(name, rule);
  return rule;
}

export function judgement(declaration: RuleDeclaration): Rule {
  return register("judgement", declaration, null);
}

export function errorRule(declaration: RuleDeclaration & { readonly code: string | null }): ErrorRule {
  return register("error", declaration, declaration.code);
}

export function stepRule(declaration: RuleDeclaration): Rule {
  return register("step", declaration, null);
}

export function undefinedRule(declaration: RuleDeclaration): Rule {
  return register("undefined", declaration, null);
}

/** The rules of every module loaded so far; importing `judge.js` loads them all. */
export function allRules(): readonly Rule[] {
  return rules;
}

export function ruleNamed(name: string): Rule | undefined {
  return rulesByName.get(name);
}
