/** A method call, once the search has found its method. */
import type { Span } from "../../grammar/source.js";
import type { DefId, ExpressionOf } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { elaborate } from "../signatures/elaborate.js";
import { genericsOf } from "../signatures/generics.js";
import { lowerArguments } from "../signatures/lower-type.js";
import { predicatesOf } from "../signatures/predicates.js";
import { Has, type Term, type Ty } from "../terms/term.js";
import { adjust } from "./adjustments.js";
import { checkArguments } from "./arguments.js";
import { instantiatedSignature } from "./call.js";
import { demandEqual, demandKnown } from "./demands.js";
import type { Expectation } from "./expectation.js";
import { checkExpression } from "./expression.js";
import type { Inference } from "./inference.js";
import { requireBounds } from "./item-bounds.js";
import { containerArguments, lookUpMember } from "./method-probe.js";
import { admit } from "./written-types.js";

const explicitDestructor = errorRule({
  name: "type.method.explicit-drop",
  says: "`Drop::drop` may not be named or called; only the language runs a destructor.",
  spec: [],
  code: "E0040",
});
const sizedMethodOnObject = errorRule({
  name: "type.method.sized-on-object",
  says: "A method that requires `Self: Sized` cannot be called on a trait object.",
  spec: ["items.traits.dyn-compatible.associated-functions"],
  code: null,
});

export function forbidDestructor(cx: Inference, item: DefId, span: Span): void {
  if (item === cx.crate.langItem("drop_fn")) reject(explicitDestructor, span, "explicit use of destructor method");
}

export function checkMethodCall(cx: Inference, call: ExpressionOf<"methodCall">, expectation: Expectation): Ty {
  const { id, receiver, name, nameSpan: span, genericArgs, traits, edition } = call;
  const receiverType = demandKnown(cx, checkExpression(cx, receiver), receiver.span);
  const pick = lookUpMember(cx, receiverType, { mode: "method", name, span, traits, edition }, receiver.span);
  const def = pick.candidate.item;
  forbidDestructor(cx, def, span);
  adjust(cx, receiver, pick.adjustments);

  const parent = containerArguments(cx, pick.candidate);
  const written = lowerArguments(cx.lowering, def, genericArgs, {
    parent,
    span,
    inferOmitted: true,
    position: "method",
  });
  if (genericArgs) cx.annotations.set(id, { kind: "arguments", def, args: written, selfType: null, span });
  const target = {
    def,
    args: genericArgs
      ? written.map((argument, index) => (index < parent.length ? argument : admit(cx, argument, span)))
      : written,
  };
  cx.targets.set(id, target);
  noteOwnArguments(cx, def, target.args, span);

  const signature = instantiatedSignature(cx, target, span);
  demandEqual(cx, receiver.span, signature.inputs[0], pick.receiver);
  // An associated type under a binder cannot wait as a variable, so it is tried again now that the receiver is known.
  const { inputs, output, variadic } = signature.flags & Has.alias ? cx.solver.normalize(signature, span) : signature;
  if (pick.candidate.kind !== "inherent" && cx.table.shallow(parent[0]).kind === "dyn" && requiresSizedSelf(cx, def))
    reject(sizedMethodOnObject, span, `the \`${name}\` method cannot be invoked on a trait object`);
  // The receiver is never blamed: a chain of calls starts far from the one at fault.
  requireBounds(cx, target, { span, operands: [undefined, ...call.args], written: genericArgs });
  const site = { args: call.args, calleeSpan: span, throughFnTrait: false };
  return checkArguments(cx, site, { inputs: inputs.slice(1), output, variadic }, expectation);
}

export function noteOwnArguments(cx: Inference, def: DefId, args: readonly Term[], span: Span): void {
  const { parentCount } = genericsOf(cx.program, def);
  if (args.length > parentCount) cx.annotationSites.push({ kind: "arguments", terms: args.slice(parentCount), span });
}

function requiresSizedSelf(cx: Inference, method: DefId): boolean {
  const clauses = elaborate(
    cx.program,
    predicatesOf(cx.program, method).map(({ clause }) => clause),
  );
  const sized = cx.crate.langItem("sized");
  return clauses.some(
    ({ value }) =>
      value.kind === "implements" && value.trait === sized && value.self.kind === "parameter" && value.self.index === 0,
  );
}
