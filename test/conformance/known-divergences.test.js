import { spawnSync } from "node:child_process";
import t from "tap";
import { affects, loadKnownDivergences, recogniseDivergence } from "#dist/conformance/comparison/known-divergences.js";
import { assay, jsonLines, needsRustc } from "../support/assay.js";

const divergences = loadKnownDivergences();
const entry = (id) => divergences.find((divergence) => divergence.id === id);
const isHang = ({ recognise }) => recognise.kinds.includes("compiler-hang");
const stable = { name: "rustc", version: "rustc 1.95.0" };

async function holdToEntries(t, name, select, options = []) {
  const [program, ...flags] = name.split(" ");
  const env = { ...process.env, RUSTUP_AUTO_INSTALL: "0" };
  const version = spawnSync(program, [...flags, "--version"], { encoding: "utf8", env }).stdout;
  const entries = divergences.filter((divergence) => affects(divergence, { name, version }) && select(divergence));
  if (entries.length === 0) return t.pass(`no entry is about ${name}`, { skip: true });
  const cwd = t.testdir(
    Object.fromEntries(entries.map(({ id, edition, program }) => [`${id}.rs`, `//@ edition: ${edition}\n${program}`])),
  );
  const { stdout } = await assay(
    ["compare", "--rustc", name, ...options, "--json", ...entries.map(({ id }) => `${id}.rs`)],
    {
      cwd,
    },
  );
  const found = new Map(jsonLines(stdout).map(({ file, compilers }) => [file, compilers[0]]));
  for (const { id } of entries) t.match(found.get(`${id}.rs`), { status: "known-divergence", divergence: id }, id);
}

t.test("each entry's program still shows the disagreement that the entry recognises", needsRustc, (t) =>
  holdToEntries(t, "rustc", (divergence) => !isHang(divergence)),
);

t.test("so does each hang, under a short time limit", needsRustc, (t) =>
  holdToEntries(t, "rustc", isHang, ["--timeout", "3"]),
);

t.test("so does each that was first seen on nightly", needsRustc, (t) =>
  holdToEntries(t, "rustc +nightly -Znext-solver=globally", ({ seenIn }) => seenIn !== "1.95"),
);

t.test("an entry excuses only its own versions, under its own flag", async (t) => {
  const excused = (id, name) =>
    [63, 95, 96, 97, 98].filter((minor) => affects(entry(id), { name, version: `rustc 1.${minor}.0-dev` }));
  t.same(excused("zero-width-joiners-in-identifiers", "rustc"), [95, 96, 97, 98]);
  t.same(excused("numeric-shorthand-parses", "rustc"), [95, 96]);
  t.same(excused("next-solver-survives-an-overflow", "rustc -O -Znext-solver=globally"), [97, 98]);
  t.same(excused("next-solver-survives-an-overflow", "rustc -O"), []);
  t.same(excused("next-solver-survives-an-overflow", "rustc -Znext-solver=coherence"), []);
  t.notOk(affects(entry("zero-width-joiners-in-identifiers"), { name: "gccrs", version: "gccrs 1.95.0" }));
});

t.test("the same program going wrong in another way is not excused", async (t) => {
  const isExcused = (id, [exitCode, expected], [code, actual]) =>
    recogniseDivergence([entry(id)], stable, {
      source: entry(id).program,
      verdict: { verdict: "accept", run: { outcome: exitCode ? "panic" : "exit", exitCode, stdout: expected } },
      observation: { kind: "accepted", run: { ending: { kind: "exit", code }, stdout: actual } },
      disagreement: { kind: "wrong-behaviour", detail: "" },
    }) !== undefined;
  const leak = "result-leaks-when-a-local-panics-in-its-destructor";
  t.ok(isExcused(leak, [101, "filed\n"], [101, ""]));
  t.ok(isExcused(leak, [101, "a\nb\nc\nd\n"], [101, "a\nd\n"]));
  t.notOk(isExcused(leak, [101, "a\nb\nc\nd\n"], [101, "b\nd\n"]), "two values leaked");
  t.notOk(isExcused(leak, [101, "a\n"], [101, "a\na\n"]), "a value was dropped twice");
  t.notOk(isExcused(leak, [0, "filed\n"], [0, ""]), "nothing panicked");
  t.notOk(isExcused(leak, [101, "filed\n"], [0, ""]), "the panic was lost");
  const order = "partly-moved-array-drops-back-to-front";
  t.ok(isExcused(order, [0, "0\n3\n"], [0, "3\n0\n"]));
  t.notOk(isExcused(order, [0, "0\n3\n"], [0, "3\n3\n0\n"]), "an element was dropped twice");
});
