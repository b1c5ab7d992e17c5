/** Type-checks Core again, this time for its regions: wherever a value flows, its type must be a subtype. */

import type { Span } from "../../../grammar/source.js";
import { type Place, type Rvalue, returnLocal, type Statement, type Terminator } from "../../core/language.js";
import { operandsOfValue } from "../../core/traversal.js";
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { liberatedSignature, signatureOf, typeOf } from "../../signatures/declared.js";
import { functionOfOpaque } from "../../signatures/late-bound.js";
import {
  arrayType,
  binder,
  fnPointerType,
  fnSignature,
  implementsTrait,
  pointerType,
  referenceType,
  tupleType,
} from "../../terms/build.js";
import { eraseRegions, instantiate, someTerm, substitute } from "../../terms/fold.js";
import { type Binder, type FnSignature, Has, type Term, type Ty } from "../../terms/term.js";
import { lendingClosures } from "../../traits/reduce.js";
import type { Point } from "../body/flow.js";
import { typeOfPlace } from "../body/places.js";
import { annotatedType, variablesType } from "./annotations.js";
import { closureTypeIn, externalRegionsOf, lendingFuture } from "./boundary.js";
import type { Category, Cause, RegionNode } from "./graph.js";
import { type RegionInference, regionsIn } from "./inference.js";
import { constrainComparison, constrainPointerCast } from "./pointers.js";
import { applyRequirements } from "./requirements.js";
import { fieldType, incidental, operandTypeIn, partOf, placeTypeIn, type Typing, typesAlong } from "./typing.js";

const subtyping = judgement({
  name: "region.subtyping",
  says: "A value may flow into a place whose type is a supertype of its own, by the variance of each lifetime.",
  spec: ["subtype.intro", "subtype.kinds", "subtyping.variance.builtin-types"],
});

const reborrow = judgement({
  name: "region.reborrow",
  says: "A reference through which a place is borrowed must outlive the borrow, as far back as the first shared one.",
  spec: [],
});

const callSite = judgement({
  name: "region.call",
  says: "A call chooses its callee's late-bound lifetimes afresh, and must make the signature's types well formed.",
  spec: ["bound.implied.intro"],
});

export interface Generation extends Typing {
  /** The region of each borrow's reference. */
  readonly borrowRegions: Map<Point, RegionNode>;
}

function borrowType(
  generation: Generation,
  { place, borrow }: Extract<Rvalue, { kind: "borrow" }>,
  point: Point,
  span: Span,
): Ty {
  const { inference, locals } = generation;
  const region = inference.fresh();
  generation.borrowRegions.set(point, inference.graph.nodeOf(region));
  const types = typesAlong(inference, locals[place.local], place.projections, span);
  for (let position = place.projections.length - 1; position >= 0; position--) {
    const base = types[position];
    if (place.projections[position].kind !== "deref" || base.kind === "adt") continue;
    if (base.kind !== "reference") break;
    fire(reborrow);
    inference.outlives(base.region, region, incidental(span));
    if (!base.mutable) break;
  }
  return referenceType(region, borrow !== "shared" && borrow !== "fake", types[place.projections.length]);
}

function signatureOfCallee(inference: RegionInference, callee: Ty): Binder<FnSignature> | undefined {
  if (callee.kind === "fnItem") return substitute(signatureOf(inference.scrutiny.program, callee.def), callee.args);
  return callee.kind === "fnPointer" || callee.kind === "closure" ? callee.signature : undefined;
}

/** A coercion that spans all of an async function's body only hands on its result, and is not worth blaming. */
function wrapsAsyncBody({ scrutiny: { program, body }, owner }: RegionInference, span: Span): boolean {
  if (body.closure?.type.kind !== "coroutine" || span.start !== body.span.start) return false;
  const definition = program.crate.definition(owner);
  return definition.kind === "function" && definition.async && definition.span.end === span.end;
}

function castType(generation: Generation, { cast, operand, type }: Extract<Rvalue, { kind: "cast" }>, span: Span): Ty {
  const { inference } = generation;
  const source = operandTypeIn(generation, operand);
  const target = inference.renumber(type);
  const isObject = cast === "unsize" && target.kind === "adt" && target.args.some(({ kind }) => kind === "dyn");
  const cause: Cause = {
    span,
    category: wrapsAsyncBody(inference, span) ? "incidental" : isObject ? "objectCoercion" : "cast",
  };
  const signature = signatureOfCallee(inference, source);
  if (cast === "unsize")
    inference.prove(implementsTrait(inference.scrutiny.program.crate.langItem("coerce_unsized"), [source, target]), {
      ...cause,
      forBound: !someTerm(source, ({ kind }) => kind === "dyn"),
    });
  else if (signature && target.kind === "fnPointer") {
    // No call of the function itself will prove what its signature implies about its early-bound lifetimes.
    if (source.kind === "fnItem") inference.proveImpliedBounds(fnPointerType(signature), cause);
    const { count, value } = inference.normalize(signature, cause);
    inference.relate(
      fnPointerType(binder(count, fnSignature(value.inputs, value.output, target.signature.value))),
      "covariant",
      target,
      cause,
    );
  } else if (
    (cast === "mutToConst" || cast === "arrayToPointer") &&
    source.kind === "pointer" &&
    target.kind === "pointer"
  ) {
    const pointee =
      cast === "arrayToPointer" && source.pointee.kind === "array" ? source.pointee.element : source.pointee;
    inference.relate(pointee, "covariant", target.pointee, cause);
  } else if (cast === "pointerToPointer" && source.kind === "pointer" && target.kind === "pointer")
    constrainPointerCast(inference, source.pointee, target.pointee, cause);
  return target;
}

function aggregateType(
  generation: Generation,
  { aggregate, operands }: Extract<Rvalue, { kind: "aggregate" }>,
  erased: Ty,
  span: Span,
): Ty {
  const { inference } = generation;
  const values = operands.map((operand) => operandTypeIn(generation, operand));
  if (aggregate.kind === "tuple") return tupleType(values);
  const type =
    erased.kind === "closure" || erased.kind === "coroutine"
      ? closureTypeIn(inference, erased, "existential")
      : inference.renumber(erased);
  const adt = aggregate.kind === "adt" ? aggregate : null;
  for (const [index, value] of values.entries()) {
    if ((value.flags & Has.freeRegion) === 0 && !adt?.annotation) continue;
    const part =
      type.kind === "array"
        ? type.element
        : fieldType(inference, type, adt?.variant ?? 0, adt?.unionField ?? index, span);
    if (part) inference.relate(value, "covariant", part, incidental(span));
  }
  if (adt?.annotation)
    inference.relate(type, "invariant", annotatedType(inference, adt.annotation), {
      span: adt.annotation.span,
      category: "genericArgument",
    });
  if (type.kind === "adt") inference.provePredicatesOf(type.def, type.args, { span, category: "predicate" });
  if (type.kind === "closure" || type.kind === "coroutine")
    applyRequirements(inference, generation.requirementsOf(type.def), externalRegionsOf(type));
  return type;
}

/** Null for a value that holds no regions. */
function valueType(
  generation: Generation,
  { value, place, span }: Extract<Statement, { kind: "assign" }>,
  point: Point,
): Ty | null {
  const { inference } = generation;
  const erased = typeOfPlace(inference.scrutiny, place);
  switch (value.kind) {
    case "use":
      return operandTypeIn(generation, value.operand);
    case "borrow": {
      const type = borrowType(generation, value, point, span);
      return value.borrow === "fake" && erased.kind !== "reference" ? null : type;
    }
    case "rawBorrow":
      return pointerType(value.mutable, placeTypeIn(generation, value.place, span));
    case "promote":
      return referenceType(
        inference.fresh(),
        erased.kind === "reference" && erased.mutable,
        // A promoted value is a constant, so it may be copied whatever its type.
        operandTypeIn(generation, value.operand.kind === "copy" ? { ...value.operand, kind: "move" } : value.operand),
      );
    case "cast":
      return castType(generation, value, span);
    case "aggregate":
      return aggregateType(generation, value, erased, span);
    case "repeat": {
      const { operand, count } = value;
      const isCopied = operand.kind === "move" && (count.kind !== "value" || count.value > 1n);
      const element = operandTypeIn(generation, isCopied ? { ...operand, kind: "copy" } : operand);
      // An empty array holds nothing of its operand.
      const isEmpty = count.kind === "value" && count.value === 0n;
      return erased.kind === "array" && !isEmpty ? arrayType(element, erased.length) : null;
    }
    case "binary": {
      const operands = [value.left, value.right].map((operand) => operandTypeIn(generation, operand));
      constrainComparison(inference, operands, { span, category: "cast" });
      return null;
    }
    case "unary":
    case "variantOf":
    case "length":
      for (const operand of operandsOfValue(value)) operandTypeIn(generation, operand);
      return null;
  }
}

/** Its own body only makes the future, so nothing there is worth blaming. */
export function isAsyncFunction({ scrutiny: { program, body } }: RegionInference): boolean {
  const definition = program.crate.definition(body.def);
  return definition.kind === "function" && definition.async;
}

function categoryOfAssignment(inference: RegionInference, { local, projections }: Place, span: Span): Category {
  const { program, body } = inference.scrutiny;
  // Of a future's variables, only the parameters that it takes over are declared before its body.
  const takesParameter =
    body.closure?.type.kind === "coroutine" && span === body.locals[local].span && span.end <= body.span.start;
  if (isAsyncFunction(inference) || takesParameter) return "incidental";
  if (projections.length > 0) return "assignment";
  if (local === returnLocal)
    return body.closure || program.crate.definition(body.def).kind === "function" ? "return" : "constant";
  return body.locals[local].name === null ? "incidental" : "assignment";
}

/** A recursive call's result is returned as the opaque type that it is, which makes the call's lifetimes the function's. */
function declaredResult(inference: RegionInference, type: Ty, place: Place, span: Span): Ty | null {
  const { program, body } = inference.scrutiny;
  if (place.local !== returnLocal || place.projections.length > 0 || (type.flags & Has.alias) === 0) return null;
  const isOwn = (part: Term): boolean =>
    part.kind === "opaque" &&
    functionOfOpaque(program.crate, part.def).id === body.def &&
    eraseRegions(part) === eraseRegions(typeOf(program, part.def));
  if (!someTerm(type, isOwn)) return null;
  return inference.normalize(liberatedSignature(program, body.def).output, incidental(span));
}

function flowInto(generation: Generation, type: Ty, place: Place, span: Span, isIncidental = false): void {
  const { inference } = generation;
  if (type.flags & Has.freeRegion) fire(subtyping);
  const target = declaredResult(inference, type, place, span) ?? placeTypeIn(generation, place, span);
  inference.relate(type, "covariant", target, {
    span,
    category: isIncidental ? "incidental" : categoryOfAssignment(inference, place, span),
  });
}

function resultOfCall(inference: RegionInference, inputs: readonly Ty[], output: Ty, span: Span): Ty {
  const callee = inputs[0]?.kind === "reference" ? inputs[0].pointee : inputs[0];
  const isLent =
    output.kind === "coroutine" &&
    callee?.kind === "closure" &&
    inference.scrutiny.program.crate.definition(output.def).parent === callee.def;
  if (!isLent) return output;
  const future = lendingFuture(inference, output);
  // A future that borrows nothing from the closure itself may outlast it.
  const lenders = lendingClosures(inference.scrutiny.program).has(callee.def) ? inputs : inputs.with(0, callee);
  for (const region of regionsIn(future.args[future.args.length - 1]))
    for (const input of lenders) inference.outlives(input, region, incidental(span));
  return future;
}

function constrainCall(
  generation: Generation,
  { callee, args, isOperator, destination, target, span }: Extract<Terminator, { kind: "call" }>,
): void {
  const { inference } = generation;
  const called = operandTypeIn(generation, callee);
  const signature = signatureOfCallee(inference, called);
  if (!signature) return;
  if (signature.count > 0) fire(callSite);
  const written = instantiate(signature, () => inference.fresh());
  for (const type of written.args) inference.proveImpliedBounds(type, incidental(span));
  const { inputs, output } = inference.normalize(written, incidental(span));
  for (const [index, argument] of args.entries()) {
    const type = operandTypeIn(generation, argument);
    if (index < inputs.length)
      inference.relate(type, "covariant", inputs[index], { span, category: isOperator ? "incidental" : "argument" });
  }
  if (target !== null) flowInto(generation, resultOfCall(inference, inputs, output, span), destination, span);
}

export function generateConstraints(generation: Generation): void {
  const { inference } = generation;
  const { flow } = inference.scrutiny;
  for (const point of flow.order) {
    const instruction = flow.instructions[point];
    const { span } = instruction;
    if (instruction.kind === "call") constrainCall(generation, instruction);
    else if (instruction.kind === "assign") {
      const type = valueType(generation, instruction, point);
      const isIncidental = instruction.value.kind === "cast" && wrapsAsyncBody(inference, span);
      if (type) flowInto(generation, type, instruction.place, span, isIncidental);
    } else if (instruction.kind === "ascribe") {
      const { place, variance, annotation, path } = instruction;
      const whole = (variance === "invariant" ? variablesType : annotatedType)(inference, annotation);
      const actual = partOf(inference, generation.locals[place.local], place.projections, span);
      inference.relate(actual, variance, partOf(inference, whole, path, span), { span, category: "annotation" });
    }
  }
}
