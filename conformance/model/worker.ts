import type { Verdict } from "../../semantics/verdict.js";
import type { Subject } from "../formats/subject.js";
import { judgeSubject, type ModelOptions } from "./judge-subject.js";

export interface Task {
  readonly subject: Subject;
  readonly options: ModelOptions;
}

export default function work(tasks: readonly Task[]): Verdict[] {
  return tasks.map(({ subject, options }) => judgeSubject(subject, options));
}
