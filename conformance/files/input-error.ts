/** Bad usage or input: the user's to fix, so it is shown without a stack trace and ends in exit status 2. */
export class InputError extends Error {
  static at(file: string, line: number | undefined, cause: string): InputError {
    return new InputError(`${file}${line === undefined ? "" : `:${line}`}: ${cause}`);
  }
}

const systemCauses: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "a file is in the way",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

export function causeOf(thrown: unknown): string {
  if (!(thrown instanceof Error)) return String(thrown);
  return systemCauses[(thrown as NodeJS.ErrnoException).code ?? ""] ?? thrown.message;
}
