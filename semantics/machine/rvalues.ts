/** The right-hand sides of assignments, each with the rule that its assignment applies. */

import type { Aggregate, BorrowKind, Operand, Place, Rvalue } from "../core/language.js";
import { present, unsupported } from "../rules/diagnostics.js";
import { type Rule, stepRule } from "../rules/registry.js";
import { prepareCast } from "./casts.js";
import { requireNonNull } from "./data/alignment.js";
import { unionState } from "./data/bytes.js";
import { asValue } from "./data/mirrors.js";
import { type Instance, shapeIn } from "./instance.js";
import { cellSource, knownSource, prepareOperand, readInto, rowSource, type Source } from "./operands.js";
import { binary, isComparison, unary } from "./operators.js";
import { basePointer, cellReader, type Location, locate, noteUse, storedPointer } from "./places.js";
import { danglesUnseen } from "./references.js";
import type { Configuration, Globals } from "./state/configuration.js";
import {
  advance,
  allocate,
  blankCells,
  type Cell,
  extentOf,
  type Pointer,
  reborrow,
  requireInBounds,
} from "./state/memory.js";
import { pointeeOf, type Shape } from "./state/shape.js";
import { copyCells, fillCells, filler } from "./state/values.js";
import { operandsOf } from "./storage.js";

const copyRule = stepRule({
  name: "step.copy",
  says: "A copy, or a constant, is written to the place; its source keeps its value.",
  spec: ["expr.move.copy", "expr.assign.behavior"],
});

const moveRule = stepRule({
  name: "step.move",
  says: "A move writes the value to the place and leaves its source uninitialised.",
  spec: ["expr.move.deinitialization", "expr.assign.behavior"],
});

const borrowRule = stepRule({
  name: "step.borrow",
  says: "A borrow of a live place gives a pointer to it, whose tag is a child of the one that the place was reached by.",
  spec: ["expr.operator.borrow.result", "expr.operator.borrow.mut"],
});

const rawBorrowRule = stepRule({
  name: "step.raw-borrow",
  says: "A raw borrow gives a pointer to the place without accessing it, and with the tag that it was reached by.",
  spec: ["expr.borrow.raw.result", "expr.borrow.raw.invalid-ref"],
});

const promoteRule = stepRule({
  name: "step.promote",
  says: "A promoted value is put into immutable memory that lasts for ever, once.",
  spec: ["destructors.scope.const-promotion"],
});

const arithmeticRule = stepRule({
  name: "step.arithmetic",
  says: "Integer arithmetic gives the exact result where it fits, rounding a quotient toward zero; floats follow IEEE 754.",
  spec: ["expr.arith-logic.behavior", "expr.negate.results", "type.numeric.float"],
});

const compareRule = stepRule({
  name: "step.compare",
  says: "Scalars compare by value, with NaN unordered, and pointers by address.",
  spec: ["expr.cmp.behavior", "type.bool.expr.cmp", "type.pointer.raw.cmp"],
});

const aggregateRule = stepRule({
  name: "step.aggregate",
  says: "A tuple, array, struct, variant, union, closure or async block is built from its operands in order.",
  spec: ["expr.array.array-behavior", "items.union.init.result"],
});

const repeatRule = stepRule({
  name: "step.repeat",
  says: "A repeat expression fills an array with copies of one value.",
  spec: ["expr.array.repeat-behavior"],
});

const inspectRule = stepRule({
  name: "step.inspect",
  says: "An enum's current variant, or the length of an array or slice, is read without touching the rest.",
  spec: [],
});

/** The library is trusted with its aliasing, and memory that may change under a reference gets no tag. */
function isTagged({ inProgram }: Instance, kind: BorrowKind, { interior, pinned }: Shape): boolean {
  if (!inProgram) return false;
  return kind === "shared" ? !interior : !pinned && !(kind === "twoPhase" && interior);
}

function borrow(instance: Instance, kind: BorrowKind, place: Location, result: Shape): Source {
  const { shape, offset, raw } = place;
  const base = present(place.base, "a borrowed place's address");
  const shared = kind === "shared";
  if (isTagged(instance, kind, shape)) {
    return cellSource(result, (frame) => {
      const pointer = basePointer(base, frame);
      if (raw) {
        if (frame.machine.evaluating === null) requireNonNull(pointer);
        noteUse(frame, pointer, offset, !shared);
      }
      if (danglesUnseen(frame.machine, pointer, shape, offset)) return advance(pointer, offset);
      return reborrow(pointer, pointer.offset + offset, extentOf(shape, pointer.metadata), shared);
    });
  }
  const { inProgram } = instance;
  return cellSource(result, (frame) => {
    const pointer = basePointer(base, frame);
    const extent =
      inProgram && !danglesUnseen(frame.machine, pointer, shape, offset) ? extentOf(shape, pointer.metadata) : 0;
    if (extent > 0) requireInBounds(pointer.allocation, pointer.offset + offset, pointer.offset + offset + extent);
    return offset === 0 ? pointer : advance(pointer, offset);
  });
}

/**
 * A reference gets a tag of its own when it is bound to a variable. That is where one made by the library, which has
 * only its parent's tag, begins to be tracked.
 */
export function retagger(
  instance: Instance,
  { local, projections }: Place,
): ((machine: Configuration, cell: Cell) => Pointer) | null {
  const { shape } = instance.slots[local];
  const isVariable = projections.length === 0 && instance.body.locals[local].role.kind === "variable";
  if (!isVariable || shape.type.kind !== "reference" || !instance.inProgram) return null;
  const [pointee, shared] = [present(pointeeOf(shape), "a pointee"), !shape.type.mutable];
  if (!isTagged(instance, shared ? "shared" : "mutable", pointee)) return null;
  return (machine, cell) => {
    const pointer = asValue(machine, cell as Pointer, pointee);
    if (danglesUnseen(machine, pointer, pointee)) return pointer;
    return reborrow(pointer, pointer.offset, extentOf(pointee, pointer.metadata), shared);
  };
}

function rawBorrow({ base, offset, shape }: Location, result: Shape): Source {
  const from = present(base, "a borrowed place's address");
  if (shape === from.pointee) return cellSource(result, (frame) => storedPointer(from, frame));
  return cellSource(result, (frame) => {
    const pointer = basePointer(from, frame);
    // That is an error unless the field lies at the very first byte, which its cell does not tell.
    if (offset > 0 && pointer.allocation.kind === "address" && frame.machine.evaluating !== null)
      unsupported("a constant that takes the address of a field behind a pointer to no allocation");
    return advance(pointer, offset);
  });
}

export function promote({ inProgram }: Instance, operand: Source, result: Shape): Source {
  let pointer: Pointer | null = null;
  // The program's own promoted values may point to statics, of which each run has its own.
  let owner: Globals | null = null;
  return cellSource(result, (frame) => {
    const globals = inProgram ? frame.machine.globals : null;
    if (pointer === null || owner !== globals) {
      const cells = blankCells(operand.width);
      readInto(operand, frame, cells, 0);
      pointer = allocate("constant", operand.shape, cells);
      owner = globals;
    }
    return pointer;
  });
}

function aggregate(form: Aggregate, operands: readonly Source[], shape: Shape): Source {
  const variant = form.kind === "adt" ? form.variant : 0;
  const unionField = form.kind === "adt" ? form.unionField : null;
  const { element, width } = shape;
  const offsets = operands.map((_, index) => {
    if (element) return index * element.width;
    return shape.kind === "box" ? 0 : shape.variants[variant][unionField ?? index].offset;
  });
  const template: Cell[] = blankCells(width);
  if (unionField === null) template.fill(filler);
  if (shape.kind === "enum") template[0] = variant;
  if (shape.kind === "union") template[0] = unionState(unionField);
  if (operands.length === 0) return knownSource(shape, template);
  const covered = operands.reduce((total, operand) => total + operand.width, 0);
  if (covered === 1 && width === 1 && operands.length === 1) {
    return cellSource(shape, operands[0].cell, operands[0].slot, operands[0].known);
  }
  return rowSource(shape, (frame, target, at) => {
    if (covered < width) copyCells(template, 0, target, at, width);
    for (let index = 0; index < operands.length; index++) readInto(operands[index], frame, target, at + offsets[index]);
  });
}

function repeat(operand: Source, shape: Shape): Source {
  const { width } = operand;
  return rowSource(shape, (frame, target, at) => {
    const value = blankCells(width);
    readInto(operand, frame, value, 0);
    if (width === 1) fillCells(target, at, shape.length, value[0]);
    else for (let offset = 0; offset < shape.width; offset += width) copyCells(value, 0, target, at + offset, width);
  });
}

function lengthOf({ shape, base }: Location, result: Shape): Source {
  if (shape.kind === "array" || base === null) return knownSource(result, [shape.length]);
  return cellSource(result, (frame) => basePointer(base, frame).metadata as number);
}

function variantOf(place: Location, result: Shape): Source {
  if (place.shape.kind !== "enum") return knownSource(result, [0]);
  return cellSource(result, cellReader(place), place.base === null && place.guard === null ? place.offset : -1);
}

/** `shape` is that of the place assigned. */
export function prepareRvalue(instance: Instance, value: Rvalue, shape: Shape): [Rule, Source] {
  const source = (operand: Operand): Source => prepareOperand(instance, operand);
  switch (value.kind) {
    case "use":
      return [value.operand.kind === "move" ? moveRule : copyRule, source(value.operand)];
    case "borrow":
      return [borrowRule, borrow(instance, value.borrow, locate(instance, value.place), shape)];
    case "rawBorrow":
      return [rawBorrowRule, rawBorrow(locate(instance, value.place, "escape"), shape)];
    case "promote":
      return [promoteRule, promote(instance, source(value.operand), shape)];
    case "binary": {
      const rule = isComparison(value.operator) ? compareRule : arithmeticRule;
      return [rule, binary(value.operator, source(value.left), source(value.right), shape)];
    }
    case "unary":
      return [arithmeticRule, unary(value.operator, source(value.operand))];
    case "cast":
      return prepareCast(value.cast, source(value.operand), shapeIn(instance, value.type));
    case "aggregate":
      return [aggregateRule, aggregate(value.aggregate, value.operands.map(source), shape)];
    case "repeat":
      return [repeatRule, operandsOf(value).length > 0 ? repeat(source(value.operand), shape) : knownSource(shape, [])];
    case "variantOf":
      return [inspectRule, variantOf(locate(instance, value.place), shape)];
    case "length":
      return [inspectRule, lengthOf(locate(instance, value.place), shape)];
  }
}
