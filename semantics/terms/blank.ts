import type { Interned, Shape, Term } from "./term.js";

type FieldOf<T> = T extends unknown ? keyof T : never;
type Blank = { -readonly [Field in keyof Interned]: Interned[Field] } & Record<FieldOf<Term>, unknown>;

/**
 * A term before its own fields are filled in. Terms of all kinds have the same fields in the same order, because V8
 * reads a field several times faster where it meets objects of one layout only.
 */
export function blankTerm(id: number, shape: Shape, args: readonly Term[]): Blank {
  return {
    kind: undefined,
    flags: shape.flags,
    args,
    id,
    shape,
    sort: undefined,
    size: 1,
    escaping: shape.escaping,
    lastDef: -1,
    def: undefined,
    index: undefined,
    trait: undefined,
    self: undefined,
    pointee: undefined,
    region: undefined,
    mutable: undefined,
    value: undefined,
    count: undefined,
    range: undefined,
    name: undefined,
    element: undefined,
    elements: undefined,
    length: undefined,
    signature: undefined,
    inputs: undefined,
    output: undefined,
    alias: undefined,
    type: undefined,
    longer: undefined,
    shorter: undefined,
    term: undefined,
    depth: undefined,
    universe: undefined,
    owner: undefined,
    signed: undefined,
    bits: undefined,
    bounds: undefined,
    ownerArgs: undefined,
    callKind: undefined,
    captures: undefined,
    unsafe: undefined,
    abi: undefined,
    variadic: undefined,
    closure: undefined,
    wanted: undefined,
    async: undefined,
  };
}
