/** Checking a `macro_rules!` definition, and applying it to a call. */
import { desugarDocComments } from "../../../grammar/literals.js";
import type { Span } from "../../../grammar/source.js";
import type { MacroCall } from "../../../grammar/syntax.js";
import { type Group, isPunctuation, isWord, type Mark, type TokenTree } from "../../../grammar/tokens.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { Cause, Hygiene } from "../model/hygiene.js";
import type { MacroDefinition } from "../model/macro.js";
import { automatonOf, type State } from "./automaton.js";
import { checkFollowSets } from "./follow.js";
import { type Mismatch, match } from "./match.js";
import { malformedDefinition, type Part, readParts, variablesOf } from "./pattern.js";
import { transcribe } from "./transcribe.js";

const firstMatch = judgement({
  name: "macro.first-matching-rule",
  says: "A call is replaced by the transcriber of the first rule that matches; the transcriber's own tokens get a fresh mark.",
  spec: ["macro.decl.transcription.intro", "macro.decl.meta.transcription", "macro.decl.hygiene.intro"],
});
const noMatch = errorRule({
  name: "macro.no-rule-matches",
  says: "Some rule of a macro must match the input of each call.",
  spec: ["macro.decl.transcription.intro"],
  code: null,
});
const duplicateVariable = errorRule({
  name: "macro.duplicate-metavariable",
  says: "A matcher binds each metavariable once.",
  spec: [],
  code: null,
});
const emptyRepetition = errorRule({
  name: "macro.empty-repetition",
  says: "A matcher's repetition without a separator must not be able to match nothing.",
  spec: [],
  code: null,
});
const unstableRule = errorRule({
  name: "macro.unstable-rule",
  says: "`attr` and `derive` rules are unstable.",
  spec: [],
  code: "E0658",
});

interface CompiledRule {
  readonly matcher: readonly Part[];
  readonly automaton: readonly State[];
  readonly transcriber: readonly Part[];
}

const compiled = new WeakMap<MacroDefinition, readonly CompiledRule[]>();

function readRules(trees: readonly TokenTree[]): CompiledRule[] {
  const spanAt = (at: number): Span => trees[Math.min(at, trees.length - 1)].span;
  const groupAt = (at: number): Group => {
    const tree: TokenTree | undefined = trees[at];
    if (tree?.kind !== "group") reject(malformedDefinition, spanAt(at), "each side of a macro rule must be delimited");
    return tree;
  };
  const rules: CompiledRule[] = [];
  for (let at = 0; at < trees.length; at += 4) {
    if (isWord(trees[at], "attr") || isWord(trees[at], "derive")) {
      reject(unstableRule, spanAt(at), "`macro_rules!` attributes and derives are unstable");
    }
    const matcher = readParts(groupAt(at).trees, "matcher");
    if (!isPunctuation(trees[at + 1], "=>")) reject(malformedDefinition, spanAt(at + 1), "expected `=>`");
    const transcriber = readParts(groupAt(at + 2).trees, "transcriber");
    if (at + 3 < trees.length && !isPunctuation(trees[at + 3], ";")) {
      reject(malformedDefinition, spanAt(at + 3), "expected `;`");
    }
    // Checked here, so that a call is never matched against a repetition that would not end.
    checkRepetitions(matcher);
    rules.push({ matcher, automaton: automatonOf(matcher), transcriber });
  }
  return rules;
}

function rulesOf(definition: MacroDefinition): readonly CompiledRule[] {
  const known = compiled.get(definition);
  if (known) return known;
  const rules = readRules(definition.rules);
  compiled.set(definition, rules);
  return rules;
}

function checkRepetitions(parts: readonly Part[]): void {
  const mayBeEmpty = (part: Part): boolean =>
    (part.kind === "variable" && part.specifier === "vis") || (part.kind === "repetition" && part.operator !== "+");
  for (const part of parts) {
    if (part.kind === "repetition" && part.separator === null && part.parts.every(mayBeEmpty)) {
      reject(emptyRepetition, part.span, "repetition matches empty token tree");
    }
    if ("parts" in part) checkRepetitions(part.parts);
  }
}

export function checkDefinition(definition: MacroDefinition, span: Span): void {
  const rules = rulesOf(definition);
  if (rules.length === 0) reject(malformedDefinition, span, "macros must contain at least one rule");
  for (const { matcher } of rules) {
    const bound = new Set<string>();
    for (const { key, dollar } of variablesOf(matcher)) {
      if (bound.has(key)) reject(duplicateVariable, dollar.span, "duplicate matcher binding");
      bound.add(key);
    }
    checkFollowSets(matcher);
  }
}

export interface Application {
  readonly hygiene: Hygiene;
  readonly cause: Cause;
  spend(tokens: number): void;
}

function rejectMismatch({ found }: Mismatch, { input, span }: MacroCall, name: string): never {
  if (found) reject(noMatch, found, `no rules of macro \`${name}\` expected this token`);
  const last = input.trees.at(-1)?.span;
  reject(noMatch, last ? { ...last, start: last.end } : span, `unexpected end of invocation of macro \`${name}\``);
}

export function applyRules(definition: MacroDefinition, call: MacroCall, application: Application): TokenTree[] {
  const { hygiene, cause, spend } = application;
  const input = { ...call.input, trees: desugarDocComments(call.input.trees) };
  let furthest: Mismatch = { progress: -1, found: null };
  for (const { automaton, transcriber } of rulesOf(definition)) {
    const captures = match(automaton, input, definition.name);
    if ("progress" in captures) {
      if (captures.progress > furthest.progress) furthest = captures;
      continue;
    }
    fire(firstMatch);
    const marks = new Map<Mark, Mark>();
    const remark = (beneath: Mark): Mark => {
      const mark = marks.get(beneath) ?? hygiene.freshMark(definition, beneath, cause);
      marks.set(beneath, mark);
      return mark;
    };
    return transcribe(transcriber, {
      captures,
      remark,
      spend,
      origin: cause.span,
      span: definition.inLibrary ? call.span : null,
    });
  }
  rejectMismatch(furthest, call, definition.name);
}
