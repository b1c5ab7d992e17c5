import { Arbitrary, type Random, Stream, Value } from "fast-check";
import type { Edition } from "../../grammar/source.js";
import { Choices } from "./choices.js";

export type Generator = (choices: Choices, edition: Edition) => string;

export interface GeneratedProgram {
  readonly source: string;
  readonly edition: Edition;
  /** The choices that made it. */
  readonly tape: readonly number[];
}

const sum = (tape: readonly number[]): number => tape.reduce((total, value) => total + value, 0);

/** The tape without a stretch, or with that stretch zeroed; long stretches first. The swarm, at 0, is left alone. */
function* simplerTapes(tape: readonly number[]): IterableIterator<number[]> {
  for (let length = tape.length - 1; length >= 1; length >>= 1) {
    for (let start = 1; start < tape.length; start += length) {
      yield tape.toSpliced(start, length);
      yield [...tape].fill(0, start, start + length);
    }
  }
}

/** A generator as a fast-check arbitrary. It shrinks the tape, not the text, so a shrunk program is as well formed. */
export class ProgramArbitrary extends Arbitrary<GeneratedProgram> {
  readonly #generator: Generator;
  readonly #edition: Edition;
  readonly #prefix: readonly number[];

  /** With a `prefix`, gives only programs whose first choices are those. */
  constructor(generator: Generator, edition: Edition, prefix: readonly number[] = []) {
    super();
    this.#generator = generator;
    this.#edition = edition;
    this.#prefix = prefix;
  }

  #play(draw: (bound: number, position: number) => number): Value<GeneratedProgram> {
    const choices = new Choices(draw);
    const source = this.#generator(choices, this.#edition);
    return new Value({ source, edition: this.#edition, tape: choices.tape }, undefined);
  }

  generate(random: Random): Value<GeneratedProgram> {
    return this.#play((bound, position) => this.#prefix[position] ?? random.nextInt(0, bound - 1));
  }

  canShrinkWithoutContext(value: unknown): value is GeneratedProgram {
    return typeof value === "object" && value !== null && "tape" in value && Array.isArray(value.tape);
  }

  shrink({ tape }: GeneratedProgram): Stream<Value<GeneratedProgram>> {
    return new Stream(simplerTapes(tape))
      .map((simpler) => this.#play((_, position) => simpler[position] ?? 0))
      .filter(({ value }) => (value.tape.length - tape.length || sum(value.tape) - sum(tape)) < 0);
  }
}
