/** Turns a body into linked instructions. Each is prepared when it first runs, so a path not taken costs nothing. */

import { type BlockId, entryBlock, placeType, returnLocal, type Terminator, type Unwind } from "../core/language.js";
import { stepRule } from "../rules/registry.js";
import { checkBoundaryTypes, checkInstructionTypes } from "./confusion.js";
import { requireDiscriminants } from "./data/discriminants.js";
import { type Duty, effectDuties } from "./effects.js";
import { type Instance, passedWidth, shapeIn } from "./instance.js";
import { danglesUnseen } from "./references.js";
import type { Action, Callee, Instruction } from "./state/configuration.js";
import { allocate, blankCells, deadPointer, extentOf, type Pointer, protectReferent } from "./state/memory.js";
import { pointeeOf } from "./state/shape.js";
import { abortInstruction, push, unwindInstruction } from "./state/stack.js";
import { cellsFrom } from "./state/values.js";
import { isInert, prepareStatement } from "./statements.js";
import { storageOf } from "./storage.js";
import { gotoRule, prepareTerminator } from "./terminators.js";

const callRule = stepRule({
  name: "step.call",
  says: "A call evaluates its arguments into a new frame, and protects what its reference arguments point to.",
  spec: ["expr.call.intro", "undefined.alias"],
});

/** Where a terminator that does nothing in this instance leads. */
function passesTo(instance: Instance, terminator: Terminator): BlockId | null {
  if (terminator.kind === "goto" || terminator.kind === "falseEdge") return terminator.target;
  if (terminator.kind !== "drop") return null;
  return shapeIn(instance, placeType(instance.body, terminator.place)).needsDrop ? null : terminator.target;
}

/** An empty loop passes to itself for ever. */
const mostJumps = 32;

/** The first instruction with an effect, from this position on. */
export function instructionAt(instance: Instance, from: BlockId, position = 0): Instruction {
  let [block, index] = [from, position];
  for (let jumps = 0; jumps < mostJumps; jumps++) {
    const { statements, terminator } = instance.body.blocks[block];
    while (index < statements.length && isInert(instance, statements[index])) index++;
    const target = index === statements.length && jumps + 1 < mostJumps ? passesTo(instance, terminator) : null;
    if (target === null) break;
    [block, index] = [target, 0];
  }
  instance.code[block] ??= [];
  instance.code[block][index] ??= unprepared(instance, block, index);
  return instance.code[block][index];
}

export function unwinding(instance: Instance, unwind: Unwind): Action {
  return () => {
    if (unwind === "abort") return abortInstruction;
    return unwind === "caller" ? unwindInstruction : instructionAt(instance, unwind);
  };
}

function unprepared(instance: Instance, block: BlockId, index: number): Instruction {
  const { statements, terminator } = instance.body.blocks[block];
  const source = statements[index] ?? terminator;
  const prepareAndRun: Action = (frame) => {
    if (instance.inProgram) checkInstructionTypes(instance, source);
    if (instance.inProgram && frame.machine.evaluating !== null && source.kind === "assign")
      requireDiscriminants(shapeIn(instance, placeType(instance.body, source.place)));
    const unwind = source.kind === "assign" ? source.unwind : null;
    if (unwind !== null) {
      instruction.site = { span: source.span, returned: () => abortInstruction, unwound: unwinding(instance, unwind) };
    }
    const outer = instance.preparedFor;
    instance.preparedFor = frame.machine.globals;
    try {
      [instruction.rule, instruction.run] =
        index < statements.length
          ? prepareStatement(instance, statements[index], instructionAt(instance, block, index + 1))
          : prepareTerminator(instance, terminator);
    } finally {
      instance.preparedFor = outer;
    }
    return instruction.run(frame);
  };
  const instruction: Instruction = { rule: gotoRule, run: prepareAndRun, source, site: null };
  return instruction;
}

/** What a new frame must do before its first instruction: protect references, and give borrowed arguments memory. */
function prologue(instance: Instance): Duty[] {
  const { body, slots, inProgram } = instance;
  const { marked } = storageOf(body);
  const duties = effectDuties(instance);
  let passed = 0;
  slots.forEach(({ shape, offset, inMemory, isTable }, local) => {
    const at = passed;
    const isArgument = local !== returnLocal && local <= body.parameterCount;
    passed += passedWidth(shape);
    const pointee = isArgument && inProgram && shape.type.kind === "reference" ? pointeeOf(shape) : null;
    const mutable = shape.type.kind === "reference" && shape.type.mutable;
    if (pointee && !(mutable ? pointee.pinned : pointee.interior)) {
      duties.push((frame) => {
        const pointer = frame.cells[at] as Pointer;
        if (danglesUnseen(frame.machine, pointer, pointee)) return;
        const protector = protectReferent(pointer, extentOf(pointee, pointer.metadata), mutable);
        if (protector === null) return;
        if (frame.protectors === null) frame.protectors = [protector];
        else frame.protectors.push(protector);
      });
    }
    if (inMemory && !isTable && (isArgument || !marked.has(local))) {
      duties.push(({ cells }) => {
        cells[offset] = allocate(
          "stack",
          shape,
          isArgument ? cellsFrom(cells, at, shape.width) : blankCells(shape.width),
        );
      });
    }
  });
  return duties;
}

export function calleeOfInstance(instance: Instance): Callee {
  if (instance.inProgram && instance.args.length > 0) checkBoundaryTypes(instance);
  const blank = blankCells(instance.frameWidth);
  for (const { offset, inMemory } of instance.slots) if (inMemory) blank[offset] = deadPointer;
  const duties = prologue(instance);
  const first = instructionAt(instance, entryBlock);
  const enter: Callee["enter"] = (caller, cells, site) => {
    const frame = push(caller, instance, cells, site);
    for (let index = 0; index < duties.length; index++) duties[index](frame);
    return first;
  };
  return { rule: callRule, blank, resultWidth: passedWidth(instance.slots[returnLocal].shape), enter, operation: null };
}
