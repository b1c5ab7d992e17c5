import t from "tap";
import { loadSuite } from "#dist/conformance/formats/load.js";
import { pinnedSpec, untestableLabels } from "#dist/reports/spec/pinned.js";
import { findDuplicates } from "#dist/reports/suite/duplicates.js";
import "#dist/semantics/judge.js";
import { allRules } from "#dist/semantics/rules/registry.js";

const { cases, faults } = loadSuite();
const known = new Set(pinnedSpec().rules.map(({ id }) => id));
const unknownIn = (citer, ids) => ids.filter((id) => !known.has(id)).map((id) => `${citer}: ${id}`);

/** tap's diff of long lists is slow and hard to read. */
function none(problems, claim) {
  for (const problem of problems) t.comment(problem);
  t.equal(problems.length, 0, claim, { first: problems.slice(0, 20) });
}

t.ok(cases.length > 0 && allRules().length > 0, "there are cases and rules to check");
none(
  faults.map(({ message }) => message),
  "every case file can be read",
);
none(
  cases.flatMap(({ id, spec }) => unknownIn(id, spec)),
  "cases cite only ids of the Reference",
);
none(
  allRules().flatMap(({ name, spec }) => unknownIn(name, spec)),
  "model rules cite only ids of the Reference",
);
none(
  untestableLabels().flatMap(({ reason, rules }) => unknownIn(reason, rules)),
  "only ids of the Reference are labelled untestable",
);
none(
  findDuplicates(cases).map((group) => group.map(({ id }) => id).join(" = ")),
  "no two cases are equal up to renaming and literals",
);
