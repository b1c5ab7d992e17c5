/** Why a loan is still live at a point: the third of the three places that a borrow error shows. */
import type { Label } from "../../rules/diagnostics.js";
import type { Point } from "../body/flow.js";
import type { Scrutiny } from "../body/scrutiny.js";
import { blame, type Cause, isFree, outliversOf, type RegionGraph, type RegionNode } from "../regions/graph.js";
import { type Holder, type Liveness, mannerOf } from "../regions/liveness.js";
import type { Loan } from "./loan.js";

export interface Explanation {
  readonly label: Label | null;
  /** Set where the loan must outlive the body: the region that it must last for, and what requires that. */
  readonly escape: { readonly region: RegionNode; readonly cause: Cause } | null;
}

export interface Explainer {
  readonly scrutiny: Scrutiny;
  readonly graph: RegionGraph;
  readonly liveness: Liveness;
  describeRegion(region: RegionNode): string;
}

function laterUse({ flow, accesses, body }: Scrutiny, { local, manner, points }: Holder, from: Point): Label | null {
  const visited = new Set([from]);
  for (const point of visited) {
    const use = accesses.at[point].find((access) => access.place.local === local && mannerOf(access) === manner);
    const { name } = body.locals[local];
    if (use)
      return {
        span: use.span,
        text:
          manner === "use"
            ? "borrow later used here"
            : `borrow might be used here, when ${name ? `\`${name}\`` : "a temporary"} is dropped`,
      };
    for (const next of flow.successors[point]) if (points().has(next)) visited.add(next);
  }
  return null;
}

/** `point` is null past the body's end, where no local is live. */
export function explainLoan(
  { scrutiny, graph, liveness, describeRegion }: Explainer,
  { reach }: Loan,
  point: Point | null,
): Explanation {
  // A local all of whose regions outlive the body explains nothing: the free region behind it does.
  const lasting = outliversOf([...graph.nodes.values()].filter(isFree));
  const telling = new Set(
    [...liveness].flatMap(([node, holders]) => (lasting.has(node) ? [] : holders.map(({ local }) => local))),
  );
  for (const node of reach.keys()) {
    if (isFree(node) || point === null) break;
    const holder = liveness.get(node)?.find(({ local, points }) => telling.has(local) && points().has(point));
    if (holder) return { label: laterUse(scrutiny, holder, point), escape: null };
  }
  const free = [...reach.keys()].filter(isFree);
  const region = free.includes(graph.static) ? graph.static : free[0];
  if (!region) return { label: null, escape: null };
  const cause = blame(reach, region);
  return {
    label: { span: cause.span, text: `this requires that the borrow last for ${describeRegion(region)}` },
    escape: { region, cause },
  };
}
