import type { Edition } from "../../../grammar/source.js";
import { rootMark, type TokenTree } from "../../../grammar/tokens.js";

/** Function-like macros have one sub-namespace; derives and attributes share the other. */
export type MacroKind = "bang" | "derive" | "attribute";

/** Two are the same macro only if they are the same object. */
export interface MacroDefinition {
  readonly name: string;
  readonly kind: MacroKind;
  /** Defined by the library, so that its `$crate` is the library. */
  readonly inLibrary: boolean;
  /** Implemented by expansion itself, and known by its name. */
  readonly builtin: boolean;
  /** Has `#[macro_export]`, which makes it a public item of the crate root. */
  readonly exported: boolean;
  readonly localInnerMacros: boolean;
  readonly edition: Edition;
  /** The rules as written; they are compiled on first use. */
  readonly rules: readonly TokenTree[];
}

/** A library macro as text. Its tokens lose their spans, since they take those of each call. */
export function encodeMacro(definition: MacroDefinition): string {
  return JSON.stringify(definition, (key, value) => (key === "span" ? 0 : key === "mark" ? rootMark : value));
}

export function decodeMacro(text: string): MacroDefinition {
  return JSON.parse(text) as MacroDefinition;
}
