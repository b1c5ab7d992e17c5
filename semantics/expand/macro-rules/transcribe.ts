/** A token of a program's own macro keeps its span, which is where rustc reports errors, and notes the outermost call. */
import { needsRawPrefix } from "../../../grammar/keywords.js";
import type { Span } from "../../../grammar/source.js";
import { dollarCrate, type Identifier, type Mark, type Token, type TokenTree } from "../../../grammar/tokens.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { Capture, Captures } from "./match.js";
import { type Part, type Repetition, type Variable, variablesOf } from "./pattern.js";

const repeats = judgement({
  name: "macro.repetition",
  says: "A repetition is transcribed once for each match of the metavariables in it, with its separator between.",
  spec: ["macro.decl.repetition.intro", "macro.decl.repetition.separator", "macro.decl.repetition.fragment"],
});
const stillRepeating = errorRule({
  name: "macro.still-repeating",
  says: "A metavariable is transcribed inside at least as many repetitions as it was matched in.",
  spec: ["macro.decl.repetition.fragment"],
  code: null,
});
const nothingRepeats = errorRule({
  name: "macro.nothing-repeats",
  says: "A repetition in a transcriber must hold a metavariable that repeats at its depth.",
  spec: ["macro.decl.repetition.fragment"],
  code: null,
});
const unevenRepetition = errorRule({
  name: "macro.uneven-repetition",
  says: "The metavariables of one repetition must have matched equally often, and under `+` at least once.",
  spec: ["macro.decl.repetition.fragment"],
  code: null,
});

export interface Transcription {
  readonly captures: Captures;
  /** The mark that a token of the macro's body gets, given the one it has. */
  remark(mark: Mark): Mark;
  /** Replaces the spans of the macro's body, if that is in the library. */
  readonly span: Span | null;
  /** The call in source text from which this expansion stems. */
  readonly origin: Span;
  /** Counts produced tokens against the expansion limit. */
  spend(tokens: number): void;
}

const repeatedVariables = new WeakMap<Repetition, readonly Variable[]>();

const sizes = new WeakMap<TokenTree, number>();

/** Captures are shared, not copied, so a few tokens can stand for exponentially many. */
function sizeOf(tree: TokenTree): number {
  if (!("trees" in tree) || tree.trees === undefined) return 0;
  const size = sizes.get(tree) ?? tree.trees.reduce((sum, inner) => sum + 1 + sizeOf(inner), 0);
  sizes.set(tree, size);
  return size;
}

function captureAt({ captures }: Transcription, variable: Variable, rounds: readonly number[]): Capture | undefined {
  let capture = captures.get(variable.key);
  for (const round of rounds) if (Array.isArray(capture)) capture = capture[round];
  return capture;
}

function roundCount(job: Transcription, repetition: Repetition, rounds: readonly number[]): number {
  const span = job.span ?? repetition.span;
  const variables = repeatedVariables.get(repetition) ?? variablesOf(repetition.parts);
  repeatedVariables.set(repetition, variables);
  let count: number | null = null;
  for (const variable of variables) {
    const capture = captureAt(job, variable, rounds);
    if (!Array.isArray(capture)) continue;
    if (count !== null && count !== capture.length) {
      const message = `meta-variable \`${variable.name.name}\` repeats ${capture.length} times, but another repeats ${count} times`;
      reject(unevenRepetition, span, message);
    }
    count = capture.length;
  }
  if (count === null) {
    reject(
      nothingRepeats,
      span,
      "attempted to repeat an expression containing no syntax variables matched as repeating at this depth",
    );
  }
  if (count === 0 && repetition.operator === "+") reject(unevenRepetition, span, "this must repeat at least once");
  return count;
}

function stamp(job: Transcription, token: Token): Token {
  // A `$crate` that an outer macro produced keeps naming that macro's crate.
  if (token.kind === "fragment" || (token.kind === "identifier" && token.name === dollarCrate)) return token;
  return { ...token, mark: job.remark(token.mark), span: job.span ?? { ...token.span, expandedFrom: job.origin } };
}

/** A metavariable's name is passed on raw exactly if it needs to be and can be. */
function asName(token: Identifier): Identifier {
  return { ...token, raw: needsRawPrefix(token) };
}

function emit(job: Transcription, parts: readonly Part[], rounds: number[], output: TokenTree[]): TokenTree[] {
  job.spend(parts.length || 1);
  for (const part of parts) {
    switch (part.kind) {
      case "token":
        output.push(stamp(job, part.token));
        break;
      case "crate":
        output.push({
          ...part.token,
          mark: job.remark(part.token.mark),
          span: job.span ?? { ...part.token.span, expandedFrom: job.origin },
        });
        break;
      case "group": {
        const { group } = part;
        const trees = emit(job, part.parts, rounds, []);
        output.push({ ...group, trees, mark: job.remark(group.mark), span: job.span ?? group.span });
        break;
      }
      case "variable": {
        const capture = captureAt(job, part, rounds);
        // An unbound name is left for a macro that this one defines.
        if (capture === undefined) output.push(stamp(job, part.dollar), stamp(job, asName(part.name)));
        else if (!Array.isArray(capture)) {
          job.spend(sizeOf(capture));
          output.push(capture);
        } else {
          const message = `variable \`${part.name.name}\` is still repeating at this depth`;
          reject(stillRepeating, job.span ?? part.dollar.span, message);
        }
        break;
      }
      case "repetition": {
        fire(repeats);
        const count = roundCount(job, part, rounds);
        const level = rounds.push(0) - 1;
        for (; rounds[level] < count; rounds[level]++) {
          if (rounds[level] > 0 && part.separator) output.push(stamp(job, part.separator));
          emit(job, part.parts, rounds, output);
        }
        rounds.pop();
      }
    }
  }
  return output;
}

export function transcribe(transcriber: readonly Part[], job: Transcription): TokenTree[] {
  return emit(job, transcriber, [], []);
}
