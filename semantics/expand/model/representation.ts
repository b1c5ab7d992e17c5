import { literalValue } from "../../../grammar/literals.js";
import type { Attribute } from "../../../grammar/syntax.js";
import { attributeList, attributeName, type MetaItem } from "./attributes.js";

type IntegerName = `${"i" | "u"}${8 | 16 | 32 | 64 | 128 | "size"}`;

export interface WrittenRepresentation {
  readonly c: boolean;
  readonly transparent: boolean;
  readonly integer: IntegerName | null;
  readonly packed: number | null;
  readonly align: number | null;
}

export function isIntegerName(name: string | null): name is IntegerName {
  return name !== null && /^[iu](8|16|32|64|128|size)$/.test(name);
}

export function representationHints(attributes: readonly Attribute[]): MetaItem[] {
  return attributes.flatMap((attribute) => (attributeName(attribute) === "repr" && attributeList(attribute)) || []);
}

/** The `n` of `align(n)` or `packed(n)`, if it is one integer without a suffix. */
export function alignmentOf(hint: MetaItem): number | null {
  if (hint.kind !== "list" || hint.items.length !== 1) return null;
  const [argument] = hint.items;
  if (argument.kind !== "literal" || argument.value.type !== "integer" || argument.value.suffix !== null) return null;
  return Number(literalValue(argument.value).value);
}

/** What the `repr` attributes ask for. Malformed hints are passed over here, and rejected by validation. */
export function representationOf(attributes: readonly Attribute[]): WrittenRepresentation {
  const hints = representationHints(attributes);
  const names = hints.map((hint) => hint.name);
  const alignments = (name: string): number[] =>
    hints.filter((hint) => hint.name === name).map((hint) => alignmentOf(hint) ?? 1);
  return {
    c: names.includes("C"),
    transparent: names.includes("transparent"),
    integer: names.find(isIntegerName) ?? null,
    packed: names.includes("packed") ? Math.min(...alignments("packed")) : null,
    align: names.includes("align") ? Math.max(...alignments("align")) : null,
  };
}
