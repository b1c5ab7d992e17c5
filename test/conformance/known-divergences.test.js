import { execFileSync } from "node:child_process";
import t from "tap";
import { affects, loadKnownDivergences } from "#dist/conformance/comparison/known-divergences.js";
import { assay, jsonLines, needsRustc } from "../support/assay.js";

t.test("each entry's program still shows the disagreement that the entry recognises", needsRustc, async (t) => {
  const version = execFileSync("rustc", ["--version"], { encoding: "utf8" });
  const entries = loadKnownDivergences().filter((entry) => affects(entry, { version }));
  if (entries.length === 0) return t.pass(`no entry is about ${version}`, { skip: true });
  const cwd = t.testdir(
    Object.fromEntries(entries.map(({ id, edition, program }) => [`${id}.rs`, `//@ edition: ${edition}\n${program}`])),
  );
  const { stdout } = await assay(["compare", "--json", ...entries.map(({ id }) => `${id}.rs`)], { cwd });
  const found = new Map(jsonLines(stdout).map(({ file, compilers }) => [file, compilers[0]]));
  for (const { id } of entries) t.match(found.get(`${id}.rs`), { status: "known-divergence", divergence: id }, id);
});
