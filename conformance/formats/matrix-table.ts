/**
 * A matrix's verdicts: a tab-separated file beside its definition, one cell a line. The columns are the cell, its
 * mode, its errors (`line:code`) or its output (a JSON string), and optionally the first Rust version that agrees.
 */
import { existsSync } from "node:fs";
import { InputError } from "../files/input-error.js";
import { readText } from "../files/text.js";
import { type Expectation, type ExpectedMessage, expectsRejection, goalOf, modes } from "./case.js";

export interface Row {
  readonly expectation: Expectation;
  readonly since?: string;
}

export function tablePath(caseFile: string, matrix: string): string {
  return caseFile.replace(/\.ya?ml$/i, `.${matrix}.tsv`);
}

function parseError(text: string): ExpectedMessage {
  const [, line, code] = /^(\d+|\?):(E\d{4}|-)$/.exec(text) ?? [];
  if (!line) throw new Error(`"${text}" is not a line and an error code, such as 7:E0502`);
  return { level: "error", line: line === "?" ? null : Number(line), code: code === "-" ? null : code, text: "" };
}

function parseExpectation(name: string, detail: string): Expectation {
  const mode = modes.find((known) => known === name);
  if (!mode) throw new Error(`"${name}" is not one of ${modes.join(", ")}`);
  if (expectsRejection(mode)) return { mode, messages: detail.split(" ").map(parseError), patterns: [] };
  if (goalOf(mode) !== "run") return { mode, messages: [], patterns: [] };
  if (!/^".*"$/s.test(detail)) throw new Error("the output is not a quoted string");
  return {
    mode,
    messages: [],
    patterns: [],
    stdout: JSON.parse(detail),
    exitCode: mode === "run-fail" ? 101 : undefined,
  };
}

export function readTable(path: string): Map<string, Row> {
  const rows = new Map<string, Row>();
  if (!existsSync(path)) return rows;
  for (const [index, line] of readText(path).split("\n").entries()) {
    if (line.trim() === "") continue;
    const [cell, mode = "", detail = "", since] = line.split("\t");
    try {
      if (rows.has(cell)) throw new Error(`a second row for \`${cell}\``);
      rows.set(cell, { expectation: parseExpectation(mode, detail), since: since || undefined });
    } catch (thrown) {
      throw InputError.at(path, index + 1, (thrown as Error).message);
    }
  }
  return rows;
}

export function formatRow(cell: string, { expectation: { mode, messages, stdout }, since }: Row): string {
  const errors = messages.map(({ line, code }) => `${line ?? "?"}:${code ?? "-"}`).join(" ");
  const detail = stdout === undefined ? errors : JSON.stringify(stdout);
  return `${[cell, mode, detail, since ?? ""].join("\t").trimEnd()}\n`;
}
