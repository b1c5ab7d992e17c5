/** The intrinsics that call, unwind or switch threads. The library declares and documents them. */
import { librarySpan, positionOf } from "../../grammar/source.js";
import { present } from "../rules/diagnostics.js";
import { stepRule } from "../rules/registry.js";
import { calleeBehind } from "./callees.js";
import { viewAs } from "./data/views.js";
import { dropInPlace, dropRule } from "./drop.js";
import { noteEffect } from "./effects.js";
import { tracksCaller } from "./instance.js";
import { type CallShape, type Intrinsic, procedure } from "./intrinsics/define.js";
import { movingShim } from "./shims.js";
import type { Callee, Frame } from "./state/configuration.js";
import { exhaust } from "./state/faults.js";
import type { Int, Pointer } from "./state/memory.js";
import { abortInstruction, call, instruction, machineSite, newThread, outermostFrame } from "./state/stack.js";
import { suspend, switchThread, synchronizeOn } from "./state/threads.js";
import { cellsFrom, copyCells, textConstant } from "./state/values.js";

const panicRule = stepRule({
  name: "step.begin-unwind",
  says: "A panic keeps its payload with the thread, and control passes to the cleanup of the call that raised it.",
  spec: ["panic.intro", "panic.unwind.destruction"],
});

const catchRule = stepRule({
  name: "step.catch-unwind",
  says: "Unwinding stops at the nearest call made by `catch_unwind`, which receives the payload.",
  spec: ["panic.unwind.intro"],
});

const locationRule = stepRule({
  name: "step.caller-location",
  says: "The caller's location is that of the nearest call that is not itself inside a `#[track_caller]` function.",
  spec: ["attributes.codegen.track_caller.behavior"],
});

const spawnRule = stepRule({
  name: "step.spawn",
  says: "A new thread starts on a stack of its own, after all that its parent has done so far.",
  spec: [],
});

const synchronizeRule = stepRule({
  name: "step.synchronize",
  says: "Where a thread synchronises, sleeps or parks, any thread that is not blocked may take the next step.",
  spec: [],
});

const endOfThread = machineSite(
  ({ machine }) => {
    machine.thread.resume = null;
    return switchThread(machine);
  },
  () => abortInstruction,
);

const intrinsics: Readonly<Record<string, Intrinsic>> = {
  drop_in_place: procedure(
    dropRule,
    ({ generics: [shape] }) =>
      (caller, [pointer], site) =>
        shape.needsDrop
          ? dropInPlace(caller, shape, viewAs(pointer as Pointer, shape), false, site)
          : site.returned(caller, []),
  ),
  call_once_in_place: ({ generics, inputs, output }) => {
    const [callable, args] = generics;
    const { crate } = callable.program;
    const method = present(crate.associatedItem(crate.langItem("fn_once"), "call_once", "value"), "`call_once`");
    return movingShim(method, [args.type], { generics, inputs, output });
  },
  begin_unwind: procedure(panicRule, ({ inputs: [payload] }) => (caller, cells, site) => {
    noteEffect(caller);
    caller.machine.thread.panics.push(cellsFrom(cells, 0, payload.width));
    return site.unwound(caller);
  }),
  try_call: procedure(catchRule, () => (caller, [, callable, data], site) => {
    const end = (completed: number) => (frame: Frame) => site.returned(frame, [completed]);
    return call(caller, calleeBehind(callable as Pointer), [data], {
      span: site.span,
      returned: end(1),
      unwound: end(0),
    });
  }),
  take_payload: procedure(catchRule, ({ output }) => (caller, cells, site) => {
    copyCells(present(caller.machine.thread.panics.pop(), "a panic's payload"), 0, cells, 0, output.width);
    return site.returned(caller, cells);
  }),
  caller_location: procedure(locationRule, () => (caller, _, site) => {
    let [frame, { span }] = [caller, site];
    const { program } = caller.machine.globals;
    let isStds = true;
    while (frame.caller && (span.file === librarySpan.file || frame.routine.tracksCaller)) {
      const { body, inProgram } = frame.routine;
      if (body && !inProgram) isStds = tracksCaller(program, program.crate.definition(body.def));
      [frame, { span }] = [frame.caller, frame.site];
    }
    span = span.expandedFrom ?? span;
    const file = program.files[span.file];
    const { line, column } = file ? positionOf(file, span.start) : { line: 0, column: 0 };
    return site.returned(caller, [textConstant(file?.name ?? "library"), line, column, Number(isStds)]);
  }),
  spawn: procedure(spawnRule, () => (caller, [, callable, data], site) => {
    const { machine } = caller;
    if (machine.threads.length > machine.limits.threads) exhaust("threads");
    const thread = newThread(machine.threads.length, machine.thread.clock);
    machine.thread.clock[machine.thread.id]++;
    thread.resume = () => {
      machine.frame = outermostFrame(machine);
      return instruction(spawnRule, (frame) => call(frame, calleeBehind(callable as Pointer), [data], endOfThread));
    };
    machine.threads.push(thread);
    return suspend(caller, () => site.returned(caller, [thread.id]));
  }),
  synchronize: procedure(synchronizeRule, () => (caller, cells, site) => {
    noteEffect(caller);
    if (caller.machine.threads.length === 1) return site.returned(caller, cells);
    return suspend(caller, () => {
      synchronizeOn(caller.machine, (cells[0] as Pointer).allocation);
      return site.returned(caller, cells);
    });
  }),
  park: procedure(synchronizeRule, () => (caller, [, timeout], site) => {
    const { thread, schedule } = caller.machine;
    thread.parked = true;
    thread.wakeAt = (timeout as Int) < 0 ? Infinity : schedule.now + Number(timeout);
    return suspend(caller, () => {
      const woken = Number(thread.token);
      thread.token = false;
      synchronizeOn(caller.machine, thread);
      return site.returned(caller, [woken]);
    });
  }),
  unpark: procedure(synchronizeRule, () => (caller, cells, site) => {
    const thread = caller.machine.threads[cells[0] as number];
    thread.token = true;
    synchronizeOn(caller.machine, thread);
    return site.returned(caller, cells);
  }),
  sleep: procedure(synchronizeRule, () => (caller, cells, site) => {
    const { thread, schedule } = caller.machine;
    thread.sleeping = true;
    thread.wakeAt = schedule.now + Number(cells[0]);
    return suspend(caller, () => site.returned(caller, cells));
  }),
};

export function controlIntrinsic(name: string, shape: CallShape): Callee | null {
  return Object.hasOwn(intrinsics, name) ? intrinsics[name](shape) : null;
}
