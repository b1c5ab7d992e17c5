import type { Place } from "../../core/language.js";
import { diagnostic } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { type Access, isMutableBorrow } from "../body/accesses.js";
import { captureAt, describePlace, isBox, prefixOf, typeBefore } from "../body/places.js";
import type { Scrutiny } from "../body/scrutiny.js";
import type { History } from "./history.js";

const assignTwice = errorRule({
  name: "move.assign-twice",
  says: "A variable that is not declared `mut` may be assigned only where it cannot have been assigned before.",
  spec: ["expr.mut.valid-places"],
  code: "E0384",
});

const assignImmutable = errorRule({
  name: "borrow.assign-to-immutable",
  says: "Only a mutable place may be assigned.",
  spec: ["expr.mut.intro", "expr.mut.valid-places"],
  code: "E0594",
});

const borrowImmutable = errorRule({
  name: "borrow.mutable-of-immutable",
  says: "Only a mutable place may be borrowed mutably.",
  spec: ["expr.mut.intro", "expr.mut.valid-places"],
  code: "E0596",
});

/**
 * Why a place may not be changed, to complete "cannot assign to `x`, …"; null if it may. What a `&mut` points at asks
 * only that the way to it be unique: the variable that holds the reference need not be `mut`.
 */
function whyImmutable(scrutiny: Scrutiny, place: Place, uniqueIsEnough: boolean): string | null {
  const { body } = scrutiny;
  const { mutable, role } = body.locals[place.local];
  const capture = captureAt(scrutiny, place);
  const position = place.projections.length - 1;
  if (position < 0) return mutable || uniqueIsEnough ? null : "as it is not declared as mutable";
  if (capture?.length === position + 1 && !body.captured[capture.index].mutable && !uniqueIsEnough)
    return "as it is not declared as mutable";
  const isCaptured = capture !== null && position < capture.length;
  const base = typeBefore(scrutiny, place, position);
  const outer = prefixOf(place, position);
  if (place.projections[position].kind !== "deref" || isBox(scrutiny, base))
    return whyImmutable(scrutiny, outer, uniqueIsEnough || isCaptured);
  if (base.kind === "pointer") return base.mutable ? null : "as it is behind a `*const` pointer";
  if (base.kind === "reference" && base.mutable) return whyImmutable(scrutiny, outer, true);
  if (position === 0 && role.kind === "staticPointer") return "as it is an immutable static item";
  if (position === 0 && role.kind === "guardReference") return "as it is immutable for the pattern guard";
  return isCaptured || (body.closure && place.local === 1 && position === 0)
    ? "as it is a captured variable in a `Fn` closure"
    : "as it is behind a `&` reference";
}

function checkReassignment(scrutiny: Scrutiny, history: History, access: Access, isParameter: boolean): void {
  const name = describePlace(scrutiny, access.place);
  if (isParameter) {
    scrutiny.report(diagnostic(assignTwice, access.span, `cannot assign to immutable argument ${name}`));
    return;
  }
  const first = history.assignmentBefore(access);
  if (!first) return;
  const labels = [{ span: first.span, text: `first assignment to ${name}` }];
  scrutiny.report(
    diagnostic(assignTwice, access.span, `cannot assign twice to immutable variable ${name}`, { labels }),
  );
}

export function checkMutability(scrutiny: Scrutiny, history: History): void {
  const { local } = history.root.place;
  const declaration = scrutiny.body.locals[local];
  const isParameter = local >= 1 && local <= scrutiny.body.parameterCount;
  const wholeBorrows: Access[] = [];
  for (const access of scrutiny.accesses.of[local]) {
    const { kind, place, span, borrow, capturedAt } = access;
    if (kind !== "assign" && !isMutableBorrow(borrow)) continue;
    const isWhole = place.projections.length === 0;
    if (kind === "assign" && isWhole) {
      if (!declaration.mutable && declaration.name !== null) checkReassignment(scrutiny, history, access, isParameter);
      continue;
    }
    // That a captured variable is not `mut` is reported inside the closure, at the use.
    const reason = whyImmutable(
      scrutiny,
      place,
      borrow === "capture" || capturedAt !== null || declaration.role.kind === "temporary",
    );
    // A variable that was never initialised has a better error coming.
    if (reason === null || !(isParameter || history.assignmentBefore(access))) continue;
    const name = describePlace(scrutiny, place);
    if (kind === "assign") scrutiny.report(diagnostic(assignImmutable, span, `cannot assign to ${name}, ${reason}`));
    else if (isWhole) wholeBorrows.push(access);
    else scrutiny.report(diagnostic(borrowImmutable, span, `cannot borrow ${name} as mutable, ${reason}`));
  }
  if (wholeBorrows.length === 0) return;
  // One missing `mut` is one error: with several borrows, rustc blames the declaration.
  const labels = wholeBorrows.map(({ span }) => ({ span, text: "cannot borrow as mutable" }));
  const message = `cannot borrow ${describePlace(scrutiny, history.root.place)} as mutable, as it is not declared as mutable`;
  scrutiny.report(
    diagnostic(borrowImmutable, wholeBorrows.length > 1 ? declaration.span : wholeBorrows[0].span, message, { labels }),
  );
}
