/** The benchmark's rows: what each sets side by side, and its target. docs/performance.md gives the method. */
import { fork } from "node:child_process";
import { loadSuite } from "../../conformance/formats/load.js";
import type { Cost } from "./clock.js";
import { measureParser } from "./parser.js";
import type { Measurement } from "./probe-process.js";
import type { probes } from "./probes.js";

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly atLeast?: number;
  readonly atMost?: number;
  readonly detail?: string;
}

/** The seconds that a measurement took, by the wall or by the processors. */
export type Clock = (cost: Cost) => number;
type Probes = typeof probes;

function measure<Name extends keyof Probes>(name: Name, ...args: Parameters<Probes[Name]>): Promise<Measurement> {
  const script = new URL("probe-process.js", import.meta.url);
  return new Promise((resolve, reject) => {
    fork(script, [JSON.stringify([name, ...args])], { stdio: ["ignore", "ignore", "inherit", "ipc"] })
      .on("message", (measurement: Measurement) => resolve(measurement))
      .on("close", () => reject(new Error(`the measurement ${name} failed`)));
  });
}

const shown = (value: number): number => Number(value.toPrecision(3));

/** How many times as long the first takes as the second, for each thing counted. */
function ratio(clock: Clock, first: Measurement, second: Measurement): Pick<Figure, "value" | "unit" | "detail"> {
  const each = (measurement: Measurement): number => (1000 * clock(measurement)) / measurement.count;
  const detail = [first, second].map((side) => `${shown(each(side))} ms each of ${side.count}`).join(" against ");
  return { value: each(first) / each(second), unit: "×", detail };
}

function growth(
  what: string,
  times: Pick<Figure, "value" | "detail">,
  large: Measurement,
  usual: Measurement,
): Figure[] {
  return [
    { ...times, name: `time, ten times the ${what}`, unit: "×", atMost: 12 },
    {
      name: `memory, ten times the ${what}`,
      value: large.peakMegabytes / usual.peakMegabytes,
      unit: "×",
      atMost: 12,
      detail: `${shown(large.peakMegabytes)} MB against ${shown(usual.peakMegabytes)} MB`,
    },
  ];
}

async function scaling(clock: Clock, shape: "functions" | "statements"): Promise<Figure[]> {
  const [usual, large] = [await measure("scaled", shape, 100), await measure("scaled", shape, 1000)];
  return growth(shape, ratio(clock, large, usual), large, usual);
}

export const rows: Readonly<Record<string, (clock: Clock) => Promise<Figure[]>>> = {
  async suite(clock) {
    const whole = await measure("wholeSuite");
    const isolated = await measure("suiteSample", 17, true);
    const tenth = await measure("suiteSample", 10, false);
    const times = {
      value: clock(whole) / clock(tenth),
      detail: `${shown(clock(whole))} s against ${shown(clock(tenth))} s`,
    };
    return [
      { name: "suite, isolated over batched", ...ratio(clock, isolated, whole), atLeast: 10 },
      { name: "suite, peak memory", value: whole.peakMegabytes, unit: " MB", atMost: 2000 },
      ...growth("cases", times, whole, tenth),
    ];
  },

  async campaign(clock) {
    const [batched, isolated] = [await measure("campaign", 6400, false), await measure("campaign", 480, true)];
    const share = (100 * batched.ownCpu) / (batched.ownCpu + batched.childCpu);
    return [
      { name: "campaign, isolated over batched", ...ratio(clock, isolated, batched), atLeast: 8 },
      { name: "campaign, programs", value: batched.count / clock(batched), unit: " a second" },
      { name: "campaign, CPU time outside the compiler", value: share, unit: "%", atMost: 50 },
      { name: "campaign, peak memory", value: batched.peakMegabytes, unit: " MB" },
    ];
  },

  async warm(clock) {
    const [compiler, model] = [await measure("typicalRustc"), await measure("warmModel")];
    const [slow, fast] = [compiler, model].map(
      ({ each = [] }) => each.map(clock).sort((left, right) => left - right)[each.length >> 1],
    );
    const detail = `${shown(1000 * slow)} ms against ${shown(1000 * fast)} ms`;
    return [
      { name: "rustc over the warm model, median case", value: slow / fast, unit: "×", atLeast: 20, detail },
      { name: "rustc over the warm model, mean", ...ratio(clock, compiler, model) },
    ];
  },

  cold: async (clock) => [
    {
      name: "a cold judge --run over rustc",
      ...ratio(clock, await measure("coldModel"), await measure("smallRustc")),
      atMost: 2,
    },
  ],

  functions: (clock) => scaling(clock, "functions"),
  statements: (clock) => scaling(clock, "statements"),

  async machine(clock) {
    const run = await measure("machine");
    return [{ name: "machine steps", value: run.count / clock(run) / 1e6, unit: " million a second" }];
  },

  async parser() {
    const sources = loadSuite()
      .cases.filter(({ origin, expectation }) => origin === "written" && expectation.mode === "run-pass")
      .filter((_, index) => index % 20 === 0)
      .map(({ subject }) => ({ text: subject.source, edition: subject.edition }));
    const speed = measureParser(sources);
    const detail = `${shown(speed.ohmMilliseconds)} ms against ${shown(speed.compiledMilliseconds)} ms for ${speed.lines} lines`;
    return [{ name: "ohm-js over the compiled parser", value: speed.ratio, unit: "×", detail }];
  },
};
