import type { Case } from "../../conformance/formats/case.js";
import { shapeOf } from "./shape.js";

/** These rules are about what lexing throws away. */
const aboutLayout = /^(comments|input|whitespace|lex\.whitespace)\b/;

function programKey({ subject: { source, edition }, spec }: Case): string {
  if (spec.some((id) => aboutLayout.test(id))) return source;
  try {
    return shapeOf(source, edition);
  } catch {
    return source;
  }
}

/**
 * Groups of cases that are equal up to renaming and literals, and are compiled the same way. A literal can decide a
 * verdict, so cases whose modes or error codes differ are twins, and no duplicates.
 */
export function findDuplicates(cases: readonly Case[]): Case[][] {
  const groups = new Map<string, Case[]>();
  for (const testCase of cases) {
    const { edition, flags = [], lints = false, path, auxiliaries = [] } = testCase.subject;
    const { mode, messages } = testCase.expectation;
    const codes = messages.map(({ code }) => String(code)).sort();
    const neighbours = path !== undefined && /\bmod \w+;|include/.test(testCase.subject.source) ? path : auxiliaries;
    const key = JSON.stringify([edition, flags, lints, neighbours, mode, codes, programKey(testCase)]);
    groups.set(key, [...(groups.get(key) ?? []), testCase]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}
