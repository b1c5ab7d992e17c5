import { availableParallelism } from "node:os";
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

/** A thread stands idle between two messages, for about a tenth of the time that a small program takes. */
const mostTogether = 24;

interface Job {
  readonly task: Task;
  readonly settle: (verdict: Verdict) => void;
}

export function createModelPool(threads: number): ModelPool {
  const pool = new Piscina<readonly Task[], Verdict[]>({
    ...modelThread("model-worker.js"),
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: Number.POSITIVE_INFINITY,
  });
  const queue: Job[] = [];
  let lanes = 0;
  let closed = false;

  /** Where several fail together, each is judged again by itself, so that only the one at fault goes without a verdict. */
  async function judgeTogether(jobs: readonly Job[]): Promise<void> {
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), patienceSeconds * 1000);
    try {
      const verdicts = await pool.run(
        jobs.map(({ task }) => task),
        { signal: controller.signal },
      );
      for (const [index, { settle }] of jobs.entries()) settle(verdicts[index]);
    } catch (thrown) {
      const reason = controller.signal.aborted ? `no answer in ${patienceSeconds} s` : causeOf(thrown);
      if (jobs.length === 1 || closed) for (const { settle } of jobs) settle({ verdict: "internal-error", reason });
      else for (const job of jobs) await judgeTogether([job]);
    } finally {
      clearTimeout(timer);
    }
  }

  async function drain(): Promise<void> {
    lanes++;
    while (queue.length > 0)
      await judgeTogether(queue.splice(0, Math.min(mostTogether, Math.ceil(queue.length / (4 * threads)))));
    lanes--;
  }

  return {
    judge: (subject, options = {}) =>
      new Promise((settle) => {
        queue.push({ task: { subject, options }, settle });
        if (lanes < threads) void drain();
      }),
    close() {
      closed = true;
      queue.length = 0;
      return pool.destroy();
    },
  };
}

/** Each holds the library, some 400 MB with its results, and the suite must fit in 2 GB. */
const mostThreads = 4;

/** Each thread warms up by itself, which pays only where it has enough to do, and compilers want cores too. */
export function threadsFor(programs: number, jobs: number = availableParallelism()): number {
  return Math.max(1, Math.min(Math.ceil(jobs / 2), Math.ceil(programs / 500), mostThreads));
}
