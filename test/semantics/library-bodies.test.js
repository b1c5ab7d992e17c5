import t from "tap";
import { bodyOwners, libraryProgram } from "#dist/semantics/check.js";
import { Unsupported } from "#dist/semantics/rules/diagnostics.js";
import { typedBody } from "#dist/semantics/types/check-body.js";

// A program checks only the library bodies that it runs, so a fault in any other would wait unseen.
t.test("every body of the library type-checks", async (t) => {
  const library = libraryProgram();
  const owners = bodyOwners(library.crate);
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
