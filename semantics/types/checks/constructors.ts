/** The constructors of a type, split as finely as one column of patterns tells them apart. */
import { definitionOf, isLocal } from "../../resolve/definitions.js";
import type { Ty } from "../../terms/term.js";
import { scalarBounds } from "../explicit/literals.js";
import {
  adtOf,
  arrayLength,
  fieldsOf,
  isUninhabited,
  isVariantUninhabited,
  mayGainVariants,
  type Viewpoint,
} from "../explicit/shapes.js";
import type { ExplicitPattern } from "../explicit/tree.js";

/** Null is a wildcard. Bindings, ascriptions and or-patterns have been looked through. */
export type Head = Extract<
  ExplicitPattern,
  { kind: "variant" | "deref" | "range" | "floatRange" | "string" | "slice" }
> | null;

export type Constructor =
  | { readonly kind: "variant"; readonly variant: number }
  | { readonly kind: "deref" }
  | { readonly kind: "range"; readonly low: bigint; readonly high: bigint }
  /** With `gapAt`, it stands for every greater length too, and any further elements lie at that position. */
  | { readonly kind: "sequence"; readonly length: number; readonly gapAt: number | null }
  /** The values that no pattern can list: strings, floats, future variants. */
  | { readonly kind: "other" };

export function constructorsOf(view: Viewpoint, type: Ty, heads: readonly Head[]): Constructor[] {
  switch (type.kind) {
    case "never":
      return [];
    case "reference":
      return type.pointee.kind === "str" ? [{ kind: "other" }] : [{ kind: "deref" }];
    case "tuple":
      return [{ kind: "variant", variant: 0 }];
    case "bool":
      return [0n, 1n].map((value) => ({ kind: "range", low: value, high: value }));
    case "char":
      return [...splitRange(0n, 0xd7ffn, heads), ...splitRange(0xe000n, 0x10ffffn, heads)];
    case "integer": {
      // The width of `usize` and `isize` is no part of the language, so only an open range reaches their ends.
      const [least, greatest] = scalarBounds(type);
      const beyond = type.name.endsWith("size") ? 1n : 0n;
      return splitRange(type.signed ? least - beyond : least, greatest + beyond, heads);
    }
    case "array":
    case "slice":
      return splitLengths(type, heads);
    default: {
      const adt = adtOf(view, type);
      if (!adt) return [{ kind: "other" }];
      const variants = adt.variants.map((_, variant): Constructor => ({ kind: "variant", variant }));
      return mayGainVariants(view, adt) ? [...variants, { kind: "other" }] : variants;
    }
  }
}

function splitRange(least: bigint, greatest: bigint, heads: readonly Head[]): Constructor[] {
  const cuts = new Set([least, greatest + 1n]);
  for (const head of heads) {
    if (head?.kind !== "range") continue;
    for (const cut of [head.low, head.high === null ? null : head.high + 1n]) {
      if (cut !== null && cut > least && cut <= greatest) cuts.add(cut);
    }
  }
  const sorted = [...cuts].sort((left, right) => (left < right ? -1 : 1));
  return sorted.slice(1).map((next, index) => ({ kind: "range", low: sorted[index], high: next - 1n }));
}

function splitLengths(type: Ty, heads: readonly Head[]): Constructor[] {
  let [prefix, suffix, beyondExact] = [0, 0, 0];
  for (const head of heads) {
    if (head?.kind !== "slice") continue;
    if (!head.rest) beyondExact = Math.max(beyondExact, head.prefix.length + head.suffix.length + 1);
    else [prefix, suffix] = [Math.max(prefix, head.prefix.length), Math.max(suffix, head.suffix.length)];
  }
  const length = Math.max(prefix + suffix, beyondExact);
  const open: Constructor = { kind: "sequence", length, gapAt: length - suffix };
  const exactly = (length: number): Constructor => ({ kind: "sequence", length, gapAt: null });
  const known = arrayLength(type);
  if (known !== null) return [length >= known ? exactly(known) : open];
  return [...Array.from({ length }, (_, shorter) => exactly(shorter)), open];
}

export function covers(head: NonNullable<Head>, value: Constructor): boolean {
  switch (value.kind) {
    case "variant":
      return head.kind === "variant" && head.variant === value.variant;
    case "deref":
      return head.kind === "deref";
    case "range":
      return head.kind === "range" && (head.low ?? value.low) <= value.low && (head.high ?? value.high) >= value.high;
    case "sequence": {
      if (head.kind !== "slice") return false;
      const named = head.prefix.length + head.suffix.length;
      return head.rest ? named <= value.length : named === value.length && value.gapAt === null;
    }
    case "other":
      return false;
  }
}

export function partTypes(view: Viewpoint, type: Ty, value: Constructor): readonly Ty[] {
  if (value.kind === "variant") return fieldsOf(view, type, value.variant);
  if (value.kind === "deref" && type.kind === "reference") return [type.pointee];
  return value.kind === "sequence" && type.element ? Array(value.length).fill(type.element) : [];
}

/** The patterns that a head which covers a constructor has for its `count` parts. */
export function partsOf(head: Head, count: number): (ExplicitPattern | null)[] {
  const parts: (ExplicitPattern | null)[] = Array(count).fill(null);
  if (head?.kind === "deref") parts[0] = head.subpattern;
  else if (head?.kind === "variant") for (const { index, pattern } of head.fields) parts[index] = pattern;
  else if (head?.kind === "slice") {
    parts.splice(0, head.prefix.length, ...head.prefix);
    parts.splice(count - head.suffix.length, head.suffix.length, ...head.suffix);
  }
  return parts;
}

export function hasNoValues(view: Viewpoint, type: Ty, value: Constructor): boolean {
  if (value.kind === "variant")
    return adtOf(view, type)?.form !== "union" && isVariantUninhabited(view, type, value.variant);
  if (value.kind !== "sequence" || !type.element) return false;
  return (arrayLength(type) ?? value.length) > 0 && isUninhabited(view, type.element);
}

/** A constructor applied to its parts, as it would be written in a pattern. */
export function showValue(view: Viewpoint, type: Ty, value: Constructor, parts: readonly string[]): string {
  switch (value.kind) {
    case "other":
      return type.kind === "reference" ? "&_" : "_";
    case "deref":
      return `&${type.kind === "reference" && type.mutable ? "mut " : ""}${parts[0]}`;
    case "range":
      return showRange(type, value.low, value.high);
    case "sequence":
      return `[${(value.gapAt === null ? parts : parts.toSpliced(value.gapAt, 0, "..")).join(", ")}]`;
    case "variant":
      return showVariant(view, type, value.variant, parts);
  }
}

function showRange(type: Ty, low: bigint, high: bigint): string {
  const [least, greatest] = scalarBounds(type);
  const show = (value: bigint): string => {
    if (type.kind === "bool") return `${value === 1n}`;
    if (type.kind !== "integer") {
      return value > 0x20n && value < 0x7fn
        ? `'${String.fromCodePoint(Number(value))}'`
        : `'\\u{${value.toString(16)}}'`;
    }
    if (value >= greatest) return `${type.name}::MAX`;
    return type.signed && value <= least ? `${type.name}::MIN` : `${value}_${type.name}`;
  };
  if (high > greatest) return low < least ? "_" : `${show(low)}..`;
  if (low < least) return high < least ? `..${show(high)}` : `..=${show(high)}`;
  return low === high ? show(low) : `${show(low)}..=${show(high)}`;
}

function showVariant(view: Viewpoint, type: Ty, index: number, parts: readonly string[]): string {
  const { crate } = view.program;
  const adt = adtOf(view, type);
  if (!adt) return `(${parts.join(", ")}${parts.length === 1 ? "," : ""})`;
  const { name, shape, fields } = definitionOf(crate, adt.variants[index], "variant");
  const inPrelude = !isLocal(crate, adt.id) && (adt.name === "Option" || adt.name === "Result");
  const path = adt.form === "enum" && !inPrelude ? `${adt.name}::${name}` : name;
  if (shape !== "named") return shape === "unit" ? path : `${path}(${parts.join(", ")})`;
  const listed = parts.flatMap((part, field) => (part === "_" ? [] : [`${fields[field].name}: ${part}`]));
  return `${path} { ${(listed.length < parts.length ? [...listed, ".."] : listed).join(", ")} }`;
}
