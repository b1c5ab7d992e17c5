/** Unicode, from the host's tables. A run is marked if it needs them and their version is not std's. */
import { stepRule } from "../../rules/registry.js";
import { type Configuration, markUnspecified } from "../state/configuration.js";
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

const standardUnicode = "17.0";
const host = globalThis as { process?: { versions: Record<string, string | undefined> } };

/** Versions of Unicode agree on ASCII. */
function noteTables(machine: Configuration, text: string): string {
  if (host.process?.versions.unicode !== standardUnicode && /\P{ASCII}/u.test(text)) {
    markUnspecified(machine, `the host's Unicode tables, which are not those of version ${standardUnicode}`);
  }
  return text;
}

export const textIntrinsics: Intrinsics = {
  char_has: operation(
    unicodeRule,
    () => (machine, property: Pointer, value: number) =>
      Number(patternOf(property).test(noteTables(machine, String.fromCodePoint(value)))),
  ),
  change_case: operation(unicodeRule, () => (machine, pointer: Pointer, upper: number) => {
    const text = noteTables(machine, textAt(pointer));
    return textConstant(upper ? text.toUpperCase() : text.toLowerCase());
  }),
  char_text: operation(unicodeRule, () => (_, value: number) => textConstant(String.fromCodePoint(value))),
};
