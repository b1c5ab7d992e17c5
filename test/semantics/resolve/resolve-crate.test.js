import t from "tap";
import { resolveCrate } from "#dist/semantics/resolve/crate/resolve-crate.js";
import { loadLibrary } from "#dist/semantics/resolve/image/load-library.js";
import { Findings } from "#dist/semantics/rules/session.js";

function resolve(text) {
  const findings = new Findings();
  const input = { files: [{ name: "lib.rs", text }], edition: 2024, crateType: "lib", cfg: [], debugAssertions: true };
  const crate = resolveCrate(input, loadLibrary(), findings);
  return { crate, gap: findings.gap, codes: findings.errors.map(({ rule }) => rule.code) };
}

const repeat = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

t.test("a name that only real std has is unsupported, never missing", async (t) => {
  const programs = [
    "use std::net::TcpStream;",
    "use net::TcpStream; use std::net;",
    "fn open(_: std::net::TcpStream) {}",
    "use std::*; fn open(_: net::TcpStream) {}",
    'use std::arch::asm; fn spin() { unsafe { asm!(""); asm!("") } }',
  ];
  for (const program of programs) {
    const { gap, codes } = resolve(program);
    t.match(gap, /is not in the model of the library/, program);
    t.same(codes, [], program);
  }
  t.same(resolve("use std::cmp::Nonesuch;"), { crate: null, gap: null, codes: ["E0432"] });
});

t.test("the library's own helpers are closed to programs", async (t) => {
  t.match(resolve("use std::io::print_to_stdout;").gap, /internal to the library/);
});

t.test("a long chain of imports does not exhaust the stack", async (t) => {
  t.ok(resolve(`${repeat(3000, (index) => `use link${index + 1} as link${index};`)} fn link3000() {}`).crate);
});

t.test("a name is found, or missed, among modules that all import one another", async (t) => {
  const globs = (own) => repeat(25, (other) => (other === own ? "" : `pub use crate::m${other}::*;`));
  const modules = repeat(25, (own) => `mod m${own} { ${globs(own)} pub struct S${own}; }`);
  t.same(resolve(`${modules} type Found = m0::S24; type Missed = m0::S25;`).codes, ["E0425"]);
});

t.test("only the program's own `unsafe` counts", async (t) => {
  t.equal(resolve("fn hold() { std::pin::pin!(1); }").crate.usesUnsafe, false);
  t.equal(resolve("fn hold() { unsafe {} }").crate.usesUnsafe, true);
});

t.test("library definitions are known by their public paths", async (t) => {
  const { crate } = loadLibrary();
  t.equal(crate.pathOf(crate.langItem("some")), "std::option::Option::Some");
  t.equal(crate.pathOf(crate.langItem("range")), "std::ops::Range");
});
