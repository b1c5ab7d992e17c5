/** The path of a `use` declaration. */
import type { Identifier } from "../../grammar/syntax.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { lookupEarly } from "./early-scopes.js";
import { type Binding, enclosingModule, type Import, type Namespace, sameEntity } from "./entities.js";
import { blocked, type Found, lookupMember } from "./lookup.js";
import { itemBinding, type ModuleGraph } from "./module-graph.js";
import { moduleBinding, type Walked, walkPath } from "./module-paths.js";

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
const textualMacroAmbiguity = errorRule({
  name: "name.reexport-shadows-textual-macro",
  says: "A macro may not be imported by a name that means one macro in textual scope and another in an inner module or block.",
  spec: ["names.resolution.expansion.imports.ambiguity.path-vs-textual-macro"],
  code: "E0659",
});

function textualMacro(graph: ModuleGraph, declaration: Import, name: Identifier, final: boolean): Binding | null {
  const macro = declaration.kind === "single" ? declaration.textualMacro(name.name) : null;
  const found = macro && graph.macroEntities.get(macro);
  if (!macro || !found) return null;
  fire(macroReexport);
  const rival = final ? lookupMember(graph, declaration.module, name.name, "macro", declaration) : null;
  if (rival && rival !== blocked && rival.entity.kind === "macro" && !sameEntity(rival.entity, found.entity)) {
    const isLocal = enclosingModule(found.module) === declaration.module || found.module === declaration.module;
    if (!isLocal) graph.report(textualMacroAmbiguity, name.span, `\`${name.name}\` is ambiguous`);
  }
  return itemBinding(found.entity, macro.exported ? "public" : graph.root.id);
}

export function walkImport(graph: ModuleGraph, declaration: Import, namespace: Namespace, final: boolean): Walked {
  const { module, path, fromRoot, expansion } = declaration;
  if (fromRoot) fire(rootRelativeImport);
  if (path.names.length === 0) {
    return { binding: fromRoot ? moduleBinding(graph.root, "crate") : null, length: 0, misplaced: null };
  }
  const lookupFirst = (name: Identifier, sought: Namespace): Found =>
    (sought === "macro" ? textualMacro(graph, declaration, name, final) : null) ??
    lookupEarly(graph, { module, expansion, asker: declaration, final }, name, sought);
  return walkPath(graph, { from: module, path, namespace, asker: declaration, fromRoot, final, lookupFirst });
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
