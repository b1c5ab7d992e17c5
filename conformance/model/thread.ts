import { packagePath } from "../files/package-root.js";

export interface ThreadOptions {
  readonly filename: string;
  readonly resourceLimits: { readonly stackSizeMb: number; readonly maxYoungGenerationSizeMb: number };
}

/** How to start a thread that runs the model, from its script in `bin/`. A stack costs memory only as far as it is used. */
export function modelThread(script: string): ThreadOptions {
  return { filename: packagePath("bin", script), resourceLimits: { stackSizeMb: 256, maxYoungGenerationSizeMb: 96 } };
}
