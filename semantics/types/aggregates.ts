/** Tuple and array expressions. */
import type { Expression, ExpressionOf } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { lowerConst } from "../signatures/lower-type.js";
import { arrayType, constValue, implementsTrait, tupleType, usizeType } from "../terms/build.js";
import type { Const, Ty } from "../terms/term.js";
import { rejectUnknown, unknownType } from "./ambiguity.js";
import { demandSized } from "./demands.js";
import { anyHint, type Expectation, exactHint, expecting } from "./expectation.js";
import { checkCoerced, checkExactly, checkExpression } from "./expression.js";
import type { Inference } from "./inference.js";
import { joinExpression, joinedType, startJoin } from "./join.js";

const repeatCopies = judgement({
  name: "type.array.repeat-copy",
  says: "An operand that may be repeated more than once must be `Copy`, unless it is a const block or a path to a constant.",
  spec: ["expr.array.repeat-copy"],
});

export function checkTuple(cx: Inference, { elements, span }: ExpressionOf<"tuple">, expectation: Expectation): Ty {
  const hint = exactHint(cx, expectation);
  const hints = hint?.kind === "tuple" ? hint.elements : [];
  const types = elements.map((element, index) => {
    if (index >= hints.length) return checkExpression(cx, element);
    checkCoerced(cx, element, hints[index]);
    return hints[index];
  });
  if (types.length > 0) demandSized(cx, types[types.length - 1], span);
  return tupleType(types);
}

function elementHint(hint: Ty | null): Ty | null {
  return hint?.kind === "array" || hint?.kind === "slice" ? hint.element : null;
}

export function checkArray(cx: Inference, { elements }: ExpressionOf<"array">, expectation: Expectation): Ty {
  const length = constValue("usize", BigInt(elements.length));
  if (elements.length === 0) return arrayType(cx.table.freshType(), length);
  const join = startJoin(elementHint(anyHint(cx, expectation)) ?? cx.table.freshType());
  for (const element of elements)
    joinExpression(cx, join, element, checkExpression(cx, element, expecting(join.expected)));
  return arrayType(joinedType(join), length);
}

export function checkRepeat(cx: Inference, repeat: ExpressionOf<"repeat">, expectation: Expectation): Ty {
  const { element, count } = repeat;
  const length = cx.solver.normalize(lowerConst(cx.lowering, count, usizeType), count.span);
  const hint = elementHint(exactHint(cx, expectation));
  const type = hint ?? cx.table.freshType();
  if (hint) checkCoerced(cx, element, type);
  else checkExactly(cx, element, type);
  demandSized(cx, type, repeat.span);
  if (!isConstantOperand(cx, element))
    cx.deferred.beforeFallback.push(() => demandRepeatable(cx, repeat, type, length));
  return arrayType(type, length);
}

function isConstantOperand(cx: Inference, element: Expression): boolean {
  const target = element.kind === "path" && cx.targets.get(element.id);
  return element.kind === "constBlock" || (!!target && cx.crate.definition(target.def).kind === "const");
}

function demandRepeatable(cx: Inference, repeat: ExpressionOf<"repeat">, type: Ty, length: Const): void {
  cx.solver.settle();
  const count = cx.table.resolve(length);
  if (count.kind === "constVariable") rejectUnknown(cx, count, repeat.element.span, unknownType);
  if (count.kind === "value" && count.value <= 1n) return;
  fire(repeatCopies);
  cx.solver.require(implementsTrait(cx.crate.langItem("copy"), [type]), repeat.element.span);
}
