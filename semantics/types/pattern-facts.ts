/** What can be told from a pattern's form alone, before its scrutinee has a type. */
import type { Expression, Pattern } from "../resolve/tree.js";
import { type Inference, isPlaceExpression } from "./inference.js";

export function subpatternsOf(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case "binding":
      return pattern.subpattern ? [pattern.subpattern] : [];
    case "reference":
      return [pattern.pattern];
    case "tuple":
    case "tupleStruct":
      return pattern.elements;
    case "struct":
      return pattern.fields.map((field) => field.pattern);
    case "slice":
      return [...pattern.prefix, ...(pattern.rest ? [pattern.rest] : []), ...pattern.suffix];
    case "or":
      return pattern.alternatives;
    default:
      return [];
  }
}

/** The strongest `ref` binding written in the patterns. */
export function explicitBorrowIn(patterns: readonly Pattern[]): "ref" | "refMut" | null {
  let found: "ref" | null = null;
  for (const pattern of patterns) {
    const own = pattern.kind === "binding" ? pattern.by : null;
    const inner = explicitBorrowIn(subpatternsOf(pattern));
    if (own === "refMut" || inner === "refMut") return "refMut";
    if (own === "ref" || inner === "ref") found = "ref";
  }
  return found;
}

function certainlyReads(pattern: Pattern): boolean {
  return pattern.kind === "or" ? pattern.alternatives.every(certainlyReads) : pattern.kind !== "wildcard";
}

export function noteIfUnread(cx: Inference, scrutinee: Expression, patterns: readonly Pattern[]): void {
  if (!patterns.every(certainlyReads)) noteUnread(cx, scrutinee);
}

export function noteUnread(cx: Inference, expression: Expression): void {
  if (isPlaceExpression(cx, expression)) cx.unreadPlaces.add(expression);
}

/** The position among `fieldCount` fields that the element at `index` of a tuple-like pattern matches. */
export function fieldOfElement(
  pattern: { readonly elements: readonly Pattern[]; readonly restAt: number | null },
  index: number,
  fieldCount: number,
): number {
  return pattern.restAt !== null && index >= pattern.restAt ? index + fieldCount - pattern.elements.length : index;
}
