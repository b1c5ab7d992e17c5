import t from "tap";
import { isBatchable } from "#dist/conformance/compiler/batchable.js";
import { createDriver } from "#dist/conformance/compiler/driver.js";
import { errorsOf } from "#dist/conformance/compiler/observation.js";
import { openRustc } from "#dist/conformance/compiler/rustc.js";
import { needsRustc } from "../support/assay.js";

const program = (body, items = "") => ({
  source: `fn main() {\n    ${body}\n}\n${items}\n`,
  edition: 2024,
  goal: "run",
});

const programs = {
  prints: program('print!("no newline");'),
  panics: program('println!("before"); panic!("why");'),
  exits: program("std::process::exit(7);"),
  "overflows its stack": program("deeper(0);", "fn deeper(n: u64) -> u64 { deeper(n + 1) + 1 }"),
  "runs after an abort": program('println!("still here");'),
  "syntax error": program("let = 1;"),
  "unresolved import": program("", "use std::nothing;"),
  "type error": program("let _: bool = 1;"),
  "borrow error": program("let a = Box::new(1); drop(a); drop(a);"),
  "privacy error": program("let _ = inner::Sealed { secret: 1 };", "mod inner { pub struct Sealed { secret: u8 } }"),
  "error after monomorphisation": program("check::<0>();", "fn check<const N: usize>() { const { assert!(N > 0) } }"),
};

const essence = (observation) => ({
  kind: observation.kind,
  errors: errorsOf(observation).map(({ code, line }) => [code, line]),
  ending: observation.run?.ending,
  stdout: observation.run?.stdout,
});

t.test("a batch gives each program the result that it has alone, whatever the hint", needsRustc, async (t) => {
  const compiler = await openRustc("rustc");
  const driver = createDriver();
  const subjects = Object.values(programs);
  const alone = await Promise.all(subjects.map((subject) => driver.observeAlone(compiler, subject)));
  t.same(
    alone.map(({ kind }) => kind),
    [...Array(5).fill("accepted"), ...Array(6).fill("rejected")],
  );
  for (const likelyRejected of [true, false]) {
    const sightings = await Promise.all(
      driver.observeAll(
        compiler,
        subjects.map((subject) => ({ subject, likelyRejected })),
      ),
    );
    for (const [index, name] of Object.keys(programs).entries())
      t.same(essence(sightings[index].observation), essence(alone[index]), name);
    t.same(
      sightings.slice(0, 5).map((sighting) => sighting.alone),
      Array(5).fill(false),
      "the accepted ones shared a binary",
    );
  }
});

t.test("what differs inside a module is not batched", async (t) => {
  const leaky = [
    program("crate::helper();", "fn helper() {}"),
    program("", "impl std::fmt::Display for Vec<u8> {}"),
    program("", "#[macro_export] macro_rules! shared { () => {} }"),
    program('println!("{}", std::any::type_name::<u8>());'),
    { source: "#![no_implicit_prelude]\nfn main() {}\n", edition: 2024, goal: "run" },
    { ...program("", "mod a { pub struct A; }\nuse a::A;"), edition: 2015 },
  ];
  t.same(leaky.filter(isBatchable), []);
  t.ok(isBatchable(program("", "struct Own<T>(T);\nimpl<T> Drop for Own<T> { fn drop(&mut self) {} }")));
});
