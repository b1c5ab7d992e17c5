/** From a program's source text to its resolved crate. */
import { printCrate } from "../../../grammar/print.js";
import type { CrateInput } from "../../expand/model/host.js";
import { standardPathExists, standardPathIsUnstable } from "../../library/standard-index.js";
import type { Findings } from "../../rules/session.js";
import type { Crate } from "../definitions.js";
import { type Library, ModuleGraph } from "../names/module-graph.js";
import { expandGraph, resolveGraph } from "./resolve-graph.js";

export type { CrateInput, Library };

/** Null after an error or a gap. */
export function resolveCrate(input: CrateInput, library: Library, findings: Findings): Crate | null {
  return resolveGraph(new ModuleGraph(input, library, standardPathExists, findings, standardPathIsUnstable));
}

export function expandedSource(input: CrateInput, library: Library, findings: Findings): string | null {
  const expanded = expandGraph(new ModuleGraph(input, library, standardPathExists, findings, standardPathIsUnstable));
  return expanded && printCrate(expanded);
}
