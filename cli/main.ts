import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { InputError } from "../conformance/files/input-error.js";
import { packagePath } from "../conformance/files/package-root.js";
import { compareCommand } from "./commands/compare.js";
import { conformanceCommand } from "./commands/conformance.js";
import { diffCommand } from "./commands/diff.js";
import { explainCommand } from "./commands/explain.js";
import { exportCommand } from "./commands/export.js";
import { fuzzCommand } from "./commands/fuzz.js";
import { judgeCommand } from "./commands/judge.js";
import { mergeCommand } from "./commands/merge.js";
import { reduceCommand } from "./commands/reduce.js";
import { reportCommand } from "./commands/report.js";
import { runCommand } from "./commands/run.js";
import { showCommand } from "./commands/show.js";
import { exitStatus } from "./terminal/exit-status.js";
import { complain } from "./terminal/output.js";

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? 0 : exitStatus.badInput),
);

const assay = new Command("assay")
  .description("An executable definition of Rust, and a conformance suite and fuzzer for Rust compilers.")
  .version(JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version)
  .addHelpText("after", "\nExample:\n  assay judge --run main.rs")
  .exitOverride();

// Each command imports what it needs when it runs, which keeps the start of every other one quick.
const commands = [
  judgeCommand,
  runCommand,
  showCommand,
  explainCommand,
  compareCommand,
  conformanceCommand,
  fuzzCommand,
  reduceCommand,
  exportCommand,
  mergeCommand,
  diffCommand,
  reportCommand,
];
for (const create of commands) assay.addCommand(create().exitOverride());

assay.parseAsync().catch((thrown: unknown) => {
  if (thrown instanceof CommanderError)
    process.exitCode = thrown.exitCode === 0 ? exitStatus.success : exitStatus.badInput;
  else if (thrown instanceof InputError) {
    complain(thrown.message);
    process.exit(exitStatus.badInput);
  } else {
    complain(`internal error: ${thrown instanceof Error ? thrown.stack : thrown}`);
    process.exit(exitStatus.undecided);
  }
});
