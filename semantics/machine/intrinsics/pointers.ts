import { present } from "../../rules/diagnostics.js";
import { stepRule } from "../../rules/registry.js";
import { neverType, u8Type } from "../../terms/build.js";
import { bytePosition, pointerWithAddress } from "../data/addresses.js";
import { readReinterpreted } from "../data/bytes.js";
import { stepToField } from "../data/field-steps.js";
import { integerKind, product, sum, wrap } from "../data/integers.js";
import { layoutOf } from "../data/layout.js";
import { asRow, asValue, isPlain } from "../data/mirrors.js";
import { canView, pointerCast, rowOf, viewAs, zeroSizedView } from "../data/views.js";
import { brokenContract, undefinedBehavior } from "../state/faults.js";
import { allocateOnHeap, free } from "../state/heap.js";
import {
  advance,
  extentOf,
  type Int,
  noteBulk,
  type Pointer,
  pointerAt,
  pointerFromAddress,
  readable,
  requireInBounds,
  writable,
} from "../state/memory.js";
import { type Shape, shapeOf, strideOf } from "../state/shape.js";
import { byteCells, cellsFrom, copyCells, copyValue, fillCells, missing } from "../state/values.js";
import { type Intrinsic, type Intrinsics, operation, procedure } from "./define.js";

const allocateRule = stepRule({
  name: "step.allocate",
  says: "The heap gives out fresh, uninitialised allocations, each of which lives until it is freed or reallocated.",
  spec: [],
});

const accessRule = stepRule({
  name: "step.raw-access",
  says: "A read, write or copy through a raw pointer moves cells as they are: it drops nothing and deinitialises nothing.",
  spec: ["expr.deref.safety"],
});

const offsetRule = stepRule({
  name: "step.offset",
  says: "Pointer arithmetic moves by whole elements, and keeps the pointer's allocation and tag.",
  spec: ["undefined.place-projection"],
});

function transfer(source: Pointer, target: Pointer, count: number): void {
  const from = readable(source, source.offset, count);
  copyCells(from, source.offset, writable(target, target.offset, count), target.offset, count);
}

/** Plain numbers have a mirror instead, in which every byte can be reached. */
function byField(start: Pointer, count: Int): Pointer | null {
  const { shape } = start.allocation;
  return start.actual === null || shape === null || isPlain(shape) ? null : stepToField(start, Number(count));
}

function offsetBy(inBounds: boolean): Intrinsic {
  return operation(offsetRule, ({ generics: [element] }) => {
    const stride = strideOf(element);
    const isByte = element.type === u8Type;
    return (machine, given: Pointer, count: Int) => {
      if (count === 0) return given;
      const field = isByte ? byField(given, count) : null;
      if (field) return field;
      const start = asRow(machine, given, element);
      const { allocation } = start;
      if (!inBounds && allocation.kind === "address" && layoutOf(element).size > 0) {
        const address = sum(allocation.address, product(count, layoutOf(element).size));
        return pointerFromAddress(wrap(integerKind(64, false), address));
      }
      const end = advance(start, Number(count) * stride);
      const outside = end.offset < 0 || end.offset > allocation.cells.length;
      if (outside && inBounds && layoutOf(element).size > 0) requireInBounds(allocation, end.offset, end.offset);
      return end;
    };
  });
}

function offsetOfTail(whole: Shape, tail: Shape): number {
  if (whole === tail) return 0;
  const last = present(whole.variants[0]?.at(-1), "a last field of the given type");
  return last.offset + offsetOfTail(last.shape, tail);
}

/** Memory from `std::alloc` is measured in bytes by its owner, whatever type it has taken. */
function reallocated({ actual, allocation: { shape } }: Pointer, element: Shape, count: Int): [Shape | null, number] {
  if (actual === null || element.type !== u8Type) return [element, Number(count) * element.width];
  return [shape, shape ? Math.floor(Number(count) / layoutOf(shape).size) * shape.width : Number(count)];
}

function offsetByBytes(staysInBounds: boolean): Intrinsic {
  return operation(offsetRule, ({ generics: [pointee] }) => {
    const byte = shapeOf(pointee.program, u8Type);
    const [toBytes, fromBytes] = [pointerCast(pointee, byte), pointerCast(byte, pointee)];
    return (machine, start: Pointer, count: Int) => {
      if (count === 0) return start;
      const end = byField(toBytes(start), count) ?? advance(asRow(machine, toBytes(start), byte), Number(count));
      if (staysInBounds) requireInBounds(end.allocation, end.offset, end.offset);
      return fromBytes(end);
    };
  });
}

export const pointerIntrinsics: Intrinsics = {
  allocate: operation(
    allocateRule,
    ({ generics: [element] }) =>
      (machine, count: Int) =>
        allocateOnHeap(machine, element, Number(count) * element.width),
  ),
  dangling: operation(offsetRule, ({ generics: [element] }) => {
    const pointer = pointerFromAddress(layoutOf(element).align);
    return () => pointer;
  }),
  allocate_untyped: operation(allocateRule, ({ output }) => (machine, size: Int, zeroed: number) => {
    const { allocation } = allocateOnHeap(machine, null, Number(size));
    if (zeroed) allocation.cells.fill(0);
    return pointerAt(allocation, 0, null, 0, shapeOf(output.program, neverType));
  }),
  reallocate: operation(allocateRule, ({ generics: [element] }) => (machine, start: Pointer, count: Int) => {
    const [shape, size] = reallocated(start, element, count);
    if (element.type !== u8Type) rowOf(start, element);
    // A mirror may hold the latest bytes.
    start.allocation.intercept?.(false);
    const { cells } = start.allocation;
    free(machine, start);
    const { allocation } = allocateOnHeap(machine, shape, size);
    copyCells(cells, 0, allocation.cells, 0, Math.min(size, cells.length));
    return pointerAt(allocation, 0, null, 0, shape === element ? null : (shape ?? start.actual));
  }),
  deallocate: operation(allocateRule, () => free),
  allocate_like: operation(
    allocateRule,
    ({ generics: [whole] }) =>
      (machine, { metadata }: Pointer) =>
        allocateOnHeap(machine, whole, extentOf(whole, metadata), metadata),
  ),

  read: procedure(accessRule, ({ output }) => {
    const supply = zeroSizedView(output);
    return (caller, cells, site) => {
      const given = cells[output.width] as Pointer;
      const source = supply ? supply(given) : given;
      if (!canView(source, output)) readReinterpreted(caller.machine, source, output, cells, 0);
      else copyValue(output, readable(source, source.offset, output.width), source.offset, cells, 0);
      return site.returned(caller, cells);
    };
  }),
  write: procedure(accessRule, ({ generics: [shape] }) => {
    const supply = zeroSizedView(shape);
    return (caller, cells, site) => {
      const target = supply ? supply(cells[0] as Pointer) : asValue(caller.machine, cells[0] as Pointer, shape);
      copyCells(cells, 1, writable(target, target.offset, shape.width), target.offset, shape.width);
      return site.returned(caller, cells);
    };
  }),
  copy: operation(accessRule, ({ generics: [element] }) => (machine, source: Pointer, target: Pointer, count: Int) => {
    if (count !== 0)
      transfer(asRow(machine, source, element), asRow(machine, target, element), Number(count) * element.width);
  }),
  overlaps: operation(offsetRule, ({ generics: [element] }) => (machine, one: Pointer, other: Pointer, count: Int) => {
    if (count === 0) return 0;
    const [left, right] = [asRow(machine, one, element), asRow(machine, other, element)];
    if (left.allocation === right.allocation)
      return Number(Math.abs(left.offset - right.offset) < Number(count) * element.width);
    // Mirrors show the same bytes.
    const [first, second] = [left, right].map(({ allocation }) => allocation.original ?? allocation);
    const bytes = Number(count) * layoutOf(element).size;
    return Number(first === second && Math.abs(bytePosition(left) - bytePosition(right)) < bytes);
  }),
  copy_value: operation(
    accessRule,
    ({ generics: [shape] }) =>
      (_, source: Pointer, target: Pointer) =>
        transfer(viewAs(source, shape), viewAs(target, shape), extentOf(shape, source.metadata)),
  ),
  fill: operation(accessRule, ({ generics: [element] }) => (machine, given: Pointer, value: Pointer, count: Int) => {
    const { width } = element;
    const target = asRow(machine, given, element);
    const [start, total] = [target.offset, Number(count) * width];
    const pattern = cellsFrom(readable(value, value.offset, width), value.offset, width);
    const cells = writable(target, start, total);
    if (width === 1) fillCells(cells, start, total, pattern[0]);
    else for (let at = 0; at < total; at += width) copyCells(pattern, 0, cells, start + at, width);
  }),
  swap: operation(accessRule, ({ generics: [shape] }) => (_, left: Pointer, right: Pointer) => {
    const first = writable(viewAs(left, shape), left.offset, shape.width);
    const second = writable(viewAs(right, shape), right.offset, shape.width);
    for (let index = 0; index < shape.width; index++) {
      const kept = first[left.offset + index];
      first[left.offset + index] = second[right.offset + index];
      second[right.offset + index] = kept;
    }
  }),
  compare_bytes: operation(accessRule, () => (_, left: Pointer, right: Pointer) => {
    const [leftLength, rightLength] = [left.metadata as number, right.metadata as number];
    const common = Math.min(leftLength, rightLength);
    const [first, second] = [byteCells(left, common), byteCells(right, common)];
    for (let index = 0; index < common; index++) {
      const [one, other] = [first[left.offset + index], second[right.offset + index]];
      if (one === other) continue;
      noteBulk(index);
      return (one ?? missing(one)) < (other ?? missing(other)) ? -1 : 1;
    }
    noteBulk(common);
    return Math.sign(leftLength - rightLength);
  }),
  find_bytes: operation(accessRule, () => (_, haystack: Pointer, needle: Pointer) => {
    const [room, length] = [haystack.metadata as number, needle.metadata as number];
    // Only what the search has passed counts as read, so that repeated searches of one text take linear time.
    const [text, wanted] = [byteCells(haystack, Math.min(room, 1)), byteCells(needle, length)];
    let found = -1;
    for (let start = 0; found < 0 && start + length <= room; start++) {
      let matched = 0;
      while (matched < length && text[haystack.offset + start + matched] === wanted[needle.offset + matched]) matched++;
      if (matched === length) found = start;
    }
    const passed = found < 0 ? room : found + length;
    readable(haystack, haystack.offset, passed);
    noteBulk(passed);
    return found;
  }),

  offset: offsetBy(true),
  byte_offset: offsetByBytes(true),
  wrapping_byte_offset: offsetByBytes(false),
  with_address: operation(offsetRule, ({ generics: [pointee] }) => {
    const retype = pointerCast(pointee, pointee);
    return (machine, old: Pointer, address: Int) => {
      const found = pointerWithAddress(machine, address);
      return pointee.tail === null ? retype(found) : advance(found, 0, old.metadata);
    };
  }),
  wrapping_offset: offsetBy(false),
  offset_from: operation(offsetRule, ({ generics: [element] }) => (machine, to: Pointer, from: Pointer) => {
    const [end, start] = [asRow(machine, to, element), asRow(machine, from, element)];
    const { allocation } = end;
    if (
      allocation !== start.allocation &&
      (allocation.original ?? allocation) === (start.allocation.original ?? start.allocation)
    )
      return Math.trunc((bytePosition(end) - bytePosition(start)) / layoutOf(element).size);
    const related = allocation.kind === "address" && allocation.address === start.allocation.address;
    if (allocation !== start.allocation && !related) {
      undefinedBehavior(brokenContract, "the distance between pointers into different allocations");
    }
    return (end.offset - start.offset) / strideOf(element);
  }),
  slice_from_parts: operation(offsetRule, () => (_, start: Pointer, length: Int) => advance(start, 0, length)),
  slice_length: operation(offsetRule, () => (_, slice: Pointer) => slice.metadata),
  container_of: operation(offsetRule, ({ generics: [whole, tail] }) => {
    const distance = offsetOfTail(whole, tail);
    return (_, { allocation, offset, metadata }: Pointer) =>
      pointerAt(allocation, offset - distance, null, metadata, null);
  }),
};
