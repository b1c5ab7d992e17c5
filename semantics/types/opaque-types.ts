/** The body's side of `impl Trait` in return position: a variable stands for each opaque type that it defines. */

import type { Span } from "../../grammar/source.js";
import type { DefId, Expression } from "../resolve/tree.js";
import { present, reject, unsupported } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { boundsOfAlias } from "../signatures/elaborate.js";
import { identityArguments } from "../signatures/generics.js";
import { mapArguments, type Rewriter, someTerm, substitute } from "../terms/fold.js";
import { Has, type Term, type Ty, type TyOf } from "../terms/term.js";
import { impliedAt } from "./ambiguity.js";
import { type Inference, parentOf, quoted } from "./inference.js";

const definingUse = judgement({
  name: "type.opaque.define",
  says: "A function's body decides the one type behind each `impl Trait` in its return type, and that type must meet the bounds.",
  spec: ["type.impl-trait.return.intro", "type.impl-trait.return.constraint-body"],
});

export function definerOf(crate: Inference["crate"], opaque: DefId): DefId {
  return crate.definition(opaque).kind === "opaque" ? definerOf(crate, parentOf(crate, opaque)) : opaque;
}

const notGeneric = errorRule({
  name: "type.opaque.use-not-generic",
  says: "A body may see through the result of a recursive call only if the call's type and const arguments are parameters.",
  spec: [],
  code: "E0792",
});
const repeatedParameter = errorRule({
  name: "type.opaque.use-repeats-parameter",
  says: "A body may see through the result of a recursive call only if the call passes no parameter twice.",
  spec: [],
  code: null,
});
const usesDiffer = errorRule({
  name: "type.opaque.uses-differ",
  says: "A recursive call that permutes the type parameters returns the hidden type with them permuted likewise.",
  spec: ["type.impl-trait.return.constraint-body"],
  code: null,
});

function isOwnOpaque(cx: Inference, term: Term): term is TyOf<"opaque"> {
  return term.kind === "opaque" && definerOf(cx.crate, term.def) === cx.owner;
}

function hasOwnArguments(cx: Inference, { def, args }: TyOf<"opaque">): boolean {
  const own = identityArguments(cx.program, def);
  return args.every((argument, index) => argument.sort === "region" || argument === own[index]);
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
    if (!hasOwnArguments(cx, opaque)) return opaque;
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
export function revealOwnOpaques<T extends Term>(cx: Inference, term: T, atOtherArguments = true): T {
  return replaceOwnOpaques(cx, cx.table.resolve(term) as T, (opaque) => {
    const hidden = cx.hiddenTypes.get(opaque.def);
    if (!hidden || opaque.escaping > 0) return opaque;
    if (!hasOwnArguments(cx, opaque)) return atOtherArguments ? otherUse(cx, opaque) : opaque;
    // A function that only ever returns its own result never returns.
    cx.divergingVariables.push(hidden);
    return hidden;
  });
}

/** `let PATTERN: Hidden = recursive_call()` matches the result where it lies, so that must have the hidden type. */
export function noteUnboundUse(cx: Inference, found: Ty, written: Ty): void {
  const isOpaque = (type: Ty): boolean => someTerm(cx.table.resolve(type), (part) => isOwnOpaque(cx, part));
  cx.opensOwnOpaque ||= cx.hiddenTypes.size > 0 && isOpaque(found) && !isOpaque(written);
}

/** Whether rustc reborrows such a result, and so sees through it, hangs on the region variables of the earlier values. */
export function abstainIfJoinedLate(cx: Inference, value: Expression): void {
  if (value.kind === "block" && value.tail) abstainIfJoinedLate(cx, value.tail);
  else if (cx.hiddenTypes.size > 0 && isOwnOpaque(cx, cx.table.shallow(cx.types[value.id])))
    unsupported("a recursive call's `impl Trait` that is joined with two earlier references");
}

function otherUse({ table, otherOpaqueUses }: Inference, opaque: TyOf<"opaque">): Ty {
  const known = otherOpaqueUses.get(opaque);
  if (known) return known;
  const hidden = table.freshType();
  otherOpaqueUses.set(opaque, hidden);
  table.onUndo(() => otherOpaqueUses.delete(opaque));
  return hidden;
}

/** Each use with other arguments defines the opaque type again, and all must say the same. */
export function checkOtherOpaqueUses(cx: Inference): void {
  for (const [use, found] of cx.otherOpaqueUses) {
    const { def, args } = cx.table.resolve(use);
    const { span } = cx.crate.definition(def);
    const values = args.filter(({ sort }) => sort !== "region");
    const concrete = values.find(({ kind }) => kind !== "parameter" && kind !== "constParameter");
    if (concrete) reject(notGeneric, span, `expected generic parameter, found ${quoted(cx, concrete)}`);
    if (new Set(values).size < values.length)
      reject(repeatedParameter, span, "non-defining opaque type use in defining scope");
    const hidden = cx.table.resolve(present(cx.hiddenTypes.get(def), "a hidden type"));
    if (!cx.table.unify(substitute(hidden, args), found))
      reject(usesDiffer, span, "concrete type differs from previous defining opaque type use");
  }
}
