import t from "tap";
import { judge } from "#dist/semantics/judge.js";

t.test("the caller's configuration options are set", async (t) => {
  const source = '#[cfg(all(fast, feature = "extra", not(debug_assertions)))] fn main() {}';
  t.equal(judge(source, { cfg: ["fast", 'feature="extra"'], debugAssertions: false }).verdict, "accept");
  t.match(judge(source, { cfg: ["fast", 'feature="extra"'] }), { errors: [{ code: "E0601" }] });
});

t.test("an expansion that doubles at each step stops at the limit, and names its flag", async (t) => {
  for (const rule of [
    "($($t:tt)*) => { m!($($t)* $($t)*) }",
    "($t:tt) => { m!([$t $t]) }",
    "($e:expr) => { m!($e + $e) }",
  ]) {
    const verdict = judge(`macro_rules! m { ${rule} } fn main() { m!(1); }`, { limits: { expansion: 5000 } });
    t.match(verdict, { verdict: "unsupported", reason: /--max-expansion/ }, rule);
  }
});

t.test("what depends on the build's surroundings is unsupported", async (t) => {
  t.match(judge('fn main() { env!("HOME"); }'), { verdict: "unsupported", reason: /env!/ });
  t.match(judge('#[link(name = "z")] unsafe extern "C" {} fn main() {}'), { verdict: "unsupported", reason: /link/ });
});
