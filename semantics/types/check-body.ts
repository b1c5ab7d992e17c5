/** Infers the types of a body: one walk in source order, then fallback, casts, captures and what is still pending. */

import type { DefId } from "../resolve/tree.js";
import { present, reject, unsupported } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { liberatedSignature, typeOf } from "../signatures/declared.js";
import { floatType, integerType, neverType, unitType } from "../terms/build.js";
import { eraseRegions } from "../terms/fold.js";
import { type Program, query } from "../terms/program.js";
import type { Ty } from "../terms/term.js";
import { demandAllDecided } from "./ambiguity.js";
import { analyseCaptures } from "./captures.js";
import { checkCallableBody } from "./closure.js";
import { futureOutputHint } from "./closure-hints.js";
import { demandSized } from "./demands.js";
import { checkCoerced } from "./expression.js";
import { type Inference, isUnknown, startInference } from "./inference.js";
import { defineOpaques, definerOf } from "./opaque-types.js";
import { checkTypePrivacy } from "./type-privacy.js";
import type { TypedBody } from "./typed-body.js";
import { writeBack } from "./write-back.js";

const constantSite = judgement({
  name: "type.constant.coercion",
  says: "The initialiser of a constant or static is coerced to its declared type.",
  spec: ["coerce.site.value"],
});
const returnedObject = errorRule({
  name: "type.return.object",
  says: "A function with a body cannot return a trait object by value.",
  spec: ["dynamic-sized.restriction"],
  code: "E0746",
});
const numericFallback = judgement({
  name: "type.fallback.number",
  says: "An integer whose type nothing decides is an `i32`, and such a float is an `f64`.",
  spec: ["expr.literal.int.inference-default", "expr.literal.float.inference-default"],
});
const divergingFallback = judgement({
  name: "type.fallback.diverging",
  says: "A type that only diverging expressions have is `!` from edition 2024, and `()` before.",
  spec: ["divergence.fallback"],
});

export const typedBody: (program: Program, owner: DefId) => TypedBody = query("type-checking", (program, owner) => {
  const cx = startInference(program, owner, present(program.crate.body(owner), "a body"));
  const returnType = program.crate.definition(owner).kind === "function" ? checkFunction(cx) : checkConstant(cx);
  runStage(cx, cx.deferred.beforeFallback);
  fallBack(cx);
  runStage(cx, cx.deferred.afterFallback);
  for (const body of cx.capturingBodies.values()) analyseCaptures(cx, body);
  runStage(cx, cx.deferred.afterCaptures);
  demandAllDecided(cx);
  runStage(cx, cx.deferred.whenSolved);
  const typed = writeBack(cx, returnType);
  if (program.library) checkTypePrivacy(cx, typed);
  return typed;
});

export function hiddenType(program: Program, opaque: DefId): Ty {
  const { hiddenTypes } = typedBody(program, definerOf(program.crate, opaque));
  return hiddenTypes.get(opaque) ?? unsupported("an `impl Trait` that the normal form of its return type leaves out");
}

function runStage(cx: Inference, checks: readonly (() => void)[]): void {
  cx.solver.settle();
  for (const check of checks) check();
  cx.solver.settle();
}

function checkFunction(cx: Inference): Ty {
  const definition = cx.crate.definition(cx.owner);
  const span = definition.kind === "function" ? definition.signature.output.span : definition.span;
  const signature = cx.solver.normalize(eraseRegions(liberatedSignature(cx.program, cx.owner)), span);
  const output = defineOpaques(cx, signature.output);
  const isAsync = definition.kind === "function" && definition.async;
  if (output.kind === "dyn" || (isAsync && futureOutputHint(cx, output)?.kind === "dyn"))
    reject(returnedObject, span, "return type cannot be a trait object without pointer indirection");
  demandSized(cx, signature.output, span);
  checkCallableBody(cx, cx.body.parameters, { inputs: signature.inputs, output }, cx.body.value);
  return output;
}

function checkConstant(cx: Inference): Ty {
  const { value } = cx.body;
  const type = cx.solver.normalize(eraseRegions(typeOf(cx.program, cx.owner)), value.span);
  fire(constantSite);
  checkCoerced(cx, value, type);
  return type;
}

function fallBack(cx: Inference): void {
  for (const variable of cx.table.unboundVariables()) {
    if (variable.range === "any") continue;
    fire(numericFallback);
    cx.table.unify(variable, variable.range === "integer" ? integerType("i32") : floatType("f64"));
  }
  for (const variable of cx.divergingVariables) {
    if (!isUnknown(cx.table.shallow(variable))) continue;
    fire(divergingFallback);
    cx.table.unify(variable, cx.crate.edition >= 2024 ? neverType : unitType);
  }
}
