/** A closure cannot know how the regions around it relate, so it passes such questions up to the body that makes it. */
import type { Region, Term } from "../../terms/term.js";
import { isKnownToOutlive, type OutlivesFacts } from "../../traits/outlives.js";
import type { Boundary } from "./boundary.js";
import type { Cause, RegionNode } from "./graph.js";
import type { RegionInference } from "./inference.js";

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
