/** Name resolution's side of expansion: it learns of items, and finds the macros that have paths. */
import type { Identifier } from "../../../grammar/syntax.js";
import type { MacroHost, MacroUse } from "../../expand/model/host.js";
import type { MacroDefinition } from "../../expand/model/macro.js";
import { present } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { checkImports } from "./check-imports.js";
import { declareCrate, declareItem, declareMacro, declareMembers } from "./declare-items.js";
import { expandedShadowsOuter, lookupEarly } from "./early-scopes.js";
import { type Entity, type Module, type Namespace, namespaces, newModule, outerScope } from "./entities.js";
import { type Found, resolveSingleImport } from "./lookup.js";
import type { ModuleGraph } from "./module-graph.js";
import { describeFailure, textOfPath, unresolvedPrefix, type Walked, walkPath } from "./module-paths.js";
import { checkTextualMacro } from "./textual-macros.js";
import { abstainIfOldCorePanic, abstainIfUnmodelled, abstainIfUnmodelledInScope } from "./unmodelled.js";
import { namePath } from "./visibility.js";

const pathBasedMacro = judgement({
  name: "name.path-based-macro",
  says: "A macro that is not in textual scope is sought by its path, like an item, and then in the preludes.",
  spec: ["macro.decl.scope.unqualified", "macro.decl.scope.path-based.intro", "names.namespaces.sub-namespaces.intro"],
});
const unresolvedMacro = errorRule({
  name: "name.unresolved-macro",
  says: "Each macro call, derive and attribute names a macro of its own kind.",
  spec: ["names.resolution.expansion.unresolved-invocations"],
  code: null,
});
const importedAttribute = errorRule({
  name: "name.attribute-through-import",
  says: "A built-in attribute or a tool may be imported, but not used by way of that import.",
  spec: [],
  code: null,
});

function walkMacroPath(graph: ModuleGraph, { site, path, kind }: MacroUse<Module>, final: boolean): Walked {
  const accepts = (found: Entity): boolean =>
    found.kind === "macro"
      ? (graph.macroOf(found).kind === "bang") === (kind === "bang")
      : found.kind !== "built-in attribute" || kind !== "bang";
  const use = { module: site.scope, expansion: site.expansion, asker: null, final, accepts };
  const lookupFirst = (name: Identifier, namespace: Namespace): Found => lookupEarly(graph, use, name, namespace);
  const from = site.scope;
  return walkPath(graph, {
    from,
    path: namePath(path),
    namespace: "macro",
    asker: null,
    fromRoot: false,
    final,
    lookupFirst,
  });
}

/** An import of this name that resolves to nothing yet may still turn out to be the macro. */
function awaitsImport(graph: ModuleGraph, { site, path }: MacroUse<Module>): boolean {
  const { name } = path.segments[0].name;
  for (let module: Module | null = site.scope; module; module = outerScope(module)) {
    for (const single of module.slots.get(name)?.imports ?? []) {
      if (!namespaces.some((namespace) => resolveSingleImport(graph, single, namespace))) return true;
    }
  }
  return false;
}

function findMacro(graph: ModuleGraph, use: MacroUse<Module>, force: boolean): MacroDefinition | null {
  if (!force && awaitsImport(graph, use)) return null;
  const { binding, length } = walkMacroPath(graph, use, false);
  if (length < use.path.segments.length || binding?.entity.kind !== "macro") return null;
  const macro = graph.macroOf(binding.entity);
  return macro.kind === use.kind ? macro : null;
}

const descriptions = { bang: "macro", derive: "derive macro", attribute: "attribute" } as const;

function verifyMacro(graph: ModuleGraph, use: MacroUse<Module>, found: MacroDefinition | null): void {
  const walked = walkMacroPath(graph, use, true);
  const path = namePath(use.path);
  const target = walked.length === path.names.length ? walked.binding?.entity : undefined;
  if (target?.kind === "error") return;
  if (target && target.kind !== "macro") {
    const message = `expected ${descriptions[use.kind]}, found ${target.kind} \`${textOfPath(path)}\``;
    if (use.kind !== "attribute") graph.report(unresolvedMacro, path.span, message);
    else graph.report(importedAttribute, path.span, `cannot use a ${target.kind} through an import`);
    return;
  }
  const macro = target && graph.macroOf(target);
  if (macro?.kind === use.kind || found) {
    if (found?.builtin && found.name === "panic") abstainIfOldCorePanic(graph, path);
    if (macro === found) fire(pathBasedMacro);
    else graph.report(expandedShadowsOuter, path.span, `\`${textOfPath(path)}\` is ambiguous`);
    return;
  }
  const expected = descriptions[use.kind];
  if (macro) {
    graph.report(
      unresolvedMacro,
      path.span,
      `expected ${expected}, found ${descriptions[macro.kind]} \`${textOfPath(path)}\``,
    );
    return;
  }
  // Expansion ends here, so some error must say why.
  if (graph.mayLackNames && !graph.findings.clean) return;
  const missing = path.names[walked.length];
  const container = walked.binding && graph.membersOf(walked.binding.entity);
  if (container) abstainIfUnmodelled(graph, container, missing.name, missing.span);
  else
    abstainIfUnmodelledInScope(
      graph,
      use.site.scope,
      missing.name,
      path.names.length > 1 ? "type" : "macro",
      missing.span,
    );
  if (path.names.length > 1 || path.global) graph.report(unresolvedPrefix, missing.span, describeFailure(path, walked));
  else graph.report(unresolvedMacro, path.span, `cannot find ${expected} \`${missing.name}\` in this scope`);
}

/** Fixes the names of every module, once the last macro has been expanded. */
export function settleNames(graph: ModuleGraph): void {
  if (graph.settled) return;
  declareMembers(graph);
  graph.findings.attempt(() => checkImports(graph));
}

export function macroHost(graph: ModuleGraph): MacroHost<Module> {
  return {
    enterCrate: (attributes) => declareCrate(graph, attributes),
    enterModule(site, item) {
      declareItem(graph, site, item);
      return present(graph.membersOf(present(graph.items.get(item), "a module").entity), "a module");
    },
    enterBlock(parent, block) {
      const module = newModule("block", parent.id, parent);
      graph.blocks.set(block, module);
      return module;
    },
    declareItem: (site, item) => declareItem(graph, site, item),
    declareMacro: (site, item, macro) => declareMacro(graph, site, item, macro),
    findMacro: (use, force) => findMacro(graph, use, force),
    namesTool(use) {
      const { binding } = walkMacroPath(graph, use, false);
      return binding?.entity.kind === "tool attribute";
    },
    verifyTextualMacro({ site, path }, macro) {
      settleNames(graph);
      const declared = graph.macroEntities.get(macro);
      if (declared) checkTextualMacro(graph, site.scope, path.segments[0].name, declared, null);
    },
    verifyMacro(use, found) {
      settleNames(graph);
      if (graph.findings.gap === null) verifyMacro(graph, use, found);
    },
  };
}
