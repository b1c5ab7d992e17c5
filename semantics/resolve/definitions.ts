import type { Edition, Span } from "../../grammar/source.js";
import type { LangItem } from "../library/lang-items.js";
import type {
  Body,
  Bound,
  ConstArgument,
  DefId,
  IntegerName,
  Lifetime,
  PrimitiveName,
  Signature,
  TraitBound,
  Type,
} from "./tree.js";

/** Public, or visible inside the given module. */
export type Visibility = "public" | DefId;

export type WherePredicate = { readonly span: Span } & (
  | {
      readonly kind: "bound";
      readonly binder: readonly DefId[];
      readonly subject: Type;
      readonly bounds: readonly Bound[];
    }
  | { readonly kind: "outlives"; readonly subject: Lifetime; readonly bounds: readonly Lifetime[] }
);

export interface Generics {
  /** Lifetimes (elided ones too), then types and constants, then synthetic types. A trait's start with `Self`. */
  readonly parameters: readonly DefId[];
  /** The bounds written on the parameters, then the where clause. */
  readonly predicates: readonly WherePredicate[];
}

export interface Representation {
  readonly c: boolean;
  readonly transparent: boolean;
  readonly integer: IntegerName | null;
  readonly packed: number | null;
  readonly align: number | null;
}

export interface Field {
  /** A tuple field's name is its position. */
  readonly name: string;
  readonly type: Type;
  readonly visibility: Visibility;
  readonly span: Span;
}

interface Common {
  readonly id: DefId;
  /** A lifetime's starts with `'`. Empty for what has no name. */
  readonly name: string;
  /** The enclosing definition: for an item inside a function, that function. Null for a crate's root. */
  readonly parent: DefId | null;
  /** Starts at the visibility or first keyword, after any attributes. */
  readonly span: Span;
  readonly nameSpan: Span;
  readonly visibility: Visibility;
  /** The names of its built-in attributes, such as `non_exhaustive`, `track_caller`, `fundamental` and `may_dangle`, and its `featureMarks` and `symbolMarks`. */
  readonly attributes: readonly string[];
  readonly lang: LangItem | null;
}

export type Definition = Common &
  (
    | { readonly kind: "module" }
    | { readonly kind: "macro" }
    | {
        readonly kind: "adt";
        readonly form: "struct" | "enum" | "union";
        readonly generics: Generics;
        /** A struct or union has exactly one, of its own name. */
        readonly variants: readonly DefId[];
        readonly representation: Representation;
      }
    | {
        readonly kind: "variant";
        readonly index: number;
        readonly shape: "named" | "tuple" | "unit";
        readonly fields: readonly Field[];
        /** An anonymous constant. */
        readonly discriminant: DefId | null;
      }
    | {
        readonly kind: "trait";
        readonly generics: Generics;
        readonly supertraits: readonly Bound[];
        readonly items: readonly DefId[];
        readonly unsafe: boolean;
        readonly auto: boolean;
      }
    | {
        readonly kind: "impl";
        readonly generics: Generics;
        readonly trait: TraitBound | null;
        readonly selfType: Type;
        readonly items: readonly DefId[];
        readonly unsafe: boolean;
        readonly negative: boolean;
      }
    | {
        readonly kind: "function";
        readonly generics: Generics;
        /** With a receiver, the first input is its type. An `async fn` returns an opaque `Future`. */
        readonly signature: Signature;
        readonly hasReceiver: boolean;
        readonly const: boolean;
        readonly async: boolean;
        readonly foreign: boolean;
        readonly hasBody: boolean;
      }
    | { readonly kind: "const"; readonly type: Type; readonly hasBody: boolean }
    | {
        readonly kind: "static";
        readonly type: Type;
        readonly mutable: boolean;
        readonly foreign: boolean;
        /** A foreign static that is not declared `safe`. */
        readonly unsafe: boolean;
      }
    /** A free alias, or an associated type where the parent is a trait or impl. */
    | {
        readonly kind: "typeAlias";
        readonly generics: Generics;
        readonly bounds: readonly Bound[];
        readonly type: Type | null;
      }
    | {
        /** Its parent is the function, or the opaque type in whose bounds it stands. */
        readonly kind: "opaque";
        readonly origin: "implTrait" | "asyncFunction";
        readonly bounds: readonly Bound[];
        /** The parameters listed in `use<…>`. */
        readonly captures: readonly DefId[] | null;
        readonly edition: Edition;
      }
    /** One that a `for<…>`, function pointer or `Fn(…)` binds is in no `Generics`. */
    | { readonly kind: "lifetimeParameter"; readonly elided: boolean }
    | { readonly kind: "typeParameter"; readonly default: Type | null; readonly synthetic: boolean }
    | { readonly kind: "constParameter"; readonly type: Type; readonly default: ConstArgument | null }
    /** An array length, const argument or discriminant, with a body of its own. Its use decides its type. */
    | {
        readonly kind: "anonymousConst";
        readonly role: "length" | "repeatCount" | "argument" | "default" | "discriminant";
      }
    /** Code that is typed together with the body that holds it. */
    | { readonly kind: "nestedBody"; readonly form: "closure" | "async" | "constBlock" }
  );

export type DefinitionOf<Kind extends Definition["kind"]> = Extract<Definition, { readonly kind: Kind }>;

/** A type's outermost constructor: an ADT's id, or a built-in's name. */
export type TypeHead =
  DefId | PrimitiveName | "reference" | "pointer" | "tuple" | "array" | "slice" | "fnPointer" | "dyn" | "never";

/** Lets a search pass over most of the library's impls without decoding them. */
export interface ImplEntry {
  readonly impl: DefId;
  /** Null where the self type is a parameter or an alias, and so may be anything. */
  readonly head: TypeHead | null;
}

/** A resolved crate, together with the library below it. */
export interface Crate {
  readonly edition: Edition;
  readonly root: DefId;
  readonly main: DefId | null;
  /** This crate's own definitions are `firstId` up to, but without, `endId`: items as declared, then what they hold. */
  readonly firstId: DefId;
  readonly endId: DefId;
  readonly usesUnsafe: boolean;
  readonly recursionLimit: number;
  definition(id: DefId): Definition;
  body(id: DefId): Body | null;
  langItem(name: LangItem): DefId;
  /** The item of a trait or impl with this name, in the type or the value namespace. */
  associatedItem(container: DefId, name: string, namespace: "type" | "value"): DefId | null;
  traitImpls(trait: DefId): readonly ImplEntry[];
  inherentImpls(): readonly ImplEntry[];
  /** A library definition's public path, such as `std::vec::Vec`; a local one's path from `crate`. */
  pathOf(id: DefId): string;
}

export function definitionOf<Kind extends Definition["kind"]>(crate: Crate, id: DefId, kind: Kind): DefinitionOf<Kind> {
  const definition = crate.definition(id);
  if (definition.kind !== kind) throw new Error(`definition ${id} is a ${definition.kind}, not a ${kind}`);
  return definition as DefinitionOf<Kind>;
}

export function isLocal(crate: Crate, id: DefId): boolean {
  return id >= crate.firstId;
}

export function localDefinitions(crate: Crate): Definition[] {
  return Array.from({ length: crate.endId - crate.firstId }, (_, offset) => crate.definition(crate.firstId + offset));
}

/** Whether something of this visibility may be named inside the definition `from`. */
export function isVisibleFrom(crate: Crate, visibility: Visibility, from: DefId): boolean {
  if (visibility === "public") return true;
  for (let id: DefId | null = from; id !== null; id = crate.definition(id).parent) if (id === visibility) return true;
  return false;
}

/** The item whose body holds a closure, async block or const block; any other definition is its own owner. */
export function bodyOwnerOf(crate: Crate, id: DefId): DefId {
  const definition = crate.definition(id);
  return definition.kind === "nestedBody" && definition.parent !== null ? bodyOwnerOf(crate, definition.parent) : id;
}
