import { existsSync, statSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { parseArgsStringToArgv } from "string-argv";
import { type Edition, editions } from "../../grammar/source.js";
import { InputError } from "../files/input-error.js";
import { meaningOfFlags } from "../formats/flags.js";
import { type Compiler, defaultTimeLimits, type Invocation, outputLimit, type TimeLimits } from "./compiler.js";
import { readJsonDiagnostics } from "./diagnostics.js";
import { execute } from "./launcher.js";
import { describeEnding } from "./process.js";

const firstMinorOfEdition: Readonly<Record<Edition, number>> = { 2015: 0, 2018: 31, 2021: 56, 2024: 85 };

export function findProgram(name: string): string | undefined {
  if (/[/\\]/.test(name)) return resolve(name);
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const candidates = folders.flatMap((folder) => [resolve(folder, name), resolve(folder, `${name}.exe`)]);
  return candidates.find((path) => existsSync(path) && statSync(path).isFile());
}

/** Compilers run in scratch folders, so what the user named relative to here is made absolute. */
export function anchorCommand([program, ...args]: readonly string[], base = "."): string[] {
  const isFile = (word: string): boolean =>
    !word.startsWith("-") && statSync(resolve(base, word), { throwIfNoEntry: false })?.isFile() === true;
  const anchored = /[/\\]/.test(program) ? resolve(base, program) : (findProgram(program) ?? program);
  return [anchored, ...args.map((word) => (isFile(word) ? resolve(base, word) : word))];
}

const probeLimits = { seconds: 60, outputBytes: outputLimit };

/** rustup's proxy is a link to rustup itself. Anything else, a wrapper script included, is run as it was named. */
async function bypassRustupProxy(command: readonly string[]): Promise<readonly string[]> {
  const [program, ...args] = command;
  const rustup = join(dirname(program), "rustup");
  if (!/[/\\]rustc$/.test(program) || !existsSync(program) || !existsSync(rustup)) return command;
  const [proxy, manager] = [statSync(program), statSync(rustup)];
  if (proxy.ino !== manager.ino || proxy.dev !== manager.dev) return command;
  const toolchain = args[0]?.startsWith("+") ? ["--toolchain", args[0].slice(1)] : [];
  const { ending, stdout } = await execute([rustup, "which", ...toolchain, "rustc"], { limits: probeLimits });
  return ending.kind === "exit" && ending.code === 0 ? [stdout.trim(), ...args.slice(toolchain.length / 2)] : command;
}

export async function askVersion(name: string, command: readonly string[]): Promise<string> {
  const { ending, stdout, stderr } = await execute(command, { limits: probeLimits });
  const [version] = stdout.trim().split("\n");
  if (ending.kind === "exit" && ending.code === 0 && version) return version;
  const detail = stderr.trim() ? `\n${stderr.trim().split("\n").slice(0, 5).join("\n")}` : "";
  const fault = ending.kind === "exit" && ending.code === 0 ? "printed nothing" : describeEnding(ending);
  throw new InputError(`the compiler \`${name}\` does not work: asked for its version, it ${fault}${detail}`);
}

export function minorOfVersion(version: string): number | null {
  const minor = /\b1\.(\d+)\b/.exec(version);
  return minor ? Number(minor[1]) : null;
}

/** A case's own flags, after those that every expectation presumes. */
export function flagsFor({ flags = [], lints }: Invocation): string[] {
  const meaning = meaningOfFlags(flags);
  return [
    ...(lints || meaning.capsLints ? [] : ["--cap-lints", "allow"]),
    // Pins what overflow does, so that a compiler given with `-O` is held to the same expectations.
    `-Cdebug-assertions=${meaning.debugAssertions ? "on" : "off"}`,
    ...flags,
  ];
}

function argumentsFor(invocation: Invocation): string[] {
  const { sourcePath, outputPath, checkOnly, edition } = invocation;
  return [
    sourcePath,
    ...["--edition", String(edition), "--error-format=json", "-o", outputPath],
    ...(checkOnly ? ["--emit=metadata"] : []),
    ...flagsFor(invocation),
  ];
}

/** Opens a compiler with rustc's command line; `name` may hold flags, and is split into words without a shell. */
export async function openRustc(name: string, timeLimits: TimeLimits = defaultTimeLimits): Promise<Compiler> {
  const words = /[/\\]/.test(name) && existsSync(name) ? [name] : parseArgsStringToArgv(name);
  if (words.length === 0) throw new InputError("--rustc needs a command");
  const command = await bypassRustupProxy(anchorCommand(words));
  const version = await askVersion(name, [...command, "--version"]);
  const rustMinor = minorOfVersion(version);
  return {
    name,
    selector: ["--rustc", name],
    version,
    rustMinor,
    editions: editions.filter((edition) => rustMinor === null || firstMinorOfEdition[edition] <= rustMinor),
    compares: { codes: true, lines: true, messages: true },
    batches: true,
    takesFlags: true,
    timeLimits,
    environment: { RUSTC_ICE: "0" },
    commandLine: (invocation) => [...command, ...argumentsFor(invocation)],
    readDiagnostics: ({ stderr }) => readJsonDiagnostics(stderr),
  };
}
