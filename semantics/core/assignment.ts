/** Assignment, and compound assignment of primitives. */
import type { Span } from "../../grammar/source.js";
import { present } from "../rules/diagnostics.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import type { ExplicitOf } from "../types/explicit/tree.js";
import { type Builder, type Destination, hasDestructor } from "./builder.js";
import { assignUnit, rvalueOf, store } from "./expressions.js";
import type { Operand, Place, Rvalue } from "./language.js";
import { operandsOf, rootVariable } from "./operands.js";
import { placeFor } from "./places.js";

const valueFirst = judgement({
  name: "core.assign-value-first",
  says: "An assignment evaluates its value, then its place, and then moves or copies the one into the other.",
  spec: ["expr.assign.evaluation-order", "expr.assign.behavior", "expr.assign.result"],
});

const dropOldValue = judgement({
  name: "core.assign-drops-old-value",
  says: "An assignment first drops what the place still holds. The new value is stored even if that drop panics.",
  spec: ["expr.assign.drop-target", "destructors.intro"],
});

const primitiveCompound = judgement({
  name: "core.compound-assign-primitive",
  says: "Compound assignment of primitives evaluates the right operand, then the place, and only then reads the place.",
  spec: ["expr.compound-assign.primitives", "expr.compound-assign.result"],
});

export function elaborateAssignment(builder: Builder, destination: Destination, node: ExplicitOf<"assign">): void {
  const { operator, value, span } = node;
  const at = { type: node.place.type, span };
  fire(operator ? primitiveCompound : valueFirst);
  const replaces = !operator && hasDestructor(builder, at.type);
  if (!operator && value.kind === "binary" && rootVariable(node.place)) {
    const computed = rvalueOf(builder, value, "overwrites");
    store(builder, placeFor(builder, node.place), computed, at);
  } else {
    const { operand, place } = evaluateSides(builder, node, replaces);
    if (operator) {
      store(builder, place, { kind: "binary", operator, left: { kind: "copy", place, span }, right: operand }, at);
    } else if (replaces) replace(builder, place, { kind: "use", operand }, span);
    else store(builder, place, { kind: "use", operand }, at);
  }
  assignUnit(builder, destination, span);
}

function evaluateSides(
  builder: Builder,
  node: ExplicitOf<"assign">,
  replaces: boolean,
): { operand: Operand; place: Place } {
  const { place: target, value } = node;
  if (!replaces && rootVariable(target)) {
    return { operand: operandsOf(builder, node, [value], "overwrites")[0], place: placeFor(builder, target) };
  }
  let place: Place | null = null;
  const [operand] = operandsOf(builder, node, [value], "overwrites", () => {
    place = placeFor(builder, target);
  });
  return { operand, place: present<Place>(place, "an assignment's place") };
}

function replace({ graph, scopes }: Builder, place: Place, value: Rvalue, span: Span): void {
  fire(dropOldValue);
  const target = graph.newBlock();
  const unwind = graph.newBlock({ kind: "goto", target: scopes.cleanupBlock(scopes.unwind()), span }, true);
  graph.terminate({ kind: "drop", place, replace: true, target, unwind, span }, unwind);
  graph.assign(place, value, span);
  graph.current = target;
  graph.assign(place, value, span);
}
