/** The build generates this module from lexical.ohm. */
import type { Lexeme, lexicalStarts } from "./lexemes.js";

/** Sets the text that the matchers read. */
export function load(text: string, file: number, nestingLimit: number): void;
/** Each gives the offset after its match, or -1. */
export const matchers: Readonly<Record<(typeof lexicalStarts)[number], (offset: number) => number>>;
/** The lexeme that was matched last. */
export const lexeme: Lexeme;
