import { spawnSync } from "node:child_process";
import { join } from "node:path";
import t from "tap";
import { assay, jsonLines, needsRustc } from "../../support/assay.js";
import { preamble, probesByKind } from "./type-probes.js";

const firstLine = preamble.split("\n").length + 1;

function linesRejectedByRustc(file) {
  const flags = ["--edition=2024", "--emit=metadata", "--cap-lints=allow", "--error-format=short"];
  const { stderr } = spawnSync("rustc", [...flags, "-o", `${file}.rmeta`, file], {
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
  return new Set([...stderr.matchAll(/\.rs:(\d+):\d+: error/g)].map(([, line]) => Number(line)));
}

for (const [kind, probes] of Object.entries(probesByKind)) {
  t.test(`the library's types agree with std's on ${kind}`, needsRustc, async (t) => {
    const items = probes.map(({ item }, index) => item.replace("probe", `probe_${index}`));
    const file = join(t.testdir({ "probes.rs": [preamble, ...items].join("\n") }), "probes.rs");
    const judged = assay(["judge", "--json", file]);
    const byRustc = linesRejectedByRustc(file);
    const [{ errors }] = jsonLines((await judged).stdout);
    const byModel = new Set(errors.map(({ line }) => line));
    const differences = probes.flatMap(({ asks }, index) => {
      const holds = !byRustc.has(firstLine + index);
      return holds === byModel.has(firstLine + index) ? `${holds ? "only in std" : "only in the model"}: ${asks}` : [];
    });
    t.ok(byRustc.size > 0 && byRustc.size < probes.length, "some probes compile and some do not");
    t.same(differences, []);
  });
}
