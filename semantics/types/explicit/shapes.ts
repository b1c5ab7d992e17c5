/** What the values of a type are made of: its variants and fields, and whether it has values at all. */
import { type DefinitionOf, definitionOf, isLocal, isVisibleFrom } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { invariant } from "../../rules/diagnostics.js";
import { fieldTypes } from "../../signatures/declared.js";
import { eraseRegions, substitute } from "../../terms/fold.js";
import type { Program } from "../../terms/program.js";
import { Has, type Ty } from "../../terms/term.js";
import { type Environment, environmentOf } from "../../traits/environment.js";
import { normalizeErased } from "../../traits/queries.js";

/** The body from inside which types are looked at. */
export interface Viewpoint {
  readonly program: Program;
  readonly owner: DefId;
  readonly environment: Environment;
}

export function viewpointOf(program: Program, owner: DefId): Viewpoint {
  return { program, owner, environment: environmentOf(program, owner) };
}

export function adtOf({ program }: Viewpoint, type: Ty): DefinitionOf<"adt"> | null {
  return type.kind === "adt" ? definitionOf(program.crate, type.def, "adt") : null;
}

export function isUnion(view: Viewpoint, type: Ty): boolean {
  return adtOf(view, type)?.form === "union";
}

/** Whether another version of the enum's crate could add a variant unnoticed. */
export function mayGainVariants(view: Viewpoint, adt: DefinitionOf<"adt">): boolean {
  return adt.form === "enum" && adt.attributes.includes("non_exhaustive") && !isLocal(view.program.crate, adt.id);
}

/** The field types of a tuple, or of one variant of an ADT. */
export function fieldsOf(view: Viewpoint, type: Ty, variant: number): readonly Ty[] {
  if (type.kind === "tuple") return type.elements;
  invariant(type.kind === "adt", `a ${type.kind} has no fields`);
  const { program, environment } = view;
  return fieldTypes(program, definitionOf(program.crate, type.def, "adt").variants[variant]).map((declared) => {
    const field = eraseRegions(substitute(declared, type.args));
    return field.flags & Has.alias ? normalizeErased(program, environment, field) : field;
  });
}

export function arrayLength(type: Ty): number | null {
  return type.kind === "array" && type.length.kind === "value" ? Number(type.length.value) : null;
}

/** Whether the body can see that the type has no values. A private field does not give that away. */
export function isUninhabited(view: Viewpoint, type: Ty, enclosing: readonly DefId[] = []): boolean {
  if (type.kind === "never") return true;
  if (type.kind === "tuple") return type.elements.some((element) => isUninhabited(view, element, enclosing));
  if (type.kind === "array") return (arrayLength(type) ?? 0) > 0 && isUninhabited(view, type.element, enclosing);
  const adt = adtOf(view, type);
  if (!adt || adt.form === "union" || mayGainVariants(view, adt)) return false;
  // Only a type of infinite size, which is rejected elsewhere, nests this often in itself.
  if (enclosing.length > 32 && enclosing.includes(adt.id)) return false;
  return adt.variants.every((_, index) => isVariantUninhabited(view, type, index, [...enclosing, adt.id]));
}

export function isVariantUninhabited(
  view: Viewpoint,
  type: Ty,
  variant: number,
  enclosing: readonly DefId[] = [],
): boolean {
  return fieldsOf(view, type, variant).some(
    (field, index) => isFieldVisible(view, type, index) && isUninhabited(view, field, enclosing),
  );
}

export function isFieldVisible(view: Viewpoint, type: Ty, index: number): boolean {
  const adt = adtOf(view, type);
  if (!adt || adt.form === "enum") return true;
  const { crate } = view.program;
  return isVisibleFrom(crate, definitionOf(crate, adt.variants[0], "variant").fields[index].visibility, view.owner);
}
