import { Piscina } from "piscina";
import { causeOf } from "../../conformance/files/input-error.js";
import type { ModelPool } from "../../conformance/model/pool.js";
import { modelThread } from "../../conformance/model/thread.js";
import type { Specimen } from "./round.js";
import type { RoundTask } from "./worker.js";

/** Threads that generate and judge. Reduction uses them too, since their model is warm. */
export interface Workers extends ModelPool {
  round(task: RoundTask): Promise<Specimen[]>;
  rules(): Promise<string[]>;
}

export function createWorkers(threads: number): Workers {
  const pool = new Piscina({ ...modelThread("fuzz-worker.js"), minThreads: threads, maxThreads: threads });
  return {
    round: (task) => pool.run(task, { name: "round" }),
    rules: () => pool.run(null, { name: "rules" }),
    judge: (subject, options = {}) =>
      pool
        .run([{ subject, options }], { name: "judge" })
        .then(([verdict]) => verdict)
        .catch((thrown: unknown) => ({ verdict: "internal-error", reason: causeOf(thrown) })),
    close: () => pool.destroy(),
  };
}
