import { type Diagnostic, diagnostic, unsupported } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { capturesOf } from "../../signatures/captures.js";
import { boundsOfAlias } from "../../signatures/elaborate.js";
import { containerOf } from "../../signatures/generics.js";
import { staticRegion } from "../../terms/build.js";
import { substitute, walk } from "../../terms/fold.js";
import { Has, type Region, type Term, type Ty, type TyOf } from "../../terms/term.js";
import { isKnownToOutlive } from "../../traits/outlives.js";
import { typedBody } from "../../types/check-body.js";
import { type Cause, isFree, outliversOf, type RegionNode, reachOf } from "./graph.js";
import { type RegionInference, regionsIn } from "./inference.js";
import { describeRegion } from "./names.js";
import type { Solution } from "./requirements.js";

const hiddenRegion = judgement({
  name: "region.hidden-region",
  says: "Each region of a hidden type becomes the shortest that will do among `'static` and the lifetimes that the opaque type captures.",
  spec: ["type.impl-trait.generic-captures"],
});

const recursiveUse = judgement({
  name: "region.recursive-hidden-type",
  says: "A recursive call returns the hidden type with the call's own lifetimes in place of the function's.",
  spec: [],
});

const uncaptured = errorRule({
  name: "region.hidden-type-captures",
  says: "A hidden type may not hold a lifetime that its opaque type does not capture.",
  spec: [
    "type.impl-trait.generic-captures",
    "type.impl-trait.generic-capture.edition2024",
    "type.impl-trait.generic-capture.precise.use",
  ],
  code: "E0700",
});

const notGenericUse = errorRule({
  name: "region.opaque-use-not-generic",
  says: "A body may see through the result of a recursive call only if the call is at the function's own lifetime parameters.",
  spec: [],
  code: "E0792",
});

export type HiddenTypes = ReadonlyMap<TyOf<"opaque">, Ty>;

/** From now on, normalising reveals the owner's opaque types. The result fills up with those that are met. */
export function revealOwnOpaques(inference: RegionInference): HiddenTypes {
  const { hiddenTypes } = typedBody(inference.scrutiny.program, inference.owner);
  const revealed = new Map<TyOf<"opaque">, Ty>();
  const reveal = (opaque: TyOf<"opaque">): Ty | null => {
    const hidden = hiddenTypes.get(opaque.def);
    if (!hidden) return null;
    const type = revealed.get(opaque) ?? inference.renumber(substitute(hidden, opaque.args));
    revealed.set(opaque, type);
    return type;
  };
  // V8 puts a function that is written straight into a property in the old heap, and the whole body would follow it.
  inference.solver.table.hiddenTypeOf = reveal;
  return revealed;
}

/** Requires the bounds of the opaque types met so far, which are those of the signature, and gives those types. */
export function proveOpaqueBounds(inference: RegionInference, revealed: HiddenTypes, cause: Cause): HiddenTypes {
  for (const [opaque, hidden] of revealed) {
    // Its regions may yet be chosen longer than those of the value that is returned.
    inference.proveImpliedBounds(hidden, cause);
    if (hidden.kind === "coroutine") inference.proveImpliedBounds(hidden.output, cause);
    for (const bound of boundsOfAlias(inference.scrutiny.program, opaque))
      inference.prove(bound, { ...cause, category: "predicate" });
  }
  return new Map(revealed);
}

/** A closure's type repeats its owner's lifetime parameters, but holds no data of theirs. */
function heldRegions(type: Ty): Region[] {
  const regions: Region[] = [];
  const visit = (root: Term): void =>
    walk(root, (part) => {
      if (part.kind === "regionVariable") regions.push(part);
      if (part.kind !== "closure" && part.kind !== "coroutine") return (part.flags & Has.regionVariable) !== 0;
      part.args.slice(part.ownerArgs.length).forEach(visit);
      return false;
    });
  visit(type);
  return regions;
}

function chooseRegion(
  { inference, facts }: Solution,
  node: RegionNode,
  choices: readonly Region[],
  cause: Cause,
): Region | Diagnostic {
  const { graph } = inference;
  const lower = [...reachOf(node).keys()].filter(isFree);
  const upper = [...outliversOf([node])].filter(isFree);
  const fitting = choices.filter(
    (choice) =>
      lower.every(({ region }) => isKnownToOutlive(facts, choice, region)) &&
      upper.every(({ region }) => isKnownToOutlive(facts, region, choice)),
  );
  const comparable = fitting.filter((choice) =>
    fitting.every((other) => isKnownToOutlive(facts, choice, other) || isKnownToOutlive(facts, other, choice)),
  );
  const least = comparable.find((choice) => comparable.every((other) => isKnownToOutlive(facts, other, choice)));
  if (least) {
    fire(hiddenRegion);
    if (!lower.includes(graph.nodeOf(least))) graph.require(node, graph.nodeOf(least), cause);
    return least;
  }
  const culprit = upper.find(({ region }) => !choices.includes(region)) ?? upper[0] ?? lower[0];
  const message = `hidden type captures ${describeRegion(inference, culprit.region)}, which does not appear in its bounds`;
  return diagnostic(uncaptured, cause.span, message);
}

/** Gives an error for each region for which there is no choice. */
export function chooseHiddenRegions(
  solution: Solution,
  signature: HiddenTypes,
  revealed: HiddenTypes,
  cause: Cause,
): Diagnostic[] {
  const { inference } = solution;
  const errors: Diagnostic[] = [];
  for (const [opaque, type] of signature) {
    const choices = [staticRegion, ...opaque.args.filter((argument) => argument.sort === "region")];
    const held = heldRegions(type);
    // A region's choice depends on those that it outlives, which reach less than it does.
    const nodes = held
      .map((region) => inference.graph.nodeOf(region))
      .map((node) => ({ node, size: reachOf(node).size }));
    const chosen = new Map<Region, Region>();
    for (const { node } of nodes.sort((left, right) => left.size - right.size)) {
      const choice = chooseRegion(solution, node, choices, cause);
      if ("rule" in choice) errors.push(choice);
      else chosen.set(node.region, choice);
    }
    const positions = held.map((region) => opaque.args.indexOf(chosen.get(region) ?? staticRegion));
    for (const [use, hidden] of revealed)
      if (use.def === opaque.def && !signature.has(use)) tieRecursiveUse(inference, use, hidden, positions, cause);
  }
  return errors;
}

/** `positions` says, for each region of the hidden type, which of the opaque type's arguments was chosen for it. */
function tieRecursiveUse(
  inference: RegionInference,
  use: TyOf<"opaque">,
  hidden: Ty,
  positions: readonly number[],
  { span }: Cause,
): void {
  const given = new Set(regionsIn(use));
  for (const [index, region] of heldRegions(hidden)
    .filter((held) => !given.has(held))
    .entries()) {
    const argument = use.args[positions[index]];
    if (argument?.sort !== "region") continue;
    fire(recursiveUse);
    inference.outlives(argument, region, { span, category: "incidental" });
    inference.outlives(region, argument, { span, category: "incidental" });
  }
}

/** Once the signature's are revealed, a recursive call's result stays opaque until it is used as another type. */
export function concealOwnOpaques(inference: RegionInference): void {
  const {
    solver: { table, program },
    owner,
  } = inference;
  inference.hiddenTypeOf = table.hiddenTypeOf;
  // rustc takes each call of a trait's default `async` method in its own body to define the future's type.
  const definition = program.crate.definition(owner);
  const isAsyncDefault =
    definition.kind === "function" && definition.async && containerOf(program.crate, owner)?.kind === "trait";
  if (!isAsyncDefault) table.hiddenTypeOf = null;
}

/** `signature` holds the opaque types that the signature names, and `revealed` also those that were seen through. */
export function checkRecursiveUses(
  { inference }: Solution,
  revealed: HiddenTypes,
  signature: HiddenTypes,
): Diagnostic[] {
  const { graph, scrutiny } = inference;
  if (typedBody(scrutiny.program, inference.owner).recursesFirst) return [];
  const isParameter = (region: Region): boolean => {
    const node = graph.nodeOf(region);
    return [...reachOf(node).keys()].some(
      (other) =>
        other.kind === "universal" &&
        other.region.kind !== "regionVariable" &&
        other !== graph.static &&
        reachOf(other).has(node),
    );
  };
  const isGeneric = ({ def, args }: TyOf<"opaque">): boolean =>
    args.every(
      (part, index) => part.sort !== "region" || !capturesOf(scrutiny.program, def)[index] || isParameter(part),
    );
  const use = [...revealed.keys()].find((opaque) => !signature.has(opaque) && !isGeneric(opaque));
  // Normalising still reveals only in a default `async` method, where rustc's answer rests on accidents.
  if (!use && revealed.size > signature.size && inference.solver.table.hiddenTypeOf)
    unsupported("a trait's default `async` method that calls itself");
  const message = "expected generic lifetime parameter, found `'_`";
  return use ? [diagnostic(notGenericUse, scrutiny.body.span, message)] : [];
}
