/**
 * The first segment of an import or a macro's path. These are resolved while the crate is still growing, so shadowing
 * is restricted: a name that might have appeared later may not hide another.
 */
import type { Identifier } from "../../../grammar/syntax.js";
import type { Expansion } from "../../expand/model/host.js";
import { errorRule } from "../../rules/registry.js";
import {
  type Binding,
  type Entity,
  type Import,
  type Module,
  type Namespace,
  outerScope,
  sameEntity,
} from "./entities.js";
import { blocked, type Found, lookupDeclared, lookupGlobs } from "./lookup.js";
import { itemBinding, type ModuleGraph } from "./module-graph.js";
import { lookupBeyondCrates, lookupPreludes } from "./preludes.js";

const globShadowsOuter = errorRule({
  name: "name.glob-shadows-outer",
  says: "An import or macro call may not take its first name from a glob if an outer scope gives that name another meaning.",
  spec: ["names.resolution.expansion.imports.ambiguity.glob-vs-outer"],
  code: "E0659",
});
export const expandedShadowsOuter = errorRule({
  name: "name.expanded-shadows-outer",
  says: "An import or macro call may not take its first name from another macro's expansion if that hides a different meaning.",
  spec: ["names.resolution.expansion.macros.ambiguity.more-expanded-vs-outer"],
  code: "E0659",
});

export interface EarlyUse {
  readonly module: Module;
  readonly expansion: Expansion | null;
  readonly asker: Import | null;
  readonly final: boolean;
  /** Passes over macros of the other sub-namespace. */
  readonly accepts?: (found: Entity) => boolean;
}

function descendsFrom(expansion: Expansion | null, ancestor: Expansion | null): boolean {
  return expansion === ancestor || (expansion !== null && descendsFrom(expansion.parent, ancestor));
}

/** From the inside outwards; only the innermost unless the use is final. */
function meaningsOf(graph: ModuleGraph, use: EarlyUse, name: string, namespace: Namespace): Found[] {
  const meanings: Found[] = [];
  const settles = (found: Found): boolean => {
    if (found === blocked || (found && (use.accepts?.(found.entity) ?? true))) meanings.push(found);
    return meanings.length > 0 && !use.final;
  };
  for (let module: Module | null = use.module; module; module = outerScope(module)) {
    if (settles(lookupDeclared(graph, module, name, namespace, use.asker))) return meanings;
    if (settles(lookupGlobs(graph, module, name, namespace, use.asker))) return meanings;
  }
  const outermost = lookupPreludes(graph, use.module, name, namespace);
  const declared = use.final && namespace === "type" ? graph.root.slots.get(name)?.type : null;
  if (declared?.origin === "externCrate" && declared.expansion && declared.entity === outermost) {
    const shadowed = lookupBeyondCrates(graph, use.module, name, namespace);
    return [...meanings, declared, shadowed && itemBinding(shadowed, "public")];
  }
  settles(outermost && itemBinding(outermost, "public"));
  return meanings;
}

function checkShadowing(graph: ModuleGraph, use: EarlyUse, name: Identifier, inner: Binding, outer: Binding): void {
  if (sameEntity(inner.entity, outer.entity) || inner.entity.kind === "error" || outer.entity.kind === "error") return;
  const isEarly = descendsFrom(outer.expansion, inner.expansion) || descendsFrom(use.expansion, inner.expansion);
  if (inner.origin === "glob") graph.report(globShadowsOuter, name.span, `\`${name.name}\` is ambiguous`);
  else if (!isEarly) graph.report(expandedShadowsOuter, name.span, `\`${name.name}\` is ambiguous`);
}

export function lookupEarly(graph: ModuleGraph, use: EarlyUse, name: Identifier, namespace: Namespace): Found {
  const [inner = null, ...outers] = meaningsOf(graph, use, name.name, namespace);
  for (const outer of outers) {
    if (inner && outer && inner !== blocked && outer !== blocked) checkShadowing(graph, use, name, inner, outer);
  }
  return inner;
}
