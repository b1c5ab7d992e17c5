/**
 * The scheduler, and the happens-before order. Threads switch only where they synchronise, which loses no behaviour of
 * a program without data races; races are found by vector clocks instead.
 */
import { present } from "../../rules/diagnostics.js";
import { undefinedRule } from "../../rules/registry.js";
import type { Configuration, Frame, Instruction, RawUse, Thread } from "./configuration.js";
import { Halt, undefinedBehavior } from "./faults.js";
import { type Allocation, noteBulk } from "./memory.js";

const dataRace = undefinedRule({
  name: "undefined.data-race",
  says: "Two threads may not use the same memory, one of them to write, unless synchronisation orders the two uses.",
  spec: ["undefined.race"],
});

/** Seeds 0 and 1 are the two extremes, which prefer the running thread and the newest; all others choose at random. */
const staySeed = 0;
const newestSeed = 1;
/** Even those two let the next thread run after this many turns, so that a spin loop ends. */
const turnsInSlice = 50;
/** What looking at a thread costs, as bulk work. */
const cellsPerThread = 4;

function randomBelow({ schedule }: Configuration, bound: number): number {
  schedule.random = (schedule.random + 0x9e3779b9) | 0;
  const mixed = Math.imul(schedule.random ^ (schedule.random >>> 16), 0x85ebca6b);
  return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 8) % bound;
}

/** A sleep guarantees no order, so under odd seeds it may end at once. */
function canRun({ schedule }: Configuration, thread: Thread): boolean {
  if (thread.resume === null) return false;
  if (thread.parked) return thread.token || thread.wakeAt <= schedule.now;
  return !thread.sleeping || thread.wakeAt <= schedule.now || schedule.seed % 2 === 1;
}

function choose(machine: Configuration): Thread {
  const { schedule, threads, thread: current } = machine;
  // Time passes even while a thread spins.
  schedule.now += 10_000;
  noteBulk(threads.length * cellsPerThread);
  let ready = threads.filter((thread) => canRun(machine, thread));
  if (ready.length === 0) {
    schedule.now = threads.reduce((soonest, thread) => Math.min(soonest, thread.wakeAt), Infinity);
    if (schedule.now === Infinity) throw new Halt("out-of-fuel", "deadlock: every thread is waiting for another");
    ready = threads.filter((thread) => canRun(machine, thread));
  }
  if (schedule.seed !== staySeed && schedule.seed !== newestSeed) return ready[randomBelow(machine, ready.length)];
  schedule.turn++;
  if (schedule.turn % turnsInSlice === 0) return ready[(schedule.turn / turnsInSlice) % ready.length];
  if (schedule.seed === newestSeed) return ready[ready.length - 1];
  return ready.includes(current) ? current : (ready.find((thread) => thread.id > current.id) ?? ready[0]);
}

/** Continues with whichever thread the schedule picks. */
export function switchThread(machine: Configuration): Instruction {
  const thread = choose(machine);
  machine.thread = thread;
  thread.parked = false;
  thread.sleeping = false;
  thread.wakeAt = Infinity;
  return present(thread.resume, "a runnable thread's continuation")();
}

/** Sets the current thread aside; `resume` continues it in `frame`. */
export function suspend(frame: Frame, resume: () => Instruction): Instruction {
  const { machine } = frame;
  machine.thread.resume = () => {
    machine.frame = frame;
    return resume();
  };
  return switchThread(machine);
}

/** Acquires all that was released on `object`, and releases the current thread's past on it. */
export function synchronizeOn({ released, thread }: Configuration, object: Allocation | Thread): void {
  const { clock } = thread;
  released.get(object)?.forEach((time, other) => {
    clock[other] = Math.max(clock[other] ?? 0, time);
  });
  released.set(object, clock.slice());
  clock[thread.id]++;
}

/** Only the program's uses of raw pointers and mutable statics are recorded: safe code cannot race without one. */
export function noteRawUse(machine: Configuration, allocation: Allocation, cell: number, writing: boolean): void {
  const { id, clock } = machine.thread;
  const history = machine.rawUses.get(allocation) ?? new Map<number, RawUse[]>();
  machine.rawUses.set(allocation, history);
  const earlier = history.get(cell) ?? [];
  for (const use of earlier) {
    if ((writing || use.writing) && use.time > (clock[use.thread] ?? 0)) {
      undefinedBehavior(dataRace, `data race between threads ${use.thread} and ${id}`);
    }
  }
  const kept = writing ? [] : earlier.filter((use) => use.writing || use.thread !== id);
  history.set(cell, [...kept, { thread: id, time: clock[id], writing }]);
}
