/** Stepping by bytes from one field of a struct to another, or to the struct itself, as `offset_of!` lets a program do. */
import { type Pointer, pointerAt } from "../state/memory.js";
import { perShape, type Shape } from "../state/shape.js";
import { layoutOf } from "./layout.js";
import { alike, unitOf } from "./views.js";

interface Part {
  readonly shape: Shape;
  readonly cell: number;
  readonly byte: number;
}

/** A value and the fields of the structs in it that take memory, outer ones first. */
const partsOf: (shape: Shape) => readonly Part[] = perShape((shape) => {
  const fields = shape.kind === "record" ? shape.variants[0] : [];
  const inner = fields.flatMap((field, index) =>
    partsOf(field.shape).map((part) => ({
      shape: part.shape,
      cell: field.offset + part.cell,
      byte: layoutOf(shape).offsets[0][index] + part.byte,
    })),
  );
  return layoutOf(shape).size === 0 ? [] : [{ shape, cell: 0, byte: 0 }, ...inner];
});

/** A pointer to bytes, moved to the start of another part of its struct; null if it leads to no such start. */
export function stepToField({ allocation, offset, tag, metadata, actual }: Pointer, bytes: number): Pointer | null {
  const whole = allocation.shape && unitOf(allocation.shape);
  if (!actual || whole?.kind !== "record" || whole.tail !== null || whole.width === 0) return null;
  const parts = partsOf(whole);
  const cell = offset % whole.width;
  const from = parts.find((part) => part.cell === cell && alike(part.shape, actual));
  const to = from && parts.find((part) => part.byte === from.byte + bytes);
  return to ? pointerAt(allocation, offset - cell + to.cell, tag, metadata, to.shape) : null;
}
