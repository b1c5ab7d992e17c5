/** `as`, and the coercions that change a value. */
import type { Rvalue } from "../core/language.js";
import { present } from "../rules/diagnostics.js";
import { type Rule, stepRule } from "../rules/registry.js";
import { addressOf, pointerWithAddress } from "./data/addresses.js";
import { discriminantsOf } from "./data/discriminants.js";
import { floatToInteger, integerToFloat, rounder } from "./data/floats.js";
import { fromBigInt, integerKind, kindOf, wrap } from "./data/integers.js";
import { pointerCast } from "./data/views.js";
import { cellSource, read, readInto, rowSource, type Source } from "./operands.js";
import { advance, allocate, blankCells, type Int, type Metadata, type Pointer } from "./state/memory.js";
import { adtOf, perShape, pointeeOf, type Shape } from "./state/shape.js";

const integerCast = stepRule({
  name: "step.cast-integer",
  says: "A cast between integers keeps the value modulo the target's range; `bool` and `char` count as integers.",
  spec: [
    "expr.as.numeric.int-same-size",
    "expr.as.numeric.int-truncation",
    "expr.as.numeric.int-extension",
    "expr.as.bool-char-as-int",
    "expr.as.u8-as-char",
  ],
});

const floatToIntegerCast = stepRule({
  name: "step.cast-from-float",
  says: "A cast from a float to an integer rounds toward zero and saturates, and NaN gives 0.",
  spec: ["expr.as.numeric.float-as-int"],
});

const toFloatCast = stepRule({
  name: "step.cast-to-float",
  says: "A cast to a float gives the nearest one, with ties to even, and infinity beyond the range.",
  spec: ["expr.as.numeric.int-as-float", "expr.as.numeric.float-widening", "expr.as.numeric.float-narrowing"],
});

const enumCast = stepRule({
  name: "step.cast-enum",
  says: "A cast of an enum gives its variant's discriminant, cast in turn to the target.",
  spec: ["expr.as.enum.discriminant"],
});

const pointerToPointer = stepRule({
  name: "step.cast-pointer",
  says: "A cast between pointers keeps the place, the borrow tag and any metadata that the target needs.",
  spec: ["expr.as.pointer.behavior", "expr.as.pointer.sized", "expr.as.pointer.discard-metadata"],
});

const addressCast = stepRule({
  name: "step.cast-address",
  says: "A cast of a pointer to an integer gives an unspecified address, and a cast of that address gives the pointer back.",
  spec: ["expr.as.pointer-as-int", "expr.as.int-as-pointer"],
});

const reify = stepRule({
  name: "step.reify",
  says: "A function item, or a closure that captures nothing, becomes a pointer to its code.",
  spec: ["type.fn-item.coercion", "type.fn-pointer.coercion", "type.closure.non-capturing"],
});

const unsize = stepRule({
  name: "step.unsize",
  says: "Unsizing adds to a pointer the length of the array, or the concrete type, that it points to.",
  spec: ["coerce.unsize.slice", "coerce.unsize.trait-object", "coerce.unsize.trait-upcast"],
});

function numeric(operand: Source, shape: Shape): [Rule, Source] {
  const [from, to] = [operand.shape.type, shape.type];
  if (to.kind === "float") {
    const convert = from.kind === "float" ? rounder(to.name) : (value: Int) => integerToFloat(to.name, value);
    return [toFloatCast, cellSource(shape, (frame) => convert(read(operand, frame) as number))];
  }
  const kind = kindOf(to);
  return from.kind === "float"
    ? [floatToIntegerCast, cellSource(shape, (frame) => floatToInteger(kind, read(operand, frame) as number))]
    : [integerCast, cellSource(shape, (frame) => wrap(kind, read(operand, frame) as Int))];
}

function discriminantCast(operand: Source, shape: Shape): Source {
  const discriminants = discriminantsOf(operand.shape.program, present(adtOf(operand.shape), "an enum").id);
  const values = discriminants.map((value) => wrap(kindOf(shape.type), fromBigInt(value)));
  return cellSource(shape, (frame) => {
    const cells = blankCells(operand.width);
    readInto(operand, frame, cells, 0);
    return values[cells[0] as number];
  });
}

/** Null where the pointer keeps the metadata that it has. */
function addedMetadata(from: Shape, to: Shape): Metadata | null {
  if (from.tail !== null) return null;
  if (to.kind === "dyn") return from;
  if (to.kind === "slice") return from.length;
  const lastOf = (shape: Shape): Shape => present(shape.variants[0].at(-1), "an unsized field").shape;
  return addedMetadata(lastOf(from), lastOf(to));
}

/** The cell of the pointer inside a smart pointer, and what unsizing gives it. */
function unsizing(from: Shape, to: Shape): { readonly offset: number; readonly metadata: Metadata | null } {
  if (from.kind !== "record") {
    const metadata = addedMetadata(present(pointeeOf(from), "a pointee"), present(pointeeOf(to), "a pointee"));
    return { offset: 0, metadata };
  }
  const index = from.variants[0].findIndex(({ shape }, at) => shape.width > 0 && shape !== to.variants[0][at].shape);
  if (index < 0) return { offset: 0, metadata: null };
  const inner = unsizing(from.variants[0][index].shape, to.variants[0][index].shape);
  return { offset: from.variants[0][index].offset + inner.offset, metadata: inner.metadata };
}

function unsized(operand: Source, shape: Shape): Source {
  const { offset, metadata } = unsizing(operand.shape, shape);
  if (metadata === null) return operand;
  if (shape.width === 1) return cellSource(shape, (frame) => advance(read(operand, frame) as Pointer, 0, metadata));
  return rowSource(shape, (frame, target, at) => {
    readInto(operand, frame, target, at);
    target[at + offset] = advance(target[at + offset] as Pointer, 0, metadata);
  });
}

/** Its allocation holds the function item or closure, which takes no cells. */
export const functionPointer = perShape((callable) => allocate("function", callable, blankCells(0)));

export function prepareCast(
  cast: Extract<Rvalue, { kind: "cast" }>["cast"],
  operand: Source,
  shape: Shape,
): [Rule, Source] {
  const from = operand.shape;
  const isItem = from.type.kind === "fnItem" || from.type.kind === "closure";
  const item = isItem ? functionPointer(from) : null;
  const pointer = item ? cellSource(shape, () => item, -1, item) : operand;
  switch (cast) {
    case "numeric":
      return numeric(operand, shape);
    case "enumToInteger":
      return [enumCast, discriminantCast(operand, shape)];
    case "unsize":
      return [unsize, unsized(operand, shape)];
    case "reifyFunction":
    case "closureToPointer":
    case "safeToUnsafe":
    case "functionToPointer":
      return [isItem ? reify : pointerToPointer, pointer];
    case "mutToConst":
    case "arrayToPointer":
      return [pointerToPointer, operand];
    case "pointerToPointer": {
      const convert = pointerCast(present(pointeeOf(from), "a pointee"), present(pointeeOf(shape), "a pointee"));
      return [pointerToPointer, cellSource(shape, (frame) => convert(read(operand, frame) as Pointer))];
    }
    case "pointerToAddress":
    case "functionToAddress": {
      const [kind, pointee] = [kindOf(shape.type), isItem ? null : pointeeOf(from)];
      const address: Source["cell"] = (frame) =>
        wrap(kind, addressOf(frame.machine, read(pointer, frame) as Pointer, pointee));
      return [addressCast, cellSource(shape, address)];
    }
    case "addressToPointer": {
      const pointee = present(pointeeOf(shape), "a pointee");
      const retype = pointerCast(pointee, pointee);
      const recover: Source["cell"] = (frame) => {
        const address = wrap(integerKind(64, false), read(operand, frame) as Int);
        return retype(pointerWithAddress(frame.machine, address));
      };
      return [addressCast, cellSource(shape, recover)];
    }
  }
}
