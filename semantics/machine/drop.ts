/** Destructors. Drop glue is a list of what remains to be done, which each destructor's return takes up again. */

import type { CoreBody, Terminator } from "../core/language.js";
import { operandsOfInstruction } from "../core/traversal.js";
import { present } from "../rules/diagnostics.js";
import { stepRule } from "../rules/registry.js";
import { methodOf } from "./callees.js";
import { instructionAt, unwinding } from "./code.js";
import { abandon, progressOf } from "./coroutines.js";
import type { Instance } from "./instance.js";
import { basePointer, locate } from "./places.js";
import { type Action, type CallSite, type Frame, type Instruction, markUnspecified } from "./state/configuration.js";
import { doubleDrop, undefinedBehavior } from "./state/faults.js";
import { free } from "./state/heap.js";
import { advance, allocate, type Cell, extentOf, isDead, type Pointer, readable, writable } from "./state/memory.js";
import { perShape, pointeeOf, type Shape } from "./state/shape.js";
import { abortInstruction, call } from "./state/stack.js";
import { cellsFrom, fillCells, missing } from "./state/values.js";
import type { Prepared } from "./statements.js";

export const dropRule = stepRule({
  name: "step.drop",
  says:
    "Dropping a place runs its type's `Drop` impl, then drops its fields or elements in order, passing over what has " +
    "been moved out. A box drops its contents and is then freed. If one destructor panics, the others still run.",
  spec: ["destructors.intro", "destructors.operation"],
});

/** `partial` says that the frame owns the value, and so may have moved parts out of it. */
type Task = {
  readonly kind: "value" | "fields" | "elements" | "free";
  readonly shape: Shape;
  readonly pointer: Pointer;
  readonly partial: boolean;
  readonly count: number;
};

function task(kind: Task["kind"], shape: Shape, pointer: Pointer, partial: boolean, count = 0): Task {
  return { kind, shape, pointer, partial, count };
}

/** The value's drop flag, or null if its owner has moved it out. */
function witnessOf({ shape, pointer, partial }: Task): Cell {
  const at = pointer.offset + shape.witness;
  const cell = readable(pointer, at, 1)[at];
  if (cell !== null && cell !== undefined) return cell;
  if (partial && !(cell === null && pointer.allocation.robbed)) return null;
  if (cell === undefined) missing(cell);
  return undefinedBehavior(doubleDrop, "drop of a value that has been moved to another owner");
}

function planFields(tasks: Task[], current: Task): void {
  const { shape, pointer, partial } = current;
  if (shape.kind === "union") return;
  const variant = shape.kind === "enum" ? (witnessOf(current) as number | null) : 0;
  const fields = variant === null ? [] : shape.variants[variant];
  for (let index = fields.length - 1; index >= 0; index--) {
    const field = fields[index];
    if (field.shape.needsDrop) tasks.push(task("value", field.shape, advance(pointer, field.offset), partial));
  }
}

const destructorOf = perShape((shape) => methodOf(shape, "drop_fn"));

/** Takes one value apart. Gives an instruction where that means running code. */
function begin(frame: Frame, tasks: Task[], current: Task, site: CallSite): Instruction | null {
  const { shape, pointer, partial } = current;
  if (!shape.needsDrop) return null;
  if (shape.kind === "dyn") {
    tasks.push(task("value", pointer.metadata as Shape, pointer, partial));
  } else if (shape.element) {
    const length = shape.kind === "array" ? shape.length : Number(pointer.metadata);
    if (length > 0) tasks.push(task("elements", shape.element, pointer, partial, length));
  } else if (shape.hasDestructor) {
    if (witnessOf(current) === null) return null;
    tasks.push(task("fields", shape, pointer, false));
    return call(frame, destructorOf(shape), [pointer], site);
  } else if (shape.kind === "box") {
    const contents = witnessOf(current) as Pointer | null;
    if (contents === null) return null;
    if (isDead(contents.allocation)) free(frame.machine, contents);
    tasks.push(
      task("free", shape, contents, false),
      task("value", present(pointeeOf(shape), "a pointee"), contents, partial),
    );
  } else if (shape.kind === "coroutine") {
    const state = witnessOf(current);
    if (state === null) return null;
    const progress = progressOf(state);
    if (progress.lender) tasks.push(task("value", progress.lender.shape, progress.lender.pointer, true));
    if (progress.state !== "fresh") return abandon(frame, progress, site);
    planFields(tasks, current);
  } else {
    planFields(tasks, current);
  }
  return null;
}

const mayRunCode = ({ kind, shape }: Task): boolean =>
  kind === "fields" ? shape.variants.flat().some((field) => field.shape.needsDrop) : kind !== "free";

interface DropSite extends CallSite {
  /** Whether a compiler may drop the parts one by one during a panic, and so abort at the first that panics. */
  readonly mayStopEarly?: boolean;
}

const noResult: Cell[] = [];

export function dropInPlace(
  frame: Frame,
  shape: Shape,
  pointer: Pointer,
  partial: boolean,
  site: DropSite,
): Instruction {
  const tasks = [task("value", shape, pointer, partial)];
  let unwinding = false;
  const proceed = (): Instruction => {
    for (let current = tasks.pop(); current; current = tasks.pop()) {
      if (current.kind === "free") free(frame.machine, current.pointer);
      else if (current.kind === "fields") planFields(tasks, current);
      else {
        if (current.count > 1) {
          const rest = advance(current.pointer, current.shape.width);
          tasks.push(task("elements", current.shape, rest, current.partial, current.count - 1));
        }
        const next = begin(frame, tasks, current, glue);
        if (next) return next;
      }
    }
    return unwinding ? site.unwound(frame) : site.returned(frame, noResult);
  };
  const unwound = (): Instruction => {
    // A compiler may also finish the part in which a second panic began.
    if (unwinding ? tasks.some(mayRunCode) : site.mayStopEarly)
      markUnspecified(frame.machine, "which destructors run between a second panic and the abort");
    if (unwinding) return abortInstruction;
    unwinding = true;
    return proceed();
  };
  const glue: CallSite = { span: site.span, returned: proceed, unwound };
  return proceed();
}

/** Drops a value that lies in no allocation. */
export function dropCells(frame: Frame, shape: Shape, cells: Cell[], site: DropSite): Instruction {
  return dropInPlace(frame, shape, allocate("stack", shape, cells), true, site);
}

/** Goes on to `site`, however the call ends, once the value has been dropped. */
export function thenDrop(shape: Shape, pointer: Pointer, site: CallSite): CallSite {
  const { span, unwound } = site;
  return {
    span,
    returned: (caller, result) =>
      dropInPlace(caller, shape, pointer, true, { span, returned: () => site.returned(caller, result), unwound }),
    unwound: (caller) =>
      dropInPlace(caller, shape, pointer, true, { span, returned: unwound, unwound: () => abortInstruction }),
  };
}

/** Whether anything that needs dropping is still there. */
function remains(shape: Shape, cells: readonly Cell[], at: number): boolean {
  if (!shape.needsDrop) return false;
  if (shape.kind === "array") return true;
  const witness = cells[at + shape.witness] ?? null;
  if (shape.hasDestructor || (shape.kind !== "record" && shape.kind !== "enum")) return witness !== null;
  if (shape.kind === "enum" && witness === null) return false;
  for (const field of shape.variants[shape.kind === "enum" ? (witness as number) : 0]) {
    if (remains(field.shape, cells, at + field.offset)) return true;
  }
  return false;
}

function isMovedInPart({ blocks }: CoreBody, local: number): boolean {
  return blocks
    .flatMap(({ statements, terminator }) => [...statements, terminator].flatMap(operandsOfInstruction))
    .some(
      (operand) => operand.kind === "move" && operand.place.local === local && operand.place.projections.length > 0,
    );
}

export function prepareDrop(instance: Instance, terminator: Extract<Terminator, { kind: "drop" }>): Prepared {
  const { shape, base, offset, guard, owned } = locate(instance, terminator.place);
  const next = instructionAt(instance, terminator.target);
  const { span } = terminator;
  const mayStopEarly = terminator.unwind === "abort" && isMovedInPart(instance.body, terminator.place.local);
  const site: DropSite = { span, returned: () => next, unwound: unwinding(instance, terminator.unwind), mayStopEarly };
  const inFrame: Action = (frame) => {
    guard?.(frame);
    if (!remains(shape, frame.cells, offset)) return next;
    const value = cellsFrom(frame.cells, offset, shape.width);
    fillCells(frame.cells, offset, shape.width, null);
    return dropCells(frame, shape, value, site);
  };
  if (base === null) return [dropRule, inFrame];
  const isUnsizedLocal = shape.tail !== null && terminator.place.projections.length === 0;
  const inMemory: Action = (frame) => {
    if (isUnsizedLocal && !frame.cells[base.slot]) return next;
    const pointer = advance(basePointer(base, frame), offset);
    if (!owned) return dropInPlace(frame, shape, pointer, false, site);
    const { cells, robbed } = pointer.allocation;
    if (shape.tail === null && !robbed && !remains(shape, cells, pointer.offset)) return next;
    if (isDead(pointer.allocation)) return next;
    const vacate = (then: Action): Action => {
      const extent = extentOf(shape, pointer.metadata);
      return (caller) => {
        fillCells(writable(pointer, pointer.offset, extent), pointer.offset, extent, null);
        return then(caller);
      };
    };
    return dropInPlace(frame, shape, pointer, true, {
      span,
      returned: vacate(() => next),
      unwound: vacate(site.unwound),
      mayStopEarly,
    });
  };
  return [dropRule, inMemory];
}
