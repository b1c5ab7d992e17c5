/** A private type may reach other modules through an alias or a public signature, but nothing there may have it. */

import type { Span } from "../../grammar/source.js";
import { isLocal, isVisibleFrom, localDefinitions } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { present, reject } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { printTerm } from "../terms/print.js";
import { type Program, perProgram } from "../terms/program.js";
import type { Term } from "../terms/term.js";
import { signatureOf, typeOf } from "./declared.js";
import { containerOf, traitOfItem } from "./generics.js";
import { boundsOf } from "./predicates.js";

const privateType = errorRule({
  name: "type.private-type",
  says: "The types of an item, expression or pattern may mention only types, traits and functions that are visible there.",
  spec: [],
  code: null,
});

/** The definition whose visibility a term's constructor has. */
function guardOf({ crate }: Program, term: Term): DefId | null {
  if (term.kind === "implements") return term.trait;
  if (term.kind === "adt") return term.def;
  if (term.kind === "projection") return traitOfItem(crate, term.def);
  if (term.kind !== "fnItem" || !isLocal(crate, term.def)) return null;
  const parent = crate.definition(present(crate.definition(term.def).parent, "a function's parent"));
  return parent.kind === "trait" || parent.kind === "adt" ? parent.id : term.def;
}

/** What a type shows besides its arguments: a function its signature and its impl's type, an opaque type its bounds. */
function shownBy(program: Program, term: Term): readonly Term[] {
  if ((term.kind !== "fnItem" && term.kind !== "opaque") || !isLocal(program.crate, term.def)) return [];
  if (term.kind === "opaque") return boundsOf(program, term.def);
  const container = containerOf(program.crate, term.def);
  const signature = signatureOf(program, term.def);
  return container?.kind === "impl" ? [signature, typeOf(program, container.id)] : [signature];
}

/** In a crate of one module, everything is visible everywhere. */
export const hasModules: (program: Program) => boolean = perProgram(({ crate }) =>
  localDefinitions(crate).some(({ kind, id }) => kind === "module" && id !== crate.root),
);

export function isHiddenFrom({ crate }: Program, def: DefId, viewer: DefId): boolean {
  return isLocal(crate, def) && !isVisibleFrom(crate, crate.definition(def).visibility, viewer);
}

/** Gives a check for the terms that `viewer` uses, which looks at each part only once. */
export function privacyCheck(program: Program, viewer: DefId): (term: Term, span: Span) => void {
  const seen = new Set<Term>();
  const check = (term: Term, span: Span): void => {
    if (seen.has(term) || term.kind === "closure" || term.kind === "coroutine") return;
    seen.add(term);
    const guard = guardOf(program, term);
    if (guard !== null && isHiddenFrom(program, guard, viewer))
      reject(privateType, span, `\`${printTerm(program, term)}\` is private`);
    for (const part of term.args) check(part, span);
    for (const part of shownBy(program, term)) check(part, span);
  };
  return check;
}
