import { Command } from "commander";
import { exitWith } from "../terminal/exit-status.js";
import { plural, printable, say } from "../terminal/output.js";

async function diff(earlier: string, later: string): Promise<void> {
  const { diffRuns, problemsOf } = await import("../../conformance/runs/diff.js");
  const { readRun } = await import("../../conformance/runs/run-folder.js");
  const changes = diffRuns(readRun(earlier), readRun(later));
  const kinds = ["broken", "fixed", "changed", "added", "removed"] as const;
  const groups = kinds.map((kind) => changes.filter((change) => change.kind === kind));
  for (const { kind, id, before, after } of groups.flat()) {
    say(printable(`${kind} ${id}: ${before?.status ?? "absent"} -> ${after?.status ?? "absent"}`));
    for (const problem of after ? problemsOf(after) : []) say(printable(`  ${problem.split("\n")[0]}`));
  }
  say(
    `${plural(changes.length, "change")}: ${kinds.map((kind, index) => `${groups[index].length} ${kind}`).join(", ")}`,
  );
  exitWith(
    changes.some(({ kind, after }) => kind === "broken" || (kind === "added" && after?.status === "failed"))
      ? "negative"
      : "success",
  );
}

export function diffCommand(): Command {
  return new Command("diff")
    .description("list what changed between two conformance runs; exits 1 if a case newly fails")
    .argument("<EARLIER>", "a run's --out folder")
    .argument("<LATER>", "another")
    .addHelpText("after", "\nExample:\n  assay diff runs/before runs/after")
    .action(diff);
}
