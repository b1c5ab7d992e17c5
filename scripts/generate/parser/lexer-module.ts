/** Compiles lexical.ohm into the module that grammar/token-matcher.d.ts describes. */
import { lexemeRules, lexicalStarts } from "../../../grammar/lexemes.js";
import { createEmitter } from "./emit.js";
import type { Alphabet } from "./first-sets.js";
import { loadLexicalGrammar, rulesOf } from "./ohm-grammars.js";
import { cycleBreakers, instantiate } from "./productions.js";

const beyondAscii = 128;

const characters: Alphabet = {
  size: beyondAscii + 1,
  endClass: beyondAscii,
  codesOf: (terminal) => [...terminal].map((character) => character.charCodeAt(0)),
  classOf: (code) => Math.min(code, beyondAscii),
  currentClass: `Math.min(codes[p],${beyondAscii})`,
  advance: "p+=(codes[p]&0xfc00)===0xd800&&(codes[p+1]&0xfc00)===0xdc00?2:1;",
  labelOf: () => null,
};

const runtime = `
import { NestingLimitError } from "./errors.js";
let text, codes, length, file, depthLeft;
export let lexeme;
export function load(source, sourceFile, nestingLimit) {
  text = source; length = source.length; file = sourceFile; depthLeft = nestingLimit;
  codes = new Uint16Array(length + 4).fill(0xffff, length);
  for (let at = 0; at < length; at++) codes[at] = source.charCodeAt(at);
}
function nested(rule, _index, p) {
  if (--depthLeft < 0) throw new NestingLimitError({ file, start: p, end: p });
  const end = rule(p);
  depthLeft++;
  return end;
}`;

export function lexerModule(): string {
  const productions = instantiate(rulesOf(loadLexicalGrammar()), lexicalStarts);
  const missing = lexemeRules.filter((rule) => !productions.has(rule));
  if (missing.length > 0) throw new Error(`lexical.ohm has no rule ${missing.join(", ")}`);
  const emitter = createEmitter({
    productions,
    alphabet: characters,
    memoised: cycleBreakers(productions, []),
    onMatch: (rule) => (lexemeRules.some((lexeme) => lexeme === rule) ? `lexeme="${rule}";` : null),
  });
  const starts = lexicalStarts.map((start) => `${start}:${emitter.functionFor(start, false)}`);
  return `// Generated from lexical.ohm.${runtime}\n${emitter.code()}\nexport const matchers={${starts.join(",")}};\n`;
}
