/** The associated items that a name could mean for a type, before any is tested. */
import { type Crate, isLocal, isVisibleFrom, localDefinitions, type TypeHead } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { typeOf } from "../signatures/declared.js";
import { boundsOfDyn, elaborate } from "../signatures/elaborate.js";
import { headOf } from "../signatures/heads.js";
import { eraseRegions } from "../terms/fold.js";
import { type Program, perProgram } from "../terms/program.js";
import type { Clause, Ty } from "../terms/term.js";
import type { Inference } from "./inference.js";

export type Candidate = { readonly item: DefId; readonly container: DefId } & (
  | { readonly kind: "inherent" }
  /** From a bound on a type parameter, or from the traits of a `dyn`. These rank as inherent. */
  | { readonly kind: "bound"; readonly clause: Clause }
  /** From a trait in scope. */
  | { readonly kind: "trait" }
);

const inherentImplsByHead = perProgram(({ crate }) => {
  const byHead = new Map<TypeHead | null, DefId[]>();
  for (const { impl, head } of crate.inherentImpls()) {
    const impls = byHead.get(head);
    if (impls) impls.push(impl);
    else byHead.set(head, [impl]);
  }
  return byHead;
});

/** Decodes the whole library, so it serves only to explain a failure. */
export const allTraits: (program: Program) => readonly DefId[] = perProgram(({ crate, library }) => [
  ...localDefinitions(crate).flatMap(({ kind, id }) => (kind === "trait" ? [id] : [])),
  ...(library ? allTraits(library) : []),
]);

export function inherentItems(cx: Inference, head: TypeHead, name: string): Candidate[] {
  const found: Candidate[] = [];
  const byHead = inherentImplsByHead(cx.program);
  // An impl that is written for an alias has no head until its type is lowered.
  const aliased = (byHead.get(null) ?? []).filter(
    (impl) => cx.crate.associatedItem(impl, name, "value") !== null && headOf(typeOf(cx.program, impl)) === head,
  );
  for (const container of [...(byHead.get(head) ?? []), ...aliased]) {
    const item = cx.crate.associatedItem(container, name, "value");
    // The library's private helpers are not std's.
    if (item !== null && (isLocal(cx.crate, item) || cx.crate.definition(item).visibility === "public"))
      found.push({ kind: "inherent", item, container });
  }
  return found;
}

export function inherentCandidates(cx: Inference, type: Ty, name: string): Candidate[] {
  const head = headOf(type);
  const found = head === null ? [] : inherentItems(cx, head, name);
  let clauses: readonly Clause[] = [];
  if (type.kind === "parameter") clauses = cx.environment.clauses;
  else if (type.kind === "dyn") clauses = elaborate(cx.program, boundsOfDyn(type));
  for (const clause of clauses) {
    const { value } = clause;
    if (value.kind !== "implements" || (type.kind === "parameter" && value.self !== type)) continue;
    const item = cx.crate.associatedItem(value.trait, name, "value");
    if (item !== null) found.push({ kind: "bound", item, container: value.trait, clause: eraseRegions(clause) });
  }
  return found;
}

export function traitCandidates(crate: Crate, traits: readonly DefId[], name: string): Candidate[] {
  return [...new Set(traits)].flatMap((container): Candidate[] => {
    const item = crate.associatedItem(container, name, "value");
    return item === null ? [] : [{ kind: "trait", item, container }];
  });
}

export function takesReceiver(crate: Crate, item: DefId): boolean {
  const definition = crate.definition(item);
  return definition.kind === "function" && definition.hasReceiver;
}

/** An `internal` item serves the library's macros, and so yields to any other. */
export type Standing = "usable" | "internal" | "unstable" | "private";

export function standingOf(cx: Inference, { kind, item, container }: Candidate): Standing {
  const { crate } = cx;
  const { attributes, visibility } = crate.definition(item);
  if (!isLocal(crate, item))
    return attributes.includes("unstable") ? "unstable" : attributes.includes("doc") ? "internal" : "usable";
  const guard = kind === "inherent" ? visibility : crate.definition(container).visibility;
  return kind === "trait" || isVisibleFrom(crate, guard, cx.owner) ? "usable" : "private";
}
