/** Reporting what inference could not decide, at the place where an annotation would help most. */

import type { Span } from "../../grammar/source.js";
import type { LangItem } from "../library/lang-items.js";
import { isLocal } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { Rejection, reject } from "../rules/diagnostics.js";
import { type ErrorRule, errorRule } from "../rules/registry.js";
import { partsOf } from "../terms/fold.js";
import { query } from "../terms/program.js";
import { Has, type Term } from "../terms/term.js";
import { rejectAmbiguous } from "../traits/errors.js";
import { type Cause, type Obligation, predicateOf } from "../traits/obligation.js";
import type { AnnotationSite, Inference } from "./inference.js";

export const unknownType = errorRule({
  name: "type.annotations-needed",
  says: "Every type in a body must be determined, and one whose shape decides what a construct means must be known from the code before it.",
  spec: ["type.inferred.intro"],
  code: "E0282",
});

const unknownConstant = errorRule({
  name: "type.constant-needed",
  says: "Every const argument that is left to inference must be determined.",
  spec: [],
  code: "E0284",
});

export const unknownImplementor = errorRule({
  name: "type.path.unknown-implementor",
  says: "`Trait::item` needs something to decide which implementation is meant.",
  spec: ["expr.call.desugar.ambiguity"],
  code: "E0790",
});

/** For an obligation that the user did not write. If it stays undecided, the type that it is about is blamed instead. */
export function impliedAt(span: Span): Cause {
  return { span, ambiguity: unknownType };
}

const desugarings: readonly (LangItem | null)[] = ["into_iter", "branch", "from_residual", "into_future"];

/** Whether only desugarings and the library's macros name the item. The macros' helpers live in modules named `rt`. */
const isNamedImplicitly = query(
  "classifying",
  ({ crate }, def) => desugarings.includes(crate.definition(def).lang) || crate.pathOf(def).includes("::rt::"),
);

export function causeOfUse({ crate, program }: Inference, def: DefId, span: Span): Cause {
  return !isLocal(crate, def) && isNamedImplicitly(program, def) ? impliedAt(span) : { span };
}

function isImplied(cx: Inference, { goal, cause, parent }: Obligation): boolean {
  const predicate = predicateOf(goal);
  const use = predicate.kind === "implements" ? causeOfUse(cx, predicate.trait, cause.span) : cause;
  return cause.ambiguity === unknownType || use.ambiguity === unknownType || (parent !== null && isImplied(cx, parent));
}

/** Rejects the body if any obligation is still undecided. */
export function demandAllDecided(cx: Inference): void {
  const { solver, table } = cx;
  solver.settle();
  const open = solver.undecided.filter(({ goal }) => table.resolve(goal).flags & Has.variable);
  const written = open.filter((obligation) => !isImplied(cx, obligation));
  if (written.length === 0 && open.length > 0) rejectUnknown(cx, open[0].goal, open[0].cause.span);
  try {
    if (written.length > 0) rejectAmbiguous(solver.search, written);
  } catch (thrown) {
    if (!(thrown instanceof Rejection) || thrown.diagnostics[0].rule === unknownImplementor) throw thrown;
    const [error] = thrown.diagnostics;
    const goal = written.find(({ cause }) => cause.span === error.span)?.goal;
    throw new Rejection([{ ...error, span: (goal && bestPlaceToAnnotate(cx, goal)) ?? error.span }]);
  }
  solver.finish();
}

export function rejectUnknown(cx: Inference, term: Term, span: Span, rule?: ErrorRule): never {
  const isConstant = firstVariable(cx.table.resolve(term)).sort === "const";
  reject(
    rule ?? (isConstant ? unknownConstant : unknownType),
    bestPlaceToAnnotate(cx, term) ?? span,
    "type annotations needed",
  );
}

/** Roughly how much the user would have to write; the weights are those that decide rustc's choice of span. */
function writingCost(term: Term): number {
  const parts = (): number => term.args.reduce((sum, part) => sum + writingCost(part), 0);
  switch (term.kind) {
    case "variable":
      return 0;
    case "closure":
      return 1000;
    case "fnItem":
      return 150;
    case "fnPointer":
      return 30;
    case "adt":
    case "tuple":
      return 5 + parts();
    case "reference":
      return 2 + parts();
    default:
      return term.sort === "region" ? 0 : term.sort === "const" ? 3 : 1;
  }
}

const siteCosts: Record<AnnotationSite["kind"], number> = { variable: 0, closureParameter: 0, arguments: 10 };

/** The cheapest annotation that would settle the first variable of `term`; an earlier one is preferred. */
function bestPlaceToAnnotate(cx: Inference, term: Term): Span | null {
  const variable = firstVariable(cx.table.resolve(term));
  let best: Span | null = null;
  let bestCost = Infinity;
  let lateness = 0;
  for (const site of cx.annotationSites) {
    const terms = site.terms.map((part) => cx.table.resolve(part));
    if (!terms.some((part) => mentionsWritably(part, variable))) continue;
    const cost = terms.reduce((sum, part) => sum + writingCost(part), siteCosts[site.kind] + lateness++);
    if (cost < bestCost) [best, bestCost] = [site.span, cost];
  }
  return best;
}

function mentionsWritably(term: Term, variable: Term): boolean {
  if (term.kind === "closure" || term.kind === "coroutine" || term.kind === "fnItem") return false;
  return term === variable || partsOf(term).some((part) => mentionsWritably(part, variable));
}

function firstVariable(term: Term): Term {
  const part = term.args.find((argument) => (argument.flags & Has.variable) !== 0);
  return part ? firstVariable(part) : term;
}
