/** `judge` and `start` for a caller that may go on for ever: they free earlier programs' terms once none is in use. */
import { freeSurplusTerms } from "./check.js";
import { judge as judgeOnce } from "./judge.js";
import { type Machine, start as startOnce } from "./stepping.js";

/** A machine's `step` holds its program, and a caller may keep either without the other. */
const unfinished = new Set<WeakRef<Machine["step"]>>();
const collected = new FinalizationRegistry<WeakRef<Machine["step"]>>((entry) => unfinished.delete(entry));
/** Above zero inside a callback, such as `trace`. */
let depth = 0;

function afterFreeing<T>(work: () => T): T {
  if (depth === 0 && unfinished.size === 0) freeSurplusTerms();
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

function tracked(machine: Machine): Machine {
  const step: Machine["step"] = () => {
    const taken = machine.step();
    if (machine.result() !== null) unfinished.delete(entry);
    return taken;
  };
  const entry = new WeakRef(step);
  unfinished.add(entry);
  collected.register(step, entry);
  return { step, result: machine.result };
}

/** The model's verdict on a program, from its source alone. */
export const judge: typeof judgeOnce = (source, options) => afterFreeing(() => judgeOnce(source, options));

/** Judges a program and, if it is accepted, gives the machine as it stands before its first step. */
export const start: typeof startOnce = (source, options) => {
  const started = afterFreeing(() => startOnce(source, options));
  return started.verdict === "accept" ? { ...started, machine: tracked(started.machine) } : started;
};
