/** The two sides of a rule, read from tokens into trees of metavariables and repetitions. */
import type { Span } from "../../../grammar/source.js";
import {
  dollarCrate,
  type Group,
  type Identifier,
  isPunctuation,
  isWord,
  type Token,
  type TokenTree,
} from "../../../grammar/tokens.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";

export const malformedDefinition = errorRule({
  name: "macro.malformed-definition",
  says: "A definition is one or more rules `matcher => transcriber`, each side in delimiters, with `;` between rules.",
  spec: ["macro.decl.syntax"],
  code: null,
});
const badSpecifier = errorRule({
  name: "macro.fragment-specifier",
  says: "Each metavariable of a matcher has one of the fifteen fragment specifiers.",
  spec: ["macro.decl.meta.intro", "macro.decl.meta.specifier"],
  code: null,
});
const badRepetition = errorRule({
  name: "macro.repetition-operator",
  says: "`$(…)` is followed by `*`, `+` or `?`; one separator token may come before `*` or `+`.",
  spec: ["macro.decl.repetition.operators", "macro.decl.repetition.optional-restriction"],
  code: null,
});
const metavariableExpression = errorRule({
  name: "macro.metavariable-expression",
  says: "`$$` and a `$` before braces are unstable.",
  spec: [],
  code: "E0658",
});

const specifiers = [
  ...["block", "expr", "expr_2021", "ident", "item", "lifetime", "literal", "meta"],
  ...["pat", "pat_param", "path", "stmt", "tt", "ty", "vis"],
] as const;
export type Specifier = (typeof specifiers)[number];
export type RepetitionOperator = "*" | "+" | "?";

export interface Variable {
  readonly kind: "variable";
  readonly dollar: Token;
  readonly name: Identifier;
  /** Metavariables are hygienic, so this holds the mark as well as the name. */
  readonly key: string;
  /** In a matcher, what it means in its edition; null in a transcriber. */
  readonly specifier: Specifier | null;
}

export interface Repetition {
  readonly kind: "repetition";
  readonly parts: readonly Part[];
  readonly separator: Token | null;
  readonly operator: RepetitionOperator;
  readonly span: Span;
}

export type Part =
  | { readonly kind: "token"; readonly token: Token }
  | { readonly kind: "crate"; readonly token: Identifier }
  | { readonly kind: "group"; readonly group: Group; readonly parts: readonly Part[] }
  | Variable
  | Repetition;

export type Side = "matcher" | "transcriber";

function operatorOf(tree: TokenTree | undefined): RepetitionOperator | null {
  if (tree?.kind !== "punctuation") return null;
  return tree.text === "*" || tree.text === "+" || tree.text === "?" ? tree.text : null;
}

function readRepetition(group: Group, trees: readonly TokenTree[], after: number, side: Side): Repetition {
  const parts = readParts(group.trees, side);
  const separator: TokenTree | undefined = trees[after];
  const direct = operatorOf(separator);
  if (direct) return { kind: "repetition", parts, separator: null, operator: direct, span: group.span };
  const operator = operatorOf(trees[after + 1]);
  if (separator === undefined || separator.kind === "group" || operator === null) {
    const culprit = separator?.kind === "group" ? separator : (trees[after + 1] ?? separator ?? group);
    reject(badRepetition, culprit.span, "expected one of: `*`, `+`, or `?`");
  }
  if (operator === "?") {
    reject(badRepetition, separator.span, "the `?` macro repetition operator does not take a separator");
  }
  return { kind: "repetition", parts, separator, operator, span: group.span };
}

function readSpecifier(dollar: Token, colon: TokenTree | undefined, word: TokenTree | undefined): Specifier {
  if (!isPunctuation(colon, ":") || word?.kind !== "identifier") {
    reject(badSpecifier, dollar.span, "missing fragment specifier");
  }
  const specifier = specifiers.find((known) => known === word.name);
  if (!specifier) reject(badSpecifier, dollar.span, `invalid fragment specifier \`${word.name}\``);
  if (specifier === "pat" && word.edition < 2021) return "pat_param";
  return specifier === "expr" && word.edition < 2024 ? "expr_2021" : specifier;
}

export function readParts(trees: readonly TokenTree[], side: Side): Part[] {
  const parts: Part[] = [];
  for (let at = 0; at < trees.length; at++) {
    const tree = trees[at];
    const next: TokenTree | undefined = trees[at + 1];
    if (tree.kind === "group") parts.push({ kind: "group", group: tree, parts: readParts(tree.trees, side) });
    else if (!isPunctuation(tree, "$") || next === undefined) {
      if (tree.kind !== "docComment" || side === "transcriber") parts.push({ kind: "token", token: tree });
    } else if (next.kind === "group" && next.delimiter === "(") {
      const repetition = readRepetition(next, trees, at + 2, side);
      parts.push(repetition);
      at += repetition.separator ? 3 : 2;
    } else if (next.kind === "identifier" && isWord(next, "crate")) {
      parts.push({ kind: "crate", token: { ...next, name: dollarCrate, span: tree.span } });
      at += 1;
    } else if (next.kind === "identifier") {
      const specifier = side === "matcher" ? readSpecifier(tree, trees[at + 2], trees[at + 3]) : null;
      parts.push({ kind: "variable", dollar: tree, name: next, key: `${next.name} ${next.mark}`, specifier });
      at += specifier ? 3 : 1;
    } else if (
      side === "transcriber" &&
      (isPunctuation(next, "$") || (next.kind === "group" && next.delimiter === "{"))
    ) {
      reject(metavariableExpression, next.span, "meta-variable expressions are unstable");
    } else reject(malformedDefinition, next.span, "expected an identifier or `(` after `$`");
  }
  return parts;
}

export function variablesOf(parts: readonly Part[]): Variable[] {
  return parts.flatMap((part) => (part.kind === "variable" ? [part] : "parts" in part ? variablesOf(part.parts) : []));
}
