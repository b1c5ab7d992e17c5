/** Where patterns must cover every value: in a `match`, a `let` without `else`, a parameter and a `for` loop. */
import { diagnostic } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import type { Findings } from "../../rules/session.js";
import { printTerm } from "../../terms/print.js";
import { isUnion, type Viewpoint } from "../explicit/shapes.js";
import type { Explicit, ExplicitOf, ExplicitPattern } from "../explicit/tree.js";
import { uncoveredValues } from "./usefulness.js";

const nonExhaustive = errorRule({
  name: "pattern.non-exhaustive",
  says: "The arms of a `match` that have no guard must together cover every value of the scrutinee's type.",
  spec: ["patterns.match", "attributes.type-system.non_exhaustive.match"],
  code: "E0004",
});

const refutable = errorRule({
  name: "pattern.refutable",
  says: "The pattern of a `let` without `else`, a parameter or a `for` loop must match every value of its type.",
  spec: ["patterns.refutable", "statement.let.constraint", "expr.loop.for.condition", "patterns.literal.refutable"],
  code: "E0005",
});

/** Behind a pointer, in a static or in a union, unsafe code may have left bytes that are no value of the type. */
export function holdsValidValue(view: Viewpoint, node: Explicit | null): boolean {
  if (node?.kind === "field") return !isUnion(view, node.base.type) && holdsValidValue(view, node.base);
  if (node?.kind === "use") return holdsValidValue(view, node.operand);
  if (node?.kind === "index") return holdsValidValue(view, node.base);
  return node?.kind !== "deref" && node?.kind !== "static";
}

function listed(values: readonly string[]): string {
  const quoted = values.slice(0, 3).map((value) => `\`${value}\``);
  if (values.length > 3) quoted.push(`${values.length - 3} more`);
  return quoted.length === 1 ? quoted[0] : `${quoted.slice(0, -1).join(", ")} and ${quoted.at(-1)}`;
}

export function checkIrrefutable(
  view: Viewpoint,
  pattern: ExplicitPattern,
  valid: boolean,
  position: string,
  findings: Findings,
): void {
  const uncovered = uncoveredValues(view, [pattern], { type: pattern.type, valid });
  if (uncovered.length === 0) return;
  findings.report(
    diagnostic(refutable, pattern.span, `refutable pattern in ${position}: ${listed(uncovered)} not covered`),
  );
}

export function checkExhaustive(
  view: Viewpoint,
  { scrutinee, arms, origin }: ExplicitOf<"match">,
  findings: Findings,
): void {
  const some = arms.at(-1)?.pattern;
  if (origin === "for" && some?.kind === "variant") {
    checkIrrefutable(view, some.fields[0].pattern, true, "`for` loop binding", findings);
    return;
  }
  const { type, span } = scrutinee;
  const patterns = arms.filter((arm) => !arm.guard).map((arm) => arm.pattern);
  const uncovered = uncoveredValues(view, patterns, { type, valid: holdsValidValue(view, scrutinee) });
  if (uncovered.length === 0) return;
  const problem =
    arms.length === 0 ? `type \`${printTerm(view.program, type)}\` is non-empty` : `${listed(uncovered)} not covered`;
  findings.report(diagnostic(nonExhaustive, span, `non-exhaustive patterns: ${problem}`));
}
