/** Matching runs every alternative of a matcher in step, one token at a time, and never backtracks. */
import { canBeginFragment, parseFragment } from "../../../grammar/parse.js";
import type { Span } from "../../../grammar/source.js";
import { type Group, isWord, type Punctuation, type Token, type TokenTree } from "../../../grammar/tokens.js";
import { present, reject } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { exceedLimit, fire, limits } from "../../rules/session.js";
import { parsing } from "../model/parsing.js";
import type { State } from "./automaton.js";
import type { Specifier } from "./pattern.js";

const ambiguous = errorRule({
  name: "macro.local-ambiguity",
  says: "At each token it must be certain whether a fragment starts, and which; an input may match in one way only.",
  spec: ["macro.decl.transcription.lookahead"],
  code: null,
});
const opaqueFragment = judgement({
  name: "macro.fragment",
  says: "A fragment is parsed as its specifier says, and is one opaque token afterwards unless it is an `ident`, `lifetime` or `tt`.",
  spec: ["macro.decl.meta.specifier", "macro.decl.transcription.fragment"],
});

/** What a metavariable matched: one level of list for each repetition around it. */
export type Capture = TokenTree | Capture[];
export type Captures = ReadonlyMap<string, Capture>;

/** How far a failed match came, to report the rule that came furthest. `found` is null at the end of the input. */
export interface Mismatch {
  readonly progress: number;
  readonly found: Span | null;
}

/** What an alternative has captured, newest first, so that alternatives share their common past. */
interface Log {
  readonly key: string;
  readonly depth: number;
  /** Null opens a list. */
  readonly capture: Capture | null;
  readonly earlier: Log | null;
}

interface Thread {
  readonly at: number;
  readonly log: Log | null;
}

interface Cursor {
  readonly group: Group;
  trees: readonly TokenTree[];
  at: number;
  readonly outer: Cursor | null;
}

function sameToken(expected: Token, found: TokenTree | undefined): boolean {
  switch (found?.kind) {
    case "punctuation":
      return expected.kind === "punctuation" && expected.text === found.text;
    case "identifier":
    case "lifetime":
      return expected.kind === found.kind && expected.name === found.name && expected.raw === found.raw;
    case "literal":
      return expected.kind === "literal" && expected.text === found.text && expected.suffix === found.suffix;
    default:
      return false;
  }
}

function canBegin(specifier: Specifier, tree: TokenTree | undefined): boolean {
  if (tree === undefined) return false;
  if (specifier === "tt") return true;
  if (specifier === "ident") return tree.kind === "identifier" && !isWord(tree, "_");
  return specifier === "lifetime" ? tree.kind === "lifetime" : canBeginFragment(specifier, tree);
}

function closingSpan({ span }: Group): Span {
  return { file: span.file, start: Math.max(span.start, span.end - 1), end: span.end };
}

/** The start of a token such as `>>`, where a fragment ended inside it. */
function splitOff(tree: TokenTree | undefined, remainder: Punctuation | null): TokenTree[] {
  if (remainder === null || tree?.kind !== "punctuation") return [];
  return [{ ...tree, text: tree.text.slice(0, -remainder.text.length) }];
}

function takeFragment(specifier: Specifier, cursor: Cursor): TokenTree {
  const { trees, at, group } = cursor;
  const first = trees[at];
  if (specifier === "tt" || specifier === "ident" || specifier === "lifetime") {
    cursor.at++;
    const isName = first.kind === "identifier" || first.kind === "lifetime";
    return isName && specifier !== "tt" ? { ...first, captured: true } : first;
  }
  fire(opaqueFragment);
  const end = cursor.outer ? closingSpan(group) : trees[trees.length - 1].span;
  const { fragment, next, remainder } = parsing((limit) => parseFragment(specifier, trees, at, end, limit));
  if (remainder) cursor.trees = trees.with(next, remainder);
  cursor.at = next;
  const forwarded = first.kind === "fragment" && next === at + 1;
  const written = forwarded ? first.trees : trees.slice(at, next).concat(splitOff(trees[next], remainder));
  const { mark, edition } = first;
  return { kind: "fragment", fragment, trees: written, span: fragment.node.span, mark, edition };
}

function capturesOf(log: Log | null): Captures {
  const entries: Log[] = [];
  for (let entry = log; entry !== null; entry = entry.earlier) entries.push(entry);
  const captures = new Map<string, Capture>();
  for (const { key, depth, capture } of entries.reverse()) {
    if (depth === 0) captures.set(key, capture ?? []);
    else {
      let list = captures.get(key) as Capture[];
      for (let level = 1; level < depth; level++) list = list[list.length - 1] as Capture[];
      list.push(capture ?? []);
    }
  }
  return captures;
}

/** Follows the moves that need no token, and sorts the threads by how they would take `tree`. */
function advance(
  states: readonly State[],
  threads: Thread[],
  tree: TokenTree | undefined,
): { byToken: Thread[]; byFragment: Thread[] } {
  const byToken: Thread[] = [];
  const byFragment: Thread[] = [];
  let moves = 0;
  for (let thread = threads.pop(); thread; thread = threads.pop()) {
    // A repetition of something that can be empty has endlessly many ways to match.
    if (++moves > limits().expansion) exceedLimit("expansion");
    const { at } = thread;
    let { log } = thread;
    const state = states[at];
    switch (state.kind) {
      case "token":
        if (sameToken(state.token, tree)) byToken.push({ at: at + 1, log });
        break;
      case "open":
        if (tree?.kind === "group" && tree.delimiter === state.delimiter) byToken.push({ at: at + 1, log });
        break;
      case "close":
        if (tree === undefined) byToken.push({ at: at + 1, log });
        break;
      case "fragment":
        if (canBegin(state.specifier, tree)) byFragment.push(thread);
        break;
      case "enter":
        if (state.takesRest && tree !== undefined) {
          byFragment.push(thread);
          break;
        }
        for (const key of state.keys) log = { key, depth: state.depth, capture: null, earlier: log };
        if (state.operator !== "+") threads.push({ at: state.exit, log });
        threads.push({ at: at + 1, log });
        break;
      case "again":
        threads.push({ at: at + 1, log });
        if (state.first === null) break;
        if (state.separator === null) threads.push({ at: state.first, log });
        else if (sameToken(state.separator, tree)) byToken.push({ at: state.first, log });
    }
  }
  return { byToken, byFragment };
}

function capture(state: State, { at, log }: Thread, cursor: Cursor): Thread {
  if (state.kind === "enter") {
    const rest = cursor.trees.slice(cursor.at);
    cursor.at = cursor.trees.length;
    return { at: state.exit, log: { key: state.keys[0], depth: state.depth, capture: rest, earlier: log } };
  }
  const { key, depth, specifier } = present(state.kind === "fragment" ? state : null, "a fragment state");
  return { at: at + 1, log: { key, depth, capture: takeFragment(specifier, cursor), earlier: log } };
}

export function match(states: readonly State[], input: Group, macroName: string): Captures | Mismatch {
  let cursor: Cursor = { group: input, trees: input.trees, at: 0, outer: null };
  let threads: Thread[] = [{ at: 0, log: null }];
  for (let progress = 0; ; ) {
    const tree: TokenTree | undefined = cursor.trees[cursor.at];
    const { byToken, byFragment } = advance(states, threads, tree);
    if (byFragment.length > 0) {
      if (byToken.length + byFragment.length > 1) {
        reject(ambiguous, tree.span, `local ambiguity when calling macro \`${macroName}\`: multiple parsing options`);
      }
      const before = cursor.at;
      threads = [capture(states[byFragment[0].at], byFragment[0], cursor)];
      progress += cursor.at - before;
      continue;
    }
    if (byToken.length === 0) {
      return { progress, found: tree?.span ?? (cursor.outer ? closingSpan(cursor.group) : null) };
    }
    threads = byToken;
    progress++;
    if (tree !== undefined) {
      cursor.at++;
      if (tree.kind === "group") cursor = { group: tree, trees: tree.trees, at: 0, outer: cursor };
    } else if (cursor.outer) cursor = cursor.outer;
    else if (threads.length === 1) return capturesOf(threads[0].log);
    else reject(ambiguous, input.span, "ambiguity: multiple successful parses");
  }
}
