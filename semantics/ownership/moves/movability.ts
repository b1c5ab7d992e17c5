import type { Place } from "../../core/language.js";
import { bodyOwnerOf } from "../../resolve/definitions.js";
import { diagnostic } from "../../rules/diagnostics.js";
import { type ErrorRule, errorRule } from "../../rules/registry.js";
import { printTerm } from "../../terms/print.js";
import { environmentOf } from "../../traits/environment.js";
import { isSized } from "../../traits/queries.js";
import type { Access } from "../body/accesses.js";
import { captureAt, describePlace, typeBefore, typeOfPlace } from "../body/places.js";
import { scrutineeOf } from "../body/scrutinees.js";
import type { Scrutiny } from "../body/scrutiny.js";
import { type Obstacle, obstacleAt } from "./paths.js";

const spec = ["expr.move.movable-place", "expr.move.place-invalid"];

const outOfPointer = errorRule({
  name: "move.out-of-pointer",
  says: "A value may not be moved out from behind a reference or raw pointer, whose owner would be left with a hole.",
  spec,
  code: "E0507",
});

const outOfStatic = errorRule({
  name: "move.out-of-static",
  says: "A value may not be moved out of a static.",
  spec,
  code: "E0507",
});

const outOfCapture = errorRule({
  name: "move.out-of-capture",
  says: "A closure that can be called again may not move out of what it has captured.",
  spec,
  code: "E0507",
});

const inGuard = errorRule({
  name: "move.in-guard",
  says: "A guard sees its arm's bindings through a shared reference, and may not move out of them.",
  spec: ["expr.match.guard.shared-ref", "expr.match.guard.value"],
  code: "E0507",
});

const outOfSequence = errorRule({
  name: "move.out-of-sequence",
  says: "An element may not be moved out of a slice, nor out of an array by indexing or through a pointer.",
  spec,
  code: "E0508",
});

const outOfDestructor = errorRule({
  name: "move.out-of-drop-type",
  says: "A field may not be moved out of a value whose type implements Drop, since the destructor sees all of it.",
  spec,
  code: "E0509",
});

const unsizedMove = errorRule({
  name: "move.unsized",
  says: "Only a value whose size is known can be moved.",
  spec: ["expr.move.requires-sized"],
  code: "E0161",
});

function objection(scrutiny: Scrutiny, place: Place, position: number, obstacle: Obstacle): [ErrorRule, string] {
  const base = typeBefore(scrutiny, place, position);
  const type = printTerm(scrutiny.program, base);
  if (obstacle === "destructor")
    return [outOfDestructor, `cannot move out of type \`${type}\`, which implements the \`Drop\` trait`];
  if (obstacle !== "pointer") return [outOfSequence, `cannot move out of type \`${type}\`, a non-copy ${base.kind}`];
  const name = describePlace(scrutiny, place);
  const { kind: role } = scrutiny.body.locals[place.local].role;
  if (position === 0 && role === "staticPointer") return [outOfStatic, `cannot move out of static item ${name}`];
  if (position === 0 && role === "guardReference") return [inGuard, `cannot move out of ${name} in pattern guard`];
  const { pointee } = base;
  if (pointee?.kind === "array" || pointee?.kind === "slice")
    return [
      outOfSequence,
      `cannot move out of type \`${printTerm(scrutiny.program, pointee)}\`, a non-copy ${pointee.kind}`,
    ];
  if (position < (captureAt(scrutiny, place)?.length ?? 0)) {
    return [
      outOfCapture,
      `cannot move out of ${name}, a captured variable in an \`${scrutiny.body.closure?.kind === "fn" ? "Fn" : "FnMut"}\` closure`,
    ];
  }
  const pointer = base.kind === "reference" ? `a ${base.mutable ? "mutable" : "shared"} reference` : "a raw pointer";
  return [outOfPointer, `cannot move out of ${name === "value" ? pointer : `${name} which is behind ${pointer}`}`];
}

export function checkMovable(scrutiny: Scrutiny, { place, span }: Access): void {
  if (place.projections.length === 0) return;
  const { program, body } = scrutiny;
  const type = typeOfPlace(scrutiny, place);
  if (!isSized(program, environmentOf(program, bodyOwnerOf(program.crate, body.def)), type)) {
    scrutiny.report(diagnostic(unsizedMove, span, `cannot move a value of type \`${printTerm(program, type)}\``));
  }
  for (const position of place.projections.keys()) {
    const obstacle = obstacleAt(scrutiny, place, position);
    if (!obstacle) continue;
    const [rule, message] = objection(scrutiny, place, position, obstacle);
    const labels = [{ span, text: `this has type \`${printTerm(program, type)}\`, which does not implement \`Copy\`` }];
    scrutiny.report(diagnostic(rule, scrutineeOf(scrutiny, span) ?? span, message, { labels }));
    return;
  }
}

/** Even where nothing reaches it, a temporary needs a size. */
export function checkTemporariesSized(scrutiny: Scrutiny): void {
  const { program, body, accesses, report } = scrutiny;
  const unsized = body.locals.find(
    ({ type }, local) =>
      (type.kind === "slice" || type.kind === "str" || type.kind === "dyn" || accesses.of[local].length === 0) &&
      !isSized(program, environmentOf(program, bodyOwnerOf(program.crate, body.def)), type),
  );
  const isMoved = ({ kind, place }: Access): boolean =>
    kind === "move" && place.projections.length > 0 && typeOfPlace(scrutiny, place) === unsized?.type;
  if (unsized && !accesses.all.some(isMoved))
    report(
      diagnostic(unsizedMove, unsized.span, `cannot move a value of type \`${printTerm(program, unsized.type)}\``),
    );
}
