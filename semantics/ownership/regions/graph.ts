/** Regions and the outlives constraints between them. A region's value is all that it reaches along the constraints. */
import type { Span } from "../../../grammar/source.js";
import { staticRegion } from "../../terms/build.js";
import type { Region } from "../../terms/term.js";

/**
 * Why a constraint arose, with how well it would explain an error: lower is better. The ranking is rustc's, so that
 * an error is put on the same line.
 */
const interest = {
  return: 0,
  opaque: 0,
  objectCoercion: 1,
  constant: 2,
  annotation: 2,
  cast: 2,
  argument: 2,
  assignment: 2,
  capture: 2,
  genericArgument: 3,
  predicate: 4,
  incidental: 5,
};
export type Category = keyof typeof interest;

export interface Cause {
  readonly span: Span;
  readonly category: Category;
  /** It was needed to prove a trait bound, not to relate two types. */
  readonly forBound?: boolean;
  /** A closure passed it up to this body. */
  readonly fromClosure?: boolean;
}

export interface Constraint {
  readonly longer: RegionNode;
  readonly shorter: RegionNode;
  readonly cause: Cause;
}

export interface RegionNode {
  readonly region: Region;
  /**
   * An existential region is as small as its constraints allow. The caller chooses a universal one; an external one
   * is a closure's view of a region in its own type, which its parent infers. A placeholder stands for any region at all.
   */
  readonly kind: "existential" | "universal" | "external" | "placeholder";
  /** A region can name the placeholders of its own universe and of lower ones. */
  readonly universe: number;
  readonly outlives: Constraint[];
  readonly outlivedBy: Constraint[];
}

export const isFree = ({ kind }: RegionNode): boolean => kind === "universal" || kind === "external";

export class RegionGraph {
  readonly nodes = new Map<Region, RegionNode>();
  readonly static: RegionNode;

  constructor(private readonly universeOf: (region: Region) => number) {
    this.static = this.nodeOf(staticRegion);
  }

  declare(region: Region, kind: RegionNode["kind"]): RegionNode {
    const node = { region, kind, universe: this.universeOf(region), outlives: [], outlivedBy: [] };
    this.nodes.set(region, node);
    return node;
  }

  /** A variable is existential, and a named region universal, unless it was declared otherwise. */
  nodeOf(region: Region): RegionNode {
    const kind =
      region.kind === "regionVariable" ? "existential" : region.kind === "placeholder" ? "placeholder" : "universal";
    return this.nodes.get(region) ?? this.declare(region, kind);
  }

  require(longer: RegionNode, shorter: RegionNode, cause: Cause): void {
    if (longer === shorter) return;
    const constraint = { longer, shorter, cause };
    longer.outlives.push(constraint);
    shorter.outlivedBy.push(constraint);
  }
}

/** Every region that `start` must outlive, nearest first, each with the last constraint of a shortest way to it. */
export type Reach = ReadonlyMap<RegionNode, Constraint | null>;

export function reachOf(start: RegionNode): Reach {
  const reach = new Map<RegionNode, Constraint | null>([[start, null]]);
  for (const node of reach.keys())
    for (const constraint of node.outlives)
      if (!reach.has(constraint.shorter)) reach.set(constraint.shorter, constraint);
  return reach;
}

/** Every region that must outlive one of `starts`. The search goes on only past those that `passes`. */
export function outliversOf(
  starts: readonly RegionNode[],
  passes: (node: RegionNode) => boolean = () => true,
): Set<RegionNode> {
  const found = new Set(starts);
  for (const node of found) if (passes(node)) for (const { longer } of node.outlivedBy) found.add(longer);
  return found;
}

function pathTo(reach: Reach, end: RegionNode): Constraint[] {
  const path: Constraint[] = [];
  for (let step = reach.get(end); step; step = reach.get(step.longer)) path.push(step);
  return path.reverse();
}

/** The cause to blame for a region having to outlive `end`: the most telling one, and of those the last. */
export function blame(reach: Reach, end: RegionNode): Cause {
  const causes = pathTo(reach, end).map(({ cause }) => cause);
  // A coercion to `Box<dyn Trait>` stands out only where the object's default lifetime may be the cause.
  const mayBeDefault =
    end.region === staticRegion &&
    !causes.some(({ category }) => category === "annotation" || category === "genericArgument");
  const rank = ({ category }: Cause): number =>
    interest[category === "objectCoercion" && !mayBeDefault ? "cast" : category];
  return causes.reduce((best, cause) => (rank(cause) <= rank(best) ? cause : best));
}
