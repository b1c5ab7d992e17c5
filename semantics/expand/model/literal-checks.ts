/** A token may have any suffix; only a literal that is used as one must make sense. */
import { literalValue } from "../../../grammar/literals.js";
import type { Literal } from "../../../grammar/tokens.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { isIntegerName } from "./representation.js";

const badSuffix = errorRule({
  name: "form.literal-suffix",
  says: "Only a number has a suffix: an integer type on an integer, or a float type on a decimal number.",
  spec: ["lex.token.literal.suffix.parse"],
  code: null,
});
const unstableFloat = errorRule({
  name: "form.unstable-float",
  says: "The types `f16` and `f128` are unstable.",
  spec: [],
  code: "E0658",
});
const hugeInteger = errorRule({
  name: "form.integer-too-large",
  says: "An integer literal must fit into `u128`.",
  spec: ["expr.literal.int.u128-value"],
  code: null,
});

export function checkLiteral(literal: Literal): void {
  const { type, text, suffix, span } = literal;
  if (suffix !== null && !(type === "integer" && isIntegerName(suffix))) {
    const decimal = type === "float" || (type === "integer" && !/^0[box]/.test(text));
    if (decimal && (suffix === "f16" || suffix === "f128")) {
      reject(unstableFloat, span, `the type \`${suffix}\` is unstable`);
    }
    if (decimal && (suffix === "f32" || suffix === "f64")) return;
    reject(badSuffix, span, `invalid suffix \`${suffix}\` for this literal`);
  }
  if (type === "integer" && text.length > 32 && BigInt(String(literalValue(literal).value)) >> 128n > 0n) {
    reject(hugeInteger, span, "integer literal is too large");
  }
}
