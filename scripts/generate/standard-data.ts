import { readFileSync } from "node:fs";
import { headsIn, type IndexedImpl, parseIndex } from "../../semantics/library/index-format.js";
import type { GenerationStep } from "./step.js";

const indexFile = "semantics/library/standard-index.txt";

function traitAndHead({ trait, self }: IndexedImpl): string {
  const head = headsIn(self)[0].replace(/^&.*/, "reference").replace(/^\*.*/, "pointer");
  return `${headsIn(trait)[0]} ${head}`;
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
    const missing = new Set(differenceOf(loadLibrary(), parseIndex(text)).missingImpls.map(traitAndHead));
    const exports = { itemRecords: text.replace(/^impl .*\n/gm, ""), missingImpls: `\n${[...missing].join("\n")}\n` };
    return Object.entries(exports)
      .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
      .join("");
  },
};
