import t from "tap";
import { planBatches } from "#dist/conformance/compiler/batch-plan.js";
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
  "returns an error": { ...program(""), source: "fn main() -> Result<(), u8> { Err(3) }\n" },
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
    [...Array(6).fill("accepted"), ...Array(6).fill("rejected")],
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
      sightings.slice(0, 6).map((sighting) => sighting.alone),
      Array(6).fill(false),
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
    { source: "// {\n#![allow(unused)]\n  #![no_std]\nfn main() {}\n", edition: 2024, goal: "run" },
    program('println!("{}", std::panic::Location::caller().file());'),
    { ...program("", "mod a { pub struct A; }\nuse a::A;"), edition: 2015 },
  ];
  t.same(leaky.filter(isBatchable), []);
  t.ok(isBatchable(program("", "struct Own<T>(T);\nimpl<T> Drop for Own<T> { fn drop(&mut self) {} }")));
});

t.test("an inner attribute that is not the crate's own, or only allows a lint, is batched", async (t) => {
  t.ok(isBatchable(program("", "mod gone { #![cfg(any())] }")));
  t.ok(isBatchable({ source: "#![allow(unused)]\nfn main() {}\n", edition: 2024, goal: "run" }));
});

t.test("a program does not link with its neighbour's symbol", needsRustc, async (t) => {
  const subjects = [
    program("", '#[unsafe(no_mangle)] pub extern "C" fn assay_neighbour() {}'),
    program("unsafe { assay_neighbour() }", 'unsafe extern "C" { fn assay_neighbour(); }'),
    programs.prints,
  ];
  const requests = subjects.map((subject) => ({ subject, likelyRejected: false }));
  const sightings = await Promise.all(createDriver().observeAll(await openRustc("rustc"), requests));
  t.same(
    sightings.map(({ observation }) => observation.kind),
    ["accepted", "rejected", "accepted"],
  );
});

t.test("a plan holds each batchable program once, in batches of bounded size", async (t) => {
  const small = Array(3000).fill({ subject: program(""), likelyRejected: false });
  const long = Array(40).fill({ subject: program(`// ${"x".repeat(50_000)}`), likelyRejected: false });
  const fatal = { subject: program(""), likelyRejected: true, likelyCodes: ["E0432"] };
  const requests = [...small, ...long, fatal];
  const batches = planBatches(requests, 1);
  t.same(batches.flat(), [...Array(3040).keys()]);
  const characters = (batch) => batch.reduce((sum, index) => sum + requests[index].subject.source.length, 0);
  t.ok(batches.every((batch) => batch.length <= 501 && characters(batch) < 260_000));
  t.ok(planBatches(small, 16).length >= 16, "many cores each get one");
});

t.test("a driver leaves the cores that it is asked to spare, but keeps one", needsRustc, async (t) => {
  const rustc = await openRustc("rustc");
  async function mostAtOnce(spared) {
    let [running, most] = [0, 0];
    const counting = {
      ...rustc,
      commandLine() {
        most = Math.max(most, ++running);
        return ["sleep", "0.2"];
      },
      readDiagnostics() {
        running--;
        return [];
      },
    };
    const driver = createDriver({ jobs: 3 });
    driver.spare(spared);
    const subject = { ...programs.prints, goal: "check" };
    await Promise.all([1, 2, 3].map(() => driver.observeAlone(counting, subject)));
    return most;
  }
  t.same(await Promise.all([0, 1, 5].map(mostAtOnce)), [3, 2, 1]);
});
