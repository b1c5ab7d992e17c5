/** The small-step relation. */
import { librarySpan, type Span } from "../../grammar/source.js";
import { allRules, type Rule, stepRule } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { panicWith } from "./callees.js";
import type { Configuration, Frame, Instruction } from "./state/configuration.js";
import { exhaust, Halt, outOf, Trap } from "./state/faults.js";
import { bulkWork } from "./state/memory.js";
import { abortInstruction, apply, machineSite, unwindInstruction } from "./state/stack.js";

const arithmeticPanic = stepRule({
  name: "step.panic-arithmetic",
  says: "Division by zero and `MIN / -1` panic. Any other integer overflow panics under debug assertions, or else wraps.",
  spec: [
    "expr.operator.int-overflow.binary-arith",
    "expr.operator.int-overflow.unary-neg",
    "expr.operator.int-overflow.div",
    "expr.operator.int-overflow.shift",
  ],
});

const toCaller = machineSite(
  () => abortInstruction,
  () => unwindInstruction,
);

/** Deals with whatever interrupted `machine.next`. */
function recover(machine: Configuration, thrown: unknown): void {
  if (thrown instanceof Halt) {
    if (thrown.rule) apply(machine, thrown.rule);
    machine.halt = thrown;
  } else if (thrown instanceof Trap) {
    apply(machine, arithmeticPanic);
    try {
      if (machine.evaluating !== null) throw new Halt("panic", thrown.message);
      machine.next = panicWith(machine.frame, thrown.message, machine.next.site ?? toCaller);
    } catch (again) {
      recover(machine, again);
    }
  } else {
    throw thrown;
  }
}

/** Takes steps until `machine.steps` reaches `end` or one is interrupted, and notes their rules in `used`. */
function advanceTo(machine: Configuration, end: number, used: Uint8Array): void {
  let next: Instruction = machine.next;
  let { steps } = machine;
  try {
    if (steps >= machine.limits.steps) exhaust("steps");
    while (steps < end) {
      const current = next;
      steps++;
      next = current.run(machine.frame);
      used[current.rule.index] = 1;
    }
    machine.next = next;
  } catch (thrown) {
    machine.next = next;
    if (thrown instanceof Halt && thrown.rule === null) used[next.rule.index] = 1;
    recover(machine, thrown);
  } finally {
    machine.steps = steps;
  }
}

const unrecorded = new Uint8Array(0);

/** Applies exactly one rule and gives it, or gives null if the machine has halted. */
export function step(machine: Configuration): Rule | null {
  if (machine.halt) return null;
  const { next, steps } = machine;
  machine.applied = null;
  machine.globals.active.push(machine);
  try {
    advanceTo(machine, steps + 1, unrecorded);
  } finally {
    machine.globals.active.pop();
  }
  if (machine.steps === steps) return null;
  const rule = machine.applied ?? next.rule;
  fire(rule);
  return rule;
}

const stepsInSlice = 128;
const bulkCellsPerStep = 2;

/** Calls `step` until the machine halts, but gives up early on a run whose few steps each move a great deal. */
export function runToHalt(machine: Configuration): Halt {
  const rules = allRules();
  const used = new Uint8Array(rules.length);
  const mostBulk = bulkWork.cells + Math.max(machine.limits.steps, machine.limits.memory) * bulkCellsPerStep;
  machine.globals.active.push(machine);
  try {
    while (machine.halt === null) {
      advanceTo(machine, Math.min(machine.steps + stepsInSlice, machine.limits.steps), used);
      if (bulkWork.cells > mostBulk) machine.halt ??= outOf("steps");
    }
  } finally {
    machine.globals.active.pop();
  }
  for (let index = used.indexOf(1); index >= 0; index = used.indexOf(1, index + 1)) fire(rules[index]);
  return machine.halt;
}

/** Where each frame stands, innermost first. */
export function backtrace(machine: Configuration): { readonly frame: Frame; readonly span: Span }[] {
  const entries = [];
  let span = machine.next.source?.span ?? librarySpan;
  for (let frame: Frame | null = machine.frame; frame; frame = frame.caller) {
    entries.push({ frame, span });
    span = frame.site.span;
  }
  return entries;
}
