import * as z from "zod";
import type { Verdict } from "../../semantics/verdict.js";
import type { Compiler } from "../compiler/compiler.js";
import type { Observation } from "../compiler/observation.js";
import { patternSchema } from "../compiler/profile.js";
import { packagePath } from "../files/package-root.js";
import { readYaml, validate } from "../files/yaml-file.js";
import { commonFields } from "../formats/fields.js";
import type { Disagreement } from "./agreement.js";
import { behaviourOfBinary, behaviourOnMachine } from "./behaviour.js";

const divergenceSchema = z.strictObject({
  id: commonFields.name,
  summary: z.string(),
  /** A `change` is one that a later compiler made to the language on purpose. */
  cause: z.enum(["bug", "change"]).default("bug"),
  /** The first rustc on which it was seen, and the first on which it no longer was. */
  seenIn: commonFields.since.unwrap(),
  goneIn: commonFields.since,
  /** A pattern for the flag without which the compiler's command does not show it. */
  flag: patternSchema.optional(),
  /** Why the compiler is at fault, or that the change was meant. */
  evidence: z.string(),
  edition: commonFields.edition,
  program: z.string(),
  /** What a disagreement must look like to be this one. Keep it narrow: what it matches is never reported. */
  recognise: z.strictObject({
    kinds: z.array(z.string()).min(1),
    rule: patternSchema.optional(),
    detail: patternSchema.optional(),
    /** How the machine's run may end. */
    outcomes: z.array(z.enum(["exit", "panic", "abort"])).optional(),
    /** How the binary's lines depart from the machine's, with the same exit status. */
    output: z.enum(["reordered", "one-gap"]).optional(),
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

const minorOf = (version: string): number => Number(version.slice("1.".length));

type Identity = Pick<Compiler, "name" | "version">;

/** A later rustc, such as a development build, is presumed to have inherited what is not known to be gone. */
export function affects({ seenIn, goneIn, flag }: KnownDivergence, { name, version }: Identity): boolean {
  const minor = Number(/^rustc 1\.(\d+)\./.exec(version)?.[1]);
  return minor >= minorOf(seenIn) && (goneIn === undefined || minor < minorOf(goneIn)) && occurs(flag, name);
}

/** A program, and what each side made of it. */
export interface Dispute {
  readonly source: string;
  readonly verdict: Verdict;
  readonly observation: Observation;
  readonly disagreement: Pick<Disagreement, "rule" | "detail"> & { readonly kind: string };
}

type Recogniser = KnownDivergence["recognise"];

function runsDifferAs({ outcomes, output }: Recogniser, { verdict, observation }: Dispute): boolean {
  const run = verdict.verdict === "accept" ? verdict.run : undefined;
  if (outcomes?.every((outcome) => outcome !== run?.outcome)) return false;
  // The missing lines may be those of the destructor that aborts, and then nothing after the gap can be lined up.
  if (output === undefined || (output === "one-gap" && run?.outcome === "abort")) return true;
  const expected = run && behaviourOnMachine(run);
  const actual = observation.kind === "accepted" && observation.run && behaviourOfBinary(observation.run);
  if (!expected || !actual || expected.status !== actual.status) return false;
  const [wanted, got] = [expected, actual].map(({ stdout }) => stdout.split("\n"));
  if (output === "reordered") return wanted.sort().join("\n") === got.sort().join("\n");
  const gap = wanted.findIndex((line, at) => line !== got[at]);
  return wanted.toSpliced(gap, wanted.length - got.length).join("\n") === actual.stdout;
}

function recognises(recogniser: Recogniser, dispute: Dispute): boolean {
  const { kind, rule = "", detail } = dispute.disagreement;
  return (
    recogniser.kinds.includes(kind) &&
    occurs(recogniser.rule, rule) &&
    occurs(recogniser.detail, detail) &&
    runsDifferAs(recogniser, dispute) &&
    recogniser.source.every((pattern) => occurs(pattern, dispute.source))
  );
}

export function recogniseDivergence(
  divergences: readonly KnownDivergence[],
  compiler: Identity,
  dispute: Dispute,
): KnownDivergence | undefined {
  return divergences.find((divergence) => affects(divergence, compiler) && recognises(divergence.recognise, dispute));
}
