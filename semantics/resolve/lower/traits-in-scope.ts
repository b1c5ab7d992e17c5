/** The traits whose items a method call or a type-relative path may mean. */
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { entity, type Module, outerScope } from "../names/entities.js";
import { blocked, globSources, lookupDeclared, memberNamed } from "../names/lookup.js";
import type { ModuleGraph } from "../names/module-graph.js";
import { preludeModule } from "../names/preludes.js";
import type { DefId } from "../tree.js";
import type { Context } from "./context.js";

const traitInScope = judgement({
  name: "name.trait-in-scope",
  says: "A trait's items are candidates where the trait is declared or imported, even as `_`, is in the prelude, or is being implemented.",
  spec: ["expr.method.candidate-search", "items.use.as-underscore.intro", "names.scopes.associated-items.scope"],
});

type TraitIndex = ReadonlyMap<string, readonly DefId[]>;

const traitNames = new WeakMap<Module, readonly string[]>();

function declaredTraitNames(graph: ModuleGraph, module: Module): readonly string[] {
  const isTrait = (name: string): boolean => {
    const declared = lookupDeclared(graph, module, name, "type", null);
    return declared !== blocked && declared?.entity.kind === "trait";
  };
  const names = traitNames.get(module) ?? [...module.slots.keys()].filter(isTrait);
  traitNames.set(module, names);
  return names;
}

function traitsNamedIn(graph: ModuleGraph, module: Module): Set<DefId> {
  const traits = new Set<DefId>();
  for (const source of globSources(graph, module)) {
    for (const name of declaredTraitNames(graph, source)) {
      const seen = memberNamed(graph, module, name, "type");
      if (seen?.entity.kind === "trait") traits.add(seen.entity.id);
    }
  }
  return traits;
}

function itemsOf(graph: ModuleGraph, trait: DefId): ReadonlyMap<string, unknown> {
  return graph.membersOf(entity("trait", trait, ""))?.slots ?? new Map();
}

function indexTraits(graph: ModuleGraph, module: Module): TraitIndex {
  const index = new Map<string, DefId[]>();
  for (const trait of traitsNamedIn(graph, module)) {
    for (const name of itemsOf(graph, trait).keys()) if (!index.get(name)?.push(trait)) index.set(name, [trait]);
  }
  return index;
}

/** Keyed by module, since the library's preludes outlive any one program. */
const indexes = new WeakMap<Module, TraitIndex>();

export function traitsInScope(cx: Context, name: string): DefId[] {
  const { graph, implementedTrait } = cx;
  const traits = implementedTrait !== null && itemsOf(graph, implementedTrait).has(name) ? [implementedTrait] : [];
  const addFrom = (module: Module): void => {
    const index = indexes.get(module) ?? indexTraits(graph, module);
    indexes.set(module, index);
    for (const trait of index.get(name) ?? []) if (!traits.includes(trait)) traits.push(trait);
  };
  for (let module: Module | null = cx.module; module; module = outerScope(module)) {
    if (module.slots.size > 0 || module.globs.length > 0) addFrom(module);
  }
  const prelude = cx.module.hasPrelude ? preludeModule(graph) : null;
  if (prelude) addFrom(prelude);
  if (traits.length > 0) fire(traitInScope);
  return traits;
}
