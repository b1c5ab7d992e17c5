/** Unicode, from the host's tables. Their version may differ from the compiler's for recently added characters. */
import { stepRule } from "../../rules/registry.js";
import type { Pointer } from "../state/memory.js";
import { textAt, textConstant } from "../state/values.js";
import { type Intrinsics, operation } from "./define.js";

const unicodeRule = stepRule({
  name: "step.unicode",
  says: "A character's properties, case mappings and UTF-8 encoding are those of the Unicode standard.",
  spec: ["type.char.value"],
});

const printable = /^(?: |[^\p{C}\p{Z}])/u;
const patterns = new WeakMap<Pointer, RegExp>();

function patternOf(property: Pointer): RegExp {
  let pattern = patterns.get(property);
  if (!pattern) {
    const name = textAt(property);
    pattern = name === "Printable" ? printable : new RegExp(`\\p{${name}}`, "u");
    patterns.set(property, pattern);
  }
  return pattern;
}

export const textIntrinsics: Intrinsics = {
  char_has: operation(
    unicodeRule,
    () => (_, property: Pointer, value: number) => Number(patternOf(property).test(String.fromCodePoint(value))),
  ),
  change_case: operation(
    unicodeRule,
    () => (_, text: Pointer, upper: number) =>
      textConstant(upper ? textAt(text).toUpperCase() : textAt(text).toLowerCase()),
  ),
  char_text: operation(unicodeRule, () => (_, value: number) => textConstant(String.fromCodePoint(value))),
};
