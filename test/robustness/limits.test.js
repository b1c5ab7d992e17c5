import t from "tap";
import { createModelPool } from "#dist/conformance/model/pool.js";
import { judge } from "#dist/semantics/judge.js";
import { defaultLimits, flagOfLimit } from "#dist/semantics/rules/session.js";
import { assay, jsonLines } from "../support/assay.js";
import { explosive, large } from "./programs.js";

const pool = createModelPool(1);
t.teardown(pool.close);
const onPool = (source, limits) => pool.judge({ source, edition: 2024, goal: "run" }, { limits });

t.test("programs far larger than people write stay within the default limits", async (t) => {
  for (const [name, [source, printed]] of Object.entries(large)) {
    const verdict = await onPool(source);
    t.equal(verdict.run?.stdout ?? verdict, `${printed}\n`, name);
  }
});

// A tenth of the defaults, which take seconds to reach.
const tight = {
  expansion: 400_000,
  goals: 5000,
  patterns: 500_000,
  blocks: 15_000,
  steps: 10_000_000,
  output: 800_000,
};

t.test("a program that explodes gets a true answer, or the name of a limit", async (t) => {
  for (const [name, [source, ending]] of Object.entries(explosive)) {
    const { verdict, reason, run } = await onPool(source, tight);
    t.match(reason ?? run?.reason ?? verdict, ending in defaultLimits ? flagOfLimit(ending) : ending, name);
  }
});

const nested = `fn is<T: Copy>() {} fn main() { is::<${"Option<".repeat(20)}u8${">".repeat(20)}>(); }`;
const usual = {
  fileSize: nested,
  nesting: nested,
  solverDepth: nested,
  goals: nested,
  typeSize: nested,
  expansion: 'fn main() { println!("{}", 1); }',
  patterns: "fn main() { match (true, true) { (true, true) | (false, false) | (true, false) | (false, true) => {} } }",
  blocks: "fn main() { for _ in 0..2 { if true {} } }",
  instances: `fn f<T>() { g::<(T,)>() } fn g<T>() {} fn main() { ${[1, 2, 3, 4].map((n) => `f::<[u8; ${n}]>();`).join("")} }`,
  steps: "fn main() { for _ in 0..9 {} }",
  stack: "fn f(n: u8) { if n > 0 { f(n - 1) } } fn main() { f(9) }",
  threads: "fn main() { for _ in 0..9 { std::thread::spawn(|| {}); } }",
  memory: "fn main() { let _table = vec![0u8; 99]; }",
  output: 'fn main() { println!("more than five bytes"); }',
};

t.test("each limit can be lowered, and then names its flag", async (t) => {
  for (const limit of Object.keys(defaultLimits)) {
    t.equal(judge(usual[limit], { run: true }).run?.outcome, "exit", limit);
    const { reason, run } = judge(usual[limit], { run: true, limits: { [limit]: 5 } });
    t.match(reason ?? run.reason, `the limit of 5 was reached; raise it with ${flagOfLimit(limit)}`, limit);
  }
});

t.test("the commands outgrow the main thread's stack, and go on to the other files", async (t) => {
  const [deep, printed] = large["method chain"];
  t.ok(judge(deep).outOfStack, "it is too deep for this stack");
  const cwd = t.testdir({ "deep.rs": deep, "deeper.rs": explosive["deep parentheses"][0], "plain.rs": usual.output });
  t.match(jsonLines((await assay(["judge", "--run", "--json", "deep.rs", "deeper.rs", "plain.rs"], { cwd })).stdout), [
    { run: { stdout: `${printed}\n` } },
    { verdict: "unsupported", reason: "--max-nesting" },
    { run: { stdout: "more than five bytes\n" } },
  ]);
  t.match(await assay(["run", "--trace", "deep.rs"], { cwd }), { status: 0, stdout: printed, stderr: "wrapping_add" });
  t.match(await assay(["show", "core", "deep.rs"], { cwd }), { status: 0, stdout: "wrapping_add" });
});

t.test("a stack that overflows at any point of a run spoils nothing for the next", async (t) => {
  const source = 'fn main() { println!("{:?}", std::collections::BTreeSet::from([(2u16, 1.5.to_string())])); }';
  const answers = [];
  function dive() {
    try {
      dive();
    } catch {
      // The bottom of the stack: from here up, each try has a little more room.
    }
    if (answers.at(-1)?.verdict !== "accept" && dive.level++ % 150 === 0) answers.push(judge(source, { run: true }));
  }
  dive.level = 0;
  dive();
  t.ok(answers.slice(0, -1).every(({ outOfStack }) => outOfStack) && answers.length > 1);
  t.equal(answers.at(-1).run.stdout, '{(2, "1.5")}\n');
});
