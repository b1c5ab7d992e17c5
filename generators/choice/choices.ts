/**
 * A generator is a function of a tape of small numbers. Every tape gives a program of the generator's kind, so a tape
 * may be cut or changed freely, to shrink a program or to find its neighbours. Zero is always the simplest choice.
 */

/** Mixes whole numbers into 32 bits. */
export function mix(...numbers: readonly number[]): number {
  let hash = 0x9e3779b9;
  for (const number of numbers) {
    for (const word of [number >>> 0, Math.floor(number / 2 ** 32)]) {
      hash = Math.imul(hash ^ word ^ (hash >>> 16), 0x85ebca6b);
      hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35) + 1;
    }
  }
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** Named ways to make a thing, each with its weight. One that turns out not to apply gives null. */
export type Productions<T> = Readonly<Record<string, readonly [weight: number, make: () => T | null]>>;

const featureHashes = new Map<string, number>();
const grain = 1000;

export class Choices {
  readonly tape: number[] = [];
  readonly #draw: (bound: number, position: number) => number;
  readonly #swarm: number;
  #emphasis: readonly string[] = [];

  constructor(draw: (bound: number, position: number) => number) {
    this.#draw = draw;
    this.#swarm = this.below(2 ** 30);
  }

  below(bound: number): number {
    const value = bound > 1 ? this.#draw(bound, this.tape.length) % bound : 0;
    this.tape.push(value);
    return value;
  }

  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  chance(probability: number): boolean {
    return this.below(grain) >= grain * (1 - probability);
  }

  /** The text with that probability, else nothing. */
  maybe(probability: number, text: string): string {
    return this.chance(probability) ? text : "";
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  several<T>(low: number, high: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(low, high) }, (_, index) => make(index));
  }

  /** Turns the features on, and multiplies their weights. */
  emphasise(features: readonly string[]): void {
    this.#emphasis = features;
  }

  /** Swarm testing: each program does without about half of the features, which lets the others meet more often. */
  enabled(feature: string): boolean {
    if (this.#emphasis.includes(feature)) return true;
    let hash = featureHashes.get(feature);
    if (hash === undefined) {
      hash = mix(...Array.from(feature, (letter) => letter.charCodeAt(0)));
      featureHashes.set(feature, hash);
    }
    return mix(this.#swarm, hash) % 100 < 40 + (this.#swarm % 40);
  }

  /** Each production is a feature of the swarm, but for the first: that is the simplest, and must always apply. */
  oneOf<T>(productions: Productions<T>): T {
    const open = Object.entries(productions)
      .filter(([name, [weight]], index) => index === 0 || (weight > 0 && this.enabled(name)))
      .map(([name, [weight, make]]) => ({ weight: this.#emphasis.includes(name) ? 6 * weight : weight, make }));
    while (open.length > 0) {
      let ticket = (this.below(grain) / grain) * open.reduce((sum, { weight }) => sum + weight, 0);
      let index = 0;
      while (index < open.length - 1 && ticket >= open[index].weight) ticket -= open[index++].weight;
      const [{ make }] = open.splice(index, 1);
      const made = make();
      if (made !== null) return made;
    }
    throw new Error(`none of ${Object.keys(productions).join(", ")} applies`);
  }
}
