/** Reads a `.rs` file in the conventions of rustc's UI tests. */
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { parseArgsStringToArgv } from "string-argv";
import { defaultEdition } from "../../grammar/source.js";
import { InputError } from "../files/input-error.js";
import { readRustSource, readText } from "../files/text.js";
import { type Annotation, type Blame, expectedMessage, readAnnotations } from "./annotations.js";
import { type Case, type ExpectedMessage, expectsRejection, goalOf, type Mode, modes } from "./case.js";
import { type Directive, isCondition, readDirectives, reasonToSkip } from "./directives.js";
import { meaningOfFlags, pairFlags } from "./flags.js";
import { editionNamed } from "./subject.js";

const modeDirectives = new Map<string, Mode>([
  ...modes.map((mode): [string, Mode] => [mode, mode]),
  ["check-fail", "compile-fail"],
]);
const valueDirectives = new Set([
  "edition",
  "compile-flags",
  "revisions",
  "error-pattern",
  "reference",
  "aux-build",
  "failure-status",
  "known-bug",
]);
const flagDirectives = new Set(["check-run-results", "check-stdout"]);
/** They concern only the comparison of a compiler's rendered output, which is not made here. */
const renderingDirectives =
  /^(normalize-stderr.*|dont-check-compiler-std(err|out)|dont-require-annotations|stderr-per-bitwidth|run-rustfix|rustfix-only-machine-applicable)$/;

/** What our cases have and compiletest has no directive for travels in a comment that it ignores. */
export const extensionComment = "// assay:";

function extension(source: string, name: string): string | undefined {
  return new RegExp(`^${extensionComment} ${name}\\b ?(.*)$`, "m").exec(source)?.[1];
}

export function sidecarPath(path: string, revision: string | undefined, suffix: string): string {
  return path.replace(/\.rs$/, `${revision ? `.${revision}` : ""}.${suffix}`);
}

/** The errors that a `.stderr` file shows. */
function recordedErrors(path: string, revision: string | undefined): ExpectedMessage[] {
  const recording = sidecarPath(path, revision, "stderr");
  if (!existsSync(recording)) return [];
  const headers = readText(recording).matchAll(
    /^error(?:\[(E\d{4})\])?: (?!aborting due to).*\n(?:(?: {7,}.*)\n)*(?: *--> (.*):(\w+):\w+$)?/gm,
  );
  return [...headers].map(([, code = null, file = "", line]) => ({
    level: "error",
    code,
    line: basename(file) === basename(path) && /^\d+$/.test(line) ? Number(line) : null,
    text: "",
  }));
}

/** An annotation that gives only a message takes its code from the recorded error on its line. */
function expectedMessages(
  annotations: readonly Annotation[],
  recorded: readonly ExpectedMessage[],
  bareMeansUncoded: boolean,
): ExpectedMessage[] {
  if (!annotations.some(({ level }) => level === "error")) {
    return [
      ...annotations.map(expectedMessage),
      ...recorded.map((error) => ({ ...error, code: error.code ?? undefined })),
    ];
  }
  return annotations.map(expectedMessage).map((message) => {
    if (message.level !== "error" || message.code !== undefined) return message;
    if (bareMeansUncoded && message.text === "") return { ...message, code: null };
    const codes = new Set(recorded.filter(({ line }) => line === message.line).map(({ code }) => code));
    return codes.size === 1 ? { ...message, code: [...codes][0] ?? undefined } : message;
  });
}

function checkDirective({ name, value, line }: Directive, blame: Blame): void {
  if (valueDirectives.has(name)) {
    if (value === "") blame(line, `\`${name}\` needs a colon and a value`);
  } else if (
    !modeDirectives.has(name) &&
    !flagDirectives.has(name) &&
    !isCondition(name) &&
    !renderingDirectives.test(name)
  ) {
    blame(line, `unknown or unsupported directive \`${name}\``);
  }
}

interface TestFile {
  readonly path: string;
  readonly source: string;
  readonly blame: Blame;
}

function readRevision(
  { path, source, blame }: TestFile,
  id: string,
  directives: readonly Directive[],
  annotations: readonly Annotation[],
  revision?: string,
): Case {
  const all = (name: string): Directive[] => directives.filter((directive) => directive.name === name);
  const values = (name: string): string[] => all(name).map(({ value }) => value);
  const [declared, second] = directives.filter(({ name }) => modeDirectives.has(name));
  if (second) blame(second.line, `\`${second.name}\` conflicts with \`${declared.name}\``);
  const mode = modeDirectives.get(declared?.name) ?? "compile-fail";
  const stray = annotations.find(({ level }) => level === "error");
  if (stray && !expectsRejection(mode)) blame(stray.writtenAt, `a ${mode} test cannot expect an error`);

  const written = pairFlags(values("compile-flags").flatMap((flags) => parseArgsStringToArgv(flags)));
  const editionText =
    written.find(([flag]) => flag === "--edition")?.[1] ?? values("edition").at(-1)?.split("..")[0].trim();
  const edition =
    editionText === undefined
      ? defaultEdition
      : (editionNamed(editionText) ?? blame(all("edition")[0]?.line ?? 1, `unknown edition "${editionText}"`));
  const flags = [
    ...written
      .filter(([flag]) => flag !== "--edition")
      .flat()
      .filter(Boolean),
    ...(revision ? ["--cfg", revision.replaceAll("-", "_")] : []),
  ];

  const auxiliaries = all("aux-build").map(({ value, line }) => {
    const auxiliary = join(dirname(path), "auxiliary", value);
    return existsSync(auxiliary) ? auxiliary : blame(line, `no such file: ${auxiliary}`);
  });
  const { capsLints } = meaningOfFlags(flags);
  const raisesLints = /#!?\[(deny|forbid)\(/.test(source) || written.some(([flag]) => flag === "-D" || flag === "-F");
  const aboutLint =
    extension(source, "lints") !== undefined ||
    (!capsLints && (raisesLints || annotations.some(({ level }) => level === "warning")));
  const messages = expectedMessages(
    annotations,
    expectsRejection(mode) ? recordedErrors(path, revision) : [],
    extension(source, "exact-codes") !== undefined,
  );
  const patterns = values("error-pattern");
  const knownBug = all("known-bug").length > 0;
  const [skip] = directives
    .filter(({ name }) => isCondition(name))
    .flatMap((directive) => reasonToSkip(directive, blame) ?? []);
  if (expectsRejection(mode) && messages.length + patterns.length === 0 && !knownBug && !skip) {
    blame(
      declared?.line ?? 1,
      "the test expects nothing: give it a mode such as `//@ run-pass`, or mark its errors with `//~ ERROR`",
    );
  }
  const output = sidecarPath(path, revision, "run.stdout");
  const checksOutput = goalOf(mode) === "run" && all("check-run-results").length > 0;
  const [status] = all("failure-status");
  if (status && !/^\d+$/.test(status.value)) blame(status.line, "`failure-status` needs a number");
  return {
    id: revision ? `${id}#${revision}` : id,
    origin: extension(source, "matrix") === undefined ? "written" : "matrix",
    file: path,
    line: 1,
    // An expected error may be a lint that is denied by default, which only the compiler can tell.
    subject: {
      source,
      edition,
      goal: goalOf(mode),
      flags,
      path,
      auxiliaries,
      lints: aboutLint || (!capsLints && messages.some(({ code }) => code === undefined)),
    },
    expectation: {
      mode,
      messages,
      patterns,
      stdout: checksOutput ? (existsSync(output) ? readText(output) : "") : undefined,
      exitCode: status && mode === "run-fail" ? Number(status.value) : undefined,
    },
    spec: values("reference"),
    alsoIn2021: extension(source, "also-2021") !== undefined,
    allErrors: extension(source, "all-errors") !== undefined,
    since: extension(source, "since"),
    divergence: extension(source, "divergence"),
    aboutLint,
    knownBug,
    skip,
  };
}

/** One case for each revision. */
export function readCompiletest(path: string, id: string): Case[] {
  const source = readRustSource(path);
  const blame: Blame = (line, cause) => {
    throw InputError.at(path, line, cause);
  };
  const directives = readDirectives(source, blame);
  for (const directive of directives) checkDirective(directive, blame);
  const annotations = readAnnotations(source, blame);
  const revisions = directives.filter(({ name }) => name === "revisions").flatMap(({ value }) => value.split(/\s+/));
  for (const { revisions: used, line } of [
    ...directives,
    ...annotations.map(({ revisions, writtenAt }) => ({ revisions, line: writtenAt })),
  ]) {
    const unknown = used.find((name) => !revisions.includes(name));
    if (unknown) blame(line, `\`${unknown}\` is not among the test's revisions`);
  }
  return (revisions.length > 0 ? revisions : [undefined]).map((revision) => {
    const applies = ({ revisions: only }: Directive | Annotation): boolean =>
      only.length === 0 || only.includes(revision ?? "");
    return readRevision({ path, source, blame }, id, directives.filter(applies), annotations.filter(applies), revision);
  });
}
