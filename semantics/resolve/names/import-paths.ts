/** The path of a `use` declaration. */
import type { Identifier } from "../../../grammar/syntax.js";
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { expandedShadowsOuter, lookupEarly } from "./early-scopes.js";
import type { Binding, Import, Namespace } from "./entities.js";
import type { Found } from "./lookup.js";
import { itemBinding, type ModuleGraph } from "./module-graph.js";
import { moduleBinding, type Walked, walkPath } from "./module-paths.js";
import { lookupPreludes } from "./preludes.js";
import { checkTextualMacro } from "./textual-macros.js";

const rootRelativeImport = judgement({
  name: "name.import-from-root",
  says: "In edition 2015 the path of an import starts at the crate root.",
  spec: ["items.use.path.edition2018", "items.use.multiple-syntax.edition2018"],
});
const macroReexport = judgement({
  name: "name.macro-reexport",
  says: "`use name;` imports the `macro_rules!` of that name in textual scope, which is visible in the crate unless it is exported.",
  spec: ["macro.decl.scope.path.reexport", "macro.decl.scope.path-based.visibility"],
});

function textualMacro(graph: ModuleGraph, declaration: Import, name: Identifier, final: boolean): Binding | null {
  const macro = declaration.kind === "single" ? declaration.textualMacro(name.name) : null;
  const found = macro && graph.macroEntities.get(macro);
  if (!macro || !found) return null;
  fire(macroReexport);
  if (final) checkTextualMacro(graph, declaration.module, name, found, declaration);
  const shadowsPrelude = (): boolean => lookupPreludes(graph, declaration.module, name.name, "macro") !== null;
  if (final && declaration.kind === "single" && declaration.isTextuallyAmbiguous(name.name, shadowsPrelude))
    graph.report(expandedShadowsOuter, name.span, `\`${name.name}\` is ambiguous`);
  return itemBinding(found.entity, macro.exported ? "public" : graph.root.id);
}

export function walkImport(graph: ModuleGraph, declaration: Import, namespace: Namespace, final: boolean): Walked {
  const { module, path, fromRoot, expansion } = declaration;
  if (fromRoot) fire(rootRelativeImport);
  if (path.names.length === 0) {
    return { binding: fromRoot ? moduleBinding(graph.root, "crate") : null, length: 0, misplaced: null };
  }
  // A glob's own path must hold among the names that the glob itself brings.
  const asker = final && declaration.kind === "glob" && typeof declaration.outcome === "object" ? null : declaration;
  const lookupFirst = (name: Identifier, sought: Namespace): Found =>
    (sought === "macro" ? textualMacro(graph, declaration, name, final) : null) ??
    lookupEarly(graph, { module, expansion, asker, final }, name, sought);
  return walkPath(graph, { from: module, path, namespace, asker, fromRoot, final, lookupFirst });
}

/** What the whole path names, whether or not the importer may see it. */
export function walkImportPath(
  graph: ModuleGraph,
  declaration: Import,
  namespace: Namespace,
  final: boolean,
): Binding | null {
  const { binding, length } = walkImport(graph, declaration, namespace, final);
  return length === declaration.path.names.length ? binding : null;
}
