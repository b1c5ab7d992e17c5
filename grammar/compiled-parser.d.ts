/** The build generates this module from syntax.ohm. */
import type { Site } from "./site.js";

export interface Match {
  /** The place after the match, or -1. */
  readonly end: number;
  readonly value: unknown;
  /** The last place at which a token was asked for. */
  readonly farthest: number;
  /** What was asked for there. Valid until the next match. */
  expected(): string[];
}

export function match(rule: string, site: Site, from: number): Match;
/** A token's code is the index of its terminal. */
export const terminals: readonly string[];
