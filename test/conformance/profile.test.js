import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { stringify } from "yaml";
import { defaultTimeLimits } from "#dist/conformance/compiler/compiler.js";
import { openProfile } from "#dist/conformance/compiler/profile.js";
import { readKnownFailures } from "#dist/conformance/runs/known-failures.js";
import { assay, standIn } from "../support/assay.js";

const profile = {
  format: 1,
  name: "toy",
  version: ["./toy", "--version"],
  rust: "1.70",
  build: ["./toy", "{source}", "--edition={edition}", "-o", "{output}"],
  diagnostics: { pattern: "^(?<file>[^:\\n]+):(?<line>\\d+): (?<message>.*) \\[(?<code>E\\d{4})\\]$" },
  editions: [2021],
};

/** Reports a use after move on each line that names `_third`, and accepts any other program. */
const toy = `line=$(grep -n _third "$1" | cut -d: -f1)
[ -z "$line" ] || { echo "$1:$line: moved [E0382]" >&2; exit 1; }
printf '#!/bin/sh\\n' > "$4"; chmod +x "$4"`;

function folderWith(t, fields, files = {}) {
  const cwd = t.testdir({ "toy.yaml": stringify({ ...profile, ...fields }), ...files });
  standIn(cwd, "toy", toy);
  return cwd;
}

const reuse = (name, binding, fields) => ({
  name,
  expect: "compile-fail",
  source: `fn main() {\n    let first = Box::new(1);\n    let _second = first;\n    let ${binding} = first; //~ ERROR E0382\n}\n`,
  ...fields,
});

t.test("a compiler with diagnostics of its own fails only on news", async (t) => {
  const cases = [
    reuse("seen", "_third"),
    reuse("missed", "_other"),
    reuse("too-new", "_other", { since: "1.71" }),
    reuse("other-edition", "_other", { edition: 2018 }),
  ];
  const cwd = folderWith(t, {}, { "topic.yaml": stringify(cases) });
  const run = (...args) =>
    assay(["conformance", "topic.yaml", "--profile", "toy.yaml", "--out", "run", ...args], { cwd });

  t.equal((await run("--write-expectations", "known.yaml")).status, 1);
  const { results } = JSON.parse(readFileSync(join(cwd, "run/results.json"), "utf8"));
  t.strictSame(Object.fromEntries(results.map(({ id, compilers }) => [id, compilers[0].status])), {
    "topic/seen": "passed",
    "topic/missed": "failed",
    "topic/too-new": "skipped",
    "topic/other-edition": "skipped",
  });
  t.equal(readKnownFailures(join(cwd, "known.yaml"))("topic/missed"), "accepts the program");
  t.equal((await run("--expectations", "known.yaml")).status, 0);

  writeFileSync(join(cwd, "known.yaml"), stringify({ format: 1, failures: { "topic/*": "no moves yet" } }));
  const news = await run("--expectations", "known.yaml");
  t.equal(news.status, 1);
  t.match(news.stdout, /topic\/seen.*passes, but is listed as a known failure \(no moves yet\)/s);
});

t.test("{flags} pins debug assertions as the case needs them", async (t) => {
  const cwd = folderWith(t, { build: [...profile.build, "{flags}"] });
  const compiler = await openProfile(join(cwd, "toy.yaml"), defaultTimeLimits);
  const words = (flags) => compiler.commandLine({ sourcePath: "a.rs", outputPath: "a", edition: 2021, flags }).slice(1);
  const start = ["a.rs", "--edition=2021", "-o", "a", "--cap-lints", "allow"];
  t.strictSame(words([]), [...start, "-Cdebug-assertions=on"]);
  t.strictSame(words(["-O"]), [...start, "-Cdebug-assertions=off", "-O"]);
});

const faults = [
  [{ build: ["./toy", "{source}"] }, /toy\.yaml.*it needs \{source\} and \{output\}/],
  [{ rust: 1.7 }, /toy\.yaml.*quote the version/],
  [{ diagnostics: { pattern: "(" } }, /toy\.yaml.*diagnostics/],
  [{ version: ["./absent"] }, /the compiler `toy` does not work/],
];
for (const [fields, message] of faults) {
  t.test(`a profile with a bad ${Object.keys(fields)} is refused`, (t) =>
    t.rejects(openProfile(join(folderWith(t, fields), "toy.yaml"), defaultTimeLimits), { message }),
  );
}
