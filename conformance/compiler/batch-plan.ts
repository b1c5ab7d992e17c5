/** Which programs share a batch. The choice saves time and changes no result. */
import type { Subject } from "../formats/subject.js";
import { isFatalCode } from "./batch.js";
import { isBatchable } from "./batchable.js";

export interface Request {
  readonly subject: Subject;
  readonly likelyRejected: boolean;
  /** The codes of the errors that it is likely to have; null for one without a code. */
  readonly likelyCodes?: readonly (string | null)[];
}

/** Each batch pays for a start and a link, but a larger one takes a slow compiler nearer to its time limit. */
const largestBatch = { programs: 500, characters: 200_000 };
/** Smaller batches than this are not worth making to keep cores busy. */
const worthwhileBatch = 150;

/** Cuts a group into as few runs of about equal weight as keep each near a weight of 1 or under it. */
function cut(group: readonly number[], weightOf: (index: number) => number): number[][] {
  const total = group.reduce((sum, index) => sum + weightOf(index), 0);
  const parts = Array.from({ length: Math.ceil(total) }, (): number[] => []);
  let before = 0;
  for (const index of group) {
    parts[Math.floor((before / total) * parts.length)].push(index);
    before += weightOf(index);
  }
  return parts.filter((part) => part.length > 0);
}

/** Gives each batch as positions in `requests`. A request that is in none is compiled alone. */
export function planBatches(requests: readonly Request[], jobs: number): number[][] {
  const groups = new Map<string, number[]>();
  for (const [index, { subject, likelyRejected, likelyCodes = [] }] of requests.entries()) {
    if (likelyCodes.some(isFatalCode) || !isBatchable(subject)) continue;
    // An error without a code may cut a batch short, and programs that are only checked need no link.
    const route = [likelyRejected, likelyCodes.includes(null), subject.goal === "check"];
    const key = JSON.stringify([subject.edition, subject.flags ?? [], route]);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(index);
  }
  const programs = Math.min(largestBatch.programs, Math.max(worthwhileBatch, requests.length / (4 * jobs)));
  const weightOf = (index: number): number =>
    Math.max(1 / programs, requests[index].subject.source.length / largestBatch.characters);
  return [...groups.values()].flatMap((group) => cut(group, weightOf));
}
