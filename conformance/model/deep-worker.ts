import { parentPort, workerData } from "node:worker_threads";
import { judge } from "../../semantics/judge.js";
import { showStage } from "../../semantics/stages.js";
import type { JudgeOptions } from "../../semantics/verdict.js";
import { readModuleFile } from "../files/text.js";
import type { DeepMessage, DeepTask } from "./deep-stack.js";

const send = (message: DeepMessage<unknown>): void => parentPort?.postMessage(message);
const { source, stage, traced, options: given }: DeepTask = workerData;
const options: JudgeOptions = {
  ...given,
  readFile: readModuleFile,
  trace: traced ? (step) => send({ step }) : undefined,
};
send({ answer: stage ? showStage(stage, source, options) : judge(source, options) });
