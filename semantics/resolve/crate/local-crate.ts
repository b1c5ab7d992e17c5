/** The `Crate` view of freshly resolved definitions, on top of the library's. */
import { present } from "../../rules/diagnostics.js";
import type { Crate, Definition, ImplEntry, TypeHead } from "../definitions.js";
import type { Output } from "../lower/context.js";
import type { ModuleGraph } from "../names/module-graph.js";
import type { DefId, Type } from "../tree.js";

function headOf(type: Type, definition: (id: DefId) => Definition): TypeHead | null {
  if (type.kind === "primitive") return type.name;
  if (type.kind === "opaque" || type.kind === "inferred") return null;
  if (type.kind !== "path") return type.kind;
  return type.path.kind === "resolved" && definition(type.path.def).kind === "adt" ? type.path.def : null;
}

export function memberKey(name: string, namespace: "type" | "value"): string {
  return `${namespace} ${name}`;
}

/** The items of a trait or impl, by `memberKey`. Of two with one key, the first counts. */
export function memberTable(container: Definition, definition: (id: DefId) => Definition): Map<string, DefId> {
  const items = container.kind === "trait" || container.kind === "impl" ? container.items.map(definition) : [];
  return new Map(
    items.toReversed().map(({ id, name, kind }) => [memberKey(name, kind === "typeAlias" ? "type" : "value"), id]),
  );
}

export function localCrate(
  graph: ModuleGraph,
  { definitions, bodies, usesUnsafe }: Output,
  main: DefId | null,
  recursionLimit: number,
): Crate {
  const { firstId } = graph;
  const below = graph.library?.crate;
  const definition = (id: DefId): Definition =>
    below && id < firstId ? below.definition(id) : present(definitions[id - firstId], "a definition");
  const impls = new Map<DefId | null, ImplEntry[]>();
  for (const impl of definitions) {
    if (impl.kind !== "impl") continue;
    const trait = impl.trait?.trait ?? null;
    const entries = impls.get(trait) ?? [
      ...((trait === null ? below?.inherentImpls() : below?.traitImpls(trait)) ?? []),
    ];
    entries.push({ impl: impl.id, head: headOf(impl.selfType, definition) });
    impls.set(trait, entries);
  }
  const members = new Map<DefId, Map<string, DefId>>();
  const pathOf = (id: DefId): string => {
    if (below && id < firstId) return below.pathOf(id);
    const { name, parent } = definition(id);
    return parent === null ? "crate" : pathOf(parent) + (name && `::${name}`);
  };
  return {
    edition: graph.edition,
    root: firstId,
    main,
    firstId,
    endId: graph.nextId,
    usesUnsafe,
    recursionLimit,
    definition,
    body: (id) => (below && id < firstId ? below.body(id) : (bodies.get(id) ?? null)),
    langItem: (name) => graph.langItem(name),
    associatedItem(container, name, namespace) {
      if (below && container < firstId) return below.associatedItem(container, name, namespace);
      const table = members.get(container) ?? memberTable(definition(container), definition);
      members.set(container, table);
      return table.get(memberKey(name, namespace)) ?? null;
    },
    traitImpls: (trait) => impls.get(trait) ?? below?.traitImpls(trait) ?? [],
    inherentImpls: () => impls.get(null) ?? below?.inherentImpls() ?? [],
    pathOf,
  };
}
