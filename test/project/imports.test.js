import { readFileSync } from "node:fs";
import { posix } from "node:path";
import t from "tap";
import { globSync } from "tinyglobby";
import { root } from "../support/assay.js";

const layers = ["grammar", "semantics", "conformance", "generators", "reports", "cli"];
const files = globSync(
  layers.map((layer) => `${layer}/**/*.ts`),
  { cwd: root },
);
const imports = files.flatMap((file) =>
  [
    ...readFileSync(posix.join(root, file), "utf8").matchAll(
      /(?:^(?:import|export)[^;"]* from |^import |\bimport\()"([^"]+)"/gm,
    ),
  ].map(([, name]) => ({
    file,
    target: name.startsWith(".") ? posix.join(posix.dirname(file), name) : null,
    name,
  })),
);
const layerOf = (path) => layers.indexOf(path.split("/")[0]);

t.test("imports point one way", async (t) => {
  t.ok(imports.length > files.length);
  t.same(
    imports.filter(({ file, target }) => target && (layerOf(target) > layerOf(file) || layerOf(target) < 0)),
    [],
  );
});

t.test("the model imports nothing but itself, so it can reach no file and no process", async (t) => {
  t.same(
    imports.filter(({ file, target }) => layerOf(file) <= 1 && !target),
    [],
  );
});

t.test("no folders import each other in a circle, at any depth", async (t) => {
  // Inside the deepest folder that two files share, each belongs to a subfolder or to the folder's own files.
  const edges = new Map();
  for (const { file, target } of imports.filter(({ target }) => target)) {
    const [from, to] = [file, target].map((path) => posix.dirname(path).split("/"));
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared]) shared++;
    const [source, sink] = [from, to].map((parts) =>
      parts.length > shared ? parts.slice(0, shared + 1).join("/") : `${parts.join("/")}/*`,
    );
    if (source !== sink) edges.set(source, (edges.get(source) ?? new Map()).set(sink, `${file} -> ${target}`));
  }
  const reaches = (start, goal) => {
    const seen = new Set([start]);
    for (const folder of seen) for (const next of edges.get(folder)?.keys() ?? []) seen.add(next);
    return seen.has(goal);
  };
  t.same(
    [...edges].flatMap(([source, sinks]) =>
      [...sinks].filter(([sink]) => reaches(sink, source)).map(([, example]) => example),
    ),
    [],
  );
});
