import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import t from "tap";
import { needsRustc, root } from "../support/assay.js";

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
// Outside the checkout, where only what the package declares can be found.
const project = mkdtempSync(join(tmpdir(), "assay café "));
t.teardown(() => rmSync(project, { recursive: true, force: true }));
const installed = join(project, "node_modules", manifest.name);
const env = { ...process.env, NODE_OPTIONS: "", RUSTC: "" };
const execute = (command, args, cwd = project) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
const assay = (...args) => execute(process.execPath, [join(installed, manifest.bin.assay), ...args]);

// What `npm install` does with the tarball, but with the checkout's copies of the dependencies, to need no network.
execute("npm", ["pack", "--offline", "--silent", "--pack-destination", project], root);
mkdirSync(installed, { recursive: true });
execute("tar", ["-xzf", `${manifest.name}-${manifest.version}.tgz`, "--strip-components=1", "-C", installed]);
for (const name of Object.keys(manifest.dependencies))
  symlinkSync(join(root, "node_modules", name), join(project, "node_modules", name));

const contents = () =>
  readdirSync(installed, { recursive: true }).map((path) => `${path} ${statSync(join(installed, path)).mtimeMs}`);

t.test("a TypeScript program that uses the API is well typed, and runs", async (t) => {
  cpSync(join(root, "test/package/consumer.mts"), join(project, "consumer.mts"));
  const options = [
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    "--lib",
    "es2023",
    "--skipDefaultLibCheck",
  ];
  execute(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), ...options, "consumer.mts"]);
  const printer = 'console.log(JSON.stringify((await import("./consumer.mjs")).default))';
  t.same(JSON.parse(execute(process.execPath, ["--input-type=module", "-e", printer])), {
    items: ["function"],
    syntaxErrorAt: 8,
    code: "E0382",
    stdout: "42\n",
    firstRule: "step.start",
    steppedStdout: "42\n",
    stepsAgree: true,
    generated: ["accept", "accept"],
  });
});

const firstTopic = readdirSync(installed, { recursive: true })
  .sort()
  .find((path) => /cases.*\.yaml$/.test(path));

t.test("the commands work, and write only under the current folder", needsRustc, async (t) => {
  const before = contents();
  t.equal(assay("--version").trim(), manifest.version);
  assay("conformance", "--shard", "1/400");
  const summary = (folder) => JSON.parse(readFileSync(join(project, folder, "summary.json"), "utf8"));
  t.ok(summary("assay-out/conformance").passed > 5);
  assay("fuzz", "--seed", "1", "--count", "8", "--generator", "arithmetic", "--out", "campaign");
  t.equal(summary("campaign").programs, 8);
  assay("report", "assay-out/conformance", "campaign", "--cases", join(installed, firstTopic));
  t.match(readFileSync(join(project, "assay-out/report/index.html"), "utf8"), "<script");
  t.same(contents(), before);
});
