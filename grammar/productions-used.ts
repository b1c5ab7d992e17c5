/** Which parts of syntax.ohm a source uses, for coverage reports. Ordinary parsing never loads this module. */
import { match, productions } from "./derivation-parser.js";
import { defaultNestingLimit } from "./errors.js";
import { lex } from "./lex.js";
import { parseCrate } from "./parse.js";
import { flatten } from "./parser-input.js";
import { Site } from "./site.js";
import type { Edition } from "./source.js";

/** The rules and labelled alternatives (`Rule_label`) that the source text of stable Rust can use. */
export const allProductions: readonly string[] = productions;

interface Derivation {
  readonly rule: string;
  readonly parts: readonly unknown[];
}

/** The productions in the derivation of a file, without what was tried and given up. Throws as `parseCrate` does. */
export function productionsUsed(text: string, edition: Edition): Set<string> {
  const { span } = parseCrate(text, 0, edition);
  const site = new Site(flatten(lex(text, 0, edition)), span, defaultNestingLimit);
  const used = new Set<string>();
  const pending = [match("Crate", site, 0).value];
  while (pending.length > 0) {
    const value = pending.pop();
    if (Array.isArray(value)) for (const element of value) pending.push(element);
    else if (typeof value === "object" && value !== null && "rule" in value) {
      used.add((value as Derivation).rule);
      pending.push((value as Derivation).parts);
    }
  }
  return used;
}
