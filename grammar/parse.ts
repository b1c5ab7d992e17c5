/** The parser's entry points. Each throws `RustSyntaxError` or `NestingLimitError`. */
import { match } from "./compiled-parser.js";
import { defaultNestingLimit, withinHostStack } from "./errors.js";
import { lex } from "./lex.js";
import { type FlatTrees, flatten } from "./parser-input.js";
import { Site } from "./site.js";
import type { Edition, Span } from "./source.js";
import { type FragmentSpecifier, fragmentRules, type Start, type StartResults, startRules } from "./start-rules.js";
import type { Crate, Fragment } from "./syntax.js";
import { terminalOf } from "./terminals.js";
import type { Punctuation, TokenTree } from "./tokens.js";
import { unexpectedToken } from "./unexpected-token.js";

export type { FragmentSpecifier, Start, StartResults };

function parseWhole(
  rule: string,
  trees: readonly TokenTree[],
  endSpan: Span,
  limit: number,
  text: string | null,
): unknown {
  return withinHostStack(endSpan, () => {
    const site = new Site(flatten(trees), endSpan, limit);
    const result = match(rule, site, 0);
    if (result.end === site.input.tokens.length) return result.value;
    throw unexpectedToken(site, { ...result, farthest: Math.max(result.farthest, result.end) }, text);
  });
}

/** Parses a crate root, or the file of a module. */
export function parseCrate(text: string, file: number, edition: Edition, nestingLimit = defaultNestingLimit): Crate {
  const trees = lex(text, file, edition, nestingLimit);
  const end = trees.at(-1)?.span.end ?? 0;
  return parseWhole(startRules.crate, trees, { file, start: Math.max(0, end - 1), end }, nestingLimit, text) as Crate;
}

/** Parses all of the trees. If they end too early, the error points at `endSpan`. */
export function parseTokens<From extends Start>(
  start: From,
  trees: readonly TokenTree[],
  endSpan: Span,
  nestingLimit = defaultNestingLimit,
): StartResults[From] {
  return parseWhole(startRules[start], trees, endSpan, nestingLimit, null) as StartResults[From];
}

export interface Continuation {
  /** The index of the first tree that was not wholly consumed. */
  readonly next: number;
  /** What is left of that tree, if the parse took part of it, as `Vec<u8>` does in `Vec<u8>>`. */
  readonly remainder: Punctuation | null;
}

const flattened = new WeakMap<readonly TokenTree[], FlatTrees>();

function parseFrom(
  rule: string,
  trees: readonly TokenTree[],
  at: number,
  endSpan: Span,
  limit: number,
): Continuation & { node: unknown } {
  return withinHostStack(endSpan, () => {
    const input = flattened.get(trees) ?? flatten(trees);
    flattened.set(trees, input);
    const site = new Site(input, endSpan, limit);
    const result = match(rule, site, input.places[at]);
    // rustc never gives back tokens: `1 +` is an error, not `1` with something left over.
    if (result.end < result.farthest) throw unexpectedToken(site, result, null);
    let next = at;
    while (input.places[next + 1] <= result.end) next++;
    const remainder = input.places[next] === result.end ? null : (input.tokens[result.end] as Punctuation);
    return { node: result.value, next, remainder };
  });
}

/** Parses as much as belongs to the start rule, from `trees[at]`. Calls on one array share their preparation. */
export function parsePrefix<From extends Start>(
  start: From,
  trees: readonly TokenTree[],
  at: number,
  endSpan: Span,
  nestingLimit = defaultNestingLimit,
): Continuation & { readonly node: StartResults[From] } {
  const { node, next, remainder } = parseFrom(startRules[start], trees, at, endSpan, nestingLimit);
  return { node: node as StartResults[From], next, remainder };
}

export function parseFragment(
  specifier: FragmentSpecifier,
  trees: readonly TokenTree[],
  at: number,
  endSpan: Span,
  nestingLimit = defaultNestingLimit,
): Continuation & { readonly fragment: Fragment } {
  const { kind, rule } = fragmentRules[specifier];
  const { node, next, remainder } = parseFrom(rule, trees, at, endSpan, nestingLimit);
  return { fragment: { kind, node } as Fragment, next, remainder };
}

const beginnings = new Map<string, boolean>();

/** Whether a macro's matcher commits to this fragment on seeing this tree. */
export function canBeginFragment(specifier: FragmentSpecifier, tree: TokenTree): boolean {
  const key = `${specifier} ${tree.kind === "group" ? tree.delimiter : terminalOf(tree)}`;
  let begins = beginnings.get(key);
  if (begins === undefined) {
    const input = flatten([tree.kind === "group" ? { ...tree, trees: [] } : tree]);
    begins = match(fragmentRules[specifier].start, new Site(input, tree.span, defaultNestingLimit), 0).end >= 0;
    beginnings.set(key, begins);
  }
  return begins;
}
