/** Expressions as operands. */
import type { Span } from "../../grammar/source.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { unitType } from "../terms/build.js";
import { Has, type Ty } from "../terms/term.js";
import { literalValue } from "../types/explicit/literals.js";
import type { Explicit } from "../types/explicit/tree.js";
import type { Annotation } from "../types/typed-body.js";
import { type Builder, consume, isCopied, scheduleDrop } from "./builder.js";
import { evaluateInto } from "./expressions.js";
import type { Constant, Local, Operand, Place } from "./language.js";
import { placeFor } from "./places.js";

const leftToRight = judgement({
  name: "core.operands-left-to-right",
  says: "Operands are evaluated in the order written, all before the operation takes effect.",
  spec: ["expr.operand-order.default", "expr.operand-order.operands-before-primary"],
});

const heldOperand = judgement({
  name: "core.operand-held",
  says: "A finished operand waits in a temporary, which is dropped if a later operand jumps away or panics.",
  spec: ["destructors.scope.operands", "destructors.scope.expression"],
});

const zeroSized: Constant = { kind: "zeroSized" };

export function constantOperand(
  constant: Constant,
  type: Ty,
  span: Span,
  annotation: Annotation | null = null,
): Operand {
  return { kind: "constant", constant, type, annotation, span };
}

export function unitOperand(span: Span): Operand {
  return constantOperand(zeroSized, unitType, span);
}

export function asConstant(node: Explicit): Operand | null {
  const { type, span } = node;
  switch (node.kind) {
    case "literal":
      return constantOperand(literalValue(node.literal, node.negated, type), type, span);
    case "function":
      return constantOperand(zeroSized, type, span, node.annotation);
    case "constant":
      return constantOperand({ kind: "item", def: node.def, args: node.args }, type, span, node.annotation);
    case "constParameter":
      return constantOperand({ kind: "parameter", value: node.value }, type, span);
    case "tuple":
      return node.elements.length === 0 ? unitOperand(span) : null;
    case "borrow": {
      const { operand, borrow } = node;
      const reborrowsLiteral = borrow === "shared" && operand.kind === "deref" && operand.operand.kind === "literal";
      return reborrowsLiteral ? asConstant(operand.operand) : null;
    }
    default:
      return null;
  }
}

export function evaluateToTemporary(builder: Builder, node: Explicit): Place {
  const place = builder.graph.temporary(node.type, node.span);
  evaluateInto(builder, place, node);
  return place;
}

/** The value as it is now. The caller must consume it before anything else can happen, or see to its drop. */
export function operandOf(builder: Builder, node: Explicit): Operand {
  return asConstant(node) ?? { kind: "move", place: evaluateToTemporary(builder, node), span: node.span };
}

/**
 * Which operands may be read straight from their places when the operation happens, rather than through temporaries.
 * That keeps a variable live a little longer, which the ownership check could notice if the variable holds a loan and
 * the operation `overwrites` something; and the first use of a two-phase borrow `activates` it before any such read.
 */
export type Operation = "initialises" | "overwrites" | "activates";

/** The variable that a place starts at, if naming the place runs no code. */
export function rootVariable(node: Explicit): Explicit | null {
  if (node.kind === "field") return rootVariable(node.base);
  if (node.kind === "deref") return rootVariable(node.operand);
  return node.kind === "variable" ? node : null;
}

function holdsNoLoan({ variables, guardReferences }: Builder, root: Explicit): boolean {
  if (root.kind !== "variable" || !variables.has(root.variable) || guardReferences.has(root.variable)) return false;
  return (root.type.flags & Has.erasedRegion) === 0;
}

/** Evaluates the operands of `whole`, whose operation must follow at once. `between` is evaluated after them all. */
export function operandsOf(
  builder: Builder,
  whole: Explicit,
  nodes: readonly Explicit[],
  operation: Operation,
  between?: () => void,
): Operand[] {
  const { scopes } = builder;
  if (nodes.length > 1) fire(leftToRight);
  const constants = nodes.map(asConstant);
  let firstDirect = nodes.length;
  for (let last = true; firstDirect > 0; firstDirect--) {
    if (between) break;
    if (constants[firstDirect - 1]) continue;
    const node = nodes[firstDirect - 1];
    const root = operation === "activates" ? null : rootVariable(node);
    if (!root || !(last || isCopied(builder, node.type))) break;
    if (!(last && operation === "initialises") && !holdsNoLoan(builder, root)) break;
    last = false;
  }
  // Where the expression is itself a temporary scope, its operands and its temporaries share that scope.
  const shared = builder.temporaryScope.expression === whole.id;
  const scope = shared ? builder.temporaryScope : scopes.enter(whole);
  const held = new Set<Local>();
  const operands = nodes.map((node, index): Operand => {
    const constant = constants[index];
    if (index >= firstDirect) return constant ?? consume(builder, placeFor(builder, node), node.span);
    if (constant) return constant;
    const place = evaluateToTemporary(builder, node);
    if (between || index < firstDirect - 1) {
      fire(heldOperand);
      scheduleDrop(builder, scope, place.local);
      held.add(place.local);
    }
    return { kind: "move", place, span: node.span };
  });
  between?.();
  if (!shared) scopes.dissolve(scope);
  else if (held.size > 0) scopes.cancel(scope, held);
  return operands;
}
