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
  inputs: [indexFile, "scripts/generate/standard-data.ts"],
  async produce() {
    const text = readFileSync(indexFile, "utf8");
    const missing = new Set(parseIndex(text).impls.map(traitAndHead));
    const exports = { itemRecords: text.replace(/^impl .*\n/gm, ""), missingImpls: `\n${[...missing].join("\n")}\n` };
    return Object.entries(exports)
      .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
      .join("");
  },
};
