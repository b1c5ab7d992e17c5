import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fingerprint } from "./step.js";

const stamp = "dist/index.d.ts.inputs";

/** Writes the declaration files of `index.ts` and what it imports. Only the package needs them, and they take seconds. */
export async function declareIfStale(): Promise<void> {
  const inputs = fingerprint(["dist/sources.json", "tsconfig.json"]);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === inputs) return;
  const { default: ts } = await import("typescript");
  const { options } = ts.parseJsonConfigFileContent(JSON.parse(readFileSync("tsconfig.json", "utf8")), ts.sys, ".");
  const emitting = { ...options, declaration: true, emitDeclarationOnly: true, noCheck: true, types: [] };
  const { diagnostics } = ts.createProgram(["index.ts"], emitting).emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(emitting)));
  writeFileSync(stamp, inputs);
}
