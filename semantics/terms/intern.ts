import { Has, type Interned, type Term } from "./term.js";

/** All of a term but its `args`. */
export interface Shape {
  readonly flags: number;
  readonly escaping: number;
  readonly binds: boolean;
  readonly describe: (args: readonly Term[]) => object;
  /** Where the hash of each of its terms starts. */
  readonly seed: number;
}

const terms: Term[] = [];
const shapeOfTerm: Shape[] = [];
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
 * An open-addressed table of all terms: a hash, then the term's id plus one. Maps of buckets took a tenth of the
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

function create(of: Shape, args: readonly Term[], hash: number): Term {
  let { flags, escaping } = of;
  let size = 1;
  for (const argument of args) {
    flags |= argument.flags;
    escaping = Math.max(escaping, argument.escaping - (of.binds ? 1 : 0));
    size += argument.size;
  }
  const common: Interned = { id: terms.length, args, flags, escaping, size };
  const term = Object.assign(common, of.describe(args)) as Term;
  if (terms.length * 4 > table.length) growTable();
  terms[term.id] = term;
  shapeOfTerm[term.id] = of;
  enter(table, hash, term.id + 1);
  return term;
}

export function intern<T extends Term>(of: Shape, args: readonly Term[]): T {
  let hash = of.seed;
  for (let index = 0; index < args.length; index++) hash = mix(hash, args[index].id);
  const mask = table.length - 1;
  for (let slot = (hash << 1) & mask; table[slot + 1] !== 0; slot = (slot + 2) & mask) {
    const id = table[slot + 1] - 1;
    if (table[slot] === hash && shapeOfTerm[id] === of && sameArguments(terms[id].args, args)) return terms[id] as T;
  }
  return create(of, args, hash) as T;
}

/** The same constructor, applied to other arguments. */
export function withArguments<T extends Term>(term: T, args: readonly Term[]): T {
  return intern(shapeOfTerm[term.id], args);
}

/** Whether two terms are equal but for their arguments, as `&T` and `&U` are. */
export function sameConstructor(left: Term, right: Term): boolean {
  return shapeOfTerm[left.id] === shapeOfTerm[right.id] && left.args.length === right.args.length;
}

/** Whether it is free of type and const parameters and variables. */
export function isConcrete(term: Term): boolean {
  return (term.flags & (Has.parameter | Has.variable)) === 0;
}
