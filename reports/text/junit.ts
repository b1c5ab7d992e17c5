import type { CaseRecord, Run } from "../../conformance/runs/run-folder.js";
import { groupUnder } from "../coverage/group.js";
import { testPointOf } from "./test-point.js";

/** XML 1.0 has no way to write most control characters or a lone surrogate, so those are replaced. */
function escaped(text: string): string {
  return text
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD")
    .replace(/[<>&"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function resultOf(record: CaseRecord): string {
  const point = testPointOf(record);
  if (point.outcome === "passed") return "";
  if (point.outcome === "failed")
    return `<failure message="${escaped(point.problems[0]?.split("\n")[0] ?? "")}">${escaped(point.problems.join("\n"))}</failure>`;
  return `<skipped message="${escaped(point.outcome === "skipped" ? point.reason : `known failure: ${point.reason}`)}"/>`;
}

function countsOf(records: readonly CaseRecord[]): string {
  const outcomes = records.map((record) => testPointOf(record).outcome);
  const [passed, failed] = ["passed", "failed"].map(
    (wanted) => outcomes.filter((outcome) => outcome === wanted).length,
  );
  return `tests="${records.length}" failures="${failed}" errors="0" skipped="${records.length - passed - failed}"`;
}

/** A suite is the first two parts of a case's id: in our own cases, the area and the topic. */
export function junitOf({ results }: Run): string {
  const suites = groupUnder(results, ({ id }) => [id.split("/").slice(0, -1).slice(0, 2).join("/") || "cases"]);
  const lines = [...suites].flatMap(([suite, records]) => [
    `  <testsuite name="${escaped(suite)}" ${countsOf(records)}>`,
    ...records.map(
      (record) =>
        `    <testcase classname="${escaped(suite)}" name="${escaped(record.id)}">${resultOf(record)}</testcase>`,
    ),
    "  </testsuite>",
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="assay conformance" ${countsOf(results)}>`,
    ...lines,
    "</testsuites>\n",
  ].join("\n");
}
