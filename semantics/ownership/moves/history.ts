/**
 * What may have happened to a local before a point. Each question is answered by searching backwards from the point
 * to the nearest events, so the cost follows the local's live range and not the body's size.
 */
import type { Local } from "../../core/language.js";
import type { Access } from "../body/accesses.js";
import { completes, type Point } from "../body/flow.js";
import type { Scrutiny } from "../body/scrutiny.js";
import { declarePaths, isWithin, type MovePath, rootPath } from "./paths.js";

interface Event {
  readonly access: Access;
  readonly effect: "move" | "assign" | "vacate";
  readonly paths: readonly MovePath[];
}

export interface History {
  readonly root: MovePath;
  /** Null where `path` is sure to be initialised before `access`; else the moves to blame, if it is moves that are. */
  gapsBefore(access: Access, path: MovePath): readonly Access[] | null;
  /** An assignment to the whole local that may have come before `access`, in the same life of the local. */
  assignmentBefore(access: Access): Access | null;
}

function eventsOf(scrutiny: Scrutiny, root: MovePath): Map<Point, Event[]> {
  const events = new Map<Point, Event[]>();
  for (const access of scrutiny.accesses.of[root.place.local]) {
    const { kind, point, place } = access;
    const effect =
      kind === "storageLive" || kind === "storageDead" ? "vacate" : kind === "move" || kind === "assign" ? kind : null;
    if (!effect) continue;
    const paths = effect === "vacate" ? [root] : declarePaths(scrutiny, root, place, effect);
    events.set(point, [{ access, effect, paths }, ...(events.get(point) ?? [])]);
  }
  return events;
}

export function historyOf(scrutiny: Scrutiny, local: Local): History {
  const { flow, body } = scrutiny;
  const root = rootPath(local);
  const events = eventsOf(scrutiny, root);
  const isParameter = local >= 1 && local <= body.parameterCount;

  /** Gives the latest events that `stops` at, on each way to `access`, and whether some way has none. */
  function search(
    access: Access,
    stops: (event: Event) => boolean,
    seen: Set<Point>,
  ): { found: Event[]; reachesEntry: boolean } {
    const here = events.get(access.point)?.find((event) => event.access.rank < access.rank && stops(event));
    const found = here ? [here] : [];
    const pending = here ? [] : [access.point];
    let reachesEntry = false;
    for (let point = pending.pop(); point !== undefined; point = pending.pop()) {
      if (seen.has(point)) continue;
      seen.add(point);
      if (point === flow.entry) reachesEntry = true;
      for (const earlier of flow.predecessors[point]) {
        const event = events
          .get(earlier)
          ?.find((event) => stops(event) && (event.effect !== "assign" || completes(flow, earlier, point)));
        if (event) found.push(event);
        else pending.push(earlier);
      }
    }
    return { found, reachesEntry };
  }

  /** For each path, the points on entry to which it is known to be initialised. */
  const initialised = new Map<MovePath, Set<Point>>();

  function gapsBefore(access: Access, path: MovePath): Access[] | null {
    const affects = (event: Event): boolean => event.paths.some((affected) => isWithin(path, affected));
    const known = initialised.get(path) ?? new Set();
    initialised.set(path, known);
    const { found, reachesEntry } = search(access, affects, known);
    const mayBeUnset = (reachesEntry && !isParameter) || found.some(({ effect }) => effect === "vacate");
    const moves = [...new Set(found.filter(({ effect }) => effect === "move").map((event) => event.access))];
    if (!mayBeUnset && moves.length === 0) return null;
    initialised.delete(path);
    // A move in an earlier turn of a loop is blamed only where nothing in this turn is.
    const thisTurn = moves.filter(({ rank }) => rank < access.rank);
    return thisTurn.length > 0 || mayBeUnset ? thisTurn : moves;
  }

  function assignmentBefore(access: Access): Access | null {
    const isWhole = ({ effect, access: { place } }: Event): boolean =>
      effect !== "move" && place.projections.length === 0;
    return search(access, isWhole, new Set()).found.find(({ effect }) => effect === "assign")?.access ?? null;
  }

  return { root, gapsBefore, assignmentBefore };
}
