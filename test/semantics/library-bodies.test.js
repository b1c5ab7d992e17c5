import t from "tap";
import { bodyOwners, libraryProgram } from "#dist/semantics/check.js";
import { checkOwnership } from "#dist/semantics/ownership/check-ownership.js";
import { Unsupported } from "#dist/semantics/rules/diagnostics.js";
import { Findings } from "#dist/semantics/rules/session.js";
import { typedBody } from "#dist/semantics/types/check-body.js";

const library = libraryProgram();
const owners = bodyOwners(library.crate);

// A program checks only the library bodies that it runs, so a fault in any other would wait unseen.
t.test("every body of the library type-checks", async (t) => {
  const faults = owners.flatMap((owner) => {
    try {
      typedBody(library, owner);
      return [];
    } catch (thrown) {
      return [`${library.crate.pathOf(owner)}: ${thrown instanceof Unsupported ? thrown.reason : thrown.message}`];
    }
  });
  t.ok(owners.length > 1000, "the library has bodies");
  t.same(faults, []);
});

t.test("the library keeps the ownership rules", async (t) => {
  // Macros repeat the arithmetic for each number type, so one body of each name stands for the others there.
  const distinct = new Map();
  for (const owner of owners) {
    const path = library.crate.pathOf(owner);
    distinct.set(/^std::(num|ops::arithmetic)::/.test(path) ? path : owner, owner);
  }
  const faults = [...distinct.values()].flatMap((owner) => {
    const findings = new Findings();
    findings.attempt(() => checkOwnership(library, owner, findings));
    return findings.clean ? [] : [`${library.crate.pathOf(owner)}: ${findings.gap ?? findings.errors[0].message}`];
  });
  t.ok(distinct.size > 1000, "there are bodies to check");
  t.same(faults, []);
});
