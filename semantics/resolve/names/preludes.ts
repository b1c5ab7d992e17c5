/** The names that lie outside every module. */
import { isBuiltinAttribute, toolNames } from "../../expand/model/builtin-attributes.js";
import { hiddenName } from "../../expand/model/hidden-names.js";
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { type Entity, entity, type Module, type Namespace, noDefinition, primitiveTypes } from "./entities.js";
import { memberNamed } from "./lookup.js";
import type { ModuleGraph } from "./module-graph.js";

const externPrelude = judgement({
  name: "name.extern-prelude",
  says: "`core`, `std` unless the crate is `no_std`, and each `extern crate` of the root can be named in every module.",
  spec: ["names.preludes.extern.intro", "names.preludes.extern.core", "names.preludes.extern.std"],
});
const standardPrelude = judgement({
  name: "name.standard-prelude",
  says: "A name that no enclosing scope declares is sought in the library's prelude for the crate's edition.",
  spec: ["names.preludes.std.intro", "names.preludes.std.module", "names.scopes.prelude.shadow"],
});
const languagePrelude = judgement({
  name: "name.language-prelude",
  says: "The primitive types are in scope everywhere, beneath every other name.",
  spec: ["names.preludes.lang.intro", "names.preludes.lang.entities", "names.preludes.no_implicit_prelude.lang"],
});

const allocMacros = new Set(["vec", "format"]);
const stdMacros = new Set(["print", "println", "eprint", "eprintln", "dbg", "thread_local"]);
const notInCorePrelude = new Set(["Box", "String", "ToOwned", "ToString", "Vec"]);

export function preludeModule(graph: ModuleGraph): Module | null {
  const inner = (module: Module | null, name: string): Module | null => {
    const binding = module?.slots.get(name)?.type;
    return binding ? graph.membersOf(binding.entity) : null;
  };
  return inner(inner(graph.standardRoot, "prelude"), `rust_${graph.edition}`);
}

export function crateExportsMacro(crate: string, name: string): boolean {
  if (crate === "std") return true;
  return crate === "alloc" ? allocMacros.has(name) : !allocMacros.has(name) && !stdMacros.has(name);
}

/** The macro that `core` has under the name of one of std's. */
export function macroOfCore(graph: ModuleGraph, macro: Entity): Entity {
  const own =
    macro.name === "panic" ? graph.standardRoot.slots.get(hiddenName("__core_panic"))?.macro?.entity : undefined;
  return own ?? macro;
}

function libraryMacro(graph: ModuleGraph, name: string, hasPrelude: boolean): Entity | null {
  const ofStd = graph.standardRoot.slots.get(name)?.macro?.entity;
  const found = ofStd && graph.noStd && !graph.usedMacros.has(name) ? macroOfCore(graph, ofStd) : ofStd;
  if (!found) return null;
  if (!hasPrelude && graph.edition > 2015) return graph.macroOf(found).builtin ? found : null;
  return !graph.noStd || crateExportsMacro("core", name) || graph.usedMacros.has(name) ? found : null;
}

export function lookupPreludes(graph: ModuleGraph, from: Module, name: string, namespace: Namespace): Entity | null {
  const macro = namespace === "macro" ? libraryMacro(graph, name, from.hasPrelude) : null;
  if (macro) return macro;
  const crate = namespace === "type" && from.hasPrelude ? graph.externPrelude.get(name) : undefined;
  if (crate) {
    fire(externPrelude);
    return crate;
  }
  return lookupBeyondCrates(graph, from, name, namespace);
}

/** The preludes that an `extern crate` can shadow. */
export function lookupBeyondCrates(
  graph: ModuleGraph,
  from: Module,
  name: string,
  namespace: Namespace,
): Entity | null {
  if (namespace === "type" && from.hasPrelude && toolNames.has(name)) return entity("tool module", noDefinition, name);
  const primitive = namespace === "type" ? primitiveTypes.get(name) : undefined;
  if (primitive) {
    fire(languagePrelude);
    return primitive;
  }
  // The derives are built in, and built-in macros survive `no_implicit_prelude`.
  const prelude = from.hasPrelude || namespace === "macro" ? preludeModule(graph) : null;
  const found = prelude && memberNamed(graph, prelude, name, namespace);
  if (!found && namespace === "macro" && graph.library && isBuiltinAttribute(name))
    return entity("built-in attribute", noDefinition, name);
  if (!found || (graph.noStd && notInCorePrelude.has(name))) return null;
  fire(standardPrelude);
  return found.entity;
}
