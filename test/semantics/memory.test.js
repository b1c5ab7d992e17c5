import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import t from "tap";
import * as api from "#dist/index.js";
import { checkProgram, freeSurplusTerms } from "#dist/semantics/check.js";
import { examine, judge } from "#dist/semantics/judge.js";
import { runProgram } from "#dist/semantics/machine/run.js";
import { intern, internedCount, shape } from "#dist/semantics/terms/intern.js";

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
  freeSurplusTerms(made);
  t.equal(internedCount(), made, "nothing is freed within the bound");
  freeSurplusTerms(0);
  const left = internedCount();
  t.ok(left < made / 2, "most are freed beyond it");
  t.same(verdicts(), before);
  freeSurplusTerms(0);
  t.equal(internedCount(), left);
});

t.test("the API frees terms, but not under a machine or a run that still needs them", async (t) => {
  const surplus = 260_000;
  const nested = shape(() => ({ kind: "tuple" }));
  function litter() {
    for (let count = 0, term = intern(nested, []); count < surplus; count++) term = intern(nested, [term]);
  }
  const { machine } = api.start(programs[0]);
  litter();
  api.judge(programs[2]);
  t.ok(internedCount() > surplus, "a machine has not halted");
  while (api.step(machine));
  t.equal(machine.result().stdout, '["a", "b"]\n');
  api.judge(programs[2]);
  t.ok(internedCount() < surplus, "it has halted");

  let inside;
  function trace() {
    if (inside) return;
    litter();
    api.judge(programs[2]);
    inside = internedCount();
  }
  t.equal(api.run(programs[0], { trace }).run.stdout, '["a", "b"]\n');
  t.ok(inside > surplus, "a run is under way");
});
