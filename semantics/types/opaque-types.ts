/** The body's side of `impl Trait` in return position: a variable stands for each opaque type that it defines. */

import type { Span } from "../../grammar/source.js";
import type { DefId } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { boundsOfAlias } from "../signatures/elaborate.js";
import { identityArguments } from "../signatures/generics.js";
import { eraseRegions, mapArguments, type Rewriter } from "../terms/fold.js";
import { sameArguments } from "../terms/intern.js";
import { Has, type Term, type Ty, type TyOf } from "../terms/term.js";
import { impliedAt } from "./ambiguity.js";
import { type Inference, parentOf } from "./inference.js";

const definingUse = judgement({
  name: "type.opaque.define",
  says: "A function's body decides the one type behind each `impl Trait` in its return type, and that type must meet the bounds.",
  spec: ["type.impl-trait.return.intro", "type.impl-trait.return.constraint-body"],
});

export function definerOf(crate: Inference["crate"], opaque: DefId): DefId {
  return crate.definition(opaque).kind === "opaque" ? definerOf(crate, parentOf(crate, opaque)) : opaque;
}

function isOwnOpaque(cx: Inference, term: Term): term is TyOf<"opaque"> {
  if (term.kind !== "opaque" || definerOf(cx.crate, term.def) !== cx.owner) return false;
  const own = identityArguments(cx.program, term.def).map(eraseRegions);
  const given = term.args.map((argument, index) => (argument.sort === "region" ? own[index] : argument));
  return sameArguments(given, own);
}

function replaceOwnOpaques<T extends Term>(cx: Inference, term: T, hidden: (opaque: TyOf<"opaque">) => Ty): T {
  const visit: Rewriter = (part, depth) => {
    if ((part.flags & Has.alias) === 0) return part;
    return isOwnOpaque(cx, part) ? hidden(part) : mapArguments(part, depth, visit);
  };
  return visit(term, 0) as T;
}

/** Puts a variable for each opaque type in a normalised return type, and requires the bounds of that variable. */
export function defineOpaques<T extends Term>(cx: Inference, term: T): T {
  return replaceOwnOpaques(cx, term, (opaque) => {
    const known = cx.hiddenTypes.get(opaque.def);
    if (known) return known;
    fire(definingUse);
    const hidden = cx.table.freshType();
    cx.hiddenTypes.set(opaque.def, hidden);
    const span: Span = cx.crate.definition(opaque.def).span;
    for (const bound of boundsOfAlias(cx.program, opaque)) cx.solver.require(defineOpaques(cx, bound), impliedAt(span));
    return hidden;
  });
}

/** A recursive call yields the opaque type itself, which this body alone may see through. */
export function revealOwnOpaques<T extends Term>(cx: Inference, term: T): T {
  return replaceOwnOpaques(cx, cx.table.resolve(term) as T, (opaque) => {
    const hidden = cx.hiddenTypes.get(opaque.def);
    // A function that only ever returns its own result never returns.
    if (hidden) cx.divergingVariables.push(hidden);
    return hidden ?? opaque;
  });
}
