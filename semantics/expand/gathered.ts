/** What the expansion of one crate accumulates. */
import type { Attribute } from "../../grammar/syntax.js";
import type { Findings } from "../rules/session.js";
import type { Environment } from "./call.js";
import type { Options } from "./model/configuration.js";
import type { CrateInput, MacroHost, MacroUse, Site } from "./model/host.js";
import type { MacroDefinition } from "./model/macro.js";
import type { Node } from "./model/nodes.js";
import { findLink, shadowsAmbiguously } from "./textual-scope.js";

export interface Gathered<Scope> {
  readonly input: CrateInput;
  readonly options: Options;
  readonly host: MacroHost<Scope>;
  readonly findings: Findings;
  /** The name of every `macro_rules!` so far, which spares most calls a search of textual scope. */
  readonly definedNames: Set<string>;
  /** The attributes of macro calls, which vanish with the calls but must still be well formed. */
  readonly callAttributes: Attribute[];
  /** The built-in attributes in use, which no macro may rival. */
  readonly builtinUses: MacroUse<Scope>[];
  /** The lists and the fields that hold calls, and what each call has become. */
  readonly openSlots: [holder: Node, key: string][];
  readonly openLists: Set<object[]>;
  readonly results: Map<object, readonly object[]>;
}

export function siteOf<Scope>({ scope, expansion, textual }: Environment<Scope>, crate: Gathered<Scope>): Site<Scope> {
  const textualMacro = (name: string): MacroDefinition | null =>
    crate.definedNames.has(name) ? (findLink(textual, name)?.definition ?? null) : null;
  const isTextuallyAmbiguous = (name: string, shadowsPrelude: () => boolean): boolean => {
    const link = findLink(textual, name);
    return link !== null && shadowsAmbiguously(link, name, expansion, shadowsPrelude);
  };
  return { scope, expansion, textualMacro, isTextuallyAmbiguous };
}

/** Puts the result of every call in its place, once all have been expanded. */
export function fillPlaces<Scope>({ openSlots, openLists, results }: Gathered<Scope>): void {
  const flatten = (nodes: readonly object[]): object[] => {
    const flat: object[] = [];
    const rest = nodes.toReversed();
    for (let node = rest.pop(); node; node = rest.pop()) {
      const result = results.get(node);
      if (result) for (let at = result.length - 1; at >= 0; at--) rest.push(result[at]);
      else flat.push(node);
    }
    return flat;
  };
  // Later slots lie inside the results of earlier ones; filling them first keeps a chain of calls linear.
  for (const [holder, key] of openSlots.toReversed()) holder[key] = flatten([holder[key] as object])[0];
  const inner = new Set(results.values());
  for (const list of openLists) {
    if (inner.has(list)) continue;
    for (const node of flatten(list.splice(0))) list.push(node);
  }
}
