/** A closure cannot know how the regions around it relate, so it passes such questions up to the body that makes it. */
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { mapRegions } from "../../terms/fold.js";
import type { Region, Term } from "../../terms/term.js";
import { isKnownToOutlive, type OutlivesFacts } from "../../traits/outlives.js";
import type { Boundary } from "./boundary.js";
import type { Cause, RegionNode } from "./graph.js";
import type { RegionInference } from "./inference.js";

const closureRequirement = judgement({
  name: "region.closure-requirement",
  says: "What a closure's or const block's body needs of the regions around it is required where it is made.",
  spec: [],
});

export interface Requirement {
  readonly longer: Term;
  readonly shorter: Region;
  readonly cause: Cause;
  /** A region's position among the closure's external ones, or -1 for a named region, which the parent knows too. */
  positionOf(region: Region): number;
}

/** All that the checks on a body's solved regions share. */
export interface Solution {
  readonly inference: RegionInference;
  readonly facts: OutlivesFacts;
  readonly boundary: Boundary;
  readonly requirements: Requirement[];
}

/** False for the regions that a closure's own caller chooses anew at each call. */
export function isKnownToParent({ kind, region }: RegionNode): boolean {
  return kind === "external" || (kind === "universal" && region.kind !== "regionVariable");
}

/** The regions known to the parent that lie nearest to `node`, on its longer or its shorter side. */
export function nearestKnownToParent(
  { inference: { graph }, facts }: Solution,
  node: RegionNode,
  side: "longer" | "shorter",
): RegionNode[] {
  if (isKnownToOutlive(facts, node.region, graph.static.region)) return [graph.static];
  if (isKnownToParent(node)) return [node];
  const isBeyond = ({ region: far }: RegionNode, { region: near }: RegionNode): boolean =>
    side === "longer" ? isKnownToOutlive(facts, far, near) : isKnownToOutlive(facts, near, far);
  const bounds = [...graph.nodes.values()].filter((other) => isKnownToParent(other) && isBeyond(other, node));
  return bounds.filter((bound) => !bounds.some((other) => isBeyond(bound, other) && !isBeyond(other, bound)));
}

export const hasParent = ({ inference }: Solution): boolean => inference.scrutiny.body.def !== inference.owner;

/** Hands `longer: shorter` to the parent, to which all the regions of both must be known. */
export function passUp({ boundary, requirements }: Solution, longer: Term, shorter: RegionNode, cause: Cause): void {
  const positionOf = (region: Region): number => boundary.external.indexOf(region);
  requirements.push({ longer, shorter: shorter.region, cause, positionOf });
}

/** `external` is the parent's view of the regions in the nested body's type. */
export function applyRequirements(
  inference: RegionInference,
  requirements: readonly Requirement[],
  external: readonly Region[],
): void {
  for (const { longer, shorter, cause, positionOf } of requirements) {
    fire(closureRequirement);
    const translate = (region: Region): Region => external[positionOf(region)] ?? region;
    inference.outlives(mapRegions(longer, translate), translate(shorter), { ...cause, fromClosure: true });
  }
}
