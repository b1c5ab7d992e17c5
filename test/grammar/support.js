import { readFileSync } from "node:fs";
import { rewrite } from "#dist/grammar/walk.js";

export const nowhere = { file: 0, start: 0, end: 0 };

/** Between them these use every production. */
export const tours = [
  { name: "tour.rs", edition: 2024, text: readFileSync(new URL("tour.rs", import.meta.url), "utf8") },
  {
    name: "2015 tour",
    edition: 2015,
    text: "trait Old { fn take(u8, &dyn Old, named: dyn); } fn async() { let await = try!(async); }",
  },
];

export function withoutSpans(tree) {
  return JSON.parse(JSON.stringify(tree, (_key, value) => (value?.file === undefined ? value : nowhere)));
}

export function withoutParentheses(tree) {
  return rewrite(tree, (node) => {
    if (node.kind === "trait" && node.parenthesized) return { ...node, parenthesized: false };
    if (node.kind !== "parenthesized" || node.inputs) return node;
    if (!node.operand) return node.type ?? node.pattern;
    return { ...node.operand, attributes: [...node.attributes, ...node.operand.attributes] };
  });
}
