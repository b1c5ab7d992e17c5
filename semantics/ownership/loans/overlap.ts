import type { Place, Projection } from "../../core/language.js";
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { hasDestructor, isUnion, typeBefore } from "../body/places.js";
import type { Scrutiny } from "../body/scrutiny.js";

/**
 * How much of a place an access touches: `header` only a length, `shallow` the place's own bytes, `deep`
 * all that can be reached from it, and `drop` what its destructor can reach.
 */
export type Depth = "header" | "shallow" | "deep" | "drop";

const disjointParts = judgement({
  name: "borrow.disjoint-parts",
  says: "Different fields of a struct or tuple, and different parts that a slice pattern names, do not overlap.",
  spec: ["expr.field.borrow"],
});

const unionFields = judgement({
  name: "borrow.union-fields-overlap",
  says: "All fields of a union overlap.",
  spec: ["items.union.ref.borrow"],
});

const shallowAccess = judgement({
  name: "borrow.shallow-access",
  says: "Overwriting or ending a reference does not touch what it points at.",
  spec: [],
});

function mayCoincide(left: Projection, right: Projection): boolean {
  if (left.kind === "field" && right.kind === "field") return left.index === right.index;
  if (left.kind === "downcast" && right.kind === "downcast") return left.variant === right.variant;
  if (left.kind === "subslice" && right.kind === "element") return mayCoincide(right, left);
  if (left.kind === "element" && right.kind === "subslice") {
    if (left.fromEnd) return left.offset > right.suffix;
    return (
      left.offset >= right.prefix && (right.type.kind !== "array" || left.offset < left.minimumLength - right.suffix)
    );
  }
  if (left.kind === "element" && right.kind === "element") {
    if (left.fromEnd === right.fromEnd) return left.offset === right.offset;
    return left.offset + right.offset >= Math.max(left.minimumLength, right.minimumLength);
  }
  if (
    left.kind === "subslice" &&
    right.kind === "subslice" &&
    left.type.kind === "array" &&
    left.type.length.kind === "value"
  ) {
    const end = left.prefix + Number(left.type.length.value);
    return Math.max(left.prefix, right.prefix) < Math.min(end, end + left.suffix - right.suffix);
  }
  return true;
}

/** Whether an access to a part of `borrowed`'s prefix of length `from` reaches all the way down to it. */
function reaches(scrutiny: Scrutiny, borrowed: Place, from: number, depth: Depth): boolean {
  for (let position = from; position < borrowed.projections.length; position++) {
    if (depth === "header") return false;
    const { kind } = borrowed.projections[position];
    const base = typeBefore(scrutiny, borrowed, position);
    if (kind === "deref" && (depth === "shallow" || (depth === "drop" && base.kind === "reference"))) {
      fire(shallowAccess);
      return false;
    }
    if (kind === "field" && depth === "drop" && hasDestructor(scrutiny, base)) return true;
  }
  return true;
}

/** A `shallowLoan` holds only the borrowed place itself fixed, and none of its parts. */
export function overlaps(
  scrutiny: Scrutiny,
  borrowed: Place,
  shallowLoan: boolean,
  accessed: Place,
  depth: Depth,
): boolean {
  const common = Math.min(borrowed.projections.length, accessed.projections.length);
  for (let position = 0; position < common; position++) {
    if (mayCoincide(borrowed.projections[position], accessed.projections[position])) continue;
    const isShared = isUnion(scrutiny, typeBefore(scrutiny, borrowed, position));
    fire(isShared ? unionFields : disjointParts);
    return isShared;
  }
  if (shallowLoan && borrowed.projections.length < accessed.projections.length) return false;
  return reaches(scrutiny, borrowed, common, depth);
}
