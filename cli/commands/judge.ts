import { Command } from "commander";
import { InputError } from "../../conformance/files/input-error.js";
import type { Verdict } from "../../semantics/verdict.js";
import { tuneForShortRun } from "../launch/v8-flags.js";
import { type ModelFlags, openProgram, withModelOptions } from "../options/model.js";
import { describeRun, renderRefusal } from "../terminal/diagnostic.js";
import { exitWith, type Outcome } from "../terminal/exit-status.js";
import { colour, complain, printable, say } from "../terminal/output.js";
import { verdictJson } from "../terminal/verdict-json.js";

interface Flags extends ModelFlags {
  readonly run?: boolean;
  readonly json?: boolean;
  readonly proof?: boolean;
}

export function outcomeOf(verdict: Verdict): Outcome {
  if (verdict.verdict !== "accept") return verdict.verdict === "reject" ? "negative" : "undecided";
  const outcome = verdict.run?.outcome;
  if (outcome === "undefined") return "negative";
  return outcome === "unsupported" || outcome === "out-of-fuel" ? "undecided" : "success";
}

function render(file: string, verdict: Verdict, flags: Flags): string {
  if (verdict.verdict !== "accept") return renderRefusal(file, verdict, flags);
  const heading = `${printable(file)}: ${colour.green("accept")}`;
  if (!verdict.run) return heading;
  const { stdout, stderr, unspecified } = verdict.run;
  const note = unspecified ? `; the run depends on ${unspecified}` : "";
  return `${heading}, ${describeRun(verdict.run)}${note}\n${printable(stdout + stderr)}`.trimEnd();
}

async function judgeFiles(files: readonly string[], flags: Flags): Promise<void> {
  tuneForShortRun();
  const { judgeAtAnyDepth } = await import("../../conformance/model/deep-stack.js");
  const outcomes = new Set<Outcome>();
  for (const file of files) {
    try {
      const { source, options } = openProgram(file, flags);
      const verdict = await judgeAtAnyDepth(source, { ...options, run: flags.run });
      say(flags.json ? JSON.stringify({ file, ...verdictJson(verdict, flags) }) : render(file, verdict, flags));
      outcomes.add(outcomeOf(verdict));
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      if (flags.json) say(JSON.stringify({ file, verdict: "unsupported", reason: thrown.message }));
      complain(thrown.message);
      outcomes.add("badInput");
    }
  }
  exitWith(...outcomes);
}

export function judgeCommand(): Command {
  return withModelOptions(new Command("judge"))
    .description("give the model's verdict on Rust files")
    .argument("<FILE...>")
    .option("--run", "also run each accepted program on the machine")
    .option("--json", "print one line of JSON for each file")
    .option("--proof", "show the proof tree of each failed trait obligation")
    .addHelpText("after", "\nExample:\n  assay judge --edition 2021 --run main.rs")
    .action(judgeFiles);
}
