/** The `macro_rules!` definitions in textual scope, as a chain that leads back through the source. */
import type { Span } from "../../grammar/source.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import type { Expansion } from "./model/host.js";
import type { MacroDefinition } from "./model/macro.js";

const textualScope = judgement({
  name: "macro.textual-scope",
  says: "A lone macro name means the latest definition before it whose block or module is still open, if there is one.",
  spec: ["macro.decl.scope.unqualified", "macro.decl.scope.textual.intro", "macro.decl.scope.textual.shadow"],
});
const expandedShadow = errorRule({
  name: "macro.ambiguous-shadowing",
  says: "A definition that a macro produced may not shadow another for a call, if both stand outside that expansion.",
  spec: ["names.resolution.expansion.macros.ambiguity.more-expanded-vs-outer"],
  code: "E0659",
});

/** A link without a definition is a call; once that is expanded, `earlier` leads through what it defined. */
export interface Link {
  readonly definition: MacroDefinition | null;
  readonly expansion: Expansion | null;
  earlier: Link | null;
  pending: boolean;
}

/** The nearest link that defines `name`. Expanded calls are cut out on the way, to keep long blocks linear. */
export function findLink(start: Link | null, name: string): Link | null {
  for (let link = start; link !== null; link = link.earlier) {
    if (link.definition?.name === name) return link;
    while (link.earlier && link.earlier.definition === null && !link.earlier.pending) {
      link.earlier = link.earlier.earlier;
    }
  }
  return null;
}

function isWithin(inner: Expansion | null, outer: Expansion | null): boolean {
  if (outer === null) return true;
  let expansion = inner;
  while (expansion !== null && expansion.depth > outer.depth) expansion = expansion.parent;
  return expansion === outer;
}

export function rejectAmbiguous(name: string, span: Span): never {
  reject(expandedShadow, span, `\`${name}\` is ambiguous: a macro-expanded definition shadows a less expanded one`);
}

/** `shadowsPrelude` is asked only where the answer matters. */
export function shadowsAmbiguously(
  found: Link,
  name: string,
  user: Expansion | null,
  shadowsPrelude: () => boolean,
): boolean {
  fire(textualScope);
  if (isWithin(user, found.expansion)) return false;
  for (let other = findLink(found.earlier, name); other; other = findLink(other.earlier, name)) {
    if (!isWithin(other.expansion, found.expansion)) return true;
  }
  return shadowsPrelude();
}
