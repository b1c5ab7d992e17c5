import { InputError } from "../files/input-error.js";
import { observeAlone } from "./alone.js";
import { type Compiler, defaultTimeLimits, type TimeLimits } from "./compiler.js";
import { errorsOf } from "./observation.js";
import { describeEnding } from "./process.js";
import { openProfile } from "./profile.js";
import { findProgram, openRustc } from "./rustc.js";

export const howToGetRustc =
  "Install one from https://rustup.rs or your system's packages, or name one with --rustc or $RUSTC.";

/**
 * Without this, a bad flag or a missing linker would be reported as thousands of failed cases. A crash or a hang is
 * let through: that is a result.
 */
async function checkThatItWorks(compiler: Compiler): Promise<void> {
  const edition = compiler.editions[compiler.editions.length - 1];
  const observation = await observeAlone(compiler, { source: "fn main() {}\n", edition, goal: "run" });
  const ending = observation.kind === "accepted" ? observation.run?.ending : undefined;
  const fault =
    ending?.kind === "unstartable" ? `the result ${describeEnding(ending)}` : errorsOf(observation)[0]?.text;
  if (fault)
    throw new InputError(`the compiler \`${compiler.name}\` does not work: it cannot build an empty program: ${fault}`);
}

/** The compilers named, else `$RUSTC`, else `rustc` if there is one on the PATH. */
export async function chooseCompilers(
  { rustc = [], profile = [] }: { readonly rustc?: readonly string[]; readonly profile?: readonly string[] },
  timeLimits: TimeLimits = defaultTimeLimits,
): Promise<Compiler[]> {
  const fallback = process.env.RUSTC || (findProgram("rustc") && "rustc");
  const commands = rustc.length + profile.length === 0 && fallback ? [fallback] : [...new Set(rustc)];
  const compilers = await Promise.all([
    ...commands.map((command) => openRustc(command, timeLimits)),
    ...profile.map((path) => openProfile(path, timeLimits)),
  ]);
  await Promise.all(compilers.map(checkThatItWorks));
  return compilers;
}
