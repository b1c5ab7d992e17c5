/** In `whole @ subpattern`, the bindings overlap, so they must be able to exist together. */
import { diagnostic } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import type { Findings } from "../../rules/session.js";
import { isCopy } from "../../traits/queries.js";
import type { Viewpoint } from "../explicit/shapes.js";
import { type ExplicitPattern, type ExplicitPatternOf, subpatterns } from "../explicit/tree.js";

const borrowAndMove = errorRule({
  name: "pattern.overlapping-move",
  says: "Of a binding and one under its `@`, one may not move the value while the other borrows it.",
  spec: ["patterns.ident.scrutinized"],
  code: null,
});

const conflictingBorrows = errorRule({
  name: "pattern.overlapping-borrows",
  says: "A binding and one under its `@` may both borrow only if neither borrows mutably.",
  spec: ["patterns.ident.scrutinized"],
  code: null,
});

function bindingsIn(pattern: ExplicitPattern): ExplicitPatternOf<"binding">[] {
  const inner = subpatterns(pattern).flatMap(bindingsIn);
  return pattern.kind === "binding" ? [pattern, ...inner] : inner;
}

export function checkBindingConflicts(
  { program, environment }: Viewpoint,
  pattern: ExplicitPattern,
  findings: Findings,
): void {
  const moves = ({ by, type }: ExplicitPatternOf<"binding">): boolean =>
    by === "value" && !isCopy(program, environment, type);
  for (const whole of bindingsIn(pattern)) {
    if (!whole.subpattern) continue;
    const { by, span } = whole;
    const parts = bindingsIn(whole.subpattern);
    const borrows = parts.filter((part) => part.by !== "value");
    if (by === "value") {
      if (borrows.length > 0 && moves(whole)) findings.report(diagnostic(borrowAndMove, span, "borrow of moved value"));
    } else if (borrows.some((part) => by === "refMut" || part.by === "refMut")) {
      const message = `cannot borrow value as mutable while \`${whole.variable.name}\` and a binding inside it overlap`;
      findings.report(diagnostic(conflictingBorrows, span, message));
    } else if (parts.some(moves)) {
      findings.report(diagnostic(borrowAndMove, span, "cannot move out of value because it is borrowed"));
    }
  }
}
