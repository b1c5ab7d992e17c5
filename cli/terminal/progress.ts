import { SingleBar } from "cli-progress";
import { say } from "./output.js";

export interface Progress {
  advance(failed: boolean): void;
  stop(): void;
}

/** A bar on a terminal; in a pipe, a plain line at each tenth of a long run. */
export function startProgress(total: number, noun: string): Progress {
  let done = 0;
  let failures = 0;
  const format = `{bar} {value}/{total} ${noun}, {failures} failed`;
  const bar = process.stdout.isTTY
    ? new SingleBar({
        format,
        stream: process.stdout,
        clearOnComplete: true,
        linewrap: true,
        barCompleteChar: "█",
        barIncompleteChar: "░",
      })
    : null;
  bar?.start(total, 0, { failures });
  const stride = Math.max(100, Math.ceil(total / 10));
  return {
    advance(failed) {
      done++;
      if (failed) failures++;
      if (bar) bar.update(done, { failures });
      else if (done % stride === 0 && done < total) say(`${done}/${total} ${noun}, ${failures} failed`);
    },
    stop: () => bar?.stop(),
  };
}
