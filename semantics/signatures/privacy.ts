/** A private type may reach other modules through an alias or a public signature, but nothing there may have it. */
import type { Span } from "../../grammar/source.js";
import { isLocal, isVisibleFrom } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { present, reject } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { printTerm } from "../terms/print.js";
import type { Program } from "../terms/program.js";
import type { Term } from "../terms/term.js";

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
  if (term.kind !== "fnItem" || !isLocal(crate, term.def)) return null;
  const parent = crate.definition(present(crate.definition(term.def).parent, "a function's parent"));
  return parent.kind === "trait" || parent.kind === "adt" ? parent.id : term.def;
}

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
  };
  return check;
}
