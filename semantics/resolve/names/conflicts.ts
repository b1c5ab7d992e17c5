/** Two declarations of one name, in one namespace of one module. */
import { type ErrorRule, errorRule } from "../../rules/registry.js";
import { type Binding, type Module, type Namespace, slotOf } from "./entities.js";
import type { ModuleGraph } from "./module-graph.js";

function conflictRule(name: string, code: string, pair: string, spec: readonly string[]): ErrorRule {
  const says = `${pair} may not have the same name in one namespace of one module or block.`;
  return errorRule({ name: `name.duplicate-${name}`, says, spec, code });
}

const ofImports = ["items.use.restrictions.duplicate-name"];
const ofCrates = ["items.extern-crate.namespace"];
const ofItems = ["names.scopes.items.duplicate", "items.mod.multiple-items"];

/** Keyed by the origins of the two bindings, in alphabetical order. */
const conflictRules: Readonly<Record<string, ErrorRule>> = {
  "item item": conflictRule("item", "E0428", "Two items", ofItems),
  "import import": conflictRule("import", "E0252", "Two imports", ofImports),
  "import item": conflictRule("import-and-item", "E0255", "An import and an item", ofImports),
  "externCrate import": conflictRule("crate-and-import", "E0254", "An extern crate and an import", ofImports),
  "externCrate externCrate": conflictRule("crate", "E0259", "Two extern crates", ofCrates),
  "externCrate item": conflictRule("crate-and-item", "E0260", "An extern crate and an item", ofCrates),
};

export function reportConflict(graph: ModuleGraph, name: string, one: Binding, other: Binding): void {
  if (one.entity.kind === "error" || other.entity.kind === "error") return;
  const { span } = one.span.start > other.span.start ? one : other;
  const rule = conflictRules[[one.origin, other.origin].sort().join(" ")];
  graph.report(rule, span, `the name \`${name}\` is defined multiple times`);
}

export function define(graph: ModuleGraph, module: Module, name: string, namespace: Namespace, binding: Binding): void {
  const slot = slotOf(module, name);
  const earlier = slot[namespace];
  if (earlier) reportConflict(graph, name, earlier, binding);
  else slot[namespace] = binding;
  graph.epoch++;
}
