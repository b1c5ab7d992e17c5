import { returnLocal, type Terminator } from "../core/language.js";
import { stepRule, undefinedRule } from "../rules/registry.js";
import { calleeBehind, calleeOf, langCallee } from "./callees.js";
import { instructionAt, unwinding } from "./code.js";
import { prepareYield } from "./coroutines.js";
import { alignedPointee, requireAligned } from "./data/alignment.js";
import { fromBigInt } from "./data/integers.js";
import { prepareDrop } from "./drop.js";
import type { Instance } from "./instance.js";
import { cellSource, prepareOperand, read, readInto, type Source } from "./operands.js";
import { locate, writeCell, writer } from "./places.js";
import { liveReferencesCheck } from "./references.js";
import { retagger } from "./rvalues.js";
import type { Action, Callee, CallSite, Frame, Instruction } from "./state/configuration.js";
import { undefinedBehavior } from "./state/faults.js";
import { type Cell, type Int, type Pointer, readable } from "./state/memory.js";
import type { Shape } from "./state/shape.js";
import { abortInstruction, apply, call, instruction, pop, unwindFrame, unwindRule } from "./state/stack.js";
import { copyValue, requireWhole } from "./state/values.js";
import type { Prepared } from "./statements.js";

export const gotoRule = stepRule({
  name: "step.goto",
  says: "Control passes to another block.",
  spec: [],
});

const switchRule = stepRule({
  name: "step.switch",
  says: "Control passes to the block listed for the operand's value, or else to the default one.",
  spec: ["expr.if.condition-true", "expr.if.else"],
});

const callPointerRule = stepRule({
  name: "step.call-pointer",
  says: "A call of a function pointer calls the function or closure from which the pointer was made.",
  spec: ["type.fn-pointer.intro"],
});

const returnRule = stepRule({
  name: "step.return",
  says: "A return ends the frame and its locals, and writes the result to the place that the caller named.",
  spec: ["expr.return.behavior"],
});

const inBoundsRule = stepRule({
  name: "step.in-bounds",
  says: "An index below the length passes its bounds check.",
  spec: ["expr.array.index.zero-index"],
});

const outOfBoundsRule = stepRule({
  name: "step.panic-bounds",
  says: "An index that is not below the length panics.",
  spec: ["expr.array.index.const", "panic.lang-ops"],
});

const reachedUnreachable = undefinedRule({
  name: "undefined.unreachable",
  says: "Control never reaches a point that only a value of an empty type, or an unmatched scrutinee, leads to.",
  spec: ["undefined.validity.never"],
});

const unreachableRule = stepRule({
  name: "step.unreachable",
  says: "No step leads on from a point that is marked unreachable.",
  spec: [],
});

const getStuck: Action = () => undefinedBehavior(reachedUnreachable, "entered unreachable code");
const unreachable = instruction(unreachableRule, getStuck);

type Of<Kind extends Terminator["kind"]> = Extract<Terminator, { kind: Kind }>;

function switchOn(instance: Instance, { cases, otherwise }: Of<"switch">, operand: Source): Action {
  const fallback = instructionAt(instance, otherwise);
  const targets = cases.map(({ value, target }) => [fromBigInt(value), instructionAt(instance, target)] as const);
  if (targets.length === 1 || targets.length === 2) {
    const [[first, onFirst], [second, onSecond] = targets[0]] = targets;
    return (frame) => {
      const value = read(operand, frame);
      return value === first ? onFirst : value === second ? onSecond : fallback;
    };
  }
  const table = new Map<Cell, Instruction>(targets.toReversed());
  return (frame) => table.get(read(operand, frame)) ?? fallback;
}

function aligned(source: Source, pointee: Shape): Source {
  return cellSource(source.shape, (frame) => {
    const pointer = read(source, frame) as Pointer;
    requireAligned(frame.machine, pointer, pointee);
    return pointer;
  });
}

function prepareCall(instance: Instance, terminator: Of<"call">): Prepared {
  const callable = prepareOperand(instance, terminator.callee);
  const args = terminator.args.map((operand) => {
    const source = prepareOperand(instance, operand);
    const pointee = instance.inProgram ? alignedPointee(callable.shape, source.shape) : null;
    return pointee ? aligned(source, pointee) : source;
  });
  const destination = locate(instance, terminator.destination, "overwrite");
  const next = terminator.target === null ? unreachable : instructionAt(instance, terminator.target);
  const { width } = destination.shape;
  const write = writer(destination);
  const retag = retagger(instance, terminator.destination);
  // A method call is located at the method's name, and an overloaded index at its brackets.
  const isMethodCall = terminator.callee.span.start !== terminator.span.start && terminator.callee.kind === "constant";
  const site: CallSite = {
    span: isMethodCall ? terminator.callee.span : terminator.span,
    returned: (caller, cells) => {
      if (width === 1) writeCell(destination, caller, retag ? retag(caller.machine, cells[0]) : cells[0]);
      else if (width > 0) write(caller, cells);
      return next;
    },
    unwound: unwinding(instance, terminator.unwind),
  };
  const checks = instance.inProgram ? args.map(({ shape }) => liveReferencesCheck(shape)) : null;
  const invoke = (callee: Callee, frame: Frame): Instruction => {
    const cells = callee.blank.slice();
    for (let index = 0, at = callee.resultWidth; index < args.length; at += args[index++].width) {
      readInto(args[index], frame, cells, at);
      if (checks && frame.machine.evaluating === null) checks[index]?.(cells, at);
    }
    return callee.enter(frame, cells, site);
  };
  if (callable.shape.kind === "pointer") {
    return [callPointerRule, (frame) => invoke(calleeBehind(read(callable, frame) as Pointer), frame)];
  }
  const callee = calleeOf(callable.shape);
  const { operation } = callee;
  if (operation === null) return [callee.rule, (frame) => invoke(callee, frame)];
  const [first, second, third] = args;
  const operate: Action = (frame) => {
    const result = operation(
      frame.machine,
      first && read(first, frame),
      second && read(second, frame),
      third && read(third, frame),
    );
    if (width === 1) writeCell(destination, frame, result);
    return next;
  };
  return [callee.rule, operate];
}

function boundsCheck(instance: Instance, terminator: Of<"boundsCheck">): Action {
  const index = prepareOperand(instance, terminator.index);
  const length = prepareOperand(instance, terminator.length);
  const next = instructionAt(instance, terminator.target);
  return (frame) => {
    const position = read(index, frame) as Int;
    const bound = read(length, frame) as Int;
    if (position < bound) return next;
    apply(frame.machine, outOfBoundsRule);
    const unwound = unwinding(instance, terminator.unwind);
    const site = { span: terminator.span, returned: () => abortInstruction, unwound };
    return call(frame, langCallee(instance.program, "panic_bounds_check"), [position, bound], site);
  };
}

function returning({ slots, inProgram, body, program }: Instance): Action {
  const { shape, offset, inMemory } = slots[returnLocal];
  // A constant's final value has checks of its own.
  const isCalled = body.closure !== null || program.crate.definition(body.def).kind === "function";
  const check = inProgram && isCalled ? liveReferencesCheck(shape) : null;
  return (frame) => {
    const { cells } = frame;
    if (inMemory) copyValue(shape, readable(cells[offset] as Pointer, 0, shape.width), 0, cells, 0);
    else if (inProgram && (cells[0] ?? null) === null) requireWhole(shape, cells, 0);
    if (check && frame.machine.evaluating === null) check(cells, 0);
    return frame.site.returned(pop(frame), cells);
  };
}

export function prepareTerminator(instance: Instance, terminator: Terminator): Prepared {
  switch (terminator.kind) {
    case "goto":
    case "falseEdge": {
      const next = instructionAt(instance, terminator.target);
      return [gotoRule, () => next];
    }
    case "switch":
      return [switchRule, switchOn(instance, terminator, prepareOperand(instance, terminator.operand))];
    case "call":
      return prepareCall(instance, terminator);
    case "drop":
      return prepareDrop(instance, terminator);
    case "boundsCheck":
      return [inBoundsRule, boundsCheck(instance, terminator)];
    case "yield":
      return prepareYield(instance, terminator);
    case "return":
      return [returnRule, returning(instance)];
    case "abandon":
      return [returnRule, (frame) => frame.site.returned(pop(frame), frame.cells)];
    case "resume":
      return [unwindRule, unwindFrame];
    case "unreachable":
      return [unreachableRule, getStuck];
  }
}
