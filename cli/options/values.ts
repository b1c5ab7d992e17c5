import { InvalidArgumentError } from "commander";

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value) || !Number.isSafeInteger(Number(value)))
    throw new InvalidArgumentError("Give a whole number.");
  return Number(value);
}

export function positiveInteger(value: string): number {
  if (wholeNumber(value) === 0) throw new InvalidArgumentError("Give a number above 0.");
  return Number(value);
}

export function seconds(value: string): number {
  // A timer cannot wait longer than about 24 days.
  if (!(Number(value) > 0 && Number(value) <= 2_000_000))
    throw new InvalidArgumentError("Give a number of seconds above 0, and at most 2000000.");
  return Number(value);
}

/** `index` counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export function shard(value: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(value) ?? []).slice(1).map(Number);
  if (!(index >= 1 && index <= count)) throw new InvalidArgumentError("Give I/N, with I from 1 to N.");
  return { index, count };
}
