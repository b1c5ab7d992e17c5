import { isLocal } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { unsupported } from "../../rules/diagnostics.js";
import { stepRule } from "../../rules/registry.js";
import { principalOf } from "../../signatures/elaborate.js";
import { someTerm } from "../../terms/fold.js";
import { printTerm } from "../../terms/print.js";
import type { Term, Ty } from "../../terms/term.js";
import { type Byte, decode, encode, noteLayout, requirePlainData } from "../data/bytes.js";
import { discriminantsOf } from "../data/discriminants.js";
import { fromBigInt } from "../data/integers.js";
import { type Layout, layoutOf, layoutOfValue } from "../data/layout.js";
import { abstainIfSizeIsNotStds } from "../data/library-sizes.js";
import { typeName } from "../data/type-name.js";
import { alike, viewAs } from "../data/views.js";
import { type Configuration, markUnspecified } from "../state/configuration.js";
import { brokenContract, invalidValue, undefinedBehavior } from "../state/faults.js";
import { type Pointer, readable } from "../state/memory.js";
import { adtOf, isLibraryType, pointeeOf, type Shape, shapeOf } from "../state/shape.js";
import { copyValue, missing, textConstant } from "../state/values.js";
import { type Intrinsic, type Intrinsics, operation, procedure } from "./define.js";

const layoutRule = stepRule({
  name: "step.layout",
  says: "A type's size and alignment follow from its representation; the default one leaves them unspecified.",
  spec: [
    "layout.properties.size",
    "layout.properties.align",
    "layout.primitive.size",
    "layout.pointer.thin",
    "layout.array",
    "layout.tuple.unit",
    "layout.repr.c.struct.size-field-offset",
    "layout.repr.c.union.size-align",
    "layout.repr.primitive.enum",
    "layout.repr.transparent.layout-abi",
  ],
});

const reflectRule = stepRule({
  name: "step.reflect",
  says: "A concrete type's identity, name and need of a destructor, and an enum value's discriminant, can be asked for.",
  spec: ["items.enum.discriminant.access-opaque"],
});

const transmuteRule = stepRule({
  name: "step.transmute",
  says: "A transmutation reads the bytes of one value as a value of another type.",
  spec: ["memory.bytes.contents", "type.numeric.validity"],
});

const forgetRule = stepRule({
  name: "step.forget",
  says: "A forgotten value is moved away, and its destructor never runs.",
  spec: ["destructors.manually-suppressing"],
});

function measuring(pick: (layout: Layout) => number): Intrinsic {
  return operation(layoutRule, ({ generics: [shape] }) => (machine, value: Pointer | undefined) => {
    const layout = layoutOfValue(shape, value?.metadata ?? 0);
    if (machine.evaluating !== null) abstainIfSizeIsNotStds(shape);
    if (!layout.guaranteed) markUnspecified(machine, `the layout of \`${printTerm(shape.program, shape.type)}\``);
    return pick(layout);
  });
}

/** A library type with a destructor is taken to drop values of its type arguments. */
function dropsProgramCode(shape: Shape, seen: Set<Shape>): boolean {
  const { program, type, kind, element } = shape;
  if (!shape.needsDrop || seen.has(shape)) return false;
  seen.add(shape);
  if (kind === "dyn" || kind === "coroutine") return true;
  if (shape.hasDestructor && type.kind === "adt" && program.library && isLocal(program.crate, type.def)) return true;
  const held = shape.hasDestructor || kind === "box" ? type.args : [];
  return [
    ...held.flatMap((argument) => (argument.sort === "type" ? [shapeOf(program, argument)] : [])),
    ...(element ? [element] : shape.variants.flat().map((field) => field.shape)),
  ].some((part) => dropsProgramCode(part, seen));
}

function wrapsProgramCode({ program, type }: Shape): boolean {
  const isProgramType = (part: Term): boolean => part.kind === "adt" && isLocal(program.crate, part.def);
  const isCode = (part: Term): boolean => ["closure", "fnItem", "fnPointer", "dyn"].includes(part.kind);
  return type.kind === "adt" && !isProgramType(type) && someTerm(type, (part) => isCode(part) || isProgramType(part));
}

/** The byte offsets of the fields of this shape that start at this cell. */
function offsetsOfField(shape: Shape, wanted: Shape, cell: number): number[] {
  if (shape === wanted) return cell === 0 ? [0] : [];
  if (shape.kind !== "record" && shape.kind !== "union") return [];
  return shape.variants[0].flatMap((field, index) =>
    offsetsOfField(field.shape, wanted, cell - field.offset).map((inner) => layoutOf(shape).offsets[0][index] + inner),
  );
}

function clonesByCopy(type: Ty): boolean {
  if (type.kind === "tuple") return type.elements.every(clonesByCopy);
  if (type.kind === "array") return clonesByCopy(type.element);
  if (type.kind === "reference") return !type.mutable;
  return ["integer", "float", "bool", "char", "pointer", "fnPointer"].includes(type.kind);
}

/** A constant in a type is evaluated before its `transmute` is checked. */
function refuseSizes(machine: Configuration, from: Shape, to: Shape): never {
  if (machine.evaluating === null) unsupported("a transmutation between types of different sizes");
  for (const shape of [from, to]) abstainIfSizeIsNotStds(shape);
  undefinedBehavior(brokenContract, "transmuting between types of different sizes");
}

/** The principal trait of the object that a pointer of this shape leads to, if it has one. */
function traitBehind(shape: Shape): DefId | undefined {
  const pointee = shape.kind === "pointer" ? pointeeOf(shape)?.type : undefined;
  return pointee?.kind === "dyn" ? principalOf(shape.program, pointee)?.value.trait : undefined;
}

export const typeIntrinsics: Intrinsics = {
  size_of: measuring((layout) => layout.size),
  align_of: measuring((layout) => layout.align),
  size_of_val: measuring((layout) => layout.size),
  align_of_val: measuring((layout) => layout.align),
  field_offset: operation(layoutRule, ({ generics: [shape, wanted] }) => (machine, whole: Pointer, field: Pointer) => {
    const offsets = new Set(offsetsOfField(shape, wanted, field.offset - whole.offset));
    if (offsets.size !== 1) unsupported("the offset of a field of size zero");
    noteLayout(machine, shape);
    return [...offsets][0];
  }),
  likely_size_of: operation(layoutRule, ({ generics: [shape] }) => {
    const { size } = layoutOf(shape);
    return () => size;
  }),
  needs_drop: operation(
    reflectRule,
    ({ generics: [shape] }) =>
      () =>
        Number(shape.needsDrop),
  ),
  drops_program_code: operation(reflectRule, ({ generics: [shape] }) => {
    const answer = Number(dropsProgramCode(shape, new Set()));
    return () => answer;
  }),
  wraps_program_code: operation(reflectRule, ({ generics: [shape] }) => {
    const answer = Number(wrapsProgramCode(shape));
    return () => answer;
  }),
  clones_by_copy: operation(reflectRule, ({ generics: [shape] }) => {
    const answer = Number(clonesByCopy(shape.type));
    return () => answer;
  }),
  type_id: operation(
    reflectRule,
    ({ generics: [shape] }) =>
      () =>
        shape.type.id,
  ),
  type_name: operation(reflectRule, ({ generics: [shape] }) => (machine) => {
    const name = typeName(shape.program, shape.type);
    if (/::|[({]/.test(name)) markUnspecified(machine, "the name of a type");
    return textConstant(name);
  }),
  discriminant: operation(reflectRule, ({ generics: [shape] }) => {
    const adt = adtOf(shape);
    if (adt?.form !== "enum") return () => 0;
    const values = discriminantsOf(shape.program, adt.id).map(fromBigInt);
    return (_, value: Pointer) => {
      const variant = readable(viewAs(value, shape), value.offset, 1)[value.offset];
      return values[(variant ?? missing(variant)) as number];
    };
  }),
  transmute: procedure(transmuteRule, ({ inputs: [from], output: to }) => {
    const restricted =
      from !== to && (isLibraryType(to, "NonZero") || (from.type.kind === "pointer" && to.type.kind !== "pointer"));
    const [given, wanted] = [from, to].map(traitBehind);
    const changesTrait = given !== undefined && wanted !== undefined && given !== wanted;
    const sameCells = from.width === to.width && alike(from, to) && !restricted;
    return (caller, cells, site) => {
      const { machine } = caller;
      if (changesTrait && machine.evaluating !== null)
        undefinedBehavior(invalidValue, "constructing a wide pointer with the vtable of another trait");
      if (sameCells) copyValue(to, cells, to.width, cells, 0);
      else {
        if (layoutOf(from).size !== layoutOf(to).size) refuseSizes(machine, from, to);
        for (const shape of [from, to]) requirePlainData(machine, shape);
        const bytes: Byte[] = [];
        encode(machine, from, cells, to.width, bytes, 0);
        decode(machine, to, bytes, 0, cells, 0);
      }
      return site.returned(caller, cells);
    };
  }),
  zeroed: procedure(transmuteRule, ({ output }) => (caller, cells, site) => {
    decode(caller.machine, output, new Array(layoutOf(output).size).fill(0), 0, cells, 0);
    return site.returned(caller, cells);
  }),
  forget: procedure(forgetRule, () => (caller, cells, site) => site.returned(caller, cells)),
};
