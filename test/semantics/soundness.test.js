import t from "tap";
import { loadSuite } from "#dist/conformance/formats/load.js";
import { judgeSubject } from "#dist/conformance/model/judge-subject.js";
import { allRules } from "#dist/semantics/rules/registry.js";

const cases = loadSuite().cases.filter(({ origin }) => origin === "written");
const run = ({ subject }, options) =>
  judgeSubject({ ...subject, goal: "run" }, { limits: { steps: 1_000_000 }, ...options });

/** The ownership rules that protect something other than memory, so that breaking them need not be undefined. */
const beyondMemorySafety = {
  "move.assign-twice": "`mut` on a variable documents intent; the variable's owner could always have moved it",
  "move.assign-to-part-of-moved": "writing a field is harmless; reading the others is another rule's matter",
  "move.assign-to-part-of-uninitialised": "likewise",
  "borrow.drop-check-overflow": "a limit of the check itself",
  "region.opaque-use-not-generic": "a limit of inference: the hidden type is worked out for generic lifetimes only",
  "move.unsized": "a limit of compilation: a frame has no room for a value of unknown size",
};

t.test("no accepted safe case is undefined on the machine", async (t) => {
  // The conformance run fails a case that is run and ends in `undefined`; these are the ones that it only checks.
  const checked = cases.filter(
    ({ expectation }) => expectation.mode === "check-pass" || expectation.mode === "build-pass",
  );
  const verdicts = checked.map((testCase) => ({ id: testCase.id, ...run(testCase) }));
  const safe = verdicts.filter(({ verdict, usesUnsafe }) => verdict === "accept" && !usesUnsafe);
  t.ok(safe.length > 0);
  t.same(
    safe.filter(({ run }) => run?.outcome === "undefined").map(({ id }) => id),
    [],
  );
});

t.test("without each rule that guards memory, some case that only it rejects is undefined", async (t) => {
  const guards = allRules().filter(
    ({ phase, kind, name }) => phase === "ownership" && kind === "error" && !(name in beyondMemorySafety),
  );
  const rejected = cases.filter(
    ({ id, expectation }) => /^(ownership|borrowing|lifetimes)\//.test(id) && expectation.mode === "compile-fail",
  );
  for (const rule of guards) {
    const witness = rejected
      .filter(({ expectation }) => expectation.messages.every(({ code }) => code === rule.code))
      .find((testCase) => {
        const unchecked = run(testCase, { unchecked: true });
        return (
          unchecked.run?.outcome === "undefined" &&
          !unchecked.usesUnsafe &&
          run(testCase).errors?.every((error) => error.rule === rule.name)
        );
      });
    t.ok(witness, `${rule.name}: ${witness?.id}`);
  }
});
