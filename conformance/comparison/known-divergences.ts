import { z } from "zod";
import type { Compiler } from "../compiler/compiler.js";
import { patternSchema } from "../compiler/profile.js";
import { packagePath } from "../files/package-root.js";
import { readYaml, validate } from "../files/yaml-file.js";
import { commonFields } from "../formats/fields.js";
import type { Disagreement } from "./agreement.js";

const divergenceSchema = z.strictObject({
  id: commonFields.name,
  summary: z.string(),
  /** Patterns for the version lines of the compilers on which it was seen. */
  compilers: z.array(patternSchema).min(1),
  /** Why the compiler is the one at fault. */
  evidence: z.string(),
  edition: commonFields.edition,
  program: z.string(),
  /** What a disagreement must look like to be this one. Keep it narrow: what it matches is never reported. */
  recognise: z.strictObject({
    kinds: z.array(z.string()).min(1),
    rule: patternSchema.optional(),
    detail: patternSchema.optional(),
    source: z.array(patternSchema).min(1),
  }),
});

export type KnownDivergence = z.infer<typeof divergenceSchema>;

export function loadKnownDivergences(
  path: string = packagePath("conformance/known-divergences.yaml"),
): KnownDivergence[] {
  return validate(readYaml(path), z.array(divergenceSchema));
}

const occurs = (pattern: RegExp | undefined, text: string): boolean =>
  pattern === undefined || text.search(pattern) >= 0;

const pinnedMinor = 95;

/** A later rustc, such as a development build, is presumed to have inherited the faults of the pinned one. */
export function affects(divergence: KnownDivergence, compiler: Pick<Compiler, "version">): boolean {
  const isLater = Number(/^rustc 1\.(\d+)\./.exec(compiler.version)?.[1]) > pinnedMinor;
  return isLater || divergence.compilers.some((pattern) => occurs(pattern, compiler.version));
}

export function recogniseDivergence(
  divergences: readonly KnownDivergence[],
  compiler: Pick<Compiler, "version">,
  source: string,
  { kind, rule = "", detail }: Disagreement,
): KnownDivergence | undefined {
  return divergences.find(
    (divergence) =>
      affects(divergence, compiler) &&
      divergence.recognise.kinds.includes(kind) &&
      occurs(divergence.recognise.rule, rule) &&
      occurs(divergence.recognise.detail, detail) &&
      divergence.recognise.source.every((pattern) => occurs(pattern, source)),
  );
}
