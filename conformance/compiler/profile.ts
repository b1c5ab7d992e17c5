import { dirname } from "node:path";
import * as z from "zod";
import { editions } from "../../grammar/source.js";
import { readYaml, validate } from "../files/yaml-file.js";
import type { Compiler, Invocation, TimeLimits } from "./compiler.js";
import { readJsonDiagnostics, readPatternDiagnostics } from "./diagnostics.js";
import { anchorCommand, askVersion, flagsFor, minorOfVersion } from "./rustc.js";

const command = z.array(z.coerce.string(), "give a command as a list of words").min(1);

export const patternSchema = z.string().transform((source, context) => {
  try {
    return new RegExp(source, "gm");
  } catch (thrown) {
    context.addIssue({ code: "custom", message: (thrown as Error).message });
    return z.NEVER;
  }
});

const profileSchema = z.strictObject({
  format: z.literal(1),
  name: z.string(),
  version: command,
  rust: z
    .string('quote the version, as in "1.70"')
    .regex(/^1\.\d+$/, 'give a version such as "1.70"')
    .optional(),
  build: command.refine(
    (words) => ["{source}", "{output}"].every((hole) => words.join(" ").includes(hole)),
    "it needs {source} and {output}",
  ),
  check: command.optional(),
  diagnostics: z.union(
    [z.literal("rustc-json"), z.strictObject({ pattern: patternSchema })],
    "give rustc-json, or a valid `pattern`",
  ),
  editions: z.array(z.literal(editions)).min(1),
  compare: z
    .strictObject({
      codes: z.boolean().default(true),
      lines: z.boolean().default(true),
      messages: z.boolean().default(false),
    })
    .prefault({}),
  batch: z.boolean().default(false),
  environment: z.record(z.string(), z.coerce.string()).default({}),
});

function fillCommand(words: readonly string[], invocation: Invocation): string[] {
  const { sourcePath, outputPath, edition } = invocation;
  const values: Readonly<Record<string, string>> = { source: sourcePath, output: outputPath, edition: String(edition) };
  return words.flatMap((word) => {
    if (word === "{flags}") return flagsFor(invocation);
    return [word.replace(/\{(source|output|edition)\}/g, (_, name: string) => values[name])];
  });
}

/** Opens a compiler that a YAML profile describes. Relative paths in its commands start at the profile. */
export async function openProfile(path: string, timeLimits: TimeLimits): Promise<Compiler> {
  const profile = validate(readYaml(path), profileSchema);
  const [version, build, check] = [profile.version, profile.build, profile.check ?? profile.build].map((words) =>
    anchorCommand(words, dirname(path)),
  );
  const { diagnostics } = profile;
  return {
    name: profile.name,
    selector: ["--profile", path],
    version: await askVersion(profile.name, version),
    rustMinor: minorOfVersion(profile.rust ?? ""),
    editions: [...profile.editions].sort(),
    compares: profile.compare,
    batches: profile.batch,
    takesFlags: profile.build.includes("{flags}"),
    timeLimits,
    environment: profile.environment,
    commandLine: (invocation) => fillCommand(invocation.checkOnly ? check : build, invocation),
    readDiagnostics: ({ stdout, stderr }, sourcePath) =>
      diagnostics === "rustc-json"
        ? readJsonDiagnostics(stderr)
        : readPatternDiagnostics(diagnostics.pattern, stderr + stdout, sourcePath),
  };
}
