import { bundleIfStale } from "./bundle.js";
import { declareIfStale } from "./declarations.js";
import { library } from "./library.js";
import { parserSteps } from "./parser.js";
import { siteAssets } from "./site.js";
import { standardData } from "./standard-data.js";
import { type GenerationStep, generateIfStale } from "./step.js";

/** In order: a step may use the output of those before it. */
const steps: readonly GenerationStep[] = [...parserSteps, library, standardData, siteAssets];

export async function generateAll({ declarations = false } = {}): Promise<void> {
  for (const step of steps) await generateIfStale(step);
  await bundleIfStale();
  if (declarations) await declareIfStale();
}
