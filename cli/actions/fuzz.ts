import { randomInt } from "node:crypto";
import { existsSync } from "node:fs";
import { availableParallelism, constants } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { loadKnownDivergences } from "../../conformance/comparison/known-divergences.js";
import type { Compiler } from "../../conformance/compiler/compiler.js";
import { createDriver } from "../../conformance/compiler/driver.js";
import { InputError } from "../../conformance/files/input-error.js";
import { runCampaign } from "../../generators/campaign/campaign.js";
import { emptySummary, holdsSummary, readSummary, type Summary } from "../../generators/campaign/folder.js";
import type { Plan } from "../../generators/campaign/plan.js";
import { createWorkers } from "../../generators/campaign/workers.js";
import { randomGenerators } from "../../generators/programs/all.js";
import { corpusFiles } from "../../generators/programs/corpus.js";
import { enumerationSize } from "../../generators/programs/enumeration.js";
import { type GeneratorName, generatorNames } from "../../generators/programs/names.js";
import { type Edition, editions } from "../../grammar/source.js";
import { referenceLink } from "../../reports/spec/link.js";
import { type CompilerFlags, requireCompilers } from "../options/compilers.js";
import type { Shard } from "../options/values.js";
import { campaignDisplay, renderCampaign } from "../terminal/campaign-report.js";
import { exitStatus, exitWith } from "../terminal/exit-status.js";
import { plural, printable, say } from "../terminal/output.js";

interface Flags extends CompilerFlags {
  readonly seed?: number;
  readonly seconds?: number;
  readonly count?: number;
  readonly maxFindings?: number;
  readonly out?: string;
  readonly baseline?: string;
  readonly generator?: readonly GeneratorName[];
  readonly edition?: readonly Edition[];
  readonly corpus?: readonly string[];
  readonly bound?: number;
  readonly shard?: Shard;
}

function planFrom(flags: Flags, compilers: readonly Compiler[], earlierSeed: number | undefined): Plan {
  const seed = flags.seed ?? earlierSeed;
  if (flags.shard && seed === undefined) throw new InputError("--shard needs --seed, so that the shards share one");
  const generators = generatorNames.filter((name) => flags.generator?.includes(name) ?? true);
  if (generators.includes("rewrites") && !generators.some((name) => name in randomGenerators))
    throw new InputError(`rewrites needs one of ${Object.keys(randomGenerators).join(", ")} beside it`);
  const known = editions.filter((edition) => compilers.every((compiler) => compiler.editions.includes(edition)));
  const unknown = flags.edition?.find((edition) => !known.includes(edition));
  if (unknown || known.length === 0) throw new InputError(`not every compiler knows edition ${unknown ?? editions[0]}`);
  return {
    seed: seed ?? randomInt(1_000_000_000),
    generators,
    editions: known.filter((edition) => flags.edition?.includes(edition) ?? true),
    corpus: flags.corpus ? corpusFiles(flags.corpus) : [],
    bound: flags.bound ?? 4,
    shard: flags.shard ?? { index: 1, count: 1 },
  };
}

function unusedFolder({ seed, shard }: Plan): string {
  const base = join("assay-out", "fuzz", `seed-${seed}${shard.count > 1 ? `-shard-${shard.index}` : ""}`);
  let folder = base;
  for (let again = 2; existsSync(folder); again++) folder = `${base}-${again}`;
  return folder;
}

function checkResumable(folder: string, earlier: Summary, now: Summary): void {
  const terms = ({ parts, compilers, baseline }: Summary): Record<string, unknown> => ({
    "number of parts": parts.length,
    ...parts[0].plan,
    compilers,
    baseline,
  });
  const changed = Object.keys(terms(now)).find((key) => !isDeepStrictEqual(terms(earlier)[key], terms(now)[key]));
  if (changed)
    throw new InputError(
      `${folder} holds a campaign that differs in its ${changed}; give its options to resume it, or another --out`,
    );
}

export async function fuzz(flags: Flags): Promise<void> {
  const earlier = flags.out !== undefined && holdsSummary(flags.out) ? readSummary(flags.out) : undefined;
  const jobs = flags.jobs ?? availableParallelism();
  // Generating and judging take under half of the time.
  const model = createWorkers(Math.ceil(jobs / 2));
  try {
    const compilers = await requireCompilers(flags);
    const baselines = flags.baseline ? await requireCompilers({ ...flags, rustc: [flags.baseline], profile: [] }) : [];
    const plan = planFrom(flags, [...compilers, ...baselines], earlier?.parts[0].plan.seed);
    const folder = flags.out ?? unusedFolder(plan);
    const named = ({ name, version }: Compiler): Summary["compilers"][number] => ({ name, version });
    const tested = { compilers: compilers.map(named), baseline: baselines.map(named).at(0) ?? null };
    const fresh = emptySummary(plan, tested, await model.rules());
    if (earlier) checkResumable(folder, earlier, fresh);
    const summary = earlier ?? fresh;

    const isExhaustive = isDeepStrictEqual(plan.generators, ["enumeration"]);
    const count = flags.count ?? (isExhaustive ? enumerationSize(plan.bound) : Number.POSITIVE_INFINITY);
    const seconds = flags.seconds ?? (Number.isFinite(count) ? Number.POSITIVE_INFINITY : 60);
    for (const { name, version } of compilers) say(printable(`${name}: ${version}`));
    const resuming = earlier ? `, resuming after ${plural(earlier.programs, "program")}` : "";
    say(printable(`seed ${plan.seed}, writing to ${folder}${resuming}`));

    const display = campaignDisplay(folder, summary);
    const conclude = (): void => {
      display.stop();
      say(renderCampaign(folder, summary));
    };
    // The folder is always whole and up to date, so there is nothing to wind down.
    for (const signal of ["SIGINT", "SIGTERM"] as const) {
      process.on(signal, () => {
        conclude();
        say(printable(`Interrupted. To resume, give the same options with --out ${folder}`));
        process.exit(summary.findings.length > 0 ? exitStatus.negative : 128 + constants.signals[signal]);
      });
    }
    await runCampaign({
      folder,
      summary,
      bench: { model, compilers, driver: createDriver(flags), divergences: loadKnownDivergences() },
      baseline: baselines[0],
      lanes: jobs === 1 ? 1 : jobs + 1,
      until: { count, seconds, findings: flags.maxFindings ?? Number.POSITIVE_INFINITY },
      referenceLink,
      onProgress: display.update,
      onFinding: display.announce,
    });
    conclude();
    exitWith(summary.findings.length > 0 ? "negative" : "success");
  } finally {
    await model.close();
  }
}
