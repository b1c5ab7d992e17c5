import { readFileSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { assay, needsRustc } from "../support/assay.js";
import { hostile, writeFixture } from "./fixture.js";

const folder = t.testdir({
  reference: {
    src: {
      "SUMMARY.md": "- [Expressions](expressions.md)\n    - [`if`](if.md)\n",
      "expressions.md": "r[expr]\n# Expressions\n\nr[expr.move.deinitialization]\nSome text.\n",
      "if.md": "r[expr.brand-new]\nMore text.\n",
    },
  },
});
const { suite, run, campaign } = writeFixture(folder);

async function report(name, ...args) {
  const out = join(folder, name);
  const result = await assay(["report", "--cases", suite, "--out", out, ...args]);
  const coverage = JSON.parse(readFileSync(join(out, "coverage.json"), "utf8"));
  const rule = (id) => coverage.specRules.find((entry) => entry.id === id);
  const gradesOf = (id) => ["tested", "modelled", "guarded"].filter((grade) => rule(id)[grade]).join();
  return { ...result, coverage, rule, gradesOf, markdown: readFileSync(join(out, "summary.md"), "utf8") };
}

t.test("on the model alone", async (t) => {
  const { status, stdout, stderr, coverage, rule, gradesOf } = await report(
    "alone",
    "--model-only",
    "--fail-under",
    "50",
    "--fail-on-survivors",
  );
  t.equal(gradesOf("expr.move.deinitialization"), "tested,modelled,guarded");
  t.same(rule("expr.move.deinitialization").guard, { rule: "move.use-after-move", case: "sample/moved" });
  t.equal(gradesOf("expr.mut.valid-places"), "tested,modelled", "a second error hides the loss of the first");
  t.equal(gradesOf("comments.normal"), "tested");
  t.equal(gradesOf("expr.if.type"), "", "a failing case earns nothing");
  t.equal(gradesOf("asm.scope.asm"), "", "nor does one that nothing judged");
  t.equal(gradesOf("expr.if"), "", "nor does the citation of a heading");
  t.match(coverage, { format: 1, tested: 3, modelled: 2, guarded: 1, rules: coverage.specRules.length });
  t.same(coverage.cases.written, { cases: 5, passing: 3, failing: 1, unconfirmed: 1 });
  const survivingCodes = coverage.modelRules
    .filter(({ name, firings }) => firings > 0 && coverage.survivors.includes(name))
    .map(({ code }) => code);
  t.same(survivingCodes.sort(), ["E0384", "E0596"]);
  t.same(
    coverage.reach.codes.filter(({ cases }) => cases > 0).map(({ name }) => name),
    ["E0382", "E0384", "E0596"],
  );
  t.ok(coverage.reach.productions.some(({ cases }) => cases > 0));
  t.match(stdout, "No compiler was tested");
  t.match(stderr, /tested, under the required 50%.*switched off unnoticed/s);
  t.equal(status, 1);
});

t.test("with a recorded run and a campaign", async (t) => {
  const { status, coverage, gradesOf, markdown } = await report(
    "recorded",
    run,
    campaign,
    "--fail-under",
    "guarded=0.01",
  );
  t.equal(status, 0);
  t.equal(gradesOf("asm.scope.asm"), "tested", "a compiler can confirm what the model cannot judge");
  t.same(
    coverage.compilers.map(({ name }) => name),
    ["good", "bad"],
    "no other compiler is run",
  );
  t.match(coverage.compilers[1].editions, [
    { edition: 2021, failed: 1 },
    { edition: 2024, failed: 3, skipped: 1 },
  ]);
  t.match(coverage.campaigns, [{ programs: 7, reached: { codes: ["E0382"] } }]);
  t.match(markdown, "| Stable error codes |");
});

t.test("by default it runs rustc", needsRustc, async (t) => {
  const { coverage } = await report("fresh");
  t.match(coverage.compilers, [{ version: /^rustc/, editions: [{ passed: 1 }, { passed: 3, failed: 1 }] }]);
});

t.test("against a checkout of the Reference", async (t) => {
  const { coverage, rule } = await report("checkout", "--model-only", "--spec", join(folder, "reference"));
  t.match(coverage, { rules: 3, testable: 2, tested: 1 });
  t.same(coverage.reference.added, ["expr.brand-new"]);
  t.ok(coverage.reference.vanished.includes("expr.if.type"));
  t.ok(coverage.unknownCitations.some(({ citer, id }) => citer === "sample/wrong" && id === "expr.if.type"));
  t.match(rule("expr.brand-new"), { page: "if.html", section: "if", chapter: "Expressions" });
});

t.test("compiler output stays text in Markdown", async (t) => {
  const failing = JSON.parse(readFileSync(join(run, "results.json"), "utf8"));
  for (const record of failing.results) record.compilers.shift();
  const runs = t.testdir({ "results.json": JSON.stringify(failing) });
  const { markdown } = await report("markdown", runs);
  t.ok(markdown.includes(`- \`\` sample/moved: says ${hostile} \`\`\n`));
});

t.test("bad input", async (t) => {
  for (const [args, cause] of [
    [[join(folder, "absent")], "no such folder"],
    [[join(folder, "reference")], "no summary.json"],
    [["--spec", campaign], "checkout of the Reference"],
    [["--fail-under", "best=3"], "GRADE=PERCENT"],
  ])
    t.match(await assay(["report", "--cases", suite, ...args]), { status: 2, stderr: cause });
});

t.test("conformance writes TAP and JUnit", async (t) => {
  const [tap, junit] = ["run.tap", "run.xml"].map((name) => join(folder, name));
  await assay(["conformance", suite, "--model-only", "--out", join(folder, "last"), "--tap", tap, "--junit", junit]);
  t.match(
    readFileSync(tap, "utf8"),
    /^1\.\.5\nok 1 - sample\/moved\n.*^not ok 4 - sample\/wrong\n.*^ok 5 - sample\/assembly # SKIP/ms,
  );
  t.match(readFileSync(junit, "utf8"), 'tests="5" failures="1" errors="0" skipped="1"');
});
