import type { CaseRecord, Run } from "../../conformance/runs/run-folder.js";
import { testPointOf } from "./test-point.js";

function oneLine(text: string): string {
  return text.replace(/[\\#]/g, "\\$&").replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}

/** A JSON string is a YAML scalar, and keeps any text on one line. */
function scalar(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function linesOf(record: CaseRecord, index: number): string[] {
  const point = testPointOf(record);
  const title = `${index + 1} - ${oneLine(record.id)}`;
  switch (point.outcome) {
    case "passed":
      return [`ok ${title}`];
    case "skipped":
      return [`ok ${title} # SKIP ${oneLine(point.reason)}`];
    case "known-failure":
      return [`not ok ${title} # TODO ${oneLine(point.reason)}`];
    case "failed":
      return [
        `not ok ${title}`,
        "  ---",
        "  problems:",
        ...point.problems.map((problem) => `    - ${scalar(problem)}`),
        "  ...",
      ];
  }
}

export function tapOf({ compilers, results }: Run): string {
  const head = ["TAP version 14", `1..${results.length}`, ...compilers.map(({ version }) => `# ${oneLine(version)}`)];
  return `${[...head, ...results.flatMap(linesOf)].join("\n")}\n`;
}
