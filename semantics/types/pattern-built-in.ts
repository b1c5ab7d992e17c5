/** Literal, range and slice patterns. */
import type { Pattern, PatternOf } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import {
  arrayType,
  constValue,
  erasedRegion,
  implementsTrait,
  referenceType,
  sliceType,
  u8Type,
} from "../terms/build.js";
import type { Ty, TyOf } from "../terms/term.js";
import { demandEqual, demandKnown } from "./demands.js";
import { counted, type Inference, isUnknown, quoted, recordType, settled } from "./inference.js";
import { literalType } from "./literal.js";
import { checkPattern, type DefaultMode } from "./pattern.js";
import { subpatternsOf } from "./pattern-facts.js";
import { isNumeric } from "./type-classes.js";
import { resolveValuePath, typeOfValue } from "./value-path.js";

const rangeOfNonNumber = errorRule({
  name: "pattern.range.type",
  says: "The bounds of a range pattern are numbers or characters.",
  spec: ["patterns.range.constraint-bound-path", "patterns.range.type"],
  code: "E0029",
});
const sliceOfNonSequence = errorRule({
  name: "pattern.slice.type",
  says: "A slice pattern matches only an array or a slice.",
  spec: ["patterns.slice.intro"],
  code: "E0529",
});
const wrongArrayLength = errorRule({
  name: "pattern.slice.length",
  says: "A slice pattern without `..` has as many elements as the array that it matches.",
  spec: ["patterns.slice.intro"],
  code: "E0527",
});
const arrayTooShort = errorRule({
  name: "pattern.slice.minimum-length",
  says: "A slice pattern with `..` has no more other elements than the array that it matches.",
  spec: ["patterns.slice.intro"],
  code: "E0528",
});
const unknownArrayLength = errorRule({
  name: "pattern.slice.unknown-length",
  says: "A slice pattern with `..` needs an array whose length is known.",
  spec: [],
  code: "E0730",
});

function typeOfLiteralPattern(cx: Inference, { literal, negated, span }: PatternOf<"literal">): Ty {
  const type = literalType(cx, literal, null);
  if (negated) cx.solver.require(implementsTrait(cx.crate.langItem("neg"), [type]), span);
  return type;
}

export function checkLiteralPattern(cx: Inference, pattern: PatternOf<"literal">, type: Ty): void {
  const known = pattern.literal.kind === "byteString" ? demandKnown(cx, type, pattern.span) : type;
  const asSlice =
    pattern.literal.kind === "byteString" &&
    known.kind === "reference" &&
    cx.table.shallow(known.pointee).kind === "slice";
  demandEqual(
    cx,
    pattern.span,
    type,
    asSlice ? referenceType(erasedRegion, false, sliceType(u8Type)) : typeOfLiteralPattern(cx, pattern),
  );
}

export function checkRangePattern(cx: Inference, { low, high }: PatternOf<"range">, type: Ty): void {
  const bounds = [low, high].filter((bound) => bound !== null);
  const demandOrdered = (bound: Pattern, known: Ty): void => {
    if (!isNumeric(known) && known.kind !== "char" && !isUnknown(known))
      reject(rangeOfNonNumber, bound.span, "only `char` and numeric types are allowed in range patterns");
  };
  for (const bound of bounds) {
    if (bound.kind === "literal") recordType(cx, bound, typeOfLiteralPattern(cx, bound));
    else if (bound.kind === "path")
      recordType(cx, bound, typeOfValue(cx, resolveValuePath(cx, bound.id, bound.path), bound.span));
    demandOrdered(bound, settled(cx, cx.types[bound.id]));
  }
  for (const bound of bounds) demandEqual(cx, bound.span, type, cx.types[bound.id]);
  for (const bound of bounds) demandOrdered(bound, demandKnown(cx, type, bound.span));
}

export function checkSlicePattern(cx: Inference, pattern: PatternOf<"slice">, type: Ty, mode: DefaultMode): void {
  const { prefix, rest, suffix, span } = pattern;
  // Where the pattern must be irrefutable, only an array of its length will do.
  if (cx.inDeclaration && !rest && isUnknown(settled(cx, type)))
    cx.table.unify(type, arrayType(cx.table.freshType(), constValue("usize", BigInt(prefix.length + suffix.length))));
  const known = demandKnown(cx, type, span);
  if (known.kind !== "array" && known.kind !== "slice")
    reject(sliceOfNonSequence, span, `expected an array or slice, found ${quoted(cx, known)}`);
  const restType = known.kind === "array" ? restOfArray(cx, pattern, known) : known;
  for (const part of subpatternsOf(pattern)) checkPattern(cx, part, part === rest ? restType : known.element, mode);
}

function restOfArray(cx: Inference, { prefix, rest, suffix, span }: PatternOf<"slice">, array: TyOf<"array">): Ty {
  const least = BigInt(prefix.length + suffix.length);
  const length = cx.table.shallow(array.length);
  if (length.kind !== "value") {
    if (rest) reject(unknownArrayLength, span, "cannot pattern-match on an array without a fixed length");
    demandEqual(cx, span, array, arrayType(array.element, constValue("usize", least)));
    return array;
  }
  if (rest ? length.value < least : length.value !== least) {
    const needed = `${rest ? "at least " : ""}${counted(Number(least), "element")}`;
    reject(rest ? arrayTooShort : wrongArrayLength, span, `pattern requires ${needed} but array has ${length.value}`);
  }
  return arrayType(array.element, constValue("usize", length.value - least));
}
