import t from "tap";
import { judge } from "#dist/semantics/judge.js";

const run = (body, options = {}, items = "") => judge(`${items} fn main() { ${body} }`, { run: true, ...options }).run;

t.test("fuel is exact, and a trace has one rule for each step", async (t) => {
  const body = "let mut total = 0; for i in 0..5 { total += i; }";
  const rules = [];
  const { steps } = run(body, { trace: ({ rule }) => rules.push(rule) });
  t.equal(rules.length, steps);
  t.equal(run(body, { limits: { steps } }).outcome, "exit");
  t.match(run(body, { limits: { steps: steps - 1 } }), { outcome: "out-of-fuel", reason: /--max-steps/ });
});

t.test("each limit is named when it is reached", async (t) => {
  t.match(run("main()", { limits: { stack: 500 } }), { outcome: "out-of-fuel", reason: /--max-stack/ });
  t.match(run("let v = vec![0u8; 1 << 40];"), { outcome: "out-of-fuel", reason: /--max-memory/ });
  t.match(run("loop { vec![0u8; 5000]; }", { limits: { steps: 1e6, memory: 1e4 } }), { reason: /--max-steps/ });
  t.match(run('loop { print!("ab") }', { limits: { output: 9 } }), { reason: /--max-output/, stdout: "abababab" });
});

t.test("drop glue does not recurse on the host's stack", async (t) => {
  const body = "let mut list = Link(None); for _ in 0..50_000 { list = Link(Some(Box::new(list))); }";
  t.equal(run(body, {}, "struct Link(Option<Box<Link>>);").outcome, "exit");
});

t.test("overflow wraps without debug assertions", async (t) => {
  const body = 'let x = std::hint::black_box(200u8); print!("{} {}", x + 100, x >> 9u8 + x % 2);';
  t.match(run(body), { outcome: "panic", exitCode: 101 });
  t.match(run(body, { debugAssertions: false }), { outcome: "exit", stdout: "44 100" });
});

t.test("a panic that cannot unwind aborts", async (t) => {
  const bomb = "struct Bomb; impl Drop for Bomb { fn drop(&mut self) { panic!() } }";
  t.equal(run("let one = Bomb;", {}, bomb).outcome, "panic");
  t.equal(run("let two = (Bomb, Bomb);", {}, bomb).outcome, "abort");
  t.equal(run("let one = Bomb; panic!()", {}, bomb).outcome, "abort");
  t.equal(run("foreign()", {}, 'extern "C" fn foreign() { panic!() }').outcome, "abort");
  t.equal(run("let two = (Bomb, Bomb); panic!()", {}, bomb).unspecified, undefined);
  t.match(run("let two = (Bomb, Bomb); if true { panic!() } two.1;", {}, bomb).unspecified, /second panic/);
  t.match(run("let three = (Bomb, (Bomb, Bomb));", {}, bomb).unspecified, /second panic/);
});

t.test("a deadlock is reported", async (t) => {
  t.match(run("let (tx, rx) = std::sync::mpsc::channel::<u8>(); rx.recv();"), { reason: /deadlock/ });
});

t.test("a run is marked just where it depends on something unspecified", async (t) => {
  const racing = 'let other = std::thread::spawn(|| print!("a"));';
  t.equal(run(`${racing} print!("b"); other.join();`).unspecified, "the thread schedule");
  t.equal(run(`${racing} other.join(); print!("b");`).unspecified, undefined);
  t.match(run("size_of::<(u8, u32)>();").unspecified, /layout/);
  t.equal(run("size_of::<Option<&u8>>();").unspecified, undefined);
  t.equal(run("let x = 1; &raw const x as usize;").unspecified, "an address");
  t.equal(run("let x = 1; (&raw const x).is_null();").unspecified, undefined);
});

t.test("a write of bytes into another type is not guessed at", async (t) => {
  t.equal(run("let mut x = &1u32; unsafe { *(&raw mut x as *mut u8) = 2 }").outcome, "unsupported");
});
