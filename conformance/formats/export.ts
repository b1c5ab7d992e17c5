import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { findFiles } from "../files/find.js";
import { readBytes, writeWhole } from "../files/text.js";
import { type Case, expectsRejection } from "./case.js";
import { extensionComment, sidecarPath } from "./compiletest.js";

function headerOf({
  subject,
  expectation,
  spec,
  since,
  origin,
  allErrors,
  aboutLint,
  divergence,
  alsoIn2021,
}: Case): string[] {
  const { mode, stdout, exitCode, patterns, messages } = expectation;
  const flags = [...(subject.lints ? [] : ["--cap-lints", "allow"]), ...(subject.flags ?? [])];
  const quoted = flags.map((flag) => (/[\s"]/.test(flag) ? `'${flag}'` : flag));
  const directives = [
    mode === "compile-fail" ? "check-fail" : mode,
    `edition: ${subject.edition}`,
    flags.length > 0 && `compile-flags: ${quoted.join(" ")}`,
    stdout !== undefined && "check-run-results",
    exitCode !== undefined && `failure-status: ${exitCode}`,
    ...patterns.map((pattern) => `error-pattern: ${pattern}`),
    ...spec.map((id) => `reference: ${id}`),
  ];
  const extensions = [
    origin === "matrix" && "matrix",
    alsoIn2021 && "also-2021",
    since && `since ${since}`,
    allErrors && "all-errors",
    aboutLint && "lints",
    divergence && `divergence ${divergence}`,
    expectsRejection(mode) && messages.some(({ code }) => code === null) && "exact-codes",
  ];
  return [
    ...directives.filter(Boolean).map((text) => `//@ ${text}`),
    ...extensions.filter(Boolean).map((text) => `${extensionComment} ${text}`),
  ];
}

/** A written case carries its annotations; a matrix cell's errors are in its table, and are put back on their lines. */
function annotatedSource({ origin, subject, expectation }: Case): string {
  if (origin === "written") return subject.source;
  const lines = subject.source.trimEnd().split("\n");
  const annotation = (code: string | null | undefined): string => `ERROR${code ? ` ${code}` : ""}`;
  const annotated = lines.flatMap((text, index) => {
    const [first, ...others] = expectation.messages.filter(({ line }) => line === index + 1);
    return first
      ? [`${text} //~ ${annotation(first.code)}`, ...others.map(({ code }) => `//~| ${annotation(code)}`)]
      : [text];
  });
  const placeless = expectation.messages
    .filter(({ line }) => line === null)
    .map(({ code }) => `//~? ${annotation(code)}`);
  return `${[...annotated, ...placeless].join("\n")}\n`;
}

/** The case as a compiletest file. Directives go last where they would disturb a program that knows its own lines. */
export function toCompiletest(testCase: Case): string {
  const header = `${headerOf(testCase).join("\n")}\n`;
  const source = annotatedSource(testCase);
  return /^\uFEFF?#!(?!\[)|^\uFEFF|\bline\b|\bLocation\b/.test(source)
    ? `${source}\n${header}`
    : `${header}\n${source}`;
}

function copyAuxiliaries(from: string, to: string): void {
  const folder = join(from, "auxiliary");
  if (!existsSync(folder)) return;
  for (const { path } of findFiles([folder], "**/*")) writeWhole(join(to, relative(from, path)), readBytes(path));
}

export function exportCases(cases: readonly Case[], folder: string): void {
  const origins = new Map<string, string>();
  for (const testCase of cases) {
    const path = join(folder, `${testCase.id}.rs`);
    const { path: original, source } = testCase.subject;
    // A case from a `.rs` file has its directives already.
    writeWhole(path, original === undefined ? toCompiletest(testCase) : source);
    if (original !== undefined) origins.set(dirname(original), dirname(path));
    if (testCase.expectation.stdout)
      writeWhole(sidecarPath(path, undefined, "run.stdout"), testCase.expectation.stdout);
  }
  for (const [from, to] of origins) copyAuxiliaries(from, to);
}
