import { Has, type Interned, type Term } from "./term.js";

/** All of a term but its `args`. Terms of one shape share a table, keyed by their arguments. */
export interface Shape {
  readonly flags: number;
  readonly escaping: number;
  readonly binds: boolean;
  readonly describe: (args: readonly Term[]) => object;
  readonly instances: Map<number, Term[]>;
}

const shapeOfTerm: Shape[] = [];

export function shape(
  describe: Shape["describe"],
  traits: Partial<Pick<Shape, "flags" | "escaping" | "binds">> = {},
): Shape {
  return {
    flags: traits.flags ?? 0,
    escaping: traits.escaping ?? 0,
    binds: traits.binds ?? false,
    describe,
    instances: new Map(),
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

export function intern<T extends Term>(of: Shape, args: readonly Term[]): T {
  let hash = 0;
  for (const argument of args) hash = (Math.imul(hash, 0x9e3779b1) + argument.id + 1) & 0x3fffffff;
  const bucket = of.instances.get(hash);
  if (bucket) for (const term of bucket) if (sameArguments(term.args, args)) return term as T;

  let { flags, escaping } = of;
  for (const argument of args) {
    flags |= argument.flags;
    escaping = Math.max(escaping, argument.escaping - (of.binds ? 1 : 0));
  }
  const common: Interned = { id: shapeOfTerm.length, args, flags, escaping };
  const term = Object.assign(common, of.describe(args)) as T;
  shapeOfTerm.push(of);
  if (bucket) bucket.push(term);
  else of.instances.set(hash, [term]);
  return term;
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
