import t from "tap";
import { createDriver } from "#dist/conformance/compiler/driver.js";
import { openRustc } from "#dist/conformance/compiler/rustc.js";
import { judgeSubject } from "#dist/conformance/model/judge-subject.js";
import { Triage } from "#dist/generators/campaign/triage.js";
import { gatherEvidence } from "#dist/generators/reduction/evidence.js";
import { needsRustc, standIn } from "../support/assay.js";

const source = `fn bystander() {}
${"\n".repeat(30)}fn main() {
    let mut total = 255u8;
    total += 1;
}
`;

t.test("a fault that fits a known divergence only by chance is given back", needsRustc, async (t) => {
  const compiler = await openRustc(standIn(t.testdir(), "wraps", 'exec rustc "$@" -C overflow-checks=off'));
  async function looksAt(pattern) {
    const known = { id: "known", seenIn: "1.0", recognise: { kinds: ["wrong-behaviour"], source: [pattern] } };
    const model = { judge: async (subject, options) => judgeSubject(subject, options) };
    const bench = { model, driver: createDriver(), compilers: [compiler], divergences: [known] };
    const inquiry = { bench, compiler, edition: 2024 };
    const suspect = { inquiry, evidence: await gatherEvidence(inquiry, source) };
    const triage = new Triage({ isOver: () => false });
    return [await triage.secondLook("known", suspect), await triage.secondLook("known", suspect)];
  }
  const [[first, second], rightly] = await Promise.all([looksAt(/bystander/), looksAt(/255/)]);
  t.equal(first, null, "the first is taken on trust");
  t.match(second.evidence.source, "255");
  t.notMatch(second.evidence.source, "bystander");
  t.same(rightly, [null, null], "one that still fits when reduced stays known");
});
