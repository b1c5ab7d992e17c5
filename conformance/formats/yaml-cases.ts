import * as z from "zod";
import { defaultEdition } from "../../grammar/source.js";
import { InputError } from "../files/input-error.js";
import { readYaml, validate, type YamlFile } from "../files/yaml-file.js";
import { type Blame, expectedMessage, readAnnotations } from "./annotations.js";
import { type Case, type ExpectedMessage, expectsRejection, goalOf, modes } from "./case.js";
import { commonFields } from "./fields.js";
import { type MatrixOptions, readMatrix } from "./matrix.js";

const writtenCase = z.strictObject({
  ...commonFields,
  expect: z.enum(modes),
  source: z.string(),
  stdout: z.string().optional(),
  "exit-code": z.int().min(1).max(255).optional(),
  "error-pattern": z.string().optional(),
  "all-errors": z.boolean().optional(),
  lints: z.boolean().optional(),
  divergence: z.string().optional(),
});

/** In our own cases an annotation with neither code nor text says that the error has no code. */
function messagesOf(source: string, blame: Blame): ExpectedMessage[] {
  return readAnnotations(source, blame).map((annotation) => {
    if (annotation.revisions.length > 0) blame(annotation.writtenAt, "revisions belong in `.rs` files");
    const message = expectedMessage(annotation);
    return message.code === undefined && message.text === "" ? { ...message, code: null } : message;
  });
}

function readWritten(file: YamlFile, prefix: string, data: unknown, index: number): Case {
  const entry = validate(file, writtenCase, data, [index]);
  const { expect: mode, source } = entry;
  const refuse = (field: string, cause: string, offset = 0): never => {
    throw InputError.at(file.path, file.lineOf([index, field]) + offset, cause);
  };
  const directive = source.split("\n").findIndex((line) => /^\s*\/\/@/.test(line));
  if (directive >= 0)
    refuse("source", "`//@` directives belong in `.rs` files; here, use the case's fields", directive + 1);
  const messages = messagesOf(source, (line, cause) => refuse("source", cause, line));
  const hasErrors = messages.some(({ level }) => level === "error");
  if (expectsRejection(mode) && !hasErrors) refuse("expect", `a ${mode} case marks each error with \`//~ ERROR\``);
  if (!expectsRejection(mode) && hasErrors) refuse("expect", `a ${mode} case cannot have \`//~ ERROR\` annotations`);
  if (entry.stdout !== undefined && goalOf(mode) !== "run")
    refuse("stdout", `a ${mode} case is not run, so it has no \`stdout\``);
  if (entry["exit-code"] !== undefined && mode !== "run-fail")
    refuse("exit-code", "only a run-fail case has an `exit-code`");
  return {
    id: `${prefix}/${entry.name}`,
    origin: "written",
    file: file.path,
    line: file.lineOf([index]),
    subject: {
      source,
      edition: entry.edition ?? defaultEdition,
      goal: goalOf(mode),
      flags: entry.flags,
      lints: entry.lints,
    },
    expectation: {
      mode,
      messages,
      patterns: entry["error-pattern"] === undefined ? [] : [entry["error-pattern"]],
      stdout: entry.stdout,
      exitCode: mode === "run-fail" ? (entry["exit-code"] ?? 101) : undefined,
    },
    spec: entry.spec,
    alsoIn2021: entry.edition === undefined,
    since: entry.since,
    allErrors: entry["all-errors"],
    aboutLint: entry.lints,
    divergence: entry.divergence,
  };
}

/** Reads one topic's file; each case's id starts with `prefix`. */
export function readYamlCases(path: string, prefix: string, options: MatrixOptions = {}): Case[] {
  const file = readYaml(path);
  const entries = validate(
    file,
    z.array(z.record(z.string(), z.unknown(), "a case is a mapping of fields"), "a case file is a list of cases"),
  );
  const names = new Set<unknown>();
  return entries.flatMap((entry, index) => {
    const cases =
      "axes" in entry ? readMatrix(file, prefix, entry, index, options) : [readWritten(file, prefix, entry, index)];
    if (names.has(entry.name))
      throw InputError.at(path, file.lineOf([index]), `a second case is named \`${entry.name}\``);
    names.add(entry.name);
    return cases;
  });
}
