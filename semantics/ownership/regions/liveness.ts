/** A region is live where a local whose type holds it may still be used, or dropped in a way that uses the region. */
import type { Local } from "../../core/language.js";
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { Access } from "../body/accesses.js";
import type { Point } from "../body/flow.js";
import type { Scrutiny } from "../body/scrutiny.js";
import type { RegionNode } from "./graph.js";

const dropOfMoved = judgement({
  name: "borrow.drop-of-moved",
  says: "The drop of a variable that has surely been moved out keeps no loan alive.",
  spec: ["destructors.operation"],
});

export type Manner = "use" | "drop";

/** A reason for a region to be live: it is in `local`'s type, or in the part that its drop uses. */
export interface Holder {
  readonly local: Local;
  readonly manner: Manner;
  /** The points on entry to which the local is live in that manner. */
  points(): ReadonlySet<Point>;
}

/** Whether the access starts or ends the local's value, so that what it held before is dead. */
function defines({ kind, place }: Access): boolean {
  return kind === "storageLive" || kind === "storageDead" || (kind === "assign" && place.projections.length === 0);
}

export function mannerOf(access: Access): Manner | null {
  if (defines(access)) return null;
  return access.kind === "drop" || access.kind === "replace" ? "drop" : "use";
}

/** The points on entry to which the local may hold a value. */
function maybeInitialised({ flow, accesses, body }: Scrutiny, local: Local): Set<Point> {
  const whole = accesses.of[local].filter(({ place }) => place.projections.length === 0);
  const emptying = new Set(
    whole
      .filter((access) => ["move", "drop", "replace", "storageDead"].includes(access.kind))
      .map(({ point }) => point),
  );
  const points = new Set(
    whole.filter(({ kind }) => kind === "assign").flatMap(({ point }) => flow.successors[point].slice(0, 1)),
  );
  if (local >= 1 && local <= body.parameterCount) points.add(flow.entry);
  for (const point of points) if (!emptying.has(point)) for (const next of flow.successors[point]) points.add(next);
  return points;
}

function livePoints(scrutiny: Scrutiny, local: Local, manner: Manner): Set<Point> {
  const accesses = scrutiny.accesses.of[local];
  const uses = accesses.filter((access) => mannerOf(access) === manner).map(({ point }) => point);
  const possible = manner === "drop" && uses.length > 0 ? maybeInitialised(scrutiny, local) : null;
  const definitions = new Set(accesses.filter(defines).map(({ point }) => point));
  const live = new Set(possible ? uses.filter((point) => possible.has(point)) : uses);
  if (possible && live.size < uses.length) fire(dropOfMoved);
  for (const point of live) {
    for (const earlier of scrutiny.flow.predecessors[point])
      if (!definitions.has(earlier) && (possible?.has(earlier) ?? true)) live.add(earlier);
  }
  return live;
}

export type Liveness = ReadonlyMap<RegionNode, readonly Holder[]>;

/** Points are worked out only for the locals that some loan reaches. */
export function livenessOf(
  scrutiny: Scrutiny,
  regionsHeld: (local: Local, manner: Manner) => readonly RegionNode[],
): Liveness {
  const holders = new Map<RegionNode, Holder[]>();
  for (const [local, accesses] of scrutiny.accesses.of.entries()) {
    for (const manner of ["use", "drop"] as const) {
      if (!accesses.some((access) => mannerOf(access) === manner)) continue;
      let points: Set<Point> | undefined;
      const holder = { local, manner, points: () => (points ??= livePoints(scrutiny, local, manner)) };
      for (const node of regionsHeld(local, manner)) holders.set(node, [...(holders.get(node) ?? []), holder]);
    }
  }
  return holders;
}
