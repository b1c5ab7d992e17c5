/** A Core body with concrete generic arguments, and the plan of its frames. */
import { type CoreBody, type Local, type Operand, type Place, type Rvalue, returnLocal } from "../core/language.js";
import { type Definition, isLocal } from "../resolve/definitions.js";
import { implementedTrait } from "../signatures/declared.js";
import { constValue } from "../terms/build.js";
import type { Program } from "../terms/program.js";
import type { Term, Ty } from "../terms/term.js";
import { originalsOf } from "./copies.js";
import { zeroSizedView } from "./data/views.js";
import type { Instruction, Routine } from "./state/configuration.js";
import { concrete, pointeeOf, type Shape, shapeOf } from "./state/shape.js";

/**
 * Nothing can point to a local that is never borrowed, so it lies in the frame's own cells. Any other is an
 * allocation, and the cell at `offset` points to it.
 */
export interface Slot {
  readonly shape: Shape;
  readonly offset: number;
  readonly inMemory: boolean;
}

export interface Instance extends Routine {
  readonly program: Program;
  readonly body: CoreBody;
  readonly args: readonly Term[];
  readonly slots: readonly Slot[];
  readonly frameWidth: number;
  /** By block and position; each is prepared when it first runs. */
  readonly code: Instruction[][];
}

const zero = constValue("usize", 0n);

export function operandsOf(value: Rvalue): readonly Operand[] {
  if (value.kind === "binary") return [value.left, value.right];
  if (value.kind === "aggregate") return value.operands;
  // A constant that is repeated no times is not evaluated.
  if (value.kind === "repeat" && value.operand.kind === "constant" && value.count === zero) return [];
  return "operand" in value ? [value.operand] : [];
}

interface Storage {
  readonly addressed: ReadonlySet<Local>;
  readonly marked: ReadonlySet<Local>;
}

const storages = new WeakMap<CoreBody, Storage>();

/** Which locals need an address, and which have a `storageLive`. */
export function storageOf(body: CoreBody): Storage {
  const known = storages.get(body);
  if (known) return known;
  const storage = { addressed: new Set<Local>(), marked: new Set<Local>() };
  const visit = ({ local, projections }: Place, borrowed: boolean): void => {
    const first = projections.find(({ kind }) => kind === "deref" || kind === "index");
    if (first ? first.kind === "index" : borrowed) storage.addressed.add(local);
  };
  const visitOperand = (operand: Operand): void => {
    if (operand.kind !== "constant") visit(operand.place, false);
  };
  for (const { statements, terminator } of body.blocks) {
    for (const statement of statements) {
      if (statement.kind === "storageLive") storage.marked.add(statement.local);
      if (statement.kind !== "assign") continue;
      const { place, value } = statement;
      visit(place, false);
      operandsOf(value).forEach(visitOperand);
      if (value.kind === "borrow" && value.borrow === "fake") continue;
      if ("place" in value) visit(value.place, value.kind === "borrow" || value.kind === "rawBorrow");
    }
    if (terminator.kind === "drop") visit(terminator.place, false);
    if (terminator.kind === "switch") visitOperand(terminator.operand);
    if (terminator.kind === "boundsCheck") [terminator.index, terminator.length].forEach(visitOperand);
    if (terminator.kind === "call") {
      [terminator.callee, ...terminator.args].forEach(visitOperand);
      visit(terminator.destination, false);
    }
  }
  storages.set(body, storage);
  return storage;
}

/** An unsized value is passed as a pointer to an allocation of its own. */
export function passedWidth(shape: Shape): number {
  return shape.tail === null ? shape.width : 1;
}

export function shapeIn({ program, args }: Pick<Instance, "program" | "args">, type: Ty): Shape {
  return shapeOf(program, concrete(program, type, args));
}

/** An impl's method inherits the attribute from its trait. */
export function tracksCaller(program: Program, { attributes, kind, name, parent }: Definition): boolean {
  const { crate } = program;
  if (attributes.includes("track_caller")) return true;
  if (kind !== "function" || parent === null || crate.definition(parent).kind !== "impl") return false;
  const trait = implementedTrait(program, parent)?.trait;
  const declared = trait === undefined ? null : crate.associatedItem(trait, name, "value");
  return declared !== null && tracksCaller(program, crate.definition(declared));
}

const unwindingAbi = /^Rust$|-unwind$/;

/** For each local, the one whose cells it uses: itself, or the local that it is a copy of, or the result. */
function hostsOf(body: CoreBody, isPlain: (local: Local) => boolean): Local[] {
  const originals = originalsOf(body);
  const rootOf = (local: Local): Local => {
    const original = originals.get(local);
    return original !== undefined && isPlain(local) && isPlain(original) ? rootOf(original) : local;
  };
  const result = rootOf(returnLocal);
  return body.locals.map((_, local) => {
    const root = local === returnLocal ? local : rootOf(local);
    return root === result && root > body.parameterCount ? returnLocal : root;
  });
}

function planSlots(
  body: CoreBody,
  shapes: readonly Shape[],
  inProgram: boolean,
): { slots: Slot[]; frameWidth: number } {
  const { addressed } = storageOf(body);
  const isPlain = (local: Local): boolean => {
    const shape = shapes[local];
    const pointee = shape.type.kind === "pointer" ? pointeeOf(shape) : null;
    // A reborrow of a raw pointer to a value of size zero may have to supply that value.
    return !addressed.has(local) && !shape.needsDrop && !shape.tail && !(pointee && zeroSizedView(pointee));
  };
  const hosts = inProgram ? shapes.map((_, local) => local) : hostsOf(body, isPlain);
  let frameWidth = 0;
  const reserve = (width: number): number => {
    frameWidth += width;
    return frameWidth - width;
  };
  // The result and the arguments are passed in a row at the front, wherever they go on to live.
  const offsets = shapes.slice(0, body.parameterCount + 1).map((shape) => reserve(passedWidth(shape)));
  const slots = shapes.map((shape, local): Slot => {
    if (addressed.has(local) && shape.tail === null) return { shape, offset: reserve(1), inMemory: true };
    offsets[hosts[local]] ??= reserve(passedWidth(shape));
    return { shape, offset: offsets[hosts[local]], inMemory: false };
  });
  return { slots, frameWidth };
}

export function planInstance(program: Program, body: CoreBody, args: readonly Term[]): Instance {
  const inProgram = program.library !== null && isLocal(program.crate, body.def);
  const shapes = body.locals.map((local) => shapeIn({ program, args }, local.type));
  const { slots, frameWidth } = planSlots(body, shapes, inProgram);
  const definition = program.crate.definition(body.def);
  const isConstant = definition.kind !== "function" && body.closure === null;
  const inMemory = slots.filter((slot) => slot.inMemory);
  return {
    body,
    inProgram,
    tracksCaller: inProgram && tracksCaller(program, definition),
    abortsOnUnwind: definition.kind === "function" && !unwindingAbi.test(definition.signature.abi ?? "Rust"),
    owned: isConstant ? [] : inMemory.map((slot) => slot.offset),
    weight: inMemory.reduce((total, slot) => total + slot.shape.width, frameWidth),
    program,
    args,
    slots,
    frameWidth,
    code: [],
  };
}
