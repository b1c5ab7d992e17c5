/**
 * Line breaks and indentation. The printer marks them with lone surrogates, which no source text holds, and lays the
 * text out in one last pass, so that a literal that spans lines is never indented.
 */
const indent = "\uD800";
const dedent = "\uD801";
export const newline = "\uD802";

export function braced(lines: readonly string[]): string {
  return lines.length === 0 ? "{}" : `{${indent}${newline}${lines.join(newline)}${dedent}${newline}}`;
}

export function layOut(marked: string): string {
  let depth = 0;
  return marked.replace(/[\uD800-\uD802]/gu, (marker) => {
    if (marker === newline) return `\n${"    ".repeat(depth)}`;
    depth += marker === indent ? 1 : -1;
    return "";
  });
}

export const when = (condition: unknown, text: string): string => (condition ? text : "");

export function optional<Node>(before: string, node: Node | null, print: (node: Node) => string, after = ""): string {
  return node === null ? "" : `${before}${print(node)}${after}`;
}

export function commas<Node>(nodes: readonly Node[], print: (node: Node) => string): string {
  return nodes.map((node) => print(node)).join(", ");
}

export function tupleOf<Node>(nodes: readonly Node[], print: (node: Node) => string): string {
  return `(${commas(nodes, print)}${when(nodes.length === 1, ",")})`;
}
