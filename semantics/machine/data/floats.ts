/** IEEE 754 arithmetic, and exact conversion between floats, integers and decimal text. An `f32` is held widened. */
import type { FloatName } from "../../resolve/tree.js";
import type { Int } from "../state/memory.js";
import { fromBigInt, type IntegerKind } from "./integers.js";

export function rounder(name: FloatName): (value: number) => number {
  return name === "f32" ? Math.fround : (value) => value;
}

const scratch = new DataView(new ArrayBuffer(8));

/** The host does not keep a NaN's sign or payload, so every NaN gives the same bits. */
export function floatToBits(name: FloatName, value: number): bigint {
  if (Number.isNaN(value)) return name === "f32" ? 0x7fc00000n : 0x7ff8n << 48n;
  if (name === "f32") scratch.setFloat32(0, value);
  else scratch.setFloat64(0, value);
  return name === "f32" ? BigInt(scratch.getUint32(0)) : scratch.getBigUint64(0);
}

export function floatFromBits(name: FloatName, bits: bigint): number {
  scratch.setBigUint64(0, bits);
  return name === "f32" ? scratch.getFloat32(4) : scratch.getFloat64(0);
}

/** A numerator and a positive denominator. */
type Ratio = readonly [bigint, bigint];

function ratioOf(value: number): Ratio {
  const bits = floatToBits("f64", Math.abs(value));
  const biased = bits >> 52n;
  const magnitude = BigInt.asUintN(52, bits) | (biased > 0n ? 1n << 52n : 0n);
  const mantissa = value < 0 ? -magnitude : magnitude;
  const exponent = (biased > 0n ? biased : 1n) - 1075n;
  return exponent >= 0n ? [mantissa << exponent, 1n] : [mantissa, 1n << -exponent];
}

function scaled([numerator, denominator]: Ratio, base: bigint, exponent: number): Ratio {
  const factor = base ** BigInt(Math.abs(exponent));
  return exponent >= 0 ? [numerator * factor, denominator] : [numerator, denominator * factor];
}

function roundHalfEven([numerator, denominator]: Ratio): bigint {
  const quotient = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  return twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** Rounds once; going through an `f64` to an `f32` would round twice. */
function nearestFloat(name: FloatName, [numerator, denominator]: Ratio): number {
  if (numerator < 0n) return -nearestFloat(name, [-numerator, denominator]);
  const [precision, lowest] = name === "f32" ? [24, -149] : [53, -1074];
  let magnitude = numerator.toString(2).length - denominator.toString(2).length;
  const [top, bottom] = scaled([numerator, denominator], 2n, -magnitude);
  if (top >= bottom) magnitude++;
  const exponent = Math.max(magnitude - precision, lowest);
  const mantissa = roundHalfEven(scaled([numerator, denominator], 2n, -exponent));
  if (exponent >= 0) return rounder(name)(Number(mantissa << BigInt(exponent)));
  const half = BigInt(-exponent >> 1);
  return Number(mantissa) / Number(1n << half) / Number(1n << (BigInt(-exponent) - half));
}

export function integerToFloat(name: FloatName, value: Int): number {
  return typeof value === "number" ? rounder(name)(value) : nearestFloat(name, [value, 1n]);
}

/** Rounds toward zero and saturates; NaN gives 0. */
export function floatToInteger({ min, max }: IntegerKind, value: number): Int {
  if (Number.isNaN(value)) return 0;
  if (value <= min) return min;
  if (value >= max) return max;
  const whole = Math.trunc(value) + 0;
  return Number.isSafeInteger(whole) ? whole : fromBigInt(BigInt(whole));
}

export function fusedMultiplyAdd(name: FloatName, left: number, right: number, addend: number): number {
  if (!Number.isFinite(left) || !Number.isFinite(right) || left === 0 || right === 0) return left * right + addend;
  if (!Number.isFinite(addend)) return addend;
  const [[leftTop, leftBottom], [rightTop, rightBottom], [top, bottom]] = [left, right, addend].map(ratioOf);
  const productBottom = leftBottom * rightBottom;
  return nearestFloat(name, [leftTop * rightTop * bottom + top * productBottom, productBottom * bottom]);
}

const decimal = /^([+-]?)(?:(inf|infinity)|(nan)|(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?)$/i;

export function parseFloatText(name: FloatName, text: string): number | null {
  const parts = decimal.exec(text);
  if (!parts) return null;
  const [, sign, infinity, notANumber, whole, fraction = "", exponent = "0"] = parts;
  if (notANumber) return Number.NaN;
  if (infinity) return sign === "-" ? -Infinity : Infinity;
  const wide = Number(text);
  if (name === "f64" || wide === 0 || !Number.isFinite(wide)) return wide;
  return nearestFloat(name, scaled([BigInt(sign + whole + fraction), 1n], 10n, Number(exponent) - fraction.length));
}

/** Significant digits, and the power of ten of the first. */
type Digits = readonly [string, number];

function splitExponential(text: string): Digits {
  const [mantissa, exponent] = text.split("e");
  return [mantissa.replace(".", ""), Number(exponent)];
}

function shortestDigits(name: FloatName, value: number): Digits {
  if (name === "f64") {
    const shortest = splitExponential(value.toExponential());
    // Of two that are equally near, JavaScript's shortest form is the even one, and Rust's the larger.
    const roundedUp = value.toExponential(shortest[0].length - 1);
    return Number(roundedUp) === value ? splitExponential(roundedUp) : shortest;
  }
  for (let precision = 0; ; precision++) {
    const text = value.toExponential(precision);
    if (parseFloatText(name, text) === value) return splitExponential(text);
  }
}

function roundedDigits(value: number, precision: number): Digits {
  if (value === 0) return ["0".repeat(precision + 1), 0];
  const [, exponent] = splitExponential(value.toExponential(40));
  const digits = roundHalfEven(scaled(ratioOf(value), 10n, precision - exponent)).toString();
  return [digits.slice(0, precision + 1), exponent + digits.length - precision - 1];
}

/** `digits`, with the last `places` of them after the point. */
function withPoint(digits: string, places: number): string {
  if (places <= 0) return digits + "0".repeat(-places);
  const padded = digits.padStart(places + 1, "0");
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** The magnitude of a finite value. Without a precision, in the fewest digits that read back. */
export function floatText(name: FloatName, signed: number, precision: number | null, exponential: boolean): string {
  const value = Math.abs(signed);
  if (precision !== null && !exponential) {
    return withPoint(roundHalfEven(scaled(ratioOf(value), 10n, precision)).toString(), precision);
  }
  const [digits, exponent] = precision === null ? shortestDigits(name, value) : roundedDigits(value, precision);
  const places = digits.length - 1;
  return exponential ? `${withPoint(digits, places)}e${exponent}` : withPoint(digits, places - exponent);
}
