import { Command, InvalidArgumentError } from "commander";
import { type GeneratorName, generatorNames } from "../../generators/programs/names.js";
import type { Edition } from "../../grammar/source.js";
import { withCompilerOptions } from "../options/compilers.js";
import { edition } from "../options/model.js";
import { collect, positiveInteger, seconds, shard, wholeNumber } from "../options/values.js";

function generators(value: string, earlier: readonly GeneratorName[] = []): GeneratorName[] {
  const named = value.split(",").map((word) => {
    const name = generatorNames.find((known) => known === word);
    if (!name) throw new InvalidArgumentError(`The generators are ${generatorNames.join(", ")}.`);
    return name;
  });
  return [...earlier, ...named];
}

const editions = (value: string, earlier: readonly Edition[] = []): Edition[] => [
  ...earlier,
  ...value.split(",").map(edition),
];

/** Beyond it, the number of programs is past what can be counted exactly. */
const greatestBound = 9;

function bound(value: string): number {
  if (positiveInteger(value) > greatestBound) throw new InvalidArgumentError(`Give at most ${greatestBound}.`);
  return Number(value);
}

export function fuzzCommand(): Command {
  return withCompilerOptions(new Command("fuzz"))
    .description("hold compilers to the model on generated programs, and reduce what they get wrong")
    .option("--seed <N>", "decides every program (default: a random one)", wholeNumber)
    .option("--seconds <S>", "start no more work after this long (default: 60, unless --count is given)", seconds)
    .option("--count <N>", "stop after this many programs, of all shards together", positiveInteger)
    .option("--max-findings <N>", "stop once there are this many findings", positiveInteger)
    .option("--out <DIR>", "where to write; a campaign there is resumed (default: a new folder in assay-out/fuzz)")
    .option("--baseline <CMD>", "report only what this compiler gets right")
    .option("--generator <NAME>", `only these, of ${generatorNames.join(", ")}; may be repeated`, generators)
    .option("--edition <E>", "only these editions; may be repeated (default: all)", editions)
    .option(
      "--corpus <PATH>",
      "mutate these .rs or case files, or folders of them; may be repeated (default: the suite)",
      collect,
    )
    .option("--bound <N>", "the most statements in an enumerated program (default: 4)", bound)
    .option("--shard <I/N>", "only the I-th of N parts, counting from 1; needs --seed", shard)
    .addHelpText("after", "\nExample:\n  assay fuzz --rustc build/host/stage1/bin/rustc --baseline rustc --seconds 600")
    .action(async (flags) => (await import("../actions/fuzz.js")).fuzz(flags));
}
