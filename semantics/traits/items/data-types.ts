/** Rules on the shape of structs, enums and unions. */

import { type DefinitionOf, definitionOf, isLocal, localDefinitions } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { reject, unsupported } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { limits } from "../../rules/session.js";
import { allFieldTypes, fieldTypes, typeOf } from "../../signatures/declared.js";
import { leastSolution } from "../../signatures/fixpoint.js";
import { genericsOf } from "../../signatures/generics.js";
import { eraseRegions, someTerm, substitute } from "../../terms/fold.js";
import { isConcrete } from "../../terms/intern.js";
import { type Program, perProgram } from "../../terms/program.js";
import type { Term, Ty } from "../../terms/term.js";
import { environmentOf } from "../environment.js";
import { isCopy, normalizeErased } from "../queries.js";
import type { Environment } from "../search.js";

const infiniteSize = errorRule({
  name: "item.infinite-size",
  says: "A type may contain itself only behind a pointer.",
  spec: ["type.recursive.constraint"],
  code: "E0072",
});
const repeatedField = errorRule({
  name: "item.repeated-field",
  says: "The fields of a struct, union or variant have different names.",
  spec: [],
  code: "E0124",
});
const unionField = errorRule({
  name: "item.union-field",
  says: "A union's field needs no drop: it is `Copy`, a reference, a `ManuallyDrop`, or a tuple or array of such.",
  spec: [
    "items.union.field-restrictions",
    "items.union.field-copy",
    "items.union.field-references",
    "items.union.field-manually-drop",
    "items.union.field-tuple",
  ],
  code: "E0740",
});

const discriminantNeedsRepresentation = errorRule({
  name: "item.discriminant-needs-representation",
  says: "An enum with explicit discriminants is unit-only, or has a primitive representation.",
  spec: ["items.enum.discriminant.explicit.unit-only", "items.enum.discriminant.explicit.primitive-repr"],
  code: "E0732",
});

const transparentFields = errorRule({
  name: "item.transparent-fields",
  says: "All fields of a transparent type but one have size 0 and alignment 1.",
  spec: ["layout.repr.transparent.constraint-field"],
  code: "E0690",
});
const packedHoldsAligned = errorRule({
  name: "item.packed-holds-aligned",
  says: "A packed type holds no type with an `align` modifier, however deeply.",
  spec: ["layout.repr.alignment.constraint-exclusive"],
  code: "E0588",
});

type Adt = DefinitionOf<"adt">;

/** Visits the ADTs and parameters that a value of this type holds without a pointer in between. */
function visitInline(type: Term, inlineOf: (adt: DefId) => readonly boolean[], visit: (part: Term) => void): void {
  if (type.kind === "adt" || type.kind === "parameter") visit(type);
  if (type.kind !== "adt" && type.kind !== "tuple" && type.kind !== "array") return;
  for (const [index, part] of type.args.entries()) {
    if (type.kind !== "adt" || inlineOf(type.def)[index]) visitInline(part, inlineOf, visit);
  }
}

/** For each parameter of an ADT, whether a value holds it without a pointer in between. */
export const inlineParameters: (program: Program, adt: DefId) => readonly boolean[] = leastSolution<boolean>(
  "computing the layout of",
  {
    start: (program, def) => genericsOf(program, def).parameters.map(() => false),
    improve(program, def, current) {
      const inline = [...current(def)];
      for (const field of inline.length > 0 ? allFieldTypes(program, def) : []) {
        visitInline(field, current, (part) => {
          if (part.kind === "parameter") inline[part.index] = true;
        });
      }
      return inline;
    },
  },
);

export function checkFiniteSizes(program: Program, adts: readonly Adt[]): void {
  const open = new Set<DefId>();
  const done = new Set<DefId>();
  const enter = (def: DefId): void => {
    if (done.has(def) || !isLocal(program.crate, def)) return;
    const { name, span } = program.crate.definition(def);
    if (open.has(def)) reject(infiniteSize, span, `recursive type \`${name}\` has infinite size`);
    open.add(def);
    for (const field of allFieldTypes(program, def)) {
      visitInline(
        field,
        (adt) => inlineParameters(program, adt),
        (part) => part.kind === "adt" && enter(part.def),
      );
    }
    done.add(def);
  };
  for (const { id } of adts) enter(id);
}

const fieldsNameAssociatedTypes = perProgram((program) =>
  localDefinitions(program.crate).some(
    ({ kind, id }) =>
      kind === "adt" &&
      allFieldTypes(program, id).some((field) => someTerm(field, (part) => part.kind === "projection")),
  ),
);

/** Whether unfolding the normalised fields, without passing a pointer, comes back to a type or never ends. */
function holdsItself(program: Program, item: DefId, types: readonly Ty[]): boolean {
  const env = environmentOf(program, item);
  const open = new Set<Term>();
  const finite = new Set<Term>();
  const isEndless = (type: Term): boolean => {
    if (type.kind === "array") return isEndless(type.element);
    if (type.kind === "tuple") return type.elements.some(isEndless);
    if (type.kind === "projection") {
      const normal = normalizeErased(program, env, type);
      return normal.kind !== "projection" && isEndless(normal);
    }
    if (type.kind !== "adt" || finite.has(type)) return false;
    if (open.has(type) || open.size >= limits().solverDepth) return true;
    open.add(type);
    const found = allFieldTypes(program, type.def).some((field) =>
      isEndless(eraseRegions(substitute(field, type.args))),
    );
    open.delete(type);
    finite.add(type);
    return found;
  };
  return types.some((type) => isEndless(eraseRegions(type)));
}

/** Of types as `item` sees them. rustc objects only if something happens to ask for the layout or the tail. */
export function abstainIfEndless(program: Program, item: DefId, types: readonly Ty[]): void {
  if (fieldsNameAssociatedTypes(program) && holdsItself(program, item, types))
    unsupported("a type that contains itself by way of an associated type");
}

function isAllowedInUnion(program: Program, env: Environment, type: Ty): boolean {
  if (type.kind === "tuple") return type.elements.every((element) => isAllowedInUnion(program, env, element));
  if (type.kind === "array") return isAllowedInUnion(program, env, type.element);
  const isManual = type.kind === "adt" && program.crate.definition(type.def).lang === "manually_drop";
  return isManual || type.kind === "reference" || isCopy(program, env, type);
}

/** Whether the type surely has alignment 1, and also size 0 unless `anySize`. */
function hasTrivialLayout(program: Program, env: Environment, written: Ty, anySize = false): boolean {
  const type = normalizeErased(program, env, written);
  const all = (parts: readonly Ty[]): boolean => parts.every((part) => hasTrivialLayout(program, env, part, anySize));
  switch (type.kind) {
    case "tuple":
      return all(type.elements);
    case "array":
      return (
        type.length.kind === "value" &&
        hasTrivialLayout(program, env, type.element, anySize || type.length.value === 0n)
      );
    case "adt": {
      const { form, variants, representation } = definitionOf(program.crate, type.def, "adt");
      if ((form === "enum" || representation.packed !== null) && isConcrete(type)) {
        const { size, align } = program.later.likelyLayout(program, type);
        return align === 1 && (anySize || size === 0);
      }
      const hasTag = form === "enum" && (variants.length > 1 || representation.c || representation.integer !== null);
      if ((representation.align ?? 1) > 1 || (hasTag && !anySize)) return false;
      return all(allFieldTypes(program, type.def).map((field) => substitute(field, type.args)));
    }
    case "integer":
      return anySize && type.bits === 8;
    default:
      return type.kind === "never" || (anySize && type.kind === "bool");
  }
}

function holdsAligned(program: Program, def: DefId): boolean {
  return allFieldTypes(program, def).some((field) => {
    const inner = field.kind === "adt" ? definitionOf(program.crate, field.def, "adt") : null;
    // Whether std gives an atomic its alignment by a modifier is not documented, and differs between versions.
    if (inner?.representation.align && !isLocal(program.crate, inner.id)) unsupported("an atomic in a packed type");
    return (
      inner !== null &&
      inner.form !== "enum" &&
      (inner.representation.align !== null || holdsAligned(program, inner.id))
    );
  });
}

function checkRepresentation(program: Program, adt: Adt, variants: readonly DefinitionOf<"variant">[]): void {
  const { id, form, span, representation } = adt;

  const hasDiscriminants = variants.some(({ discriminant }) => discriminant !== null);
  if (hasDiscriminants && representation.integer === null && variants.some(({ shape }) => shape !== "unit")) {
    reject(discriminantNeedsRepresentation, span, "`#[repr(inttype)]` must be specified for this enum's discriminants");
  }
  if (representation.packed !== null && holdsAligned(program, id)) {
    reject(packedHoldsAligned, span, "packed type cannot transitively contain a `#[repr(align)]` type");
  }
  if (!representation.transparent) return;

  const count = allFieldTypes(program, id).filter(
    (field) => !hasTrivialLayout(program, environmentOf(program, id), field),
  ).length;
  if (count > 1) {
    reject(
      transparentFields,
      span,
      `transparent ${form} needs at most one field with non-trivial size or alignment but has ${count}`,
    );
  }
}

export function checkDataType(program: Program, adt: Adt): void {
  const variants = adt.variants.map((id) => definitionOf(program.crate, id, "variant"));
  for (const { id, fields } of variants) {
    const names = new Set<string>();
    for (const [index, { name, span }] of fields.entries()) {
      if (names.has(name)) reject(repeatedField, span, `field \`${name}\` is already declared`);
      names.add(name);
      if (adt.form !== "union") continue;
      const env = environmentOf(program, adt.id);
      if (!isAllowedInUnion(program, env, normalizeErased(program, env, fieldTypes(program, id)[index]))) {
        reject(
          unionField,
          span,
          "field must implement `Copy` or be wrapped in `ManuallyDrop<...>` to be used in a union",
        );
      }
    }
  }
  checkRepresentation(program, adt, variants);
  abstainIfEndless(program, adt.id, [typeOf(program, adt.id)]);
}
