import type { GenerationStep } from "./step.js";

const generator = ["scripts/generate/parser/*.ts"];
const syntaxInputs = [...generator, "grammar/{syntax.ohm,start-rules.ts,terminals.ts,build*.ts}"];

export const parserSteps: readonly GenerationStep[] = [
  {
    output: "dist/grammar/token-matcher.js",
    inputs: [...generator, "grammar/{lexical.ohm,lexemes.ts}"],
    produce: async () => (await import("./parser/lexer-module.js")).lexerModule(),
  },
  {
    output: "dist/grammar/compiled-parser.js",
    inputs: syntaxInputs,
    produce: async () => (await import("./parser/parser-module.js")).parserModule(),
  },
  {
    output: "dist/grammar/derivation-parser.js",
    inputs: syntaxInputs,
    produce: async () => (await import("./parser/parser-module.js")).derivationModule(),
  },
];
