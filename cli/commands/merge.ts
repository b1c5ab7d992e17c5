import { Command } from "commander";

export function mergeCommand(): Command {
  return new Command("merge")
    .description("join the folders of several campaigns, or of the shards of a conformance run")
    .argument("<DIR...>", "folders that `fuzz`, `conformance` or `merge` wrote")
    .option("--out <DIR>", "where to write the whole", "assay-out/merged")
    .addHelpText("after", "\nExample:\n  assay merge shards/* --out whole")
    .action(async (folders, flags) => (await import("../actions/merge.js")).merge(folders, flags));
}
