import { type Command, InvalidArgumentError, Option } from "commander";
import { readModuleFile, readRustSource } from "../../conformance/files/text.js";
import { editionNamed, editionOfSource } from "../../conformance/formats/subject.js";
import { type Edition, editions } from "../../grammar/source.js";
import { defaultLimits, flagOfLimit, type Limits } from "../../semantics/rules/session.js";
import type { JudgeOptions } from "../../semantics/verdict.js";
import { positiveInteger } from "./values.js";

const limitHelp: Readonly<Record<keyof Limits, string>> = {
  fileSize: "characters in a source file",
  nesting: "depth of nested syntax",
  expansion: "tokens produced by macros",
  solverDepth: "depth of nested trait goals",
  goals: "deeply nested trait goals for one body or item",
  typeSize: "parts of one type",
  patterns: "patterns examined to check one match",
  blocks: "basic blocks in one body",
  instances: "instances of generic functions",
  steps: "machine steps in a run or a constant",
  stack: "frames on a thread's stack",
  threads: "threads started in a run",
  memory: "scalars in live allocations",
  output: "bytes of output",
};

const limitOptions = (Object.keys(limitHelp) as (keyof Limits)[]).map((limit) => ({
  limit,
  option: new Option(`${flagOfLimit(limit)} <N>`, `${limitHelp[limit]} (default: ${defaultLimits[limit]})`)
    .argParser(positiveInteger)
    .helpGroup("Limits of the model:"),
}));

export interface ModelFlags {
  readonly edition?: Edition;
}

export function edition(value: string): Edition {
  const named = editionNamed(value);
  if (!named) throw new InvalidArgumentError(`The editions are ${editions.join(", ")}.`);
  return named;
}

export function withLimitOptions(command: Command): Command {
  for (const { option } of limitOptions) command.addOption(option);
  return command;
}

export function withModelOptions(command: Command): Command {
  return withLimitOptions(
    command.option("--edition <E>", "the edition of a file with no `//@ edition:` line (default: 2024)", edition),
  );
}

export function limitsOf(flags: object): Partial<Limits> {
  const given = new Map(Object.entries(flags));
  return Object.fromEntries(
    limitOptions
      .filter(({ option }) => given.has(option.attributeName()))
      .map(({ limit, option }) => [limit, given.get(option.attributeName())]),
  );
}

/** Reads a file that the user named, and says how the model is to take it. */
export function openProgram(
  file: string,
  flags: ModelFlags,
): { readonly source: string; readonly options: JudgeOptions & { readonly edition: Edition } } {
  const source = readRustSource(file);
  return {
    source,
    options: {
      fileName: file,
      edition: editionOfSource(file, source, flags.edition),
      readFile: readModuleFile,
      limits: limitsOf(flags),
    },
  };
}
