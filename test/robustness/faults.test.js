import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import t from "tap";
import { stringify } from "yaml";
import { assay, jsonLines, launcher, needsRustc, plainNode, root, standIn } from "../support/assay.js";

const bin = join(root, "bin/assay.js");
const environment = (more) => ({ ...process.env, RUSTC: "", ...more });
const passing = (name, body) => ({ name, expect: "run-pass", source: `fn main() { ${body} }\n`, stdout: "" });
const isRunning = (pid) => existsSync(`/proc/${pid}/stat`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));

t.test("a binary that hangs, floods, crashes or forks costs only its own case", needsRustc, async (t) => {
  const forks = `let child = std::process::Command::new("sleep").arg("600").spawn().unwrap();
    std::fs::write(std::env::var("CHILD_FILE").unwrap(), child.id().to_string()).unwrap();
    std::fs::write("litter", "").unwrap();`;
  const unruly = [
    passing("floods", 'let line = "x".repeat(1 << 20); loop { println!("{line}") }'),
    passing("crashes", "std::process::abort()"),
    passing("forks", forks),
    passing("after", ""),
  ];
  const hanging = [passing("hangs", "loop { std::thread::park() }"), passing("after", "")];
  const cwd = t.testdir({ "unruly.yaml": stringify(unruly), "hanging.yaml": stringify(hanging), scratch: {} });
  const env = { TMPDIR: join(cwd, "scratch"), CHILD_FILE: join(cwd, "child") };
  async function outcomes(file, seconds) {
    await assay(["conformance", file, "--run-timeout", seconds, "--max-output", "1000", "--out", "out"], { cwd, env });
    const { results } = JSON.parse(readFileSync(join(cwd, "out/results.json"), "utf8"));
    return results.map(({ compilers: [{ status, problems }] }) => problems[0] ?? status);
  }
  t.match(await outcomes("unruly.yaml", "120"), ["wrote more than", "aborts", "passed", "passed"]);
  t.match(await outcomes("hanging.yaml", "2"), ["did not finish in 2 s", "passed"]);
  t.notOk(isRunning(readFileSync(env.CHILD_FILE, "utf8")));
  t.same(readdirSync(env.TMPDIR), []);
  t.same(readdirSync(cwd).sort(), ["child", "hanging.yaml", "out", "scratch", "unruly.yaml"]);
});

t.test("paths may hold spaces, accents and what a shell would expand", needsRustc, async (t) => {
  const folder = "mes données $(touch ran) [1]";
  const files = {
    "été un.rs": 'mod aide;\nfn main() { println!("{}", aide::N); }',
    "aide.rs": "pub const N: u8 = 1;\nfn main() {}",
  };
  const cwd = t.testdir({ [folder]: files, "zone d'été": {} });
  const { stdout } = await assay(["compare", "--json", folder], { cwd, env: { TMPDIR: join(cwd, "zone d'été") } });
  t.match(jsonLines(stdout), [
    { file: "aide.rs", status: "agree" },
    { file: "été un.rs", status: "agree", model: { run: { stdout: "1\n" } } },
  ]);
  t.same(readdirSync(cwd).sort(), [folder, "zone d'été"]);
});

t.test("Ctrl-C ends the compilers, and leaves no result and no scratch files", async (t) => {
  const cwd = t.testdir({ "topic.yaml": stringify([passing("only", "")]), scratch: {} });
  const compiler = standIn(
    cwd,
    "scribbler",
    `echo $$ > "${cwd}/pid.draft"\nmv "${cwd}/pid.draft" "${cwd}/pid"\nwhile :; do n=$((n + 1)); : > "part-$n"; done`,
  );
  const env = environment({ TMPDIR: join(cwd, "scratch") });
  const child = spawn(launcher, [...plainNode, bin, "conformance", "topic.yaml", "--rustc", compiler, "--out", "out"], {
    cwd,
    env,
  });
  while (!existsSync(join(cwd, "pid"))) await sleep(50);
  child.kill("SIGINT");
  t.same(await once(child, "exit"), [130, null]);
  const pid = readFileSync(join(cwd, "pid"), "utf8").trim();
  t.ok(await ends(pid));
  t.same(readdirSync(env.TMPDIR), []);
  t.notOk(existsSync(join(cwd, "out")));
});

async function startEndlessCompiler(t) {
  const cwd = t.testdir({ "topic.yaml": stringify([passing("only", "")]), scratch: {} });
  const compiler = standIn(
    cwd,
    "sleeper",
    `echo $$ $PPID > "${cwd}/draft"\nmv "${cwd}/draft" "${cwd}/pids"\nsleep 600`,
  );
  const args = [...plainNode, bin, "conformance", "topic.yaml", "--rustc", compiler];
  const child = spawn(launcher, args, { cwd, env: environment({ TMPDIR: join(cwd, "scratch") }) });
  while (!existsSync(join(cwd, "pids"))) await sleep(50);
  const [compilerPid, launcherPid] = readFileSync(join(cwd, "pids"), "utf8").split(" ").map(Number);
  return { child, compilerPid, launcherPid };
}

async function ends(pid) {
  for (let tries = 0; tries < 100 && isRunning(pid); tries++) await sleep(50);
  return !isRunning(pid);
}

t.test("a run that is killed outright leaves no process behind", async (t) => {
  const { child, compilerPid, launcherPid } = await startEndlessCompiler(t);
  child.kill("SIGKILL");
  t.ok(await ends(compilerPid));
  t.ok(await ends(launcherPid));
});

t.test("losing the process that starts compilers stops the run, and blames no compiler", async (t) => {
  const { child, compilerPid, launcherPid } = await startEndlessCompiler(t);
  const stderr = text(child.stderr);
  await sleep(200);
  process.kill(launcherPid, "SIGKILL");
  t.same(await once(child, "exit"), [2, null]);
  t.match(await stderr, "the process that starts compilers ended unexpectedly: SIGKILL");
  t.ok(await ends(compilerPid));
});

/** A write past the shell's limit on file size fails part of the way, as one to a full disk does. */
function withLittleRoom(args, cwd) {
  const command = ["-c", 'ulimit -f 1; exec "$@"', "sh", launcher, ...plainNode, bin, ...args];
  const env = environment({ TMPDIR: join(cwd, "scratch") });
  return new Promise((resolve) =>
    execFile("sh", command, { cwd, env }, (error, _, stderr) => resolve({ status: error?.code, stderr })),
  );
}

const wordy = Array.from({ length: 20 }, (_, index) => passing(`case-${index}`, " ".repeat(2000)));

t.test("with no room for a result, the earlier one stays whole", async (t) => {
  const cwd = t.testdir({ "topic.yaml": stringify(wordy), out: { "results.json": "earlier" }, scratch: {} });
  const ending = await withLittleRoom(["conformance", "topic.yaml", "--model-only", "--out", "out"], cwd);
  t.match(ending, { status: 2, stderr: "results.json: cannot be written" });
  t.same(readdirSync(join(cwd, "out")), ["results.json"]);
  t.equal(readFileSync(join(cwd, "out/results.json"), "utf8"), "earlier");
});

t.test("with no room for scratch files, the run stops and blames the disk, not the compiler", async (t) => {
  const cwd = t.testdir({ "topic.yaml": stringify(wordy), scratch: {} });
  const run = (compiler) => ["conformance", "topic.yaml", "--rustc", compiler];
  const blamed = { status: 2, stderr: /scratch.*TMPDIR/ };
  t.match(await withLittleRoom(run(standIn(cwd, "idle", "exit 101")), cwd), blamed);
  const starved = standIn(
    cwd,
    "starved",
    "echo 'LLVM ERROR: IO failure on output stream: No space left on device' >&2; exit 101",
  );
  t.match(await assay(run(starved), { cwd, env: { TMPDIR: join(cwd, "scratch") } }), blamed);
  t.same(readdirSync(join(cwd, "scratch")), []);
});
