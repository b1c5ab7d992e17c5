/** A pattern, taken apart into what it tests and what it binds. */
import type { Span } from "../../grammar/source.js";
import { unsupported } from "../rules/diagnostics.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import type { Ty } from "../terms/term.js";
import { scalarBounds } from "../types/explicit/literals.js";
import { adtOf, arrayLength, type Viewpoint } from "../types/explicit/shapes.js";
import type { ExplicitPattern, ExplicitPatternOf } from "../types/explicit/tree.js";
import { project } from "./graph.js";
import type { Place } from "./language.js";

const wildcard = judgement({
  name: "core.match-wildcard",
  says: "`_` and `..` match anything, and neither read, move nor borrow it.",
  spec: ["patterns.wildcard.intro", "patterns.wildcard.no-binding", "patterns.rest.intro"],
});

const destructure = judgement({
  name: "core.match-fields",
  says: "A tuple, struct or variant pattern matches if the value is of that variant and each listed field matches.",
  spec: ["patterns.destructure.intro", "patterns.struct.intro", "patterns.tuple-struct.intro", "patterns.tuple.intro"],
});

const dereference = judgement({
  name: "core.match-reference",
  says: "A reference pattern, written or implied, matches its subpattern against the referent.",
  spec: ["patterns.ref.intro", "patterns.ident.binding.auto-deref"],
});

const sequence = judgement({
  name: "core.match-sequence",
  says: "A slice pattern matches if the length fits and the elements at both ends match; `..` takes those between.",
  spec: ["patterns.slice.intro", "patterns.rest.intro"],
});

const alternation = judgement({
  name: "core.match-alternatives",
  says: "The alternatives of an or-pattern are tried from left to right, at whatever depth it stands.",
  spec: ["patterns.or", "patterns.behavior.nested-or-patterns", "expr.match.or-pattern"],
});

export type Test =
  /** The variant's index, the value or the length is `value`. */
  | { readonly kind: "variant" | "scalar" | "length"; readonly value: bigint }
  | { readonly kind: "minimumLength"; readonly value: bigint }
  | ExplicitPatternOf<"range" | "floatRange" | "string">
  | { readonly kind: "or"; readonly alternatives: readonly (readonly Check[])[] };

export interface Check {
  readonly place: Place;
  readonly type: Ty;
  readonly test: Test;
  readonly span: Span;
}

/** What happens once the whole pattern has matched. A `choice` finds out again which alternative it was. */
export type Effect =
  | { readonly kind: "bind"; readonly place: Place; readonly pattern: ExplicitPatternOf<"binding"> }
  | { readonly kind: "ascribe"; readonly place: Place; readonly pattern: ExplicitPatternOf<"ascription"> }
  | { readonly kind: "choice"; readonly alternatives: readonly Alternative[]; readonly span: Span };

/** One way for a pattern to match. A check is only made once those before it have passed. */
export interface Alternative {
  readonly checks: Check[];
  readonly effects: Effect[];
}

const mostAlternatives = 4096;

/**
 * An or-pattern splits a pattern into alternatives only where it has to, since their number multiplies: if it is the
 * first that binds, or if a guard could see the difference.
 */
export function alternativesOf(
  view: Viewpoint,
  root: ExplicitPattern,
  scrutinee: Place,
  guarded: boolean,
): Alternative[] {
  let alternatives: Alternative[] = [{ checks: [], effects: [] }];
  const effect = (added: Effect): void => {
    for (const { effects } of alternatives) effects.push(added);
  };

  function visit(pattern: ExplicitPattern, place: Place): void {
    const { type, span } = pattern;
    const check = (test: Test): void => {
      for (const { checks } of alternatives) checks.push({ place, type, test, span });
    };
    switch (pattern.kind) {
      case "wildcard":
        fire(wildcard);
        break;
      case "binding":
      case "ascription":
        // The subpattern goes first, so that `whole @ Some(part)` can copy the part before it moves the whole.
        if (pattern.subpattern) visit(pattern.subpattern, place);
        effect(pattern.kind === "binding" ? { kind: "bind", place, pattern } : { kind: "ascribe", place, pattern });
        break;
      case "variant": {
        fire(destructure);
        const { variant } = pattern;
        const adt = adtOf(view, type);
        const isEnum = adt?.form === "enum";
        if (isEnum && (adt.variants.length > 1 || adt.attributes.includes("non_exhaustive"))) {
          check({ kind: "variant", value: BigInt(variant) });
        }
        const base = isEnum ? project(place, { kind: "downcast", variant, type }) : place;
        for (const { index, pattern: field } of pattern.fields) {
          visit(field, project(base, { kind: "field", index, type: field.type }));
        }
        break;
      }
      case "deref":
        fire(dereference);
        visit(pattern.subpattern, project(place, { kind: "deref", type: pattern.subpattern.type }));
        break;
      case "range": {
        const { low, high } = pattern;
        if (low !== null && low === high) {
          check({ kind: "scalar", value: low });
          break;
        }
        const [least, greatest] = scalarBounds(type);
        if ((low ?? least) > least || (high ?? greatest) < greatest) check(pattern);
        break;
      }
      case "floatRange":
      case "string":
        check(pattern);
        break;
      case "slice": {
        fire(sequence);
        const value = BigInt(pattern.prefix.length + pattern.suffix.length);
        if (type.kind === "slice" && !pattern.rest) check({ kind: "length", value });
        else if (type.kind === "slice" && value > 0n) check({ kind: "minimumLength", value });
        for (const [part, at] of partsOfSequence(pattern, place)) visit(part, at);
        break;
      }
      case "or": {
        fire(alternation);
        const options = pattern.alternatives.flatMap((option) => alternativesOf(view, option, place, guarded));
        const binds = options.some((option) => option.effects.length > 0);
        const alreadySplit = alternatives.length > 1;
        if (guarded ? binds || !alreadySplit || !areDisjoint(options) : binds && !alreadySplit) {
          split(options);
          break;
        }
        check({ kind: "or", alternatives: options.map((option) => option.checks) });
        if (binds) effect({ kind: "choice", alternatives: options, span });
        break;
      }
    }
  }

  function split(options: readonly Alternative[]): void {
    if (alternatives.length > 1 && alternatives.length * options.length > mostAlternatives) {
      unsupported(`a guard that may run for more than ${mostAlternatives} alternatives`);
    }
    alternatives = alternatives.flatMap(({ checks, effects }) =>
      options.map((option) => ({ checks: [...checks, ...option.checks], effects: [...effects, ...option.effects] })),
    );
  }

  visit(root, scrutinee);
  return alternatives;
}

function partsOfSequence(
  { prefix, rest, suffix, type }: ExplicitPatternOf<"slice">,
  place: Place,
): [ExplicitPattern, Place][] {
  const length = arrayLength(type);
  const minimumLength = length ?? prefix.length + suffix.length;
  const element = (part: ExplicitPattern, offset: number, fromEnd: boolean): [ExplicitPattern, Place] => [
    part,
    project(place, { kind: "element", offset, fromEnd, minimumLength, type: part.type }),
  ];
  const parts = prefix.map((part, index) => element(part, index, false));
  if (rest) {
    parts.push([
      rest,
      project(place, { kind: "subslice", prefix: prefix.length, suffix: suffix.length, type: rest.type }),
    ]);
  }
  for (const [index, part] of suffix.entries()) {
    const fromEnd = suffix.length - index;
    parts.push(length === null ? element(part, fromEnd, true) : element(part, length - fromEnd, false));
  }
  return parts;
}

/** The value that a check singles out, if a switch can make it. */
export function switchValue({ test }: Check): bigint | null {
  return test.kind === "variant" || test.kind === "scalar" || test.kind === "length" ? test.value : null;
}

export function placeKey({ local, projections }: Place): string {
  return `${local}${projections.map(({ type, ...rest }) => `/${Object.values(rest).join()}`).join("")}`;
}

function areDisjoint(options: readonly Alternative[]): boolean {
  const firsts = options.map(({ checks }) => checks.at(0));
  const values = new Set(firsts.map((first) => (first ? switchValue(first) : null)));
  const places = new Set(firsts.map((first) => first && placeKey(first.place)));
  return !values.has(null) && values.size === options.length && places.size === 1;
}
