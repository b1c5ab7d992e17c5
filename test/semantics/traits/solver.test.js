import t from "tap";
import { judge } from "#dist/semantics/judge.js";

const packing = (type) => `
  trait Pack {}
  impl<T: Pack> Pack for Option<T> {}
  impl Pack for u8 {}
  fn pack<T: Pack>() {}
  fn main() { pack::<${type}>() }`;

t.test("a failed obligation carries the chain of goals that led to it", async (t) => {
  const [{ code, proof }] = judge(packing("Option<Option<char>>")).errors;
  t.equal(code, "E0277");
  t.same(proof, ["Option<Option<char>>: Pack: fails", "  Option<char>: Pack: fails", "    char: Pack: fails"]);
});

t.test("a proof deeper than the model's own limit is unsupported, not rejected", async (t) => {
  const source = packing(`${"Option<".repeat(20)}u8${">".repeat(20)}`);
  t.equal(judge(source).verdict, "accept");
  t.match(judge(source, { limits: { solverDepth: 10 } }), { verdict: "unsupported", reason: /--max-solver-depth/ });
});
