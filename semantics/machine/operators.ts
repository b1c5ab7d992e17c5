/** The built-in unary and binary operators. */
import type { ArithmeticOperator, ComparisonOperator } from "../resolve/tree.js";
import { comparePointers, samePlace } from "./data/addresses.js";
import { rounder } from "./data/floats.js";
import { checked, complement, difference, integerOperation, kindOf } from "./data/integers.js";
import { cellSource, read, type Source } from "./operands.js";
import { type Frame, markUnspecified } from "./state/configuration.js";
import type { Int, Pointer } from "./state/memory.js";
import { pointeeOf, type Shape } from "./state/shape.js";

type Evaluate = Source["cell"];

export function isComparison(operator: ArithmeticOperator | ComparisonOperator): operator is ComparisonOperator {
  return ["==", "!=", "<", "<=", ">", ">="].includes(operator);
}

function compareScalars(operator: ComparisonOperator, left: Source, right: Source): Evaluate {
  switch (operator) {
    case "==":
      return (frame) => (read(left, frame) === read(right, frame) ? 1 : 0);
    case "!=":
      return (frame) => (read(left, frame) !== read(right, frame) ? 1 : 0);
    case "<":
      return (frame) => ((read(left, frame) as Int) < (read(right, frame) as Int) ? 1 : 0);
    case "<=":
      return (frame) => ((read(left, frame) as Int) <= (read(right, frame) as Int) ? 1 : 0);
    case ">":
      return (frame) => ((read(left, frame) as Int) > (read(right, frame) as Int) ? 1 : 0);
    case ">=":
      return (frame) => ((read(left, frame) as Int) >= (read(right, frame) as Int) ? 1 : 0);
  }
}

/** Compares the pointers' order, as a number, with zero. */
function comparePlaces(operator: ComparisonOperator, left: Source, right: Source): Evaluate {
  const tail = pointeeOf(left.shape)?.tail ?? null;
  const forEquality = operator === "==" || operator === "!=";
  const order = (frame: Frame): number => {
    const { machine } = frame;
    const [first, second] = [read(left, frame) as Pointer, read(right, frame) as Pointer];
    const byPlace = forEquality ? Number(!samePlace(machine, first, second)) : comparePointers(machine, first, second);
    if (byPlace !== 0 || tail === null || first.metadata === second.metadata) return byPlace;
    if (tail === "dyn") markUnspecified(machine, "the address of a vtable");
    return first.metadata < second.metadata ? -1 : 1;
  };
  return compareScalars(
    operator,
    cellSource(left.shape, order),
    cellSource(left.shape, () => 0, -1, 0),
  );
}

const floatOperations: Partial<Record<ArithmeticOperator, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
};

function arithmetic(operator: ArithmeticOperator, left: Source, right: Source): Evaluate {
  const { type } = left.shape;
  const onFloats = floatOperations[operator];
  if (type.kind === "float" && onFloats) {
    const round = rounder(type.name);
    return (frame) => round(onFloats(read(left, frame) as number, read(right, frame) as number));
  }
  const operate = integerOperation(operator, kindOf(type));
  return (frame) => operate(read(left, frame) as Int, read(right, frame) as Int, frame.machine);
}

export function binary(
  operator: ArithmeticOperator | ComparisonOperator,
  left: Source,
  right: Source,
  result: Shape,
): Source {
  if (!isComparison(operator)) return cellSource(result, arithmetic(operator, left, right));
  return cellSource(result, (left.shape.kind === "pointer" ? comparePlaces : compareScalars)(operator, left, right));
}

export function unary(operator: "-" | "!", operand: Source): Source {
  const { shape } = operand;
  if (shape.type.kind === "float") return cellSource(shape, (frame) => -(read(operand, frame) as number));
  const kind = kindOf(shape.type);
  if (operator === "!") return cellSource(shape, (frame) => complement(kind, read(operand, frame) as Int));
  return cellSource(shape, (frame) =>
    checked(kind, difference(0, read(operand, frame) as Int), "negate", frame.machine),
  );
}
