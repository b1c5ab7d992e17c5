import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";
import { causeOf, InputError } from "./input-error.js";
import { readText } from "./text.js";

export type YamlPath = readonly PropertyKey[];

/** A parsed YAML file that can still say on which line each of its values stands. */
export interface YamlFile {
  readonly path: string;
  readonly text: string;
  readonly document: Document;
  readonly data: unknown;
  lineOf(at: YamlPath): number;
}

export function readYaml(path: string): YamlFile {
  // In YAML, unlike Rust, a carriage return alone also ends a line.
  const text = readText(path).replaceAll("\r", "\n");
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: "error" });
  const [error] = document.errors;
  if (error) throw InputError.at(path, lineCounter.linePos(error.pos[0]).line, `not valid YAML: ${error.message}`);

  function lineOf(at: YamlPath): number {
    const parent = document.getIn(at.slice(0, -1), true);
    const key = isMap(parent)
      ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === at.at(-1))?.key
      : null;
    const node = key ?? document.getIn(at, true);
    if (isNode(node) && node.range) return lineCounter.linePos(node.range[0]).line;
    return at.length === 0 ? 1 : lineOf(at.slice(0, -1));
  }

  try {
    return { path, text, document, data: document.toJS(), lineOf };
  } catch (thrown) {
    throw InputError.at(path, undefined, `not valid YAML: ${causeOf(thrown)}`);
  }
}

/** Checks the value that stands `at` a place in the file, and blames the line of the first fault. */
export function validate<T>(file: YamlFile, schema: z.ZodType<T>, value: unknown = file.data, at: YamlPath = []): T {
  const result = schema.safeParse(value, { error: (issue) => (issue.input === undefined ? "missing" : undefined) });
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt field is also a missing one, and the misspelling is the better clue.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path;
  const field = path.filter((part) => typeof part === "string").join(".");
  const cause = issue.code === "unrecognized_keys" ? "unknown field" : issue.message;
  throw InputError.at(file.path, file.lineOf([...at, ...path]), field ? `\`${field}\`: ${cause}` : cause);
}
