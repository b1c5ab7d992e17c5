/** Expressions in place context. */
import type { Span } from "../../grammar/source.js";
import { definitionOf } from "../resolve/definitions.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { erasedRegion, pointerType, referenceType, usizeType } from "../terms/build.js";
import type { Explicit, ExplicitOf } from "../types/explicit/tree.js";
import { type Builder, beginStorage, scheduleDrop } from "./builder.js";
import { locate, variablePlace } from "./captures.js";
import { evaluateInto } from "./expressions.js";
import { placeOf, project } from "./graph.js";
import { type Operand, type Place, placeType } from "./language.js";
import { constantOperand, evaluateToTemporary, operandOf } from "./operands.js";

const temporaryPlace = judgement({
  name: "core.temporary",
  says: "A value used as a place is put in a temporary, which is dropped with the nearest enclosing temporary scope.",
  spec: ["expr.temporary", "destructors.scope.temporary.intro", "expr.operator.borrow.temporary"],
});

const checkedIndex = judgement({
  name: "core.index",
  says: "Indexing an array or slice evaluates the base, then the index, then checks the bounds.",
  spec: ["expr.array.index.const", "expr.array.index.zero-index"],
});

const fixedBase = judgement({
  name: "core.index-holds-base",
  says: "Once a slice has passed its bounds check, the pointers that lead to it are held fixed during later indices.",
  spec: [],
});

export function placeFor(builder: Builder, node: Explicit): Place {
  return locate(builder, unlocatedPlace(builder, node));
}

/** Inside a closure the result may be a stand-in. `held` gathers the fake borrows of an enclosing index expression. */
export function unlocatedPlace(builder: Builder, node: Explicit, held: Place[] | null = null): Place {
  const { type } = node;
  switch (node.kind) {
    case "variable":
      return variablePlace(builder, node.variable);
    case "static":
      return staticPlace(builder, node);
    case "field":
      return project(unlocatedPlace(builder, node.base, held), { kind: "field", index: node.index, type });
    case "deref":
      return project(unlocatedPlace(builder, node.operand, held), { kind: "deref", type });
    case "index":
      return elementPlace(builder, node, held);
    default:
      return builder.promoted.has(node) ? promotedPlace(builder, node) : materialise(builder, node);
  }
}

function materialise(builder: Builder, node: Explicit): Place {
  const { graph, temporaries } = builder;
  const { span } = node;
  fire(temporaryPlace);
  const local = temporaries.get(node) ?? graph.temporary(node.type, span).local;
  temporaries.set(node, local);
  const scope = builder.extended.has(node.id) ? builder.extensionScope : builder.temporaryScope;
  if (scope) beginStorage(builder, scope, local, span);
  else graph.emit({ kind: "storageLive", local, lasting: true, span });
  evaluateInto(builder, placeOf(local), node);
  if (scope) scheduleDrop(builder, scope, local);
  return placeOf(local);
}

function promotedPlace(builder: Builder, node: Explicit): Place {
  const { type, span } = node;
  const reference = builder.graph.temporary(referenceType(erasedRegion, false, type), span);
  builder.graph.assign(reference, { kind: "promote", operand: operandOf(builder, node) }, span);
  return project(reference, { kind: "deref", type });
}

function staticPlace({ program, graph }: Builder, { def, type, span }: ExplicitOf<"static">): Place {
  const { mutable, foreign } = definitionOf(program.crate, def, "static");
  const pointer = mutable || foreign ? pointerType(mutable, type) : referenceType(erasedRegion, false, type);
  const role = { kind: "staticPointer", def } as const;
  const place = placeOf(graph.declare({ type: pointer, name: null, mutable: true, role, span }));
  graph.assign(place, { kind: "use", operand: constantOperand({ kind: "static", def }, pointer, span) }, span);
  return project(place, { kind: "deref", type });
}

function elementPlace(builder: Builder, node: ExplicitOf<"index">, outerHeld: Place[] | null): Place {
  const { graph, scopes } = builder;
  const { type, span } = node;
  fire(checkedIndex);
  const held = outerHeld ?? [];
  const base = locate(builder, unlocatedPlace(builder, node.base, held));
  const position = evaluateToTemporary(builder, node.index);
  const length = lengthOf(builder, base, span);
  const target = graph.newBlock();
  const index: Operand = { kind: "copy", place: position, span };
  graph.terminate({ kind: "boundsCheck", index, length, target, unwind: scopes.unwind(), span }, target);
  if (!outerHeld) for (const place of held) graph.emit({ kind: "fakeRead", place, cause: "index", span });
  else if (node.base.type.kind === "slice") holdPointers(builder, base, held, span);
  return project(base, { kind: "index", local: position.local, type });
}

function lengthOf({ graph }: Builder, place: Place, span: Span): Operand {
  const type = placeType(graph, place);
  if (type.kind !== "array") return graph.compute({ kind: "length", place }, usizeType, span);
  graph.emit({ kind: "fakeRead", place, cause: "index", span });
  const { length: value } = type;
  return constantOperand(
    value.kind === "value" ? { kind: "scalar", value: value.value } : { kind: "parameter", value },
    usizeType,
    span,
  );
}

function holdPointers(builder: Builder, { local, projections }: Place, held: Place[], span: Span): void {
  fire(fixedBase);
  for (let length = projections.length - 1; length >= 0; length--) {
    const prefix = { local, projections: projections.slice(0, length) };
    const { kind } = projections[length];
    if (kind === "deref") held.push(fakeBorrow(builder, prefix, "temporary", span));
    else if (kind === "index" && placeType(builder.graph, prefix).kind === "slice") return;
  }
}

/** Holds a place fixed until the last fake read of the result. */
export function fakeBorrow({ graph }: Builder, place: Place, kind: "guardHold" | "temporary", span: Span): Place {
  const type = referenceType(erasedRegion, false, placeType(graph, place));
  const reference = placeOf(graph.declare({ type, name: null, mutable: true, role: { kind }, span }));
  graph.assign(reference, { kind: "borrow", borrow: "fake", place }, span);
  return reference;
}
