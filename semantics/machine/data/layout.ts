/**
 * Sizes, alignments and byte offsets. Where the language leaves a layout open, this follows rustc's usual choice, and
 * says that it is not guaranteed.
 */
import type { Representation } from "../../resolve/definitions.js";
import { present } from "../../rules/diagnostics.js";
import { allFieldTypes } from "../../signatures/declared.js";
import { integerType } from "../../terms/build.js";
import { isPlainlySized } from "../../types/type-classes.js";
import type { Metadata } from "../state/memory.js";
import { adtOf, type Field, isLibraryType, perShape, pointeeOf, type Shape } from "../state/shape.js";
import { discriminantsOf } from "./discriminants.js";
import { fits, integerKind } from "./integers.js";

/** A run of integers that some bytes of a value never hold, in which an enum around it can keep its tag. */
export interface Niche {
  readonly offset: number;
  readonly size: number;
  readonly first: bigint;
  readonly count: number;
  /** Whether it is the zero that the language promises to `None`. */
  readonly promised: boolean;
}

export interface Layout {
  readonly size: number;
  readonly align: number;
  readonly guaranteed: boolean;
  /** By variant and field. */
  readonly offsets: readonly (readonly number[])[];
  /** The integer that marks each variant; null for the one that is recognised by holding none of the others. */
  readonly tag: { readonly offset: number; readonly size: number; readonly values: readonly (bigint | null)[] } | null;
  readonly niche: Niche | null;
}

const defaultRepresentation: Representation = {
  c: false,
  transparent: false,
  integer: null,
  packed: null,
  align: null,
};

export const layoutOf: (shape: Shape) => Layout = perShape((shape) => arrange(shape, 0));

export function layoutOfValue(shape: Shape, metadata: Metadata): Layout {
  return shape.tail === null ? layoutOf(shape) : arrange(shape, metadata);
}

export const isUninhabited: (shape: Shape) => boolean = perShape((shape) => {
  if (shape.kind === "array") return shape.length > 0 && isUninhabited(present(shape.element, "an element"));
  if (shape.kind !== "record" && shape.kind !== "enum") return false;
  return shape.type.kind === "never" || shape.variants.every(isImpossible);
});

const isImpossible = (fields: readonly Field[]): boolean => fields.some((field) => isUninhabited(field.shape));
const roundUp = (size: number, align: number): number => Math.ceil(size / align) * align;
const largest = (values: readonly number[], least: number): number => values.reduce((a, b) => Math.max(a, b), least);
const isTrivial = ({ size, align }: Layout): boolean => size === 0 && align === 1;
const zeroNiche = (size: number): Niche => ({ offset: 0, size, first: 0n, count: 1, promised: true });

function plain(size: number, align: number, niche: Niche | null = null, guaranteed = true): Layout {
  return { size, align, guaranteed, offsets: [], tag: null, niche };
}

/** Told without the struct's own shape, since the length of an array in it may be waiting for this answer. */
function pointsToSizedStruct({ program, type }: Shape): boolean {
  const pointee = type.args.find(({ sort }) => sort === "type");
  const last = pointee?.kind === "adt" ? allFieldTypes(program, pointee.def).at(-1) : undefined;
  return last !== undefined && isPlainlySized(last);
}

function arrange(shape: Shape, metadata: Metadata): Layout {
  const { type } = shape;
  const representation = adtOf(shape)?.representation ?? defaultRepresentation;
  const fieldLayouts = shape.variants.map((fields) => fields.map((field) => layoutOfValue(field.shape, metadata)));
  switch (shape.kind) {
    case "scalar": {
      if (type.kind === "bool") return plain(1, 1, { offset: 0, size: 1, first: 2n, count: 254, promised: false });
      if (type.kind === "char")
        return plain(4, 4, { offset: 0, size: 4, first: 0x110000n, count: 1e9, promised: false });
      const size = type.kind === "integer" ? type.bits / 8 : type.kind === "float" && type.name === "f32" ? 4 : 8;
      return plain(size, size);
    }
    case "pointer":
    case "box": {
      const thin = pointsToSizedStruct(shape) || !pointeeOf(shape)?.tail;
      return plain(thin ? 8 : 16, 8, type.kind === "pointer" ? null : zeroNiche(8), thin);
    }
    case "array":
    case "slice": {
      const { size, align, niche, guaranteed } = layoutOf(present(shape.element, "an element"));
      const length = shape.kind === "array" ? shape.length : Number(metadata);
      return plain(size * length, align, niche && length > 0 ? { ...niche, promised: false } : null, guaranteed);
    }
    case "dyn":
      return typeof metadata === "object" ? layoutOf(metadata) : plain(0, 1);
    case "coroutine":
      return { ...inSequence([...fieldLayouts[0], plain(1, 1)], representation, 0), guaranteed: false };
    case "maybeUninit":
    case "union": {
      const [fields] = fieldLayouts;
      const each = fields.map((field) => inSequence([field], representation, 0));
      const fixed = representation.c || shape.kind === "maybeUninit";
      return { ...overlay(each, fixed), offsets: [fields.map(() => 0)] };
    }
    case "record":
      return arrangeRecord(shape, fieldLayouts[0], representation);
    case "enum":
      return arrangeEnum(shape, fieldLayouts, representation);
  }
}

function inSequence(fields: readonly Layout[], representation: Representation, start: number, pinLast = false): Layout {
  const alignOf = (field: Layout): number => Math.min(field.align, representation.packed ?? Infinity);
  const order = fields.map((_, index) => index);
  if (!representation.c && representation.integer === null) {
    // After a tag the small fields come first, to fill the gap.
    const rank = (index: number): number =>
      pinLast && index === fields.length - 1 ? Infinity : alignOf(fields[index]) * (start > 0 ? 1 : -1);
    order.sort((left, right) => rank(left) - rank(right));
  }
  const offsets: number[] = [];
  let end = start;
  let niche: Niche | null = null;
  for (const index of order) {
    const field = fields[index];
    offsets[index] = roundUp(end, alignOf(field));
    end = offsets[index] + field.size;
    if (field.niche && (!niche || field.niche.count > niche.count)) {
      const promised = field.niche.promised && representation.transparent;
      niche = { ...field.niche, offset: offsets[index] + field.niche.offset, promised };
    }
  }
  const align = largest(fields.map(alignOf), representation.align ?? 1);
  const guaranteed = fields.every((field) => field.guaranteed);
  return { size: roundUp(end, align), align, guaranteed, offsets: [offsets], tag: null, niche };
}

function overlay(parts: readonly Layout[], fixed: boolean, least = 0): Layout {
  const align = largest(
    parts.map((part) => part.align),
    least || 1,
  );
  const size = largest(
    parts.map((part) => part.size),
    least,
  );
  const guaranteed = fixed && parts.every((part) => part.guaranteed);
  return { ...plain(roundUp(size, align), align, null, guaranteed), offsets: parts.map((part) => part.offsets[0]) };
}

function arrangeRecord(shape: Shape, fields: readonly Layout[], written: Representation): Layout {
  const adt = adtOf(shape);
  const isWrapper = ["UnsafeCell", "Cell", "ManuallyDrop", "NonNull", "NonZero", "Pin", "Wrapping"].some((name) =>
    isLibraryType(shape, name),
  );
  const representation = isWrapper ? { ...written, transparent: true } : written;
  const layout = inSequence(fields, representation, 0, shape.tail !== null);
  const fixed =
    representation.c || representation.transparent || (shape.type.kind !== "closure" && fields.length === 0);
  let { niche } = layout;
  if (adt?.lang === "unsafe_cell") niche = null;
  else if (isLibraryType(shape, "NonNull")) niche = zeroNiche(8);
  else if (isLibraryType(shape, "NonZero")) niche = zeroNiche(layout.size);
  else if (isLibraryType(shape, "Vec")) niche = { offset: 16, size: 8, first: 1n << 63n, count: 1e9, promised: false };
  return { ...layout, niche, guaranteed: layout.guaranteed && fixed };
}

function arrangeEnum(shape: Shape, variants: readonly (readonly Layout[])[], representation: Representation): Layout {
  const fixed = representation.c || representation.integer !== null;
  const possible = variants.flatMap((fields, index) =>
    !fixed && isImpossible(shape.variants[index]) && fields.every(isTrivial) ? [] : [index],
  );
  const untagged = variants.map((fields) => inSequence(fields, representation, 0));
  if (!fixed && possible.length <= 1) {
    const values = variants.map((_, index) => (index === possible[0] ? null : 1n));
    const niche = untagged[possible[0]]?.niche ?? null;
    return { ...overlay(untagged, representation.transparent), tag: { offset: 0, size: 0, values }, niche };
  }
  const tagged = withTag(shape, variants, representation, fixed);
  const packed = fixed ? null : inNiche(untagged, variants);
  return packed && packed.size <= tagged.size ? packed : tagged;
}

function withTag(
  shape: Shape,
  variants: readonly (readonly Layout[])[],
  representation: Representation,
  fixed: boolean,
): Layout {
  const values = discriminantsOf(shape.program, present(adtOf(shape), "an enum").id);
  const signed = values.some((value) => value < 0n);
  const holdsAll = (size: number): boolean => values.every((value) => fits(integerKind(size * 8, signed), value));
  const size = representation.integer
    ? integerType(representation.integer).bits / 8
    : ((representation.c ? [4] : [1, 2, 4]).find(holdsAll) ?? 8);
  const payloadAlign = largest(
    variants.flat().map((field) => field.align),
    1,
  );
  const start = representation.c ? roundUp(size, payloadAlign) : size;
  const parts = variants.map((fields) => inSequence(fields, representation, start));
  const sorted = values.toSorted((left, right) => Number(left - right));
  const [lowest, first] = [sorted[0], sorted[sorted.length - 1] + 1n];
  const count = Math.min(2 ** (size * 8) - Number(first - lowest), 1e9);
  const niche = count > 0 ? { offset: 0, size, first, count, promised: false } : null;
  return { ...overlay(parts, fixed, size), tag: { offset: 0, size, values }, niche };
}

/** Keeps the tag in the largest variant's niche, if every other variant fits before or after that. */
function inNiche(parts: readonly Layout[], variants: readonly (readonly Layout[])[]): Layout | null {
  const host = parts.reduce((best, part, index) => (part.size > parts[best].size ? index : best), 0);
  const { niche } = parts[host];
  const others = parts.length - 1;
  if (!niche || niche.count < others) return null;
  const whole = overlay(parts, true);
  const starts = parts.map((part, index) => {
    if (index === host || part.size <= niche.offset) return 0;
    // rustc is free to put the niche last instead.
    return part.size + niche.size <= whole.size ? whole.size - part.size : null;
  });
  if (starts.includes(null)) return null;
  const values = parts.map((_, index) => (index === host ? null : niche.first + BigInt(index - Number(index > host))));
  const [only] = variants[host];
  const likeOption = others === 1 && variants[host].length === 1 && isTrivial(parts[1 - host]);
  const count = niche.count - others;
  return {
    ...whole,
    guaranteed: whole.guaranteed && likeOption && only.niche?.promised === true,
    offsets: whole.offsets.map((offsets, index) => offsets.map((offset) => offset + (starts[index] ?? 0))),
    tag: { offset: niche.offset, size: niche.size, values },
    niche: count > 0 ? { ...niche, first: niche.first + BigInt(others), count, promised: false } : null,
  };
}
