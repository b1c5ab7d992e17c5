/** Pointers as integers. An allocation gets an address only when one is asked for. */
import { unsupported } from "../../rules/diagnostics.js";
import { type Configuration, markUnspecified } from "../state/configuration.js";
import { invalidValue, undefinedBehavior } from "../state/faults.js";
import { type Cell, firstAddress, type Int, type Pointer, pointerAt, pointerFromAddress } from "../state/memory.js";
import type { Shape } from "../state/shape.js";
import { layoutOf } from "./layout.js";
import { unitOf } from "./views.js";

const spacing = 0x1000_0000;

/** The byte at which cell `offset` starts, in a row of values that begins at cell `at`. */
function byteOffset(shape: Shape, cells: readonly Cell[], at: number, offset: number): number {
  if (shape.width === 0 && !shape.element) return 0;
  if (shape.element) return byteOffset(shape.element, cells, at, offset);
  const { size, offsets } = layoutOf(shape);
  const index = shape.tail ? 0 : Math.floor((offset - at) / shape.width);
  const start = at + index * shape.width;
  const variant = shape.kind === "enum" ? Number(cells[start] ?? 0) : 0;
  const fields = shape.variants[variant] ?? [];
  const inside = fields.findLastIndex((field) => start + field.offset <= offset);
  if (inside < 0 || offset === start) return index * size;
  const field = fields[inside];
  return index * size + offsets[variant][inside] + byteOffset(field.shape, cells, start + field.offset, offset);
}

/** Counted from the start of the allocation or, in a mirror, of its original. */
export function bytePosition({ allocation: { shape, cells, address }, offset }: Pointer): number {
  return Number(address) + (shape ? byteOffset(shape, cells, 0, offset) : offset);
}

/** Gives the address, and remembers the pointer so that a cast back finds it. */
export function addressOf(machine: Configuration, pointer: Pointer, pointee: Shape | null): Int {
  const { allocation, offset } = pointer;
  if (allocation.kind === "address") return allocation.address;
  if (machine.evaluating !== null) undefinedBehavior(invalidValue, "unable to turn pointer into integer");
  markUnspecified(machine, "an address");
  const { addresses } = machine;
  const original = allocation.original ?? allocation;
  let base = addresses.bases.get(original);
  if (base === undefined) {
    base = firstAddress + addresses.bases.size * spacing;
    addresses.bases.set(original, base);
  }
  const address = base + bytePosition(pointer);
  addresses.exposed.set(address, pointerAt(allocation, offset, null, pointer.metadata, pointer.actual ?? pointee));
  return address;
}

export function pointerWithAddress({ addresses }: Configuration, address: Int): Pointer {
  const exposed = addresses.exposed.get(address);
  if (exposed) return exposed;
  const distance = Number(address) - firstAddress;
  const allocation = [...addresses.bases.keys()][Math.floor(distance / spacing)];
  if (!allocation) return pointerFromAddress(address);
  const unit = allocation.shape && unitOf(allocation.shape);
  const index = unit && unit.tail === null ? (distance % spacing) / layoutOf(unit).size : Number.NaN;
  // One into the middle of a value, as with a tag in its low bits, can be kept and turned back into an address.
  if (!unit || !Number.isInteger(index)) return pointerFromAddress(address);
  return pointerAt(allocation, index * unit.width, null, 0, unit);
}

const order = (left: Int, right: Int): number => (left < right ? -1 : left > right ? 1 : 0);

export function samePlace(machine: Configuration, left: Pointer, right: Pointer): boolean {
  const [first, second] = [left.allocation, right.allocation];
  if (first === second) return left.offset === right.offset;
  if ((first.original ?? first) === (second.original ?? second)) return bytePosition(left) === bytePosition(right);
  const strays = ({ allocation, offset }: Pointer): boolean => offset < 0 || offset > allocation.cells.length;
  if (machine.evaluating !== null && (strays(left) || strays(right)))
    unsupported("whether a pointer outside its allocation is null, in a constant");
  if (first.kind !== second.kind) return false;
  // Equal constants and equal functions may or may not be merged.
  if (first.kind === "constant" || first.kind === "function") markUnspecified(machine, "the address of a constant");
  return first.kind === "address" && first.address === second.address && left.offset === right.offset;
}

export function comparePointers(machine: Configuration, left: Pointer, right: Pointer): number {
  if (left.allocation === right.allocation) return order(left.offset, right.offset);
  return order(addressOf(machine, left, null), addressOf(machine, right, null)) || order(left.offset, right.offset);
}
