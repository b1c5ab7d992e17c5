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

t.test("a comparison or hash marks the run only if it has an effect", async (t) => {
  const sorting = (length, effect) => `let (mut calls, cell) = (0, std::cell::Cell::new(0));
    let mut numbers: Vec<u8> = (0..${length}).rev().collect();
    numbers.sort_by(|a, b| { ${effect}; a.to_string().cmp(&b.to_string()) });
    cell.set(calls); print!("done");`;
  for (const effect of ["calls += 1", "cell.set(1)", 'print!("?")', "unsafe { CALLS += 1 }"]) {
    t.match(run(sorting(21, effect), {}, "static mut CALLS: u32 = 0;").unspecified, /side effects/, effect);
    t.equal(run(sorting(20, effect), {}, "static mut CALLS: u32 = 0;").unspecified, undefined, effect);
  }
  t.equal(run(sorting(21, "let _read = calls + cell.get()")).unspecified, undefined);

  const key = (effect) => `#[derive(PartialEq, Eq, PartialOrd)] struct Key(u8);
    impl Ord for Key { fn cmp(&self, other: &Key) -> std::cmp::Ordering { ${effect}; self.0.cmp(&other.0) } }
    impl std::hash::Hash for Key { fn hash<H: std::hash::Hasher>(&self, _: &mut H) { ${effect}; } }`;
  for (const set of ["BTreeSet", "HashSet"]) {
    const filling = `let mut set = std::collections::${set}::new(); set.insert(Key(1)); set.insert(Key(2)); print!("done");`;
    t.match(run(filling, {}, key('print!("?")')).unspecified, /side effects/, set);
    t.equal(run(filling, {}, key("")).unspecified, undefined, set);
  }
});

t.test("an iterator marks the run where std's may take a shortcut", async (t) => {
  const ones = (more) => `struct Ones; impl Iterator for Ones {
    type Item = u8; fn next(&mut self) -> Option<u8> { Some(1) } ${more} }`;
  const jumping = ones("fn nth(&mut self, _: usize) -> Option<u8> { None }");
  t.match(run("Ones.chain(Ones).nth(2);", {}, jumping).unspecified, /iterator's methods/);
  t.equal(run("for _ in Ones { break }", {}, jumping).unspecified, undefined);
  t.equal(run("Ones.chain(Ones).nth(2);", {}, ones("")).unspecified, undefined);

  const loud = "struct Loud; impl Drop for Loud { fn drop(&mut self) {} }";
  t.match(run("[Loud, Loud, Loud].into_iter().nth_back(2);", {}, loud).unspecified, /passes over/);
  t.equal(run("[String::new()].into_iter().last();").unspecified, undefined);

  t.match(run("[[1, 2]].into_iter().flatten().skip(1).size_hint();").unspecified, /size_hint/);
  t.equal(run("let _: Vec<u8> = [[1, 2]].into_iter().flatten().collect();").unspecified, undefined);
});

t.test("a failed assertion marks the run only if its message would be broken into lines", async (t) => {
  const failing = (terms) => run(`assert!(${Array(terms).fill("1 > 2").join(" || ")});`);
  t.equal(failing(9).unspecified, undefined);
  t.match(failing(10).unspecified, /line breaks/);
});

t.test("a panic's location marks the run where std might give one of its own", async (t) => {
  const located = (cause) => run(`std::panic::set_hook(Box::new(|info| drop(info.location()))); ${cause};`).unspecified;
  for (const cause of ["panic!()", "assert_eq!(1, 2)", "None::<u8>.unwrap()", "vec![1][1]", "[1][size_of::<u8>()]"])
    t.equal(located(cause), undefined, cause);
  for (const cause of ["2u8.pow(9)", "Some(None::<u8>).map(Option::unwrap)"])
    t.match(located(cause), /inside std/, cause);
  t.equal(run("std::panic::set_hook(Box::new(|_| {})); 2u8.pow(9);").unspecified, undefined);
});

t.test("a write of bytes into another type is not guessed at", async (t) => {
  t.equal(run("let mut x = &1u32; unsafe { *(&raw mut x as *mut u8) = 2 }").outcome, "unsupported");
});
