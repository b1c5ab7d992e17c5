import { availableParallelism, cpus } from "node:os";
import { Argument, Command } from "commander";
import { type Clock, type Figure, rows } from "./rows.js";

function misses({ value, atLeast = Number.NEGATIVE_INFINITY, atMost = Number.POSITIVE_INFINITY }: Figure): boolean {
  return value < atLeast || value > atMost;
}

function tableRow(figure: Figure): string {
  const { name, value, unit, atLeast, atMost, detail = "" } = figure;
  const bound = atLeast === undefined ? atMost && `at most ${atMost}` : `at least ${atLeast}`;
  const target = bound ? `${bound}${unit}${misses(figure) ? ": missed" : ""}` : "";
  const measured = Number.isNaN(value) ? "not known on this system" : `${Number(value.toPrecision(3))}${unit}`;
  return `| ${[name, measured, target, detail].join(" | ")} |`;
}

async function bench(chosen: readonly string[], { cpu }: { readonly cpu?: boolean }): Promise<void> {
  const clock: Clock = cpu ? ({ ownCpu, childCpu }) => ownCpu + childCpu : ({ wall }) => wall;
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`;
  console.log(
    `${machine}, by ${cpu ? "CPU" : "wall"} time\n\n| figure | measured | target | from |\n| --- | --- | --- | --- |`,
  );
  for (const name of chosen.length > 0 ? chosen : Object.keys(rows)) {
    for (const figure of await rows[name](clock)) {
      console.log(tableRow(figure));
      if (misses(figure)) process.exitCode = 1;
    }
  }
}

await new Command("npm run bench --")
  .description("measure the model and the runner against their targets")
  .addArgument(new Argument("[ROW...]", "only these rows").choices(Object.keys(rows)))
  .option("--cpu", "count CPU time, which other work on the machine disturbs less (Linux only)")
  .addHelpText("after", "\nExample:\n  npm run bench -- warm cold")
  .action(bench)
  .parseAsync();
