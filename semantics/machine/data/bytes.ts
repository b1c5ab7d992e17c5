/** Values as bytes, for `transmute`, unions and reads through a cast pointer. Nothing else in the machine needs them. */
import { isLocal } from "../../resolve/definitions.js";
import { present, unsupported } from "../../rules/diagnostics.js";
import { printTerm } from "../../terms/print.js";
import { type Configuration, markUnspecified } from "../state/configuration.js";
import { Halt, invalidValue, undefinedBehavior } from "../state/faults.js";
import { advance, type Bookkeeping, type Cell, type Metadata, type Pointer, readable } from "../state/memory.js";
import { isLibraryType, pointeeOf, type Shape } from "../state/shape.js";
import { copyValue, fillCells, filler, missing } from "../state/values.js";
import { addressOf, pointerWithAddress } from "./addresses.js";
import { requireAligned } from "./alignment.js";
import { floatFromBits, floatToBits } from "./floats.js";
import { fromBigInt, kindOf, wrap } from "./integers.js";
import { isUninhabited, layoutOf } from "./layout.js";
import { asValue } from "./mirrors.js";
import { actualOf, pointerCast, unitOf } from "./views.js";

/** One of the eight bytes of a pointer or a vtable. */
interface Fragment {
  readonly whole: Pointer | Shape;
  readonly pointee: Shape | null;
  readonly index: number;
}

/** Undefined is uninitialised. */
export type Byte = number | Fragment | undefined;

/** A union's fields lie side by side in cells. One is current; `bytes` is what lies beneath it. */
export interface UnionState extends Bookkeeping {
  readonly current: number | null;
  readonly bytes: readonly Byte[];
  /** Whether there is a raw pointer to the current field, which would not see a change made through another. */
  readonly escaped: boolean;
}

export function unionState(current: number | null, bytes: readonly Byte[] = [], escaped = false): UnionState {
  return { of: "union", current, bytes, escaped };
}

function putInteger(bytes: Byte[], to: number, size: number, value: bigint): void {
  for (let index = 0; index < size; index++) bytes[to + index] = Number((value >> BigInt(index * 8)) & 0xffn);
}

function putWord(bytes: Byte[], to: number, whole: Pointer | Metadata, pointee: Shape | null): void {
  if (typeof whole !== "object") putInteger(bytes, to, 8, BigInt(whole));
  else if ("allocation" in whole && whole.allocation.kind === "address")
    putWord(bytes, to, whole.allocation.address, null);
  else for (let index = 0; index < 8; index++) bytes[to + index] = { whole, pointee, index };
}

/** Writes a value's bytes over `bytes`, leaving its padding and its holes as they were. */
export function encode(
  machine: Configuration,
  shape: Shape,
  cells: readonly Cell[],
  at: number,
  bytes: Byte[],
  to: number,
): void {
  const { size, offsets, tag } = layoutOf(shape);
  const cell = cells[at];
  const { type, element } = shape;
  const encodeField = (variant: number, index: number): void => {
    const field = shape.variants[variant][index];
    encode(machine, field.shape, cells, at + field.offset, bytes, to + offsets[variant][index]);
  };
  if (element) {
    const step = layoutOf(element).size;
    for (let index = 0; index < shape.length; index++) {
      encode(machine, element, cells, at + index * element.width, bytes, to + index * step);
    }
  } else if (shape.kind === "record" || shape.kind === "maybeUninit") {
    for (const index of shape.variants[0].keys()) encodeField(0, index);
  } else if (cell === null || cell === undefined) {
    return;
  } else if (type.kind === "float") {
    if (Number.isNaN(cell)) markUnspecified(machine, "the bits of a NaN");
    putInteger(bytes, to, size, floatToBits(type.name, cell as number));
  } else if (shape.kind === "scalar") {
    putInteger(bytes, to, size, BigInt(cell as number));
  } else if (shape.kind === "enum") {
    for (const index of shape.variants[cell as number].keys()) encodeField(cell as number, index);
    const value = tag?.values[cell as number] ?? null;
    if (tag && value !== null) putInteger(bytes, to + tag.offset, tag.size, value);
  } else if (shape.kind === "union") {
    const state = cell as UnionState;
    state.bytes.forEach((byte, index) => {
      bytes[to + index] = byte;
    });
    if (state.current !== null) encodeField(0, state.current);
  } else if (shape.kind === "coroutine") {
    unsupported("the bytes of an async block");
  } else {
    putWord(bytes, to, cell as Pointer, pointeeOf(shape));
    if (size > 8) putWord(bytes, to + 8, (cell as Pointer).metadata, null);
  }
}

function takeInteger(machine: Configuration, bytes: readonly Byte[], from: number, size: number): bigint {
  let value = 0n;
  for (let index = size - 1; index >= 0; index--) {
    const byte = bytes[from + index] ?? missing(undefined);
    if (typeof byte === "number") value = (value << 8n) | BigInt(byte);
    else if (!("allocation" in byte.whole)) unsupported("a vtable as an integer");
    else {
      const address = BigInt(addressOf(machine, byte.whole, byte.pointee));
      value = (value << 8n) | ((address >> BigInt(byte.index * 8)) & 0xffn);
    }
  }
  return value;
}

function takeFragment(bytes: readonly Byte[], from: number): Fragment | null {
  const first = bytes[from];
  if (typeof first !== "object") return null;
  const inOrder = (byte: Byte, index: number): boolean =>
    typeof byte === "object" && byte.whole === first.whole && byte.index === index;
  return Array.from({ length: 8 }, (_, index) => bytes[from + index]).every(inOrder) ? first : null;
}

function invalid(shape: Shape): never {
  undefinedBehavior(invalidValue, `constructing an invalid value of type \`${printTerm(shape.program, shape.type)}\``);
}

function decodePointer(machine: Configuration, shape: Shape, bytes: readonly Byte[], from: number): Pointer {
  const pointee = pointeeOf(shape);
  const fragment = takeFragment(bytes, from);
  let pointer =
    fragment && "allocation" in fragment.whole
      ? fragment.whole
      : pointerWithAddress(machine, fromBigInt(takeInteger(machine, bytes, from, 8)));
  if (fragment?.pointee && pointee) pointer = pointerCast(fragment.pointee, pointee)(pointer);
  if (pointee?.tail === "slice") pointer = advance(pointer, 0, fromBigInt(takeInteger(machine, bytes, from + 8, 8)));
  if (pointee?.tail === "dyn") {
    const table = takeFragment(bytes, from + 8)?.whole;
    pointer = advance(pointer, 0, table && "kind" in table ? table : invalid(shape));
  }
  const { allocation } = pointer;
  if (shape.type.kind === "pointer") return pointer;
  if (allocation.kind === "address" && allocation.address === 0) invalid(shape);
  if (pointee === null && allocation.kind !== "function") invalid(shape);
  if (pointee) requireAligned(machine, pointer, pointee);
  return pointee ? asValue(machine, pointer, pointee) : pointer;
}

function decodeScalar(shape: Shape, bits: bigint): Cell {
  const { type } = shape;
  if (type.kind === "float") return floatFromBits(type.name, bits);
  if (type.kind === "bool" && bits > 1n) invalid(shape);
  if (type.kind === "char" && (bits > 0x10ffffn || (bits >= 0xd800n && bits <= 0xdfffn))) invalid(shape);
  return wrap(kindOf(type), bits);
}

function decodeVariant(machine: Configuration, shape: Shape, bytes: readonly Byte[], from: number): number {
  const { offset, size, values } = present(layoutOf(shape).tag, "an enum's tag");
  const untagged = values.indexOf(null);
  if (untagged >= 0 && (size === 0 || takeFragment(bytes, from + offset))) return untagged;
  const bits = takeInteger(machine, bytes, from + offset, size);
  const variant = values.findIndex((value) => value !== null && BigInt.asUintN(size * 8, value) === bits);
  return variant >= 0 ? variant : untagged >= 0 ? untagged : invalid(shape);
}

/** Reads bytes as a value, which they must represent. */
export function decode(
  machine: Configuration,
  shape: Shape,
  bytes: readonly Byte[],
  from: number,
  cells: Cell[],
  at: number,
): void {
  const { size, offsets } = layoutOf(shape);
  if (isUninhabited(shape)) invalid(shape);
  if (shape.element) {
    const step = layoutOf(shape.element).size;
    for (let index = 0; index < shape.length; index++) {
      decode(machine, shape.element, bytes, from + index * step, cells, at + index * shape.element.width);
    }
  } else if (shape.kind === "scalar") {
    const value = decodeScalar(shape, takeInteger(machine, bytes, from, size));
    if (Number.isNaN(value) && machine.evaluating === null) markUnspecified(machine, "the bits of a NaN");
    cells[at] = value;
  } else if (shape.kind === "pointer" || shape.kind === "box") {
    cells[at] = decodePointer(machine, shape, bytes, from);
  } else if (shape.kind === "union") {
    cells[at] = unionState(null, bytes.slice(from, from + size));
  } else if (shape.kind === "maybeUninit") {
    // Unlike a union, it keeps no bytes beneath its value.
    if (!decodeOrLeaveHole(machine, shape.variants[0][1].shape, bytes, from, cells, at)) {
      unsupported("a `MaybeUninit` whose bytes are no value of its type");
    }
  } else if (shape.kind === "record" || shape.kind === "enum") {
    const variant = shape.kind === "enum" ? decodeVariant(machine, shape, bytes, from) : 0;
    fillCells(cells, at, shape.width, filler);
    if (shape.kind === "enum") cells[at] = variant;
    shape.variants[variant].forEach((field, index) => {
      decode(machine, field.shape, bytes, from + offsets[variant][index], cells, at + field.offset);
    });
    const excludesZero = isLibraryType(shape, "NonZero") || isLibraryType(shape, "NonNull");
    if (excludesZero && bytes.slice(from, from + Math.min(size, 16)).every((byte) => byte === 0)) invalid(shape);
  } else {
    unsupported("an async block made from bytes");
  }
}

/** Inside a union, bytes that are no value are harmless until they are read. Tells whether every byte was kept. */
export function decodeOrLeaveHole(...[machine, shape, bytes, from, cells, at]: Parameters<typeof decode>): boolean {
  const { offsets, size } = layoutOf(shape);
  let kept = true;
  if (shape.element) {
    const step = layoutOf(shape.element).size;
    for (let index = 0; index < shape.length; index++) {
      const cell = at + index * shape.element.width;
      kept = decodeOrLeaveHole(machine, shape.element, bytes, from + index * step, cells, cell) && kept;
    }
  } else if (shape.kind === "record") {
    fillCells(cells, at, shape.width, filler);
    shape.variants[0].forEach((field, index) => {
      kept = decodeOrLeaveHole(machine, field.shape, bytes, from + offsets[0][index], cells, at + field.offset) && kept;
    });
  } else {
    try {
      decode(machine, shape, bytes, from, cells, at);
    } catch (thrown) {
      if (!(thrown instanceof Halt && thrown.outcome === "undefined")) throw thrown;
      fillCells(cells, at, shape.width, undefined);
      // Zeroed memory that is no value is there to be overwritten, so it counts as a hole.
      kept = bytes.slice(from, from + size).every((byte) => byte === undefined || byte === 0);
    }
  }
  return kept;
}

export function noteLayout(machine: Configuration, shape: Shape): void {
  if (!layoutOf(shape).guaranteed) {
    markUnspecified(machine, `the layout of \`${printTerm(shape.program, shape.type)}\``);
  }
}

/** The fields of the library's structs are not std's, and where rustc puts an enum's tag is hard to foresee. */
export function isMadeInProgram(shape: Shape): boolean {
  const { program, type, kind, element, variants } = shape;
  if (element) return isMadeInProgram(element);
  if (layoutOf(shape).guaranteed || kind === "pointer" || kind === "box") return true;
  const isOwn =
    type.kind === "tuple" || (type.kind === "adt" && program.library !== null && isLocal(program.crate, type.def));
  return kind === "record" && isOwn && variants[0].every((field) => isMadeInProgram(field.shape));
}

/**
 * A wrapper or a field-less enum has but one sensible layout. A run can go on with rustc's usual one for a struct or
 * tuple, since it is marked; a constant cannot, since the verdict would rest on it.
 */
export function requirePlainData(machine: Configuration, shape: Shape): void {
  if (layoutOf(shape).size === 0) return;
  const unit = unitOf(shape);
  const obvious = unit.width <= 1 || unit.kind === "union" || layoutOf(unit).niche?.promised;
  if (obvious || (machine.evaluating === null && isMadeInProgram(unit))) noteLayout(machine, shape);
  else if (!layoutOf(unit).guaranteed) {
    unsupported(`the bytes of \`${printTerm(shape.program, shape.type)}\`, whose layout is not guaranteed`);
  }
}

/** What is about to be done with a place: anything at all, overwriting it whole, or taking a raw pointer to it. */
export type Purpose = "use" | "overwrite" | "escape";

/** Makes `index` the current field of the union at `at`. */
export function selectField(
  machine: Configuration,
  union: Shape,
  cells: Cell[],
  at: number,
  index: number,
  purpose: Purpose,
): void {
  const state = cells[at] as UnionState | null | undefined;
  const escaped = purpose === "escape";
  if (state?.current === index) {
    if (escaped) cells[at] = { ...state, escaped } as UnionState;
    return;
  }
  if (state === null && purpose === "use") missing(state);
  if (state?.escaped) unsupported("use of one field of a union while a raw pointer to another may be in use");
  const bytes: Byte[] = [];
  encode(machine, union, cells, at, bytes, 0);
  cells[at] = unionState(index, bytes, escaped);
  if (purpose === "overwrite") return;
  const field = union.variants[0][index];
  if (bytes.length > 0) {
    if (state && state.current !== null) requirePlainData(machine, union.variants[0][state.current].shape);
    requirePlainData(machine, field.shape);
  }
  decodeOrLeaveHole(machine, field.shape, bytes, 0, cells, at + field.offset);
}

/** Reads a value through a pointer to something else, such as a `u32` from four bytes. */
export function readReinterpreted(
  machine: Configuration,
  source: Pointer,
  shape: Shape,
  cells: Cell[],
  at: number,
): void {
  const actual = unitOf(present(actualOf(source, shape), "a cast pointer's real type"));
  const [have, want] = [layoutOf(actual), layoutOf(shape)];
  // Only a row of scalars is certain to go on beyond its first value.
  const isRow = source.allocation.shape === null || unitOf(source.allocation.shape) === actual;
  if (have.size === 0 || (want.size > have.size && !isRow)) {
    const shown = asValue(machine, source, shape);
    copyValue(shape, readable(shown, shown.offset, shape.width), shown.offset, cells, at);
    return;
  }
  requirePlainData(machine, actual);
  requirePlainData(machine, shape);
  const count = Math.ceil(want.size / have.size);
  const stored = readable(source, source.offset, count * actual.width);
  const bytes: Byte[] = [];
  for (let index = 0; index < count; index++) {
    encode(machine, actual, stored, source.offset + index * actual.width, bytes, index * have.size);
  }
  decode(machine, shape, bytes, 0, cells, at);
}
