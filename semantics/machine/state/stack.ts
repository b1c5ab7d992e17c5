/** Frames: pushing, returning and unwinding. */
import { librarySpan } from "../../../grammar/source.js";
import type { DefId } from "../../resolve/tree.js";
import { type Rule, stepRule } from "../../rules/registry.js";
import { fire, limits } from "../../rules/session.js";
import { endProtection } from "./borrows.js";
import type {
  Action,
  Callee,
  CallSite,
  Configuration,
  Frame,
  Globals,
  Instruction,
  Routine,
  Thread,
} from "./configuration.js";
import { noDepth } from "./configuration.js";
import { exhaust, Halt } from "./faults.js";
import { blankCells, type Cell, type Pointer, release } from "./memory.js";
import { copyCells } from "./values.js";

export const unwindRule = stepRule({
  name: "step.unwind",
  says: "A frame that has nothing left to clean up is popped, and the panic continues in its caller.",
  spec: ["panic.unwind.destruction"],
});

const abortRule = stepRule({
  name: "step.abort",
  says: "A panic that leaves a destructor during cleanup, or a function whose ABI cannot unwind, aborts the process.",
  spec: ["items.fn.extern.abort", "destructors.process-termination"],
});

export function instruction(rule: Rule, run: Action): Instruction {
  return { rule, run, source: null, site: null };
}

/** Notes that the current step took another rule than its instruction's usual one. */
export function apply(machine: Configuration, rule: Rule): void {
  machine.applied = rule;
  fire(rule);
}

/** The routine of frames that run no Core. */
const machineRoutine: Routine = {
  body: null,
  inProgram: false,
  tracksCaller: false,
  abortsOnUnwind: false,
  callsUnspecified: false,
  owned: [],
  weight: 0,
};

function newFrame(machine: Configuration, routine: Routine, cells: Cell[], site: CallSite): Frame {
  return { machine, routine, cells, caller: null, site, depth: 0, weight: 0, protectors: null };
}

/** Puts a frame on top of `caller`; an async block's goes on top of whoever polls it. */
export function attach(frame: Frame, caller: Frame): void {
  const { machine } = frame;
  frame.caller = caller;
  frame.depth = caller.depth + 1;
  const weight = caller.weight + frame.routine.weight;
  if (frame.depth > machine.limits.stack) exhaust("stack");
  if (weight > machine.limits.memory) exhaust("memory");
  // Once one frame has held a float here, V8 converts each later frame as it is attached.
  frame.weight = weight < 2 ** 30 ? weight | 0 : weight;
  machine.frame = frame;
}

export function push(caller: Frame, routine: Routine, cells: Cell[], site: CallSite): Frame {
  const frame = newFrame(caller.machine, routine, cells, site);
  attach(frame, caller);
  return frame;
}

export function detach(frame: Frame): Frame {
  const caller = frame.caller as Frame;
  frame.machine.frame = caller;
  return caller;
}

/** Ends a frame and its locals, and gives its caller. */
export function pop(frame: Frame): Frame {
  const { protectors, cells } = frame;
  if (protectors !== null)
    for (let index = protectors.length - 1; index >= 0; index--) endProtection(protectors[index]);
  const { owned } = frame.routine;
  for (let index = 0; index < owned.length; index++) release((cells[owned[index]] as Pointer).allocation);
  return detach(frame);
}

export const abortInstruction: Instruction = instruction(abortRule, () => {
  throw new Halt("abort", "a panic reached a point that cannot unwind");
});

export const unwindFrame: Action = (frame) =>
  frame.routine.abortsOnUnwind ? abortInstruction : frame.site.unwound(pop(frame));

export const unwindInstruction: Instruction = instruction(unwindRule, unwindFrame);

export function call(caller: Frame, callee: Callee, args: readonly Cell[], site: CallSite): Instruction {
  const cells = callee.blank.slice();
  copyCells(args, 0, cells, callee.resultWidth, args.length);
  return callee.enter(caller, cells, site);
}

/** A callee that the machine carries out itself. */
export function builtIn(rule: Rule, resultWidth: number, argumentWidth: number, enter: Callee["enter"]): Callee {
  return { rule, blank: blankCells(resultWidth + argumentWidth), resultWidth, enter, operation: null };
}

export function machineSite(returned: CallSite["returned"], unwound: Action): CallSite {
  return { span: librarySpan, returned, unwound };
}

const nowhere = machineSite(
  () => abortInstruction,
  () => abortInstruction,
);

export function outermostFrame(machine: Configuration): Frame {
  return newFrame(machine, machineRoutine, blankCells(0), nowhere);
}

export function newThread(id: number, clock: readonly number[]): Thread {
  const own = Array.from({ length: id + 1 }, (_, other) => (other === id ? 1 : (clock[other] ?? 0)));
  return {
    id,
    resume: null,
    parked: false,
    sleeping: false,
    token: false,
    wakeAt: Infinity,
    clock: own,
    panics: [],
    contexts: [],
    unspecifiedCallsDepth: noDepth,
  };
}

export function newConfiguration(
  globals: Globals,
  evaluating: DefId | null,
  first: Instruction,
  seed = 0,
): Configuration {
  const thread = newThread(0, []);
  const machine: Configuration = {
    globals,
    evaluating,
    limits: limits(),
    // A frame refers to its machine, so the first is filled in below.
    frame: null as unknown as Frame,
    next: first,
    thread,
    threads: [thread],
    schedule: { seed, random: seed, turn: 0, now: 0 },
    released: new Map(),
    rawUses: new Map(),
    addresses: { bases: new Map(), exposed: new Map() },
    mirrors: new Map(),
    stdout: [],
    stderr: [],
    heapCells: 0,
    steps: 0,
    unspecified: null,
    usesStatics: false,
    applied: null,
    halt: null,
  };
  machine.frame = outermostFrame(machine);
  return machine;
}
