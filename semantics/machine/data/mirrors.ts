/**
 * Plain data used at another type, such as a `u32` as four bytes. A mirror is a second allocation that shows the same
 * bytes at that type. Only the one that was last used is up to date, and an access to another first converts.
 */
import { u8Type } from "../../terms/build.js";
import type { Configuration, Mirrors } from "../state/configuration.js";
import {
  type Allocation,
  allocate,
  blankCells,
  isDead,
  noteBulk,
  type Pointer,
  pointerAt,
  requireInBounds,
} from "../state/memory.js";
import { type Shape, shapeOf } from "../state/shape.js";
import { bytePosition } from "./addresses.js";
import { decodeOrLeaveHole, encode, isMadeInProgram, noteLayout } from "./bytes.js";
import { layoutOf } from "./layout.js";
import { actualOf, alike, canView, rowOf, viewAs } from "./views.js";

function holdsOnlyNumbers({ kind, element, variants }: Shape): boolean {
  if (kind === "array" && element) return holdsOnlyNumbers(element);
  const isComposite = kind === "record" || kind === "enum" || kind === "maybeUninit";
  return kind === "scalar" || (isComposite && variants.flat().every(({ shape }) => holdsOnlyNumbers(shape)));
}

export const isPlain = (shape: Shape): boolean =>
  !shape.needsDrop && holdsOnlyNumbers(shape) && isMadeInProgram(shape) && layoutOf(shape).size > 0;

/** Calls `visit` with the first cell and first byte of each value in the allocation's row. */
function forEachValue({ cells, address }: Allocation, shape: Shape, visit: (cell: number, byte: number) => void): void {
  const { size } = layoutOf(shape);
  noteBulk(cells.length);
  for (let index = 0; (index + 1) * shape.width <= cells.length; index++)
    visit(index * shape.width, Number(address) + index * size);
}

function watch(machine: Configuration, mirrors: Mirrors, allocation: Allocation, shape: Shape): void {
  const { bytes } = mirrors;
  allocation.watched = true;
  allocation.intercept = (writing) => {
    const original = allocation.original ?? allocation;
    if (isDead(original)) requireInBounds(original, 0, 1);
    if (mirrors.current !== allocation) {
      mirrors.save?.();
      mirrors.save = null;
      mirrors.current = allocation;
      forEachValue(allocation, shape, (cell, byte) =>
        decodeOrLeaveHole(machine, shape, bytes, byte, allocation.cells, cell),
      );
    }
    if (writing) mirrors.save ??= saver(machine, mirrors, allocation, shape);
  };
}

function saver(machine: Configuration, { bytes }: Mirrors, allocation: Allocation, shape: Shape): () => void {
  return () =>
    forEachValue(allocation, shape, (cell, byte) => encode(machine, shape, allocation.cells, cell, bytes, byte));
}

function mirrorsOf(machine: Configuration, original: Allocation, shape: Shape): Mirrors {
  const known = machine.mirrors.get(original);
  if (known) return known;
  // A static is evaluated at its first access.
  original.intercept?.(false);
  const mirrors: Mirrors = { bytes: [], current: original, save: null, byShape: new Map() };
  mirrors.save = saver(machine, mirrors, original, shape);
  // Immutable memory never falls behind, and may be shared with other runs.
  if (!original.readonly) watch(machine, mirrors, original, shape);
  machine.mirrors.set(original, mirrors);
  return mirrors;
}

/** The same address in a mirror whose values are of type `wanted`; the pointer itself where there can be none. */
function mirrored(machine: Configuration, pointer: Pointer, wanted: Shape): Pointer {
  const original = pointer.allocation.original ?? pointer.allocation;
  const [held, unit] = [original.shape ?? shapeOf(wanted.program, u8Type), wanted.element ?? wanted];
  // At compile time, a static's own `intercept` guards each access to it.
  if (machine.evaluating !== null && original.kind === "static") return pointer;
  if (pointer.offset < 0 || !isPlain(held) || !isPlain(unit)) return pointer;
  if (isDead(original)) requireInBounds(original, 0, 1);
  for (const shape of [held, unit]) noteLayout(machine, shape);
  const mirrors = mirrorsOf(machine, original, held);
  const [position, { size }] = [bytePosition(pointer), layoutOf(unit)];
  const first = position % size;
  const byFirstByte = mirrors.byShape.get(unit) ?? [];
  mirrors.byShape.set(unit, byFirstByte);
  if (!byFirstByte[first]) {
    const total = (original.cells.length / held.width) * layoutOf(held).size;
    const cells = blankCells(Math.max(0, Math.floor((total - first) / size)) * unit.width);
    const { allocation } = allocate("mirror", unit, cells, 0, first);
    allocation.original = original;
    allocation.readonly = original.readonly;
    watch(machine, mirrors, allocation, unit);
    byFirstByte[first] = allocation;
  }
  return pointerAt(byFirstByte[first], ((position - first) / size) * unit.width, null, pointer.metadata, null);
}

/** The pointer, for an access to one value of this shape. */
export function asValue(machine: Configuration, pointer: Pointer, wanted: Shape): Pointer {
  if (pointer.actual === null) return pointer;
  return viewAs(canView(pointer, wanted) ? pointer : mirrored(machine, pointer, wanted), wanted);
}

/** The pointer, for stepping along a row of values of this shape. */
export function asRow(machine: Configuration, pointer: Pointer, element: Shape): Pointer {
  if (pointer.actual === null) return pointer;
  const actual = actualOf(pointer, element);
  return rowOf(actual === null || alike(actual, element) ? pointer : mirrored(machine, pointer, element), element);
}

/** Brings an allocation up to date for the last time, once the evaluation that made its mirrors is over. */
export function detachFromMirrors(allocation: Allocation): void {
  allocation.intercept?.(false);
  allocation.intercept = null;
}
