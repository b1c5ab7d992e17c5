import { present, unsupported } from "../../rules/diagnostics.js";
import { stepRule } from "../../rules/registry.js";
import { type Frame, markUnspecified, type Routine } from "../state/configuration.js";
import { brokenContract, exhaust, Halt, undefinedBehavior } from "../state/faults.js";
import type { Pointer } from "../state/memory.js";
import { byteCells, missing, textAt } from "../state/values.js";
import { type Intrinsics, operation } from "./define.js";

const outputRule = stepRule({
  name: "step.output",
  says: "Bytes are appended to standard output or standard error.",
  spec: [],
});

const exitRule = stepRule({
  name: "step.exit",
  says: "`exit` and `abort` end the process at once, and no destructor runs.",
  spec: ["destructors.process-termination"],
});

const runtimeRule = stepRule({
  name: "step.runtime",
  says: "The library asks the machine about the running thread, or tells it what the model cannot decide.",
  spec: [],
});

export const processIntrinsics: Intrinsics = {
  output: operation(outputRule, () => ({ stdout, stderr, limits }, stream: number, bytes: Pointer) => {
    const length = bytes.metadata as number;
    if (stdout.length + stderr.length + length > limits.output) exhaust("output");
    const [cells, target] = [byteCells(bytes, length), stream === 1 ? stdout : stderr];
    for (let index = 0; index < length; index++) {
      const byte = cells[bytes.offset + index];
      target.push((byte ?? missing(byte)) as number);
    }
  }),
  exit: operation(exitRule, () => (_, code: number) => {
    throw new Halt("exit", null, code & 0xff);
  }),
  abort: operation(exitRule, () => () => {
    throw new Halt("abort", "the program aborted");
  }),
  unspecified: operation(runtimeRule, () => (machine, reason: Pointer) => {
    if (machine.unspecified === null) markUnspecified(machine, textAt(reason));
  }),
  unspecified_hint: operation(runtimeRule, () => (machine) => {
    const { crate } = machine.globals.program;
    const isHint = ({ body }: Routine): boolean =>
      body !== null && /^(size_hint|hint_of)$/.test(crate.definition(body.def).name);
    let asker: Frame | null = machine.frame;
    while (asker && !asker.routine.inProgram && isHint(asker.routine)) asker = asker.caller;
    if (asker?.routine.inProgram)
      markUnspecified(machine, "the `size_hint` of an iterator whose length std does not know");
  }),
  unsupported: operation(runtimeRule, () => (_, reason: Pointer) => unsupported(textAt(reason))),
  undefined: operation(runtimeRule, () => (_, reason: Pointer) => undefinedBehavior(brokenContract, textAt(reason))),
  clock: operation(runtimeRule, () => ({ schedule }) => {
    schedule.now += 100_000;
    return schedule.now;
  }),
  debug_assertions: operation(runtimeRule, () => (machine) => Number(machine.globals.program.debugAssertions)),
  note_panic: operation(runtimeRule, () => (machine, message: Pointer) => {
    if (machine.evaluating !== null) throw new Halt("panic", textAt(message));
  }),
  panicking: operation(runtimeRule, () => (machine) => Number(machine.thread.panics.length > 0)),
  current_thread: operation(runtimeRule, () => (machine) => machine.thread.id),
  task_context: operation(runtimeRule, () => (machine) => present(machine.thread.contexts.at(-1), "a task context")),
};
