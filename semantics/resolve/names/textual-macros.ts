/** Where a `macro_rules!` in textual scope meets a macro of the same name that has a path. */
import type { Identifier } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import { type Import, type Module, outerScope, sameEntity } from "./entities.js";
import { blocked, lookupMember } from "./lookup.js";
import type { Declared, ModuleGraph } from "./module-graph.js";

const textualMacroAmbiguity = errorRule({
  name: "name.reexport-shadows-textual-macro",
  says: "A name may not mean one macro in textual scope and another in an inner module or block.",
  spec: ["names.resolution.expansion.imports.ambiguity.path-vs-textual-macro"],
  code: "E0659",
});

function holdsBlock(outer: Module, inner: Module): boolean {
  return outer === inner || (inner.form === "block" && inner.parent !== null && holdsBlock(outer, inner.parent));
}

export function checkTextualMacro(
  graph: ModuleGraph,
  from: Module,
  name: Identifier,
  textual: Declared,
  asker: Import | null,
): void {
  for (let module: Module | null = from; module; module = outerScope(module)) {
    const rival = lookupMember(graph, module, name.name, "macro", asker);
    if (!rival || rival === blocked || rival.entity.kind !== "macro" || sameEntity(rival.entity, textual.entity))
      continue;
    if (graph.macroOf(rival.entity).kind === "bang" && !holdsBlock(module, textual.module)) {
      graph.report(textualMacroAmbiguity, name.span, `\`${name.name}\` is ambiguous`);
    }
  }
}
