/** https://doc.rust-lang.org/reference/expressions/field-expr.html */

import type { Span } from "../../grammar/source.js";
import { hiddenName } from "../expand/model/hidden-names.js";
import { standardTypeWithholds } from "../library/standard-index.js";
import { type DefinitionOf, definitionOf, isLocal, isVisibleFrom } from "../resolve/definitions.js";
import type { DefId, Expression, ExpressionOf } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { fieldTypes } from "../signatures/declared.js";
import { eraseRegions, substitute } from "../terms/fold.js";
import { type Program, query } from "../terms/program.js";
import type { Term, Ty } from "../terms/term.js";
import { adjust } from "./adjustments.js";
import { autoderef } from "./autoderef.js";
import { demandKnown } from "./demands.js";
import { checkExpression } from "./expression.js";
import { type Inference, quoted } from "./inference.js";
import { hasMethodNamed } from "./method-probe.js";
import { noteUnread } from "./pattern-facts.js";
import { isNumeric } from "./type-classes.js";

const fieldAccess = judgement({
  name: "type.field.access",
  says: "The operand of a field expression is dereferenced until it has a visible field of that name.",
  spec: ["expr.field.autoref-deref", "expr.tuple-index.required-type"],
});
const noSuchField = errorRule({
  name: "type.field.unknown",
  says: "A field expression must name a field of its operand, or of something that the operand dereferences to.",
  spec: ["expr.field.intro", "expr.tuple-index.index-name-operand"],
  code: "E0609",
});
const fieldOfPrimitive = errorRule({
  name: "type.field.of-primitive",
  says: "Numbers, `bool` and `char` have no fields.",
  spec: ["expr.field.intro"],
  code: "E0610",
});
const methodAsField = errorRule({
  name: "type.field.method",
  says: "A method is not a field: it can only be called.",
  spec: [],
  code: "E0615",
});
const privateField = errorRule({
  name: "type.field.private",
  says: "A field may be accessed only where it is visible.",
  spec: ["vis.access"],
  code: "E0616",
});

export const fieldIndicesOf: (program: Program, variant: DefId) => ReadonlyMap<string, number> = query(
  "listing the fields of",
  ({ crate }, variant) =>
    new Map(definitionOf(crate, variant, "variant").fields.map(({ name }, index) => [name, index])),
);

export function fieldType(cx: Inference, variant: DefId, index: number, args: readonly Term[], span: Span): Ty {
  return cx.solver.normalize(eraseRegions(substitute(fieldTypes(cx.program, variant)[index], args)), span);
}

function soleVariant(cx: Inference, type: Ty): DefinitionOf<"variant"> | null {
  if (type.kind !== "adt") return null;
  const adt = definitionOf(cx.crate, type.def, "adt");
  return adt.form === "enum" ? null : definitionOf(cx.crate, adt.variants[0], "variant");
}

interface PassedOver {
  readonly type: Ty;
  readonly declaresField: boolean;
}

/** The library's own private fields say nothing about those of real std. */
function hidesField({ crate }: Inference, { type, declaresField }: PassedOver, name: string): boolean {
  if (type.kind !== "adt" || isLocal(crate, type.def)) return declaresField;
  return standardTypeWithholds(crate.pathOf(type.def), `.${name}`) || (declaresField && name === "0");
}

/** Whether this is a path of fields in the expansion of `offset_of!`, which may follow no pointer. */
function isOffsetPath(place: Expression): boolean {
  if (place.kind === "deref") return place.operand.kind === "field" && place.operand.name === hiddenName("__whole");
  return place.kind === "field" && isOffsetPath(place.base);
}

export function checkField(cx: Inference, expression: ExpressionOf<"field">): Ty {
  const { base, name, nameSpan } = expression;
  noteUnread(cx, base);
  const baseType = demandKnown(cx, checkExpression(cx, base), base.span);
  const passedOver: PassedOver[] = [];
  for (const step of autoderef(cx, baseType, expression.span)) {
    const type = demandKnown(cx, step.type, base.span);
    if (passedOver.length > 0 && isOffsetPath(base)) break;
    const variant = soleVariant(cx, type);
    const elements = type.kind === "tuple" ? type.elements : [];
    const index = variant
      ? (fieldIndicesOf(cx.program, variant.id).get(name) ?? -1)
      : elements.findIndex((_, at) => `${at}` === name);
    if (index < 0 || (variant && !isVisibleFrom(cx.crate, variant.fields[index].visibility, cx.owner))) {
      passedOver.push({ type, declaresField: index >= 0 });
      continue;
    }
    fire(fieldAccess);
    adjust(cx, base, step.adjustments);
    cx.fieldIndices.set(expression.id, index);
    return variant ? fieldType(cx, variant.id, index, type.args, expression.span) : elements[index];
  }
  const privateIn = passedOver.find((passed) => hidesField(cx, passed, name))?.type;
  if (privateIn) reject(privateField, nameSpan, `field \`${name}\` of ${quoted(cx, privateIn)} is private`);
  const shown = quoted(cx, baseType);
  if (hasMethodNamed(cx, baseType, name, nameSpan))
    reject(methodAsField, nameSpan, `attempted to take value of method \`${name}\` on type ${shown}`);
  if (isNumeric(baseType) || baseType.kind === "bool" || baseType.kind === "char")
    reject(fieldOfPrimitive, nameSpan, `${shown} is a primitive type and therefore doesn't have fields`);
  reject(noSuchField, nameSpan, `no field \`${name}\` on type ${shown}`);
}
