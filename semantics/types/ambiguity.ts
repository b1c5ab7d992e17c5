/** Reporting what inference could not decide, at the place where an annotation would help most. */
import type { Span } from "../../grammar/source.js";
import { Rejection, reject } from "../rules/diagnostics.js";
import { type ErrorRule, errorRule } from "../rules/registry.js";
import { Has, type Term } from "../terms/term.js";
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

/** Rejects the body if any obligation is still undecided. */
export function demandAllDecided(cx: Inference): void {
  cx.solver.settle();
  const { undecided } = cx.solver;
  try {
    cx.solver.finish();
  } catch (thrown) {
    if (!(thrown instanceof Rejection) || thrown.diagnostics[0].rule === unknownImplementor) throw thrown;
    const [error] = thrown.diagnostics;
    const goal = undecided.find(({ cause }) => cause.span === error.span)?.goal;
    throw new Rejection([{ ...error, span: (goal && bestPlaceToAnnotate(cx, goal)) ?? error.span }]);
  }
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
  return term === variable || term.args.some((part) => mentionsWritably(part, variable));
}

function firstVariable(term: Term): Term {
  const part = term.args.find((argument) => (argument.flags & Has.variable) !== 0);
  return part ? firstVariable(part) : term;
}
