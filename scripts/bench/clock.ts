import { existsSync, readFileSync } from "node:fs";

/** What some work cost, in seconds. */
export interface Cost {
  readonly wall: number;
  /** Of this process, all its threads included. */
  readonly ownCpu: number;
  /** Of the processes that it started and that have ended; NaN on a system that does not tell. */
  readonly childCpu: number;
}

const statistics = "/proc/self/stat";
const ticksPerSecond = 100;

function childSeconds(): number {
  if (!existsSync(statistics)) return Number.NaN;
  const text = readFileSync(statistics, "utf8");
  const [user, system] = text
    .slice(text.lastIndexOf(")") + 2)
    .split(" ")
    .slice(13, 15);
  return (Number(user) + Number(system)) / ticksPerSecond;
}

export async function costOf(work: () => unknown): Promise<Cost> {
  const [children, own, start] = [childSeconds(), process.cpuUsage(), performance.now()];
  await work();
  const wall = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(own);
  return { wall, ownCpu: (user + system) / 1e6, childCpu: childSeconds() - children };
}
