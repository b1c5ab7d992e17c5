import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import { Piscina } from "piscina";
import type { Verdict } from "../../semantics/verdict.js";
import { causeOf } from "../files/input-error.js";
import type { Subject } from "../formats/subject.js";
import type { ModelOptions } from "./judge-subject.js";
import { modelThread } from "./thread.js";
import type { Task } from "./worker.js";

/** The model on worker threads, which leaves the main thread free to tend compilers. */
export interface ModelPool {
  judge(subject: Subject, options?: ModelOptions): Promise<Verdict>;
  close(): Promise<void>;
}

/** The model's own limits come long before this; it only keeps a fault in the model from hanging a run. */
const patienceSeconds = 180;

export function createModelPool(threads: number): ModelPool {
  const pool = new Piscina<Task, Verdict>({
    ...modelThread("model-worker.js"),
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: Number.POSITIVE_INFINITY,
  });
  const limit = pLimit(threads);

  async function judge(subject: Subject, options: ModelOptions): Promise<Verdict> {
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), patienceSeconds * 1000);
    try {
      return await pool.run({ subject, options }, { signal: controller.signal });
    } catch (thrown) {
      return {
        verdict: "internal-error",
        reason: controller.signal.aborted ? `no answer in ${patienceSeconds} s` : causeOf(thrown),
      };
    } finally {
      clearTimeout(timer);
    }
  }

  return { judge: (subject, options = {}) => limit(judge, subject, options), close: () => pool.destroy() };
}

/** Each thread warms up by itself, which pays only where it has enough to do, and compilers want cores too. */
export function threadsFor(programs: number, jobs: number = availableParallelism()): number {
  return Math.max(1, Math.min(Math.ceil(jobs / 2), Math.ceil(programs / 500), 8));
}
