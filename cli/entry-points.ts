/** What the bundle offers to the files in `bin/`. Each part is set up only when it is asked for. */
export const entryPoints = {
  main: () => import("./main.js"),
  modelWorker: () => import("../conformance/model/worker.js"),
  deepWorker: () => import("../conformance/model/deep-worker.js"),
  fuzzWorker: () => import("../generators/campaign/worker.js"),
  judge: () => import("./commands/judge.js"),
  model: () => import("../semantics/judge.js"),
};
