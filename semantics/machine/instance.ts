/** A Core body with concrete generic arguments, and the plan of its frames. */

import { type CoreBody, type Local, returnLocal } from "../core/language.js";
import { featuresAmong } from "../expand/model/target-features.js";
import { type Definition, isLocal } from "../resolve/definitions.js";
import { unsupported } from "../rules/diagnostics.js";
import { implementedTrait } from "../signatures/declared.js";
import type { Program } from "../terms/program.js";
import type { Term, Ty } from "../terms/term.js";
import { originalsOf } from "./copies.js";
import { zeroSizedView } from "./data/views.js";
import type { Globals, Instruction, Routine } from "./state/configuration.js";
import { concrete, pointeeOf, type Shape, shapeOf } from "./state/shape.js";
import { storageOf } from "./storage.js";

/**
 * Nothing can point to a local that is never borrowed, so it lies in the frame's own cells. Any other is an
 * allocation, and the cell at `offset` points to it.
 */
export interface Slot {
  readonly shape: Shape;
  readonly offset: number;
  readonly inMemory: boolean;
  /** A large constant that is only read is not copied at each use: all uses point to one allocation. */
  readonly isTable: boolean;
}

export interface Instance extends Routine {
  readonly program: Program;
  readonly body: CoreBody;
  readonly args: readonly Term[];
  readonly slots: readonly Slot[];
  readonly frameWidth: number;
  /** By block and position; each is prepared when it first runs. */
  readonly code: Instruction[][];
  /** Set only while an instruction is prepared. The library's code outlives a program, and so must not keep hold of one. */
  preparedFor: Globals | null;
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

const widestCopiedConstant = 16;

function planSlots(
  body: CoreBody,
  shapes: readonly Shape[],
  inProgram: boolean,
): { slots: Slot[]; frameWidth: number } {
  const { addressed, constant } = storageOf(body);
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
    const isTable = constant.has(local) && shape.width > widestCopiedConstant && !shape.interior;
    if (addressed.has(local) && shape.tail === null) return { shape, offset: reserve(1), inMemory: true, isTable };
    offsets[hosts[local]] ??= reserve(passedWidth(shape));
    return { shape, offset: offsets[hosts[local]], inMemory: false, isTable: false };
  });
  return { slots, frameWidth };
}

export function planInstance(program: Program, body: CoreBody, args: readonly Term[]): Instance {
  const inProgram = program.library !== null && isLocal(program.crate, body.def);
  const shapes = body.locals.map((local) => shapeIn({ program, args }, local.type));
  const { slots, frameWidth } = planSlots(body, shapes, inProgram);
  const definition = program.crate.definition(body.def);
  if (featuresAmong(definition.attributes).some((feature) => !/^(sse2?|fxsr)$/.test(feature)))
    unsupported("a call of a function that needs a feature which the processor may lack");
  const isConstant = definition.kind !== "function" && body.closure === null;
  const inMemory = slots.filter((slot) => slot.inMemory && !slot.isTable);
  return {
    body,
    inProgram,
    tracksCaller: inProgram && tracksCaller(program, definition),
    abortsOnUnwind: definition.kind === "function" && !unwindingAbi.test(definition.signature.abi ?? "Rust"),
    callsUnspecified: definition.attributes.includes("rustc_calls_unspecified"),
    owned: isConstant ? [] : inMemory.map((slot) => slot.offset),
    weight: inMemory.reduce((total, slot) => total + slot.shape.width, frameWidth),
    program,
    args,
    slots,
    frameWidth,
    code: [],
    preparedFor: null,
  };
}
