/**
 * Captured variables. Inside a closure, a place that starts at an outer variable is first built on a stand-in for that
 * variable, since only a longer path, such as `pair.0`, may have been captured.
 */
import type { Span } from "../../grammar/source.js";
import type { NodeId } from "../resolve/tree.js";
import { invariant, present } from "../rules/diagnostics.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import type { Ty } from "../terms/term.js";
import { adtOf, isUnion } from "../types/explicit/shapes.js";
import { type Explicit, type ExplicitOf, matchesIn, subexpressions, type Variable } from "../types/explicit/tree.js";
import type { Capture, ClosureFacts } from "../types/typed-body.js";
import { type Builder, consume } from "./builder.js";
import { placeOf, project } from "./graph.js";
import type { BorrowKind, Local, Operand, Place, Projection, Rvalue } from "./language.js";

const captureByValue = judgement({
  name: "core.capture-by-value",
  says: "Creating a closure or async block moves or copies into it each place that it captures by value.",
  spec: ["expr.closure.capture-move", "expr.block.async.capture"],
});

const captureByReference = judgement({
  name: "core.capture-by-reference",
  says: "Creating a closure or async block borrows each place that it captures by reference.",
  spec: ["expr.closure.captures", "expr.closure.capture-mut-ref"],
});

const scrutineeInitialised = judgement({
  name: "core.closure-scrutinee-initialised",
  says: "An outer place that a closure matches on must be initialised when the closure is made, even if it is not captured.",
  spec: ["type.closure.capture.precision.wildcard.initialized"],
});

const environmentLocal: Local = 1;

export function variableOf({ body }: Builder, id: NodeId): Variable {
  return present(body.variables.get(id), "a variable's declaration");
}

export function variablePlace(builder: Builder, id: NodeId): Place {
  const reference = builder.guardReferences.get(id);
  if (reference !== undefined)
    return project(placeOf(reference), { kind: "deref", type: variableOf(builder, id).type });
  return placeOf(builder.variables.get(id) ?? -1 - id);
}

function captureTypes({ type }: ClosureFacts): readonly Ty[] {
  invariant(type.captures.kind === "tuple", "a closure's captures are known");
  return type.captures.elements;
}

/** The capture that a stand-in place lies in, and the projections that remain. */
function findCapture(builder: Builder, place: Place): { index: number; rest: readonly Projection[] } | null {
  const captures = builder.closures.get(builder.def)?.captures ?? [];
  search: for (const [index, { variable, path }] of captures.entries()) {
    if (variable !== -1 - place.local) continue;
    let position = 0;
    for (const step of path) {
      if (place.projections[position]?.kind === "downcast") position++;
      const projection = place.projections[position++];
      if (projection?.kind !== step.kind) continue search;
      if (projection.kind === "field" && step.kind === "field" && projection.index !== step.index) continue search;
    }
    return { index, rest: place.projections.slice(position) };
  }
  return null;
}

/** The real place behind a stand-in; null if the closure has not captured that much. */
export function tryLocate(builder: Builder, place: Place): Place | null {
  if (place.local >= 0) return place;
  const found = findCapture(builder, place);
  if (!found) return null;
  const facts = present(builder.closures.get(builder.def), "a closure's captures");
  const type = captureTypes(facts)[found.index];
  const projections: Projection[] = [{ kind: "field", index: found.index, type }];
  if (builder.graph.locals[environmentLocal].type !== facts.type)
    projections.unshift({ kind: "deref", type: facts.type });
  if (facts.captures[found.index].mode !== "value") {
    invariant(type.kind === "reference", "a capture by reference is a reference");
    projections.push({ kind: "deref", type: type.pointee });
  }
  return { local: environmentLocal, projections: [...projections, ...found.rest] };
}

export function locate(builder: Builder, place: Place): Place {
  return (
    tryLocate(builder, place) ?? present<Place>(null, `a capture of \`${variableOf(builder, -1 - place.local).name}\``)
  );
}

/** Behind a reference it counts as mutable. If that is a shared one, the borrow that captures it is at fault. */
export function isCaptureMutable(builder: Builder, { variable, path }: Capture): boolean {
  let { mutable, type } = variableOf(builder, variable);
  for (const step of path) {
    mutable ||= step.kind === "deref" && type.kind === "reference";
    type = step.type;
  }
  return mutable;
}

function capturedPlace(builder: Builder, { variable, path }: Capture): Place {
  let place = variablePlace(builder, variable);
  let { type } = variableOf(builder, variable);
  for (const step of path) {
    if (adtOf(builder, type)?.form === "enum") place = project(place, { kind: "downcast", variant: 0, type });
    place = project(place, step);
    type = step.type;
  }
  return place;
}

/** Where the place is not declared mutable, that is an error inside the closure, and not of the borrow. */
function borrowKind(builder: Builder, capture: Capture, place: Place): BorrowKind {
  if (capture.mode === "shared") return "shared";
  if (capture.mode === "unique" || !isCaptureMutable(builder, capture)) return "capture";
  return place.local < 0 || builder.graph.locals[place.local].mutable ? "mutable" : "capture";
}

/** The place that an expression names, cut short at the first step that a closure could not capture. */
function namedPlace(builder: Builder, node: Explicit): { place: Place; complete: boolean } | null {
  if (node.kind === "variable") return { place: variablePlace(builder, node.variable), complete: true };
  if (node.kind !== "field" && node.kind !== "index" && node.kind !== "deref") return null;
  const base = node.kind === "deref" ? node.operand : node.base;
  const outer = namedPlace(builder, base);
  if (!outer?.complete) return outer;
  if (node.kind === "index" || base.type.kind === "pointer" || isUnion(builder, base.type))
    return { ...outer, complete: false };
  const { type } = node;
  const step: Projection = node.kind === "deref" ? { kind: "deref", type } : { kind: "field", index: node.index, type };
  return { place: project(outer.place, step), complete: true };
}

/** `blamed` stands in for the span of each scrutinee, if it is given. */
function requireScrutinees(builder: Builder, node: Explicit, blamed: Span | null): void {
  const scrutinees = node.kind === "match" ? [node.scrutinee] : matchesIn(node).map(({ scrutinee }) => scrutinee);
  for (const scrutinee of scrutinees) {
    const named = scrutinee && namedPlace(builder, scrutinee);
    const place = named && tryLocate(builder, named.place);
    if (!scrutinee || !place) continue;
    fire(scrutineeInitialised);
    builder.graph.emit({ kind: "fakeRead", place, cause: "scrutinee", span: blamed ?? scrutinee.span });
  }
  const parts =
    node.kind === "closure"
      ? [present(builder.body.codes.get(node.def), "a closure's code").value]
      : subexpressions(node);
  for (const part of parts) requireScrutinees(builder, part, blamed);
}

export function closureValue(builder: Builder, node: ExplicitOf<"closure">): Rvalue {
  const { def, span } = node;
  const facts = present(builder.closures.get(def), "a closure's captures");
  // rustc blames the closure itself only if it captures something.
  requireScrutinees(builder, node, facts.captures.length > 0 ? span : null);
  const types = captureTypes(facts);
  const operands = facts.captures.map((capture, index): Operand => {
    const written = capturedPlace(builder, capture);
    const place = locate(builder, written);
    fire(capture.mode === "value" ? captureByValue : captureByReference);
    const value: Rvalue =
      capture.mode === "value"
        ? { kind: "use", operand: consume(builder, place, span) }
        : { kind: "borrow", borrow: borrowKind(builder, capture, written), place };
    return { ...builder.graph.compute(value, types[index], span), span: capture.span };
  });
  return { kind: "aggregate", aggregate: { kind: facts.type.kind }, operands };
}
