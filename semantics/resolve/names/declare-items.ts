/** Entering items into their modules, and numbering them, as expansion uncovers them. */
import type { Attribute, Item, ItemOf } from "../../../grammar/syntax.js";
import { attributeList, attributeName, attributeText, findAttribute } from "../../expand/model/attributes.js";
import type { Site } from "../../expand/model/host.js";
import type { MacroDefinition } from "../../expand/model/macro.js";
import { type LangItem, langItems } from "../../library/lang-items.js";
import { present } from "../../rules/diagnostics.js";
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { Visibility } from "../definitions.js";
import type { DefId } from "../tree.js";
import { define } from "./conflicts.js";
import { declareExternCrate, declareUse } from "./declare-imports.js";
import { type Entity, type EntityKind, entity, type Module, type Namespace, narrower, newModule } from "./entities.js";
import { type Declared, itemBinding, type ModuleGraph } from "./module-graph.js";
import { resolveVisibility } from "./visibility.js";

const itemScope = judgement({
  name: "name.item",
  says: "An item binds its name throughout its module or block, in the namespace of its kind.",
  spec: ["names.scopes.items.module", "names.scopes.items.statement", "names.namespaces.kinds"],
});
const structConstructor = judgement({
  name: "name.struct-constructor",
  says: "A tuple or unit struct also binds a value, which is only as visible as the least visible field.",
  spec: ["items.struct.tuple", "items.struct.unit"],
});

const namedKinds: Partial<Record<Item["kind"], readonly [EntityKind, Namespace]>> = {
  module: ["module", "type"],
  struct: ["struct", "type"],
  union: ["union", "type"],
  enum: ["enum", "type"],
  trait: ["trait", "type"],
  typeAlias: ["type alias", "type"],
  function: ["function", "value"],
  const: ["constant", "value"],
  static: ["static", "value"],
};

const associatedKinds: Partial<Record<Item["kind"], readonly [EntityKind, Namespace]>> = {
  typeAlias: ["associated type", "type"],
  function: ["associated function", "value"],
  const: ["associated constant", "value"],
};

export function langItemOf(graph: ModuleGraph, attributes: readonly Attribute[]): LangItem | null {
  const attribute = graph.library ? undefined : findAttribute(attributes, "lang");
  if (!attribute) return null;
  const name = attributeText(attribute);
  return present(
    langItems.find((known) => known === name),
    `the lang item ${name} in lang-items.ts`,
  );
}

export function isInternal(attributes: readonly Attribute[]): boolean {
  return attributes.some((attribute) => {
    const name = attributeName(attribute);
    if (name !== "doc") return name === "unstable";
    return attributeList(attribute)?.some((item) => item.kind === "word" && item.name === "hidden") ?? false;
  });
}

function noteLangItem(graph: ModuleGraph, attributes: readonly Attribute[], id: DefId): void {
  const lang = langItemOf(graph, attributes);
  if (lang) graph.langItems.set(lang, id);
}

function number(graph: ModuleGraph, module: Module, item: Item, kind: EntityKind): Declared {
  const own = entity(kind, graph.freshId(), "name" in item ? item.name.name : "");
  const declared = { entity: own, module, visibility: resolveVisibility(graph, module, item.visibility) };
  graph.items.set(item, declared);
  noteLangItem(graph, item.attributes, own.id);
  return declared;
}

export function declareCrate(graph: ModuleGraph, attributes: readonly Attribute[]): Module {
  graph.root = newModule("module", graph.firstId, null, !findAttribute(attributes, "no_implicit_prelude"));
  graph.modules.set(graph.root.id, graph.root);
  graph.mayLackNames = graph.library !== null && findAttribute(attributes, "feature") !== undefined;
  graph.noStd = graph.library !== null && findAttribute(attributes, "no_std") !== undefined;
  const crates = graph.library ? (graph.noStd ? ["core"] : ["std", "core"]) : ["std", "core", "alloc"];
  for (const name of crates) graph.externPrelude.set(name, graph.standardCrate(name));
  if (graph.edition === 2015) {
    const injected = itemBinding(graph.standardCrate(crates[0]), graph.root.id);
    define(graph, graph.root, crates[0], "type", { ...injected, origin: "externCrate" });
  }
  return graph.root;
}

function declareVariants(graph: ModuleGraph, members: Module, item: ItemOf<"enum">, visibility: Visibility): void {
  for (const { name, shape, span, attributes } of item.variants) {
    const id = graph.freshId();
    noteLangItem(graph, attributes, id);
    define(graph, members, name.name, "type", itemBinding(entity("variant", id, name.name), visibility, span));
    if (shape === "named") continue;
    const reach = findAttribute(attributes, "non_exhaustive") ? narrower(visibility, graph.root.id) : visibility;
    define(graph, members, name.name, "value", itemBinding(entity(`${shape} variant`, id, name.name), reach, span));
  }
}

/** The variants of a struct, union or enum are numbered straight after it. */
export function declareItem(graph: ModuleGraph, site: Site<Module>, item: Item): void {
  if (item.kind === "use") declareUse(graph, site, item);
  else if (item.kind === "externCrate") declareExternCrate(graph, site, item);
  else if (item.kind === "impl") number(graph, site.scope, item, "self type");
  const named = namedKinds[item.kind];
  if (!named) return;
  fire(itemScope);
  const { scope: module, expansion } = site;
  const { entity: declared, visibility } = number(graph, module, item, named[0]);
  const bind = (target: Entity, namespace: Namespace): void =>
    define(graph, module, target.name, namespace, { ...itemBinding(target, visibility, item.span), expansion });
  if (declared.name !== "_") bind(declared, named[1]);
  if (item.kind === "struct" || item.kind === "union") {
    const variant = graph.freshId();
    if (item.shape !== "named") bind(entity(`${item.shape} struct`, variant, declared.name), "value");
  } else if (item.kind === "module" || item.kind === "enum" || item.kind === "trait") {
    const members = newModule(
      item.kind,
      declared.id,
      module,
      !findAttribute(item.attributes, "no_implicit_prelude") || item.kind !== "module",
    );
    graph.modules.set(declared.id, members);
    if (item.kind === "enum") declareVariants(graph, members, item, visibility);
  }
}

export function declareMacro(graph: ModuleGraph, site: Site<Module>, item: Item, macro: MacroDefinition): void {
  const declared = number(graph, site.scope, item, "macro");
  graph.macros.set(declared.entity.id, macro);
  graph.macroEntities.set(macro, declared);
  graph.epoch++;
  if (!macro.exported && !macro.builtin) return;
  const binding = { ...itemBinding(declared.entity, "public", item.span), expansion: site.expansion };
  define(graph, macro.exported ? graph.root : site.scope, macro.name, "macro", binding);
}

function restrictConstructor(graph: ModuleGraph, module: Module, item: ItemOf<"struct">, id: DefId): void {
  const binding = module.slots.get(item.name.name)?.value;
  if (binding?.entity.id !== id + 1) return;
  fire(structConstructor);
  if (findAttribute(item.attributes, "non_exhaustive"))
    binding.visibility = narrower(binding.visibility, graph.root.id);
  for (const field of item.fields) {
    binding.visibility = narrower(binding.visibility, resolveVisibility(graph, module, field.visibility));
  }
}

/**
 * Declares fields, generic parameters and associated items. It runs before imports are checked, and again once the
 * associated items that macros made stand in their lists.
 */
export function declareMembers(graph: ModuleGraph): void {
  for (const [item, { entity: owner, module }] of graph.items) {
    if ("generics" in item && owner.kind !== "associated type" && item.kind !== "function" && item.kind !== "impl") {
      owner.lifetimes = item.generics.parameters.filter(({ kind }) => kind === "lifetime").length;
    }
    if (item.kind === "struct") restrictConstructor(graph, module, item, owner.id);
    if (item.kind !== "trait" && item.kind !== "impl") continue;
    const members = graph.membersOf(owner);
    for (const member of item.items) {
      const kinds = associatedKinds[member.kind];
      if (!kinds || graph.items.has(member)) continue;
      const declared = number(graph, module, member, kinds[0]).entity;
      if (members) define(graph, members, declared.name, kinds[1], itemBinding(declared, "public", member.span));
    }
  }
}
