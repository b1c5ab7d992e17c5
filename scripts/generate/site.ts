import type { GenerationStep } from "./step.js";

async function bundled(entryPoint: string): Promise<string> {
  const { build } = await import("esbuild");
  const { outputFiles } = await build({
    entryPoints: [entryPoint],
    bundle: true,
    minify: true,
    write: false,
    logLevel: "error",
  });
  return outputFiles[0].text;
}

/** The script and the style sheet that each report's page carries inside it. */
export const siteAssets: GenerationStep = {
  output: "dist/reports/site/assets.js",
  inputs: [
    "reports/site/browser/**",
    "reports/coverage/{report,group}.ts",
    "grammar/keywords.ts",
    "scripts/generate/site.ts",
  ],
  async produce() {
    const script = JSON.stringify(await bundled("reports/site/browser/main.ts"));
    const style = JSON.stringify(await bundled("reports/site/browser/style.css"));
    return `export const script = ${script};\nexport const style = ${style};\n`;
  },
};
