import type { Command } from "commander";
import { collect } from "./values.js";

export function withSelectionOptions(command: Command): Command {
  return command
    .option("--filter <GLOB>", "only cases whose id, name, file or folder matches; may be repeated", collect)
    .option("--spec <ID>", "only cases that cite this Reference rule or one below it; may be repeated", collect)
    .option("--code <CODE>", "only cases that expect this error code; may be repeated", collect);
}
