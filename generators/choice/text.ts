/** Generators write text with no thought for indentation, and use helpers without declaring them. */

export const braces = (lines: readonly string[]): string => {
  const body = lines.filter((line) => line !== "");
  return body.length === 0 ? "{}" : `{\n${body.join("\n")}\n}`;
};

export const angled = (parts: readonly string[]): string => (parts.length === 0 ? "" : `<${parts.join(", ")}>`);

/** Makes an expression fit to be an operand, a receiver or a scrutinee. */
export const atom = (text: string): string => (/^\w+(\.\w+)*(\([\w ,&.]*\))?$/.test(text) ? text : `(${text})`);

export function indent(text: string): string {
  let depth = 0;
  const lines = text.split("\n").map((line) => {
    if (line.startsWith("}")) depth--;
    const indented = "    ".repeat(Math.max(0, depth)) + line;
    if (line.endsWith("{")) depth++;
    return indented;
  });
  return `${lines.join("\n")}\n`;
}

/** The program, after those of the helpers that it mentions by name. A helper may mention earlier ones. */
export function withHelpers(helpers: Readonly<Record<string, string>>, items: readonly string[]): string {
  let text = items.filter((item) => item !== "").join("\n");
  const words = new Set(text.match(/\w+/g));
  for (const [name, definition] of Object.entries(helpers).reverse()) {
    if (!words.has(name)) continue;
    text = `${definition}\n${text}`;
    for (const word of definition.match(/\w+/g) ?? []) words.add(word);
  }
  return indent(text);
}
