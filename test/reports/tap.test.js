import t from "tap";
import { parse } from "yaml";
import { tapOf } from "#dist/reports/text/tap.js";
import { hostile } from "./fixture.js";

const record = (id, status, compiler, problems = []) => ({
  id,
  status,
  model: { problems: [] },
  compilers: [{ compiler: "c", status: compiler, problems }],
});
const problem = `${hostile}\n  ...\nok 9 - forged\nBail out!\u2028\u001b`;
const lines = tapOf({
  compilers: [],
  results: [
    record("file#SKIP", "failed", "failed", [problem]),
    record("listed", "passed", "known-failure", ["hangs\nok 8"]),
    record("compiler-only", "unsupported", "passed"),
    record("new", "skipped", "skipped", ["needs Rust 1.80"]),
  ],
}).split(/[\n\u2028]/);

t.same(
  lines.filter((line) => /^\S/.test(line)),
  [
    "TAP version 14",
    "1..4",
    "not ok 1 - file\\#SKIP",
    "not ok 2 - listed # TODO c hangs ok 8",
    "ok 3 - compiler-only",
    "ok 4 - new # SKIP needs Rust 1.80",
  ],
  "no text can forge a line or a directive",
);
t.same(
  parse(lines.slice(lines.indexOf("  ---") + 1, lines.indexOf("  ...")).join("\n")),
  { problems: [`c ${problem}`] },
  "the diagnostics read back whole",
);
