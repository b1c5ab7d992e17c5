import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { exportCases } from "#dist/conformance/formats/export.js";
import { loadSuite, selectCases } from "#dist/conformance/formats/load.js";
import { assay, needsRustc } from "../support/assay.js";

const topic = `# A comment that blessing keeps.
- name: greets
  expect: run-pass
  spec: [expr.literal.string]
  source: |
    fn main() {
        println!("héllo");
    }
  stdout: |
    héllo

- name: twice
  expect: compile-fail
  edition: 2021
  source: |
    fn main() {
        let fixed = 1;
        fixed = 2; //~ ERROR E0384
    }
`;

const load = (folder, name) => loadSuite([join(folder, name)]);
const content = ({ subject: { source, edition }, expectation, spec, line }) => ({
  source,
  edition,
  expectation,
  spec,
  line,
});

t.test("a case file reads the same however it was saved", async (t) => {
  const utf16 = Buffer.from(`\uFEFF${topic}`, "utf16le");
  const folder = t.testdir({
    "plain.yaml": topic,
    "bom.yaml": `\uFEFF${topic}`,
    "crlf.yaml": topic.replaceAll("\n", "\r\n"),
    "cr.yaml": topic.replaceAll("\n", "\r"),
    "little.yaml": utf16,
    "big.yaml": Buffer.from(utf16).swap16(),
  });
  const expected = load(folder, "plain.yaml").cases.map(content);
  t.match(expected, [
    { expectation: { stdout: "héllo\n" } },
    { edition: 2021, expectation: { messages: [{ line: 3, code: "E0384" }] } },
  ]);
  for (const name of ["bom", "crlf", "cr", "little", "big"])
    t.same(load(folder, `${name}.yaml`).cases.map(content), expected, name);
});

t.test("a bad file gets its line and cause, and the other files are still read", async (t) => {
  const faults = {
    "field.yaml": [topic.replace("edition:", "editon:"), ":14: `editon`: unknown field"],
    "mode.yaml": [topic.replace("run-pass", "run-passes"), ":3: `expect`"],
    "name.yaml": [topic.replace("name: twice", "name: greets"), ":12: a second case is named `greets`"],
    "mark.yaml": [topic.replace("ERROR", "EROR"), ":18: an annotation starts with one of ERROR"],
    "unmarked.yaml": [topic.replace("//~ ERROR E0384", ""), ":13: a compile-fail case marks each error"],
    "syntax.yaml": [topic.replace("literal.string]", "literal.string"), ": not valid YAML"],
    "latin.yaml": [Buffer.from(topic, "latin1"), ":7: not valid UTF-8"],
    "directive.rs": ["//@ run-pas\nfn main() {}\n", ":1: unknown or unsupported directive `run-pas`"],
    "above.rs": ["fn main() {} //~^ ERROR E0308\n", ":1: `//~^` points outside the program"],
    "revision.rs": ["//@ revisions: a\nfn main() {} //[b]~ ERROR E0308\n", ":2: `b` is not among the test's revisions"],
  };
  const folder = t.testdir({
    "good.yaml": topic,
    ...Object.fromEntries(Object.entries(faults).map(([name, [text]]) => [name, text])),
  });
  const suite = loadSuite([folder]);
  t.same(
    suite.cases.map(({ id }) => id),
    ["good/greets", "good/twice"],
  );
  for (const [name, [, cause]] of Object.entries(faults))
    t.match(suite.faults.find(({ message }) => message.includes(name))?.message, cause, name);
});

t.test("cases are selected by name, file, Reference id and error code", async (t) => {
  const { cases } = loadSuite([t.testdir({ area: { "topic.yaml": topic } })]);
  const names = (selection) => selectCases(cases, selection).map(({ id }) => id.split("/").at(-1));
  t.same(names({ filter: ["tw*"] }), ["twice"]);
  t.same(names({ filter: ["area"] }), ["greets", "twice"]);
  t.same(names({ spec: ["expr.literal"] }), ["greets"]);
  t.same(names({ spec: ["expr.lit"] }), []);
  t.same(names({ code: ["E0384"] }), ["twice"]);
});

t.test("compiletest's conventions", needsRustc, async (t) => {
  const cwd = t.testdir({
    "markers.rs": `//@ edition: 2018
fn main() {
    //~v ERROR mismatched types
    let _: bool = 1;
    let _ = 1u8 + 1u16;
    //~^ ERROR E0308
    //~| ERROR E0277
}
`,
    "markers.stderr": "error[E0308]: mismatched types\n  --> $DIR/markers.rs:4:19\n",
    "revisions.rs": `//@ revisions: fine broken
//@[fine] run-pass
//@[fine] check-run-results
fn main() {
    #[cfg(broken)]
    missing(); //[broken]~ ERROR E0425
    println!("ran");
}
`,
    "revisions.fine.run.stdout": "ran\n",
    "wraps.rs": "//@ run-pass\n//@ compile-flags: -O\nfn main() { assert_eq!(std::hint::black_box(255u8) + 1, 0); }\n",
    "fails.rs": '//@ run-fail\n//@ error-pattern: on purpose\nfn main() { panic!("on purpose"); }\n',
    "lint.rs": "fn main() { let _ = 255u8 + 1; } //~ ERROR this arithmetic operation will overflow\n",
    "elsewhere.rs": "//@ run-pass\n//@ only-wasm32\nfn main() { panic!(); }\n",
    "uses.rs": "//@ run-pass\n//@ aux-build: helper.rs\nfn main() { assert_eq!(helper::one(), 1); }\n",
    auxiliary: { "helper.rs": "pub fn one() -> u8 { 1 }\n" },
  });
  t.match(
    load(cwd, "markers.rs").cases[0].expectation.messages[0],
    { line: 4, code: "E0308" },
    "the code comes from the .stderr file",
  );
  const { status, stdout } = await assay(["conformance", "."], { cwd });
  t.match(stdout, "8 cases: 5 passed, 0 failed, 2 unsupported by the model, 1 skipped");
  t.equal(status, 0);
});

const matrix = `- name: second-use
  run: true
  axes:
    value: { copied: "1", moved: Box::new(1) }
    use: { shown: 'println!("{a}");', unused: "" }
  template: |
    fn main() {
        let a = <% value %>;
        let _b = a;
        <% use %>
    }
`;

t.test("the whole suite's export loads as the same cases, with their module files", (t) => {
  const folder = t.testdir();
  const { cases } = loadSuite();
  exportCases(cases, folder);
  const exported = loadSuite([folder]);
  t.same(exported.faults, []);
  t.equal(exported.cases.length, cases.length);
  const { subject } = exported.cases.find(({ id }) => id.endsWith("crlf-is-normalised-only-once"));
  t.match(subject.source, "\r\r\n");
  t.match(readFileSync(join(folder, "names/file-modules/auxiliary/folder/mod.rs"), "utf8"), "FILE");
  t.end();
});

t.test("an export copies auxiliary files byte for byte", async (t) => {
  const bytes = Buffer.from([0xff, 0x0d, 0x0a, 0x00]);
  const cwd = t.testdir({ cases: { "one.rs": "//@ check-pass\nfn main() {}\n", auxiliary: { "data.bin": bytes } } });
  exportCases(loadSuite([join(cwd, "cases")]).cases, join(cwd, "out"));
  t.same(readFileSync(join(cwd, "out/auxiliary/data.bin")), bytes);
});

t.test("blessing records output and tables from the compiler, and the export runs the same", needsRustc, async (t) => {
  const cwd = t.testdir({ cases: { "topic.yaml": topic.replace("    héllo\n", "    stale\n"), "uses.yaml": matrix } });
  t.match(await assay(["conformance", "cases/uses.yaml"], { cwd }), {
    status: 2,
    stderr: "no verdict for `copied/shown`",
  });
  t.match(await assay(["conformance", "cases", "--bless"], { cwd }), { status: 0, stdout: "-    stale\n+    héllo" });
  t.equal(readFileSync(join(cwd, "cases/topic.yaml"), "utf8"), topic);
  const table = join(cwd, "cases/uses.second-use.tsv");
  const rows =
    'copied/shown\trun-pass\t"1\\n"\ncopied/unused\trun-pass\t""\nmoved/shown\tcompile-fail\t4:E0382\nmoved/unused\trun-pass\t""\n';
  t.equal(readFileSync(table, "utf8"), rows);

  exportCases(loadSuite([join(cwd, "cases")]).cases, join(cwd, "exported"));
  for (const folder of ["cases", "exported"]) {
    t.match(
      await assay(["conformance", folder], { cwd }),
      { status: 0, stdout: /2 written cases: 2 passed.*\n4 matrix cases: 4 passed/ },
      folder,
    );
  }
  writeFileSync(table, rows.replace("4:E0382", "3:E0382"));
  t.equal((await assay(["conformance", "cases", "--model-only"], { cwd })).status, 1);
});
