import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { writeWhole } from "#dist/conformance/files/text.js";
import { writeRun } from "#dist/conformance/runs/run-folder.js";
import { emptySummary, writeSummary } from "#dist/generators/campaign/folder.js";

/** Text that would do harm if a page, Markdown or XML took it for markup. */
export const hostile = "</script><img src=x onerror=document.title='taken'> <!-- ]]> & `a` | [b](c) $&";

const cases = [
  {
    name: "moved",
    expect: "compile-fail",
    spec: ["expr.move.deinitialization"],
    source: "fn main() {\n    let a = Box::new(1);\n    drop(a);\n    drop(a); //~ ERROR E0382\n}\n",
  },
  {
    name: "two-faults",
    expect: "compile-fail",
    spec: ["expr.mut.valid-places"],
    source:
      "fn f(a: u8) {\n    let b = &mut a; //~ ERROR E0596\n}\nfn main() {\n    let c = 1;\n    c = 2; //~ ERROR E0384\n}\n",
  },
  {
    name: "markup",
    expect: "run-pass",
    spec: ["comments.normal", "expr.if"],
    source: `fn main() {\n    /* ${hostile} */\n    println!("${hostile}");\n}\n`,
    stdout: `${hostile}\n`,
  },
  { name: "wrong", expect: "check-pass", spec: ["expr.if.type"], source: 'fn main() {\n    let _: u8 = "";\n}\n' },
  {
    name: "assembly",
    expect: "check-pass",
    edition: 2021,
    spec: ["asm.scope.asm"],
    source: 'fn main() {\n    unsafe { std::arch::asm!("nop") }\n}\n',
  },
];

function recordedRun() {
  const outcomes = { moved: "passed", assembly: "passed", markup: "passed" };
  const results = cases.map(({ name, edition = 2024 }) => ({
    id: `sample/${name}`,
    origin: "written",
    edition,
    status: "failed",
    model: { problems: [] },
    compilers: [
      { compiler: "good", status: outcomes[name] ?? "skipped", problems: [] },
      { compiler: "bad", status: name === "two-faults" ? "skipped" : "failed", problems: [`says ${hostile}`] },
    ],
  }));
  return { format: 1, compilers: ["good", "bad"].map((name) => ({ name, version: `${name} 1.0` })), results };
}

function writeCampaign(folder) {
  const plan = {
    seed: 1,
    generators: ["arithmetic"],
    editions: [2024],
    bound: 1,
    shard: { index: 1, count: 1 },
    corpus: [],
  };
  const summary = emptySummary(plan, { compilers: [], baseline: null }, []);
  const finding = {
    kind: "accepts-invalid",
    file: "findings/one.rs",
    report: "findings/one.md",
    compiler: "bad",
    edition: 2024,
    detail: hostile,
    signature: "",
    marks: [],
    reduced: true,
    duplicates: 0,
    origin: { seed: 1, number: 0, generator: "arithmetic" },
  };
  const rules = { ...summary.rules, fired: { "move.use-after-move": 3 } };
  writeSummary(folder, { ...summary, programs: 7, accepted: 4, rejected: 3, findings: [finding], rules });
  writeWhole(join(folder, finding.file), `fn main() {} // ${hostile}\n`);
}

/** Writes a small suite, a run of two compilers on it, and a campaign. */
export function writeFixture(folder) {
  const [suite, run, campaign] = ["sample.yaml", "run", "campaign"].map((name) => join(folder, name));
  writeFileSync(suite, stringify(cases));
  writeRun(run, recordedRun());
  writeCampaign(campaign);
  return { suite, run, campaign };
}
