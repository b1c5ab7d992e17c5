/** The script of the process that `launcher.ts` starts. */
import { causeOf } from "../files/input-error.js";
import type { Execution, Launch } from "./process.js";
import { killWithChildren, runInGroup } from "./process-group.js";

export interface Order {
  readonly id: number;
  readonly launch: Launch;
}

export type Report = { readonly id: number } & ({ readonly pid: number } | { readonly execution: Execution });

const running = new Map<number, number>();

function report(message: Report): void {
  process.send?.(message);
}

process.on("message", async ({ id, launch }: Order) => {
  const execution = await runInGroup(launch, (pid) => {
    running.set(id, pid);
    report({ id, pid });
  }).catch(
    (thrown): Execution => ({ ending: { kind: "unstartable", cause: causeOf(thrown) }, stdout: "", stderr: "" }),
  );
  running.delete(id);
  report({ id, execution });
});

// So nothing is left running even where the parent was killed outright.
process.on("disconnect", () => process.exit());
process.on("exit", () => running.forEach(killWithChildren));
