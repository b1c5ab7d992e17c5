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

/** Hands `longer: shorter` to the parent, if there is one. All of `longer`'s regions must be known to it. */
export function passUp(
  { inference, facts, boundary, requirements }: Solution,
  longer: Term,
  shorter: RegionNode,
  cause: Cause,
): boolean {
  const { graph, scrutiny } = inference;
  if (scrutiny.body.def === inference.owner) return false;
  const above = isKnownToParent(shorter)
    ? [shorter]
    : [...graph.nodes.values()].filter(
        (node) =>
          node !== graph.static && isKnownToParent(node) && isKnownToOutlive(facts, node.region, shorter.region),
      );
  const positionOf = (region: Region): number => boundary.external.indexOf(region);
  // Outliving any one region that outlives `shorter` is enough.
  requirements.push({ longer, shorter: (above[0] ?? graph.static).region, cause, positionOf });
  return true;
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
