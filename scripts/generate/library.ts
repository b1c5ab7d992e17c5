import { existsSync, readFileSync } from "node:fs";
import { positionOf, type SourceFile } from "../../grammar/source.js";
import type { Findings } from "../../semantics/rules/session.js";
import { escapeNonAscii } from "./ascii.js";
import type { GenerationStep } from "./step.js";

const rootFile = "semantics/library/std/lib.rs";

function describeFailure({ errors, gap }: Findings, files: readonly SourceFile[]): string {
  const lines = errors.map(({ rule, span, message }) => {
    const file = files[span.file];
    const place = file ? `${file.name}:${positionOf(file, span.start).line}` : rootFile;
    return `${place}: ${rule.code ?? rule.name}: ${message}`;
  });
  return ["the library does not resolve", ...lines, ...(gap ? [`unsupported: ${gap}`] : [])].join("\n");
}

function moduleText(image: object): string {
  return `export const image = ${escapeNonAscii(JSON.stringify(image))};\n`;
}

/** Expands and resolves the model of std, so that no run has to. */
export const library: GenerationStep = {
  output: "dist/semantics/resolve/image/library-image.js",
  inputs: [
    "scripts/generate/{ascii,library}.ts",
    "grammar/**",
    "semantics/{expand,resolve}/**",
    "semantics/library/std/**/*.rs",
    "semantics/library/lang-items.ts",
  ],
  async produce() {
    const { Findings } = await import("../../semantics/rules/session.js");
    const { ModuleGraph } = await import("../../semantics/resolve/names/module-graph.js");
    const { resolveGraph } = await import("../../semantics/resolve/crate/resolve-graph.js");
    const { buildImage } = await import("../../semantics/resolve/image/build-image.js");
    const files = [{ name: rootFile, text: readFileSync(rootFile, "utf8") }];
    const readFile = (path: string): string | undefined => (existsSync(path) ? readFileSync(path, "utf8") : undefined);
    const input = {
      files,
      edition: 2024,
      crateType: "lib",
      cfg: [],
      debugAssertions: true,
      readFile,
      isLibrary: true,
    } as const;
    const graph = new ModuleGraph(input, null, () => false, new Findings());
    const crate = resolveGraph(graph);
    if (!crate) throw new Error(describeFailure(graph.findings, files));
    return moduleText(buildImage(graph, crate));
  },
};
