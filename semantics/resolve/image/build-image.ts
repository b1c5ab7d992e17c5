/** Turns the resolved library into its image. Only the build runs this. */
import { decodeMacro, encodeMacro } from "../../expand/model/macro.js";
import { memberTable } from "../crate/local-crate.js";
import { type Crate, localDefinitions } from "../definitions.js";
import { type Entity, type Module, namespaces } from "../names/entities.js";
import { globSources, memberNamed } from "../names/lookup.js";
import type { ModuleGraph } from "../names/module-graph.js";
import type { DefId } from "../tree.js";
import { type Extra, type Image, offsetWidth, recordSeparator, type StoredBinding } from "./image-format.js";
import { Packer, writeFixed } from "./packing.js";

function marked(crate: Crate, found: Entity): Entity {
  const attributes = found.id < 0 ? [] : crate.definition(found.id).attributes;
  return attributes.includes("doc") || attributes.includes("unstable") ? { ...found, internal: true } : found;
}

/** The public names, and the private constructors of public structs, which get an error of their own. */
function bindingsOf(graph: ModuleGraph, crate: Crate, module: Module): StoredBinding[] {
  const names = new Set([...globSources(graph, module)].flatMap((source) => [...source.slots.keys()]));
  return [...names].flatMap((name) => {
    const isPublicType = memberNamed(graph, module, name, "type")?.visibility === "public";
    return namespaces.flatMap((namespace): StoredBinding[] => {
      const found = memberNamed(graph, module, name, namespace);
      if (!found || !(found.visibility === "public" || (isPublicType && found.entity.kind === "tuple struct")))
        return [];
      // A hidden macro that is exported again under another name is public under that name.
      const target = namespace === "macro" && name !== found.entity.name ? found.entity : marked(crate, found.entity);
      return [[name, namespace, target, found.visibility]];
    });
  });
}

/** Breadth first, so that each is a shortest one. */
function publicPaths(tables: ReadonlyMap<DefId, readonly StoredBinding[]>, root: DefId): Map<DefId, string> {
  const paths = new Map([[root, "std"]]);
  for (const [id, path] of paths) {
    if (/::prelude$/.test(path)) continue;
    for (const [name, , { id: target }] of tables.get(id) ?? []) {
      if (target >= 0 && !paths.has(target)) paths.set(target, `${path}::${name}`);
    }
  }
  return paths;
}

export function buildImage(graph: ModuleGraph, crate: Crate): Image {
  const tables = new Map([...graph.modules].map(([id, module]) => [id, bindingsOf(graph, crate, module)]));
  const paths = publicPaths(tables, crate.root);
  const packer = new Packer();
  const offsets: number[] = [0];
  const records = localDefinitions(crate).map((definition) => {
    const { id, kind, parent, name } = definition;
    const [module, bindings, macro, path] = [
      graph.modules.get(id),
      tables.get(id),
      graph.macros.get(id),
      paths.get(id),
    ];
    const extra: Extra = {
      ...(module && bindings && { names: { form: module.form, bindings } }),
      ...((kind === "trait" || kind === "impl") && { members: [...memberTable(definition, crate.definition)] }),
      ...(kind === "trait" && { impls: crate.traitImpls(id) }),
      ...(parent === null && { impls: crate.inherentImpls() }),
      ...(macro && (macro.exported || macro.builtin) && { macro: decodeMacro(encodeMacro(macro)) }),
      ...(path && parent !== null && kind !== "variant" && path !== `${paths.get(parent)}::${name}` && { path }),
    };
    const parts = [definition, crate.body(id), Object.keys(extra).length > 0 ? extra : null];
    const text = parts.map((part) => (part ? packer.pack(part, id) : "")).join(recordSeparator);
    offsets.push(offsets[offsets.length - 1] + text.length);
    return text;
  });
  return {
    definitionCount: records.length,
    langItems: Object.fromEntries(graph.langItems),
    ...packer.dictionary(),
    records: records.join(""),
    offsets: offsets.map((offset) => writeFixed(offset, offsetWidth)).join(""),
  };
}
