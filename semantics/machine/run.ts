/** Running a program from its `main`. */
import { positionOf, type Span } from "../../grammar/source.js";
import { printInstruction } from "../core/print.js";
import { localDefinitions } from "../resolve/definitions.js";
import { present, Rejection, Unsupported } from "../rules/diagnostics.js";
import { stepRule } from "../rules/registry.js";
import { signatureOf } from "../signatures/declared.js";
import { fnItemType } from "../terms/build.js";
import { instantiateErased } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import { langCallee } from "./callees.js";
import { functionPointer } from "./casts.js";
import { initializeStatic, newGlobals } from "./evaluate.js";
import { type Configuration, markUnspecified } from "./state/configuration.js";
import { Halt } from "./state/faults.js";
import type { RunResult, TraceStep } from "./state/result.js";
import { concrete, shapeOf } from "./state/shape.js";
import { call, instruction, machineSite, newConfiguration } from "./state/stack.js";
import { decodeText } from "./state/values.js";
import { backtrace, runToHalt, step } from "./step.js";

export type { Configuration };
export { step };

const startRule = stepRule({
  name: "step.start",
  says: "A run gives the statics their initial values and calls `main`, whose result decides the exit code.",
  spec: ["crate.main.executable", "items.static.init"],
});

const panicExitCode = 101;
const newline = 0x0a;

const endOfMain = machineSite(
  (_, [code]) => {
    throw new Halt("exit", null, (code as number) & 0xff);
  },
  () => {
    throw new Halt("panic", null, panicExitCode);
  },
);

const start = instruction(startRule, (frame) => {
  const { globals } = frame.machine;
  const { program } = globals;
  for (const definition of localDefinitions(program.crate)) {
    if (definition.kind === "static" && !definition.foreign) initializeStatic(globals, definition.id);
  }
  const main = present(program.crate.main, "`main`");
  const result = concrete(program, instantiateErased(signatureOf(program, main)).output, []);
  const pointer = functionPointer(shapeOf(program, fnItemType(main, [])));
  return call(frame, langCallee(program, "start", [result]), [pointer], endOfMain);
});

export function initialConfiguration(program: Program, scheduleSeed = 0): Configuration {
  return newConfiguration(newGlobals(program), null, start, scheduleSeed);
}

export interface RunOptions {
  readonly trace?: (step: TraceStep) => void;
  readonly scheduleSeed?: number;
}

function lineOf({ files }: Program, span: Span | undefined): number | null {
  return span && span.file >= 0 ? positionOf(files[span.file], span.start).line : null;
}

function tracedStep(machine: Configuration): TraceStep | null {
  const { program } = machine.globals;
  const { body } = machine.frame.routine;
  const { source } = machine.next;
  const rule = step(machine);
  if (rule === null) return null;
  return {
    rule: rule.name,
    function: body ? program.crate.pathOf(body.def) : "",
    instruction: body && source ? printInstruction(program, body, source) : "",
    line: lineOf(program, source?.span),
  };
}

/** Code is prepared as it first runs, so the static phases can still give up in the middle of a run. */
function haltFor(machine: Configuration, thrown: unknown): Halt {
  if (thrown instanceof Unsupported) return new Halt("unsupported", thrown.reason);
  if (thrown instanceof Rejection) {
    return new Halt("unsupported", `an error that only the run met: ${thrown.diagnostics[0].message}`);
  }
  const { body } = machine.frame.routine;
  if (thrown instanceof Error && body) thrown.message += ` (running ${machine.globals.program.crate.pathOf(body.def)})`;
  throw thrown;
}

/** Takes one step and describes it, or gives null if the machine has halted. */
export function describeStep(machine: Configuration): TraceStep | null {
  try {
    return tracedStep(machine);
  } catch (thrown) {
    machine.halt = haltFor(machine, thrown);
    return null;
  }
}

function finish(machine: Configuration, trace: RunOptions["trace"]): Halt {
  if (trace) for (let taken = describeStep(machine); taken; taken = describeStep(machine)) trace(taken);
  try {
    return runToHalt(machine);
  } catch (thrown) {
    return haltFor(machine, thrown);
  }
}

export function resultOf(machine: Configuration, { outcome, exitCode, reason, rule }: Halt): RunResult {
  if (outcome === "abort" && (machine.stdout.at(-1) ?? newline) !== newline) {
    markUnspecified(machine, "whether an unfinished line is written before an abort");
  }
  const inProgram = rule && backtrace(machine).find(({ span }) => span.file >= 0);
  const line = lineOf(machine.globals.program, inProgram?.span);
  return {
    outcome,
    ...(exitCode !== null && { exitCode }),
    stdout: decodeText(machine.stdout),
    stderr: decodeText(machine.stderr),
    ...(reason !== null && { reason }),
    ...(rule && { rule: rule.name }),
    ...(line !== null && { line }),
    ...(machine.unspecified !== null && { unspecified: machine.unspecified }),
    steps: machine.steps,
  };
}

/** The schedules against which a run with threads is compared: both extremes, and some at random. */
const rivalSeeds = [0, 1, 2, 3, 5];

export function runProgram(program: Program, { trace, scheduleSeed = 0 }: RunOptions = {}): RunResult {
  const machine = initialConfiguration(program, scheduleSeed);
  const result = resultOf(machine, finish(machine, trace));
  const decided = result.outcome === "exit" || result.outcome === "panic" || result.outcome === "abort";
  if (machine.threads.length === 1 || result.unspecified || !decided) return result;
  for (const seed of rivalSeeds.filter((other) => other !== scheduleSeed)) {
    const rival = initialConfiguration(program, seed);
    const other = resultOf(rival, finish(rival, undefined));
    if (other.outcome === "undefined") return other;
    if (other.stdout !== result.stdout || other.outcome !== result.outcome || other.exitCode !== result.exitCode) {
      return { ...result, unspecified: "the thread schedule" };
    }
  }
  return result;
}
