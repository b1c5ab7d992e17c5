/** Checking the arguments of a call against a signature. */
import type { Span } from "../../grammar/source.js";
import type { Expression } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { mapLeaves } from "../terms/fold.js";
import { type FnSignature, Has, type Term, type Ty } from "../terms/term.js";
import { demandCoercion } from "./coercion.js";
import { demandKnown, demandSizedLater, equate, rejectMismatch } from "./demands.js";
import { type Expectation, exactHint, expectingValue } from "./expectation.js";
import { checkExpression } from "./expression.js";
import { counted, type Inference, isUnknown, quoted, settled } from "./inference.js";

const argumentSite = judgement({
  name: "type.call.argument",
  says: "Each argument is coerced to its parameter's type. Closures are checked last, so that the other arguments can inform them.",
  spec: ["coerce.site.argument"],
});
const argumentCount = errorRule({
  name: "type.call.argument-count",
  says: "A call passes exactly as many arguments as the function has parameters.",
  spec: [],
  code: "E0061",
});
const closureArgumentCount = errorRule({
  name: "type.call.closure-argument-count",
  says: "A call through one of the `Fn` traits passes exactly as many arguments as the trait's tuple has.",
  spec: ["expr.call.trait"],
  code: "E0057",
});
const variadicArgumentCount = errorRule({
  name: "type.call.variadic-argument-count",
  says: "A call of a variadic function passes at least its fixed arguments.",
  spec: ["items.extern.variadic"],
  code: "E0060",
});
const unpromotedArgument = errorRule({
  name: "type.call.variadic-argument",
  says: "A variadic argument may not be of a type that C would promote, nor a function item.",
  spec: [],
  code: "E0617",
});

const unsizedResult = errorRule({
  name: "type.call.unsized-result",
  says: "A method or function pointer may declare an unsized result, but then it cannot be called.",
  spec: ["dynamic-sized.restriction"],
  code: "E0161",
});

export interface CallSite {
  readonly args: readonly Expression[];
  /** Where a wrong number of arguments is reported. */
  readonly calleeSpan: Span;
  readonly throughFnTrait: boolean;
}

/**
 * What the inputs would be if the output were the expected type, such as `&[u8]` for the argument of `Some` where an
 * `Option<&[u8]>` is wanted. Nothing is inferred, since the output may yet be coerced.
 */
export function inputHints(cx: Inference, inputs: readonly Ty[], output: Ty, expectation: Expectation): readonly Ty[] {
  if (expectation?.kind !== "type" || (output.flags & Has.variable) === 0) return inputs;
  const expected = exactHint(cx, expectation);
  if (!expected || isUnknown(expected) || !inputs.some((input) => input.flags & Has.variable)) return inputs;
  const hints = cx.solver.probe(
    () => cx.table.unify(output, expected) && inputs.map((input) => cx.table.resolve(input)),
  );
  if (!hints) return inputs;
  return hints.map((hint, index) =>
    isUnknown(hint) ? inputs[index] : detach(cx, hint, cx.table.resolve(inputs[index])),
  );
}

/** Renames the variables that a hint took from the expected type, so that the argument cannot decide them. */
function detach(cx: Inference, hint: Ty, input: Ty): Ty {
  if (hint === input || (hint.flags & Has.variable) === 0) return hint;
  const renamed = new Map<Term, Term>();
  mapLeaves(input, Has.variable, (variable) => {
    renamed.set(variable, variable);
    return variable;
  });
  return mapLeaves(hint, Has.variable, (variable) => {
    if (variable.kind !== "variable" || variable.range !== "any") return variable;
    const fresh = renamed.get(variable) ?? cx.table.freshType();
    renamed.set(variable, fresh);
    return fresh;
  });
}

export function checkArguments(
  cx: Inference,
  site: CallSite,
  signature: Pick<FnSignature, "inputs" | "output" | "variadic">,
  expectation: Expectation,
): Ty {
  const { args } = site;
  const { inputs, output, variadic } = signature;
  if (variadic ? args.length < inputs.length : args.length !== inputs.length) {
    const rule = variadic ? variadicArgumentCount : site.throughFnTrait ? closureArgumentCount : argumentCount;
    reject(rule, site.calleeSpan, `this function takes ${counted(inputs.length, "argument")} but got ${args.length}`);
  }
  const hints = inputHints(cx, inputs, output, expectation);
  for (const closures of [false, true]) {
    for (let index = 0; index < inputs.length; index++)
      if ((args[index].kind === "closure") === closures) checkArgument(cx, args[index], inputs[index], hints[index]);
    cx.solver.settle();
  }
  for (const argument of args.slice(inputs.length)) checkVariadicArgument(cx, argument);
  demandSizedLater(cx, output, { span: site.calleeSpan, rule: unsizedResult });
  return output;
}

function checkArgument(cx: Inference, argument: Expression, input: Ty, hint: Ty): void {
  fire(argumentSite);
  const expectation = expectingValue(cx, hint);
  const type = checkExpression(cx, argument, expectation);
  const target = settled(cx, expectation?.kind === "type" ? hint : input);
  demandCoercion(cx, argument, type, target, true);
  if (!equate(cx, input, target)) rejectMismatch(cx, argument.span, input, type);
}

function checkVariadicArgument(cx: Inference, argument: Expression): void {
  const type = demandKnown(cx, checkExpression(cx, argument), argument.span);
  const narrow = (type.kind === "integer" && type.bits < 32) || (type.kind === "float" && type.name === "f32");
  if (narrow || type.kind === "bool" || type.kind === "fnItem")
    reject(unpromotedArgument, argument.span, `can't pass ${quoted(cx, type)} to a variadic function`);
}
