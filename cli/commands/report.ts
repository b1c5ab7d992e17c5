import { Command, InvalidArgumentError, Option } from "commander";
import { type Grade, grades } from "../../reports/coverage/report.js";
import { withCompilerOptions } from "../options/compilers.js";
import { withLimitOptions } from "../options/model.js";
import { collect } from "../options/values.js";

function threshold(value: string, earlier: Partial<Record<Grade, number>> = {}): Partial<Record<Grade, number>> {
  const [, name = "tested", number] = /^(?:(\w+)=)?(\d+(?:\.\d+)?)%?$/.exec(value) ?? [];
  const grade = grades.find((known) => known === name);
  if (!grade || !(Number(number) <= 100))
    throw new InvalidArgumentError(
      `Give a percentage from 0 to 100, or GRADE=PERCENT with one of ${grades.join(", ")}.`,
    );
  return { ...earlier, [grade]: Number(number) };
}

export function reportCommand(): Command {
  return withLimitOptions(withCompilerOptions(new Command("report")))
    .description("measure how much of the Reference the suite checks, and write a site, JSON and Markdown")
    .argument(
      "[DIR...]",
      "--out folders of conformance runs and campaigns (with no run among them, the compilers are run now)",
    )
    .option("--out <DIR>", "where to write index.html, coverage.json and summary.md (default: assay-out/report)")
    .option("--cases <PATH>", "case files or folders to measure; may be repeated (default: the suite)", collect)
    .option("--spec <PATH>", "another toolchain's documentation, or a checkout of the Reference")
    .addOption(new Option("--model-only", "run no compiler").conflicts(["rustc", "profile"]))
    .option(
      "--fail-under <[GRADE=]PERCENT>",
      "fail if less of the testable rules has the grade (default: tested); may be repeated",
      threshold,
    )
    .option("--fail-on-survivors", "fail if a rejecting rule of the model can be switched off unnoticed")
    .addHelpText("after", "\nExample:\n  assay report assay-out/conformance assay-out/fuzz/seed-7 --fail-under 60")
    .action(async (folders, flags) => (await import("../actions/report.js")).report(folders, flags));
}
