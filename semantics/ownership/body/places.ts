import { type Place, type Projection, placeType } from "../../core/language.js";
import { definitionOf } from "../../resolve/definitions.js";
import type { Ty } from "../../terms/term.js";
import { dropImplOf } from "../../traits/queries.js";
import type { Scrutiny } from "./scrutiny.js";

export function prefixOf({ local, projections }: Place, length: number): Place {
  return { local, projections: projections.slice(0, length) };
}

/** The type to which a place's projection at `position` is applied. */
export function typeBefore({ body }: Scrutiny, place: Place, position: number): Ty {
  return position === 0 ? body.locals[place.local].type : place.projections[position - 1].type;
}

export function projectionKey(projection: Projection): string {
  switch (projection.kind) {
    case "deref":
      return "*";
    case "field":
      return `.${projection.index}`;
    case "downcast":
      return `@${projection.variant}`;
    case "index":
      return `[_${projection.local}]`;
    case "element":
      return `[${projection.fromEnd ? "-" : ""}${projection.offset}]`;
    case "subslice":
      return `[${projection.prefix}..-${projection.suffix}]`;
  }
}

export function placeKey({ local, projections }: Place): string {
  return local + projections.map(projectionKey).join("");
}

export function isPrefix(outer: Place, inner: Place): boolean {
  return (
    outer.local === inner.local &&
    outer.projections.length <= inner.projections.length &&
    outer.projections.every(
      (projection, position) => projectionKey(projection) === projectionKey(inner.projections[position]),
    )
  );
}

export function isBox({ program }: Scrutiny, type: Ty): boolean {
  return type.kind === "adt" && program.crate.definition(type.def).lang === "owned_box";
}

export function isUnion({ program }: Scrutiny, type: Ty): boolean {
  return type.kind === "adt" && definitionOf(program.crate, type.def, "adt").form === "union";
}

/** A box's own destructor only frees its memory, so its contents may be moved out and reborrowed through. */
export function hasDestructor(scrutiny: Scrutiny, type: Ty): boolean {
  return type.kind === "adt" && !isBox(scrutiny, type) && dropImplOf(scrutiny.program, type.def) !== null;
}

/** For a place inside a closure's captures: which capture, and how many projections lead to the captured place itself. */
export function captureAt(
  scrutiny: Scrutiny,
  place: Place,
): { readonly index: number; readonly length: number } | null {
  const { closure } = scrutiny.body;
  if (!closure || place.local !== 1) return null;
  const position = place.projections[0]?.kind === "deref" ? 1 : 0;
  const field = place.projections[position];
  if (field?.kind !== "field") return null;
  return { index: field.index, length: position + (closure.captures[field.index].mode === "value" ? 1 : 2) };
}

function fieldName({ program }: Scrutiny, base: Ty, variant: number, index: number): string {
  if (base.kind !== "adt") return String(index);
  const { variants } = definitionOf(program.crate, base.def, "adt");
  return definitionOf(program.crate, variants[variant], "variant").fields[index].name;
}

/** The place as the user would write it, or null for a temporary. */
export function nameOf(scrutiny: Scrutiny, place: Place): string | null {
  const { program, body } = scrutiny;
  const { name: declared, role } = body.locals[place.local];
  const capture = captureAt(scrutiny, place);
  const implicit = capture?.length ?? (role.kind === "staticPointer" || role.kind === "guardReference" ? 1 : 0);
  let name = capture
    ? body.captured[capture.index].name
    : role.kind === "staticPointer"
      ? program.crate.definition(role.def).name
      : declared;
  if (name === null) return null;
  let variant = 0;
  for (const [position, projection] of place.projections.entries()) {
    if (position < implicit) continue;
    if (projection.kind === "deref") name = `*${name}`;
    else if (projection.kind === "field")
      name = `${name.replace(/^\*+/, "")}.${fieldName(scrutiny, typeBefore(scrutiny, place, position), variant, projection.index)}`;
    else if (projection.kind !== "downcast")
      name = `${name.replace(/^\*+/, "")}[${projection.kind === "index" ? "_" : ".."}]`;
    variant = projection.kind === "downcast" ? projection.variant : 0;
  }
  return name;
}

/** For a message: the place's name in backquotes, or "value". */
export function describePlace(scrutiny: Scrutiny, place: Place): string {
  const name = nameOf(scrutiny, place);
  return name === null ? "value" : `\`${name}\``;
}

export function typeOfPlace({ body }: Scrutiny, place: Place): Ty {
  return placeType(body, place);
}
