import { Command, Option } from "commander";
import { withSelectionOptions } from "../options/cases.js";
import { withCompilerOptions } from "../options/compilers.js";
import { withLimitOptions } from "../options/model.js";
import { shard } from "../options/values.js";

export function conformanceCommand(): Command {
  return withLimitOptions(withSelectionOptions(withCompilerOptions(new Command("conformance"))))
    .description("hold the model and compilers to the cases' expectations")
    .argument("[PATH...]", "YAML case files, compiletest .rs files, or folders of them (default: the suite)")
    .addOption(new Option("--model-only", "test no compiler").conflicts(["rustc", "profile", "bless", "expectations"]))
    .option("--out <DIR>", "where to write the run (default: assay-out/conformance)")
    .option("--tap <FILE>", "also write the results as TAP")
    .option("--junit <FILE>", "also write the results as JUnit XML")
    .option("--failed", "only the cases that failed in the run in --out")
    .option("--shard <I/N>", "only the I-th of N parts, counting from 1", shard)
    .option("--expectations <FILE>", "the compiler's known failures: only news fails the run")
    .addOption(
      new Option("--write-expectations <FILE>", "list the compiler's failures as an expectations file").conflicts(
        "expectations",
      ),
    )
    .option("--bless", "record the compiler's output and matrix tables as the expectation, and show the diff")
    .option("--verbose", "also list the cases that the model cannot judge, with the reasons")
    .addHelpText("after", '\nExample:\n  assay conformance --rustc build/host/stage1/bin/rustc --filter "borrowing/**"')
    .action(async (paths, flags) => (await import("../actions/conformance.js")).conformance(paths, flags));
}
