import type { DefId, FloatName, IntegerName, PrimitiveName } from "../resolve/tree.js";
import { intern, shape, shapeFamily } from "./intern.js";
import {
  type Binder,
  type Clause,
  type ClosureKind,
  type Const,
  closureKinds,
  type FnSignature,
  Has,
  type Predicate,
  type PredicateOf,
  type Region,
  type Shape,
  type Term,
  type Ty,
  type TyOf,
} from "./term.js";

const none: readonly Term[] = [];
const leaves = new Map<string, Term>();

/** A term with no arguments; `key` tells it from every other. */
function leaf<T extends Term>(key: string, fields: object, flags = 0): T {
  let term = leaves.get(key);
  if (!term) {
    term = intern(
      shape(() => fields, { flags }),
      none,
    );
    leaves.set(key, term);
  }
  return term as T;
}

/** Variables are made in great numbers, so they are found by position rather than by key. */
function numbered<T extends Term>(fields: object, flags: number, escaping = 0): (index: number) => T {
  const terms: T[] = [];
  return (index) => {
    terms[index] ??= intern<T>(
      shape(() => ({ ...fields, index }), { flags, escaping }),
      none,
    );
    return terms[index];
  };
}

export const staticRegion: Region = leaf("static", { sort: "region", kind: "static" }, Has.freeRegion);
export const erasedRegion: Region = leaf("erased", { sort: "region", kind: "erased" }, Has.erasedRegion);
export const regionVariable = numbered<Region>(
  { sort: "region", kind: "regionVariable" },
  Has.freeRegion | Has.regionVariable,
);

export function earlyRegion(index: number, name: string): Region {
  return leaf(
    `early ${index} ${name}`,
    { sort: "region", kind: "earlyRegion", index, name },
    Has.freeRegion | Has.regionParameter,
  );
}

export function lateRegion(owner: DefId, index: number): Region {
  return leaf(`late ${owner} ${index}`, { sort: "region", kind: "lateRegion", owner, index }, Has.freeRegion);
}

const boundRegions: ((index: number) => Region)[] = [];

export function boundRegion(depth: number, index: number): Region {
  boundRegions[depth] ??= numbered({ sort: "region", kind: "boundRegion", depth }, 0, depth + 1);
  return boundRegions[depth](index);
}

export function placeholderRegion(universe: number, index: number): Region {
  return leaf(
    `placeholder ${universe} ${index}`,
    { sort: "region", kind: "placeholder", universe, index },
    Has.freeRegion | Has.placeholder,
  );
}

export function constValue(type: PrimitiveName, value: bigint): Const {
  return leaf(`value ${type} ${value}`, { sort: "const", kind: "value", type, value });
}

export function constParameter(index: number, name: string): Const {
  return leaf(`const ${index} ${name}`, { sort: "const", kind: "constParameter", index, name }, Has.parameter);
}

export const constVariable = numbered<Const>({ sort: "const", kind: "constVariable" }, Has.variable);

function applied<T extends Term>(
  sort: T["sort"],
  kind: T["kind"],
  flags = 0,
): (def: DefId, args: readonly Term[]) => T {
  const shapeOf = shapeFamily((def: DefId) => shape(() => ({ sort, kind, def }), { flags }));
  return (def, args) => intern(shapeOf(def), args);
}

export const unevaluatedConst = applied<Const>("const", "unevaluated", Has.alias);
export const adtType = applied<TyOf<"adt">>("type", "adt");
export const fnItemType = applied<TyOf<"fnItem">>("type", "fnItem");
export const projectionType = applied<TyOf<"projection">>("type", "projection", Has.alias);
export const opaqueType = applied<TyOf<"opaque">>("type", "opaque", Has.alias);

export const boolType: Ty = leaf("bool", { sort: "type", kind: "bool" });
export const charType: Ty = leaf("char", { sort: "type", kind: "char" });
export const strType: Ty = leaf("str", { sort: "type", kind: "str" });
export const neverType: Ty = leaf("never", { sort: "type", kind: "never" });
export const dynSelfType: Ty = leaf("dynSelf", { sort: "type", kind: "dynSelf" });

export function integerType(name: IntegerName): TyOf<"integer"> {
  const known = leaves.get(name);
  if (known) return known as TyOf<"integer">;
  const bits = name.endsWith("size") ? 64 : Number(name.slice(1));
  return leaf(name, { sort: "type", kind: "integer", name, signed: name.startsWith("i"), bits });
}

export function floatType(name: FloatName): TyOf<"float"> {
  return leaf(name, { sort: "type", kind: "float", name });
}

export function primitiveType(name: PrimitiveName): Ty {
  if (name === "bool") return boolType;
  if (name === "char") return charType;
  if (name === "str") return strType;
  return name === "f32" || name === "f64" ? floatType(name) : integerType(name);
}

export const usizeType = integerType("usize");
export const u8Type = integerType("u8");

export function parameterType(index: number, name: string): Ty {
  return leaf(`type ${index} ${name}`, { sort: "type", kind: "parameter", index, name }, Has.parameter);
}

const variables = {
  any: numbered<TyOf<"variable">>({ sort: "type", kind: "variable", range: "any" }, Has.variable),
  integer: numbered<TyOf<"variable">>({ sort: "type", kind: "variable", range: "integer" }, Has.variable),
  float: numbered<TyOf<"variable">>({ sort: "type", kind: "variable", range: "float" }, Has.variable),
};

export function typeVariable(index: number, range: TyOf<"variable">["range"]): TyOf<"variable"> {
  return variables[range](index);
}

const typeShape = (kind: Ty["kind"], parts: Shape["describe"]): Shape =>
  shape((args) => ({ sort: "type", kind, ...parts(args) }));
const referenceShape = shapeFamily((mutable: boolean) =>
  typeShape("reference", ([region, pointee]) => ({ region, mutable, pointee })),
);
const pointerShape = shapeFamily((mutable: boolean) => typeShape("pointer", ([pointee]) => ({ mutable, pointee })));
const tupleShape = typeShape("tuple", (elements) => ({ elements }));
const arrayShape = typeShape("array", ([element, length]) => ({ element, length }));
const sliceShape = typeShape("slice", ([element]) => ({ element }));
const fnPointerShape = typeShape("fnPointer", ([signature]) => ({ signature }));
const dynShape = typeShape("dyn", ([region, ...bounds]) => ({ region, bounds }));
const closureShape = shapeFamily((def: DefId) =>
  typeShape("closure", (args) => ({
    def,
    ownerArgs: args.slice(0, -3),
    callKind: args.at(-3),
    signature: args.at(-2),
    captures: args.at(-1),
  })),
);
const coroutineShape = shapeFamily((def: DefId) =>
  typeShape("coroutine", (args) => ({ def, ownerArgs: args.slice(0, -2), output: args.at(-2), captures: args.at(-1) })),
);

export function referenceType(region: Region, mutable: boolean, pointee: Ty): TyOf<"reference"> {
  return intern(referenceShape(mutable), [region, pointee]);
}

export function pointerType(mutable: boolean, pointee: Ty): TyOf<"pointer"> {
  return intern(pointerShape(mutable), [pointee]);
}

export function tupleType(elements: readonly Ty[]): TyOf<"tuple"> {
  return intern(tupleShape, elements);
}

export const unitType: Ty = tupleType([]);

export function arrayType(element: Ty, length: Const): TyOf<"array"> {
  return intern(arrayShape, [element, length]);
}

export function sliceType(element: Ty): TyOf<"slice"> {
  return intern(sliceShape, [element]);
}

export function fnPointerType(signature: Binder<FnSignature>): TyOf<"fnPointer"> {
  return intern(fnPointerShape, [signature]);
}

/** `bounds` speak of `dynSelfType`: the principal trait, then projections, then auto traits, each kind sorted by id. */
export function dynType(bounds: readonly Clause[], region: Region): TyOf<"dyn"> {
  return intern(dynShape, [region, ...bounds]);
}

export function closureKindConst(kind: ClosureKind): Const {
  return constValue("u8", BigInt(closureKinds.indexOf(kind)));
}

export function closureType(
  def: DefId,
  ownerArgs: readonly Term[],
  callKind: Const,
  signature: Binder<FnSignature>,
  captures: Ty,
): TyOf<"closure"> {
  return intern(closureShape(def), [...ownerArgs, callKind, signature, captures]);
}

export function coroutineType(def: DefId, ownerArgs: readonly Term[], output: Ty, captures: Ty): TyOf<"coroutine"> {
  return intern(coroutineShape(def), [...ownerArgs, output, captures]);
}

const signatureShape = shapeFamily((key: string) =>
  shape((args) => ({
    sort: "signature",
    kind: "signature",
    inputs: args.slice(0, -1),
    output: args.at(-1),
    unsafe: key[0] === "u",
    variadic: key[1] === "v",
    abi: key.slice(2),
  })),
);

const ordinarySignatureShape = signatureShape("--Rust");

export function fnSignature(
  inputs: readonly Ty[],
  output: Ty,
  { unsafe = false, abi = "Rust", variadic = false }: Partial<Pick<FnSignature, "unsafe" | "abi" | "variadic">> = {},
): FnSignature {
  const isOrdinary = !unsafe && !variadic && abi === "Rust";
  const of = isOrdinary ? ordinarySignatureShape : signatureShape(`${unsafe ? "u" : "-"}${variadic ? "v" : "-"}${abi}`);
  return intern(of, [...inputs, output]);
}

const binderShape = shapeFamily((count: number) =>
  shape(([value]) => ({ sort: "binder", kind: "binder", count, value }), { binds: true }),
);

/** Takes `value` as it is: its regions of depth 0 become this binder's. */
export function binder<T extends Term>(count: number, value: T): Binder<T> {
  return intern<Binder<Term>>(binderShape(count), [value]) as Binder<T>;
}

const implementsShape = shapeFamily((trait: DefId) =>
  shape(([self]) => ({ sort: "predicate", kind: "implements", trait, self })),
);
const projectsShape = shape(([alias, type]) => ({ sort: "predicate", kind: "projects", alias, type }));
const outlivesShape = shape(([longer, shorter]) => ({ sort: "predicate", kind: "outlives", longer, shorter }));
const wellFormedShape = shape(([term]) => ({ sort: "predicate", kind: "wellFormed", term }));

/** `args` are the trait's generic arguments, the self type first. */
export function implementsTrait(trait: DefId, args: readonly Term[]): PredicateOf<"implements"> {
  return intern(implementsShape(trait), args);
}

export function projects(alias: TyOf<"projection">, type: Ty): PredicateOf<"projects"> {
  return intern(projectsShape, [alias, type]);
}

export function outlives(longer: Ty | Region, shorter: Region): PredicateOf<"outlives"> {
  return intern(outlivesShape, [longer, shorter]);
}

export function wellFormed(term: Ty | Const): Predicate {
  return intern(wellFormedShape, [term]);
}

const callableShapes = [false, true].map((async) =>
  shapeFamily((wanted: ClosureKind) =>
    shape(([closure]) => ({ sort: "predicate", kind: "callable", closure, wanted, async })),
  ),
);

export function callable(closure: TyOf<"closure">, wanted: ClosureKind, async: boolean): Predicate {
  return intern(callableShapes[Number(async)](wanted), [closure]);
}
