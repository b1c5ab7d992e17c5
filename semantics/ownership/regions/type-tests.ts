/** `T: 'r`, where `T` is a parameter or an alias, and so gives no regions to constrain. */
import { diagnostic } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { outlivesComponents } from "../../signatures/components.js";
import { boundsOfAlias, elaborate } from "../../signatures/elaborate.js";
import { mapRegions } from "../../terms/fold.js";
import { printTerm } from "../../terms/print.js";
import type { Program } from "../../terms/program.js";
import { Has, type Region, type Term } from "../../terms/term.js";
import { isFree, type RegionNode, reachOf } from "./graph.js";
import { regionsIn, type TypeTest } from "./inference.js";
import { describeRegion, writtenName } from "./names.js";
import { isKnownToParent, passUp, type Solution } from "./requirements.js";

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

const aliasOutlives = judgement({
  name: "region.alias-outlives",
  says: "An associated or opaque type outlives a lifetime if its own bounds say so, or if all its arguments do.",
  spec,
});

/** The regions that an alias outlives by its own declaration. */
export function declaredBounds(program: Program, subject: Term): Region[] {
  if (subject.kind !== "projection" && subject.kind !== "opaque") return [];
  return elaborate(program, boundsOfAlias(program, subject)).flatMap(({ value }) =>
    value.kind === "outlives" && value.longer === subject && value.shorter.escaping === 0 ? [value.shorter] : [],
  );
}

/** Where there is only one way for an alias to outlive a region, that way is required, so that it shapes the regions. */
export function reduceAliasTests({ inference, assumptions }: Solution): TypeTest[] {
  const remaining: TypeTest[] = [];
  for (const test of inference.typeTests) {
    const { subject, region, cause } = test;
    const declared = declaredBounds(inference.scrutiny.program, subject);
    const bounds = new Set([...declared, ...assumptions.boundsOn(subject)]);
    const byArguments = bounds.size === 0 && (subject.kind === "opaque" || (subject.flags & Has.regionVariable) !== 0);
    const ways = byArguments ? subject.args : declared.length > 0 && bounds.size === 1 ? [declared[0]] : null;
    if (ways === null) remaining.push(test);
    else fire(aliasOutlives);
    for (const longer of ways ?? []) inference.outlives(longer, region.region, cause);
  }
  return remaining;
}

function provablyOutlives(solution: Solution, subject: Term, target: RegionNode): boolean {
  const { inference, assumptions } = solution;
  if (subject.sort === "region") {
    const shorter = target.kind === "placeholder" ? inference.graph.static : target;
    const reach = subject.kind === "erased" ? [shorter] : [...reachOf(inference.graph.nodeOf(subject)).keys()];
    return reach.some((node) => node === target || (isFree(node) && assumptions.outlives(node.region, shorter.region)));
  }
  const bounds = [...assumptions.boundsOn(subject), ...declaredBounds(inference.scrutiny.program, subject)];
  if (bounds.some((bound) => provablyOutlives(solution, bound, target))) return true;
  if (subject.kind === "parameter") return false;
  return subject.args.every((argument) =>
    [...outlivesComponents(argument)].every((part) => provablyOutlives(solution, part, target)),
  );
}

/** The subject in terms that a closure's parent knows, if each of its regions equals one that the parent does. */
function asSeenByParent({ inference: { graph } }: Solution, subject: Term): Term | null {
  const equalOf = (region: Region): RegionNode | undefined => {
    const node = graph.nodeOf(region);
    return [...reachOf(node).keys()].find((other) => isKnownToParent(other) && reachOf(other).has(node));
  };
  return regionsIn(subject).every(equalOf) ? mapRegions(subject, (region) => equalOf(region)?.region ?? region) : null;
}

/** Every type parameter outlives the body itself, so only the regions that last beyond it are in question. */
export function checkTypeTest(solution: Solution, { subject, region, cause }: TypeTest): void {
  const { inference } = solution;
  const { program, report } = inference.scrutiny;
  const targets = [...reachOf(region).keys()].filter(({ kind }) => kind !== "existential");
  const failed = targets.filter((target) => !provablyOutlives(solution, subject, target));
  if (failed.length === 0) return;
  const promoted = asSeenByParent(solution, subject);
  if (promoted && failed.every((target) => passUp(solution, promoted, target, cause))) return;
  const target = failed.includes(inference.graph.static) ? inference.graph.static : failed[0];
  const rule =
    target === inference.graph.static
      ? outlivesStatic
      : writtenName(inference, target.region)
        ? outlivesNamed
        : outlivesElided;
  const kind = subject.kind === "parameter" ? "parameter" : "associated";
  const labels = [{ span: cause.span, text: `it must be valid for ${describeRegion(inference, target.region)}` }];
  report(
    diagnostic(rule, cause.span, `the ${kind} type \`${printTerm(program, subject)}\` may not live long enough`, {
      labels,
    }),
  );
}
