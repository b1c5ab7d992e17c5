/** Single measurements. Each is meant for a process of its own, so that none warms another up or adds to its memory. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { withBench } from "../../cli/options/compilers.js";
import { observeAlone } from "../../conformance/compiler/alone.js";
import { chooseCompilers, howToGetRustc } from "../../conformance/compiler/choose.js";
import type { Compiler } from "../../conformance/compiler/compiler.js";
import { withScratchFolder } from "../../conformance/compiler/scratch.js";
import { packagePath } from "../../conformance/files/package-root.js";
import type { Case } from "../../conformance/formats/case.js";
import { loadSuite } from "../../conformance/formats/load.js";
import type { Subject } from "../../conformance/formats/subject.js";
import { judgeSubject } from "../../conformance/model/judge-subject.js";
import { runCases } from "../../conformance/runs/runner.js";
import { readSummary } from "../../generators/campaign/folder.js";
import { type Cost, costOf } from "./clock.js";
import { busyProgram, scaledPrograms, smallProgram } from "./programs.js";

export interface Reading extends Cost {
  /** How many cases, programs or steps the cost is for. */
  readonly count: number;
  /** Where they were timed one by one. */
  readonly each?: readonly Cost[];
}

async function rustc(): Promise<Compiler> {
  const [compiler] = await chooseCompilers({});
  if (!compiler) throw new Error(`there is no rustc on the PATH. ${howToGetRustc}`);
  return compiler;
}

const every = <T>(stride: number, items: readonly T[]): T[] => items.filter((_, index) => index % stride === 0);
const running = (source: string): Subject => ({ source, edition: 2024, goal: "run" });

/** Gives the machine's steps. A program that is cut short would look fast, so that is an error. */
function runOnModel(source: string): number {
  const verdict = judgeSubject(running(source));
  if (verdict.verdict === "accept" && verdict.run?.outcome === "exit") return verdict.run.steps;
  throw new Error(`a program of the benchmark did not run: ${JSON.stringify(verdict).slice(0, 300)}`);
}

async function oneByOne<T>(items: readonly T[], work: (item: T) => unknown): Promise<Reading> {
  const each: Cost[] = [];
  for (const item of items) each.push(await costOf(() => work(item)));
  const total = (part: keyof Cost): number => each.reduce((sum, cost) => sum + cost[part], 0);
  return { wall: total("wall"), ownCpu: total("ownCpu"), childCpu: total("childCpu"), count: each.length, each };
}

async function buildAndRun(subjects: readonly Subject[]): Promise<Reading> {
  const compiler = await rustc();
  return oneByOne(subjects, async (subject) => {
    const { kind } = await observeAlone(compiler, subject);
    if (kind !== "accepted") throw new Error(`rustc did not build a program of the benchmark: ${kind}`);
  });
}

const runPassCases = (): Subject[] =>
  loadSuite()
    .cases.filter(
      ({ origin, expectation, divergence }) => origin === "written" && expectation.mode === "run-pass" && !divergence,
    )
    .map(({ subject }) => subject);

async function suite(cases: () => readonly Case[], isolate: boolean): Promise<Reading> {
  const compilers = [await rustc()];
  let count = 0;
  const cost = await costOf(() => {
    const chosen = cases();
    count = chosen.length;
    return withBench({ isolate }, compilers, count, (bench) => runCases(bench, chosen));
  });
  return { ...cost, count };
}

const coldRuns = 10;

export const probes = {
  wholeSuite: (): Promise<Reading> => suite(() => loadSuite().cases, false),

  suiteSample(stride: number, isolate: boolean): Promise<Reading> {
    const sample = every(stride, loadSuite().cases);
    return suite(() => sample, isolate);
  },

  campaign: (count: number, isolate: boolean): Promise<Reading> =>
    withScratchFolder(async (out) => {
      const { fuzz } = await import("../../cli/actions/fuzz.js");
      const cost = await costOf(() => fuzz({ seed: 1, count, isolate, out }));
      return { ...cost, count: readSummary(out).programs };
    }),

  /** Warmed up on the other half of the cases, so that it has never seen those that are timed. */
  async warmModel(): Promise<Reading> {
    const all = runPassCases();
    for (const subject of every(2, all.slice(1))) judgeSubject(subject);
    return oneByOne(every(2, all), judgeSubject);
  },

  typicalRustc: (): Promise<Reading> => buildAndRun(every(40, runPassCases())),

  coldModel: (): Promise<Reading> =>
    withScratchFolder(async (folder) => {
      const file = join(folder, "main.rs");
      writeFileSync(file, smallProgram);
      const command = [packagePath("bin", "assay.js"), "judge", "--run", file];
      const cost = await costOf(() => Array.from({ length: coldRuns }, () => execFileSync(process.execPath, command)));
      return { ...cost, count: coldRuns };
    }),

  smallRustc: (): Promise<Reading> => buildAndRun(Array(coldRuns).fill(running(smallProgram))),

  async scaled(shape: keyof typeof scaledPrograms, size: number): Promise<Reading> {
    for (let round = 0; round < 30; round++) runOnModel(scaledPrograms[shape](20));
    const source = scaledPrograms[shape](size);
    const count = 3;
    return { ...(await costOf(() => Array.from({ length: count }, () => runOnModel(source)))), count };
  },

  async machine(): Promise<Reading> {
    let count = runOnModel(busyProgram);
    const cost = await costOf(() => {
      count = runOnModel(busyProgram);
    });
    return { ...cost, count };
  },
};
