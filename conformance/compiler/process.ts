import { type ChildProcess, spawn } from "node:child_process";
import { causeOf } from "../files/input-error.js";
import { onExit } from "./scratch.js";

export interface ProcessLimits {
  readonly seconds: number;
  /** For standard output and standard error together. */
  readonly outputBytes: number;
}

export type Ending =
  | { readonly kind: "exit"; readonly code: number }
  | { readonly kind: "signal"; readonly signal: string }
  | { readonly kind: "timeout"; readonly seconds: number }
  | { readonly kind: "flood"; readonly bytes: number }
  | { readonly kind: "unstartable"; readonly cause: string };

export interface Execution {
  readonly ending: Ending;
  readonly stdout: string;
  readonly stderr: string;
}

export function describeEnding(ending: Ending): string {
  switch (ending.kind) {
    case "exit":
      return `exited with status ${ending.code}`;
    case "signal":
      return `was killed by ${ending.signal}`;
    case "timeout":
      return `did not finish in ${ending.seconds} s`;
    case "flood":
      return `wrote more than ${ending.bytes} bytes`;
    case "unstartable":
      return `could not be started: ${ending.cause}`;
  }
}

const hasProcessGroups = process.platform !== "win32";
const running = new Set<ChildProcess>();

function killWithChildren(child: ChildProcess): void {
  try {
    if (hasProcessGroups && child.pid) process.kill(-child.pid, "SIGKILL");
    else child.kill("SIGKILL");
  } catch {
    // The whole group has ended already.
  }
}

function killAll(): void {
  running.forEach(killWithChildren);
}

/** How long a process that left the group may keep the pipes open. */
const graceMilliseconds = 2000;

/** Runs a command with no shell and no input, in a process group that ends with it. */
export function execute(
  [command, ...args]: readonly string[],
  options: { readonly cwd?: string; readonly env?: Readonly<Record<string, string>>; readonly limits: ProcessLimits },
): Promise<Execution> {
  const { cwd, limits } = options;
  onExit(killAll);
  return new Promise((resolve) => {
    const env = { ...process.env, ...options.env };
    const child = spawn(command, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"], detached: hasProcessGroups });
    running.add(child);
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let bytes = 0;
    let cutShort: Ending | undefined;
    const stop = (reason: Ending): void => {
      cutShort ??= reason;
      killWithChildren(child);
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
      killWithChildren(child);
      timer = setTimeout(() => {
        child.stdout.destroy();
        child.stderr.destroy();
      }, graceMilliseconds);
    });
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      running.delete(child);
      const ending = cutShort ?? (signal ? { kind: "signal", signal } : { kind: "exit", code: code ?? 1 });
      resolve({
        ending,
        stdout: Buffer.concat(chunks.stdout).toString(),
        stderr: Buffer.concat(chunks.stderr).toString(),
      });
    });
  });
}
