import type { Verdict } from "../../semantics/verdict.js";
import type { Subject } from "../formats/subject.js";
import { judgeSubject, type ModelOptions } from "./judge-subject.js";

export interface Task {
  readonly subject: Subject;
  readonly options: ModelOptions;
}

export default function work({ subject, options }: Task): Verdict {
  return judgeSubject(subject, options);
}
