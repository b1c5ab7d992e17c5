import { blankTerm } from "./blank.js";
import { Has, type Shape, type Term } from "./term.js";

let terms: Term[] = [];
let termsMade = 0;
let shapeCount = 0;

export function shape(
  describe: Shape["describe"],
  traits: Partial<Pick<Shape, "flags" | "escaping" | "binds">> = {},
): Shape {
  return {
    flags: traits.flags ?? 0,
    escaping: traits.escaping ?? 0,
    binds: traits.binds ?? false,
    describe,
    seed: mix(0, ++shapeCount) >> 1,
  };
}

/** Shapes that differ in one piece of data, such as a definition's id. */
export function shapeFamily<Key>(make: (key: Key) => Shape): (key: Key) => Shape {
  const shapes = new Map<Key, Shape>();
  return (key) => {
    let found = shapes.get(key);
    if (!found) {
      found = make(key);
      shapes.set(key, found);
    }
    return found;
  };
}

export function sameArguments(left: readonly Term[], right: readonly Term[]): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}

/**
 * An open-addressed table of all terms: a hash, then the term's position in `terms` plus one. Maps of buckets took a tenth of the
 * model's time, much of it in the garbage collector.
 */
let table = new Int32Array(1 << 14);

function enter(slots: Int32Array, hash: number, entry: number): void {
  const mask = slots.length - 1;
  let slot = (hash << 1) & mask;
  while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
  slots[slot] = hash;
  slots[slot + 1] = entry;
}

function growTable(): void {
  const larger = new Int32Array(table.length * 4);
  for (let slot = 0; slot < table.length; slot += 2)
    if (table[slot + 1] !== 0) enter(larger, table[slot], table[slot + 1]);
  table = larger;
}

function mix(hash: number, id: number): number {
  const product = Math.imul(hash ^ id, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function hashOf(of: Shape, args: readonly Term[]): number {
  let hash = of.seed;
  for (let index = 0; index < args.length; index++) hash = mix(hash, args[index].id);
  return hash;
}

function create(of: Shape, args: readonly Term[], hash: number): Term {
  const term = Object.assign(blankTerm(termsMade++, of, args), of.describe(args));
  term.lastDef = term.def ?? term.trait ?? -1;
  for (const argument of args) {
    term.flags |= argument.flags;
    term.escaping = Math.max(term.escaping, argument.escaping - (of.binds ? 1 : 0));
    term.size += argument.size;
    term.lastDef = Math.max(term.lastDef, argument.lastDef);
  }
  if (terms.length * 4 > table.length) growTable();
  enter(table, hash, terms.push(term as Term));
  return term as Term;
}

export function intern<T extends Term>(of: Shape, args: readonly Term[]): T {
  const hash = hashOf(of, args);
  const mask = table.length - 1;
  for (let slot = (hash << 1) & mask; table[slot + 1] !== 0; slot = (slot + 2) & mask) {
    if (table[slot] !== hash) continue;
    const term = terms[table[slot + 1] - 1];
    if (term.shape === of && sameArguments(term.args, args)) return term as T;
  }
  return create(of, args, hash) as T;
}

export function internedCount(): number {
  return terms.length;
}

/**
 * Forgets all but the first `kept` terms, so that they can be freed: one that is built again is a new object. Those
 * without arguments are few and have tables of their own, so they stay.
 */
export function forgetTerms(kept: number): void {
  terms = terms.filter(({ args }, position) => position < kept || args.length === 0);
  table.fill(0);
  for (const [position, { shape: of, args }] of terms.entries()) enter(table, hashOf(of, args), position + 1);
}

/** The same constructor, applied to other arguments. */
export function withArguments<T extends Term>(term: T, args: readonly Term[]): T {
  return intern(term.shape, args);
}

/** Whether two terms are equal but for their arguments, as `&T` and `&U` are. */
export function sameConstructor(left: Term, right: Term): boolean {
  return left.shape === right.shape && left.args.length === right.args.length;
}

/** Whether it is free of type and const parameters and variables. */
export function isConcrete(term: Term): boolean {
  return (term.flags & (Has.parameter | Has.variable)) === 0;
}
