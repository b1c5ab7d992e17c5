import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import t from "tap";
import { checkProgram, freeTermsBeyond } from "#dist/semantics/check.js";
import { examine, judge } from "#dist/semantics/judge.js";
import { runProgram } from "#dist/semantics/machine/run.js";
import { internedCount } from "#dist/semantics/terms/intern.js";

const programs = [
  'fn main() { let mut words = vec!["b", "a"]; words.sort(); println!("{words:?}"); }',
  'const fn stop() -> u8 { let why: &str = "no"; panic!("{}", why) } const NONE: u8 = stop(); fn main() {}',
  "fn main() { let kept; { let brief = (1, 2); kept = &brief; } drop(kept); }",
];
const verdicts = () => programs.map((source) => judge(source, { run: true }));

t.test("the library's code keeps no hold of the program that first ran it", async (t) => {
  const { stdout, held } = examine(programs[0], {}, (input, findings) => {
    const program = checkProgram(input, findings);
    return { stdout: runProgram(program).stdout, held: new WeakRef(program) };
  });
  t.equal(stdout, '["a", "b"]\n');
  // A weak reference holds its target until the current job ends.
  await setImmediate();
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  t.ok(held.deref() === undefined);
});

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
