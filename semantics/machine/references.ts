/** A reference must point to live memory whenever the program passes or returns it, even inside a larger value. */
import type { Configuration } from "./state/configuration.js";
import { type Cell, extentOf, isDead, type Pointer, requireInBounds } from "./state/memory.js";
import { type Field, perShape, pointeeOf, type Shape } from "./state/shape.js";

/** rustc looks only at a constant's final value, so on the way a reference that dangles may be made and passed. */
export function danglesUnseen({ evaluating }: Configuration, pointer: Pointer, pointee: Shape, offset = 0): boolean {
  return (
    evaluating !== null &&
    pointer.offset + offset + extentOf(pointee, pointer.metadata) > pointer.allocation.cells.length
  );
}

export type ValueCheck = (cells: readonly Cell[], at: number) => void;

/** Longer arrays are passed over, so that a call costs no more than the copy. */
const mostElements = 16;

function referenceCheck(shape: Shape): ValueCheck {
  return (cells, at) => {
    const pointer = cells[at] as Pointer | null | undefined;
    const pointee = pointer && isDead(pointer.allocation) ? pointeeOf(shape) : null;
    // A reference to a value of size zero may dangle.
    if (pointer && pointee && holdsData(pointee) && extentOf(pointee, pointer.metadata) > 0)
      requireInBounds(pointer.allocation, pointer.offset, pointer.offset + 1);
  };
}

function holdsData({ kind, element, variants }: Shape): boolean {
  if (element) return holdsData(element);
  return (
    kind === "scalar" || kind === "pointer" || kind === "box" || variants.flat().some(({ shape }) => holdsData(shape))
  );
}

function fieldsCheck(fields: readonly Field[]): ValueCheck | null {
  const parts = fields.flatMap(({ shape, offset }) => {
    const check = liveReferencesCheck(shape);
    return check ? [{ check, offset }] : [];
  });
  if (parts.length === 0) return null;
  return (cells, at) => {
    for (const { check, offset } of parts) check(cells, at + offset);
  };
}

function prepare(shape: Shape): ValueCheck | null {
  const { kind, type, variants, element, length } = shape;
  if (type.kind === "reference") return referenceCheck(shape);
  if (shape.tail !== null) return null;
  if (kind === "record") return fieldsCheck(variants[0] ?? []);
  if (element && length <= mostElements)
    return fieldsCheck(Array.from({ length }, (_, index) => ({ shape: element, offset: index * element.width })));
  const checks = kind === "enum" ? variants.map(fieldsCheck) : [];
  return checks.some((check) => check) ? (cells, at) => checks[cells[at] as number]?.(cells, at) : null;
}

/** Null where a value of this shape holds no reference. */
export const liveReferencesCheck: (shape: Shape) => ValueCheck | null = perShape(prepare);
