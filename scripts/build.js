// The one script in plain JavaScript: it runs before anything is installed or compiled.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
process.chdir(root);

function installDependencies() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => existsSync(join("node_modules", name)))) return;
  console.error("Installing dependencies...");
  const options = { stdio: ["ignore", 2, 2], shell: process.platform === "win32" };
  const { status } = spawnSync("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], options);
  if (status !== 0) process.exit(status ?? 1);
}

function filesBelow(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesBelow(join(path, name)));
}

const outputOf = (source) => join("dist", source.replace(/\.ts$/, ".js"));

async function stripTypes(entryPoints, supported = {}) {
  const { build } = await import("esbuild");
  await build({ entryPoints, outdir: "dist", outbase: ".", target: "node20", supported }).catch(() => process.exit(1));
}

/**
 * In Node 20, each run of `{ ...old, added }` makes a new hidden class, which defeats inline caches and carries all that
 * the object leads to into the old heap. So esbuild turns the model's spreads into calls, and these into `Object.assign`.
 */
function spreadByAssigning(output) {
  const helper = /^var (__spreadValues|__spreadProps) = (?:.*\{\n[\s\S]*?^\}|.*);$/gm;
  writeFileSync(output, readFileSync(output, "utf8").replace(helper, "var $1 = Object.assign;"));
}

/** Strips the types from each source that changed, and removes the output of each that is gone. */
async function compileSources() {
  const { include } = JSON.parse(readFileSync("tsconfig.json", "utf8"));
  const sources = include
    .flatMap((entry) => (entry === "*.ts" ? readdirSync(".") : filesBelow(entry)))
    .filter((path) => path.endsWith(".ts") && !path.endsWith(".d.ts"));
  const manifest = "dist/sources.json";
  const before = existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")) : {};
  const stampOf = (source) => Math.max(statSync(source).mtimeMs, statSync("scripts/build.js").mtimeMs);
  const now = Object.fromEntries(sources.map((source) => [source, stampOf(source)]));
  for (const source of Object.keys(before)) if (!(source in now)) rmSync(outputOf(source), { force: true });
  const changed = sources.filter((source) => before[source] !== now[source] || !existsSync(outputOf(source)));
  if (changed.length > 0) {
    const isModel = (source) => /^(grammar|semantics)\b/.test(source);
    const model = changed.filter(isModel);
    await stripTypes(changed.filter((source) => !isModel(source)));
    await stripTypes(model, { "object-rest-spread": false });
    for (const source of model) spreadByAssigning(outputOf(source));
  }
  mkdirSync(dirname(manifest), { recursive: true });
  writeFileSync(manifest, JSON.stringify(now));
}

installDependencies();
await compileSources();
const { generateAll } = await import("../dist/scripts/generate/all.js");
await generateAll({ declarations: process.argv.includes("--declarations") });
