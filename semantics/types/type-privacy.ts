/** A private type may reach other modules through a public signature, but no expression or pattern there may have it. */
import { isLocal, isVisibleFrom } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import type { Term } from "../terms/term.js";
import { type Inference, parentOf, quoted } from "./inference.js";
import type { TypedBody } from "./typed-body.js";

const privateType = errorRule({
  name: "type.private-type",
  says: "The type of an expression or pattern may mention only types, traits and functions that are visible there.",
  spec: [],
  code: null,
});

/** The definition whose visibility a term's constructor has. */
function guardOf(cx: Inference, term: Term): DefId | null {
  if (term.kind === "implements") return term.trait;
  if (term.kind === "adt") return term.def;
  if (term.kind !== "fnItem" || !isLocal(cx.crate, term.def)) return null;
  const parent = cx.crate.definition(parentOf(cx.crate, term.def));
  return parent.kind === "trait" || parent.kind === "adt" ? parent.id : term.def;
}

export function checkTypePrivacy(cx: Inference, { types, targets }: TypedBody): void {
  const seen = new Set<Term>();
  const check = (term: Term, id: number): void => {
    if (seen.has(term) || term.kind === "closure" || term.kind === "coroutine") return;
    seen.add(term);
    const guard = guardOf(cx, term);
    if (
      guard !== null &&
      isLocal(cx.crate, guard) &&
      !isVisibleFrom(cx.crate, cx.crate.definition(guard).visibility, cx.owner)
    )
      reject(privateType, cx.spans[id], `${quoted(cx, term)} is private`);
    for (const part of term.args) check(part, id);
  };
  types.forEach(check);
  for (const [id, { args }] of targets) for (const argument of args) check(argument, id);
}
