import { basename } from "node:path";
import { InputError } from "../../conformance/files/input-error.js";
import { writeWhole } from "../../conformance/files/text.js";
import { gatherEvidence, reduceEvidence } from "../../generators/reduction/evidence.js";
import { compiletestFile, expectationOf, markdownReport } from "../../generators/reduction/report.js";
import { referenceLink } from "../../reports/spec/link.js";
import { type CompilerFlags, requireCompilers, withBench } from "../options/compilers.js";
import { limitsOf, type ModelFlags, openProgram } from "../options/model.js";
import { exitWith } from "../terminal/exit-status.js";
import { complain, plural, printable } from "../terminal/output.js";

interface Flags extends CompilerFlags, ModelFlags {
  readonly out?: string;
  readonly baseline?: string;
  readonly seconds?: number;
}

const note = (text: string): boolean => process.stderr.write(`${printable(text)}\n`);
const linesOf = (source: string): string => plural(source.trimEnd().split("\n").length, "line");

export async function reduce(file: string, flags: Flags): Promise<void> {
  const { source: annotated, options } = openProgram(file, flags);
  // The result gets directives of its own.
  const source = annotated.replace(/^[ \t]*\/\/@.*\n|[ \t]*\/\/~.*/gm, "");
  const compilers = await requireCompilers(flags);
  const [baseline] = flags.baseline ? await requireCompilers({ ...flags, rustc: [flags.baseline], profile: [] }) : [];
  await withBench(flags, compilers, 1, async (bench) => {
    const { edition } = options;
    for (const compiler of compilers) {
      const inquiry = { bench, compiler, baseline, edition, limits: limitsOf(flags) };
      const original = await gatherEvidence(inquiry, source);
      if (!original) continue;
      note(`${compiler.name} ${original.symptom.detail}`);
      const evidence = await reduceEvidence(inquiry, original, flags.seconds ?? 600);
      note(`reduced from ${linesOf(source)} to ${linesOf(evidence.source)}`);
      if (flags.out === undefined) process.stdout.write(compiletestFile(inquiry, evidence));
      else {
        const stem = flags.out.replace(/\.rs$/, "");
        const { stdout } = expectationOf(evidence);
        const circumstances = {
          file: basename(flags.out),
          rules: [],
          referenceLink,
          origin: "Reduced by `assay reduce`.",
        };
        writeWhole(flags.out, compiletestFile(inquiry, evidence));
        writeWhole(`${stem}.md`, markdownReport(inquiry, evidence, circumstances));
        if (stdout) writeWhole(`${stem}.run.stdout`, stdout);
      }
      return exitWith("negative");
    }
    const verdict = await bench.model.judge({ source, edition, goal: "run" }, { limits: limitsOf(flags) });
    if (!("reason" in verdict)) {
      const unless = baseline ? ", or the baseline is wrong too" : "";
      throw InputError.at(file, undefined, `nothing to reduce: the compiler and the model agree on it${unless}`);
    }
    complain(printable(`${file}: the model cannot judge it: ${verdict.reason}`));
    exitWith("undecided");
  });
}
