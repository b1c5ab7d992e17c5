/** What the expected type says about a closure's signature and kind, or about an async block's output. */

import type { Span } from "../../grammar/source.js";
import type { LangItem } from "../library/lang-items.js";
import type { DefId } from "../resolve/tree.js";
import { boundsOfAlias, boundsOfDyn, elaborate } from "../signatures/elaborate.js";
import { binder, fnSignature } from "../terms/build.js";
import { eraseRegions } from "../terms/fold.js";
import { type Binder, type Clause, type ClosureKind, closureKinds, type FnSignature, type Ty } from "../terms/term.js";
import { mentions } from "./demands.js";
import { type Inference, isUnknown, langMember, parentOf } from "./inference.js";

export interface ClosureHint {
  /** For an async closure, the output is what awaiting the call gives. */
  readonly signature: Binder<FnSignature> | null;
  readonly kind: ClosureKind | null;
}

/** The clauses that are known to be asked of the type. */
function clausesOn(cx: Inference, type: Ty): readonly Clause[] {
  if (type.kind === "variable" && isUnknown(type)) return cx.solver.pendingOn(type).toReversed();
  if (type.kind === "dyn") return elaborate(cx.program, boundsOfDyn(type));
  return type.kind === "opaque" ? elaborate(cx.program, boundsOfAlias(cx.program, type)).map(eraseRegions) : [];
}

export function futureOutputHint(cx: Inference, future: Ty): Ty | null {
  const output = langMember(cx, "future", "Output", "type");
  for (const { value } of clausesOn(cx, cx.table.shallow(future)))
    if (value.kind === "projects" && value.alias.def === output && value.type.escaping === 0) return value.type;
  return null;
}

function kindOfTrait(cx: Inference, trait: DefId, async: boolean): ClosureKind | undefined {
  const { lang } = cx.crate.definition(trait);
  return closureKinds.find((kind) => lang === kind || (async && lang === (`async_${kind}` satisfies LangItem)));
}

export function closureHint(cx: Inference, expected: Ty | null, async: boolean, span: Span): ClosureHint {
  if (!expected) return { signature: null, kind: null };
  if (expected.kind === "fnPointer")
    return async ? { signature: null, kind: null } : { signature: expected.signature, kind: "fn" };
  let signature: Binder<FnSignature> | null = null;
  const kinds = new Set<ClosureKind | undefined>();
  for (const clause of clausesOn(cx, expected)) {
    const { value } = clause;
    if (value.kind === "implements") kinds.add(kindOfTrait(cx, value.trait, async));
    if (value.kind !== "projects") continue;
    kinds.add(kindOfTrait(cx, parentOf(cx.crate, value.alias.def), async));
    const found: Binder<FnSignature> | null = signature ? null : signatureIn(cx, clause, async);
    const normal: Binder<FnSignature> | null = found && cx.solver.normalize(found, span);
    // A closure's signature cannot hold its own type, so a bound that names it, if only in an associated type, is no hint.
    if (normal && !(isUnknown(expected) && mentions(cx, normal, expected))) signature = normal;
  }

  return { signature, kind: closureKinds.find((kind) => kinds.has(kind)) ?? null };
}

function signatureIn(cx: Inference, { count, value }: Clause, async: boolean): Binder<FnSignature> | null {
  if (value.kind !== "projects") return null;
  const isCallOutput = value.alias.def === langMember(cx, "fn_once", "Output", "type");
  if (!isCallOutput && !(async && value.alias.def === langMember(cx, "async_fn_once", "Output", "type"))) return null;
  const inputs = cx.table.shallow(value.alias.args[1]);
  if (inputs.kind !== "tuple") return null;
  const output = async && isCallOutput ? (futureOutputHint(cx, value.type) ?? cx.table.freshType()) : value.type;
  return binder(count, fnSignature(inputs.elements, output));
}
