import type { Level } from "../formats/case.js";
import { type RawDiagnostic, withDescendants } from "./diagnostics.js";
import type { Execution } from "./process.js";

export interface CompilerMessage {
  readonly level: Level;
  /** An error code, a lint's name, or null. */
  readonly code: string | null;
  /** Null where it points at no line of the program's own file. */
  readonly line: number | null;
  readonly text: string;
}

/** What a compiler did with a program. */
export type Observation =
  | { readonly kind: "accepted"; readonly messages: readonly CompilerMessage[]; readonly run?: Execution }
  | { readonly kind: "rejected"; readonly messages: readonly CompilerMessage[] }
  | { readonly kind: "crashed" | "hung"; readonly detail: string };

export function errorsOf(observation: Observation): CompilerMessage[] {
  return observation.kind === "rejected" ? observation.messages.filter(({ level }) => level === "error") : [];
}

export function isLint({ code }: CompilerMessage): boolean {
  return code !== null && !/^E\d{4}$/.test(code);
}

export function messagesAbout(file: string, diagnostics: readonly RawDiagnostic[]): CompilerMessage[] {
  return diagnostics.flatMap(withDescendants).map(({ level, code, text, places }) => ({
    level,
    code,
    line: places.find((place) => place.file === file)?.line ?? null,
    text,
  }));
}
