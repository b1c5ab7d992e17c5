/** The phases of resolution in order, for a program and for the library alike. */
import type * as syntax from "../../../grammar/syntax.js";
import { expandCrate, recursionLimitOf } from "../../expand/expand-crate.js";
import { findAttribute } from "../../expand/model/attributes.js";
import { crateTypeOf } from "../../expand/model/crate-type.js";
import { checkEntryPoint } from "../../expand/validate/attributes.js";
import { unsupported } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import type { Crate } from "../definitions.js";
import { type Context, header, noImplTrait, record } from "../lower/context.js";
import { lowerItem } from "../lower/items.js";
import { declareMembers } from "../names/declare-items.js";
import { memberNamed } from "../names/lookup.js";
import { macroHost, settleNames } from "../names/macro-host.js";
import type { ModuleGraph } from "../names/module-graph.js";
import { ambiguousGlobs } from "../names/module-paths.js";
import type { DefId } from "../tree.js";
import { localCrate } from "./local-crate.js";
import { checkPrivateInterfaces } from "./private-interfaces.js";

const missingMain = errorRule({
  name: "name.missing-main",
  says: "The root of an executable crate defines or imports a function named `main`.",
  spec: ["crate.main.executable", "crate.main.import"],
  code: "E0601",
});

export function expandGraph(graph: ModuleGraph): syntax.Crate | null {
  return (
    graph.findings.attempt(() => expandCrate(graph.input, macroHost(graph), graph.hygiene, graph.findings)) ?? null
  );
}

function findMain(graph: ModuleGraph, root: syntax.Crate): DefId | null {
  if (crateTypeOf(graph.input, root.attributes) !== "bin") return null;
  if (findAttribute(root.attributes, "no_main")) unsupported("an executable with `no_main`");
  if (graph.noStd && !graph.linksStd) unsupported("an executable that does not link std");
  const main = memberNamed(graph, graph.root, "main", "value");
  if (main?.ambiguous) graph.report(ambiguousGlobs, main.span, "`main` is ambiguous");
  if (main?.entity.kind === "function") {
    for (const [item, { entity }] of graph.items) if (entity.id === main.entity.id) checkEntryPoint(item, graph);
    return main.entity.id;
  }
  if (graph.findings.clean) {
    const end = graph.input.files[0].text.trimEnd().length;
    const last = root.items.at(-1)?.span;
    const at = last?.file === 0 ? Math.max(last.end, Math.min(root.span.end, end)) : end;
    graph.report(missingMain, { file: 0, start: at, end: at }, "`main` function not found in crate");
  }
  return null;
}

function lowerCrate(graph: ModuleGraph, root: syntax.Crate): Crate | null {
  const cx: Context = {
    graph,
    output: { definitions: [], bodies: new Map(), usesUnsafe: false },
    module: graph.root,
    rib: null,
    item: graph.root.id,
    nested: null,
    implementedTrait: null,
    elision: { kind: "missing" },
    mentioned: null,
    implTrait: noImplTrait,
    nodes: { count: 0 },
    code: "constant",
    loop: "none",
  };
  record(cx, { ...header(cx, graph.root.id, null, root), kind: "module" });
  for (const item of root.items) graph.findings.attempt(() => lowerItem(cx, item));
  const main = findMain(graph, root);
  if (!graph.findings.clean) return null;
  const crate = localCrate(graph, cx.output, main, recursionLimitOf(root.attributes));
  if (graph.library) checkPrivateInterfaces(graph, crate);
  return graph.findings.clean ? crate : null;
}

/** Null after an error or a gap. */
export function resolveGraph(graph: ModuleGraph): Crate | null {
  const root = expandGraph(graph);
  if (!root) return null;
  const { findings } = graph;
  settleNames(graph);
  declareMembers(graph);
  return findings.gap === null ? (findings.attempt(() => lowerCrate(graph, root)) ?? null) : null;
}
