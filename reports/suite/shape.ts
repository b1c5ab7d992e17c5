/** A program without the names that it chose and the values of its literals. It works on tokens, for not every case parses. */
import { isKeyword } from "../../grammar/keywords.js";
import { lex } from "../../grammar/lex.js";
import type { Edition } from "../../grammar/source.js";
import { closingDelimiter, type Literal, type Token, type TokenTree } from "../../grammar/tokens.js";

interface Word {
  readonly text: string;
  readonly token?: Token;
  /** Inside an attribute or `cfg!`, names and strings are the compiler's vocabulary. */
  readonly isMeta: boolean;
  readonly startsVariant?: boolean;
}

function textOf(token: Token): string {
  if (token.kind === "identifier" || token.kind === "lifetime") return token.name;
  return token.kind === "punctuation" ? token.text : token.kind;
}

function flatten(trees: readonly TokenTree[], isMeta: boolean, isEnumBody: boolean, words: Word[]): Word[] {
  let inEnumHead = false;
  for (const tree of trees) {
    const [before, last] = [words.at(-2)?.text, words.at(-1)?.text];
    if (tree.kind !== "group") {
      const startsVariant = isEnumBody && ["{", ",", "]"].includes(last ?? "");
      words.push({ text: textOf(tree), token: tree, isMeta, startsVariant });
      inEnumHead ||= textOf(tree) === "enum";
      continue;
    }
    const opensMeta = last === "#" || (last === "!" && /^(#|cfg|cfg_select)$/.test(before ?? ""));
    words.push({ text: tree.delimiter, isMeta });
    flatten(tree.trees, isMeta || opensMeta, inEnumHead && tree.delimiter === "{", words);
    words.push({ text: closingDelimiter[tree.delimiter], isMeta });
    if (tree.delimiter === "{") inEnumHead = false;
  }
  return words;
}

const fixedNames =
  /^(main|macro_rules|union|safe|raw|auto|default|bool|char|str|[iuf]\d+|[iu]size|std|core|alloc|'static|'_|_)$/;
const declaringWords = /^(fn|struct|enum|union|trait|mod|const|static|type|\$)$/;

function declares(words: readonly Word[], index: number): boolean {
  const { text, token, isMeta, startsVariant } = words[index];
  if (token?.kind !== "identifier" && token?.kind !== "lifetime") return false;
  if (isMeta || fixedNames.test(text) || isKeyword(text.replace("'", ""), 2024) || /[^ -~]/.test(text)) return false;
  const [third, second, last, next] = [-3, -2, -1, 1].map((offset) => words[index + offset]?.text ?? "");
  const isFragmentKind = third === "$" && last === ":";
  if (isFragmentKind || last === "." || last === "::") return false;
  if (token.kind === "lifetime" || startsVariant || second === "macro_rules" || next === ":") return true;
  if (declaringWords.test(last) && second !== "*") return true;
  return /^[A-Z]$/.test(text) || (/^[a-z_]/.test(text) && !["::", "!", "("].includes(next));
}

/** What a literal tests besides its value: its radix or prefix, its notation, its escapes and its placeholders. */
function spellingOf({ type, text, suffix }: Literal): string {
  const marks =
    type === "integer" || type === "float"
      ? /^0[box]|_|(?<!^0x.*)[.eE]/g
      : /^[bcr]+#*|\\.|(?<=\{\w*)[^\w}][^}]*|[{}]|[^ -~]/gs;
  return `${type}(${[...new Set(text.match(marks))].join("")})${suffix ?? ""}`;
}

/** Throws where the source does not lex. */
export function shapeOf(source: string, edition: Edition): string {
  const words = flatten(lex(source, 0, edition), false, false, []);
  const declared = new Set(words.filter((_, index) => declares(words, index)).map(({ text }) => text));
  const numbers = new Map(
    [...new Set(words.map(({ text }) => text))]
      .filter((text) => declared.has(text))
      .map((name, index) => [name, index]),
  );
  const shapes = words.map(({ text, token, isMeta }, index) => {
    if (token?.kind === "literal") {
      const isName = isMeta || [".", "extern"].includes(words[index - 1]?.text);
      return isName ? token.text + (token.suffix ?? "") : spellingOf(token);
    }
    if (token?.kind === "docComment") return token.inner ? "//!" : "///";
    if (token?.kind !== "identifier" && token?.kind !== "lifetime") return text;
    return `${token.raw ? "r#" : ""}${numbers.has(text) ? `${token.kind}${numbers.get(text)}` : text}`;
  });
  return shapes.join(" ");
}
