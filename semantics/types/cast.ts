/** https://doc.rust-lang.org/reference/expressions/operator-expr.html#type-cast-expressions */
import { definitionOf, isLocal } from "../resolve/definitions.js";
import type { ExpressionOf } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { type ErrorRule, errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { fnPointerType, u8Type } from "../terms/build.js";
import type { Ty, TyOf } from "../terms/term.js";
import { dropImplOf } from "../traits/queries.js";
import { adjust } from "./adjustments.js";
import { rawReborrow, signatureOfItem, tryCoercion } from "./coercion.js";
import { demandKnown, demandSized } from "./demands.js";
import { checkExpression } from "./expression.js";
import { type Inference, quoted } from "./inference.js";
import { addressCast, pointerCast } from "./pointer-cast.js";
import { isFloating, isNumeric } from "./type-classes.js";
import type { CastKind } from "./typed-body.js";
import { annotatedType } from "./written-types.js";

const coercionCast = judgement({
  name: "type.cast.coercion",
  says: "A cast that a coercion can perform is that coercion. Casts are checked after fallback, so they do not decide their operand's type.",
  spec: ["coerce.as", "expr.as.coercions"],
});
const toUnsized = errorRule({
  name: "type.cast.to-unsized",
  says: "Nothing can be cast to a slice or a trait object itself.",
  spec: ["expr.as.coercions"],
  code: "E0620",
});
const nonPrimitive = errorRule({
  name: "type.cast.non-primitive",
  says: "A cast that is no coercion is between numbers, `bool`, `char`, pointers and functions, or from an enum without fields.",
  spec: ["expr.as.coercions", "expr.as.enum.discriminant"],
  code: "E0605",
});
const invalidPair = errorRule({
  name: "type.cast.invalid",
  says: "Only the pairs of primitive types that the table of casts lists can be cast.",
  spec: ["expr.as.coercions"],
  code: "E0606",
});
const toBool = errorRule({
  name: "type.cast.to-bool",
  says: "Nothing else can be cast to `bool`.",
  spec: ["expr.as.coercions"],
  code: "E0054",
});
const toChar = errorRule({
  name: "type.cast.to-char",
  says: "Only `u8` can be cast to `char`.",
  spec: ["expr.as.u8-as-char"],
  code: "E0604",
});
const enumWithDestructor = errorRule({
  name: "type.cast.enum-with-drop",
  says: "An enum that implements `Drop` cannot be cast.",
  spec: ["expr.as.enum.no-drop"],
  code: null,
});

export interface Cast {
  readonly expression: ExpressionOf<"cast">;
  readonly from: Ty;
  readonly to: Ty;
}

export function rejectCast(cx: Inference, { expression, from, to }: Cast, rule: ErrorRule = invalidPair): never {
  reject(rule, expression.span, `casting ${quoted(cx, from)} as ${quoted(cx, to)} is invalid`);
}

export function checkCast(cx: Inference, expression: ExpressionOf<"cast">): Ty {
  const { id, operand, type: written } = expression;
  const to = cx.table.shallow(annotatedType(cx, id, written));
  const from = checkExpression(cx, operand, { kind: "cast", type: to });
  if (to.kind === "dyn" || to.kind === "slice" || to.kind === "str")
    rejectCast(cx, { expression, from, to }, toUnsized);
  cx.deferred.afterFallback.push(() => {
    const cast = { expression, from: demandKnown(cx, from, operand.span), to: demandKnown(cx, to, written.span) };
    demandSized(cx, cast.to, expression.span);
    cx.casts.set(id, classify(cx, cast));
  });
  return to;
}

/** Whether the enum's variants have no fields, and only unit variants have written discriminants. */
function isCastableEnum(cx: Inference, type: Ty): type is TyOf<"adt"> {
  const adt = type.kind === "adt" ? definitionOf(cx.crate, type.def, "adt") : null;
  if (adt?.form !== "enum") return false;
  return adt.variants.every((id) => {
    const { fields, shape, discriminant, attributes } = definitionOf(cx.crate, id, "variant");
    const open = !isLocal(cx.crate, id) && attributes.includes("non_exhaustive");
    return fields.length === 0 && (shape === "unit" || discriminant === null) && !open;
  });
}

function isCastTarget(type: Ty): boolean {
  return isNumeric(type) || type.kind === "bool" || type.kind === "char" || type.kind === "pointer";
}

function classify(cx: Inference, cast: Cast): CastKind {
  const { expression, from, to } = cast;
  if (tryCoercion(cx, expression.operand, from, to)) {
    fire(coercionCast);
    // Between raw pointers it stays a cast, which may change the lifetimes of what they point to.
    return from.kind === "pointer" && to.kind === "pointer" ? "pointerToPointer" : "coercion";
  }
  if (!isCastTarget(to)) rejectCast(cx, cast, nonPrimitive);
  if (from.kind === "reference") return fromReference(cx, cast, from);
  if (from.kind === "fnItem") {
    const type = fnPointerType(signatureOfItem(cx, from, expression.span));
    adjust(cx, expression.operand, [{ kind: "pointer", coercion: "reifyFunction", type }]);
  } else if (!isCastTarget(from) && from.kind !== "fnPointer" && !isCastableEnum(cx, from))
    rejectCast(cx, cast, nonPrimitive);
  if (to.kind === "bool") rejectCast(cx, cast, toBool);
  if (to.kind === "char") return from === u8Type ? "numeric" : rejectCast(cx, cast, toChar);
  if (to.kind === "pointer") return pointerCast(cx, cast, to);
  if (isFloating(to)) return isNumeric(from) ? "numeric" : rejectCast(cx, cast);
  if (from.kind === "pointer") return addressCast(cx, cast, from);
  if (from.kind === "fnItem" || from.kind === "fnPointer") return "functionToAddress";
  if (from.kind !== "adt") return "numeric";
  return dropImplOf(cx.program, from.def) === null ? "enumToInteger" : rejectCast(cx, cast, enumWithDestructor);
}

/** Besides its coercions, a reference has one cast: from an array to a pointer to the first element. */
function fromReference(cx: Inference, cast: Cast, from: TyOf<"reference">): CastKind {
  const { to } = cast;
  const array = cx.table.shallow(from.pointee);
  const fits =
    to.kind === "pointer" &&
    (from.mutable || !to.mutable) &&
    array.kind === "array" &&
    cx.table.unify(array.element, to.pointee);
  if (!fits) rejectCast(cx, cast);
  adjust(cx, cast.expression.operand, rawReborrow(from, from.mutable));
  return "arrayToPointer";
}
