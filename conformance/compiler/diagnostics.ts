import type { Level } from "../formats/case.js";

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A diagnostic as the compiler gave it. */
export interface RawDiagnostic {
  readonly level: Level;
  readonly code: string | null;
  readonly text: string;
  /** The primary span, then the macro calls that it came from, innermost first. */
  readonly places: readonly Place[];
  /** Its labels, notes and suggestions. */
  readonly children: readonly RawDiagnostic[];
}

interface JsonSpan {
  readonly file_name: string;
  readonly line_start: number;
  readonly is_primary: boolean;
  readonly label: string | null;
  readonly suggested_replacement: string | null;
  readonly expansion: { readonly span: JsonSpan } | null;
}

interface JsonDiagnostic {
  readonly message: string;
  readonly level: string;
  readonly code: { readonly code: string } | null;
  readonly spans: readonly JsonSpan[];
  readonly children: readonly JsonDiagnostic[];
}

function placesOf(span: JsonSpan | undefined): Place[] {
  return span ? [{ file: span.file_name, line: span.line_start }, ...placesOf(span.expansion?.span)] : [];
}

function levelOf(level: string): Level {
  if (level.startsWith("error")) return "error";
  return level === "warning" || level === "help" ? level : "note";
}

function fromJson(json: JsonDiagnostic, inherited: readonly Place[] = []): RawDiagnostic {
  const own = placesOf(json.spans.find((span) => span.is_primary));
  const places = own.length > 0 ? own : inherited;
  const remark = (level: Level, text: string | null, span: JsonSpan): RawDiagnostic[] =>
    text === null ? [] : [{ level, code: null, text, places: placesOf(span), children: [] }];
  const remarks = json.spans.flatMap((span) => [
    ...remark("note", span.label, span),
    ...remark("help", span.suggested_replacement, span),
  ]);
  const children = [...remarks, ...json.children.map((child) => fromJson(child, places))];
  return { level: levelOf(json.level), code: json.code?.code ?? null, text: json.message, places, children };
}

const isSummary = /^(aborting due to|For more information|Some errors have detailed|\d+ warnings? emitted)/;

/** Reads `--error-format=json`, passing over any other line, such as a wrapper's chatter. */
export function readJsonDiagnostics(output: string): RawDiagnostic[] {
  return output.split("\n").flatMap((line) => {
    if (!line.startsWith("{")) return [];
    try {
      const json: JsonDiagnostic = JSON.parse(line);
      return isSummary.test(json.message) ? [] : [fromJson(json)];
    } catch {
      return [];
    }
  });
}

/** Each match of `pattern` is an error, with the named groups `file`, `line`, `code` and `message`, all optional. */
export function readPatternDiagnostics(pattern: RegExp, output: string, sourcePath: string): RawDiagnostic[] {
  return [...output.matchAll(pattern)].map((match) => {
    const { file = sourcePath, line, code = null, message = match[0] } = match.groups ?? {};
    return { level: "error", code, text: message, places: line ? [{ file, line: Number(line) }] : [], children: [] };
  });
}

export function withDescendants(diagnostic: RawDiagnostic): RawDiagnostic[] {
  return [diagnostic, ...diagnostic.children.flatMap(withDescendants)];
}
