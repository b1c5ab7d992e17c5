/** Patterns as text. */
import { expressionText } from "./print-expressions.js";
import { inlineAttributes } from "./print-items.js";
import { commas, optional, tupleOf, when } from "./print-layout.js";
import { macroCallText, nameText, tokensText } from "./print-tokens.js";
import { pathText } from "./print-types.js";
import type { FieldPattern, Pattern } from "./syntax.js";

export function patternWithoutAlternatives(pattern: Pattern): string {
  return pattern.kind === "or" ? `(${patternText(pattern)})` : patternText(pattern);
}

function fieldText({ attributes, name, pattern, shorthand }: FieldPattern): string {
  return inlineAttributes(attributes) + when(!shorthand, `${nameText(name)}: `) + patternText(pattern);
}

/** A float such as `1.` must not run into the dots of a range. */
export const beforeDots = (text: string): string => (text.endsWith(".") ? `${text} ` : text);

const bindingModes = { value: "", ref: "ref ", refMut: "ref mut " } as const;

export function patternText(pattern: Pattern): string {
  switch (pattern.kind) {
    case "wildcard":
      return "_";
    case "rest":
      return "..";
    case "identifier": {
      const binding = when(pattern.mutable, "mut ") + bindingModes[pattern.by] + nameText(pattern.name);
      return binding + optional(" @ ", pattern.subpattern, patternWithoutAlternatives);
    }
    case "literal":
      return expressionText(pattern.value);
    case "range":
      return (
        beforeDots(optional("", pattern.low, expressionText)) +
        pattern.operator +
        optional("", pattern.high, expressionText)
      );
    case "path":
      return pathText(pattern.path, "expression");
    case "reference": {
      const inner = pattern.pattern;
      const isAmbiguous = inner.kind === "range" || (inner.kind === "identifier" && inner.mutable && !pattern.mutable);
      return `&${when(pattern.mutable, "mut ")}${isAmbiguous ? `(${patternText(inner)})` : patternWithoutAlternatives(inner)}`;
    }
    case "parenthesized":
      return `(${patternText(pattern.pattern)})`;
    case "tuple":
      return pattern.elements.length === 1 && pattern.elements[0].kind === "rest"
        ? "(..)"
        : tupleOf(pattern.elements, patternText);
    case "slice":
      return `[${commas(pattern.elements, patternText)}]`;
    case "tupleStruct":
      return `${pathText(pattern.path, "expression")}(${commas(pattern.elements, patternText)})`;
    case "struct": {
      const elements = [...pattern.fields.map(fieldText), ...(pattern.rest ? [".."] : [])];
      return `${pathText(pattern.path, "expression")} {${when(elements.length > 0, ` ${elements.join(", ")} `)}}`;
    }
    case "or":
      return pattern.alternatives.map(patternWithoutAlternatives).join(" | ");
    case "macro":
      return macroCallText(pattern.call);
    case "unstable":
      return tokensText(pattern.tokens);
  }
}
