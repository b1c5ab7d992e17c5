import { relative, resolve } from "node:path";
import type { CaseResult } from "../../conformance/runs/result.js";
import type { Counts, RunSummary } from "../../conformance/runs/run-folder.js";
import { colour, plural, printable, shellCommand } from "./output.js";
import { compilerColumn, expectationColumn, modelColumn, renderSideBySide } from "./side-by-side.js";

export function nearestPath(path: string): string {
  const fromHere = relative(".", path);
  return fromHere.startsWith("..") ? resolve(path) : fromHere;
}

/** How the user would type the command: through npm in a checkout, else by its installed name. */
function invocation(): string[] {
  if (process.env.npm_lifecycle_event === "conformance") return ["npm", "run", "conformance", "--"];
  return process.argv[1].endsWith(".js")
    ? ["node", nearestPath(process.argv[1]), "conformance"]
    : ["assay", "conformance"];
}

/** `context` holds the paths and flags that make the case run as it did. */
export function renderFailure({ case: testCase, model, compilers }: CaseResult, context: readonly string[]): string {
  const columns = [
    expectationColumn(testCase.expectation),
    ...(model.verdict ? [modelColumn(model.verdict)] : []),
    ...compilers.flatMap(({ compiler, observation }) => (observation ? [compilerColumn(compiler, observation)] : [])),
  ];
  const problems = [
    ...model.problems.map((problem) => `the model ${process.env.ASSAY_DEBUG ? problem : problem.split("\n")[0]}`),
    ...compilers
      .filter(({ status }) => status === "failed")
      .flatMap(({ compiler, problems }) => problems.map((problem) => `${compiler} ${problem}`)),
  ];
  return [
    `${colour.bold(`${colour.red("FAIL")} ${printable(testCase.id)}`)} (${printable(nearestPath(testCase.file))}:${testCase.line}, edition ${testCase.subject.edition})`,
    ...problems.map((problem) => printable(problem).replace(/^/gm, "  ")),
    "",
    renderSideBySide(testCase.subject.source, columns),
    "",
    `  rerun: ${shellCommand([...invocation(), ...context, "--filter", testCase.id])}`,
    "",
  ].join("\n");
}

function describeCounts({ cases, passed, failed, unsupported, skipped }: Counts, noun: string): string {
  return `${plural(cases, noun)}: ${passed} passed, ${failed} failed, ${unsupported} unsupported by the model, ${skipped} skipped`;
}

export function renderSummary(summary: RunSummary): string {
  const compilers = summary.compilers.map(
    ({ name, version, passed, failed, knownFailures, skipped }) =>
      `${printable(`${name} (${version})`)}: ${passed} passed, ${failed} failed, ${plural(knownFailures, "known failure")}, ${skipped} skipped`,
  );
  const kinds =
    summary.matrix.cases > 0
      ? [describeCounts(summary.written, "written case"), describeCounts(summary.matrix, "matrix case")]
      : [];
  return [
    ...compilers,
    ...kinds,
    colour.bold((summary.failed > 0 ? colour.red : colour.green)(describeCounts(summary, "case"))),
  ].join("\n");
}
