import t from "tap";
import { freeTermsBeyond } from "#dist/semantics/check.js";
import { judge } from "#dist/semantics/judge.js";
import { internedCount } from "#dist/semantics/terms/intern.js";

const programs = [
  'fn main() { let mut words = vec!["b", "a"]; words.sort(); println!("{words:?}"); }',
  'const fn stop() -> u8 { let why: &str = "no"; panic!("{}", why) } const NONE: u8 = stop(); fn main() {}',
  "fn main() { let kept; { let brief = (1, 2); kept = &brief; } drop(kept); }",
];
const verdicts = () => programs.map((source) => judge(source, { run: true }));

t.test("freeing terms changes no verdict, and leaves as few each time", async (t) => {
  const before = verdicts();
  const made = internedCount();
  freeTermsBeyond(made);
  t.equal(internedCount(), made, "nothing is freed within the bound");
  freeTermsBeyond(0);
  const left = internedCount();
  t.ok(left < made / 2, "most are freed beyond it");
  t.same(verdicts(), before);
  freeTermsBeyond(0);
  t.equal(internedCount(), left);
});
