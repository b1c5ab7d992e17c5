import { definitionOf } from "../resolve/definitions.js";
import { fieldTypes } from "../signatures/declared.js";
import { substitute } from "../terms/fold.js";
import type { Ty } from "../terms/term.js";
import { type Inference, isUnknown, settled } from "./inference.js";

/**
 * What the context hopes for. It is a hint, and the context itself checks the result. `cast` and `unsized` name a type
 * that the expression need not have: it will be cast to it, or unsized to it behind a pointer.
 */
export type Expectation = { readonly kind: "type" | "cast" | "unsized"; readonly type: Ty } | null;

export function expecting(type: Ty): Expectation {
  return { kind: "type", type };
}

export function exactHint(cx: Inference, expectation: Expectation): Ty | null {
  return expectation?.kind === "type" ? settled(cx, expectation.type) : null;
}

export function anyHint(cx: Inference, expectation: Expectation): Ty | null {
  return expectation && settled(cx, expectation.type);
}

/** A value is never unsized, so `[T]` expected of one only says what it will be coerced to. */
export function expectingValue(cx: Inference, type: Ty): Expectation {
  const { kind } = writtenTail(cx, type);
  return { kind: kind === "str" || kind === "slice" || kind === "dyn" ? "unsized" : "type", type };
}

/** Lets no branch fix a variable that the branches should decide together. */
export function forBranches(cx: Inference, expectation: Expectation): Expectation {
  if (!expectation || expectation.kind === "cast") return null;
  return expectation.kind === "type" && isUnknown(settled(cx, expectation.type)) ? null : expectation;
}

/** The type of the last field, all the way down, without normalising. A struct that holds itself ends the search. */
function writtenTail(cx: Inference, type: Ty): Ty {
  let tail = cx.table.shallow(type);
  for (let depth = 0; depth < 32; depth++) {
    const last = lastField(cx, tail);
    if (!last) break;
    tail = cx.table.shallow(last);
  }
  return tail;
}

export function lastField(cx: Inference, type: Ty): Ty | null {
  if (type.kind === "tuple") return type.elements.at(-1) ?? null;
  if (type.kind !== "adt") return null;
  const adt = definitionOf(cx.crate, type.def, "adt");
  const last = adt.form === "struct" && fieldTypes(cx.program, adt.variants[0]).at(-1);
  return last ? substitute(last, type.args) : null;
}
