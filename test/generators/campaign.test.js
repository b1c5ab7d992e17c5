import { execFileSync, spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { findProgram } from "#dist/conformance/compiler/rustc.js";
import { assay, launcher, needsRustc, plainNode, root, standIn } from "../support/assay.js";

const summaryIn = (folder) => JSON.parse(readFileSync(join(folder, "summary.json"), "utf8"));
const withoutOverflowChecks = (folder) => standIn(folder, "changed", 'exec rustc "$@" -C overflow-checks=off');

t.test("a short campaign finds nothing wrong with rustc, and is not overwritten", needsRustc, async (t) => {
  const out = t.testdir();
  const first = await assay(["fuzz", "--seed", "1", "--count", "50", "--out", out]);
  t.equal(first.status, 0, first.stdout);
  const summary = summaryIn(out);
  t.match(summary, { format: 1, programs: 50, unsupported: 0 });
  t.ok(summary.accepted > 10 && summary.rejected > 5);
  const { notFired, fired, toCover } = summary.rules;
  t.ok(notFired.length > 0 && notFired.length < toCover && notFired.every((rule) => !(rule in fired)));

  const other = await assay(["fuzz", "--seed", "2", "--count", "5", "--out", out]);
  t.match(other, { status: 2, stderr: /differs in its seed/ });
  t.same(summaryIn(out), summary);
});

t.test("a finding outlives a kill, and is reduced on resuming", needsRustc, async (t) => {
  const folder = t.testdir();
  const out = join(folder, "out");
  const changed = withoutOverflowChecks(folder);
  const options = ["--rustc", changed, "--seed", "1", "--generator", "arithmetic", "--max-findings", "1", "--out", out];
  const env = { ...process.env, TMPDIR: folder };
  const child = spawn(launcher, [...plainNode, join(root, "bin/assay.js"), "fuzz", ...options, "--count", "10"], {
    env,
  });
  child.stdout.on("data", (text) => String(text).includes("found ") && child.kill("SIGKILL"));
  await new Promise((resolve) => child.on("close", resolve));
  t.match(summaryIn(out).findings, [{ kind: "wrong-behaviour", reduced: false }]);

  t.equal((await assay(["fuzz", ...options, "--count", "10"])).status, 1);
  const [{ file, report, reduced }] = summaryIn(out).findings;
  t.ok(reduced);
  t.ok(readFileSync(join(out, file), "utf8").split("\n").length <= 25);
  t.match(readFileSync(join(out, report), "utf8"), /panics[\s\S]*doc\.rust-lang\.org[\s\S]*rustc 1\.95\.0 \(changed\)/);
  const asCase = await assay(["conformance", "--rustc", "rustc", "--out", join(folder, "run"), join(out, file)]);
  t.equal(asCase.status, 0, "as a case, the finding passes on the compiler that is right");
});

t.test(
  "shards run by GNU parallel merge into one campaign",
  { skip: needsRustc.skip || (!findProgram("parallel") && "no GNU parallel") },
  async (t) => {
    const cwd = t.testdir();
    const command = [
      launcher,
      ...plainNode,
      join(root, "bin/assay.js"),
      "fuzz",
      "--generator",
      "enumeration",
      "--bound",
      "1",
    ];
    const options = ["--seed", "1", "--jobs", "1", "--shard", "{}/2", "--out", "shard-{}"];
    execFileSync("parallel", ["--quote", ...command, ...options, ":::", "1", "2"], {
      cwd,
      env: { ...process.env, NODE_OPTIONS: "" },
    });
    t.equal((await assay(["merge", "shard-1", "shard-2", "--out", "whole"], { cwd })).status, 0);
    const { programs, enumeration } = summaryIn(join(cwd, "whole"));
    t.same([programs, enumeration.tested], [enumeration.size, enumeration.size]);
  },
);

t.test("merging keeps one finding for each cause, and counts no shard twice", needsRustc, async (t) => {
  const cwd = t.testdir();
  const crashing = standIn(cwd, "crashing", 'grep -q see main.rs p0.rs 2>/dev/null && exit 9; exec rustc "$@"');
  const fuzz = (...more) =>
    assay(["fuzz", "--rustc", crashing, "--seed", "1", "--count", "4", "--generator", "enumeration", ...more], { cwd });
  const runs = await Promise.all([fuzz("--shard", "1/2", "--out", "a"), fuzz("--shard", "2/2", "--out", "b")]);
  t.match(runs, [{ status: 1 }, { status: 1 }]);
  t.equal((await assay(["merge", "a", "b", "--out", "whole"], { cwd })).status, 1);
  const { programs, findings } = summaryIn(join(cwd, "whole"));
  t.equal(programs, 4);
  t.same(
    findings.map(({ kind, duplicates }) => [kind, duplicates]),
    [["compiler-crash", 3]],
  );
  t.ok(existsSync(join(cwd, "whole", findings[0].file)));
  const kept = await assay(["compare", "--rustc", "rustc", "--json", "whole/duplicates"], { cwd });
  const lines = kept.stdout.trim().split("\n");
  t.same(
    lines.map((line) => JSON.parse(line).status),
    Array(3).fill("agree"),
    "the duplicates are kept, to try on a compiler that is mended",
  );
  t.match(await assay(["merge", "a", "a", "--out", "twice"], { cwd }), { status: 2, stderr: /counted twice/ });

  t.equal((await fuzz("--baseline", crashing, "--out", "c")).status, 0, "the baseline crashes too");
  t.match(summaryIn(join(cwd, "c")), { sharedWithBaseline: 4 });
});
