import tap from "tap";
import { judge } from "#dist/semantics/judge.js";
import { showStage } from "#dist/semantics/stages.js";

const coreOf = (source) => showStage("core", `${source} fn main() {}`).text;
const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join(" ");

/** How much longer the Core text gets when the source is made twice as long. */
function growth(sourceOfSize) {
  const [small, large] = [20, 40].map((size) => coreOf(sourceOfSize(size)).split("\n").length);
  return large / small;
}

tap.test("early exits and unwind paths share their drops", async (t) => {
  const step = (index) => `let _held${index} = String::new(); input?;`;
  t.ok(growth((size) => `fn steps(input: Option<u8>) -> Option<u8> { ${repeated(size, step)} None }`) < 2.1);
});

tap.test("or-patterns do not multiply", async (t) => {
  const matching = (element, pattern, guard) => (size) =>
    `fn test(row: [${element}; ${size}]) { match row { [${repeated(size, pattern)}] ${guard} => {} _ => {} } }`;
  t.ok(growth(matching("u8", () => "0 | 1,", "")) < 2.1, "that only test");
  t.ok(growth(matching("u8", () => "0 | 1,", "if true")) < 2.1, "under a guard");
  t.ok(growth(matching("Result<u8, u8>", (index) => `Ok(x${index}) | Err(x${index}),`, "")) < 2.1, "that bind");
});

tap.test("the text form shows operands, drops and unwind edges", async (t) => {
  const text = coreOf(
    "struct Held; impl Drop for Held { fn drop(&mut self) {} } fn next(_held: Held, n: u8) -> u8 { n + 1 }",
  );
  t.match(text, /_0 = copy n_2 \+ 1_u8, unwind b\d\n {4}drop _held_1 -> b\d\n/);
  t.match(text, /\(cleanup\):\n {4}drop _held_1 -> b\d, unwind abort\n/);
});

tap.test("a match that is not exhaustive names a value that it misses", async (t) => {
  const witnesses = [
    ["Option<(bool, u8)>", "None | Some((true, _)) | Some((_, 1..))", "`Some((false, 0_u8))`"],
    ["&[bool]", "[] | [.., true]", "`&[.., false]`"],
    ["i8", "-100..=100", "`i8::MIN..=-101_i8` and `101_i8..=i8::MAX`"],
    ["usize", "0..=usize::MAX", "`usize::MAX..`"],
    ["std::ops::Range<bool>", "std::ops::Range { end: true, .. }", "`Range { end: false, .. }`"],
  ];
  for (const [type, pattern, witness] of witnesses) {
    const { errors } = judge(`fn test(value: ${type}) { match value { ${pattern} => {} } } fn main() {}`);
    t.equal(errors[0].message, `non-exhaustive patterns: ${witness} not covered`);
  }
});
