import { join } from "node:path";
import { InputError } from "../../conformance/files/input-error.js";
import { writeWhole } from "../../conformance/files/text.js";
import type { Case } from "../../conformance/formats/case.js";
import { loadSuite } from "../../conformance/formats/load.js";
import { recordRun } from "../../conformance/runs/run-folder.js";
import { runCases } from "../../conformance/runs/runner.js";
import { gatherEvidence } from "../../reports/coverage/evidence.js";
import { readInputs } from "../../reports/coverage/inputs.js";
import { measure } from "../../reports/coverage/measure.js";
import { type Grade, grades, percent, type Report, reachKinds, summariseReach } from "../../reports/coverage/report.js";
import { createGuardFinder } from "../../reports/coverage/switch-off.js";
import { sitePage } from "../../reports/site/page.js";
import { pinnedSpec } from "../../reports/spec/pinned.js";
import { readReference } from "../../reports/spec/reference.js";
import { coverageJson } from "../../reports/text/json.js";
import { markdownSummary } from "../../reports/text/markdown.js";
import { type CompilerFlags, openCompilers, withBench } from "../options/compilers.js";
import { limitsOf } from "../options/model.js";
import { exitWith } from "../terminal/exit-status.js";
import { colour, complain, plural, printable, say } from "../terminal/output.js";
import { startProgress } from "../terminal/progress.js";

interface Flags extends CompilerFlags {
  readonly out?: string;
  readonly cases?: readonly string[];
  readonly spec?: string;
  readonly modelOnly?: boolean;
  readonly failUnder?: Partial<Record<Grade, number>>;
  readonly failOnSurvivors?: boolean;
}

const namesShown = 10;

async function measureSuite(cases: readonly Case[], folders: readonly string[], flags: Flags): Promise<Report> {
  const spec = flags.spec === undefined ? pinnedSpec() : readReference(flags.spec);
  const { runs, campaigns } = readInputs(folders);
  const runsCompilers = !flags.modelOnly && (runs.length === 0 || flags.rustc || flags.profile);
  const compilers = runsCompilers ? await openCompilers(flags) : [];
  say(
    printable(
      `Measuring ${plural(cases.length, "case")} on ${["the model", ...compilers.map(({ version }) => version)].join(" and ")}`,
    ),
  );
  return withBench(flags, compilers, cases.length, async (bench) => {
    const limits = limitsOf(flags);
    const progress = startProgress(cases.length, "cases");
    const results = await runCases(bench, cases, {
      model: { limits, recordRules: true },
      onResult: ({ status }) => progress.advance(status === "failed"),
    }).finally(progress.stop);
    say("Switching off the model's rules, one at a time");
    return measure({
      ...gatherEvidence(results, [...runs, recordRun(compilers, results)]),
      spec,
      campaigns,
      divergences: bench.divergences,
      findGuard: createGuardFinder(bench.model, { limits }),
    });
  });
}

function sayList(title: string, names: readonly string[]): void {
  const more = names.length > namesShown ? `, and ${names.length - namesShown} more` : "";
  if (names.length > 0) say(printable(`${title} (${names.length}): ${names.slice(0, namesShown).join(", ")}${more}`));
}

function saySummary(measured: Report): void {
  const { rules, testable, reference } = measured;
  say(
    `\nThe Reference${reference.version ? ` ${reference.version}` : ""} has ${plural(rules, "rule")}, ${testable} of them testable.`,
  );
  for (const grade of grades) {
    const count = measured[grade];
    say(
      `  ${colour.bold(grade.padEnd(9))}${String(count).padStart(5)}  ${percent(count, testable).padStart(6)} of testable  ${percent(count, rules).padStart(6)} of all`,
    );
  }
  for (const { kind, all, suite, campaigns } of summariseReach(measured))
    say(
      `${reachKinds[kind]}: the suite reaches ${suite} of ${all}${campaigns === null ? "" : `, the campaigns ${campaigns}`}`,
    );
  sayList(
    "Failing cases, which earn nothing",
    measured.cases.filter(({ status }) => status === "failing").map(({ id }) => id),
  );
  sayList("Rejecting rules that no case would miss", measured.survivors);
  sayList("Ids added to the Reference", reference.added);
  sayList("Ids that vanished from the Reference", reference.vanished);
  sayList(
    "Citations of unknown ids",
    measured.unknownCitations.map(({ citer, id }) => `${id} in ${citer}`),
  );
  if (measured.compilers.length === 0)
    say(colour.yellow("No compiler was tested: the cases passed on the model alone."));
}

function shortfalls(measured: Report, { failUnder = {}, failOnSurvivors }: Flags): string[] {
  const { testable, survivors } = measured;
  return [
    ...grades
      .filter((grade) => 100 * measured[grade] < (failUnder[grade] ?? 0) * testable)
      .map(
        (grade) =>
          `${percent(measured[grade], testable)} of the testable rules are ${grade}, under the required ${failUnder[grade]}%`,
      ),
    ...(failOnSurvivors && survivors.length > 0
      ? [
          `${plural(survivors.length, "rejecting rule")} can be switched off unnoticed; coverage.json lists them as \`survivors\``,
        ]
      : []),
  ];
}

export async function report(folders: readonly string[], flags: Flags): Promise<void> {
  const { cases, faults } = loadSuite(flags.cases);
  for (const fault of faults) complain(printable(fault.message));
  if (cases.length === 0) throw new InputError(`no cases in ${flags.cases?.join(", ") ?? "the suite"}`);
  const measured = await measureSuite(cases, folders, flags);
  saySummary(measured);
  const folder = flags.out ?? "assay-out/report";
  writeWhole(join(folder, "coverage.json"), coverageJson(measured));
  writeWhole(join(folder, "summary.md"), markdownSummary(measured));
  writeWhole(join(folder, "index.html"), sitePage(measured));
  say(printable(`Wrote ${join(folder, "index.html")}, with coverage.json and summary.md beside it`));
  const missed = shortfalls(measured, flags);
  for (const shortfall of missed) complain(shortfall);
  exitWith(faults.length > 0 ? "badInput" : "success", missed.length > 0 ? "negative" : "success");
}
