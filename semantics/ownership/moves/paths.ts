/** Move paths: the parts of a local that can be moved out and initialised separately. */
import type { Local, Place, Projection } from "../../core/language.js";
import type { Ty } from "../../terms/term.js";
import { hasDestructor, isBox, isUnion, projectionKey, typeBefore } from "../body/places.js";
import type { Scrutiny } from "../body/scrutiny.js";

export interface MovePath {
  readonly place: Place;
  readonly parent: MovePath | null;
  readonly children: Map<string, MovePath>;
}

export function rootPath(local: Local): MovePath {
  return { place: { local, projections: [] }, parent: null, children: new Map() };
}

/** Why a projection leads to a place whose initialisation is not tracked, and which so cannot be moved out. */
export type Obstacle = "pointer" | "slice" | "index" | "destructor";

export function obstacleAt(scrutiny: Scrutiny, place: Place, position: number): Obstacle | null {
  const base = typeBefore(scrutiny, place, position);
  const { kind } = place.projections[position];
  if (kind === "deref") return isBox(scrutiny, base) ? null : "pointer";
  if (base.kind === "slice") return "slice";
  if (kind === "index") return "index";
  return hasDestructor(scrutiny, base) ? "destructor" : null;
}

/** A subslice of an array stands for each of its elements. */
function stepsOf(projection: Projection, base: Ty): Projection[] {
  if (projection.kind !== "subslice" || base.kind !== "array" || base.length.kind !== "value") return [projection];
  const minimumLength = Number(base.length.value);
  return Array.from({ length: minimumLength - projection.prefix - projection.suffix }, (_, index) => ({
    kind: "element",
    offset: projection.prefix + index,
    fromEnd: false,
    minimumLength,
    type: base.element,
  }));
}

function childOf(parent: MovePath, step: Projection): MovePath {
  const key = projectionKey(step);
  let child = parent.children.get(key);
  if (!child) {
    child = {
      place: { local: parent.place.local, projections: [...parent.place.projections, step] },
      parent,
      children: new Map(),
    };
    parent.children.set(key, child);
  }
  return child;
}

/** The paths that moving or assigning `place` affects, created on first sight. A union's fields share one. */
export function declarePaths(scrutiny: Scrutiny, root: MovePath, place: Place, effect: "move" | "assign"): MovePath[] {
  if (place.projections.some((_, position) => obstacleAt(scrutiny, place, position) !== null)) return [];
  let paths = [root];
  for (const [position, projection] of place.projections.entries()) {
    const base = typeBefore(scrutiny, place, position);
    if (isUnion(scrutiny, base)) return effect === "move" || position === place.projections.length - 1 ? paths : [];
    paths = paths.flatMap((path) => stepsOf(projection, base).map((step) => childOf(path, step)));
  }
  return paths;
}

/** The innermost declared paths that hold `place`; `exact` where one is the place itself. */
export function closestPaths(
  scrutiny: Scrutiny,
  root: MovePath,
  place: Place,
): { readonly path: MovePath; readonly exact: boolean }[] {
  let path = root;
  for (const [position, projection] of place.projections.entries()) {
    const parent = path;
    const children = stepsOf(projection, typeBefore(scrutiny, place, position)).map((step) =>
      parent.children.get(projectionKey(step)),
    );
    if (projection.kind === "subslice") {
      return [{ path, exact: false }, ...children.flatMap((child) => (child ? [{ path: child, exact: true }] : []))];
    }
    if (!children[0]) return [{ path, exact: false }];
    path = children[0];
  }
  return [{ path, exact: true }];
}

export function isWithin(inner: MovePath | null, outer: MovePath): boolean {
  return inner !== null && (inner === outer || isWithin(inner.parent, outer));
}

export function withDescendants(path: MovePath): MovePath[] {
  return [path, ...[...path.children.values()].flatMap(withDescendants)];
}
