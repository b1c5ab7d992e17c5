/** Paths of source files, as text with `/`: the model itself touches no file system. */
import type { Span } from "../../../grammar/source.js";
import { reject, unsupported } from "../../rules/diagnostics.js";
import type { CrateInput } from "./host.js";
import { checkFileSize, malformed } from "./parsing.js";

/** With its final slash, or empty. */
export function directoryOf(path: string): string {
  return path.slice(0, path.replaceAll("\\", "/").lastIndexOf("/") + 1);
}

export function joinPath(directory: string, path: string): string {
  return path.startsWith("/") ? path : directory + path;
}

/** The same text for two paths that differ only in `.` and `..`. */
export function normalizePath(path: string): string {
  const kept: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (part !== ".") kept.push(part);
  }
  return kept.join("/");
}

/** `readFile` gives each byte of a file that is not UTF-8, if it is beyond ASCII, as a lone surrogate. */
const undecodedByte = /\p{Surrogate}/u;

export function requireUtf8(text: string, path: string, span: Span): string {
  if (undecodedByte.test(text)) reject(malformed, span, `\`${path}\` is not valid UTF-8; save the file as UTF-8`);
  return text;
}

export function bytesOf(text: string): number[] {
  if (!undecodedByte.test(text)) return [...new TextEncoder().encode(text)];
  return Array.from(text, (unit) => unit.charCodeAt(0) & 0xff);
}

export function readSource(input: CrateInput, path: string): string | undefined {
  if (!input.readFile) unsupported(`reading \`${path}\`, since the program was given without its folder`);
  const text = input.readFile(path);
  if (text !== undefined) checkFileSize(text);
  return text;
}
