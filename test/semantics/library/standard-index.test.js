import { readFileSync } from "node:fs";
import t from "tap";
import { differenceOf } from "#dist/scripts/standard-index/difference.js";
import { parseImplHeader } from "#dist/scripts/standard-index/impl-header.js";
import { parseIndex, printIndex } from "#dist/semantics/library/index-format.js";
import {
  standardImplIsMissing,
  standardMemberExists,
  standardPathExists,
} from "#dist/semantics/library/standard-index.js";
import { loadLibrary } from "#dist/semantics/resolve/image/load-library.js";

const text = readFileSync(new URL("../../../semantics/library/standard-index.txt", import.meta.url), "utf8");
const index = parseIndex(text);

t.test("the model has no item, member or impl that real std lacks or declares otherwise", async (t) => {
  t.same(differenceOf(loadLibrary(), index).deviations, []);
});

t.test("a difference from the index is noticed, in either direction", async (t) => {
  const changed = text
    .replace(/^(item std::vec::Vec .*) push~? /m, "$1 ")
    .replace("item std::mem::swap+", "item std::mem::swap")
    .replace(/^(impl std::fmt::Display) (.*) bool /m, "$1 std::vec::Vec $2 ");
  const { deviations, missingImpls } = differenceOf(loadLibrary(), parseIndex(changed));
  t.same(deviations.toSorted(), [
    "impl std::fmt::Display for bool is not in std",
    "std::mem::swap is not const in std",
    "std::vec::Vec::push is not in std",
  ]);
  t.ok(missingImpls.some(({ trait, self }) => trait === "std::fmt::Display" && self === "std::vec::Vec"));
});

t.test("the index reads back as it was written", async (t) => {
  t.equal(printIndex(index), text);
});

t.test("paths and members are those of real std", async (t) => {
  for (const path of ["std::net::TcpStream", "std::net::IpAddr::V4", "core::net", "alloc::vec::Vec", "std::os::unix"])
    t.ok(standardPathExists(path), path);
  for (const path of ["std::net::Tcp", "core::vec", "core::sync::Mutex", "alloc::collections::HashMap"])
    t.notOk(standardPathExists(path), path);
  t.ok(standardMemberExists("std::collections::hash_map::HashMap", "try_insert"));
  t.notOk(standardMemberExists("slice", "push"));
});

t.test("an impl is missing just if real std has it and the model has not", async (t) => {
  t.notOk(standardImplIsMissing("std::fmt::Display", "std::vec::Vec"));
  t.notOk(standardImplIsMissing("std::ops::Add", "i32"));
  const [{ trait, self }] = differenceOf(loadLibrary(), index).missingImpls.filter((impl) =>
    /^std::[\w:]+$/.test(impl.self),
  );
  t.ok(standardImplIsMissing(trait.replace(/<.*/, ""), self));
});

t.test("an impl's header is reduced to the shapes of its types", async (t) => {
  const link = (kind, path) => `<a class="${kind}" href="x" title="${kind} ${path}">name</a>`;
  const from = link("trait", "core::convert::From");
  const boxed = link("struct", "alloc::boxed::Box");
  const header = `impl&lt;'a, T, A&gt; ${from}&lt;&amp;'a mut [T; 4]&gt; for ${boxed}&lt;[T], A&gt;`;
  t.same(parseImplHeader(header, String), { trait: "std::convert::From<&mut<array>>", self: "std::boxed::Box<slice>" });
  t.equal(parseImplHeader(`impl&lt;T&gt; ${boxed}&lt;T&gt;`, String), null);
});
