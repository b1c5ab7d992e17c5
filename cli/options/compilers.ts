import type { Command } from "commander";
import type { Bench } from "../../conformance/comparison/compare.js";
import type { Compiler } from "../../conformance/compiler/compiler.js";
import { collect, positiveInteger, seconds } from "./values.js";

export interface CompilerFlags {
  readonly rustc?: readonly string[];
  readonly profile?: readonly string[];
  readonly isolate?: boolean;
  readonly jobs?: number;
  readonly timeout?: number;
  readonly runTimeout?: number;
}

export function withCompilerOptions(command: Command): Command {
  return command
    .option(
      "--rustc <CMD>",
      "a compiler's command line, flags included; may be repeated (default: $RUSTC, then rustc)",
      collect,
    )
    .option("--profile <FILE>", "a YAML profile of a compiler with a command line of its own; may be repeated", collect)
    .option("--isolate", "compile each program alone, never in a batch")
    .option("-j, --jobs <N>", "compiler processes at a time (default: the number of cores)", positiveInteger)
    .option("--timeout <S>", "seconds for one compilation (default: 30)", seconds)
    .option("--run-timeout <S>", "seconds for one run of a built program (default: 10)", seconds);
}

/** Empty only where none was named and there is no rustc on the PATH. */
export async function openCompilers(flags: CompilerFlags): Promise<Compiler[]> {
  const { chooseCompilers } = await import("../../conformance/compiler/choose.js");
  const { defaultTimeLimits } = await import("../../conformance/compiler/compiler.js");
  return chooseCompilers(flags, {
    compileSeconds: flags.timeout ?? defaultTimeLimits.compileSeconds,
    runSeconds: flags.runTimeout ?? defaultTimeLimits.runSeconds,
  });
}

export async function requireCompilers(flags: CompilerFlags): Promise<Compiler[]> {
  const compilers = await openCompilers(flags);
  if (compilers.length > 0) return compilers;
  const { howToGetRustc } = await import("../../conformance/compiler/choose.js");
  const { InputError } = await import("../../conformance/files/input-error.js");
  throw new InputError(`there is no rustc on the PATH. ${howToGetRustc}`);
}

/** Sets up the model's workers and the compilers' driver for about `programs` programs, and takes them down again. */
export async function withBench<T>(
  flags: CompilerFlags,
  compilers: readonly Compiler[],
  programs: number,
  work: (bench: Bench) => Promise<T>,
): Promise<T> {
  const { loadKnownDivergences } = await import("../../conformance/comparison/known-divergences.js");
  const { createDriver } = await import("../../conformance/compiler/driver.js");
  const { createModelPool, threadsFor } = await import("../../conformance/model/pool.js");
  const divergences = loadKnownDivergences();
  const threads = threadsFor(programs, flags.jobs);
  const model = createModelPool(threads);
  const driver = createDriver(flags);
  let waiting = 0;
  // Batches take little longer than the model, which would otherwise fall behind them and finish alone.
  const judge: Bench["model"]["judge"] = (subject, options) => {
    if (waiting++ === 0) driver.spare(threads);
    return model.judge(subject, options).finally(() => {
      if (--waiting === 0) driver.spare(0);
    });
  };
  try {
    return await work({ model: flags.isolate ? model : { judge }, driver, compilers, divergences });
  } finally {
    await model.close();
  }
}
