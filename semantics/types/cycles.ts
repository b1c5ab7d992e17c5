/** Two types that differ only in that one would have to contain itself. */
import type { Span } from "../../grammar/source.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { someTerm } from "../terms/fold.js";
import type { Term, Ty } from "../terms/term.js";
import type { Inference } from "./inference.js";

const closureContainsItself = errorRule({
  name: "type.closure.contains-itself",
  says: "A closure's type may not occur in its own signature.",
  spec: [],
  code: "E0644",
});
const endlessType = errorRule({
  name: "type.contains-itself",
  says: "A value whose type is still unknown cannot be coerced to a part of that same type.",
  spec: [],
  code: "E0275",
});

/** A variable on one side, and the larger term around it on the other. */
function findCycle(left: Term, right: Term): [Term, Term] | null {
  if (left === right) return null;
  if (left.kind === "variable") return someTerm(right, (part) => part === left) ? [left, right] : null;
  if (right.kind === "variable") return findCycle(right, left);
  if (left.kind !== right.kind || left.def !== right.def || left.args.length !== right.args.length) return null;
  return left.args.map((part, index) => findCycle(part, right.args[index])).find((cycle) => cycle !== null) ?? null;
}

/** rustc keeps the unknown parts at the two ends of a coercion apart, so it meets such a cycle only as an overflow. */
export function rejectIfCyclic({ table, looselyCoerced }: Inference, span: Span, expected: Ty, found: Ty): void {
  const cycle = findCycle(table.resolve(expected), table.resolve(found));
  if (!cycle) return;
  const [variable, whole] = cycle;
  if (whole.kind === "closure") reject(closureContainsItself, span, "closure type that references itself");
  if (someTerm(whole, ({ kind }) => kind === "closure" || kind === "coroutine")) return;
  if (looselyCoerced.some((coerced) => someTerm(table.resolve(coerced), (part) => part === variable)))
    reject(endlessType, span, "overflow while inferring a type that contains itself");
}
