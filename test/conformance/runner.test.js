import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { stringify } from "yaml";
import { assay, needsRustc, standIn } from "../support/assay.js";

const prints = (name, stdout) => ({
  name,
  expect: "run-pass",
  source: 'fn main() {\n    println!("{}", 6 * 7);\n}\n',
  stdout,
});
const reuse = (onMove, onUse, more = "") =>
  `fn main() {\n    let first = Box::new(1);\n    let _second = first; ${onMove}\n    let _third = first; ${onUse}\n${more}}\n`;
const moved = (name, ...marks) => ({ name, expect: "compile-fail", source: reuse(...marks) });
const sound = [prints("answer", "42\n"), moved("reuse", "", "//~ ERROR E0382")];
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

t.test("wrong cases fail, on the model and on the compiler", needsRustc, async (t) => {
  const cases = [
    ...sound,
    { name: "wrong-expectation", expect: "check-pass", source: reuse("", "") },
    moved("wrong-line", "//~ ERROR E0382", ""),
    moved("wrong-code", "", "//~ ERROR E0505"),
    moved("extra-error", "", "//~ ERROR E0382", "    let fixed = 1;\n    fixed = 2;\n"),
    prints("wrong-output", "41\n"),
    { name: "wrong-status", expect: "run-pass", source: "fn main() {\n    panic!();\n}\n" },
  ];
  const cwd = t.testdir({ "topic.yaml": stringify(cases) });
  const { status, stdout } = await assay(["conformance", "topic.yaml", "--out", "run"], { cwd });
  t.equal(status, 1);
  t.match(readJson(cwd, "run/summary.json"), { format: 1, cases: 8, passed: 2, failed: 6, unsupported: 0 });
  const expected = {
    "wrong-expectation": "rejects the program with E0382 on line 4",
    "wrong-line": "reports E0382 on line 4, which is not expected",
    "wrong-code": "reports E0382 on line 4, which is not expected",
    "extra-error": "reports E0384 on line 6, which is not expected",
    "wrong-output": 'prints "42\\n" instead of "41\\n"',
    "wrong-status": "panics (status 101)",
  };
  for (const [name, problem] of Object.entries(expected)) {
    const report = stdout.split("FAIL ").find((part) => part.startsWith(`topic/${name} `));
    t.match(report, `the model ${problem}`, `${name}: the model`);
    t.match(report, `rustc ${problem}`, `${name}: rustc`);
    t.match(report, `conformance topic.yaml --filter topic/${name}\n`);
  }
  t.match(stdout, /expected +\| model +\| rustc/);
  t.match(stdout, /\| E0382 +\| E0382 +\| +4 +let _third/);

  const again = await assay(["conformance", "topic.yaml", "--out", "run", "--failed", "--model-only"], { cwd });
  t.match(again.stdout, "6 cases: 0 passed, 6 failed");
});

t.test("a compiler that crashes fails each case", async (t) => {
  const cwd = t.testdir({ "topic.yaml": stringify(sound) });
  const faults = {
    signal: ["kill -SEGV $$", "was killed by SIGSEGV"],
    panic: ["echo \"thread 'rustc' panicked at here\" >&2; exit 101", "exited with status 101"],
    mute: ["exit 1", "exited with status 1"],
    flood: ["exec yes", "wrote more than"],
  };
  for (const [name, [body, detail]] of Object.entries(faults)) {
    const { status, stdout } = await assay(["conformance", "topic.yaml", "--rustc", standIn(cwd, name, body)], { cwd });
    t.equal(status, 1, name);
    t.match(stdout, `crashed: it ${detail}`);
    t.match(stdout, "2 cases: 0 passed, 2 failed");
  }
});

t.test("a compiler that hangs is ended with its children, and leaves no scratch files", async (t) => {
  const cwd = t.testdir({ "topic.yaml": stringify(sound), scratch: {} });
  const compiler = standIn(cwd, "sleeper", `sleep 600 &\necho $! >> "${cwd}/children"\nwait`);
  const env = { TMPDIR: join(cwd, "scratch") };
  const { status, stdout } = await assay(["conformance", "topic.yaml", "--rustc", compiler, "--timeout", "0.5"], {
    cwd,
    env,
  });
  t.equal(status, 1);
  t.match(stdout, "hung: it did not finish in 0.5 s");
  t.match(stdout, "2 cases: 0 passed, 2 failed");
  t.same(readdirSync(env.TMPDIR), []);
  const isRunning = (pid) =>
    existsSync(`/proc/${pid}/stat`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  t.same(readFileSync(join(cwd, "children"), "utf8").trim().split("\n").filter(isRunning), []);
});

t.test("with no compiler, the model alone is checked, and the run says so", async (t) => {
  const cwd = t.testdir({ "topic.yaml": stringify(sound) });
  const { status, stdout } = await assay(["conformance", "topic.yaml"], { cwd, env: { PATH: cwd } });
  t.equal(status, 0);
  t.match(stdout, "2 cases: 2 passed");
  t.match(stdout, /No compiler was tested.*rustup/);
});

t.test("a --rustc that does not work is an error", async (t) => {
  const cwd = t.testdir({ "topic.yaml": stringify(sound) });
  for (const command of ["no-such-compiler", "false", ...(needsRustc.skip ? [] : ["rustc -Cno-such-option"])]) {
    const { status, stderr } = await assay(["conformance", "topic.yaml", "--rustc", command], { cwd });
    t.equal(status, 2, command);
    t.match(stderr, `the compiler \`${command}\` does not work`);
  }
});

t.test("an expectations file lets only news fail, and diff lists what changed", needsRustc, async (t) => {
  const cwd = t.testdir({ "topic.yaml": stringify(sound) });
  const broken = standIn(cwd, "broken", 'grep -q Box "$1" && exit 0\nexec rustc "$@"');
  const run = (compiler, ...more) => assay(["conformance", "topic.yaml", "--rustc", compiler, ...more], { cwd });
  t.equal((await run(broken, "--write-expectations", "known.yaml", "--out", "bad")).status, 1);
  t.match(await run(broken, "--expectations", "known.yaml"), { status: 0, stdout: "1 known failure" });
  t.match(await run("rustc", "--expectations", "known.yaml"), {
    status: 1,
    stdout: "passes, but is listed as a known failure",
  });
  await run("rustc", "--out", "good");
  t.match(await assay(["diff", "good", "bad"], { cwd }), { status: 1, stdout: "broken topic/reuse: passed -> failed" });
  t.match(await assay(["diff", "bad", "good"], { cwd }), { status: 0, stdout: "fixed topic/reuse" });
});
