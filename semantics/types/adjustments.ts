/** Recording adjustments, and upgrading the place operators of an expression that turns out to be used mutably. */
import type { Expression, ExpressionOf } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { erasedRegion, implementsTrait, referenceType } from "../terms/build.js";
import type { Term, Ty } from "../terms/term.js";
import { type Inference, isUnknown, langMember } from "./inference.js";
import { isUnion } from "./type-classes.js";
import type { Adjustment } from "./typed-body.js";

const mutablePlace = judgement({
  name: "type.place.mutable-operator",
  says: "In a mutable place context, an overloaded dereference or index goes through `DerefMut` or `IndexMut` where the type has it.",
  spec: ["expr.deref.traits", "expr.array.index.trait"],
});

const unionDerefMut = errorRule({
  name: "type.place.union-deref-mut",
  says: "A `ManuallyDrop` in a union field is not dereferenced mutably by itself, since writing there would drop the old value.",
  spec: [],
  code: null,
});

export function borrowOf(pointee: Ty, mutable: boolean, twoPhase = false): Adjustment {
  return {
    kind: "borrow",
    mutable,
    twoPhase: mutable && twoPhase,
    type: referenceType(erasedRegion, mutable, pointee),
  };
}

/** Adds adjustments after any that the expression has. */
export function adjust(cx: Inference, expression: Expression, added: readonly Adjustment[]): void {
  if (added.length === 0) return;
  const earlier = cx.adjustments.get(expression.id);
  const [first] = added;
  if (first.kind === "neverToAny" && isUnknown(cx.table.shallow(first.type))) cx.divergingVariables.push(first.type);
  cx.adjustments.set(expression.id, earlier ? [...earlier, ...added] : added);
  if (added.some((step) => (step.kind === "borrow" || step.kind === "rawBorrow") && step.mutable))
    makePlaceMutable(cx, expression);
}

export function makePlaceMutable(cx: Inference, place: Expression): void {
  const chain = [place];
  for (let inner = operandOfPlace(place); inner; inner = operandOfPlace(inner)) chain.push(inner);
  let insideUnion = false;
  for (const expression of chain.reverse()) {
    if (expression.kind === "deref") insideUnion = false;
    if (isUnion(cx.crate, cx.table.shallow(cx.types[expression.id]))) insideUnion = true;
    upgradeAutoderefs(cx, expression, insideUnion);
    if (expression.kind === "deref" || expression.kind === "index") upgradeOperator(cx, expression);
  }
}

function operandOfPlace(expression: Expression): Expression | null {
  if (expression.kind === "field" || expression.kind === "index") return expression.base;
  return expression.kind === "deref" ? expression.operand : null;
}

/** Without the mutable trait the shared one stays, and the ownership check refuses the mutation. */
function requireIfPossible(
  cx: Inference,
  trait: "deref_mut" | "index_mut",
  args: readonly Term[],
  at: Expression,
): boolean {
  const predicate = implementsTrait(cx.crate.langItem(trait), args);
  if (!cx.solver.mayHold(predicate)) {
    cx.solver.abstainIfImplMissing(predicate);
    return false;
  }
  fire(mutablePlace);
  cx.solver.require(predicate, at.span);
  return true;
}

function upgradeAutoderefs(cx: Inference, expression: Expression, insideUnion: boolean): void {
  const steps = cx.adjustments.get(expression.id);
  if (!steps?.some((step) => step.kind === "overloadedDeref" && !step.mutable)) return;
  const upgraded = steps.map((step, index): Adjustment => {
    const source = cx.table.shallow(index === 0 ? cx.types[expression.id] : steps[index - 1].type);
    if (step.kind !== "overloadedDeref" || !requireIfPossible(cx, "deref_mut", [source], expression)) return step;
    if (insideUnion && source.kind === "adt" && source.def === cx.crate.langItem("manually_drop"))
      reject(unionDerefMut, expression.span, "not automatically applying `DerefMut` on `ManuallyDrop` union field");
    return { ...step, mutable: true };
  });
  cx.adjustments.set(expression.id, upgraded);
}

function upgradeOperator(cx: Inference, expression: ExpressionOf<"deref" | "index">): void {
  const target = cx.targets.get(expression.id);
  const trait = expression.kind === "deref" ? "deref_mut" : "index_mut";
  if (!target || !requireIfPossible(cx, trait, target.args, expression)) return;
  cx.targets.set(expression.id, { def: langMember(cx, trait, trait), args: target.args });
  const operand = expression.kind === "deref" ? expression.operand : expression.base;
  const steps = (cx.adjustments.get(operand.id) ?? []).map((step): Adjustment => {
    if (step.type.kind !== "reference") return step;
    if (step.kind === "borrow") return borrowOf(step.type.pointee, true);
    return step.kind === "pointer" ? { ...step, type: referenceType(erasedRegion, true, step.type.pointee) } : step;
  });
  cx.adjustments.set(operand.id, steps);
}
