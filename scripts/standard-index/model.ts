/** Describes the model of std in the terms of the index of real std. */
import {
  anyShape,
  type IndexedImpl,
  type IndexedItem,
  type IndexedName,
  indexedImpl,
  type Shape,
} from "../../semantics/library/index-format.js";
import { type Crate, type Definition, definitionOf } from "../../semantics/resolve/definitions.js";
import type { Library } from "../../semantics/resolve/image/load-library.js";
import type { ConstArgument, DefId, GenericArguments, Type } from "../../semantics/resolve/tree.js";

export type Canonical = (path: string) => string;

export interface ModelItem extends Omit<IndexedItem, "withheld"> {
  /** Null for a built-in type. */
  readonly id: DefId | null;
  readonly isReexport: boolean;
}

const isExposed = ({ visibility, attributes }: Definition) => visibility === "public" && !attributes.includes("doc");

function indexedName(name: string, definition: Definition): IndexedName {
  const isConst = definition.kind === "function" && definition.const;
  return { name, unstable: definition.attributes.includes("unstable"), const: isConst };
}

function membersOf(crate: Crate, owner: Definition | string): IndexedName[] {
  const head = typeof owner === "string" ? owner : owner.id;
  const ids = crate.inherentImpls().flatMap((entry) => {
    const impl = entry.head === head ? definitionOf(crate, entry.impl, "impl") : null;
    return impl?.items ?? [];
  });
  if (typeof owner !== "string" && owner.kind === "trait") ids.push(...owner.items);
  if (typeof owner !== "string" && owner.kind === "adt" && owner.form === "enum") ids.push(...owner.variants);
  return ids.map((id) => crate.definition(id)).flatMap((each) => (isExposed(each) ? indexedName(each.name, each) : []));
}

/** Every public path that is not hidden, each as an item of its own, and the built-in types that have methods. */
export function modelItems({ crate, module }: Library): ModelItem[] {
  function itemsBelow(id: DefId, path: string): ModelItem[] {
    return [...module(id).slots].flatMap(([name, slot]) =>
      [slot.type, slot.value, slot.macro].flatMap((binding) => {
        if (!binding || binding.entity.kind === "builtin type") return [];
        const definition = crate.definition(binding.entity.id);
        if (definition.attributes.includes("doc")) return [];
        const own = indexedName(`${path}::${name}`, definition);
        const isReexport = crate.pathOf(definition.id) !== own.name;
        const item = { ...own, id: definition.id, isReexport, aliases: [], members: membersOf(crate, definition) };
        return definition.kind === "module" ? [item, ...itemsBelow(definition.id, own.name)] : [item];
      }),
    );
  }
  const heads = new Set(crate.inherentImpls().flatMap(({ head }) => (typeof head === "string" ? head : [])));
  heads.delete("dyn");
  const bare = { id: null, isReexport: false, unstable: false, const: false, aliases: [] };
  return [
    ...itemsBelow(crate.root, "std"),
    ...[...heads].map((name) => ({ ...bare, name, members: membersOf(crate, name) })),
  ];
}

function implOf(crate: Crate, id: DefId, canonical: Canonical): IndexedImpl[] {
  const { trait, selfType, negative } = definitionOf(crate, id, "impl");
  const shape = (head: string, ...inner: Type[]): Shape => ({ head, arguments: inner.map(shapeOf) });

  function named(def: DefId, args: GenericArguments | null): Shape {
    return { head: canonical(crate.pathOf(def)), arguments: args?.values.map(shapeOf) ?? [] };
  }

  function shapeOf(type: Type | ConstArgument): Shape {
    switch (type.kind) {
      case "primitive":
        return shape(type.name);
      case "reference":
        return shape(type.mutable ? "&mut" : "&", type.pointee);
      case "pointer":
        return shape(type.mutable ? "*mut" : "*const", type.pointee);
      case "array":
      case "slice":
        return shape(type.kind, type.element);
      case "tuple":
      case "fnPointer":
      case "never":
        return shape(type.kind);
      case "dyn":
        return {
          head: "dyn",
          arguments: type.bounds
            .flatMap((bound) => (bound.kind === "trait" ? named(bound.trait, null) : []))
            .slice(0, 1),
        };
      case "path": {
        const { path } = type;
        if (path.kind === "self") return shapeOf(selfType);
        return path.kind === "resolved" && crate.definition(path.def).kind === "adt"
          ? named(path.def, path.args)
          : anyShape;
      }
      default:
        return anyShape;
    }
  }

  return trait && !negative ? [indexedImpl(named(trait.trait, trait.args), shapeOf(selfType))] : [];
}

export function modelImpls(crate: Crate, traits: Iterable<DefId>, canonical: Canonical): IndexedImpl[] {
  return [...traits].flatMap((trait) => crate.traitImpls(trait).flatMap(({ impl }) => implOf(crate, impl, canonical)));
}
