/** The bodies nested in a body: closures, async blocks and const blocks. */

import type { Expression, ExpressionOf, Pattern, Type } from "../resolve/tree.js";
import { present, reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { identityArguments } from "../signatures/generics.js";
import { type Lowering, lowerType } from "../signatures/lower-type.js";
import { binder, boundRegion, closureKindConst, closureType, coroutineType, fnSignature } from "../terms/build.js";
import { eraseRegions, instantiateErased, mapLeaves, tidyBinder } from "../terms/fold.js";
import { type Binder, type FnSignature, Has, type Term, type Ty } from "../terms/term.js";
import { asyncClosures } from "../traits/reduce.js";
import { closureHint, futureOutputHint } from "./closure-hints.js";
import { checkReturned } from "./control-flow.js";
import { demandEqual, demandSized, demandSizedLater } from "./demands.js";
import { anyHint, type Expectation } from "./expectation.js";
import { checkExpression } from "./expression.js";
import { type CapturingBody, counted, type Inference } from "./inference.js";
import { joinedType, startJoin } from "./join.js";
import { checkPattern } from "./pattern.js";
import type { TypeAnnotation } from "./typed-body.js";
import { admit } from "./written-types.js";

const signatureFromContext = judgement({
  name: "type.closure.expected-signature",
  says: "A closure takes its signature, bound lifetimes included, from an `Fn` bound or pointer type that is expected of it.",
  spec: ["expr.closure.param-type"],
});
const parameterCount = errorRule({
  name: "type.closure.parameter-count",
  says: "A closure has as many parameters as the signature that is expected of it.",
  spec: [],
  code: "E0593",
});
const returnSite = judgement({
  name: "type.return.coercion",
  says: "A body's final value and the operand of each `return` are coerced to the return type.",
  spec: ["coerce.site.return"],
});

type Closure = ExpressionOf<"closure">;

/** Checks the code of a function, closure or async block. */
export function checkCallableBody(
  cx: Inference,
  parameters: readonly Pattern[],
  signature: Pick<FnSignature, "inputs" | "output">,
  value: Expression,
): void {
  const { returns, diverges } = cx;
  for (const [index, parameter] of parameters.entries()) {
    checkPattern(cx, parameter, signature.inputs[index]);
    demandSized(cx, signature.inputs[index], parameter.span);
  }
  fire(returnSite);
  const join = startJoin(signature.output);
  cx.returns = join;
  checkReturned(cx, join, value);
  demandEqual(cx, value.span, signature.output, joinedType(join));
  cx.returns = returns;
  cx.diverges = diverges;
}

function inside(
  cx: Inference,
  facts: Pick<CapturingBody, "expression" | "type" | "annotations">,
  check: () => void,
): void {
  const parent = cx.enclosing;
  const body: CapturingBody = {
    ...facts,
    parent,
    depth: (parent?.depth ?? 0) + 1,
    mentioned: new Map(),
    pendingCalls: [],
  };
  cx.enclosing = body;
  check();
  cx.enclosing = parent;
  cx.capturingBodies.set(facts.expression.def, body);
}

function ownerArguments(cx: Inference): Term[] {
  return identityArguments(cx.program, cx.owner).map(eraseRegions);
}

function annotationIn(lowering: Lowering, type: Type): TypeAnnotation {
  return { kind: "type", type: lowerType(lowering, type), span: type.span };
}

/** Each elided lifetime is a hole, for the closure to bind. An object's lifetime that nothing decides is not one. */
function parameterAnnotation({ lowering }: Inference, type: Type): TypeAnnotation {
  const infer = present(lowering.infer, "a body's inference");
  return annotationIn({ ...lowering, infer: { ...infer, region: infer.distinctRegion } }, type);
}

export function checkClosure(cx: Inference, closure: Closure, expectation: Expectation): Ty {
  const { def, parameters, span, async } = closure;
  const hint = closureHint(cx, anyHint(cx, expectation), async, span);
  const annotations = [
    ...parameters.map(({ type }) => type && parameterAnnotation(cx, type)),
    closure.output && annotationIn(cx.lowering, closure.output),
  ];

  const declared = chooseSignature(cx, closure, annotations, hint.signature);

  const { inputs, output } = cx.solver.normalize(instantiateErased(declared), span);
  for (const [index, { pattern, type }] of parameters.entries())
    if (!type) cx.annotationSites.push({ kind: "closureParameter", terms: [inputs[index]], span: pattern.span });

  if (async) asyncClosures(cx.program).add(def);
  // An async closure is a closure that returns its body, an async block.
  const future =
    async && closure.body.kind === "async"
      ? coroutineType(closure.body.def, ownerArguments(cx), output, cx.table.freshType())
      : null;
  // In the signature, the future's output may borrow from the arguments.
  const lent = future && coroutineType(future.def, future.ownerArgs, declared.value.output, future.captures);
  const signature = lent ? binder(declared.count, fnSignature(declared.value.inputs, lent)) : declared;
  const kind = hint.kind ? closureKindConst(hint.kind) : cx.table.freshConst();
  const type = closureType(def, ownerArguments(cx), kind, signature, cx.table.freshType());
  const patterns = parameters.map(({ pattern }) => pattern);
  inside(cx, { expression: closure, type, annotations }, () =>
    checkCallableBody(cx, patterns, { inputs, output: future ?? output }, closure.body),
  );
  demandSizedLater(cx, output, closure.output?.span ?? closure.body.span);
  return type;
}

function chooseSignature(
  cx: Inference,
  closure: Closure,
  annotations: readonly (TypeAnnotation | null)[],
  expected: Binder<FnSignature> | null,
): Binder<FnSignature> {
  const { parameters, span } = closure;
  const supplied = annotations.map((written) => written && admit(cx, written.type, written.span));

  if (expected) {
    const { inputs, output } = expected.value;
    if (inputs.length !== parameters.length)
      reject(
        parameterCount,
        span,
        `closure is expected to take ${counted(inputs.length, "argument")}, but it takes ${parameters.length}`,
      );
    const wanted = cx.solver.normalize(instantiateErased(expected), span).args;
    if (cx.solver.attempt(() => supplied.every((type, index) => !type || cx.table.unify(type, wanted[index])))) {
      fire(signatureFromContext);
      return tidyBinder(binder(expected.count, fnSignature(inputs, output)));
    }
  }
  const output = supplied[parameters.length] ?? cx.table.freshType();
  const inputs = parameters.map((_, index) => annotations[index]?.type ?? cx.table.freshType());
  return cx.solver.normalize(bindElidedLifetimes(inputs, output), span);
}

/** A lifetime that is elided in a parameter's type is bound by the closure, as it is by a function. */
function bindElidedLifetimes(inputs: readonly Ty[], output: Ty): Binder<FnSignature> {
  const holes: Term[] = [];
  const bind = (hole: Term, depth: number): Term =>
    boundRegion(depth, holes.includes(hole) ? holes.indexOf(hole) : holes.push(hole) - 1);
  const boundInputs = inputs.map((input) => mapLeaves(input, Has.regionVariable, bind));
  return binder(holes.length, fnSignature(boundInputs, output));
}

export function checkAsyncBlock(cx: Inference, block: ExpressionOf<"async">, expectation: Expectation): Ty {
  // An async closure's return type does not guide its body, which meets it only afterwards and is not coerced to it.
  const expected = block.origin === "function" ? anyHint(cx, expectation) : null;
  const output = (expected && futureOutputHint(cx, expected)) ?? cx.table.freshType();
  const type = coroutineType(block.def, ownerArguments(cx), output, cx.table.freshType());
  inside(cx, { expression: block, type, annotations: [null] }, () =>
    checkCallableBody(cx, [], { inputs: [], output: type.output }, block.body),
  );
  demandSizedLater(cx, type.output, block.span);
  return type;
}

export function checkConstBlock(cx: Inference, { body }: ExpressionOf<"constBlock">, expectation: Expectation): Ty {
  const type = checkExpression(cx, body, expectation);
  demandSized(cx, type, body.span);
  cx.diverges = false;
  return type;
}
