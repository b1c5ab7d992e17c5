/**
 * Shrinks a program while something stays true of it. A compilation costs far more than the model's verdict, and hardly
 * more for forty programs than for one. So the model sifts the edits, the compiler tries those left side by side, and a
 * second batch finds how many of the ones that worked can be made together.
 */
import type { Edition } from "../../grammar/source.js";
import type { Crate } from "../../grammar/syntax.js";
import { type Edit, editedText, textOf, treeOf } from "../trees/sites.js";
import { coarseEdits, fineEdits } from "./edits.js";

export interface Criterion {
  /** A cheap test, which every interesting program passes. */
  isPlausible(source: string): Promise<boolean>;
  areInteresting(sources: readonly string[]): Promise<boolean[]>;
  /** How many programs to try side by side. */
  readonly width: number;
  /** In the terms of `Date.now()`. The best program so far is then the result. */
  readonly deadline: number;
}

/** Words and signs count, and `_` and numbers are simpler than names. */
function sizeOf(source: string): number {
  return (source.match(/\w+|\S/g) ?? []).reduce((size, word) => size + (/^(_|\d+)$/.test(word) ? 2 : 3), 0);
}

interface Version {
  readonly edit: Edit;
  readonly source: string;
}

/** Tries each edit once. Gives the smallest program that they lead to. */
async function sweep(tree: Crate, edits: readonly Edit[], criterion: Criterion, dull: Set<string>): Promise<string> {
  let best: Version = { edit: new Map(), source: textOf(tree) };
  const extend = async (base: Version, edit: Edit): Promise<Version | "useless" | "implausible"> => {
    const joined = new Map([...edit, ...base.edit]);
    const source = joined.size > base.edit.size ? editedText(tree, joined) : null;
    if (source === null || sizeOf(source) >= sizeOf(base.source)) return "useless";
    if (!dull.has(source) && (await criterion.isPlausible(source))) return { edit: joined, source };
    dull.add(source);
    return "implausible";
  };
  const test = async (versions: readonly Version[]): Promise<boolean[]> => {
    const results = await criterion.areInteresting(versions.map(({ source }) => source));
    for (const [index, { source }] of versions.entries()) if (!results[index]) dull.add(source);
    return results;
  };

  const queue = [...edits];
  while (queue.length > 0 && Date.now() < criterion.deadline) {
    const trials = new Map<string, Version & { readonly own: Edit }>();
    const blocked: Edit[] = [];
    while (queue.length > 0 && trials.size < criterion.width && Date.now() < criterion.deadline) {
      const [own] = queue.splice(0, 1);
      const version = await extend(best, own);
      if (typeof version === "object") trials.set(version.source, { ...version, own });
      else if (version === "implausible" && [...own.values()].every((by) => by === null)) blocked.push(own);
    }
    const results = await test([...trials.values()]);
    const successes = [...trials.values()].filter((_, index) => results[index]);
    if (successes.length === 0) continue;
    [best] = successes.sort((left, right) => sizeOf(left.source) - sizeOf(right.source));

    // A removal that was implausible may have become possible, now that its users are gone.
    const chain: (Version & { readonly own: Edit })[] = [];
    for (const own of [...successes.slice(1).map(({ own }) => own), ...blocked]) {
      const version = await extend(chain.at(-1) ?? best, own);
      if (typeof version === "object") chain.push({ ...version, own });
    }
    const reached = (await test(chain)).lastIndexOf(true);
    best = chain[reached] ?? best;
    queue.unshift(...chain.slice(reached + 2).map(({ own }) => own));
  }
  return best.source;
}

/** For a program that has no tree: takes away stretches of lines. */
async function reduceLines(source: string, criterion: Criterion): Promise<string> {
  let lines = source.split(/(?<=\n)/);
  for (let length = lines.length >> 1; length > 0 && Date.now() < criterion.deadline; ) {
    const candidates: string[] = [];
    for (let start = 0; start < lines.length; start += length) {
      const candidate = lines.toSpliced(start, length).join("");
      if (await criterion.isPlausible(candidate)) candidates.push(candidate);
    }
    const found = candidates[(await criterion.areInteresting(candidates)).indexOf(true)];
    if (found === undefined) length >>= 1;
    else lines = found.split(/(?<=\n)/);
    if (found === "") break;
  }
  return lines.join("");
}

/** Puts each block of one short line on the line that opens it. */
export function compact(source: string): string {
  const joined = source.replace(
    /^(.*\{)\n *([^\n{}]*(?:\{[^\n{}]*\}[^\n{}]*)*)\n *(\}.*)$/gm,
    (whole, open, body, close) => {
      const line = `${open} ${body} ${close}`;
      return line.length <= 100 && !open.startsWith("fn main") && !line.includes("//") ? line : whole;
    },
  );
  return joined === source ? source : compact(joined);
}

export async function reduce(source: string, edition: Edition, criterion: Criterion): Promise<string> {
  if (!treeOf(source, edition)) return reduceLines(source, criterion);
  const dull = new Set<string>();
  let current = source;
  const improve = async (editsOf: (tree: Crate) => Edit[]): Promise<boolean> => {
    const tree = treeOf(current, edition);
    if (!tree) return false;
    const result = await sweep(tree, editsOf(tree), criterion, dull);
    if (result === textOf(tree)) return false;
    current = result;
    return true;
  };
  await improve(coarseEdits);
  while (await improve(fineEdits));
  return current;
}
