import { readFileSync } from "node:fs";
import {
  canonicalPaths,
  headsIn,
  type IndexedImpl,
  type IndexedItem,
  itemsByPath,
  parseIndex,
} from "../../semantics/library/index-format.js";
import type { GenerationStep } from "./step.js";

const indexFile = "semantics/library/standard-index.txt";

/** Each pair is listed under all of its paths, so that a lookup need not parse the index. */
function traitsAndHeads(impls: readonly IndexedImpl[], items: readonly IndexedItem[]): Set<string> {
  const byPath = itemsByPath(items);
  const canonical = canonicalPaths(byPath);
  const pathsOf = (name: string): string[] =>
    [name, ...(byPath.get(name) ?? []).flatMap((item) => item.aliases)].filter((path) => canonical(path) === name);
  const lines = impls.flatMap(({ trait, self }) => {
    const head = headsIn(self)[0].replace(/^&.*/, "reference").replace(/^\*.*/, "pointer");
    return pathsOf(headsIn(trait)[0]).flatMap((traitPath) => pathsOf(head).map((path) => `${traitPath} ${path}`));
  });
  return new Set(lines);
}

export const standardData: GenerationStep = {
  output: "dist/semantics/library/standard-data.js",
  inputs: [
    indexFile,
    "dist/semantics/resolve/image/library-image.js.inputs",
    "scripts/generate/standard-data.ts",
    "scripts/standard-index/*.ts",
  ],
  async produce() {
    const text = readFileSync(indexFile, "utf8");
    const { loadLibrary } = await import("../../semantics/resolve/image/load-library.js");
    const { differenceOf } = await import("../standard-index/difference.js");
    const index = parseIndex(text);
    const missing = traitsAndHeads(differenceOf(loadLibrary(), index).missingImpls, index.items);
    const exports = { itemRecords: text.replace(/^impl .*\n/gm, ""), missingImpls: `\n${[...missing].join("\n")}\n` };
    return Object.entries(exports)
      .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
      .join("");
  },
};
