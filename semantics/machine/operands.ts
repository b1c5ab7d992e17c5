/** Operands, made ready to run. */
import type { Operand, Place } from "../core/language.js";
import { definitionOf } from "../resolve/definitions.js";
import { present } from "../rules/diagnostics.js";
import { readReinterpreted } from "./data/bytes.js";
import { fromBigInt } from "./data/integers.js";
import { canView } from "./data/views.js";
import { constantValue, readNothingOfStatic, staticPointer } from "./evaluate.js";
import { type Instance, passedWidth, shapeIn } from "./instance.js";
import { type Base, basePointer, type Location, locate, noteUse, storedPointer } from "./places.js";
import { type Frame, markUnspecified } from "./state/configuration.js";
import { allocate, blankCells, type Cell, extentOf, type Pointer, readable, writable } from "./state/memory.js";
import { concrete, type Shape, valueOfConst } from "./state/shape.js";
import { bytesConstant, cellsFrom, copyCells, copyValue, fillCells, missing } from "./state/values.js";
import { exportFor } from "./symbols.js";

/** A way to get a value. `slot` and `known` are shortcuts for `cell`, which serves values of one cell. */
export interface Source {
  readonly shape: Shape;
  readonly width: number;
  readonly slot: number;
  readonly known: Cell;
  readonly cell: (frame: Frame) => Cell;
  readonly into: (frame: Frame, target: Cell[], at: number) => void;
}

export function read(source: Source, frame: Frame): Cell {
  if (source.slot < 0) return source.known ?? source.cell(frame);
  const cell = frame.cells[source.slot];
  return cell ?? missing(cell);
}

export function readInto(source: Source, frame: Frame, target: Cell[], at: number): void {
  if (source.width === 1) target[at] = read(source, frame);
  else source.into(frame, target, at);
}

export function cellSource(shape: Shape, cell: Source["cell"], slot = -1, known: Cell = undefined): Source {
  const into: Source["into"] = (frame, target, at) => {
    target[at] = cell(frame);
  };
  return { shape, width: 1, slot, known, cell, into };
}

export function rowSource(shape: Shape, into: Source["into"]): Source {
  const cell = (frame: Frame): Cell => {
    const target = blankCells(1);
    into(frame, target, 0);
    return target[0];
  };
  return { shape, width: passedWidth(shape), slot: -1, known: undefined, cell, into };
}

export function knownSource(shape: Shape, cells: readonly Cell[]): Source {
  if (cells.length === 1) return cellSource(shape, () => cells[0], -1, cells[0]);
  return rowSource(shape, (_, target, at) => copyCells(cells, 0, target, at, cells.length));
}

function fromFrame({ shape, offset, guard }: Location, vacate: boolean): Source {
  const { width } = shape;
  if (width === 1 && shape.witness === 0) {
    const take = (frame: Frame): Cell => {
      guard?.(frame);
      const cell = frame.cells[offset];
      if (vacate) frame.cells[offset] = null;
      return cell ?? missing(cell);
    };
    return cellSource(shape, take, guard || vacate ? -1 : offset);
  }
  return rowSource(shape, (frame, target, at) => {
    guard?.(frame);
    copyValue(shape, frame.cells, offset, target, at);
    if (vacate) fillCells(frame.cells, offset, width, null);
  });
}

function vacateMemory(pointer: Pointer, start: number, count: number, owned: boolean): void {
  fillCells(writable(pointer, start, count), start, count, null);
  if (!owned && count > 0) pointer.allocation.robbed = true;
}

function fromMemory({ shape, offset, owned, raw }: Location, base: Base, vacate: boolean): Source {
  const { width } = shape;
  if (width === 1 && shape.witness === 0 && !vacate && !raw) {
    return cellSource(shape, (frame) => {
      const pointer = basePointer(base, frame);
      const cell = readable(pointer, pointer.offset + offset, 1)[pointer.offset + offset];
      return cell ?? missing(cell);
    });
  }
  return rowSource(shape, (frame, target, at) => {
    if (raw && shape === base.pointee && !canView(storedPointer(base, frame), shape)) {
      readReinterpreted(frame.machine, storedPointer(base, frame), shape, target, at);
      return;
    }
    const pointer = basePointer(base, frame);
    const start = pointer.offset + offset;
    if (raw) noteUse(frame, pointer, offset, false);
    copyValue(shape, readable(pointer, start, width), start, target, at);
    if (vacate) vacateMemory(pointer, start, width, owned);
  });
}

/** The contents of a `Box<dyn FnOnce()>`, on their way into the call. */
function movedUnsized({ shape, offset, owned }: Location, base: Base): Source {
  return cellSource(shape, (frame) => {
    const pointer = basePointer(base, frame);
    const [start, count] = [pointer.offset + offset, extentOf(shape, pointer.metadata)];
    const cells = cellsFrom(readable(pointer, start, count), start, count);
    vacateMemory(pointer, start, count, owned);
    return allocate("stack", shape, cells, pointer.metadata);
  });
}

function fromPlace(instance: Instance, place: Place, moved: boolean): Source {
  const from = locate(instance, place);
  const { role } = instance.body.locals[place.local];
  if (role.kind === "staticPointer" && passedWidth(from.shape) === 0)
    return rowSource(from.shape, ({ machine }) => readNothingOfStatic(machine, role.def));
  // A move leaves a hole only where something could notice: a later drop, or a later use in the program's own code.
  const isTemporary = role.kind === "temporary" && from.base === null;
  const vacate = moved && (from.shape.needsDrop || (instance.inProgram && !isTemporary));
  if (from.base === null) return fromFrame(from, vacate);
  return from.shape.tail === null ? fromMemory(from, from.base, vacate) : movedUnsized(from, from.base);
}

export function prepareOperand(instance: Instance, operand: Operand): Source {
  if (operand.kind !== "constant") return fromPlace(instance, operand.place, operand.kind === "move");
  const { program, args } = instance;
  const { constant, span } = operand;
  const shape = shapeIn(instance, operand.type);
  switch (constant.kind) {
    case "scalar":
      return knownSource(shape, [fromBigInt(constant.value)]);
    case "float": {
      const single = shape.type.kind === "float" && shape.type.name === "f32";
      return knownSource(shape, [single ? Math.fround(constant.value) : constant.value]);
    }
    case "bytes":
      return knownSource(shape, [bytesConstant(constant.value)]);
    case "zeroSized":
      return knownSource(shape, blankCells(shape.width).fill(0));
    case "parameter":
      return knownSource(shape, [fromBigInt(valueOfConst(concrete(program, constant.value, args)))]);
    case "static": {
      const { def } = constant;
      // A constant may not look into a foreign static, even one that turns out to be the program's own.
      const linked = (definitionOf(program.crate, def, "static").foreign ? exportFor(program, def) : null) ?? def;
      return cellSource(shape, ({ machine }) => staticPointer(machine, machine.evaluating === null ? linked : def));
    }
    case "item": {
      const own = constant.args.map((argument) => concrete(program, argument, args));
      const first = constantValue(present(instance.preparedFor, "the run that asks"), constant.def, own, span);
      if (!first.usesStatics && first.unspecified === null) return knownSource(shape, first.cells);
      return rowSource(shape, (frame, target, at) => {
        const value = first.usesStatics ? constantValue(frame.machine.globals, constant.def, own, span) : first;
        frame.machine.usesStatics ||= value.usesStatics;
        if (value.unspecified !== null) markUnspecified(frame.machine, value.unspecified);
        copyCells(value.cells, 0, target, at, shape.width);
      });
    }
  }
}
