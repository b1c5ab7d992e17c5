/**
 * Types, regions, constants and predicates. All are interned, so `===` is equality, and each lists its parts in
 * `args`, so that one traversal serves them all. Build them with the functions in `build.ts`.
 */
import type { DefId, FloatName, IntegerName, PrimitiveName } from "../resolve/tree.js";

/** What occurs anywhere inside a term, so that a traversal can skip it. */
export const Has = {
  /** A type or const parameter. */
  parameter: 1,
  /** A type or const inference variable. */
  variable: 2,
  /** A projection, opaque type or unevaluated constant. */
  alias: 4,
  /** A region that is neither bound nor erased. */
  freeRegion: 8,
  regionParameter: 16,
  regionVariable: 32,
  placeholder: 64,
  erasedRegion: 128,
} as const;

/** All of a term but its `args`. */
export interface Shape {
  readonly flags: number;
  readonly escaping: number;
  readonly binds: boolean;
  readonly describe: (args: readonly Term[]) => object;
  /** Where the hash of each of its terms starts. */
  readonly seed: number;
}

export interface Interned {
  readonly id: number;
  readonly args: readonly Term[];
  readonly flags: number;
  /** How many enclosing binders the term needs; 0 if no bound region escapes it. */
  readonly escaping: number;
  /** The number of its parts, itself included, each counted as often as it occurs. */
  readonly size: number;
  /** The highest definition that it is made from, or -1. A program's own definitions come after the library's. */
  readonly lastDef: DefId;
  readonly shape: Shape;
  // Every term has every field, undefined where it does not apply. So test a field's value: `in` is always true.
  readonly def?: DefId;
  readonly trait?: DefId;
  readonly index?: number;
  readonly pointee?: Ty;
  readonly element?: Ty;
}

export type Region = Interned & { readonly sort: "region" } & (
    | { readonly kind: "static" }
    | { readonly kind: "erased" }
    /** An early-bound lifetime parameter; `index` is its position in the generic arguments. */
    | { readonly kind: "earlyRegion"; readonly index: number; readonly name: string }
    /** The late-bound lifetime at `index` in the signature of `owner`, as seen from inside its body. */
    | { readonly kind: "lateRegion"; readonly owner: DefId; readonly index: number }
    /** `depth` counts the binders between it and its own, from 0. */
    | { readonly kind: "boundRegion"; readonly depth: number; readonly index: number }
    | { readonly kind: "placeholder"; readonly universe: number; readonly index: number }
    | { readonly kind: "regionVariable"; readonly index: number }
  );

export type Const = Interned & { readonly sort: "const" } & (
    | { readonly kind: "value"; readonly type: PrimitiveName; readonly value: bigint }
    | { readonly kind: "constParameter"; readonly index: number; readonly name: string }
    | { readonly kind: "unevaluated"; readonly def: DefId }
    | { readonly kind: "constVariable"; readonly index: number }
  );

/** Where a type has a `def`, its `args` are that definition's generic arguments, its parents' first. */
export type Ty = Interned & { readonly sort: "type" } & (
    | { readonly kind: "integer"; readonly name: IntegerName; readonly signed: boolean; readonly bits: number }
    | { readonly kind: "float"; readonly name: FloatName }
    | { readonly kind: "bool" }
    | { readonly kind: "char" }
    | { readonly kind: "str" }
    | { readonly kind: "never" }
    | { readonly kind: "adt"; readonly def: DefId }
    | { readonly kind: "reference"; readonly region: Region; readonly mutable: boolean; readonly pointee: Ty }
    | { readonly kind: "pointer"; readonly mutable: boolean; readonly pointee: Ty }
    | { readonly kind: "tuple"; readonly elements: readonly Ty[] }
    | { readonly kind: "array"; readonly element: Ty; readonly length: Const }
    | { readonly kind: "slice"; readonly element: Ty }
    /** A function, or the constructor of a tuple variant. */
    | { readonly kind: "fnItem"; readonly def: DefId }
    | { readonly kind: "fnPointer"; readonly signature: Binder<FnSignature> }
    | { readonly kind: "dyn"; readonly bounds: readonly Binder<Predicate>[]; readonly region: Region }
    /** Its `args` are the owner's generic arguments, then the three parts named here. */
    | {
        readonly kind: "closure";
        readonly def: DefId;
        readonly ownerArgs: readonly Term[];
        /** A `u8` that indexes `closureKinds`, or a variable until the captures are known. */
        readonly callKind: Const;
        readonly signature: Binder<FnSignature>;
        /** A tuple, or a variable until the captures are known. */
        readonly captures: Ty;
      }
    /** The type of an async block. Its `args` are the owner's generic arguments, then `output` and `captures`. */
    | {
        readonly kind: "coroutine";
        readonly def: DefId;
        readonly ownerArgs: readonly Term[];
        readonly output: Ty;
        readonly captures: Ty;
      }
    /** An associated type; `args[0]` is the self type. */
    | { readonly kind: "projection"; readonly def: DefId }
    | { readonly kind: "opaque"; readonly def: DefId }
    | { readonly kind: "parameter"; readonly index: number; readonly name: string }
    | { readonly kind: "variable"; readonly index: number; readonly range: "any" | "integer" | "float" }
    /** Stands for the self type in the bounds of a `dyn`. */
    | { readonly kind: "dynSelf" }
  );

export const closureKinds = ["fn", "fn_mut", "fn_once"] as const;
export type ClosureKind = (typeof closureKinds)[number];

export interface FnSignature extends Interned {
  readonly sort: "signature";
  readonly kind: "signature";
  readonly inputs: readonly Ty[];
  readonly output: Ty;
  readonly unsafe: boolean;
  readonly abi: string;
  readonly variadic: boolean;
}

export type Predicate = Interned & { readonly sort: "predicate" } & (
    | { readonly kind: "implements"; readonly trait: DefId; readonly self: Ty }
    | { readonly kind: "projects"; readonly alias: TyOf<"projection">; readonly type: Ty }
    | { readonly kind: "outlives"; readonly longer: Ty | Region; readonly shorter: Region }
    | { readonly kind: "wellFormed"; readonly term: Ty | Const }
    /** A closure's `callKind`, once it is known, allows the calls of `wanted`. */
    | {
        readonly kind: "callable";
        readonly closure: TyOf<"closure">;
        readonly wanted: ClosureKind;
        readonly async: boolean;
      }
  );

/** Binds `count` regions in `value`. */
export interface Binder<T extends Term> extends Interned {
  readonly sort: "binder";
  readonly kind: "binder";
  readonly count: number;
  readonly value: T;
}

export type Clause = Binder<Predicate>;
export type Term = Ty | Region | Const | FnSignature | Predicate | Binder<Term>;
export type TyOf<Kind extends Ty["kind"]> = Extract<Ty, { readonly kind: Kind }>;
export type PredicateOf<Kind extends Predicate["kind"]> = Extract<Predicate, { readonly kind: Kind }>;
export type Variance = "covariant" | "contravariant" | "invariant" | "bivariant";
