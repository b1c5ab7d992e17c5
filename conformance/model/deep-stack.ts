/**
 * The static phases recurse over the program, and a main thread's stack holds only some hundreds of levels. A thread
 * takes longer to start than most programs take to judge, so only a program that overflows the stack gets one.
 */
import { judge, type Refusal } from "../../semantics/judge.js";
import type { Stage, showStage } from "../../semantics/stages.js";
import type { JudgeOptions, TraceStep, Verdict } from "../../semantics/verdict.js";
import { causeOf } from "../files/input-error.js";
import { readModuleFile } from "../files/text.js";
import { modelThread } from "./thread.js";

/** File modules are read from the disk. */
type Options = Omit<JudgeOptions, "readFile">;
type Shown = ReturnType<typeof showStage>;

export interface DeepTask {
  readonly source: string;
  readonly options: JudgeOptions;
  readonly stage?: Stage;
  readonly traced: boolean;
}

export type DeepMessage<Answer> = { readonly step: TraceStep } | { readonly answer: Answer };

async function onThread<Answer>(
  source: string,
  { trace, ...options }: Options,
  stage?: Stage,
): Promise<Answer | Refusal> {
  const { Worker } = await import("node:worker_threads");
  const workerData: DeepTask = {
    source,
    options: { ...options, readFile: undefined },
    stage,
    traced: trace !== undefined,
  };
  const { filename, resourceLimits } = modelThread("deep-worker.js");
  return new Promise((resolve) => {
    new Worker(filename, { workerData, resourceLimits })
      .on("message", (message: DeepMessage<Answer>) =>
        "step" in message ? trace?.(message.step) : resolve(message.answer),
      )
      .on("error", (thrown) => resolve({ verdict: "internal-error", reason: causeOf(thrown) }));
  });
}

export async function judgeAtAnyDepth(source: string, options: Options): Promise<Verdict> {
  const { trace } = options;
  let traced = 0;
  const first = (step: TraceStep): void => {
    traced++;
    trace?.(step);
  };
  const verdict = judge(source, { ...options, readFile: readModuleFile, trace: trace && first });
  if (!("outOfStack" in verdict)) return verdict;
  const rest = (step: TraceStep): void => {
    if (traced-- <= 0) trace?.(step);
  };
  return onThread<Verdict>(source, { ...options, trace: trace && rest });
}

export async function showAtAnyDepth(stage: Stage, source: string, options: Options): Promise<Shown> {
  const stages = await import("../../semantics/stages.js");
  const shown = stages.showStage(stage, source, { ...options, readFile: readModuleFile });
  return "outOfStack" in shown ? onThread<Shown>(source, options, stage) : shown;
}
