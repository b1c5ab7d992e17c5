/** A place, made ready to run: a fixed offset from the frame's cells, or from a pointer. */
import type { Place, Projection } from "../core/language.js";
import { present, unsupported } from "../rules/diagnostics.js";
import { undefinedRule } from "../rules/registry.js";
import { requireAligned } from "./data/alignment.js";
import { type Purpose, selectField } from "./data/bytes.js";
import { asValue } from "./data/mirrors.js";
import { zeroSizedView } from "./data/views.js";
import { type Instance, shapeIn } from "./instance.js";
import type { Configuration, Frame } from "./state/configuration.js";
import { outOfBounds, undefinedBehavior } from "./state/faults.js";
import { advance, type Cell, type Pointer, readable, writable } from "./state/memory.js";
import { pointeeOf, type Shape, strideOf } from "./state/shape.js";
import { noteRawUse } from "./state/threads.js";
import { copyCells, missing } from "./state/values.js";

const wrongVariant = undefinedRule({
  name: "undefined.wrong-variant",
  says: "A variant's fields may be used only while the enum holds that variant.",
  spec: ["undefined.validity.enum"],
});

/** Where the pointer comes from: a cell of the frame, or else `find`. */
export interface Base {
  readonly slot: number;
  readonly find: ((frame: Frame) => Pointer) | null;
  readonly pointee: Shape;
}

export interface Location {
  readonly shape: Shape;
  /** Null for the frame's own cells. */
  readonly base: Base | null;
  readonly offset: number;
  /** What must run before a place in the frame's own cells is used. */
  readonly guard: ((frame: Frame) => void) | null;
  /** Whether it is reached through boxes alone, so that the frame may move out of it. */
  readonly owned: boolean;
  /** Whether the program's own code reaches it through a raw pointer. */
  readonly raw: boolean;
}

/** The pointer as it was stored, even if a cast has left it unfit for its type. */
export function storedPointer(base: Base, frame: Frame): Pointer {
  if (base.find !== null) return base.find(frame);
  const cell = frame.cells[base.slot];
  return (cell ?? missing(cell)) as Pointer;
}

export function basePointer(base: Base, frame: Frame): Pointer {
  const pointer = storedPointer(base, frame);
  return pointer.actual === null ? pointer : asValue(frame.machine, pointer, base.pointee);
}

export function noteUse({ machine }: Frame, pointer: Pointer, offset: number, writing: boolean): void {
  if (machine.threads.length > 1) noteRawUse(machine, pointer.allocation, pointer.offset + offset, writing);
}

function location(shape: Shape, base: Base | null, offset: number, like: Partial<Location>): Location {
  return { shape, base, offset, guard: like.guard ?? null, owned: like.owned ?? true, raw: like.raw ?? false };
}

function found(shape: Shape, like: Partial<Location>, find: (frame: Frame) => Pointer): Location {
  return location(shape, { slot: -1, find, pointee: shape }, 0, { owned: like.owned, raw: like.raw });
}

/** Reads the one cell at `within` a place. */
export function cellReader({ base, offset, guard }: Location, within = 0): (frame: Frame) => NonNullable<Cell> {
  const at = offset + within;
  if (base === null) {
    return (frame) => {
      guard?.(frame);
      const cell = frame.cells[at];
      return cell ?? missing(cell);
    };
  }
  return (frame) => {
    const pointer = basePointer(base, frame);
    const cell = readable(pointer, pointer.offset + at, 1)[pointer.offset + at];
    return cell ?? missing(cell);
  };
}

function dereference(instance: Instance, place: Location, purpose: Purpose): Location {
  const pointee = present(pointeeOf(place.shape), "a pointee");
  const owned = place.owned && place.shape.kind === "box";
  const raw = instance.inProgram && place.shape.type.kind === "pointer";
  const supply = place.shape.type.kind === "pointer" ? zeroSizedView(pointee) : null;
  if (raw && purpose !== "escape") {
    const stored = cellReader(place);
    return found(pointee, { owned, raw: !supply }, (frame) => {
      const pointer = stored(frame) as Pointer;
      requireAligned(frame.machine, pointer, pointee);
      return supply ? supply(pointer) : pointer;
    });
  }
  if (supply) {
    const stored = cellReader(place);
    return found(pointee, { owned }, (frame) => supply(stored(frame) as Pointer));
  }
  if (place.base === null && place.guard === null) {
    return location(pointee, { slot: place.offset, find: null, pointee }, 0, { owned, raw });
  }
  return found(pointee, { owned, raw }, cellReader(place) as (frame: Frame) => Pointer);
}

/** The same place, with a look at its first cell before every use. */
function guarded(place: Location, check: (cells: Cell[], at: number, machine: Configuration) => void): Location {
  const { base, offset, guard } = place;
  if (base === null) {
    const checkFrame = (frame: Frame): void => {
      guard?.(frame);
      check(frame.cells, offset, frame.machine);
    };
    return location(place.shape, null, offset, { guard: checkFrame });
  }
  const find = (frame: Frame): Pointer => {
    const pointer = basePointer(base, frame);
    const at = pointer.offset + offset;
    // The tag lies outside the fields, where the pointer's own permissions need not reach.
    check(
      at < pointer.allocation.cells.length ? pointer.allocation.cells : readable(pointer, at, 1),
      at,
      frame.machine,
    );
    return pointer;
  };
  return location(place.shape, { slot: -1, find, pointee: base.pointee }, offset, place);
}

function downcast(place: Location, variant: number): Location {
  return guarded(place, (cells, at) => {
    const current = cells[at];
    if (current === variant) return;
    if (current === null || current === undefined) missing(current);
    undefinedBehavior(wrongVariant, "use of a field of a variant that the enum does not hold");
  });
}

/** An element or subslice whose position depends on the run. `choose` is given the length. */
function within(
  place: Location,
  shape: Shape,
  choose: (frame: Frame, length: number) => number,
  shortenBy: number,
): Location {
  const base = present(place.base, "an indexed place's address");
  const { offset } = place;
  const stride = strideOf(present(place.shape.element, "an element"));
  const fixedLength = place.shape.kind === "array" ? place.shape.length : null;
  const reach = shape.element === place.shape.element ? 0 : 1;
  return found(shape, place, (frame) => {
    const pointer = basePointer(base, frame);
    const length = fixedLength ?? (pointer.metadata as number);
    if (typeof length !== "number") unsupported("a slice of more than 2^53 elements");
    const index = choose(frame, length);
    if (!(index >= 0 && index + reach <= length)) undefinedBehavior(outOfBounds, "index outside the array or slice");
    return advance(pointer, offset + index * stride, reach === 1 ? 0 : length - shortenBy);
  });
}

function project(instance: Instance, place: Location, step: Projection, variant: number, purpose: Purpose): Location {
  const { shape, base, offset } = place;
  switch (step.kind) {
    case "deref":
      return dereference(instance, place, purpose);
    case "downcast":
      return instance.inProgram && shape.kind === "enum" ? downcast(place, step.variant) : place;
    case "field": {
      if (shape.kind === "box") return location(shapeIn(instance, step.type), base, offset, place);
      const field = shape.variants[variant][step.index];
      const parent =
        shape.kind === "union"
          ? guarded(place, (cells, at, machine) => selectField(machine, shape, cells, at, step.index, purpose))
          : place;
      return location(field.shape, parent.base, offset + field.offset, parent);
    }
    case "index": {
      const index = cellReader(locate(instance, { local: step.local, projections: [] }));
      return within(place, present(shape.element, "an element"), (frame) => Number(index(frame)), 0);
    }
    case "element": {
      const element = present(shape.element, "an element");
      if (shape.kind === "array") return location(element, base, offset + step.offset * element.width, place);
      return within(place, element, (_, length) => (step.fromEnd ? length - step.offset : step.offset), 0);
    }
    case "subslice": {
      const width = present(shape.element, "an element").width;
      if (shape.kind !== "array") return within(place, shape, () => step.prefix, step.prefix + step.suffix);
      return location(shapeIn(instance, step.type), base, offset + step.prefix * width, place);
    }
  }
}

export function locate(instance: Instance, { local, projections }: Place, purpose: Purpose = "use"): Location {
  const { shape, offset, inMemory } = instance.slots[local];
  const indirect = inMemory || shape.tail !== null;
  let place = location(
    shape,
    indirect ? { slot: offset, find: null, pointee: shape } : null,
    indirect ? 0 : offset,
    {},
  );
  projections.forEach((step, index) => {
    const before = projections[index - 1];
    const variant = before?.kind === "downcast" ? before.variant : 0;
    const rest = projections.slice(index + 1);
    const isDirect = purpose === "escape" ? rest.every(({ kind }) => kind !== "deref") : rest.length === 0;
    place = project(instance, place, step, variant, isDirect ? purpose : "use");
  });
  return place;
}

/** Overwrites a place with the value at the start of `source`. */
export function writer({ base, offset, guard, shape, raw }: Location): (frame: Frame, source: readonly Cell[]) => void {
  const { width } = shape;
  if (base === null) {
    return (frame, source) => {
      guard?.(frame);
      copyCells(source, 0, frame.cells, offset, width);
    };
  }
  return (frame, source) => {
    const pointer = basePointer(base, frame);
    if (raw) noteUse(frame, pointer, offset, true);
    copyCells(source, 0, writable(pointer, pointer.offset + offset, width), pointer.offset + offset, width);
  };
}

/** Overwrites a place of one cell. */
export function writeCell({ base, offset, guard, raw }: Location, frame: Frame, cell: Cell): void {
  if (base === null) {
    guard?.(frame);
    frame.cells[offset] = cell;
    return;
  }
  const pointer = basePointer(base, frame);
  if (raw) noteUse(frame, pointer, offset, true);
  writable(pointer, pointer.offset + offset, 1)[pointer.offset + offset] = cell;
}
