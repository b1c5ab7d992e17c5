import t from "tap";
import { findDuplicates } from "#dist/reports/suite/duplicates.js";

const caseOf = (source, { mode = "check-pass", ...subject } = {}) => ({
  subject: { source, edition: 2024, ...subject },
  expectation: { mode, messages: [] },
  spec: [],
});
const areDuplicates = (left, right, differences) =>
  findDuplicates([caseOf(left), caseOf(right, differences)]).length === 1;

for (const [claim, left, right] of [
  [
    "variables and numbers",
    "fn main() { let (a, b) = (1, 2); a + b; }",
    "fn main() {\n let (x, y) = (7, 90); // sum\n x + y; }",
  ],
  [
    "items, fields and variants",
    "enum E<T> { On { v: T }, Off } fn f(e: E<u8>) {}",
    "enum Door<U> { Ajar { gap: U }, Shut } fn g(d: Door<u8>) {}",
  ],
  [
    "lifetimes and strings",
    `fn f<'a>(_: &'a u8) { println!("hi"); }`,
    `fn f<'long>(_: &'long u8) { println!("bye"); }`,
  ],
  ["macros", "macro_rules! m { ($a:expr) => { $a } }", "macro_rules! twice { ($e:expr) => { $e } }"],
  ["text that does not lex", "fn main() { ' }", "fn main() { ' }"],
])
  t.ok(areDuplicates(left, right), `equal up to ${claim}`);

for (const [claim, left, right, differences] of [
  ["a std type", "fn f(_: Box<u8>) {}", "fn f(_: Vec<u8>) {}"],
  ["a primitive type", "fn f(_: u8) {}", "fn f(_: i8) {}"],
  ["a std method", "fn f(v: String) { v.len(); }", "fn f(v: String) { v.is_empty(); }"],
  ["which variable is used", "fn f(a: u8, b: u8) { a; }", "fn f(a: u8, b: u8) { b; }"],
  ["a tuple index", "fn f(a: (u8, u8)) { a.0; }", "fn f(a: (u8, u8)) { a.1; }"],
  ["an attribute", "#[inline] fn f() {}", "#[cold] fn f() {}"],
  ["a fragment kind", "macro_rules! m { ($a:expr) => {} }", "macro_rules! m { ($a:ty) => {} }"],
  ["the verdict", "const A: u8 = 1 / 1;", "const A: u8 = 1 / 0;", { mode: "compile-fail" }],
  ["the edition", "fn main() {}", "fn main() {}", { edition: 2015 }],
  ["the flags", "fn main() {}", "fn main() {}", { flags: ["-O"] }],
])
  t.notOk(areDuplicates(left, right, differences), `different in ${claim}`);
