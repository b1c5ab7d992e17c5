import { Command } from "commander";
import { withCompilerOptions } from "../options/compilers.js";
import { withModelOptions } from "../options/model.js";
import { seconds } from "../options/values.js";

export function reduceCommand(): Command {
  return withModelOptions(withCompilerOptions(new Command("reduce")))
    .description("shrink a program on which a compiler and the model disagree")
    .argument("<FILE>", "a Rust file, which is left as it is")
    .option("--out <FILE>", "write the result there, with a report beside it (default: standard output)")
    .option("--baseline <CMD>", "keep to what this compiler gets right")
    .option("--seconds <S>", "settle for the smallest program found in this time (default: 600)", seconds)
    .addHelpText("after", '\nExample:\n  assay reduce --rustc "rustc +nightly -O" large.rs > small.rs')
    .action(async (file, flags) => (await import("../actions/reduce.js")).reduce(file, flags));
}
