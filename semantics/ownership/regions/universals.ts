/** The body may not make a region that others choose outlive anything that it is not known to outlive. */
import { definitionOf } from "../../resolve/definitions.js";
import { type Diagnostic, diagnostic } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { containerOf } from "../../signatures/generics.js";
import type { Term } from "../../terms/term.js";
import { isKnownToOutlive } from "../../traits/outlives.js";
import { blame, type Cause, isFree, outliversOf, type RegionNode, reachOf } from "./graph.js";
import { regionsIn } from "./inference.js";
import { describeRegion, writtenName } from "./names.js";
import { hasParent, isKnownToParent, nearestKnownToParent, passUp, type Solution } from "./requirements.js";
import { outlivesInSolution } from "./type-tests.js";

const mayNotOutlive = errorRule({
  name: "region.may-not-outlive",
  says: "A body may require one of its lifetime parameters to outlive another only where its bounds, declared or implied, say so.",
  spec: ["bound.lifetime.outlive-lifetime"],
  code: null,
});

const needsName = errorRule({
  name: "region.needs-explicit-lifetime",
  says: "A lifetime that a parameter's type elides is unrelated to the named ones.",
  spec: ["lifetime-elision.function.implicit-lifetime-parameters"],
  code: "E0621",
});

const escapes = errorRule({
  name: "region.borrowed-data-escapes",
  says: "What a parameter borrows may not be passed or stored where a longer lifetime from outside the body is needed.",
  spec: [],
  code: "E0521",
});

const lessGeneralType = errorRule({
  name: "region.type-not-general-enough",
  says: "Where a type must hold for every lifetime, nothing may be required of that lifetime.",
  spec: ["subtype.higher-ranked"],
  code: "E0308",
});

const lessGeneralImpl = errorRule({
  name: "region.impl-not-general-enough",
  says: "A higher-ranked bound holds only if its proof requires nothing of the bound lifetime.",
  spec: ["bound.higher-ranked.intro"],
  code: null,
});

/** A region that must outlive a placeholder which it cannot name must outlive everything. */
export function outlivePlaceholders({ inference: { graph } }: Solution): void {
  for (const placeholder of [...graph.nodes.values()].filter(({ kind }) => kind === "placeholder")) {
    const canName = (node: RegionNode): boolean => node.universe >= placeholder.universe;
    for (const node of outliversOf([placeholder], canName)) {
      if (!canName(node) && node.kind !== "placeholder")
        graph.require(node, graph.static, blame(reachOf(node), placeholder));
    }
  }
}

function checkPlaceholder(placeholder: RegionNode): Diagnostic[] {
  const reach = reachOf(placeholder);
  const other = [...reach.keys()].find(
    (node) => node !== placeholder && (node.kind === "placeholder" || node.universe < placeholder.universe),
  );
  if (!other) return [];
  const { span } = blame(reach, other);
  const error = placeholder.outlives[0].cause.forBound
    ? diagnostic(lessGeneralImpl, span, "implementation is not general enough: it must hold for any lifetime")
    : diagnostic(lessGeneralType, span, "mismatched types: one type is more general than the other");
  return [error];
}

const mentions = (type: Term, { region }: RegionNode): boolean => regionsIn(type).includes(region);

/** Where a named lifetime meets one that a parameter elides, rustc asks for the name. */
function parameterNeedingName({ inference, boundary }: Solution, named: RegionNode, elided: RegionNode): number | null {
  const { program, body } = inference.scrutiny;
  if (program.crate.definition(body.def).kind !== "function" || named === inference.graph.static) return null;
  if (writtenName(inference, named.region) === null || writtenName(inference, elided.region) !== null) return null;
  const container = containerOf(program.crate, body.def);
  const index = boundary.inputs.findIndex((input) => mentions(input, elided));
  const isReceiver = index === 0 && definitionOf(program.crate, body.def, "function").hasReceiver;
  return index < 0 || isReceiver || (container?.kind === "impl" && container.trait) ? null : index;
}

function outlivesError(
  solution: Solution,
  longer: RegionNode,
  shorter: RegionNode,
  { span, category }: Cause,
): Diagnostic {
  const { inference, boundary } = solution;
  const { body } = inference.scrutiny;
  const requirement = `this requires that ${describeRegion(inference, longer.region)} outlive ${describeRegion(inference, shorter.region)}`;
  const details = { labels: [{ span, text: requirement }] };
  const parameter = parameterNeedingName(solution, shorter, longer) ?? parameterNeedingName(solution, longer, shorter);
  if (parameter !== null) {
    const { name } = body.locals[parameter + 1];
    return diagnostic(
      needsName,
      span,
      `explicit lifetime required in ${name ? `the type of \`${name}\`` : "a parameter's type"}`,
      details,
    );
  }
  const isOutside = body.closure ? isKnownToParent(shorter) : shorter === inference.graph.static;
  const isNameable = boundary.inputs.some((input) =>
    input.kind === "reference" && input.pointee.kind === "closure"
      ? mentions(input.pointee, shorter)
      : mentions(input, longer),
  );
  if (isOutside && isNameable && (category === "argument" || (category === "assignment" && body.closure))) {
    return diagnostic(
      escapes,
      span,
      `borrowed data escapes outside of ${body.closure ? "closure" : "function"}`,
      details,
    );
  }
  return diagnostic(mayNotOutlive, span, "lifetime may not live long enough", details);
}

/**
 * It would be enough that one region below `longer` outlive one above `shorter`. The parent cannot be given a choice,
 * so it is asked for every such pair, unless the body needs some of them anyway.
 */
function leaveToParent(solution: Solution, longer: RegionNode, shorter: RegionNode, cause: Cause): boolean {
  if (!hasParent(solution)) return false;
  const pairs = nearestKnownToParent(solution, longer, "shorter").flatMap((below) =>
    nearestKnownToParent(solution, shorter, "longer").map((above) => ({ below, above })),
  );
  const needed = pairs.filter(({ below, above }) => outlivesInSolution(solution, below.region, above.region));
  for (const { below, above } of needed.length > 0 ? needed : pairs) passUp(solution, below.region, above, cause);
  return pairs.length > 0;
}

function checkFreeRegion(solution: Solution, longer: RegionNode): Diagnostic[] {
  const { inference, facts } = solution;
  const reach = reachOf(longer);
  const unknown = [...reach.keys()].filter(
    (node) => isFree(node) && !isKnownToOutlive(facts, longer.region, node.region),
  );
  for (const shorter of unknown.includes(inference.graph.static) ? [inference.graph.static] : unknown) {
    const cause = blame(reach, shorter);
    if (!leaveToParent(solution, longer, shorter, cause)) return [outlivesError(solution, longer, shorter, cause)];
  }
  return [];
}

export function checkUniversals(solution: Solution): Diagnostic[] {
  const { graph } = solution.inference;
  const errors = [...graph.nodes.values()].flatMap((node) => {
    if (node.kind === "placeholder") return checkPlaceholder(node);
    return isFree(node) && node !== graph.static ? checkFreeRegion(solution, node) : [];
  });
  // An impl that is not general enough also fails the constraints on its associated types.
  const blamed = new Set(errors.filter(({ rule }) => rule === lessGeneralImpl).map(({ span }) => span.start));
  return errors.filter(({ rule, span }) => rule !== lessGeneralType || !blamed.has(span.start));
}
