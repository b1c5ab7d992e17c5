/** Records what a compiler does as the expectation: a run's output, and the tables of matrices. */
import { existsSync } from "node:fs";
import { isMap, isNode, isScalar, isSeq, stringify } from "yaml";
import { behaviourOfBinary } from "../comparison/behaviour.js";
import { checkObservation } from "../comparison/expectation.js";
import type { Compiler } from "../compiler/compiler.js";
import type { Driver } from "../compiler/driver.js";
import { errorsOf, type Observation } from "../compiler/observation.js";
import { InputError } from "../files/input-error.js";
import { readText } from "../files/text.js";
import { readYaml } from "../files/yaml-file.js";
import { type Case, type Expectation, expectsRejection } from "../formats/case.js";
import { sidecarPath } from "../formats/compiletest.js";
import { formatRow, readTable, tablePath } from "../formats/matrix-table.js";
import { reasonToSkip } from "./runner.js";

export interface Rewrite {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

interface Seen {
  readonly testCase: Case;
  readonly observation: Observation;
}

function expectationFrom({ testCase, observation }: Seen): Expectation {
  if (observation.kind === "rejected") {
    const messages = errorsOf(observation).map(({ line, code }) => ({ level: "error" as const, line, code, text: "" }));
    return {
      mode: "compile-fail",
      messages: messages.sort((left, right) => (left.line ?? 0) - (right.line ?? 0)),
      patterns: [],
    };
  }
  if (observation.kind !== "accepted")
    throw new InputError(`${testCase.id}: nothing to record, since the compiler ${observation.detail}`);
  if (!observation.run) return { mode: "check-pass", messages: [], patterns: [] };
  const { status, stdout } = behaviourOfBinary(observation.run) ?? {};
  if (stdout === undefined)
    throw new InputError(`${testCase.id}: nothing to record, since the program had to be stopped`);
  return {
    mode: status === 0 ? "run-pass" : status === "abort" ? "run-crash" : "run-fail",
    messages: [],
    patterns: [],
    stdout,
  };
}

/** A cell's id ends with its matrix's name and then one value for each axis. */
function locateCell(
  { id, file, line }: Case,
  names: ReadonlyMap<number, string>,
  stem: string,
): { table: string; cell: string } {
  const matrix = names.get(line) ?? "";
  const marker = `${stem}/${matrix}/`;
  return { table: tablePath(file, matrix), cell: id.slice(id.indexOf(marker) + marker.length) };
}

function rewriteTables(path: string, cells: readonly Seen[], isWhole: boolean): Rewrite[] {
  const file = readYaml(path);
  const names = new Map((file.data as { name: string }[]).map(({ name }, index) => [file.lineOf([index]), name]));
  const stem = /([^/\\]+)\.ya?ml$/i.exec(path)?.[1] ?? "";
  const located = cells.map((seen) => ({ seen, ...locateCell(seen.testCase, names, stem) }));
  return [...new Set(located.map(({ table }) => table))].map((table) => {
    const recorded = readTable(table);
    const rows = new Map(isWhole ? [] : recorded);
    for (const { seen, cell } of located.filter((entry) => entry.table === table)) {
      rows.set(cell, { expectation: expectationFrom(seen), since: recorded.get(cell)?.since });
    }
    return {
      path: table,
      before: existsSync(table) ? readText(table) : "",
      after: [...rows].map(([cell, row]) => formatRow(cell, row)).join(""),
    };
  });
}

/** Splices each `stdout` into the text, so that comments and layout stay as they are. */
function rewriteOutputs(path: string, outputs: ReadonlyMap<number, string>): Rewrite {
  const file = readYaml(path);
  const entries = isSeq(file.document.contents) ? file.document.contents.items : [];
  let text = file.text.endsWith("\n") ? file.text : `${file.text}\n`;
  for (const [index, entry] of [...entries.entries()].reverse()) {
    const stdout = outputs.get(file.lineOf([index]));
    if (stdout === undefined) continue;
    if (!isMap(entry) || entry.flow)
      throw InputError.at(path, file.lineOf([index]), "output can be recorded only in a case written one field a line");
    const [old, source] = ["stdout", "source"].map((name) =>
      entry.items.find(({ key }) => isScalar(key) && key.value === name),
    );
    const { key, value } = old ?? source ?? {};
    if (!isNode(key) || !key.range || !isNode(value) || !value.range) continue;
    const start = text.lastIndexOf("\n", key.range[0]) + 1;
    const end = text.indexOf("\n", value.range[1] - 1) + 1;
    const field = stringify({ stdout }, { lineWidth: 0, blockQuote: !stdout.endsWith("\n\n") && "literal" }).replace(
      /^(?=.)/gm,
      " ".repeat(key.range[0] - start),
    );
    text = old
      ? text.slice(0, start) + text.slice(start, key.range[0]) + field.trimStart() + text.slice(end)
      : text.slice(0, end) + field + text.slice(end);
  }
  return { path, before: file.text, after: text };
}

function rewritesFor(path: string, seen: readonly Seen[], isWhole: boolean): Rewrite[] {
  const outputs = seen.flatMap(({ testCase, observation }) => {
    const stdout =
      observation.kind === "accepted" && observation.run ? behaviourOfBinary(observation.run)?.stdout : undefined;
    return stdout === undefined || stdout === (testCase.expectation.stdout ?? "") ? [] : [{ testCase, stdout }];
  });
  if (path.endsWith(".rs")) {
    return outputs.flatMap(({ testCase: { id, expectation }, stdout }) =>
      expectation.stdout === undefined
        ? []
        : [{ path: sidecarPath(path, id.split("#")[1], "run.stdout"), before: expectation.stdout, after: stdout }],
    );
  }
  const written = new Map(
    outputs
      .filter(({ testCase }) => testCase.origin === "written")
      .map(({ testCase, stdout }) => [testCase.line, stdout]),
  );
  const cells = seen.filter(({ testCase }) => testCase.origin === "matrix");
  return [...(written.size > 0 ? [rewriteOutputs(path, written)] : []), ...rewriteTables(path, cells, isWhole)];
}

/** `isWhole` says that no cell was filtered out, so that rows without a cell can go. */
export async function planBlessing(
  driver: Driver,
  compiler: Compiler,
  cases: readonly Case[],
  isWhole: boolean,
): Promise<Rewrite[]> {
  const recordable = cases.filter(
    ({ origin, subject, divergence }) => (origin === "matrix" || subject.goal === "run") && !divergence,
  );
  const eligible = recordable.filter(
    (testCase) =>
      compiler.editions.includes(testCase.subject.edition) && reasonToSkip(testCase, compiler) === undefined,
  );
  const requests = eligible.map(({ subject, origin, expectation }) => ({
    subject,
    likelyRejected: origin === "matrix" || expectsRejection(expectation.mode),
  }));
  const seen = await Promise.all(
    driver.observeAll(compiler, requests).map(async (sighting, index): Promise<Seen> => {
      const testCase = eligible[index];
      // What overwrites a recorded expectation is seen on the program alone.
      const isRecorded = testCase.expectation.stdout !== undefined || expectsRejection(testCase.expectation.mode);
      const isNews = (observation: Observation): boolean =>
        isRecorded && checkObservation(testCase, observation, compiler.compares).length > 0;
      return { testCase, observation: await driver.confirm(compiler, testCase.subject, await sighting, isNews) };
    }),
  );
  const paths = [...new Set(eligible.map(({ file }) => file))];
  const rewrites = paths.flatMap((path) =>
    rewritesFor(
      path,
      seen.filter(({ testCase }) => testCase.file === path),
      isWhole && eligible.length === recordable.length,
    ),
  );
  return rewrites.filter(({ before, after }) => before !== after);
}
