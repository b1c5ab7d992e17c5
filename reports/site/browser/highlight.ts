/** Colours Rust by a pattern and not by the lexer, because many cases do not lex. */
import { isKeyword } from "../../../grammar/keywords.js";
import { type Content, element } from "./dom.js";

const lexemes = {
  annotation: /\/\/~.*/,
  comment: /\/\/.*|\/\*[\s\S]*?\*\//,
  string: /[bc]?r(?<hashes>#*)"[\s\S]*?"\k<hashes>|[bc]?"(?:\\[\s\S]|[^"\\])*"|b?'(?:\\.[^'\n]*|[^'\\\n])'/,
  lifetime: /'\w+/,
  attribute: /#!?\[[^\]\n]*\]/,
  numeral: /\d\w*(?:\.\d\w*)?/,
  macro: /\w+!(?!=)/,
  type: /[A-Z]\w*|(?:[iu](?:8|16|32|64|128|size)|f32|f64|bool|char|str)\b/,
  word: /\w+/,
};
const kinds = Object.keys(lexemes);
const pattern = new RegExp(
  `${Object.entries(lexemes)
    .map(([kind, { source }]) => `(?<${kind}>${source})`)
    .join("|")}|\\s+|[^]`,
  "gu",
);

export function highlighted(source: string): HTMLElement {
  const lines: Content[][] = [[]];
  for (const { 0: text, groups = {} } of source.replace(/\n$/, "").matchAll(pattern)) {
    const found = kinds.find((kind) => groups[kind] !== undefined);
    const kind = found === "word" ? isKeyword(text, 2024) && "keyword" : found;
    for (const [index, piece] of text.split("\n").entries()) {
      if (index > 0) lines.push([]);
      lines[lines.length - 1].push(kind ? element("span", { class: kind }, piece) : piece);
    }
  }
  const code = element(
    "code",
    {},
    lines.map((line) => element("span", { class: "line" }, line, "\n")),
  );
  code.normalize();
  return element("pre", { class: "source" }, code);
}
