import { Argument, Command } from "commander";
import type { Stage } from "../../semantics/stages.js";
import { type ModelFlags, openProgram, withModelOptions } from "../options/model.js";
import { renderRefusal } from "../terminal/diagnostic.js";
import { exitWith } from "../terminal/exit-status.js";
import { say } from "../terminal/output.js";
import { outcomeOf } from "./judge.js";

const stages: readonly Stage[] = ["tokens", "syntax", "expanded", "core"];

async function show(stage: Stage, file: string, flags: ModelFlags): Promise<void> {
  const { showAtAnyDepth } = await import("../../conformance/model/deep-stack.js");
  const { source, options } = openProgram(file, flags);
  const result = await showAtAnyDepth(stage, source, options);
  if ("text" in result) return say(result.text.trimEnd());
  process.stderr.write(`${renderRefusal(file, result)}\n`);
  exitWith(outcomeOf(result));
}

export function showCommand(): Command {
  return withModelOptions(new Command("show"))
    .description("print one stage's result")
    .addArgument(new Argument("<STAGE>", "the stage").choices(stages))
    .argument("<FILE>")
    .addHelpText("after", "\nExample:\n  assay show core main.rs")
    .action(show);
}
