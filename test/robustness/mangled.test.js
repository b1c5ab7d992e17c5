import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import t from "tap";
import { globSync } from "tinyglobby";
import { loadSuite, suiteFolder } from "#dist/conformance/formats/load.js";
import { judge } from "#dist/semantics/judge.js";
import { edit, editTokens, mangled } from "./mangle.js";

const seed = Number(process.env.MANGLE_SEED ?? 1);
const scale = Number(process.env.MANGLE_SCALE ?? 1);
const { cases } = loadSuite();
const limits = { steps: 100_000, expansion: 100_000 };

t.test("the model has an answer for a mangled program", async (t) => {
  const subjects = cases.filter(({ origin }) => origin === "written").map(({ subject }) => subject);
  const answers = new Set();
  const property = fc.property(mangled(subjects), ({ source, edition }) => {
    const { verdict, reason } = judge(source, { edition, run: true, limits });
    answers.add(verdict);
    if (verdict === "internal-error") throw new Error(reason);
  });
  fc.assert(property, { seed, numRuns: 600 * scale, endOnFailure: true });
  t.ok(answers.has("accept") && answers.has("reject"), "mutants reach both verdicts");
});

t.test("the model has an answer for any text", async (t) => {
  const property = fc.property(
    fc.string({ unit: "binary" }),
    (text) => judge(`${text}\nfn main() {}`).verdict !== "internal-error",
  );
  t.doesNotThrow(() => fc.assert(property, { seed, numRuns: 200 * scale }));
});

const compiletest = `//@ revisions: old new
//@[old] edition: 2018
//@ compile-flags: -C overflow-checks=off --cfg "feature=\\"x\\""
//@ check-fail
//@ reference: expr.move.deinitialization
fn main() {
    let n: u8 = ""; //[old]~ ERROR E0308
    //[new]~^ ERROR mismatched types
    //~| NOTE expected
}
`;

t.test("a mangled case file gives cases, or a fault that names it", async (t) => {
  const folder = t.testdir();
  const written = globSync("**/*.yaml", { cwd: suiteFolder, absolute: true })
    .sort()
    .map((path) =>
      readFileSync(path, "utf8")
        .split(/^(?=- name)/m)
        .slice(0, 2)
        .join(""),
    );
  const files = fc.oneof(
    fc.constantFrom(...written.filter((text) => text.length < 3000)).map((text) => ["topic.yaml", text]),
    fc.constant(["case.rs", compiletest]),
  );
  let faulty = 0;
  const property = fc.property(files, fc.array(edit, { minLength: 1, maxLength: 4 }), ([name, text], edits) => {
    writeFileSync(join(folder, name), edits.reduce(editTokens, text));
    const { faults } = loadSuite([join(folder, name)]);
    faulty += faults.length;
    return faults.every(({ message }) => message.includes(folder));
  });
  fc.assert(property, { seed, numRuns: 300 * scale });
  t.ok(faulty > 0, "some mutants are faulty");
});
