/**
 * Node starts a process by forking, which stalls every thread of a large one, and makes each fault its pages in again.
 * So compilers and built programs are started by a small process kept for that alone.
 */
import { type ChildProcess, fork } from "node:child_process";
import { InputError } from "../files/input-error.js";
import { packagePath } from "../files/package-root.js";
import type { Order, Report } from "./launcher-process.js";
import type { Execution, ProcessLimits } from "./process.js";
import { hasProcessGroups, killWithChildren } from "./process-group.js";
import { onExit } from "./scratch.js";

interface Pending {
  readonly resolve: (execution: Execution) => void;
  readonly reject: (error: Error) => void;
  pid?: number;
}

const pending = new Map<number, Pending>();
let launcher: ChildProcess | undefined;
let orders = 0;

function killAll(): void {
  for (const { pid } of pending.values()) if (pid) killWithChildren(pid);
}

/** An idle launcher must not keep this process from ending. */
function holdWhileBusy(child: ChildProcess): void {
  const method = pending.size > 0 ? "ref" : "unref";
  child[method]();
  child.channel?.[method]();
}

function receive(child: ChildProcess, report: Report): void {
  const entry = pending.get(report.id);
  if (!entry) return;
  if ("pid" in report) {
    entry.pid = report.pid;
    return;
  }
  pending.delete(report.id);
  holdWhileBusy(child);
  entry.resolve(report.execution);
}

/** No compiler is to blame for this, so it ends the work in hand instead of failing a case. */
function lose(child: ChildProcess, cause: string): void {
  if (launcher !== child) return;
  launcher = undefined;
  killAll();
  const error = new InputError(`the process that starts compilers ended unexpectedly: ${cause}`);
  for (const { reject } of pending.values()) reject(error);
  pending.clear();
}

function startLauncher(): ChildProcess {
  const child = fork(packagePath("dist", "conformance", "compiler", "launcher-process.js"), {
    // A small young generation and no compiled code leave less to fork.
    execArgv: ["--max-semi-space-size=1", "--jitless"],
    env: { ...process.env, NODE_OPTIONS: "" },
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    serialization: "advanced",
    // Ctrl-C is for this process, which may wind down first.
    detached: hasProcessGroups,
  });
  child.on("message", (report: Report) => receive(child, report));
  child.on("error", (error) => lose(child, error.message));
  child.on("exit", (code, signal) => lose(child, signal ?? `status ${code}`));
  return child;
}

/** For measuring: the CPU time of compilers is counted to this process. */
export function launcherPid(): number | undefined {
  return launcher?.pid;
}

/** Runs a command with no shell and no input, in a process group that ends with it. */
export function execute(
  command: readonly string[],
  options: { readonly cwd?: string; readonly env?: Readonly<Record<string, string>>; readonly limits: ProcessLimits },
): Promise<Execution> {
  const { cwd = process.cwd(), env, limits } = options;
  onExit(killAll);
  launcher ??= startLauncher();
  const child = launcher;
  const order: Order = { id: orders++, launch: { command, cwd, env: { ...process.env, ...env }, limits } };
  return new Promise((resolve, reject) => {
    pending.set(order.id, { resolve, reject });
    holdWhileBusy(child);
    child.send(order);
  });
}
