import type { Place } from "../../core/language.js";
import { type Diagnostic, diagnostic } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { printTerm } from "../../terms/print.js";
import type { Access } from "../body/accesses.js";
import { describePlace, hasDestructor, isPrefix, isUnion, prefixOf, typeBefore, typeOfPlace } from "../body/places.js";
import type { Scrutiny } from "../body/scrutiny.js";
import type { History } from "./history.js";
import { closestPaths, withDescendants } from "./paths.js";

const useAfterMove = errorRule({
  name: "move.use-after-move",
  says: "A place may not be used where it, a part of it or what holds it may have been moved out and not assigned since.",
  spec: ["expr.move.deinitialization"],
  code: "E0382",
});

const useOfUninitialised = errorRule({
  name: "move.use-of-uninitialised",
  says: "A variable may be used only where it has been initialised on every path.",
  spec: ["variable.init"],
  code: "E0381",
});

const assignToPartOfMoved = errorRule({
  name: "move.assign-to-part-of-moved",
  says: "A field may not be assigned while the value that holds it may have been moved out.",
  spec: [],
  code: "E0382",
});

const assignToPartOfUninitialised = errorRule({
  name: "move.assign-to-part-of-uninitialised",
  says: "A variable is initialised as a whole, never field by field.",
  spec: [],
  code: "E0381",
});

const partialMove = judgement({
  name: "move.partial",
  says: "A field, an array's element or a box's contents may be moved out alone, which leaves the other parts usable.",
  spec: ["expr.move.movable-place", "expr.field.borrow"],
});

/** A place that must be initialised for an access; `deep` where all its parts must be too. */
interface Need {
  readonly place: Place;
  readonly deep: boolean;
  /** It is needed because a field of it is assigned. */
  readonly asHolder: boolean;
  /** A union that was moved out of is made whole again by assigning to a field, unlike one that never had a value. */
  readonly mayBeMoved?: boolean;
}

/** Assigning asks nothing of the place itself, but needs the pointers and the values that lead to it. */
function needsOfAssignment(scrutiny: Scrutiny, place: Place): Need[] {
  const needs: Need[] = [];
  for (let position = place.projections.length - 1; position >= 0; position--) {
    const { kind } = place.projections[position];
    const base = prefixOf(place, position);
    const type = typeBefore(scrutiny, place, position);
    if (kind === "deref" || kind === "index")
      return [{ place: base, deep: kind === "index", asHolder: false }, ...needs];
    if (kind !== "field") continue;
    if (hasDestructor(scrutiny, type)) return [{ place: base, deep: true, asHolder: true }, ...needs];
    const mayBeMoved = isUnion(scrutiny, type) && position === place.projections.length - 1;
    needs.unshift({ place: base, deep: false, asHolder: true, mayBeMoved });
  }
  return needs;
}

function needsOf(scrutiny: Scrutiny, { kind, place }: Access): Need[] {
  switch (kind) {
    case "copy":
    case "move":
    case "borrow":
    case "rawBorrow":
    case "inspect":
    case "measure":
    case "fakeRead":
      return [{ place, deep: true, asHolder: false }];
    case "assign":
      return needsOfAssignment(scrutiny, place);
    default:
      return [];
  }
}

interface Gap {
  readonly need: Need;
  readonly moves: readonly Access[];
}

function findGap(scrutiny: Scrutiny, history: History, access: Access): Gap | null {
  for (const need of needsOf(scrutiny, access)) {
    for (const { path: closest, exact } of closestPaths(scrutiny, history.root, need.place)) {
      for (const path of exact && need.deep ? withDescendants(closest) : [closest]) {
        const moves = history.gapsBefore(access, path);
        if (moves && !(need.mayBeMoved && moves.length > 0)) return { need, moves };
      }
    }
  }
  return null;
}

function uninitialisedError(scrutiny: Scrutiny, history: History, access: Access, { need }: Gap): Diagnostic {
  const name = describePlace(scrutiny, history.root.place);
  const state = history.assignmentBefore(access) ? "is possibly-uninitialized" : "isn't initialized";
  const labels = [
    { span: scrutiny.body.locals[access.place.local].span, text: "binding declared here but left uninitialized" },
  ];
  return need.asHolder
    ? diagnostic(
        assignToPartOfUninitialised,
        access.span,
        `partially assigned binding ${name} isn't fully initialized`,
        { labels },
      )
    : diagnostic(useOfUninitialised, access.span, `used binding ${name} ${state}`, { labels });
}

function movedError(scrutiny: Scrutiny, access: Access, { need, moves }: Gap): Diagnostic {
  const moved = moves[0].place;
  const isPartial = !isPrefix(moved, need.place) && moved.projections.length > need.place.projections.length;
  const [noun, participle] = need.asHolder
    ? ["assign to part", "assigned"]
    : access.borrow
      ? ["borrow", "borrowed"]
      : ["use", "used"];
  const name = describePlace(scrutiny, isPartial ? need.place : moved);
  const labels = [
    ...moves.map(({ span, rank, capturedAt }) => ({
      span,
      text: `value ${isPartial ? "partially " : ""}moved ${capturedAt ? "into closure " : ""}here${rank >= access.rank ? ", in previous iteration of loop" : ""}`,
    })),
    { span: access.span, text: `value ${participle} here after move` },
  ];
  const notes = [
    `${describePlace(scrutiny, moved)} has type \`${printTerm(scrutiny.program, typeOfPlace(scrutiny, moved))}\`, and is moved rather than copied`,
  ];
  const message = `${noun} of ${isPartial ? "partially " : ""}moved value${name === "value" ? "" : `: ${name}`}`;
  return diagnostic(need.asHolder ? assignToPartOfMoved : useAfterMove, access.span, message, { labels, notes });
}

/** As rustc does, reports each set of moves once: at the first use, unless a later one reaches a different part. */
export function checkInitialisation(scrutiny: Scrutiny, history: History): void {
  const reported = new Map<string, { readonly place: Place; readonly error: Diagnostic }>();
  for (const access of scrutiny.accesses.of[history.root.place.local]) {
    if (access.kind === "move" && access.place.projections.length > 0) fire(partialMove);
    const gap = findGap(scrutiny, history, access);
    if (!gap) continue;
    const { moves } = gap;
    // Elaboration leaves a temporary of type `()` unassigned.
    if (moves.length === 0 && scrutiny.body.locals[access.place.local].name === null) continue;
    const key = moves
      .map(({ rank }) => rank)
      .sort()
      .join();
    const earlier = reported.get(key);
    if (earlier && (moves.length === 0 || isPrefix(gap.need.place, earlier.place))) continue;
    const error =
      moves.length === 0 ? uninitialisedError(scrutiny, history, access, gap) : movedError(scrutiny, access, gap);
    reported.set(key, { place: gap.need.place, error });
  }
  for (const { error } of reported.values()) scrutiny.report(error);
}
