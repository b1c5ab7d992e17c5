import { isUtf8 } from "node:buffer";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { causeOf, InputError } from "./input-error.js";

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (thrown) {
    throw InputError.at(path, undefined, `cannot be read: ${causeOf(thrown)}`);
  }
}

/** By its byte-order mark or, as in YAML's own rule, by the zero byte beside an ASCII first character. */
function encodingOf([first, second]: Buffer): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

function decode(path: string, bytes: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [before] = new TextDecoder(encoding).decode(bytes).split("\uFFFD");
    throw InputError.at(path, before.split("\n").length, `not valid ${encoding.toUpperCase()}; save the file as UTF-8`);
  }
}

/** Reads a case file or the like the same, whether saved with a byte-order mark, with CRLF or as UTF-16. */
export function readText(path: string): string {
  const bytes = readBytes(path);
  return decode(path, bytes, encodingOf(bytes)).replaceAll("\r\n", "\n");
}

/** Rust source is UTF-8 by definition. */
export function readRustSource(path: string): string {
  const bytes = readBytes(path);
  if (encodingOf(bytes) !== "utf-8")
    throw InputError.at(path, undefined, "not valid UTF-8: it looks like UTF-16; save the file as UTF-8");
  // The model normalises line ends too, and must not find a pair that this has made.
  return decode(path, bytes, "utf-8").replace(/(?<!\r)\r\n/g, "\n");
}

/**
 * For the model, to which a missing or unreadable file is an error in the program. `include_bytes!` needs every byte,
 * so nothing is normalised, and in a file that is not UTF-8 each byte beyond ASCII becomes a lone surrogate.
 */
export function readModuleFile(path: string): string | undefined {
  try {
    const bytes = readFileSync(path);
    if (isUtf8(bytes)) return bytes.toString("utf8");
    return bytes.toString("latin1").replace(/\P{ASCII}/gu, (byte) => String.fromCharCode(0xdc00 + byte.charCodeAt(0)));
  } catch {
    return undefined;
  }
}

/** Node's own recursive `mkdir` never returns where a folder exists but can hold nothing, as a deleted one cannot. */
function makeFolder(path: string): void {
  if (existsSync(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (thrown) {
    // Another shard may have made it meanwhile.
    if (!existsSync(path)) throw thrown;
  }
}

/** Writes all of the file or none of it. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${process.pid}.draft`;
  let drafting = false;
  try {
    makeFolder(dirname(path));
    drafting = true;
    writeFileSync(draft, content);
    renameSync(draft, path);
  } catch (thrown) {
    if (drafting) rmSync(draft, { force: true });
    throw InputError.at(path, undefined, `cannot be written: ${causeOf(thrown)}`);
  }
}
