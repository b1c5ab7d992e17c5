/** A summary short enough for a pull request. */
import {
  compilerOutcomes,
  countCases,
  grades,
  meaningOfGrade,
  percent,
  type Report,
  reachKinds,
  summariseReach,
} from "../coverage/report.js";

const listLimit = 30;

/** Nothing is interpreted inside a code span: no HTML, link or mention. Its fence is longer than any run inside. */
function code(text: string): string {
  const fence = "`".repeat(1 + Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)));
  const padding = text.includes("`") ? " " : "";
  return fence + padding + text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ") + padding + fence;
}

function prose(text: string): string {
  return text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/[\\`*_[\]~]/g, "\\$&");
}

type Cell = string | number;

function table(head: readonly string[], rows: readonly (readonly Cell[])[]): string[] {
  const row = (cells: readonly Cell[]): string =>
    `| ${cells.map((cell) => String(cell).replace(/(\\*)\|/g, "$1$1\\|")).join(" | ")} |`;
  return rows.length === 0
    ? []
    : [[row(head), row(head.map((_, index) => (index === 0 ? "---" : "---:"))), ...rows.map(row)].join("\n")];
}

function folded(title: string, blocks: readonly string[]): string[] {
  return [`<details><summary>${title}</summary>`, ...blocks, "</details>"];
}

function list(title: string, items: readonly string[]): string[] {
  const more = items.length > listLimit ? [`- and ${items.length - listLimit} more`] : [];
  const lines = [...items.slice(0, listLimit).map((item) => `- ${code(item)}`), ...more];
  return items.length === 0 ? [] : folded(`${title}: ${items.length}`, [lines.join("\n")]);
}

export function markdownSummary(report: Report): string {
  const { reference, rules, testable, compilers } = report;
  const failing = report.cases.filter(({ status }) => status === "failing");
  const blocks = [
    `## Coverage of the Rust Reference${reference.version ? ` ${reference.version}` : ""}`,
    ...table(
      ["Grade", "Rules", `Of ${testable} testable`, `Of all ${rules}`],
      grades.map((grade) => [
        `**${grade}**: ${meaningOfGrade[grade]}`,
        report[grade],
        percent(report[grade], testable),
        percent(report[grade], rules),
      ]),
    ),
    `${rules - testable} rules are bare headings or are model-labelled as untestable. ${report.guardedByRejection} of the guarded rules are guarded through a rejecting rule.`,
    ...table(
      ["Cases", "All", "Passing", "Failing", "Unconfirmed"],
      (["written", "matrix"] as const).map((origin) => [origin, ...Object.values(countCases(report, origin))]),
    ),
    ...table(
      ["Reached", "All", "By the suite", "By campaigns"],
      summariseReach(report).map(({ kind, all, suite, campaigns }) => [
        reachKinds[kind],
        all,
        suite,
        campaigns ?? "n/a",
      ]),
    ),
    ...(compilers.length === 0 ? ["No compiler was tested: the cases passed on the model alone."] : []),
    ...table(
      ["Compiler", "Edition", "Passed", "Failed", "Known failures", "Skipped"],
      compilers.flatMap(({ name, version, editions }) =>
        editions.map((row) => [
          code(`${name}: ${version}`),
          row.edition,
          ...compilerOutcomes.map((outcome) => row[outcome]),
        ]),
      ),
    ),
    ...folded(
      "By chapter",
      table(
        ["Chapter", "Testable", "Tested", "Modelled", "Guarded"],
        report.chapters.map((chapter) => [
          prose(chapter.title),
          chapter.testable,
          ...grades.map((grade) => chapter[grade]),
        ]),
      ),
    ),
    ...list(
      "Failing cases",
      failing.map(
        ({ id, model, compilers: results }) => `${id}: ${[model, ...results].flatMap(({ problems }) => problems)[0]}`,
      ),
    ),
    ...list("Rejecting rules that no case would miss", report.survivors),
    ...list("Ids added to the Reference", reference.added),
    ...list("Ids that vanished from the Reference", reference.vanished),
    ...list(
      "Citations of unknown ids",
      report.unknownCitations.map(({ citer, id }) => `${citer}: ${id}`),
    ),
    ...list(
      "Known divergences",
      report.divergences.map(({ id }) => id),
    ),
    ...list(
      "Findings of campaigns",
      report.campaigns.flatMap(({ name, findings }) => findings.map(({ kind, file }) => `${kind}: ${name}/${file}`)),
    ),
  ];
  return `${blocks.join("\n\n")}\n`;
}
