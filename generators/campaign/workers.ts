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

/** A thread never frees the terms that it has interned, so threads are replaced to keep memory flat. */
const roundsInAThreadsLife = 200;

export function createWorkers(threads: number): Workers {
  const start = (): Piscina =>
    new Piscina({ ...modelThread("fuzz-worker.js"), minThreads: threads, maxThreads: threads, closeTimeout: 600_000 });
  let pool = start();
  let rounds = 0;
  return {
    async round(task) {
      const retired = ++rounds % (roundsInAThreadsLife * threads) === 0 ? pool : null;
      if (retired) pool = start();
      const [specimens] = await Promise.all([pool.run(task, { name: "round" }), retired?.close()]);
      return specimens;
    },
    rules: () => pool.run(null, { name: "rules" }),
    judge: (subject, options = {}) =>
      pool
        .run({ subject, options }, { name: "judge" })
        .catch((thrown: unknown) => ({ verdict: "internal-error", reason: causeOf(thrown) })),
    close: () => pool.destroy(),
  };
}
