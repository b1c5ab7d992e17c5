/** What names can stand for, and the tables that hold them. */
import type { Span } from "../../../grammar/source.js";
import type { Identifier } from "../../../grammar/syntax.js";
import type { Expansion } from "../../expand/model/host.js";
import type { MacroDefinition } from "../../expand/model/macro.js";
import type { Visibility } from "../definitions.js";
import type { DefId } from "../tree.js";

export const namespaces = ["type", "value", "macro"] as const;
export type Namespace = (typeof namespaces)[number];

/** Each kind is also how a message describes it. */
export type EntityKind =
  | "module"
  | "struct"
  | "union"
  | "enum"
  | "trait"
  | "type alias"
  | "variant"
  | "tuple struct"
  | "unit struct"
  | "tuple variant"
  | "unit variant"
  | "function"
  | "constant"
  | "static"
  | "associated type"
  | "associated function"
  | "associated constant"
  | "macro"
  | "built-in attribute"
  | "tool module"
  | "tool attribute"
  | "builtin type"
  | "type parameter"
  | "const parameter"
  | "local variable"
  | "self type"
  | "self constructor"
  /** Stands in for what has already been reported, and causes no further error. */
  | "error";

export interface Entity {
  readonly kind: EntityKind;
  /** A constructor's is its variant's, and a local variable's is its node's. */
  readonly id: DefId;
  readonly name: string;
  /** How many lifetime arguments a path to this type or trait may elide; final once expansion has ended. */
  lifetimes: number;
  /** A library item that is hidden or unstable, and so serves the library's own macros only. */
  readonly internal?: boolean;
  /** The path of a library module that was reached through `core` or `alloc`, which hold only part of it. */
  readonly facade?: string;
}

export const noDefinition: DefId = -1;

export function entity(kind: EntityKind, id: DefId, name: string): Entity {
  return { kind, id, name, lifetimes: 0 };
}

export const errorEntity: Entity = entity("error", noDefinition, "");

export function sameEntity(left: Entity, right: Entity): boolean {
  return left.kind === right.kind && left.id === right.id && (left.id !== noDefinition || left.name === right.name);
}

const integerWidths = ["8", "16", "32", "64", "128", "size"];
const primitiveNames = ["bool", "char", "str", "f32", "f64", ...integerWidths.flatMap((w) => [`i${w}`, `u${w}`])];
export const primitiveTypes: ReadonlyMap<string, Entity> = new Map(
  primitiveNames.map((name) => [name, entity("builtin type", noDefinition, name)]),
);

/** One meaning of a name in a module. */
export interface Binding {
  readonly entity: Entity;
  visibility: Visibility;
  readonly origin: "item" | "externCrate" | "import" | "glob";
  readonly span: Span;
  readonly expansion: Expansion | null;
  /** Glob imports give it more than one meaning, which is an error only if the name is used. */
  readonly ambiguous: boolean;
}

/** The names of a path, without arguments. */
export interface NamePath {
  readonly global: boolean;
  readonly names: readonly Identifier[];
  readonly span: Span;
}

/** A success stands; a failure holds only as long as the graph's epoch is the one given. */
export type Outcome<Result> = Result | "pending" | number;
export const untried = -1;

interface ImportSite {
  readonly module: Module;
  readonly path: NamePath;
  readonly span: Span;
  readonly visibility: Visibility;
  readonly expansion: Expansion | null;
  /** Its path starts at the crate root, as in edition 2015. */
  readonly fromRoot: boolean;
}

export interface SingleImport extends ImportSite {
  readonly kind: "single";
  readonly name: string;
  /** `{self}` imports from the type namespace alone. */
  readonly typeOnly: boolean;
  readonly textualMacro: (name: string) => MacroDefinition | null;
  readonly isTextuallyAmbiguous: (name: string, shadowsPrelude: () => boolean) => boolean;
  readonly outcomes: Record<Namespace, Outcome<Binding>>;
}

/** `{}` imports nothing, but its prefix must name something in the type namespace. */
export interface GlobImport extends ImportSite {
  readonly kind: "glob" | "empty";
  outcome: Outcome<Module>;
}

export type Import = SingleImport | GlobImport;

/** All that a module says about one name, its globs aside. */
export interface Slot extends Record<Namespace, Binding | null> {
  readonly imports: SingleImport[];
}

/** Anything that holds names. */
export interface Module {
  readonly form: "module" | "block" | "enum" | "trait";
  /** A block has the id of the module around it. */
  readonly id: DefId;
  readonly parent: Module | null;
  readonly slots: Map<string, Slot>;
  readonly globs: GlobImport[];
  readonly hasPrelude: boolean;
}

export function newModule(form: Module["form"], id: DefId, parent: Module | null, hasPrelude = true): Module {
  return { form, id, parent, slots: new Map(), globs: [], hasPrelude: hasPrelude && (parent?.hasPrelude ?? true) };
}

export function slotOf(module: Module, name: string): Slot {
  let slot = module.slots.get(name);
  if (!slot) {
    slot = { type: null, value: null, macro: null, imports: [] };
    module.slots.set(name, slot);
  }
  return slot;
}

/** The nearest `mod`, or the crate root. */
export function enclosingModule(module: Module): Module {
  return module.form === "module" || module.parent === null ? module : enclosingModule(module.parent);
}

/** Where a search for a lone name goes on: a block sees what is around it, and a module does not. */
export function outerScope(module: Module): Module | null {
  return module.form === "block" ? module.parent : null;
}

export function isAccessible(visibility: Visibility, from: Module): boolean {
  if (visibility === "public") return true;
  for (let module: Module | null = from; module; module = module.parent) if (module.id === visibility) return true;
  return false;
}

/** Both must be visible from one place, so that one lies within the other; and a module is numbered after its parent. */
export function narrower(left: Visibility, right: Visibility): Visibility {
  if (left === "public") return right;
  return right === "public" ? left : Math.max(left, right);
}
