/**
 * A few bits for each local of a body. A changed copy shares all but one path of its tree with the original, so a
 * dataflow analysis can keep one for each block of a long body, and joins only where two differ.
 */
import type { Local } from "./language.js";

/** The root is local 0, and each further local takes its way down by its digits, lowest first. */
export type LocalFacts = {
  readonly own: number;
  /** The union of the bits here and below. */
  readonly any: number;
  readonly below: readonly LocalFacts[];
} | null;

const branching = 4;
const noneBelow: readonly LocalFacts[] = Array.from({ length: branching }, () => null);

function node(own: number, below: readonly LocalFacts[]): LocalFacts {
  const any = below.reduce((bits, child) => bits | (child?.any ?? 0), own);
  return any === 0 ? null : { own, any, below };
}

export function factsOf(facts: LocalFacts, local: Local): number {
  if (!facts || local === 0) return facts?.own ?? 0;
  return factsOf(facts.below[local % branching], Math.floor(local / branching));
}

export function withFacts(facts: LocalFacts, local: Local, bits: number): LocalFacts {
  const below = facts?.below ?? noneBelow;
  if (local === 0) return bits === (facts?.own ?? 0) ? facts : node(bits, below);
  const digit = local % branching;
  const child = withFacts(below[digit], Math.floor(local / branching), bits);
  return child === below[digit] ? facts : node(facts?.own ?? 0, below.with(digit, child));
}

/** Gives `known` itself if `more` adds nothing to it. */
export function unionOf(known: LocalFacts, more: LocalFacts): LocalFacts {
  if (!known || !more || known === more) return known ?? more;
  const own = known.own | more.own;
  const below = known.below.map((child, digit) => unionOf(child, more.below[digit]));
  const isSame = own === known.own && below.every((child, digit) => child === known.below[digit]);
  return isSame ? known : node(own, below);
}

/** The locals that have one of `bits`, in no particular order. */
export function localsWith(facts: LocalFacts, bits: number): Local[] {
  const found: Local[] = [];
  const visit = (at: LocalFacts, local: Local, weight: number): void => {
    if (!at || !(at.any & bits)) return;
    if (at.own & bits) found.push(local);
    for (const [digit, child] of at.below.entries()) visit(child, local + digit * weight, weight * branching);
  };
  visit(facts, 0, 1);
  return found;
}
