import type { Crate, Definition } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { constParameter, earlyRegion, parameterType } from "../terms/build.js";
import { type Program, query } from "../terms/program.js";
import type { Term } from "../terms/term.js";
import { isGenericRepeatCount } from "./generic-constants.js";
import { functionOfOpaque, lateBoundLifetimes } from "./late-bound.js";

export interface GenericParameter {
  readonly def: DefId;
  readonly name: string;
  readonly index: number;
  readonly sort: "region" | "type" | "const";
  /** Stands for an `impl Trait` in argument position. */
  readonly synthetic: boolean;
  readonly hasDefault: boolean;
}

export interface ItemGenerics {
  /** The parents' first. A late-bound lifetime is not among them. */
  readonly parameters: readonly GenericParameter[];
  readonly parentCount: number;
  readonly lateBound: readonly DefId[];
}

const noGenerics: ItemGenerics = { parameters: [], parentCount: 0, lateBound: [] };

/** The trait or impl of which this is an item. */
export function containerOf(crate: Crate, def: DefId): Extract<Definition, { kind: "trait" | "impl" }> | null {
  const { kind, parent } = crate.definition(def);
  if (parent === null || (kind !== "function" && kind !== "const" && kind !== "typeAlias")) return null;
  const container = crate.definition(parent);
  return container.kind === "trait" || container.kind === "impl" ? container : null;
}

/** The definition whose generic parameters and predicates this one inherits. */
export function genericParentOf(crate: Crate, def: DefId): DefId | null {
  const { kind, parent } = crate.definition(def);
  if (kind === "variant" || kind === "nestedBody" || kind === "opaque") return parent;
  if (kind === "anonymousConst") return isGenericRepeatCount(crate, def) ? parent : null;
  return containerOf(crate, def)?.id ?? null;
}

/** The trait that declares an associated item, or an `impl Trait` in one of its methods. */
export function traitOfItem(crate: Crate, def: DefId): DefId | null {
  const container = containerOf(crate, crate.definition(def).kind === "opaque" ? functionOfOpaque(crate, def).id : def);
  return container?.kind === "trait" ? container.id : null;
}

function describeParameter(crate: Crate, def: DefId, index: number): GenericParameter {
  const parameter = crate.definition(def);
  const sort = parameter.kind === "typeParameter" ? "type" : parameter.kind === "constParameter" ? "const" : "region";
  const synthetic = parameter.kind === "typeParameter" && parameter.synthetic;
  const hasDefault = "default" in parameter && parameter.default !== null;
  return { def, name: parameter.name, index, sort, synthetic, hasDefault };
}

function extend(crate: Crate, parent: ItemGenerics, own: readonly DefId[], lateBound: readonly DefId[]): ItemGenerics {
  const parentCount = parent.parameters.length;
  const added = own.map((def, position) => describeParameter(crate, def, parentCount + position));
  return { parameters: [...parent.parameters, ...added], parentCount, lateBound };
}

/** An opaque type has its function's parameters and then, bound early, the function's late-bound lifetimes. */
export const genericsOf: (program: Program, def: DefId) => ItemGenerics = query(
  "computing the generics of",
  (program, def) => {
    const { crate } = program;
    const definition = crate.definition(def);
    const parentId = genericParentOf(crate, def);
    const parent = parentId === null ? noGenerics : genericsOf(program, parentId);
    if (definition.kind === "variant" || definition.kind === "nestedBody") return parent;
    if (definition.kind === "opaque") return extend(crate, parent, parent.lateBound, []);
    if (!("generics" in definition)) return extend(crate, parent, [], []);
    const late = definition.kind === "function" ? lateBoundLifetimes(crate, definition) : [];
    const early = definition.generics.parameters.filter((id) => !late.includes(id));
    return extend(crate, parent, early, late);
  },
);

export function parameterTerm({ sort, index, name }: GenericParameter): Term {
  if (sort === "region") return earlyRegion(index, name);
  return sort === "type" ? parameterType(index, name) : constParameter(index, name);
}

/** The arguments under which a definition sees itself. */
export const identityArguments: (program: Program, def: DefId) => readonly Term[] = query(
  "computing the generics of",
  (program, def) => genericsOf(program, def).parameters.map(parameterTerm),
);

export function ownParameters(program: Program, def: DefId): readonly GenericParameter[] {
  const { parameters, parentCount } = genericsOf(program, def);
  return parameters.slice(parentCount);
}
