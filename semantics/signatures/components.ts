import { partsOf } from "../terms/fold.js";
import type { Region, Term, TyOf } from "../terms/term.js";

/** What a type's outliving a region comes down to. */
export type Component = Region | TyOf<"parameter" | "variable" | "projection" | "opaque">;

function gather(term: Term, found: Set<Component>, opensBoundAliases: boolean): Set<Component> {
  const visit = (part: Term): unknown => gather(part, found, opensBoundAliases);
  if (term.sort === "region") {
    if (term.kind !== "boundRegion") found.add(term);
  } else if (term.kind === "parameter" || term.kind === "variable") found.add(term);
  else if (term.kind === "projection" || term.kind === "opaque") {
    if (term.escaping === 0) found.add(term);
    else if (opensBoundAliases) partsOf(term).forEach(visit);
  } else if (term.kind === "closure" || term.kind === "coroutine") {
    // Only what it holds counts, not the parameters of the function around it.
    visit(term.captures);
  } else if (term.kind === "fnItem") {
    // As in rustc, a function's own lifetime arguments do not count.
    term.args.filter(({ sort }) => sort !== "region").forEach(visit);
  } else if (term.kind === "dyn") {
    visit(term.region);
    for (const { value } of term.bounds) (value.kind === "projects" ? [value.type] : value.args).forEach(visit);
  } else partsOf(term).forEach(visit);
  return found;
}

/** `T: 'a` holds when each of these outlives `'a`. Regions that the type itself binds do not count. */
export function outlivesComponents(term: Term): Set<Component> {
  return gather(term, new Set(), true);
}

/** What is known to outlive `'a` once `T: 'a` is. An alias under a binder may do so without its arguments doing so. */
export function impliedComponents(term: Term): Set<Component> {
  return gather(term, new Set(), false);
}
