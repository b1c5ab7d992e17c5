/**
 * A value is a tree, stored as the row of its leaves: one cell for each scalar, pointer and enum tag. A shape says where
 * each part of a concrete type lies in that row, so a path into the tree is one offset, and a subtree is a range.
 */
import { type DefinitionOf, definitionOf, isLocal } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { invariant, unsupported } from "../../rules/diagnostics.js";
import { fieldTypes } from "../../signatures/declared.js";
import { u8Type } from "../../terms/build.js";
import { substitute } from "../../terms/fold.js";
import { type Program, perProgram } from "../../terms/program.js";
import { type Const, Has, type Term, type Ty, type TyOf } from "../../terms/term.js";
import { revealedEnvironment } from "../../traits/environment.js";
import { dropImplOf, normalizeErased } from "../../traits/queries.js";

export interface Field {
  readonly shape: Shape;
  readonly offset: number;
}

export interface Shape {
  /**
   * An enum's first cell is its variant's index, and the variants share the rest. A union's first cell, and an async
   * block's last, is the machine's own record of its state.
   */
  readonly kind:
    | "scalar"
    | "pointer"
    | "box"
    | "record"
    | "enum"
    | "union"
    | "maybeUninit"
    | "array"
    | "slice"
    | "dyn"
    | "coroutine";
  readonly type: Ty;
  readonly program: Program;
  /** In cells, without an unsized tail. */
  readonly width: number;
  /** The fields of each variant; all but an enum have at most one variant. */
  readonly variants: readonly (readonly Field[])[];
  readonly element: Shape | null;
  readonly length: number;
  /** The slice or `dyn` in which an unsized value ends. */
  readonly tail: "slice" | "dyn" | null;
  /** A cell that every value fills, and so the value's drop flag; -1 if there is none. */
  readonly witness: number;
  readonly hasDestructor: boolean;
  readonly needsDrop: boolean;
  /** Whether it may hold an `UnsafeCell`. */
  readonly interior: boolean;
  /** Whether it may hold pointers into itself. */
  readonly pinned: boolean;
  /** What `perShape` has worked out. */
  readonly memos: unknown[];
}

let memoCount = 0;

/**
 * A fact about a shape, computed once. A `WeakMap` would not do: V8's young collector holds its values strongly, and a
 * value that leads back to its program would move all of that program into the old heap.
 */
export function perShape<T>(compute: (shape: Shape) => T): (shape: Shape) => T {
  const slot = memoCount++;
  return (shape) => {
    if (shape.memos[slot] === undefined) shape.memos[slot] = compute(shape);
    return shape.memos[slot] as T;
  };
}

export function mentionsLocal(program: Program, term: Term): boolean {
  return program.library !== null && isLocal(program.crate, term.lastDef);
}

/** What mentions nothing of the program is worked out in the library, where all programs share it. */
export function homeOf(program: Program, def: DefId | null, terms: readonly Term[]): Program {
  if (!program.library || (def !== null && isLocal(program.crate, def))) return program;
  return terms.some((term) => mentionsLocal(program, term)) ? program : program.library;
}

/** A term of a generic body, as one instance of the body sees it. */
export function concrete<T extends Term>(program: Program, term: T, args: readonly Term[]): T {
  const substituted = substitute(term, args);
  if ((substituted.flags & (Has.alias | Has.freeRegion)) === 0) return substituted;
  return normalizeErased(homeOf(program, null, [substituted]), revealedEnvironment, substituted);
}

export function valueOfConst(constant: Const): bigint {
  invariant(constant.kind === "value", "a concrete constant has a value");
  return constant.value;
}

const shapesOf = perProgram(() => new Map<Ty, Shape | null>());

export function shapeOf(program: Program, type: Ty): Shape {
  const shapes = shapesOf(program);
  const known = shapes.get(type);
  if (known) return known;
  if (known === null) unsupported("the layout of a type that contains itself");
  const home = homeOf(program, null, [type]);
  shapes.set(type, null);
  try {
    const shape = home === program ? measure(program, type) : shapeOf(home, type);
    shapes.set(type, shape);
    return shape;
  } catch (thrown) {
    shapes.delete(type);
    throw thrown;
  }
}

export function pointeeOf({ program, type }: Shape): Shape | null {
  if (type.kind === "adt") return shapeOf(program, type.args[0] as Ty);
  return type.kind === "reference" || type.kind === "pointer" ? shapeOf(program, type.pointee) : null;
}

export function adtOf({ program, type }: Shape): DefinitionOf<"adt"> | null {
  return type.kind === "adt" ? definitionOf(program.crate, type.def, "adt") : null;
}

export function isLibraryType(shape: Shape, name: string): boolean {
  const adt = adtOf(shape);
  return adt?.name === name && !(shape.program.library && isLocal(shape.program.crate, adt.id));
}

/** The cells between neighbouring elements. Values of no width still get positions, so that they can be counted. */
export function strideOf(shape: Shape): number {
  return shape.width || 1;
}

type Facts = Partial<Omit<Shape, "type" | "program">>;

function build(program: Program, type: Ty, kind: Shape["kind"], facts: Facts): Shape {
  const parts = facts.element ? [facts.element] : (facts.variants ?? []).flat().map((field) => field.shape);
  return {
    kind,
    type,
    program,
    width: facts.width ?? 0,
    variants: facts.variants ?? [],
    element: facts.element ?? null,
    length: facts.length ?? 0,
    tail: facts.tail ?? null,
    witness: facts.witness ?? -1,
    hasDestructor: facts.hasDestructor ?? false,
    needsDrop: facts.hasDestructor || (facts.needsDrop ?? parts.some((part) => part.needsDrop)),
    interior: facts.interior || parts.some((part) => part.interior),
    pinned: facts.pinned || parts.some((part) => part.pinned),
    memos: new Array(memoCount),
  };
}

function inRow(shapes: readonly Shape[], start: number): { fields: Field[]; end: number } {
  const fields: Field[] = [];
  let end = start;
  for (const shape of shapes) {
    fields.push({ shape, offset: end });
    end += shape.width;
  }
  return { fields, end };
}

/** A record that must remember being moved, but has no cell that could, gets one in front. */
function record(shapes: readonly Shape[], mustWitness: boolean): Facts {
  const marked = mustWitness && shapes.every((shape) => shape.witness < 0);
  const { fields, end } = inRow(shapes, marked ? 1 : 0);
  const filled = fields.find((field) => field.shape.witness >= 0);
  const witness = marked ? 0 : filled ? filled.offset + filled.shape.witness : -1;
  return { width: end, variants: [fields], witness, tail: shapes.at(-1)?.tail };
}

const oneCell: Facts = { width: 1, witness: 0 };

function measure(program: Program, type: Ty): Shape {
  const shapes = (types: readonly Term[]): Shape[] => types.map((part) => shapeOf(program, part as Ty));
  switch (type.kind) {
    case "integer":
    case "float":
    case "bool":
    case "char":
      return build(program, type, "scalar", oneCell);
    case "reference":
    case "pointer":
    case "fnPointer":
      return build(program, type, "pointer", oneCell);
    case "never":
    case "fnItem":
      return build(program, type, "record", record([], false));
    case "tuple":
      return build(program, type, "record", record(shapes(type.elements), false));
    case "closure":
      return build(program, type, "record", record(shapes(type.captures.args), false));
    case "coroutine": {
      const { fields, end } = inRow(shapes(type.captures.args), 0);
      const facts = { width: end + 1, witness: end, variants: [fields], needsDrop: true, interior: true, pinned: true };
      return build(program, type, "coroutine", facts);
    }
    case "array": {
      const element = shapeOf(program, type.element);
      const length = Number(valueOfConst(type.length));
      const whenEmpty = length === 0 ? { witness: -1, needsDrop: false } : { witness: element.witness };
      return build(program, type, "array", { element, length, width: element.width * length, ...whenEmpty });
    }
    case "str":
    case "slice": {
      const element = shapeOf(program, type.kind === "str" ? u8Type : type.element);
      return build(program, type, "slice", { element, tail: "slice" });
    }
    case "dyn":
      return build(program, type, "dyn", { tail: "dyn", needsDrop: true, interior: true, pinned: true });
    case "adt":
      return measureAdt(program, type);
    default:
      return unsupported(`a value of a ${type.kind} type that is not yet known`);
  }
}

function measureAdt(program: Program, type: TyOf<"adt">): Shape {
  const adt = definitionOf(program.crate, type.def, "adt");
  if (adt.lang === "owned_box") return build(program, type, "box", { ...oneCell, needsDrop: true });
  const variants = adt.variants.map((variant) =>
    fieldTypes(program, variant).map((field) => shapeOf(program, concrete(program, field, type.args))),
  );
  const hasDestructor = dropImplOf(program, type.def) !== null;
  if (adt.lang === "maybe_uninit") {
    const fields = variants[0].map((shape) => ({ shape, offset: 0 }));
    const width = Math.max(...variants[0].map((shape) => shape.width));
    return build(program, type, "maybeUninit", { width, variants: [fields], needsDrop: false });
  }
  if (adt.form === "struct") {
    const local = program.library !== null && isLocal(program.crate, adt.id);
    return build(program, type, "record", {
      ...record(variants[0], hasDestructor || (local && variants[0].length === 0)),
      hasDestructor,
      needsDrop: adt.lang === "manually_drop" ? false : undefined,
      interior: adt.lang === "unsafe_cell",
      pinned: !local && adt.name === "PhantomPinned",
    });
  }
  const rows = variants.map((shapes) => inRow(shapes, 1));
  return build(program, type, adt.form, {
    width: rows.reduce((widest, row) => Math.max(widest, row.end), 1),
    variants: rows.map((row) => row.fields),
    witness: 0,
    hasDestructor,
    needsDrop: adt.form === "union" ? false : undefined,
  });
}
