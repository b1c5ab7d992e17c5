/** What surrounds a piece of syntax while it is resolved and rewritten into the tree of tree.ts. */
import type { Span } from "../../../grammar/source.js";
import type { Attribute } from "../../../grammar/syntax.js";
import type { Mark } from "../../../grammar/tokens.js";
import { attributeName } from "../../expand/model/attributes.js";
import type { MacroDefinition } from "../../expand/model/macro.js";
import { symbolMarks } from "../../expand/model/symbols.js";
import { featureMarks } from "../../expand/model/target-features.js";
import type { Definition, Visibility, WherePredicate } from "../definitions.js";
import { isInternal, langItemOf } from "../names/declare-items.js";
import type { Entity, Module } from "../names/entities.js";
import type { ModuleGraph } from "../names/module-graph.js";
import type { Body, DefId, NodeId } from "../tree.js";

/** The definitions made so far, each at its id less the crate's first. */
export interface Output {
  readonly definitions: Definition[];
  readonly bodies: Map<DefId, Body>;
  usesUnsafe: boolean;
}

export interface BreakTarget {
  readonly id: NodeId;
  readonly form: "loop" | "while" | "for" | "block";
}

/** A rib that names inside it may not look through at will. */
export type Boundary =
  | "item"
  /** Hides the locals; the parameters of the enclosing item stay in sight. */
  | "constant"
  /** Hides its lifetimes and const parameters too. */
  | "repeatCount"
  /** Hides all of them. */
  | "closedConstant"
  | "constParameterType"
  | "closure";

export interface GenericScope {
  readonly types: Map<string, Entity>;
  readonly values: Map<string, Entity>;
  readonly lifetimes: Map<string, DefId>;
}

export type RibForm =
  | { readonly kind: "locals"; readonly variables: Map<string, NodeId> }
  | { readonly kind: "block"; readonly module: Module }
  | { readonly kind: "macro"; readonly macro: MacroDefinition }
  | { readonly kind: "generics"; readonly scope: GenericScope }
  /** `generic` tells whether the type mentions a parameter. */
  | { readonly kind: "self"; readonly def: DefId; readonly isImpl: boolean; readonly generic: boolean }
  /** The parameters that a default may not mention. */
  | { readonly kind: "default"; readonly banned: ReadonlySet<DefId> }
  | { readonly kind: "label"; readonly name: string; readonly mark: Mark; readonly target: BreakTarget }
  | { readonly kind: "boundary"; readonly boundary: Boundary };

/** One layer of scope inside a module. */
export interface Rib {
  readonly form: RibForm;
  readonly outer: Rib | null;
}

/** What a lifetime that is left out, or written `'_`, means here. */
export type Elision =
  /** A new parameter, added to `binder`; `hiddenInPaths` allows leaving it out of a path. */
  | { readonly kind: "fresh"; readonly binder: DefId[]; readonly hiddenInPaths: boolean }
  | { readonly kind: "parameter"; readonly def: DefId }
  | { readonly kind: "static"; readonly hiddenInPaths: boolean }
  | { readonly kind: "inferred" }
  /** Errors, each with a code of its own. */
  | { readonly kind: "missing" | "forbidden" | "associatedType" | "unstable" };

/** The parameters and predicates of an item, while they are gathered. */
export interface GenericsDraft {
  readonly owner: DefId;
  readonly lifetimes: DefId[];
  readonly values: DefId[];
  readonly synthetic: DefId[];
  readonly predicates: WherePredicate[];
}

/** What `impl Trait` means here. */
export type ImplTrait =
  | { readonly kind: "parameter"; readonly generics: GenericsDraft; readonly mayElide: boolean }
  | { readonly kind: "opaque"; readonly parent: DefId }
  | { readonly kind: "forbidden" | "unstable" };

export interface Context {
  readonly graph: ModuleGraph;
  readonly output: Output;
  /** The innermost module or block that holds items. */
  readonly module: Module;
  readonly rib: Rib | null;
  /** The innermost item or anonymous constant, and the innermost closure or the like inside that, if any. */
  readonly item: DefId;
  readonly nested: DefId | null;
  readonly implementedTrait: DefId | null;
  readonly elision: Elision;
  /** Gathers the lifetimes that one parameter's type mentions. */
  readonly mentioned: Set<DefId | "static"> | null;
  readonly implTrait: ImplTrait;
  readonly nodes: { count: number };
  readonly code: "function" | "async" | "constant";
  /** What an unlabelled `break` would leave, or what stands in its way. */
  readonly loop: BreakTarget | "none" | "closure" | "condition";
}

export const noImplTrait: ImplTrait = { kind: "forbidden" };

export function withRib(cx: Context, form: RibForm): Context {
  return { ...cx, rib: { form, outer: cx.rib } };
}

export function behind(cx: Context, boundary: Boundary): Context {
  return withRib(cx, { kind: "boundary", boundary });
}

export function withoutImplTrait(cx: Context): Context {
  return cx.implTrait === noImplTrait ? cx : { ...cx, implTrait: noImplTrait };
}

export function nodeId(cx: Context): NodeId {
  return cx.nodes.count++;
}

export type Header = Omit<Extract<Definition, { readonly kind: "module" }>, "kind">;

export interface Naming {
  readonly name?: { readonly name: string; readonly span: Span };
  readonly span: Span;
  readonly attributes?: readonly Attribute[];
}

function attributeNames(attributes: readonly Attribute[]): string[] {
  const names = attributes.flatMap((attribute) => attributeName(attribute) ?? []);
  if (names.includes("target_feature")) names.push(...attributes.flatMap(featureMarks));
  if (names.includes("export_name") || names.includes("link_name")) names.push(...symbolMarks(attributes));
  return isInternal(attributes) ? names : names.filter((name) => name !== "doc");
}

export function header(
  cx: Context,
  id: DefId,
  parent: DefId | null,
  naming: Naming,
  visibility: Visibility = "public",
): Header {
  const { name, span, attributes = [] } = naming;
  const lang = langItemOf(cx.graph, attributes);
  return {
    id,
    name: name?.name ?? "",
    parent,
    span,
    nameSpan: name?.span ?? span,
    visibility,
    attributes: attributeNames(attributes),
    lang,
  };
}

export function record(cx: Context, definition: Definition): DefId {
  cx.output.definitions[definition.id - cx.graph.firstId] = definition;
  return definition.id;
}
