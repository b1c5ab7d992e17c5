/** Expressions in value context: each is elaborated into code that leaves its value in a destination. */
import type { Span } from "../../grammar/source.js";
import { invariant } from "../rules/diagnostics.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { unitType } from "../terms/build.js";
import { fieldsOf, isUninhabited, isUnion } from "../types/explicit/shapes.js";
import type { Explicit, ExplicitOf } from "../types/explicit/tree.js";
import { elaborateAssignment } from "./assignment.js";
import { elaborateBlock } from "./blocks.js";
import { type Builder, consume, type Destination, hasDestructor, scheduleDrop } from "./builder.js";
import { closureValue, locate } from "./captures.js";
import {
  elaborateIf,
  elaborateJump,
  elaborateLogical,
  elaborateLoop,
  elaborateYield,
  evaluateInScope,
} from "./control.js";
import { project } from "./graph.js";
import { type Operand, type Place, placeType, type Rvalue } from "./language.js";
import { elaborateMatch } from "./match.js";
import { asConstant, evaluateToTemporary, type Operation, operandOf, operandsOf, unitOperand } from "./operands.js";
import { placeFor, unlocatedPlace } from "./places.js";
import { promoteBorrowed } from "./promotion.js";
import { operandsOfValue } from "./traversal.js";

const readPlace = judgement({
  name: "core.copy-or-move",
  says: "A place used as a value is copied if its type is `Copy`, and otherwise moved out of.",
  spec: ["expr.move.intro", "expr.move.copy", "expr.move.movable-place"],
});

const structUpdate = judgement({
  name: "core.struct-update",
  says: "After the fields that are written, `..base` is evaluated as a place, and gives up only the other fields.",
  spec: ["expr.struct.update.fields"],
});

const emptyRepeat = judgement({
  name: "core.repeat-zero-times",
  says: "The operand of `[value; 0]` is evaluated once and dropped, unless it is a constant.",
  spec: ["expr.array.repeat-non-const", "expr.array.repeat-evaluation-zero"],
});

const desugaredScope = judgement({
  name: "core.scope-of-desugaring",
  says: "A `for` loop drops the temporaries of its iterator expression as soon as the loop ends.",
  spec: ["destructors.scope.desugaring", "expr.loop.for.desugar"],
});

export function evaluateInto(builder: Builder, destination: Destination, node: Explicit): void {
  switch (node.kind) {
    case "block":
      elaborateBlock(builder, destination, node);
      break;
    case "if":
      elaborateIf(builder, destination, node);
      break;
    case "logical":
      elaborateLogical(builder, destination, node);
      break;
    case "match":
      elaborateMatch(builder, destination, node);
      break;
    case "loop":
      elaborateLoop(builder, destination, node);
      break;
    case "break":
    case "continue":
    case "return":
      elaborateJump(builder, node);
      break;
    case "yield":
      elaborateYield(builder, destination, node.span);
      break;
    case "assign":
      elaborateAssignment(builder, destination, node);
      break;
    case "call":
      elaborateCall(builder, destination, node);
      break;
    case "neverToAny":
      elaborateDivergence(builder, node.operand);
      break;
    case "use":
      elaborateUse(builder, destination, node);
      break;
    case "dropTemporaries":
      evaluateInScope(builder, desugaredScope, destination, node.operand);
      break;
    default:
      if (!destination && node.kind === "tuple") return;
      store(
        builder,
        destination ?? builder.graph.temporary(node.type, node.span),
        rvalueOf(builder, node, "initialises"),
        node,
      );
      break;
  }
}

export function assignUnit({ graph }: Builder, destination: Destination, span: Span): void {
  if (destination) graph.assign(destination, { kind: "use", operand: unitOperand(span) }, span);
}

const panickingOperators: ReadonlySet<string> = new Set(["+", "-", "*", "/", "%", "<<", ">>"]);

/** Assigns a value of `type`, with an unwind edge if computing it can panic. */
export function store(
  builder: Builder,
  place: Place,
  value: Rvalue,
  { type, span }: Pick<Explicit, "type" | "span">,
): void {
  const arithmetic = (value.kind === "binary" || value.kind === "unary") && panickingOperators.has(value.operator);
  const mayUnwind = (arithmetic && type.kind === "integer") || leavesHusk(builder, value);
  builder.graph.emit({ kind: "assign", place, value, unwind: mayUnwind ? builder.scopes.unwind() : null, span });
}

/** rustc drops the temporaries that it has moved into a value. That does nothing, but its unwind edge is checked. */
function leavesHusk(builder: Builder, value: Rvalue): boolean {
  if (value.kind !== "aggregate" && value.kind !== "cast") return false;
  return operandsOfValue(value).some(
    (operand) => operand.kind === "move" && hasDestructor(builder, placeType(builder.graph, operand.place)),
  );
}

/** Evaluates the operands of an expression that needs no control flow of its own, and gives the last step. */
export function rvalueOf(builder: Builder, node: Explicit, operation: Operation): Rvalue {
  const constant = asConstant(node);
  if (constant) return { kind: "use", operand: constant };
  switch (node.kind) {
    case "variable":
    case "static":
    case "field":
    case "index":
    case "deref":
      fire(readPlace);
      return { kind: "use", operand: consume(builder, placeFor(builder, node), node.span) };
    case "borrow":
      return borrowValue(builder, node);
    case "rawBorrow":
      return { kind: "rawBorrow", mutable: node.mutable, place: placeFor(builder, node.operand) };
    case "tuple":
    case "array":
      return {
        kind: "aggregate",
        aggregate: { kind: node.kind },
        operands: operandsOf(builder, node, node.elements, operation),
      };
    case "repeat":
      return repeatValue(builder, node);
    case "adt":
      return adtValue(builder, node);
    case "closure":
      return closureValue(builder, node);
    case "unary":
      return {
        kind: "unary",
        operator: node.operator,
        operand: operandsOf(builder, node, [node.operand], operation)[0],
      };
    case "binary": {
      const [left, right] = operandsOf(builder, node, [node.left, node.right], operation);
      return { kind: "binary", operator: node.operator, left, right };
    }
    case "cast":
      return {
        kind: "cast",
        cast: node.cast,
        operand: operandsOf(builder, node, [node.operand], operation)[0],
        type: node.type,
      };
    default:
      invariant(node.kind !== "let", "`let` stands only in a condition");
      return { kind: "use", operand: operandOf(builder, node) };
  }
}

function borrowValue(builder: Builder, node: ExplicitOf<"borrow">): Rvalue {
  const { borrow, operand } = node;
  // Reborrowing a borrow that has only just been made changes nothing.
  if (operand.kind === "deref" && operand.operand.kind === "borrow" && operand.operand.type === node.type) {
    return borrowValue(builder, operand.operand);
  }
  if (promoteBorrowed(builder, operand, borrow !== "shared") && builder.promoted.has(operand)) {
    return { kind: "promote", operand: operandOf(builder, operand) };
  }
  return { kind: "borrow", borrow, place: placeFor(builder, operand) };
}

function repeatValue(builder: Builder, { element, count, span }: ExplicitOf<"repeat">): Rvalue {
  const operand = operandOf(builder, element);
  if (count.kind !== "value" || count.value > 0n) return { kind: "repeat", operand, count };
  fire(emptyRepeat);
  if (operand.kind === "constant" || !hasDestructor(builder, element.type)) return { kind: "repeat", operand, count };
  const scope = builder.scopes.enter({ span });
  scheduleDrop(builder, scope, operand.place.local);
  builder.scopes.leave(scope);
  return { kind: "aggregate", aggregate: { kind: "array" }, operands: [] };
}

const isReservation = (node: Explicit): boolean => node.kind === "borrow" && node.borrow === "twoPhase";

function adtValue(builder: Builder, node: ExplicitOf<"adt">): Rvalue {
  const { type, variant, fields, base, annotation, span } = node;
  const operands: Operand[] = [];
  const takeFromBase = (source: Explicit): void => {
    fire(structUpdate);
    const place = unlocatedPlace(builder, source);
    for (const [index, fieldType] of fieldsOf(builder, type, variant).entries()) {
      if (fields.some((field) => field.index === index)) continue;
      operands[index] = consume(
        builder,
        locate(builder, project(place, { kind: "field", index, type: fieldType })),
        span,
      );
    }
  };
  const values = fields.map((field) => field.value);
  // The machine reads operands in declaration order, so a move and a copy from one variable must not change places.
  const inOrder = fields.every((field, position) => field.index === position);
  const written = operandsOf(
    builder,
    node,
    values,
    inOrder && !values.some(isReservation) ? "initialises" : "activates",
    base ? () => takeFromBase(base) : undefined,
  );
  const unionField = isUnion(builder, type) ? fields[0].index : null;
  for (const [position, { index }] of fields.entries()) operands[unionField === null ? index : 0] = written[position];
  return { kind: "aggregate", aggregate: { kind: "adt", variant, unionField, annotation }, operands };
}

function elaborateCall(builder: Builder, result: Destination, node: ExplicitOf<"call">): void {
  const { graph, scopes } = builder;
  const { type, span } = node;
  const reserves = node.args.some(isReservation);
  const [callee, ...args] = operandsOf(
    builder,
    node,
    [node.callee, ...node.args],
    reserves ? "activates" : "initialises",
  );
  const argumentSpans = node.args.map((argument) => argument.span);
  const destination = result ?? graph.temporary(type, span);
  const next = graph.newBlock();
  const target = isUninhabited(builder, type) ? null : next;
  graph.terminate(
    {
      kind: "call",
      callee,
      args,
      argumentSpans,
      isOperator: node.isOperator,
      destination,
      target,
      unwind: scopes.unwind(),
      span,
    },
    next,
  );
}

function elaborateDivergence(builder: Builder, operand: Explicit): void {
  evaluateToTemporary(builder, operand);
  builder.graph.terminate({ kind: "unreachable", span: operand.span }, builder.graph.newBlock());
}

function elaborateUse(
  builder: Builder,
  destination: Destination,
  { operand, annotation, type, span }: ExplicitOf<"use">,
): void {
  if (!annotation) {
    evaluateInto(builder, destination, operand);
    return;
  }
  const place = builder.graph.temporary(type, span);
  evaluateInto(builder, place, operand);
  builder.graph.emit({ kind: "ascribe", place, variance: "invariant", annotation, path: [], span });
  if (destination) builder.graph.assign(destination, { kind: "use", operand: { kind: "move", place, span } }, span);
}

/** Evaluates an expression for its effects. Its value is dropped with the current temporary scope. */
export function discard(builder: Builder, node: Explicit): void {
  if (node.type === unitType) evaluateInto(builder, null, node);
  else scheduleDrop(builder, builder.temporaryScope, evaluateToTemporary(builder, node).local);
}
