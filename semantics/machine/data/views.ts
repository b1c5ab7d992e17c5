/** Pointer casts. Memory is typed, so a pointer may be used only at a type whose cells are those that really lie there. */
import { unsupported } from "../../rules/diagnostics.js";
import { printTerm } from "../../terms/print.js";
import { allocate, blankCells, isDead, type Pointer, pointerAt } from "../state/memory.js";
import { adtOf, type Field, perShape, pointeeOf, type Shape } from "../state/shape.js";
import { filler } from "../state/values.js";
import { layoutOf } from "./layout.js";

/** The fields that take cells or, if there are none, those that are more than a marker. */
function solidFields({ variants: [fields] }: Shape): Field[] {
  const solid = fields.filter(({ shape }) => shape.width > 0 || shape.tail !== null);
  return solid.length > 0 ? solid : fields.filter(({ shape }) => shape.element || shape.variants[0]?.length > 0);
}

/** What is left of a type without the wrappers and arrays around it. */
export const unitOf: (shape: Shape) => Shape = perShape((shape) => {
  const fields = shape.kind === "record" || shape.kind === "maybeUninit" ? solidFields(shape) : [];
  const inner = shape.element ?? (fields.length === 1 && fields[0].offset === 0 ? fields[0].shape : null);
  return inner ? unitOf(inner) : shape;
});

const isPointer = ({ kind }: Shape): boolean => kind === "pointer" || kind === "box";

/** Whether a row of one may be taken for a row of the other. */
export function alike(left: Shape, right: Shape, depth = 0): boolean {
  const [first, second] = [unitOf(left), unitOf(right)];
  if (first === second || (isEmpty(first) && isEmpty(second))) return true;
  if (first.kind === "dyn" || second.kind === "dyn") return first.kind === second.kind;
  if (isPointer(first) && isPointer(second)) {
    const [from, to] = [pointeeOf(first), pointeeOf(second)];
    return from && to ? depth < 8 && alike(from, to, depth + 1) : from === to;
  }
  if (first.kind !== second.kind || first.variants.length !== second.variants.length) return false;
  if (first.kind !== "record" && first.kind !== "enum") return false;
  const [one, other] = [adtOf(first), adtOf(second)];
  const related = one === other || one?.id === other?.id || (one?.representation.c && other?.representation.c);
  const sameField = (field: Field, twin: Field): boolean =>
    field.offset === twin.offset &&
    (field.shape.tail === "dyn" || twin.shape.tail === "dyn" || alike(field.shape, twin.shape, depth + 1)) &&
    (field.shape.width === twin.shape.width || field.shape.tail !== null || twin.shape.tail !== null);
  return (
    related === true &&
    depth < 8 &&
    first.variants.every(
      (fields, variant) =>
        fields.length === second.variants[variant].length &&
        fields.every((field, index) => sameField(field, second.variants[variant][index])),
    )
  );
}

function startsWith(outer: Shape, inner: Shape): boolean {
  const unit = unitOf(outer);
  if (alike(unit, inner)) return true;
  if (unit.kind !== "record" || !adtOf(unit)?.representation.c) return false;
  const [first] = solidFields(unit);
  return first?.offset === 0 && startsWith(first.shape, inner);
}

/** Bytes fresh from `std::alloc` have no type yet, which their pointer says by claiming `!`. */
const isUntyped = (actual: Shape | null): boolean => actual?.type.kind === "never";

/** What a cast pointer really leads to. Untyped bytes take the type at which they are first used. */
export function actualOf({ actual, allocation }: Pointer, wanted: Shape): Shape | null {
  if (!isUntyped(actual)) return actual;
  const unit = unitOf(wanted);
  if (allocation.shape === null && unit.tail === null && layoutOf(unit).size > 0 && !isDead(allocation)) {
    const zeroed = allocation.cells[0] === 0;
    if (zeroed && unit.kind !== "scalar") unsupported("zeroed memory from the allocator, used for other than scalars");
    const cells = blankCells(Math.floor(allocation.cells.length / layoutOf(unit).size) * unit.width);
    allocation.cells = zeroed ? cells.fill(0) : cells;
    allocation.shape = unit;
  }
  return allocation.shape;
}

export function pointerCast(from: Shape, to: Shape): (pointer: Pointer) => Pointer {
  const related = alike(from, to);
  const fromDyn = unitOf(from).kind === "dyn";
  return (pointer) => {
    if (pointer.actual === null ? related : isUntyped(pointer.actual)) return pointer;
    if (pointer.allocation.cells.length === 0) return pointer;
    const actual = pointer.actual ?? (fromDyn ? (pointer.metadata as Shape) : from);
    return pointerAt(
      pointer.allocation,
      pointer.offset,
      pointer.tag,
      pointer.metadata,
      alike(actual, to) ? null : actual,
    );
  };
}

export function refuseView(actual: Shape, wanted: Shape): never {
  const [real, claimed] = [actual, wanted].map((shape) => printTerm(shape.program, shape.type));
  unsupported(`use of memory that holds \`${real}\` through a pointer to \`${claimed}\``);
}

const isEmpty = (shape: Shape): boolean => shape.width === 0 && shape.tail === null;

/** A `repr(C)` struct may be taken for its first field, and that field for the struct again. */
export function canView(pointer: Pointer, wanted: Shape): boolean {
  const { allocation, offset } = pointer;
  const actual = actualOf(pointer, wanted);
  if (actual === null || isEmpty(wanted) || unitOf(wanted).kind === "dyn") return true;
  if (wanted.element) return alike(actual, wanted);
  return (
    startsWith(actual, wanted) || (offset === 0 && allocation.shape !== null && startsWith(allocation.shape, wanted))
  );
}

/** The pointer, for an access to one value of this shape. */
export function viewAs(pointer: Pointer, wanted: Shape): Pointer {
  if (pointer.actual === null || isEmpty(wanted)) return pointer;
  if (!canView(pointer, wanted)) refuseView(actualOf(pointer, wanted) ?? wanted, wanted);
  return pointerAt(pointer.allocation, pointer.offset, pointer.tag, pointer.metadata, null);
}

function hasNoBytes(shape: Shape): boolean {
  if (shape.kind === "array") return shape.length === 0 || hasNoBytes(shape.element ?? shape);
  const isAggregate = shape.kind === "record" || (shape.kind === "enum" && layoutIsDefault(shape));
  return isAggregate && shape.variants.length === 1 && shape.variants[0].every((field) => hasNoBytes(field.shape));
}

function layoutIsDefault(shape: Shape): boolean {
  const representation = adtOf(shape)?.representation;
  return !representation?.c && !representation?.integer;
}

/**
 * A value of size zero can be reached through any pointer, though it takes a cell here. For such a shape, this gives
 * a function that supplies the cell where the pointer leads to none.
 */
export function zeroSizedView(shape: Shape): ((pointer: Pointer) => Pointer) | null {
  if (shape.width === 0 || !hasNoBytes(shape)) return null;
  return (pointer) => {
    const { allocation, offset, actual } = pointer;
    if (actual === null && offset + shape.width <= allocation.cells.length) return pointer;
    return allocate("address", null, blankCells(shape.width).fill(filler), 0, allocation.address || 1);
  };
}

/** The pointer, for stepping along a row of values of this shape. */
export function rowOf(pointer: Pointer, element: Shape): Pointer {
  const actual = actualOf(pointer, element);
  if (actual !== null && !alike(actual, element)) refuseView(actual, element);
  return pointer;
}
