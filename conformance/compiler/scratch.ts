import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { causeOf, InputError } from "../files/input-error.js";

const cleanups = new Set<() => void>();

/** Runs `cleanup` however the process ends, Ctrl-C included. The one registered last runs first. */
export function onExit(cleanup: () => void): void {
  if (cleanups.size === 0) {
    process.on("exit", () => {
      for (const run of [...cleanups].reverse()) run();
    });
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
      process.on(signal, () => {
        // A caller that listens too means to wind down by itself.
        if (process.listenerCount(signal) === 1) process.exit(128 + constants.signals[signal]);
      });
    }
  }
  cleanups.delete(cleanup);
  cleanups.add(cleanup);
}

let root: string | undefined;

/** A process that was just killed may still add a file, and Node's own retries do not look at a folder again. */
function removeNow(folder: string, attempts = 5): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch (thrown) {
    if (attempts === 1) throw thrown;
    removeNow(folder, attempts - 1);
  }
}

function createFolder(): string {
  try {
    if (root === undefined) {
      const created = mkdtempSync(join(tmpdir(), "assay-"));
      onExit(() => removeNow(created));
      root = created;
    }
    return mkdtempSync(join(root, "job-"));
  } catch (thrown) {
    throw InputError.at(tmpdir(), undefined, `cannot make a scratch folder: ${causeOf(thrown)}`);
  }
}

export function outOfRoom(): InputError {
  return InputError.at(tmpdir(), undefined, "no room for scratch files; free some, or set TMPDIR to another folder");
}

const codesOfNoRoom = ["ENOSPC", "EDQUOT", "EFBIG"];

export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = createFolder();
  try {
    return await work(folder);
  } catch (thrown) {
    throw codesOfNoRoom.includes((thrown as NodeJS.ErrnoException).code ?? "") ? outOfRoom() : thrown;
  } finally {
    removeNow(folder);
  }
}
