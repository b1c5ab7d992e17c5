import type { Span } from "../../grammar/source.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { exceedLimit, limits } from "../rules/session.js";
import { implementsTrait, projectionType } from "../terms/build.js";
import type { Ty } from "../terms/term.js";
import { assumesOfKind } from "../traits/queries.js";
import { type Inference, langMember, quoted } from "./inference.js";
import { builtInPointee, isPlainlySized } from "./type-classes.js";
import type { Adjustment } from "./typed-body.js";

const endlessDeref = errorRule({
  name: "type.autoderef.limit",
  says: "Automatic dereferencing must come to an end within the recursion limit.",
  spec: ["attributes.limits.recursion_limit.intro"],
  code: "E0055",
});

/** A type reached by dereferencing, and the adjustments that reach it. */
export interface DerefStep {
  readonly type: Ty;
  readonly adjustments: readonly Adjustment[];
}

/** Yields the type itself, then what each dereference gives. Raw pointers and unknown types end the sequence. */
export function* autoderef(cx: Inference, start: Ty, span: Span): Generator<DerefStep> {
  let step: DerefStep = { type: cx.table.shallow(start), adjustments: [] };
  for (;;) {
    yield step;
    if (cx.table.shallow(step.type).kind === "variable") return;
    if (step.adjustments.length > cx.crate.recursionLimit)
      reject(endlessDeref, span, `reached the recursion limit while auto-dereferencing ${quoted(cx, start)}`);
    if (step.adjustments.length > limits().solverDepth) exceedLimit("solverDepth");
    const next = derefOnce(cx, cx.table.shallow(step.type), span);
    if (!next) return;
    step = { type: next.type, adjustments: [...step.adjustments, next] };
  }
}

function derefOnce(cx: Inference, type: Ty, span: Span): Adjustment | null {
  if (type.kind === "pointer") return null;
  const pointee = builtInPointee(cx.crate, type);
  if (pointee) return { kind: "deref", type: cx.table.shallow(pointee) };
  const target = derefTarget(cx, type, span);
  return target && { kind: "overloadedDeref", mutable: false, type: target };
}

/** `<type as Deref>::Target`, unless the type certainly has none. */
export function derefTarget(cx: Inference, type: Ty, span: Span): Ty | null {
  const isBuiltIn = isPlainlySized(type) || type.kind === "str" || type.kind === "slice" || type.kind === "tuple";
  if (isBuiltIn && !assumesOfKind(cx.environment, type)) return null;
  const predicate = implementsTrait(cx.crate.langItem("deref"), [type]);
  if (!cx.solver.mayHold(predicate)) {
    cx.solver.abstainIfImplMissing(predicate);
    return null;
  }
  cx.solver.require(predicate, span);
  return cx.table.shallow(cx.solver.normalize(projectionType(langMember(cx, "deref", "Target", "type"), [type]), span));
}
