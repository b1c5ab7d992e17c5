import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import type { Subject } from "../formats/subject.js";
import { observeAlone } from "./alone.js";
import { observeBatch } from "./batch.js";
import { planBatches, type Request } from "./batch-plan.js";
import type { Compiler } from "./compiler.js";
import type { Observation } from "./observation.js";

export interface Sighting {
  readonly observation: Observation;
  /** False where it was seen in a batch, and so must be confirmed before it counts against the compiler. */
  readonly alone: boolean;
}

/** Schedules the work of all compilers on the machine's cores. */
export interface Driver {
  observeAll(compiler: Compiler, requests: readonly Request[]): Promise<Sighting>[];
  observeAlone(compiler: Compiler, subject: Subject): Promise<Observation>;
  /** Gives an observation that is either unsurprising or made on the program alone. */
  confirm(
    compiler: Compiler,
    subject: Subject,
    sighting: Sighting,
    isSurprising: (observation: Observation) => boolean,
  ): Promise<Observation>;
  /** Leaves so many cores to other work, but always keeps one. */
  spare(cores: number): void;
}

export function createDriver({
  jobs = availableParallelism(),
  isolate = false,
}: {
  jobs?: number;
  isolate?: boolean;
} = {}): Driver {
  const limit = pLimit(jobs);
  const alone = (compiler: Compiler, subject: Subject): Promise<Observation> =>
    limit(() => observeAlone(compiler, subject));

  function observeAll(compiler: Compiler, requests: readonly Request[]): Promise<Sighting>[] {
    const batched = new Map<number, Promise<Observation | undefined>>();
    for (const indices of isolate || !compiler.batches ? [] : planBatches(requests, jobs)) {
      const subjects = indices.map((index) => requests[index].subject);
      const observations = limit(() => observeBatch(compiler, subjects, requests[indices[0]].likelyRejected));
      for (const [position, index] of indices.entries())
        batched.set(
          index,
          observations.then((all) => all[position]),
        );
    }
    return requests.map(async ({ subject }, index) => {
      const observation = await batched.get(index);
      return observation ? { observation, alone: false } : { observation: await alone(compiler, subject), alone: true };
    });
  }

  return {
    observeAll,
    observeAlone: alone,
    confirm: async (compiler, subject, sighting, isSurprising) =>
      !sighting.alone && isSurprising(sighting.observation) ? alone(compiler, subject) : sighting.observation,
    spare(cores) {
      limit.concurrency = Math.max(1, jobs - cores);
    },
  };
}
