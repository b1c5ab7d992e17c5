/** https://doc.rust-lang.org/reference/expressions/call-expr.html */

import type { Span } from "../../grammar/source.js";
import type { LangItem } from "../library/lang-items.js";
import type { ExpressionOf } from "../resolve/tree.js";
import { present, reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { signatureOf } from "../signatures/declared.js";
import { implementsTrait, tupleType } from "../terms/build.js";
import { eraseRegions, instantiateErased, substitute } from "../terms/fold.js";
import { closureKinds, type FnSignature, type Term, type Ty, type TyOf } from "../terms/term.js";
import { adjust, borrowOf } from "./adjustments.js";
import { causeOfUse } from "./ambiguity.js";
import { checkArguments } from "./arguments.js";
import { autoderef, type DerefStep } from "./autoderef.js";
import { demandKnown, demandSized, demandSizedLater } from "./demands.js";
import type { Expectation } from "./expectation.js";
import { checkExpression } from "./expression.js";
import { type Inference, langMember, quoted, recordType } from "./inference.js";
import type { Target } from "./typed-body.js";
import { checkPathExpression } from "./value-path.js";

const callThroughTrait = judgement({
  name: "type.call.overloaded",
  says: "A callee that is no function is dereferenced until it implements a call trait; the least demanding trait is used, and the callee is borrowed as that needs.",
  spec: ["expr.call.trait", "expr.call.autoref-deref"],
});
const notCallable = errorRule({
  name: "type.call.not-callable",
  says: "A callee must be a function, a function pointer, or dereference to something that implements a call trait.",
  spec: ["expr.call.trait"],
  code: "E0618",
});

interface CallTrait {
  readonly trait: LangItem;
  readonly method: string;
  readonly receiver: "shared" | "mutable" | "value";
}

/** The plain traits, then the async ones, each in the order of `closureKinds`. */
const callTraits: readonly CallTrait[] = [
  { trait: "fn", method: "call", receiver: "shared" },
  { trait: "fn_mut", method: "call_mut", receiver: "mutable" },
  { trait: "fn_once", method: "call_once", receiver: "value" },
  { trait: "async_fn", method: "async_call", receiver: "shared" },
  { trait: "async_fn_mut", method: "async_call_mut", receiver: "mutable" },
  { trait: "async_fn_once", method: "async_call_once", receiver: "value" },
];

type Call = ExpressionOf<"call">;
type Callee = Pick<FnSignature, "inputs" | "output" | "variadic">;

export function instantiatedSignature(cx: Inference, { def, args }: Target, at: Span): FnSignature {
  return cx.solver.normalize(
    substitute(eraseRegions(instantiateErased(signatureOf(cx.program, def))), args),
    causeOfUse(cx, def, at),
  );
}

/** A function that is only named must be callable all the same, so its parameters and result have sizes. */
export function checkUncalledPath(cx: Inference, path: ExpressionOf<"path">): Ty {
  const type = checkPathExpression(cx, path);
  if (type.kind === "fnItem")
    cx.deferred.afterCaptures.push(() => {
      const { inputs, output } = instantiatedSignature(cx, type, path.span);
      for (const part of [...inputs, output]) demandSized(cx, part, path.span);
    });
  return type;
}

export function checkCall(cx: Inference, call: Call, expectation: Expectation): Ty {
  const { callee, args } = call;
  const calleeType = callee.kind === "path" ? checkPathExpression(cx, callee, args) : checkExpression(cx, callee);
  recordType(cx, callee, calleeType);
  for (const step of autoderef(cx, calleeType, callee.span)) {
    const type = demandKnown(cx, step.type, callee.span);
    const direct = type.kind === "fnItem" || type.kind === "fnPointer";
    const signature = direct ? directCallee(cx, call, step, type) : overloadedCallee(cx, call, step, type);
    if (signature)
      return checkArguments(cx, { args, calleeSpan: callee.span, throughFnTrait: !direct }, signature, expectation);
  }
  reject(notCallable, callee.span, `expected function, found ${quoted(cx, calleeType)}`);
}

function directCallee(cx: Inference, call: Call, step: DerefStep, type: TyOf<"fnItem" | "fnPointer">): Callee {
  adjust(cx, call.callee, step.adjustments);
  if (type.kind === "fnPointer") return cx.solver.normalize(instantiateErased(type.signature), call.span);
  const signature = instantiatedSignature(cx, type, call.span);
  for (const [index, input] of signature.inputs.entries()) demandSizedLater(cx, input, (call.args[index] ?? call).span);
  demandSizedLater(cx, signature.output, call.span);
  return signature;
}

function overloadedCallee(cx: Inference, call: Call, step: DerefStep, type: Ty): Callee | null {
  // Looking through a reference first lets `f()` call an `&mut impl FnMut()` that is not itself mutable.
  if (type.kind === "reference" && step.adjustments.length === 0) return null;
  if (type.kind === "closure") return closureCallee(cx, call, step, type);
  const inputs = call.args.map(() => cx.table.freshType());
  // An unknown tuple finds the trait even where the number of arguments is wrong.
  for (const tuple of [tupleType(inputs), cx.table.freshType()]) {
    const found = callTraits.find(({ trait }) =>
      cx.solver.mayHold(implementsTrait(cx.crate.langItem(trait), [type, tuple])),
    );
    if (!found) continue;
    cx.solver.require(implementsTrait(cx.crate.langItem(found.trait), [type, tuple]), call.span);
    const { output } = instantiatedSignature(cx, recordCall(cx, call, step, found, [type, tuple]), call.span);
    const known = demandKnown(cx, tuple, call.span);
    return { inputs: known.kind === "tuple" ? known.elements : [], output, variadic: false };
  }
  return null;
}

/** A closure's signature is known at once, but which trait calls it may have to wait for its captures. */
function closureCallee(cx: Inference, call: Call, step: DerefStep, closure: TyOf<"closure">): Callee {
  const signature = cx.solver.normalize(instantiateErased(closure.signature), call.span);
  const body = present(cx.capturingBodies.get(closure.def), "a closure of this body");
  const async = body.expression.kind === "closure" && body.expression.async;
  const record = (): void => {
    const kind = cx.table.shallow(closure.callKind);
    const index = kind.kind === "value" ? Number(kind.value) : closureKinds.length - 1;
    recordCall(cx, call, step, callTraits[async ? index + closureKinds.length : index], [
      closure,
      tupleType(signature.inputs),
    ]);
  };
  if (cx.table.shallow(closure.callKind).kind === "value") record();
  else body.pendingCalls.push(record);
  return signature;
}

function recordCall(
  cx: Inference,
  call: Call,
  step: DerefStep,
  { trait, method, receiver }: CallTrait,
  args: readonly Term[],
): Target {
  fire(callThroughTrait);
  const borrow = receiver === "value" ? [] : [borrowOf(step.type, receiver === "mutable")];
  adjust(cx, call.callee, [...step.adjustments, ...borrow]);
  const target = { def: langMember(cx, trait, method), args };
  cx.targets.set(call.id, target);
  return target;
}
