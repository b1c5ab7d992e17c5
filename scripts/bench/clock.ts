import { existsSync, readFileSync } from "node:fs";
import { launcherPid } from "../../conformance/compiler/launcher.js";

/** What some work cost, in seconds. */
export interface Cost {
  readonly wall: number;
  /** Of this process, all its threads included, and of its launcher. */
  readonly ownCpu: number;
  /** Of the processes that these two started and that have ended; NaN on a system that does not tell. */
  readonly childCpu: number;
}

const ticksPerSecond = 100;

function secondsOf(pid: number | undefined): { readonly own: number; readonly children: number } {
  if (pid === undefined) return { own: 0, children: 0 };
  if (!existsSync(`/proc/${pid}/stat`)) return { own: 0, children: Number.NaN };
  const text = readFileSync(`/proc/${pid}/stat`, "utf8");
  const [user, system, childUser, childSystem] = text
    .slice(text.lastIndexOf(")") + 2)
    .split(" ")
    .slice(11, 15)
    .map((ticks) => Number(ticks) / ticksPerSecond);
  return { own: user + system, children: childUser + childSystem };
}

function cpuSoFar(): Omit<Cost, "wall"> {
  const { user, system } = process.cpuUsage();
  const launcher = secondsOf(launcherPid());
  return {
    ownCpu: (user + system) / 1e6 + launcher.own,
    childCpu: secondsOf(process.pid).children + launcher.children,
  };
}

export async function costOf(work: () => unknown): Promise<Cost> {
  const [before, start] = [cpuSoFar(), performance.now()];
  await work();
  const wall = (performance.now() - start) / 1000;
  const after = cpuSoFar();
  return { wall, ownCpu: after.ownCpu - before.ownCpu, childCpu: after.childCpu - before.childCpu };
}

/** The peak resident size of this process and, on Linux, of its launcher. */
export function peakMegabytes(): number {
  const status = `/proc/${launcherPid()}/status`;
  const launcher = existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))?.[1] : undefined;
  return (process.resourceUsage().maxRSS + Number(launcher ?? 0)) / 1024;
}
