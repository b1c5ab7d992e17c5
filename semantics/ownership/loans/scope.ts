/** Follows each loan forward for as long as it is live, and collects the accesses that it forbids. */
import { present } from "../../rules/diagnostics.js";
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { type Access, wholeOf } from "../body/accesses.js";
import type { Point } from "../body/flow.js";
import { isPrefix, typeBefore } from "../body/places.js";
import type { Scrutiny } from "../body/scrutiny.js";
import { isFree, type RegionNode, reachOf } from "../regions/graph.js";
import type { Liveness } from "../regions/liveness.js";
import type { Action, Conflict, Loan } from "./loan.js";
import { type Depth, overlaps } from "./overlap.js";
import { accessRules } from "./rules.js";

const loanEnds = judgement({
  name: "borrow.loan-ends",
  says: "A loan ends where no reference that may hold it is live any longer.",
  spec: ["expr.operator.borrow.lifetime"],
});

const loanKilled = judgement({
  name: "borrow.loan-killed",
  says: "Assigning a place ends the loans of what could be reached through it, since the path now names something else.",
  spec: [],
});

const throughCopyable = judgement({
  name: "borrow.through-copyable",
  says: "Borrowing through a shared reference or a raw pointer makes no loan, since the pointer could have been copied first.",
  spec: ["type.pointer.reference.shared.copy"],
});

const twoPhase = judgement({
  name: "borrow.two-phase",
  says: "An implicit mutable borrow for a call is only reserved until the call, and the place may be read meanwhile.",
  spec: [],
});

function actionOf({ kind, borrow }: Access): [Action, Depth] | null {
  switch (kind) {
    case "copy":
      return ["read", "deep"];
    case "inspect":
      return ["read", "shallow"];
    case "measure":
      return ["read", "header"];
    case "move":
      return ["move", "deep"];
    case "borrow":
    case "rawBorrow":
      if (borrow === "fake") return null;
      return [
        borrow === "shared"
          ? "share"
          : borrow === "twoPhase"
            ? "reserve"
            : borrow === "capture"
              ? "capture"
              : "borrowMutably",
        "deep",
      ];
    case "assign":
      return ["assign", "shallow"];
    case "replace":
      return ["assign", "drop"];
    case "drop":
      return ["destroy", "drop"];
    case "storageDead":
      // It frees the local alone; what the local owned has been dropped or moved before.
      return ["destroy", "shallow"];
    case "storageLive":
    case "fakeRead":
    case "mention":
      return null;
  }
}

function activationOf({ flow, accesses }: Scrutiny, { point, borrow }: Access): Point | null {
  const instruction = flow.instructions[point];
  if (borrow !== "twoPhase" || instruction.kind !== "assign") return null;
  const use = accesses.of[instruction.place.local].find(
    ({ kind }) => kind === "move" || kind === "copy" || kind === "borrow" || kind === "rawBorrow",
  );
  // A call that is never reached leaves the loan reserved for good.
  return use?.point ?? -1;
}

export function loansOf(scrutiny: Scrutiny, regionAt: ReadonlyMap<Point, RegionNode>): Loan[] {
  return scrutiny.accesses.all.flatMap((access): Loan[] => {
    const { kind, place, borrow, point } = access;
    if (kind !== "borrow" || borrow === null) return [];
    const passesCopyable = place.projections.some((projection, position) => {
      const base = typeBefore(scrutiny, place, position);
      return projection.kind === "deref" && (base.kind === "pointer" || (base.kind === "reference" && !base.mutable));
    });
    if (passesCopyable) {
      fire(throughCopyable);
      return [];
    }
    return [
      {
        access,
        place,
        kind: borrow,
        reach: reachOf(present(regionAt.get(point), "a borrow's region")),
        activation: activationOf(scrutiny, access),
      },
    ];
  });
}

export interface LoanContext {
  readonly scrutiny: Scrutiny;
  readonly liveness: Liveness;
  /** The two-phase loans that each point activates. */
  readonly activations: ReadonlyMap<Point, readonly Loan[]>;
  /** False for a constant's body, whose extended temporaries outlast it. */
  readonly localsDieAtExit: boolean;
}

function liveAt({ liveness }: LoanContext, { reach }: Loan): (point: Point) => boolean {
  const holders = [...new Set([...reach.keys()].flatMap((node) => liveness.get(node) ?? []))];
  let last: ReadonlySet<Point> | undefined;
  return (point) => {
    // The holder that kept it live a moment ago usually still does.
    if (!last?.has(point)) last = holders.find((holder) => holder.points().has(point))?.points();
    return last !== undefined;
  };
}

function conflictsAt(context: LoanContext, loan: Loan, point: Point, reserved: boolean): Conflict[] {
  const { scrutiny } = context;
  const found: Conflict[] = [];
  const consider = (access: Access, action: Action, depth: Depth): void => {
    if (!overlaps(scrutiny, loan.place, loan.kind === "fake", access.place, depth)) return;
    if (reserved && (action === "read" || action === "share")) fire(twoPhase);
    else if (
      action === "destroy" ? loan.kind !== "fake" : accessRules.some(({ forbids }) => forbids(action, loan.kind))
    )
      found.push({ loan, access, action, point });
  };
  for (const other of context.activations.get(point) ?? []) {
    if (other !== loan && other.place.local === loan.place.local) consider(other.access, "activate", "deep");
  }
  for (const access of scrutiny.accesses.at[point]) {
    const action = access.place.local === loan.place.local ? actionOf(access) : null;
    if (action) consider(access, ...action);
  }
  return found;
}

/** Every local dies where the body ends, by returning or by unwinding, whether or not its storage is marked. */
function conflictAtExit({ flow, accesses }: Scrutiny, loan: Loan, point: Point): Conflict | null {
  const instruction = flow.instructions[point];
  const { kind, span } = instruction;
  const unwind = "unwind" in instruction ? instruction.unwind : kind === "falseEdge" && instruction.imaginary;
  if (kind !== "return" && kind !== "resume" && kind !== "abandon" && unwind !== "caller") return null;
  const place = wholeOf(loan.place.local);
  const access: Access = {
    kind: "storageDead",
    place,
    span,
    point,
    rank: accesses.all.length,
    borrow: null,
    capturedAt: null,
  };
  return { loan, access, action: "destroy", point };
}

function isKilledAt({ accesses }: Scrutiny, { place, kind }: Loan, point: Point): boolean {
  return accesses.at[point].some(
    (access) =>
      access.place.local === place.local &&
      (access.kind === "assign" || access.kind === "storageDead") &&
      !access.place.projections.some((projection) => projection.kind === "index") &&
      (isPrefix(access.place, place) || (kind !== "fake" && isPrefix(place, access.place))),
  );
}

export function conflictsWith(context: LoanContext, loan: Loan): Conflict[] {
  const { scrutiny } = context;
  const outlivesBody = [...loan.reach.keys()].some(isFree);
  const isLive = outlivesBody ? () => true : liveAt(context, loan);
  const diesAtExit =
    outlivesBody &&
    context.localsDieAtExit &&
    overlaps(scrutiny, loan.place, false, wholeOf(loan.place.local), "shallow");
  let exit: Conflict | null = null;
  const conflicts: Conflict[] = [];
  // A point is visited at most once in each phase: 2p while the loan is only reserved, 2p + 1 once it is active.
  const after = (point: Point, active: boolean): number[] =>
    scrutiny.flow.successors[point].map((next) => 2 * next + Number(active));
  const states = new Set(
    isKilledAt(scrutiny, loan, loan.access.point) ? [] : after(loan.access.point, loan.activation === null),
  );
  for (const state of states) {
    const point = state >> 1;
    if (!isLive(point)) {
      fire(loanEnds);
      continue;
    }
    const active = (state & 1) === 1 || point === loan.activation;
    conflicts.push(...conflictsAt(context, loan, point, !active));
    if (diesAtExit) exit ??= conflictAtExit(scrutiny, loan, point);
    if (isKilledAt(scrutiny, loan, point)) fire(loanKilled);
    else for (const next of after(point, active)) states.add(next);
  }
  return exit && !conflicts.some(({ action }) => action === "destroy") ? [...conflicts, exit] : conflicts;
}
