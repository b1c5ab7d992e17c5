/** For the traversals that treat most kinds of syntax alike. */

/** A syntax node seen as a record. */
export type Node = Record<string, unknown>;

/** Fields that hold no type, pattern, expression or item. */
export const leafKeys: ReadonlySet<string> = new Set([
  ...[
    "span",
    "operatorSpan",
    "keywordSpan",
    "bracketsSpan",
    "rest",
    "name",
    "literal",
    "label",
    "lifetime",
    "rename",
    "extern",
  ],
  ...["attributes", "visibility", "tree", "rules", "tokens", "captures"],
]);

/** Types and patterns share kinds, such as `tuple` and `macro`, so only its place tells what a node is. */
export function holdsPatterns(key: string, inPattern: boolean): boolean {
  return key === "pattern" || key === "subpattern" || (inPattern && (key === "elements" || key === "alternatives"));
}
