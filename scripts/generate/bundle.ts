import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import { bundlePath, bytecodePath, openBundle } from "../../cli/launch/bundle.js";
import type { judge } from "../../semantics/judge.js";
import type { Image } from "../../semantics/resolve/image/image-format.js";
import { escapeNonAscii } from "./ascii.js";
import { fingerprint } from "./step.js";

/** Goes through every phase, so that the bytecode of their common paths is kept. */
const warmUp = `
#[derive(Debug, Clone, PartialEq)]
enum Shape<T> { Dot, Line(T) }
trait Measured { fn size(&self) -> u32; }
impl Measured for Shape<u32> {
    fn size(&self) -> u32 { match self { Shape::Dot => 0, Shape::Line(length) => *length } }
}
fn main() {
    let mut shapes = vec![Shape::Dot];
    for length in 1..3 { shapes.push(Shape::Line(length)); }
    let total: u32 = shapes.iter().map(|shape| shape.size()).sum();
    println!("{total} {:?}", shapes);
}
`;

/** In the script, the library's records would be loaded twice: with the source and with the bytecode. */
const recordsApart: Plugin = {
  name: "records apart",
  setup(build) {
    build.onLoad({ filter: /library-image\.js$/ }, async ({ path }) => {
      const { records, ...rest }: Image = (await import(pathToFileURL(path).href)).image;
      writeFileSync(`${bundlePath}.records`, String(records));
      const contents = `
        const bytes = require("node:fs").readFileSync(new URL(import.meta.url + ".records"));
        const records = { slice: (from, to) => bytes.toString("latin1", from, to) };
        export const image = { ...${JSON.stringify(rest)}, records };`;
      return { contents };
    });
  },
};

export async function bundleIfStale(): Promise<void> {
  const stamp = `${bundlePath}.inputs`;
  const inputs = fingerprint(["dist/sources.json", "dist/*/**/*.inputs", "package-lock.json"]) + process.versions.v8;
  if (existsSync(bytecodePath) && existsSync(stamp) && readFileSync(stamp, "utf8") === inputs) return;
  // V8 tells scripts apart by their length alone, so old bytecode must never meet a new script.
  rmSync(bytecodePath, { force: true });
  const { build } = await import("esbuild");
  await build({
    entryPoints: ["dist/cli/entry-points.js"],
    outfile: bundlePath,
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: "external",
    plugins: [recordsApart],
    external: ["piscina"],
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: '(function (module, require, bundleUrl) { "use strict";' },
    footer: { js: "})" },
    logLevel: "error",
  });
  // Non-ASCII text that esbuild leaves in regular expressions and comments is escaped, for the script is read as Latin-1.
  writeFileSync(bundlePath, escapeNonAscii(readFileSync(bundlePath, "utf8")));
  const { script, entryPoints } = openBundle();
  await entryPoints.judge();
  const model = (await entryPoints.model()) as { judge: typeof judge };
  model.judge(warmUp, { run: true });
  writeFileSync(bytecodePath, script.createCachedData());
  writeFileSync(stamp, inputs);
}
