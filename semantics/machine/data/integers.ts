/** Integer arithmetic. Each operation has a quick path on `number`, and falls back on `bigint` for the exact result. */
import type { ArithmeticOperator } from "../../resolve/tree.js";
import type { Ty } from "../../terms/term.js";
import type { Configuration } from "../state/configuration.js";
import { Trap } from "../state/faults.js";
import type { Int } from "../state/memory.js";

export interface IntegerKind {
  readonly bits: number;
  readonly signed: boolean;
  readonly min: Int;
  readonly max: Int;
  /** The part of the range in which a `number` is exact. */
  readonly low: number;
  readonly high: number;
}

const safe = BigInt(Number.MAX_SAFE_INTEGER);

export function fromBigInt(value: bigint): Int {
  return value >= -safe && value <= safe ? Number(value) : value;
}

const kinds = new Map<number, IntegerKind>();

export function integerKind(bits: number, signed: boolean): IntegerKind {
  let kind = kinds.get(signed ? -bits : bits);
  if (!kind) {
    const min = signed ? -(1n << BigInt(bits - 1)) : 0n;
    const max = (1n << BigInt(signed ? bits - 1 : bits)) - 1n;
    const [low, high] = [Number(min < -safe ? -safe : min), Number(max > safe ? safe : max)];
    kind = { bits, signed, min: fromBigInt(min), max: fromBigInt(max), low, high };
    kinds.set(signed ? -bits : bits, kind);
  }
  return kind;
}

/** A `bool` counts as an integer of one bit, and a `char` as a `u32`. */
export function kindOf(type: Ty): IntegerKind {
  if (type.kind === "integer") return integerKind(type.bits, type.signed);
  return integerKind(type.kind === "bool" ? 1 : 32, false);
}

/** The value of this kind that is congruent to `value`. */
export function wrap({ bits, signed, low, high }: IntegerKind, value: Int): Int {
  if (typeof value === "number") {
    if (value >= low && value <= high) return value;
    if (bits <= 32) return signed ? (value << (32 - bits)) >> (32 - bits) : (value << (32 - bits)) >>> (32 - bits);
  }
  return fromBigInt(signed ? BigInt.asIntN(bits, BigInt(value)) : BigInt.asUintN(bits, BigInt(value)));
}

export function fits({ min, max }: IntegerKind, value: Int): boolean {
  return value >= min && value <= max;
}

function isExact(value: number): boolean {
  return value <= Number.MAX_SAFE_INTEGER && value >= Number.MIN_SAFE_INTEGER;
}

export function sum(left: Int, right: Int): Int {
  if (typeof left === "number" && typeof right === "number" && isExact(left + right)) return left + right;
  return fromBigInt(BigInt(left) + BigInt(right));
}

export function difference(left: Int, right: Int): Int {
  if (typeof left === "number" && typeof right === "number" && isExact(left - right)) return left - right;
  return fromBigInt(BigInt(left) - BigInt(right));
}

/** Adding zero, here and below, turns the host's -0 into 0. */
export function product(left: Int, right: Int): Int {
  if (typeof left === "number" && typeof right === "number" && isExact(left * right)) return left * right + 0;
  return fromBigInt(BigInt(left) * BigInt(right));
}

/** A constant's own arithmetic is always checked. */
function overflow(machine: Configuration, verb: string): void {
  if (machine.globals.program.debugAssertions || (machine.evaluating !== null && machine.frame.depth === 1)) {
    throw new Trap(`attempt to ${verb} with overflow`);
  }
}

export function checked(kind: IntegerKind, exact: Int, verb: string, machine: Configuration): Int {
  if (typeof exact === "number" ? exact >= kind.low && exact <= kind.high : fits(kind, exact)) return exact;
  overflow(machine, verb);
  return wrap(kind, exact);
}

export type IntegerOperation = (left: Int, right: Int, machine: Configuration) => Int;

function division(kind: IntegerKind, remainder: boolean): IntegerOperation {
  const byZero = remainder ? "calculate the remainder with a divisor of zero" : "divide by zero";
  const verb = remainder ? "calculate the remainder" : "divide";
  return (left, right) => {
    if (right === 0) throw new Trap(`attempt to ${byZero}`);
    if (right === -1 && left === kind.min) throw new Trap(`attempt to ${verb} with overflow`);
    if (typeof left === "number" && typeof right === "number") {
      const rest = left % right;
      return (remainder ? rest : (left - rest) / right) + 0;
    }
    return fromBigInt(remainder ? BigInt(left) % BigInt(right) : BigInt(left) / BigInt(right));
  };
}

const wordRange = 2 ** 32;

/** Works on the two 32-bit halves of a `number`. */
function bitwise(
  onWords: (left: number, right: number) => number,
  onBig: (left: bigint, right: bigint) => bigint,
): IntegerOperation {
  return (left, right) => {
    if (typeof left === "number" && typeof right === "number") {
      if ((left | 0) === left && (right | 0) === right) return onWords(left, right);
      const upper = onWords(Math.floor(left / wordRange), Math.floor(right / wordRange));
      const result = upper * wordRange + (onWords(left, right) >>> 0);
      if (isExact(result)) return result;
    }
    return fromBigInt(onBig(BigInt(left), BigInt(right)));
  };
}

const powersOfTwo: readonly number[] = Array.from({ length: 128 }, (_, exponent) => Number(1n << BigInt(exponent)));

function shift(kind: IntegerKind, leftward: boolean): IntegerOperation {
  return (value, written, machine) => {
    let amount = written as number;
    if (written < 0 || written >= kind.bits) {
      overflow(machine, leftward ? "shift left" : "shift right");
      amount = Number(BigInt(written) & BigInt(kind.bits - 1));
    }
    if (typeof value === "number") {
      if (!leftward) return Math.floor(value / powersOfTwo[amount]);
      const scaled = kind.bits <= 32 ? value << amount : value * powersOfTwo[amount];
      if (isExact(scaled)) return wrap(kind, scaled);
    }
    return wrap(kind, leftward ? BigInt(value) << BigInt(amount) : BigInt(value) >> BigInt(amount));
  };
}

export function integerOperation(operator: ArithmeticOperator, kind: IntegerKind): IntegerOperation {
  switch (operator) {
    case "+":
      return (left, right, machine) => checked(kind, sum(left, right), "add", machine);
    case "-":
      return (left, right, machine) => checked(kind, difference(left, right), "subtract", machine);
    case "*":
      return (left, right, machine) => checked(kind, product(left, right), "multiply", machine);
    case "/":
    case "%":
      return division(kind, operator === "%");
    case "&":
      return bitwise(
        (left, right) => left & right,
        (left, right) => left & right,
      );
    case "|":
      return bitwise(
        (left, right) => left | right,
        (left, right) => left | right,
      );
    case "^":
      return bitwise(
        (left, right) => left ^ right,
        (left, right) => left ^ right,
      );
    case "<<":
    case ">>":
      return shift(kind, operator === "<<");
  }
}

export function complement(kind: IntegerKind, value: Int): Int {
  return difference(kind.signed ? -1 : kind.max, value);
}

/** The two's complement digits, most significant first. */
export function bitsOf({ bits }: IntegerKind, value: Int): string {
  return BigInt.asUintN(bits, BigInt(value)).toString(2).padStart(bits, "0");
}

export function fromBits(kind: IntegerKind, digits: string): Int {
  return wrap(kind, BigInt(`0b${digits}`));
}
