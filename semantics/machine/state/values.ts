/** Typed copies: what it takes for a row of cells to be a value. */
import { unsupported } from "../../rules/diagnostics.js";
import { undefinedBehavior, useOfMoved, useOfUninitialized } from "./faults.js";
import { allocate, blankCells, type Cell, noteBulk, type Pointer, readable } from "./memory.js";
import type { Shape } from "./shape.js";

/** Fills the cells that an enum's current variant leaves over, and the cell that marks an empty record as present. */
export const filler = 0;

export function missing(cell: null | undefined): never {
  if (cell === null) undefinedBehavior(useOfMoved, "use of a value that has been moved");
  undefinedBehavior(useOfUninitialized, "use of uninitialised memory");
}

/** Only inside a union may a value have holes. */
export function requireWhole(shape: Shape, cells: readonly Cell[], at: number): void {
  if (shape.witness < 0) return;
  const witness = cells[at + shape.witness];
  if (witness === null || witness === undefined) missing(witness);
  if (shape.element) {
    for (let index = 0; index < shape.length; index++) {
      requireWhole(shape.element, cells, at + index * shape.element.width);
    }
  } else if (shape.kind === "record" || shape.kind === "enum" || shape.kind === "coroutine") {
    const fields = shape.variants[shape.kind === "enum" ? (witness as number) : 0];
    for (const field of fields) requireWhole(field.shape, cells, at + field.offset);
  }
}

export function copyValue(shape: Shape, source: readonly Cell[], from: number, target: Cell[], to: number): void {
  noteBulk(shape.width);
  let holes = false;
  for (let index = 0; index < shape.width; index++) {
    const cell = source[from + index];
    if (cell === null || cell === undefined) holes = true;
    target[to + index] = cell;
  }
  if (holes) requireWhole(shape, source, from);
}

/** Copies without looking. The ranges may overlap. */
export function copyCells(source: readonly Cell[], from: number, target: Cell[], to: number, count: number): void {
  noteBulk(count);
  if (to > from) for (let index = count - 1; index >= 0; index--) target[to + index] = source[from + index];
  else for (let index = 0; index < count; index++) target[to + index] = source[from + index];
}

export function fillCells(target: Cell[], at: number, count: number, cell: Cell): void {
  noteBulk(count);
  for (let index = 0; index < count; index++) target[at + index] = cell;
}

export function cellsFrom(source: readonly Cell[], from: number, count: number): Cell[] {
  if (count > 64 && from + count <= source.length) {
    noteBulk(count);
    return source.slice(from, from + count);
  }
  const cells = blankCells(count);
  copyCells(source, from, cells, 0, count);
  return cells;
}

/** A reference to immutable bytes that last for ever. */
export function bytesConstant(bytes: Uint8Array): Pointer {
  const cells = blankCells(bytes.length);
  for (let index = 0; index < bytes.length; index++) cells[index] = bytes[index];
  return allocate("constant", null, cells, bytes.length);
}

/** The cells in which the first `length` bytes of a slice lie. */
export function byteCells(slice: Pointer, length: number): readonly Cell[] {
  if (slice.actual !== null && length > 0) unsupported("the bytes of a value of another type");
  return readable(slice, slice.offset, length);
}

function bytesAt(slice: Pointer): Uint8Array {
  const length = Number(slice.metadata);
  const cells = byteCells(slice, length);
  const bytes = new Uint8Array(length);
  for (let index = 0; index < length; index++) {
    const cell = cells[slice.offset + index];
    bytes[index] = (cell ?? missing(cell)) as number;
  }
  return bytes;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function textConstant(text: string): Pointer {
  const cells = blankCells(text.length);
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0x7f) return bytesConstant(encoder.encode(text));
    cells[index] = unit;
  }
  return allocate("constant", null, cells, text.length);
}

export function decodeText(bytes: Uint8Array | readonly number[]): string {
  return decoder.decode(bytes instanceof Uint8Array ? bytes : Uint8Array.from(bytes));
}

export function textAt(slice: Pointer): string {
  return decodeText(bytesAt(slice));
}
