import { partsOf } from "../terms/fold.js";
import type { Region, Term, TyOf } from "../terms/term.js";

/** What a type's outliving a region comes down to. */
export type Component = Region | TyOf<"parameter" | "variable" | "projection" | "opaque">;

/** `T: 'a` holds exactly when each of these outlives `'a`. Regions that the type itself binds do not count. */
export function outlivesComponents(term: Term, found: Set<Component> = new Set()): Set<Component> {
  if (term.sort === "region") {
    if (term.kind !== "boundRegion") found.add(term);
  } else if (term.kind === "parameter" || term.kind === "variable") found.add(term);
  else if ((term.kind === "projection" || term.kind === "opaque") && term.escaping === 0) found.add(term);
  else if (term.kind === "closure" || term.kind === "coroutine") {
    // Only what it holds counts, not the parameters of the function around it.
    outlivesComponents(term.captures, found);
  } else if (term.kind === "fnItem") {
    // As in rustc, a function's own lifetime arguments do not count.
    for (const argument of term.args) if (argument.sort !== "region") outlivesComponents(argument, found);
  } else if (term.kind === "dyn") {
    outlivesComponents(term.region, found);
    for (const { value } of term.bounds) {
      for (const part of value.kind === "projects" ? [value.type] : value.args) outlivesComponents(part, found);
    }
  } else for (const argument of partsOf(term)) outlivesComponents(argument, found);
  return found;
}
