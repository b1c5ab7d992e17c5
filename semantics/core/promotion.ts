/**
 * Constant promotion: a borrowed value that could have been written as a constant, and whose evaluation cannot go
 * wrong, lives for ever. The Reference leaves the details to the compiler; these are stable rustc's.
 */
import type { NodeId } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { unitType } from "../terms/build.js";
import { isConcrete } from "../terms/intern.js";
import { literalValue, scalarBounds } from "../types/explicit/literals.js";
import { arrayLength, isUnion } from "../types/explicit/shapes.js";
import {
  type Explicit,
  type ExplicitOf,
  type ExplicitPattern,
  isPlaceExpression,
  subexpressions,
  subpatterns,
} from "../types/explicit/tree.js";
import { type Builder, isCopied } from "./builder.js";
import { constantHas, destructor, interiorMutability, type Qualifier } from "./qualifiers.js";

const promotion = judgement({
  name: "core.promote",
  says: "A shared borrow of a constant expression that cannot fail, and has no destructor or interior mutability, is `'static`.",
  spec: ["destructors.scope.const-promotion", "items.const.static-temporary"],
});

const emptyArrayPromotion = judgement({
  name: "core.promote-empty-array",
  says: "The only value promoted behind `&mut` is an empty array.",
  spec: ["destructors.scope.const-promotion"],
});

const callPromotion = judgement({
  name: "core.promote-call",
  says: "A call is promoted if the library marks it so, or if it is to a `const fn` and a constant or static is sure to make it.",
  spec: ["destructors.scope.const-promotion"],
});

/** Promotes the value that `place` is a part of, if it can. */
export function promoteBorrowed(builder: Builder, place: Explicit, mutable: boolean): boolean {
  const whole = wholeOf(place);
  if (isPlaceExpression(whole) || (mutable && whole !== place)) return false;
  // A constant's own `&mut []` is left as it is, for the const check to reject.
  if (mutable && builder.extensionScope === null && builder.extended.has(whole.id)) return false;
  if (!mayBorrow(builder, place, mutable) || !isPromotable(builder, whole)) return false;
  fire(mutable ? emptyArrayPromotion : promotion);
  builder.promoted.add(whole);
  return true;
}

/**
 * A `ref` binding borrows like `&` does, and so does a guard's view of any binding of the `guarded` patterns. Gives true
 * where other bindings move, so that only a copy can be promoted.
 */
export function promoteScrutinee(
  builder: Builder,
  scrutinee: Explicit,
  patterns: readonly ExplicitPattern[],
  guarded: readonly ExplicitPattern[],
): boolean {
  if (isPlaceExpression(wholeOf(scrutinee))) return false;
  const modes = new Set<string>();
  const visit = (pattern: ExplicitPattern): void => {
    if (pattern.kind === "binding")
      modes.add(pattern.by === "value" && isCopied(builder, pattern.type) ? "copy" : pattern.by);
    if (pattern.kind !== "deref") subpatterns(pattern).forEach(visit);
  };
  guarded.forEach(visit);
  if (modes.size > 0) modes.add("ref");
  patterns.forEach(visit);
  if (!modes.has("ref") || modes.has("refMut") || !promoteBorrowed(builder, scrutinee, false)) return false;
  return modes.has("value") && builder.promoted.delete(wholeOf(scrutinee));
}

function wholeOf(place: Explicit): Explicit {
  return place.kind === "field" || place.kind === "index" ? wholeOf(place.base) : place;
}

function mayBorrow(builder: Builder, place: Explicit, mutable: boolean): boolean {
  if (mutable) return arrayLength(place.type) === 0;
  const whole = wholeOf(place);
  return isPlaceExpression(whole) || !valueHas(builder, interiorMutability, whole);
}

function isPromotable(builder: Builder, node: Explicit): boolean {
  return hasConstantForm(builder, node) && !valueHas(builder, destructor, node);
}

function hasConstantForm(builder: Builder, node: Explicit): boolean {
  const operandsAre = (): boolean => subexpressions(node).every((operand) => isPromotable(builder, operand));
  switch (node.kind) {
    case "literal":
    case "function":
    case "constant":
    case "constParameter":
    // Its effect stays behind, and its value is `()`.
    case "assign":
      return true;
    case "static":
      return builder.program.crate.definition(builder.def).kind === "static";
    case "closure":
      return builder.closures.get(node.def)?.captures.length === 0;
    case "tuple":
    case "array":
    case "adt":
    case "unary":
    case "use":
      return operandsAre();
    case "repeat":
      return arrayLength(node.type) === 0 || operandsAre();
    case "field":
      return !isUnion(builder, node.base.type) && operandsAre();
    case "index": {
      const [index, length] = [knownInteger(builder, node.index), arrayLength(node.base.type)];
      return index !== null && length !== null && index < length && operandsAre();
    }
    case "cast":
      return node.cast !== "pointerToAddress" && node.cast !== "functionToAddress" && operandsAre();
    case "binary":
      return operandsAre() && cannotFail(builder, node);
    case "borrow":
    case "rawBorrow": {
      const { operand } = node;
      const reborrowed = operand.kind === "deref" && operand.operand.type.kind === "reference" ? operand.operand : null;
      if (node.kind === "rawBorrow") return reborrowed !== null && isPromotable(builder, reborrowed);
      return isPromotable(builder, reborrowed ?? operand) && mayBorrow(builder, operand, node.borrow !== "shared");
    }
    case "block":
    case "loop":
    case "if":
    case "match": {
      const results = resultsOf(node);
      return results.length === 1 && (results[0] === null || isPromotable(builder, results[0]));
    }
    case "call":
      return isOffsetOf(builder, node) || (isPromotableCall(builder, node) && operandsAre());
    default:
      return false;
  }
}

/** The expressions whose value this one may take; null stands for an implicit `()`. */
function resultsOf(node: ExplicitOf<"block" | "loop" | "if" | "match">): readonly (Explicit | null)[] {
  const results: (Explicit | null)[] = [];
  if (node.kind === "if") results.push(node.consequent, node.alternative);
  else if (node.kind === "match") results.push(...node.arms.map((arm) => arm.body));
  else if (node.kind === "loop" || node.written.breakable) results.push(...breakValues(node, node.id));
  if (node.kind === "block" && (node.tail || node.type === unitType)) results.push(node.tail);
  return results.filter((result) => result === null || !diverges(result));
}

function breakValues(node: Explicit, target: NodeId): (Explicit | null)[] {
  if (node.kind === "break" && node.target === target) return [node.value];
  return subexpressions(node).flatMap((part) => breakValues(part, target));
}

function diverges(node: Explicit): boolean {
  return node.kind === "block" ? resultsOf(node).length === 0 : node.kind === "neverToAny";
}

/** Overflow is no obstacle: the check stays behind, at run time. */
function cannotFail(builder: Builder, { operator, left, right }: ExplicitOf<"binary">): boolean {
  if (left.type.kind === "pointer" || left.type.kind === "fnPointer") return false;
  if (left.type.kind !== "integer" || (operator !== "/" && operator !== "%")) return true;
  const divisor = knownInteger(builder, right);
  if (divisor !== -1n) return divisor !== null && divisor !== 0n;
  const dividend = knownInteger(builder, left);
  return dividend !== null && dividend !== scalarBounds(left.type)[0];
}

function knownInteger({ program }: Builder, node: Explicit): bigint | null {
  const value =
    node.kind === "literal"
      ? literalValue(node.literal, node.negated, node.type)
      : node.kind === "constant" && node.args.every(isConcrete) && program.crate.definition(node.def).kind === "const"
        ? program.later.evaluateConst(program, node.def, node.args, node.span)
        : null;
  return value?.kind === "scalar" ? value.value : null;
}

/** `offset_of!` is a constant, though the library works it out from pointers. */
function isOffsetOf({ program: { crate } }: Builder, { callee: { type } }: ExplicitOf<"call">): boolean {
  return type.kind === "fnItem" && crate.definition(type.def).lang === "field_offset";
}

function isPromotableCall({ program: { crate }, def, graph }: Builder, { callee }: ExplicitOf<"call">): boolean {
  const called = callee.type.kind === "fnItem" ? crate.definition(callee.type.def) : null;
  if (called?.kind !== "function" || !called.const) return false;
  const { kind } = crate.definition(def);
  const certain = (kind === "const" || kind === "static" || kind === "anonymousConst") && !graph.forked;
  if (!certain && !called.attributes.includes("rustc_promotable")) return false;
  fire(callPromotion);
  return true;
}

/** Goes by the value where the expression shows it, so that `None` has no destructor, whatever its type. */
function valueHas(builder: Builder, qualifier: Qualifier, node: Explicit): boolean {
  if (!qualifier.inType(builder, node.type) || (node.kind === "repeat" && arrayLength(node.type) === 0)) return false;
  const inOperands = (): boolean => subexpressions(node).some((operand) => valueHas(builder, qualifier, operand));
  switch (node.kind) {
    case "constant":
      return constantHas(builder.program, qualifier, node.def);
    case "adt":
      return isUnion(builder, node.type) || qualifier.inherent(builder, node.type) || inOperands();
    case "tuple":
    case "array":
    case "repeat":
    case "field":
    case "index":
    case "cast":
    case "use":
      return inOperands();
    case "block":
    case "loop":
    case "if":
    case "match":
      return resultsOf(node).some((result) => result !== null && valueHas(builder, qualifier, result));
    case "closure":
      return builder.closures.get(node.def)?.captures.length !== 0;
    default:
      return true;
  }
}
