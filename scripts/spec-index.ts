// Rewrites the lists of the Reference's rule ids and of stable error codes from a toolchain's HTML documentation:
//   node dist/scripts/spec-index.js "$(rustc --print sysroot)/share/doc/rust/html"
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readText, writeWhole } from "../conformance/files/text.js";
import { errorCodesPath, printSpec, rulesPath } from "../reports/spec/pinned.js";
import { readReference } from "../reports/spec/reference.js";

/** Stable: still emitted, and some example of the error needs no unstable feature. */
function isStable(page: string): boolean {
  if (/error code is (no longer emitted|internal to the compiler)/.test(page)) return false;
  const examples = [...page.matchAll(/<code class="language-rust([^"]*)">([\s\S]*?)<\/code>/g)];
  const failing = examples.filter(([, kinds]) => kinds.includes("compile_fail"));
  const shown = failing.length > 0 ? failing : examples.slice(0, 1);
  return shown.length === 0 || shown.some(([, , source]) => !source.includes("#![feature"));
}

const documentation = process.argv[2] ?? "";
const codesFolder = join(documentation, "error_codes");
if (!existsSync(codesFolder)) {
  console.error("Name the folder of a toolchain's HTML documentation, which holds reference/ and error_codes/.");
  process.exit(2);
}
const spec = readReference(documentation);
const codes = readdirSync(codesFolder)
  .filter((name) => /^E\d{4}\.html$/.test(name) && isStable(readText(join(codesFolder, name))))
  .map((name) => name.slice(0, 5))
  .sort();
writeWhole(rulesPath, printSpec(spec));
writeWhole(errorCodesPath, `${[spec.version, ...codes].join("\n")}\n`);
console.log(`Rust ${spec.version}: ${spec.rules.length} rules, ${codes.length} stable error codes`);
