import { Command } from "commander";
import type { Comparison, CompilerComparison } from "../../conformance/comparison/compare.js";
import { InputError } from "../../conformance/files/input-error.js";
import type { Subject } from "../../conformance/formats/subject.js";
import { type CompilerFlags, requireCompilers, withBench, withCompilerOptions } from "../options/compilers.js";
import { limitsOf, type ModelFlags, openProgram, withModelOptions } from "../options/model.js";
import { exitWith, type Outcome } from "../terminal/exit-status.js";
import { colour, complain, plural, printable, say } from "../terminal/output.js";
import { compilerColumn, modelColumn, renderSideBySide } from "../terminal/side-by-side.js";
import { verdictJson } from "../terminal/verdict-json.js";

interface Flags extends CompilerFlags, ModelFlags {
  readonly json?: boolean;
}

type Status = Comparison["status"];
const outcomes: Readonly<Record<Status, Outcome>> = {
  agree: "success",
  disagree: "negative",
  "known-divergence": "success",
  unsupported: "undecided",
};

function remark(result: CompilerComparison): string[] {
  if (result.status === "agree") return [];
  if (result.status === "unsupported") return [result.reason.split("\n")[0]];
  const source = result.status === "known-divergence" ? result.divergence : result.rule;
  return [`${result.compiler} ${result.detail}${source ? ` (${source})` : ""}`];
}

function render(file: string, subject: Subject, { status, verdict, compilers }: Comparison): string {
  const paint = status === "agree" ? colour.green : status === "disagree" ? colour.red : colour.yellow;
  const remarks =
    compilers.length > 0 ? [...new Set(compilers.flatMap(remark))] : [`no compiler knows edition ${subject.edition}`];
  const heading = [
    `${printable(file)}: ${paint(status)}`,
    ...remarks.map((text) => printable(text).replace(/^/gm, "  ")),
  ].join("\n");
  if (status !== "disagree") return heading;
  const columns = [
    modelColumn(verdict),
    ...compilers.map(({ compiler, observation }) => compilerColumn(compiler, observation)),
  ];
  return `${heading}\n\n${renderSideBySide(subject.source, columns)}\n`;
}

async function compare(paths: readonly string[], flags: Flags): Promise<void> {
  const { findFiles } = await import("../../conformance/files/find.js");
  const { compareAll } = await import("../../conformance/comparison/compare.js");
  const files = findFiles(paths, "**/*.rs");
  if (files.length === 0) throw new InputError(`no .rs files in ${paths.join(", ")}`);
  const compilers = await requireCompilers(flags);
  const subjects = files.flatMap(({ path }): (Subject & { readonly path: string })[] => {
    try {
      const { source, options } = openProgram(path, flags);
      return [{ source, edition: options.edition, goal: "run", path }];
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      if (flags.json) say(JSON.stringify({ file: path, status: "unsupported", reason: thrown.message }));
      complain(thrown.message);
      return [];
    }
  });
  const statuses: Status[] = [];
  await withBench(flags, compilers, subjects.length, async (bench) => {
    const programs = await Promise.all(
      subjects.map(async (subject) => ({
        subject,
        verdict: await bench.model.judge(subject, { limits: limitsOf(flags) }),
      })),
    );
    for (const [index, pending] of compareAll(bench, programs).entries()) {
      const comparison = await pending;
      const { status, verdict } = comparison;
      const file = subjects[index].path;
      statuses.push(status);
      say(
        flags.json
          ? JSON.stringify({ file, status, model: verdictJson(verdict), compilers: comparison.compilers })
          : render(file, subjects[index], comparison),
      );
    }
  });
  const counts = Object.keys(outcomes).map(
    (status) => `${statuses.filter((seen) => seen === status).length} ${status}`,
  );
  if (!flags.json) say(`${plural(statuses.length, "program")}: ${counts.join(", ")}`);
  exitWith(
    ...new Set(statuses.map((status) => outcomes[status])),
    subjects.length < files.length ? "badInput" : "success",
  );
}

export function compareCommand(): Command {
  return withModelOptions(withCompilerOptions(new Command("compare")))
    .description("hold compilers to the model, on any Rust files")
    .argument("<PATH...>", ".rs files, or folders of them")
    .option("--json", "print one line of JSON for each file")
    .addHelpText("after", '\nExample:\n  assay compare --rustc rustc --rustc "rustc +nightly -O" examples/')
    .action(compare);
}
