import * as z from "zod";
import { editions } from "../../grammar/source.js";
import { type GeneratorName, generatorNames, shares } from "../programs/names.js";

export type { GeneratorName };

/** All that decides which programs a campaign makes. */
export const planSchema = z.object({
  seed: z.number(),
  generators: z.array(z.enum(generatorNames)).readonly(),
  editions: z.array(z.literal(editions)).readonly(),
  /** The files whose programs are mutated; none stands for the suite. */
  corpus: z.array(z.string()).readonly(),
  /** The most statements in an enumerated program. */
  bound: z.number(),
  shard: z.object({ index: z.number(), count: z.number() }),
});

export type Plan = z.infer<typeof planSchema>;

export const roundSize = 120;

/** The generator of each program of a round: each has its share, spread evenly. */
export function scheduleOf({ generators }: Plan): GeneratorName[] {
  const turns = generators.flatMap((name) =>
    Array.from({ length: roundSize }, (_, turn) => ({ name, time: (turn + 0.5) / shares[name] })),
  );
  const order = turns.sort((left, right) => left.time - right.time).map(({ name }) => name);
  // A rewrite needs an earlier program to work on.
  const firstOriginal = order.findIndex((name) => !["rewrites", "mutation", "enumeration"].includes(name));
  return order.filter((name, slot) => name !== "rewrites" || slot > firstOriginal).slice(0, roundSize);
}

/** Stretches of one shard's programs, each from its first to just past its last; sorted, and never touching. */
export type Stretches = readonly (readonly [from: number, to: number])[];

export function withStretch(stretches: Stretches, added: readonly [number, number]): Stretches {
  const joined: [number, number][] = [];
  for (const [from, to] of [...stretches, added].sort(([left], [right]) => left - right)) {
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}

/** What is left to do of the first `count` programs of all shards together, a round or less at a time. */
export function* stretchesLeft({ shard }: Plan, done: Stretches, count: number): Iterator<[number, number], undefined> {
  const own = Math.ceil((count - (shard.index - 1)) / shard.count);
  for (let from = 0; ; ) {
    from = done.find(([start, end]) => start <= from && from < end)?.[1] ?? from;
    if (from >= own) return;
    const nextDone = done.find(([start]) => start > from)?.[0] ?? own;
    const to = Math.min(own, nextDone, from - (from % roundSize) + roundSize);
    yield [from, to];
    from = to;
  }
}
