/** A program's source with one column for each party's errors, and their conclusions underneath. */
import type { Observation } from "../../conformance/compiler/observation.js";
import { errorsOf } from "../../conformance/compiler/observation.js";
import { describeEnding } from "../../conformance/compiler/process.js";
import type { Expectation } from "../../conformance/formats/case.js";
import type { Verdict } from "../../semantics/verdict.js";
import { colour, printable } from "./output.js";

export interface Column {
  readonly title: string;
  readonly conclusion: string;
  readonly errors: readonly { readonly line: number | null; readonly code?: string | null }[];
  readonly stdout?: string;
}

export function expectationColumn({ mode, messages, stdout }: Expectation): Column {
  return { title: "expected", conclusion: mode, errors: messages.filter(({ level }) => level === "error"), stdout };
}

export function modelColumn(verdict: Verdict): Column {
  const run = verdict.verdict === "accept" ? verdict.run : undefined;
  const ending = run && (run.outcome === "exit" ? `exit ${run.exitCode}` : run.outcome);
  const errors = verdict.verdict === "reject" ? verdict.errors.filter(({ file }) => file === 0) : [];
  return { title: "model", conclusion: ending ?? verdict.verdict, errors, stdout: run?.stdout };
}

export function compilerColumn(title: string, observation: Observation): Column {
  const run = observation.kind === "accepted" ? observation.run : undefined;
  const ending = run && (run.ending.kind === "exit" ? `exit ${run.ending.code}` : describeEnding(run.ending));
  return { title, conclusion: ending ?? observation.kind, errors: errorsOf(observation), stdout: run?.stdout };
}

const widestCell = 30;
const outputLinesShown = 12;

function fit(text: string): string {
  const characters = [...printable(text)];
  return characters.length > widestCell ? `${characters.slice(0, widestCell - 1).join("")}…` : characters.join("");
}

/** The lines of output around the first one on which the columns differ. */
function outputRows(columns: readonly Column[]): string[][] {
  const outputs = columns.map(({ stdout }) => stdout?.split(/(?<=\n)/).filter(Boolean));
  const known = outputs.filter((lines) => lines !== undefined);
  const length = Math.max(0, ...known.map((lines) => lines.length));
  const indices = Array.from({ length }, (_, index) => index);
  const first = Math.max(0, indices.findIndex((index) => known.some((lines) => lines[index] !== known[0][index])) - 3);
  return indices
    .slice(first, first + outputLinesShown)
    .map((index) => [...outputs.map((lines) => lines?.[index]?.replace(/\n$/, "") ?? ""), `output, line ${index + 1}`]);
}

export function renderSideBySide(source: string, columns: readonly Column[]): string {
  const lines = source.replace(/\n$/, "").split("\n");
  const codesOn = (line: number, { errors }: Column): string =>
    errors
      .filter((error) => error.line === line)
      .map(({ code }) => code ?? "error")
      .join(" ");
  const head = [...columns.map(({ title }) => title), ""];
  const body = lines.map((text, index) => [
    ...columns.map((column) => codesOn(index + 1, column)),
    `${String(index + 1).padStart(3)}  ${text}`,
  ]);
  const foot = [[...columns.map(({ conclusion }) => conclusion), "result"], ...outputRows(columns)];
  const widths = columns.map((_, index) =>
    [head, ...body, ...foot].reduce((widest, row) => Math.max(widest, fit(row[index]).length), 0),
  );
  const render = (row: readonly string[]): string =>
    `  ${[...widths.map((size, index) => fit(row[index]).padEnd(size)), printable(row[widths.length])].join(colour.dim(" | "))}`.trimEnd();
  const rule = colour.dim(`  ${[...widths, 8].map((size) => "-".repeat(size)).join("-+-")}`);
  return [colour.bold(render(head)), rule, ...body.map(render), rule, ...foot.map(render)].join("\n");
}
