/** Forms of patterns that parse, but have no meaning where they stand. */
import type { Expression, Pattern } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import type { Validation } from "./context.js";

const misplacedRest = errorRule({
  name: "form.misplaced-rest-pattern",
  says: "`..` stands at most once among the elements of a tuple, tuple struct or slice pattern; only in a slice can it be bound.",
  spec: ["patterns.rest.allowed-patterns"],
  code: null,
});
const expressionInPattern = errorRule({
  name: "form.expression-in-pattern",
  says: "An `expr` fragment in a pattern must be a literal or a negated literal, or a path if it bounds a range.",
  spec: [],
  code: null,
});
const obsoleteRange = errorRule({
  name: "form.obsolete-range-pattern",
  says: "From edition 2021 on an inclusive range pattern is written with `..=`.",
  spec: ["patterns.range.edition2021"],
  code: "E0783",
});

function checkValue(value: Expression | null, validation: Validation): void {
  if (value === null || value.kind === "literal") return;
  if (value.kind === "unary" && value.operator === "-" && value.operand.kind === "literal") return;
  validation.report(expressionInPattern, value.span, "arbitrary expressions aren't allowed in patterns");
}

function editionOf(value: Expression | null): number {
  if (value?.kind === "unary") return editionOf(value.operand);
  if (value?.kind === "path") return value.path.segments[0].name.edition;
  return value?.kind === "literal" ? value.literal.edition : 0;
}

/** Adds to `allowed` the `..` that may stand among the elements. */
function checkElements(
  pattern: Extract<Pattern, { elements: unknown }>,
  allowed: Set<Pattern>,
  validation: Validation,
): void {
  const inSlice = pattern.kind === "slice";
  const unbound = pattern.elements.map((element) =>
    inSlice && element.kind === "identifier" && element.subpattern ? element.subpattern : element,
  );
  const rest = unbound.find(({ kind }) => kind === "rest");
  if (rest) allowed.add(rest);
  for (const element of inSlice ? unbound : []) {
    if (element.kind === "range" && element.high === null) {
      validation.unstable(element.span, "an `X..` pattern in a slice");
    }
  }
}

export function checkPattern(pattern: Pattern, allowedRests: Set<Pattern>, validation: Validation): void {
  if ("elements" in pattern) checkElements(pattern, allowedRests, validation);
  else if (pattern.kind === "literal") checkValue(pattern.value, validation);
  else if (pattern.kind === "rest" && !allowedRests.has(pattern)) {
    validation.report(misplacedRest, pattern.span, "`..` patterns are not allowed here");
  } else if (pattern.kind === "range") {
    for (const bound of [pattern.low, pattern.high]) if (bound?.kind !== "path") checkValue(bound, validation);
    if (pattern.operator === "..." && editionOf(pattern.high) >= 2021) {
      validation.report(obsoleteRange, pattern.span, "`...` range patterns are deprecated");
    }
  }
}
