/** Loads the .ohm files into ohm-js, and describes the parts of its rule tree that its own typings leave out. */
import { readFileSync } from "node:fs";
import * as ohm from "ohm-js";

/** One node of ohm's rule tree; which fields it has depends on its class. */
export interface OhmExpression {
  obj: string;
  readonly from: string;
  readonly to: string;
  readonly index: number;
  readonly terms: readonly OhmExpression[];
  readonly factors: readonly OhmExpression[];
  readonly expr: OhmExpression;
  readonly minNumMatches: number;
  readonly maxNumMatches: number;
  readonly ruleName: string;
  readonly args: readonly OhmExpression[];
  readonly pattern: RegExp;
  getArity(): number;
}

export type OhmRules = Record<string, { body: OhmExpression; readonly description?: string }>;

const classNames = [
  "Terminal",
  "Range",
  "Param",
  "Alt",
  "Seq",
  "Iter",
  "Not",
  "Lookahead",
  "Apply",
  "UnicodeChar",
] as const;
type ClassName = (typeof classNames)[number];
const classes = ohm.pexprs as unknown as Record<ClassName, new (argument: string) => OhmExpression>;

export function classOf(expression: OhmExpression): ClassName | "any" | "end" {
  const name = classNames.find((candidate) => expression instanceof classes[candidate]);
  if (!name) throw new Error(`the parser generator does not support the expression ${String(expression)}`);
  if (name === "Apply" && (expression.ruleName === "any" || expression.ruleName === "end")) return expression.ruleName;
  return name;
}

export function rulesOf(grammar: ohm.Grammar): OhmRules {
  return grammar.rules as unknown as OhmRules;
}

/** The terminals in the grammar's own rules. */
export function terminalsOf(grammar: ohm.Grammar): OhmExpression[] {
  const within = (expression: OhmExpression): OhmExpression[] =>
    classOf(expression) === "Terminal"
      ? [expression]
      : (
          expression.terms ??
          expression.factors ??
          expression.args ??
          (expression.expr ? [expression.expr] : [])
        ).flatMap(within);
  return Object.values(rulesOf(grammar)).flatMap((rule) => within(rule.body));
}

const sourceOf = (name: string): string =>
  readFileSync(new URL(`../../../../grammar/${name}`, import.meta.url), "utf8");

export function loadLexicalGrammar(): ohm.Grammar {
  // Ohm can match a Unicode property, but has no notation for one.
  const Unicode = ohm.grammar("Unicode { xidStart = any\n xidContinue = any }");
  rulesOf(Unicode).xidStart.body = new classes.UnicodeChar("XID_Start");
  rulesOf(Unicode).xidContinue.body = new classes.UnicodeChar("XID_Continue");
  return ohm.grammar(sourceOf("lexical.ohm"), { Unicode });
}

export function loadSyntaxGrammar(): ohm.Grammar {
  return ohm.grammar(sourceOf("syntax.ohm"));
}
