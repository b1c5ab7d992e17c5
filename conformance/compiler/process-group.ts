import { spawn } from "node:child_process";
import { causeOf } from "../files/input-error.js";
import type { Ending, Execution, Launch } from "./process.js";

export const hasProcessGroups = process.platform !== "win32";

export function killWithChildren(pid: number): void {
  try {
    process.kill(hasProcessGroups ? -pid : pid, "SIGKILL");
  } catch {
    // The whole group has ended already.
  }
}

/** How long a process that left the group may keep the pipes open. */
const graceMilliseconds = 2000;

/** Runs a command with no shell and no input, in a process group that ends with it. */
export function runInGroup(
  { command: [program, ...args], cwd, env, limits }: Launch,
  onStart: (pid: number) => void,
): Promise<Execution> {
  return new Promise((resolve) => {
    const child = spawn(program, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"], detached: hasProcessGroups });
    if (child.pid) onStart(child.pid);
    const killGroup = (): void => {
      if (child.pid) killWithChildren(child.pid);
    };
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let bytes = 0;
    let cutShort: Ending | undefined;
    const stop = (reason: Ending): void => {
      cutShort ??= reason;
      killGroup();
    };
    let timer = setTimeout(() => stop({ kind: "timeout", seconds: limits.seconds }), limits.seconds * 1000);
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].on("data", (chunk: Buffer) => {
        bytes += chunk.length;
        if (bytes > limits.outputBytes) stop({ kind: "flood", bytes: limits.outputBytes });
        else chunks[stream].push(chunk);
      });
    }
    child.on("error", (error) => stop({ kind: "unstartable", cause: causeOf(error) }));
    child.on("exit", () => {
      clearTimeout(timer);
      killGroup();
      timer = setTimeout(() => {
        child.stdout.destroy();
        child.stderr.destroy();
      }, graceMilliseconds);
    });
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      const ending = cutShort ?? (signal ? { kind: "signal", signal } : { kind: "exit", code: code ?? 1 });
      resolve({
        ending,
        stdout: Buffer.concat(chunks.stdout).toString(),
        stderr: Buffer.concat(chunks.stderr).toString(),
      });
    });
  });
}
