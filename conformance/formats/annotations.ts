import type { ExpectedMessage, Level } from "./case.js";

export interface Annotation extends ExpectedMessage {
  /** Empty where it holds in every revision. */
  readonly revisions: readonly string[];
  /** The line on which the comment itself stands. */
  readonly writtenAt: number;
}

/** Throws the caller's error for a fault on a line of the program. */
export type Blame = (line: number, cause: string) => never;

const levels: Readonly<Record<string, Level>> = {
  ERROR: "error",
  WARN: "warning",
  WARNING: "warning",
  NOTE: "note",
  HELP: "help",
  SUGGESTION: "help",
};

const comment = /\/\/(?:\[([\w\-, ]+)\])?~([\^v|?]*)(.*)$/;
const errorCode = /^\[?(E\d{4})\]?(?::|\s|$)|\[(E\d{4})\]$/;

/** Reads compiletest's `//~` comments. */
export function readAnnotations(source: string, blame: Blame): Annotation[] {
  const lines = source.split("\n");
  const annotations: Annotation[] = [];

  function targetOf(marker: string, at: number): number | null {
    if (marker === "") return at;
    if (marker === "?") return null;
    if (marker === "|") return (annotations.at(-1) ?? blame(at, "`//~|` follows no other annotation")).line;
    if (!/^(\^+|v+)$/.test(marker)) blame(at, `malformed annotation \`//~${marker}\``);
    const target = marker[0] === "^" ? at - marker.length : at + marker.length;
    if (target < 1 || target > lines.length) blame(at, `\`//~${marker}\` points outside the program`);
    return target;
  }

  lines.forEach((content, index) => {
    const writtenAt = index + 1;
    const found = comment.exec(content);
    if (!found) {
      if (/\/\/\s+~[\^v|?]*\s*ERROR\b/.test(content))
        blame(writtenAt, "malformed annotation: write `//~` without a space");
      return;
    }
    const [, revisions, marker, rest] = found;
    const [, word = "", remainder = ""] = /^\s*([A-Za-z]+)\b:?\s*(.*)$/.exec(rest) ?? [];
    const level =
      levels[word] ?? blame(writtenAt, `an annotation starts with one of ${Object.keys(levels).join(", ")}`);
    if (/^\[?E(\d{1,3}|\d{5,})\b/.test(remainder)) blame(writtenAt, "an error code is an E and four digits");
    const code = errorCode.exec(remainder.trim());
    annotations.push({
      level,
      line: targetOf(marker, writtenAt),
      code: code ? (code[1] ?? code[2]) : undefined,
      text: remainder.trim().replace(errorCode, "").trim(),
      revisions: revisions ? revisions.split(",").map((name) => name.trim()) : [],
      writtenAt,
    });
  });
  return annotations;
}

export function expectedMessage({ level, line, code, text }: Annotation): ExpectedMessage {
  return { level, line, code, text };
}
