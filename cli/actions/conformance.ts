import { createTwoFilesPatch } from "diff";
import { howToGetRustc } from "../../conformance/compiler/choose.js";
import type { Compiler } from "../../conformance/compiler/compiler.js";
import { createDriver } from "../../conformance/compiler/driver.js";
import { InputError } from "../../conformance/files/input-error.js";
import { writeWhole } from "../../conformance/files/text.js";
import type { Case } from "../../conformance/formats/case.js";
import { loadSuite, type Selection, selectCases } from "../../conformance/formats/load.js";
import { planBlessing } from "../../conformance/runs/bless.js";
import { readKnownFailures, writeKnownFailures } from "../../conformance/runs/known-failures.js";
import type { CaseResult } from "../../conformance/runs/result.js";
import { type Run, readRun, recordRun, summarise, writeRun } from "../../conformance/runs/run-folder.js";
import { runCases } from "../../conformance/runs/runner.js";
import { junitOf } from "../../reports/text/junit.js";
import { tapOf } from "../../reports/text/tap.js";
import { type CompilerFlags, openCompilers, requireCompilers, withBench } from "../options/compilers.js";
import { limitsOf } from "../options/model.js";
import type { Shard } from "../options/values.js";
import { exitWith } from "../terminal/exit-status.js";
import { colour, complain, plural, printable, say } from "../terminal/output.js";
import { startProgress } from "../terminal/progress.js";
import { nearestPath, renderFailure, renderSummary } from "../terminal/run-report.js";

interface Flags extends CompilerFlags, Selection {
  readonly modelOnly?: boolean;
  readonly out?: string;
  readonly tap?: string;
  readonly junit?: string;
  readonly failed?: boolean;
  readonly shard?: Shard;
  readonly expectations?: string;
  readonly writeExpectations?: string;
  readonly bless?: boolean;
  readonly verbose?: boolean;
}

const defaultFolder = "assay-out/conformance";

function chooseCases(all: readonly Case[], flags: Flags): Case[] {
  const failures = flags.failed
    ? readRun(flags.out ?? defaultFolder).results.filter(({ status }) => status === "failed")
    : [];
  const failed = new Set(failures.map(({ id }) => id));
  const { index, count } = flags.shard ?? { index: 1, count: 1 };
  return selectCases(all, flags).filter(
    ({ id }, position) => position % count === index - 1 && (!flags.failed || failed.has(id)),
  );
}

async function bless(cases: readonly Case[], isWhole: boolean, flags: Flags): Promise<void> {
  const [compiler, ...others] = await requireCompilers(flags);
  if (others.length > 0) throw new InputError("--bless takes its expectations from one compiler; name just one");
  const rewrites = await planBlessing(createDriver(flags), compiler, cases, isWhole);
  for (const { path, before, after } of rewrites) {
    const name = nearestPath(path);
    say(
      printable(
        createTwoFilesPatch(name, name, before, after, undefined, undefined, { context: 2 }).replace(
          /^(Index.*\n)?=+\n/,
          "",
        ),
      ),
    );
    writeWhole(path, after);
  }
  say(`${plural(rewrites.length, "file")} rewritten from ${compiler.version}`);
}

function rerunContext(paths: readonly string[], compilers: readonly Compiler[], flags: Flags): string[] {
  const valued = {
    "--timeout": flags.timeout,
    "--run-timeout": flags.runTimeout,
    "--expectations": flags.expectations,
  };
  return [
    ...paths,
    ...(flags.rustc || flags.profile ? compilers.flatMap(({ selector }) => selector) : []),
    ...(flags.modelOnly ? ["--model-only"] : []),
    ...Object.entries(valued).flatMap(([flag, value]) => (value === undefined ? [] : [flag, String(value)])),
  ];
}

/** The default folder only serves `--failed`, so a run in a read-only place does not fail for it. */
function saveRun(run: Run, folder: string | undefined): void {
  try {
    writeRun(folder ?? defaultFolder, run);
  } catch (thrown) {
    if (folder !== undefined || !(thrown instanceof InputError)) throw thrown;
    say(`The run was not saved: ${thrown.message}`);
  }
}

async function runSuite(cases: readonly Case[], paths: readonly string[], flags: Flags): Promise<CaseResult[]> {
  const knownFailures = flags.expectations === undefined ? undefined : readKnownFailures(flags.expectations);
  const compilers = flags.modelOnly ? [] : await openCompilers(flags);
  if ((knownFailures || flags.writeExpectations) && compilers.length !== 1)
    throw new InputError("an expectations file belongs to one compiler; name exactly one");
  say(
    `Testing ${printable(["the model", ...compilers.map(({ version }) => version)].join(" and "))} on ${plural(cases.length, "case")}`,
  );
  const progress = startProgress(cases.length, "cases");
  const options = {
    knownFailures,
    model: { limits: limitsOf(flags) },
    onResult: ({ status }: CaseResult) => progress.advance(status === "failed"),
  };
  const results = await withBench(flags, compilers, cases.length, (bench) => runCases(bench, cases, options)).finally(
    progress.stop,
  );

  say();
  const context = rerunContext(paths, compilers, flags);
  for (const result of results) {
    if (result.status === "failed") say(renderFailure(result, context));
    else if (flags.verbose && result.model.abstains)
      say(printable(`${result.status} ${result.case.id}: ${result.model.abstains}`));
  }
  const run = recordRun(compilers, results);
  say(renderSummary(summarise(run)));
  if (compilers.length === 0) {
    say(
      colour.yellow(
        `No compiler was tested: only the model was checked.${flags.modelOnly ? "" : ` There is no rustc on the PATH. ${howToGetRustc}`}`,
      ),
    );
  }
  saveRun(run, flags.out);
  if (flags.tap !== undefined) writeWhole(flags.tap, tapOf(run));
  if (flags.junit !== undefined) writeWhole(flags.junit, junitOf(run));
  if (flags.writeExpectations) writeKnownFailures(flags.writeExpectations, results);
  return results;
}

export async function conformance(paths: readonly string[], flags: Flags): Promise<void> {
  const { cases: all, faults } = loadSuite(paths, { recording: flags.bless });
  const cases = chooseCases(all, flags);
  // An empty shard and a rerun with nothing left to fix are results; an empty selection is a mistake.
  const hasCases = selectCases(all, flags).length > 0;
  if (!hasCases && faults.length === 0)
    throw new InputError(all.length === 0 ? `no cases in ${paths.join(", ")}` : "no case matches the filters");
  if (flags.bless && hasCases) await bless(cases, cases.length === all.length, flags);
  const results = flags.bless || !hasCases ? [] : await runSuite(cases, paths, flags);
  for (const fault of faults) complain(printable(fault.message));
  exitWith(
    faults.length > 0 ? "badInput" : "success",
    results.some(({ status }) => status === "failed") ? "negative" : "success",
  );
}
