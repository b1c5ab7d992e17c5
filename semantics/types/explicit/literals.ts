/** The value of a literal at its inferred type. */
import type { Literal } from "../../resolve/tree.js";
import type { Ty } from "../../terms/term.js";

export type LiteralValue =
  | { readonly kind: "scalar"; readonly value: bigint }
  | { readonly kind: "float"; readonly value: number }
  | { readonly kind: "bytes"; readonly value: Uint8Array };

const encoder = new TextEncoder();

export function literalValue(literal: Literal, negated: boolean, type: Ty): LiteralValue {
  switch (literal.kind) {
    case "integer": {
      const value = negated ? -BigInt(literal.value) : BigInt(literal.value);
      if (type.kind !== "integer") return { kind: "scalar", value };
      return { kind: "scalar", value: (type.signed ? BigInt.asIntN : BigInt.asUintN)(type.bits, value) };
    }
    case "float": {
      const digits = literal.value.replaceAll("_", "");
      const value = type.kind === "float" && type.name === "f32" ? nearestSingle(digits) : Number(digits);
      return { kind: "float", value: negated ? -value : value };
    }
    case "bool":
    case "char":
    case "byte":
      return { kind: "scalar", value: BigInt(literal.value) };
    case "string":
      return { kind: "bytes", value: encoder.encode(literal.value) };
    case "byteString":
      return { kind: "bytes", value: Uint8Array.from(literal.value) };
    case "cString":
      return { kind: "bytes", value: Uint8Array.from([...literal.value, 0]) };
  }
}

/** The least and greatest values of an integer type, `bool` or `char`. */
export function scalarBounds(type: Ty): readonly [bigint, bigint] {
  if (type.kind === "bool") return [0n, 1n];
  if (type.kind === "char") return [0n, 0x10ffffn];
  const bits = BigInt(type.kind === "integer" ? type.bits : 64);
  const half = 1n << (bits - 1n);
  return type.kind === "integer" && type.signed ? [-half, half - 1n] : [0n, 2n * half - 1n];
}

/** Rounding through a double goes wrong only where that lands exactly between two singles; then the digits decide. */
function nearestSingle(digits: string): number {
  const double = Number(digits);
  const rounded = Math.fround(double);
  const other = 2 * double - Math.min(rounded, 2 ** 128);
  if (rounded === double || !Number.isFinite(other) || Math.fround(other) !== other) return rounded;
  const [mantissa, exponent = "0"] = digits.toLowerCase().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const power = Number(exponent) - fraction.length;
  const exact = (BigInt(whole + fraction) * 10n ** BigInt(Math.max(power, 0))) << 150n;
  const midpoint = BigInt(double * 2 ** 150) * 10n ** BigInt(Math.max(-power, 0));
  if (exact === midpoint) return rounded;
  return exact > midpoint ? Math.max(rounded, other) : Math.min(rounded, other);
}
