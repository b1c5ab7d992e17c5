import type { Span } from "../../grammar/source.js";
import { implementsTrait } from "../terms/build.js";
import type { Ty } from "../terms/term.js";
import { isFailure } from "./candidate.js";
import type { Goal } from "./obligation.js";
import { prepare, reduce } from "./reduce.js";
import type { Solver } from "./solver.js";
import type { InferenceTable } from "./table.js";

/**
 * Tries an unsizing coercion. Only the `CoerceUnsized` and `Unsize` goals decide whether it applies; whatever else
 * they need, such as that the source implements the object's trait, is then required.
 */
export function coerceUnsized(solver: Solver, source: Ty, target: Ty, span: Span): boolean {
  const { program, table, search } = solver;
  const { crate } = program;
  const [coerce, unsize, sized] = [crate.langItem("coerce_unsized"), crate.langItem("unsize"), crate.langItem("sized")];
  const from = table.shallow(source);
  const to = table.shallow(target);
  const isPointer = (type: Ty): boolean => type.kind === "reference" || type.kind === "pointer" || type.kind === "adt";
  if (!isPointer(from) || !isPointer(to)) return false;
  if (to.kind === "reference" || to.kind === "pointer") {
    const { kind } = table.shallow(to.pointee);
    if (kind !== "dyn" && kind !== "slice" && kind !== "adt") return false;
  }
  const isKnownSized = (type: Ty): boolean =>
    outerBounds.some(({ value }) => value.kind === "implements" && value.trait === sized && value.self === type);
  const outerBounds = pointeeVariables(table, from, to).flatMap((variable) => solver.pendingOn(variable));
  return solver.attempt(() => {
    const queue: Goal[] = [implementsTrait(coerce, [from, to])];
    for (const written of queue) {
      const plain = written.kind === "binder" && written.count === 0 ? written.value : written;
      if (plain.kind !== "implements" || (plain.trait !== coerce && plain.trait !== unsize)) {
        solver.require(plain, span);
        continue;
      }
      const goal = prepare(search, plain, queue);
      const outcome = reduce(search, goal);
      if (Array.isArray(outcome)) queue.push(...outcome);
      else if (isFailure(outcome) && outcome.kind !== "dynIncompatible") return false;
      else if (outcome !== "ambiguous" || (goal.args[1].kind === "dyn" && isKnownSized(goal.args[0] as Ty)))
        solver.require(goal, span);
      else return false;
    }
    return true;
  });
}

/** The unknown types that `from` has where `to` has a trait object. One that is known to be sized may be unsized. */
function pointeeVariables(table: InferenceTable, from: Ty, to: Ty): Ty[] {
  if (from.kind === "variable") return to.kind === "dyn" && from.range === "any" ? [from] : [];
  const source = from.args.at(-1);
  const target = to.args.at(-1);
  if (source?.sort !== "type" || target?.sort !== "type") return [];
  return pointeeVariables(table, table.shallow(source), table.shallow(target));
}
