import type { FloatName } from "../../resolve/tree.js";
import { invariant, present } from "../../rules/diagnostics.js";
import { stepRule } from "../../rules/registry.js";
import { floatText, fusedMultiplyAdd, parseFloatText, rounder } from "../data/floats.js";
import { bitsOf, difference, fits, fromBits, type IntegerKind, kindOf, product, sum, wrap } from "../data/integers.js";
import { type Configuration, markUnspecified } from "../state/configuration.js";
import { type Int, type Pointer, writable } from "../state/memory.js";
import { textAt, textConstant } from "../state/values.js";
import { type CallShape, type Intrinsic, type Intrinsics, operation } from "./define.js";

const integerRule = stepRule({
  name: "step.integer-intrinsic",
  says: "Wrapping arithmetic, overflow tests and bit counts work on an integer's two's complement form.",
  spec: ["type.numeric.int.signed", "type.numeric.int.unsigned"],
});

const floatRule = stepRule({
  name: "step.float-intrinsic",
  says: "Rounding, square roots and decimal text of floats are exact; the precision of other functions is unspecified.",
  spec: ["type.numeric.float"],
});

function onIntegers(compute: (kind: IntegerKind, left: Int, right: Int) => unknown): Intrinsic {
  return operation(integerRule, ({ generics: [{ type }] }) => {
    const kind = kindOf(type);
    return (_, left: Int, right: Int) => compute(kind, left, right);
  });
}

function onBits(compute: (digits: string, kind: IntegerKind, count: number) => Int): Intrinsic {
  return onIntegers((kind, value, count) => compute(bitsOf(kind, value), kind, Number(count)));
}

function wrappingProduct(kind: IntegerKind, left: Int, right: Int): Int {
  return wrap(kind, kind.bits <= 32 ? Math.imul(left as number, right as number) : product(left, right));
}

function floatNameOf({ generics: [{ type }] }: CallShape): FloatName {
  invariant(type.kind === "float", "a float intrinsic takes a float");
  return type.name;
}

const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);
const withSign = (magnitude: number, sign: number): number => (isNegative(sign) ? -1 : 1) * Math.abs(magnitude);
const roundAway = (value: number): number => withSign(Math.round(Math.abs(value)), value);
const roundEven = (value: number): number =>
  Math.abs(value % 1) === 0.5 ? 2 * roundAway(value / 2) : roundAway(value);

type FloatFunction = (left: number, right: number) => number;

// biome-ignore format: a table
const exact: Readonly<Record<string, FloatFunction>> = {
  abs: Math.abs, floor: Math.floor, ceil: Math.ceil, trunc: Math.trunc, sqrt: Math.sqrt,
  round: roundAway, round_ties_even: roundEven, copysign: withSign,
};

// biome-ignore format: a table
const approximate: Readonly<Record<string, FloatFunction>> = {
  cbrt: Math.cbrt, exp: Math.exp, exp2: (value) => 2 ** value, exp_m1: Math.expm1,
  ln: Math.log, ln_1p: Math.log1p, log2: Math.log2, log10: Math.log10,
  sin: Math.sin, cos: Math.cos, tan: Math.tan, asin: Math.asin, acos: Math.acos, atan: Math.atan,
  sinh: Math.sinh, cosh: Math.cosh, tanh: Math.tanh, asinh: Math.asinh, acosh: Math.acosh, atanh: Math.atanh,
  atan2: Math.atan2, hypot: Math.hypot,
  powf: (base, exponent) => (base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent),
};

/** By repeated squaring, rounding each product, as the compiler's run-time library does. */
function integerPower(round: (value: number) => number, base: number, exponent: number): number {
  let [result, square] = [1, base];
  for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = round(result * square);
    square = round(square * square);
  }
  return exponent < 0 ? round(1 / result) : result;
}

const names = new WeakMap<Pointer, string>();

function floatFunction(
  shape: CallShape,
): (machine: Configuration, name: Pointer, left: number, right: number) => number {
  const round = rounder(floatNameOf(shape));
  return (machine, written, left, right) => {
    let name = names.get(written);
    if (name === undefined) {
      name = textAt(written);
      names.set(written, name);
    }
    if (name === "powi") return integerPower(round, left, right);
    if (name in exact) return round(exact[name](left, right));
    const compute = present(approximate[name], `the float function ${name}`);
    const result = round(right === undefined ? (compute as (value: number) => number)(left) : compute(left, right));
    if (Number.isFinite(result) && !Number.isSafeInteger(result))
      markUnspecified(machine, `the precision of \`${name}\``);
    return result;
  };
}

export const numberIntrinsics: Intrinsics = {
  wrapping_add: onIntegers((kind, left, right) => wrap(kind, sum(left, right))),
  wrapping_sub: onIntegers((kind, left, right) => wrap(kind, difference(left, right))),
  wrapping_mul: onIntegers(wrappingProduct),
  add_overflows: onIntegers((kind, left, right) => Number(!fits(kind, sum(left, right)))),
  sub_overflows: onIntegers((kind, left, right) => Number(!fits(kind, difference(left, right)))),
  mul_overflows: onIntegers((kind, left, right) => Number(!fits(kind, product(left, right)))),
  count_ones: onBits((digits) => digits.replaceAll("0", "").length),
  leading_zeros: onBits((digits) => `${digits}1`.indexOf("1")),
  trailing_zeros: onBits((digits) => digits.length - 1 - digits.lastIndexOf("1")),
  swap_bytes: onBits((digits, kind) => fromBits(kind, (digits.match(/.{8}/g) ?? []).reverse().join(""))),
  reverse_bits: onBits((digits, kind) => fromBits(kind, [...digits].reverse().join(""))),
  rotate_left: onBits((digits, kind, count) =>
    fromBits(kind, digits.slice(count % kind.bits) + digits.slice(0, count % kind.bits)),
  ),
  integer_digits: onIntegers((kind, value, radix) => {
    const shown = value >= 0 ? value : radix === 10 ? -value : BigInt.asUintN(kind.bits, BigInt(value));
    return textConstant(shown.toString(radix as number));
  }),

  float_unary: operation(floatRule, floatFunction),
  float_binary: operation(floatRule, floatFunction),
  float_mul_add: operation(
    floatRule,
    (shape) => (_, left: number, right: number, addend: number) =>
      fusedMultiplyAdd(floatNameOf(shape), left, right, addend),
  ),
  float_digits: operation(
    floatRule,
    (shape) => (_, value: number, precision: number, exponential: number) =>
      textConstant(floatText(floatNameOf(shape), value, precision < 0 ? null : precision, exponential === 1)),
  ),
  float_parse: operation(floatRule, (shape) => (_, text: Pointer, result: Pointer) => {
    const value = parseFloatText(floatNameOf(shape), textAt(text));
    if (value !== null) writable(result, result.offset, 1)[result.offset] = value;
    return Number(value !== null);
  }),
};
