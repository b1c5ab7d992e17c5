/** Tokens and syntax trees as indented text, for people to read. */
import { printTokens } from "./print.js";
import { positionOf, type SourceFile, type Span } from "./source.js";
import { closingDelimiter, type TokenTree } from "./tokens.js";

function where(file: SourceFile, offset: number): string {
  const { line, column } = positionOf(file, offset);
  return `${line}:${column}`;
}

export function outlineTokens(file: SourceFile, trees: readonly TokenTree[], indent = ""): string[] {
  const row = (offset: number, kind: string, text: string): string =>
    `${where(file, offset).padEnd(8)}${kind.padEnd(13)}${indent}${text}`;
  return trees.flatMap((tree) => {
    const { start, end } = tree.span;
    if (tree.kind !== "group") return [row(start, tree.kind, file.text.slice(start, end))];
    const inside = outlineTokens(file, tree.trees, `${indent}  `);
    return [
      row(start, "delimiter", tree.delimiter),
      ...inside,
      row(end - 1, "delimiter", closingDelimiter[tree.delimiter]),
    ];
  });
}

const isHeading = (field: string): boolean => ["kind", "mark", "edition"].includes(field) || /span$/i.test(field);
const isAbsent = (value: unknown): boolean =>
  value === null || value === undefined || value === false || (Array.isArray(value) && value.length === 0);

/** Leaves out the fields that are empty or false. */
export function outlineSyntax(file: SourceFile, node: unknown, label = "crate", indent = ""): string[] {
  if (typeof node !== "object" || node === null) return [`${indent}${label}: ${JSON.stringify(node)}`];
  if (Array.isArray(node) && label === "trees") return [`${indent}${label}: ${printTokens(node)}`];
  if (Array.isArray(node))
    return node.flatMap((element, index) => outlineSyntax(file, element, `${label}[${index}]`, indent));
  const { kind, span, name } = node as { kind?: string; span?: Span; name?: unknown };
  const heading = [`${indent}${label}:`, kind, typeof name === "string" && name, span && `@${where(file, span.start)}`]
    .filter(Boolean)
    .join(" ");
  const fields = Object.entries(node).filter(
    ([field, value]) => !isHeading(field) && !isAbsent(value) && !(field === "name" && typeof value === "string"),
  );
  return [heading, ...fields.flatMap(([field, value]) => outlineSyntax(file, value, field, `${indent}  `))];
}
