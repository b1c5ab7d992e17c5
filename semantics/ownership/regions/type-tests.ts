/** `T: 'r`, where `T` is a parameter or an alias, and so gives no regions to constrain. */
import { diagnostic } from "../../rules/diagnostics.js";
import { type ErrorRule, errorRule } from "../../rules/registry.js";
import { mapRegions } from "../../terms/fold.js";
import { printTerm } from "../../terms/print.js";
import type { Region, Term } from "../../terms/term.js";
import { abstractOutlives, isKnownToOutlive } from "../../traits/outlives.js";
import { isFree, type RegionNode, reachOf } from "./graph.js";
import { regionsIn, type TypeTest } from "./inference.js";
import { describeRegion, writtenName } from "./names.js";
import { hasParent, isKnownToParent, nearestKnownToParent, passUp, type Solution } from "./requirements.js";

const spec = ["bound.lifetime.outlive-type"];

const outlivesNamed = errorRule({
  name: "region.type-outlives-named",
  says: "A type parameter or associated type outlives a named lifetime only if a bound says so.",
  spec,
  code: "E0309",
});

const outlivesStatic = errorRule({
  name: "region.type-outlives-static",
  says: "A type parameter or associated type outlives `'static` only if a bound says so.",
  spec,
  code: "E0310",
});

const outlivesElided = errorRule({
  name: "region.type-outlives-elided",
  says: "A type parameter or associated type outlives an elided lifetime only if the signature implies it.",
  spec,
  code: "E0311",
});

const outlivesAll = errorRule({
  name: "region.type-outlives-all",
  says: "A type parameter or associated type outlives the lifetime of a higher-ranked bound only if it outlives every one.",
  spec,
  code: null,
});

function ruleFor({ inference }: Solution, target: RegionNode): ErrorRule {
  if (target === inference.graph.static) return outlivesStatic;
  if (target.kind === "placeholder") return outlivesAll;
  return writtenName(inference, target.region) ? outlivesNamed : outlivesElided;
}

/** Every parameter outlives the body itself, so only the regions that last beyond it are compared. */
export function outlivesInSolution(
  { inference: { graph }, facts }: Solution,
  longer: Region,
  shorter: Region,
): boolean {
  if (longer.kind === "erased" || shorter.kind === "erased") return true;
  const reach = reachOf(graph.nodeOf(longer));
  const free = [...reach.keys()].filter(isFree);
  const isCovered = (node: RegionNode): boolean =>
    reach.has(node) || free.some(({ region }) => isKnownToOutlive(facts, region, node.region));
  return lastingRegions(graph.nodeOf(shorter)).every(isCovered);
}

function lastingRegions(node: RegionNode): RegionNode[] {
  return [...reachOf(node).keys()].filter(({ kind }) => kind !== "existential");
}

/** The subject in terms that a closure's parent knows, if each of its regions equals one that the parent does. */
function asSeenByParent({ inference: { graph } }: Solution, subject: Term): Term | null {
  const equalOf = (region: Region): RegionNode | undefined => {
    const node = graph.nodeOf(region);
    return [...reachOf(node).keys()].find((other) => isKnownToParent(other) && reachOf(other).has(node));
  };
  return regionsIn(subject).every(equalOf) ? mapRegions(subject, (region) => equalOf(region)?.region ?? region) : null;
}

export function checkTypeTest(solution: Solution, { subject, region, cause }: TypeTest): void {
  const { inference } = solution;
  const { program, report } = inference.scrutiny;
  const holds = (longer: Region, shorter: Region): boolean => outlivesInSolution(solution, longer, shorter);
  const outlives = (shorter: RegionNode): boolean =>
    abstractOutlives(program, solution.facts, subject, shorter.region, holds);
  const targets = lastingRegions(region);
  const unmet = targets.filter((target) => !outlives(target));
  // One bound must cover the whole region: `T: 'a + 'b` says nothing of a region that outlives both.
  const failed = unmet.length === 0 && targets.length > 1 && !outlives(region) ? targets : unmet;
  if (failed.length === 0) return;
  const promoted = hasParent(solution) && asSeenByParent(solution, subject);
  if (promoted) {
    for (const bound of failed.flatMap((target) => nearestKnownToParent(solution, target, "longer")))
      passUp(solution, promoted, bound, cause);
    return;
  }
  const target = failed.includes(inference.graph.static) ? inference.graph.static : failed[0];
  const rule = ruleFor(solution, target);
  const kind = subject.kind === "parameter" ? "parameter" : "associated";
  const labels = [{ span: cause.span, text: `it must be valid for ${describeRegion(inference, target.region)}` }];
  report(
    diagnostic(rule, cause.span, `the ${kind} type \`${printTerm(program, subject)}\` may not live long enough`, {
      labels,
    }),
  );
}
