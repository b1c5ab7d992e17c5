/** The state of the machine. The stack is data, so the host never recurses on the program's behalf. */
import type { Span } from "../../../grammar/source.js";
import type { CoreBody, Statement, Terminator } from "../../core/language.js";
import type { DefId } from "../../resolve/tree.js";
import type { Rule } from "../../rules/registry.js";
import type { Limits } from "../../rules/session.js";
import type { Program } from "../../terms/program.js";
import type { Protector } from "./borrows.js";
import type { Halt } from "./faults.js";
import type { Allocation, Cell, Int, Pointer } from "./memory.js";
import type { Shape } from "./shape.js";

/** Applies a rule in the innermost frame, and gives the instruction that comes next. */
export type Action = (frame: Frame) => Instruction;

export interface Instruction {
  rule: Rule;
  run: Action;
  /** Null for the machine's own instructions. */
  readonly source: Statement | Terminator | null;
  /** Where a panic raised by the instruction itself goes. */
  site: CallSite | null;
}

/** What the caller does once a call is over. The callee's frame is gone by then. */
export interface CallSite {
  readonly span: Span;
  /** The result is at the start of `cells`. */
  readonly returned: (caller: Frame, cells: Cell[]) => Instruction;
  readonly unwound: Action;
}

/** Something that can be called. Its cells hold room for the result, then the arguments, then its own locals. */
export interface Callee {
  readonly rule: Rule;
  readonly blank: readonly Cell[];
  readonly resultWidth: number;
  readonly enter: (caller: Frame, cells: Cell[], site: CallSite) => Instruction;
  /** A shorter way to the same effect, for an intrinsic whose arguments and result are single cells. */
  readonly operation: Operation | null;
}

export type Operation = (machine: Configuration, first: Cell, second: Cell, third: Cell) => Cell;

/** What a frame is an activation of. */
export interface Routine {
  readonly body: CoreBody | null;
  /** Whether it is the program's own code, rather than the library's or the machine's. */
  readonly inProgram: boolean;
  readonly tracksCaller: boolean;
  readonly abortsOnUnwind: boolean;
  /** Whether it is a library function whose calls of the program's code std leaves open. */
  readonly callsUnspecified: boolean;
  /** The cells that point to locals that live in memory, and die with the frame. */
  readonly owned: readonly number[];
  /** The cells of all its locals. */
  readonly weight: number;
}

export interface Frame {
  readonly machine: Configuration;
  readonly routine: Routine;
  readonly cells: Cell[];
  /** A thread's outermost frame runs nothing, and has no caller. */
  caller: Frame | null;
  site: CallSite;
  depth: number;
  /** The cells on the stack, up to and with this frame. */
  weight: number;
  protectors: Protector[] | null;
}

export interface Thread {
  readonly id: number;
  /** Continues the thread, when it is next chosen. Null once it has ended. */
  resume: (() => Instruction) | null;
  /** Waiting for its token, or for `wakeAt`. */
  parked: boolean;
  sleeping: boolean;
  token: boolean;
  wakeAt: number;
  /** For each thread, the time up to which its work happens before this one's present. */
  readonly clock: number[];
  /** The payloads of the panics under way, innermost last. */
  readonly panics: Cell[][];
  /** The task contexts of the async blocks being polled, innermost last. */
  readonly contexts: Pointer[];
  /** No frame shallower than this has a routine that `callsUnspecified`. */
  unspecifiedCallsDepth: number;
}

/** Deeper than any frame, and still a small integer to the host. */
export const noDepth = 2 ** 30 - 1;

export interface ConstantValue {
  readonly cells: readonly Cell[];
  readonly unspecified: string | null;
  /** If so, the value belongs to one set of `Globals`. */
  readonly usesStatics: boolean;
}

/** A run has one set of these, and so has the checking of a program. */
export interface Globals {
  readonly program: Program;
  readonly statics: Map<DefId, Pointer>;
  /** Each evaluates its static, unless that has been done. */
  readonly initializers: Map<Allocation, () => void>;
  readonly constants: Map<string, ConstantValue>;
  /** The configurations under way, innermost last: evaluating one constant may call for another. */
  readonly active: Configuration[];
}

/** A use of a cell through a raw pointer, kept to find data races. */
export interface RawUse {
  readonly thread: number;
  readonly time: number;
  readonly writing: boolean;
}

/** An allocation that has been used at other types, and what it shares with its mirrors. */
export interface Mirrors {
  readonly bytes: (number | undefined)[];
  current: Allocation;
  /** Brings `bytes` up to date, if `current` has been written. */
  save: (() => void) | null;
  /** Indexed by the byte at which each starts. */
  readonly byShape: Map<Shape, Allocation[]>;
}

export interface Configuration {
  readonly globals: Globals;
  /** The constant or static being evaluated; null in a run. */
  readonly evaluating: DefId | null;
  limits: Limits;
  frame: Frame;
  next: Instruction;
  thread: Thread;
  readonly threads: Thread[];
  readonly schedule: { readonly seed: number; random: number; turn: number; now: number };
  readonly released: Map<Allocation | Thread, number[]>;
  readonly rawUses: Map<Allocation, Map<number, RawUse[]>>;
  readonly addresses: { readonly bases: Map<Allocation, number>; readonly exposed: Map<Int, Pointer> };
  readonly mirrors: Map<Allocation, Mirrors>;
  readonly stdout: number[];
  readonly stderr: number[];
  heapCells: number;
  steps: number;
  unspecified: string | null;
  usesStatics: boolean;
  /** Set by a step whose rule is not its instruction's usual one. */
  applied: Rule | null;
  halt: Halt | null;
}

export function markUnspecified(machine: Configuration, reason: string): void {
  machine.unspecified ??= reason;
}
