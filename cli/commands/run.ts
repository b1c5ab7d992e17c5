import { Command } from "commander";
import type { RunResult, TraceStep } from "../../semantics/verdict.js";
import { tuneForShortRun } from "../launch/v8-flags.js";
import { type ModelFlags, openProgram, withModelOptions } from "../options/model.js";
import { wholeNumber } from "../options/values.js";
import { describeRun, renderRefusal } from "../terminal/diagnostic.js";
import { exitWith } from "../terminal/exit-status.js";
import { complain } from "../terminal/output.js";
import { outcomeOf } from "./judge.js";

interface Flags extends ModelFlags {
  readonly trace?: boolean;
  readonly traceLibrary?: boolean;
  readonly unchecked?: boolean;
  readonly seed?: number;
}

/** What a shell reports for a process that SIGABRT ended. */
const abortStatus = 134;

function tracer(withLibrary: boolean): (step: TraceStep) => void {
  let count = 0;
  return ({ rule, function: name, instruction, line }) => {
    count++;
    if (line !== null || withLibrary)
      process.stderr.write(
        `${String(count).padStart(6)} ${rule.padEnd(24)} ${name}${line === null ? "" : `:${line}`}  ${instruction}\n`,
      );
  };
}

function statusOf({ outcome, exitCode }: RunResult): number | undefined {
  return outcome === "abort" ? abortStatus : exitCode;
}

async function runFile(file: string, flags: Flags): Promise<void> {
  tuneForShortRun();
  const { judgeAtAnyDepth } = await import("../../conformance/model/deep-stack.js");
  const { source, options } = openProgram(file, flags);
  const trace = flags.trace || flags.traceLibrary ? tracer(flags.traceLibrary === true) : undefined;
  const verdict = await judgeAtAnyDepth(source, {
    ...options,
    run: true,
    unchecked: flags.unchecked,
    scheduleSeed: flags.seed,
    trace,
  });
  exitWith(outcomeOf(verdict));
  if (verdict.verdict !== "accept") process.stderr.write(`${renderRefusal(file, verdict)}\n`);
  else if (!verdict.run) {
    complain(`${file} is a library, and has no \`main\` to run`);
    exitWith("badInput");
  } else {
    process.stdout.write(verdict.run.stdout);
    process.stderr.write(verdict.run.stderr);
    if (verdict.run.exitCode === undefined) complain(describeRun(verdict.run));
    process.exitCode = statusOf(verdict.run) ?? process.exitCode;
  }
}

export function runCommand(): Command {
  return withModelOptions(new Command("run"))
    .description("run a program on the machine, and exit as it does")
    .argument("<FILE>")
    .option("--trace", "print each step of the program's own code, with its rule, to standard error")
    .option("--trace-library", "trace the steps inside the library too")
    .option("--unchecked", "skip the ownership check, and let the machine find what it would have prevented")
    .option("--seed <N>", "choose the interleaving of threads", wholeNumber)
    .addHelpText("after", "\nExample:\n  assay run --trace main.rs")
    .action(runFile);
}
