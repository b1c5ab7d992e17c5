/**
 * Finding a name in a module, through its imports. An import is resolved when a lookup first needs it. One that fails
 * is tried again after any other has succeeded, which reaches the same fixed point as sweeping over all of them.
 */
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { Visibility } from "../definitions.js";
import {
  type Binding,
  type GlobImport,
  type Import,
  isAccessible,
  type Module,
  type Namespace,
  narrower,
  type SingleImport,
  sameEntity,
} from "./entities.js";
import { walkImportPath } from "./import-paths.js";
import type { ModuleGraph } from "./module-graph.js";

const globImport = judgement({
  name: "name.glob-import",
  says: "A glob imports every name of its source that the importing module may access, unless an item or a named import has that name.",
  spec: ["items.use.glob.intro", "items.use.glob.shadowing", "items.use.forms.glob"],
});

/** The answer hangs on an import that is itself waiting for this answer. */
export const blocked = "blocked";
export type Found = Binding | null | typeof blocked;

/** An item or a named import. `asker` is the import being resolved, which does not see itself. */
export function lookupDeclared(
  graph: ModuleGraph,
  module: Module,
  name: string,
  namespace: Namespace,
  asker: Import | null,
): Found {
  const slot = module.slots.get(name);
  if (!slot) return null;
  let found: Found = slot[namespace];
  if (found) return found;
  for (const declaration of slot.imports) {
    if (declaration === asker) continue;
    const binding = resolveSingleImport(graph, declaration, namespace);
    if (binding === blocked) found = blocked;
    else if (binding) return binding;
  }
  return found;
}

export function lookupMember(
  graph: ModuleGraph,
  module: Module,
  name: string,
  namespace: Namespace,
  asker: Import | null,
): Found {
  return lookupDeclared(graph, module, name, namespace, asker) ?? lookupGlobs(graph, module, name, namespace, asker);
}

/** For use outside imports, where nothing can be waiting. */
export function memberNamed(graph: ModuleGraph, module: Module, name: string, namespace: Namespace): Binding | null {
  const found = lookupMember(graph, module, name, namespace, null);
  return found === blocked ? null : found;
}

export function lookupGlobs(
  graph: ModuleGraph,
  module: Module,
  name: string,
  namespace: Namespace,
  asker: Import | null,
): Binding | null {
  if (module.globs.length === 0) return null;
  if (!graph.settled || asker) return searchGlobs(graph, module, name, namespace, asker);
  const results = graph.globResults.get(module) ?? new Map<string, Binding | null>();
  graph.globResults.set(module, results);
  const key = `${namespace} ${name}`;
  if (!results.has(key)) results.set(key, searchGlobs(graph, module, name, namespace, null));
  return results.get(key) ?? null;
}

/** A chain of globs that has reached `module`: what passes along it must be visible in `viewer`. */
interface Route {
  readonly module: Module;
  readonly viewer: Module;
  readonly visibility: Visibility;
  readonly first: GlobImport | null;
}

function commonAncestor(left: Module, right: Module): Module {
  return left.parent === null || isAccessible(left.id, right) ? left : commonAncestor(left.parent, right);
}

/** By name, the globs whose source declares it; under "", those whose source has globs and so may offer anything. */
const globIndexes = new WeakMap<Module, Map<string, GlobImport[]>>();
const fewGlobs = 16;

/** Keeps a module with very many globs from costing quadratic time. */
function globsOffering(graph: ModuleGraph, module: Module, name: string): readonly GlobImport[] {
  if (!graph.settled || module.globs.length <= fewGlobs) return module.globs;
  let index = globIndexes.get(module);
  if (!index) {
    index = new Map();
    for (const glob of module.globs) {
      const source = resolveGlob(graph, glob);
      for (const offered of source?.globs.length ? [""] : (source?.slots.keys() ?? [])) {
        if (!index.get(offered)?.push(glob)) index.set(offered, [glob]);
      }
    }
    globIndexes.set(module, index);
  }
  return [...(index.get(name) ?? []), ...(index.get("") ?? [])];
}

function searchGlobs(
  graph: ModuleGraph,
  start: Module,
  name: string,
  namespace: Namespace,
  asker: Import | null,
  isOutermost = true,
): Binding | null {
  let result: Binding | null = null;
  const routes: Route[] = [{ module: start, viewer: start, visibility: "public", first: null }];
  const seen = new Set<string>();
  for (const route of routes) {
    const viewer = commonAncestor(route.viewer, route.module);
    for (const glob of globsOffering(graph, route.module, name)) {
      const source = glob !== asker && isAccessible(glob.visibility, route.viewer) ? resolveGlob(graph, glob) : null;
      if (!source || source === start) continue;
      const visibility = narrower(route.visibility, glob.visibility);
      const first = route.first ?? glob;
      const found = lookupDeclared(graph, source, name, namespace, asker);
      if (found === null && source.globs.length > 0) {
        const key = `${source.id} ${viewer.id} ${visibility}`;
        if (!seen.has(key)) routes.push({ module: source, viewer, visibility, first });
        seen.add(key);
      } else if (found && found !== blocked && isAccessible(found.visibility, viewer) && !found.entity.internal) {
        const { span, expansion } = first;
        const through = narrower(visibility, found.visibility);
        // A name that is ambiguous on the way stays so, even if its rival came by a glob that is not visible here.
        const hidesRival =
          isOutermost &&
          graph.settled &&
          route.first !== null &&
          searchGlobs(graph, route.module, name, namespace, asker, false)?.ambiguous === true;
        const ambiguous = found.ambiguous || hidesRival;
        result = merge(result, { ...found, visibility: through, origin: "glob", span, expansion, ambiguous });
      }
    }
  }
  if (result) fire(globImport);
  return result;
}

function merge(earlier: Binding | null, later: Binding): Binding {
  if (!earlier || earlier.entity.kind === "error") return later;
  if (later.entity.kind === "error") return earlier;
  if (!sameEntity(earlier.entity, later.entity)) return { ...earlier, ambiguous: true };
  return narrower(earlier.visibility, later.visibility) === later.visibility ? earlier : later;
}

/** The modules whose names reach this one through globs, itself first. */
export function globSources(graph: ModuleGraph, module: Module): Set<Module> {
  const sources = new Set([module]);
  for (const reached of sources) {
    for (const glob of reached.globs) {
      const source = isAccessible(glob.visibility, module) ? resolveGlob(graph, glob) : null;
      if (source) sources.add(source);
    }
  }
  return sources;
}

/** An import that lies deeper waits for a later attempt, which spares the host's stack. */
const deepestImport = 100;

function attemptImport(graph: ModuleGraph, declaration: Import, namespace: Namespace): Binding | null {
  graph.importDepth++;
  const target = walkImportPath(graph, declaration, namespace, false);
  graph.importDepth--;
  return target;
}

export function resolveGlob(graph: ModuleGraph, glob: GlobImport): Module | null {
  if (typeof glob.outcome === "object") return glob.outcome;
  if (glob.outcome === "pending" || glob.outcome === graph.epoch || graph.settled) return null;
  if (graph.importDepth > deepestImport) return null;
  glob.outcome = "pending";
  const target = attemptImport(graph, glob, "type");
  const source = target && graph.membersOf(target.entity);
  glob.outcome = source ?? graph.epoch;
  if (source) graph.epoch++;
  return source;
}

export function resolveSingleImport(graph: ModuleGraph, single: SingleImport, namespace: Namespace): Found {
  const outcome = single.outcomes[namespace];
  if (typeof outcome === "object") return outcome;
  if (outcome === "pending") return blocked;
  if (outcome === graph.epoch || graph.settled || (single.typeOnly && namespace !== "type")) return null;
  if (graph.importDepth > deepestImport) return blocked;
  single.outcomes[namespace] = "pending";
  const target = attemptImport(graph, single, namespace);
  const binding = target && isAccessible(target.visibility, single.module) ? importedBinding(single, target) : null;
  single.outcomes[namespace] = binding ?? graph.epoch;
  if (binding) graph.epoch++;
  return binding;
}

function importedBinding({ visibility, span, expansion }: SingleImport, target: Binding): Binding {
  // Re-exporting a private `extern crate` is a matter for a lint.
  const allowed = target.origin === "externCrate" ? visibility : narrower(visibility, target.visibility);
  return { entity: target.entity, visibility: allowed, origin: "import", span, expansion, ambiguous: false };
}
