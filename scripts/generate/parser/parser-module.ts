/** Compiles syntax.ohm into the modules that grammar/compiled-parser.d.ts and derivation-parser.d.ts describe. */
import type { Grammar } from "ohm-js";
import { builders } from "../../../grammar/builders.js";
import { fragmentRules, startRules } from "../../../grammar/start-rules.js";
import { piecesOf } from "../../../grammar/terminals.js";
import { createEmitter, type EmitOptions } from "./emit.js";
import { type Alphabet, isErrorRule } from "./first-sets.js";
import { loadSyntaxGrammar, rulesOf, terminalsOf } from "./ohm-grammars.js";
import { builtFrom, cycleBreakers, instantiate, productionOf } from "./productions.js";

/** Ordered choices retry these at one position, so they are the best places to break the grammar's cycles. */
const retriedRules = ["ExpressionWith", "ExpressionWithBlock", "Type", "PatternNoTopAlt", "DelimTokenTree"];

/** Fragments, token classes and rarities would only clutter a list of what was expected. */
const unnamedTerminal = /^\$\w|^[A-Z_]{2,}$|2015$|^\.\.\.$/;

/** Code 0 is the end of the input, and code 1 any token that no terminal names. */
function tokenAlphabet(grammar: Grammar): Alphabet & { readonly terminals: readonly string[] } {
  const terminals = ["END", "OTHER", ...new Set(terminalsOf(grammar).map((terminal) => terminal.obj))];
  return {
    terminals,
    size: terminals.length + 1,
    endClass: 0,
    codesOf: (terminal) => piecesOf(terminal).map((piece) => terminals.indexOf(piece)),
    classOf: (code) => code,
    currentClass: "codes[p]",
    advance: "p++;",
    labelOf: (terminal) => (unnamedTerminal.test(terminal) ? null : `\`${terminal}\``),
  };
}

const runtime = `
import { NestingLimitError } from "./errors.js";
let codes, tokens, length, at, value, memo, farthest, notedCount;
const noted = [];
function note(p, expectation) {
  if (p < farthest) return;
  if (p > farthest) { farthest = p; notedCount = 0; }
  noted[notedCount++] = expectation;
}
function nested(rule, index, p) {
  const key = p * functionCount + index;
  const known = memo.get(key);
  if (known !== undefined) { value = known.value; return known.end; }
  if (--at.depthLeft < 0) throw new NestingLimitError(at.over(p, p).span);
  const end = rule(p);
  at.depthLeft++;
  memo.set(key, { end, value });
  return end;
}
export function match(rule, site, from) {
  at = site; ({ codes, tokens } = site.input); length = tokens.length;
  memo = new Map(); farthest = from; notedCount = 0;
  const end = starts[rule](from);
  return { end, value, farthest, expected: () => noted.slice(0, notedCount).flatMap((index) => expectations[index]) };
}`;

const fragments = Object.values(fragmentRules);
const buildingStarts = [...new Set([...Object.values(startRules), ...fragments.map(({ rule }) => rule)])];
const recognisingStarts = [...new Set(fragments.map(({ start }) => start))];

function compile(onMatch: EmitOptions["onMatch"], epilogue: string): string {
  const grammar = loadSyntaxGrammar();
  const alphabet = tokenAlphabet(grammar);
  const productions = instantiate(rulesOf(grammar), [...buildingStarts, ...recognisingStarts]);
  const emitter = createEmitter({ productions, alphabet, memoised: cycleBreakers(productions, retriedRules), onMatch });
  const starts = [
    ...buildingStarts.map((start) => `${start}:${emitter.functionFor(start, true)}`),
    ...recognisingStarts.map((start) => `${start}:${emitter.functionFor(start, false)}`),
  ];
  return [
    `// Generated from syntax.ohm.${runtime}`,
    emitter.code(),
    `const starts={${starts.join(",")}};`,
    `export const terminals=${JSON.stringify(alphabet.terminals)};`,
    epilogue,
  ].join("\n");
}

export function parserModule(): string {
  const used = new Set<string>();
  const onMatch: EmitOptions["onMatch"] = (rule, parts, building) => {
    if (!building || !Object.hasOwn(builders, rule)) return null;
    const wanted = builders[rule].length - 1;
    if (wanted > parts.length) throw new Error(`the builder of ${rule} takes ${wanted} parts of ${parts.length}`);
    used.add(rule);
    return `value=builders.${rule}(${["at.over(start,p)", ...parts].join(",")});`;
  };
  const code = compile(onMatch, `import { builders } from "./builders.js";\n`);
  const unused = Object.keys(builders).filter((rule) => !used.has(rule));
  if (unused.length > 0) throw new Error(`syntax.ohm has no rule for the builders ${unused.join(", ")}`);
  return code;
}

const onlyFromMacros = /forwarded|Fragment/i;

/** The rules that the source text of stable Rust can use. */
function sourceRules(): string[] {
  const productions = instantiate(rulesOf(loadSyntaxGrammar()), [startRules.crate]);
  const instances = builtFrom(
    productions,
    startRules.crate,
    (rule) => !isErrorRule(rule) && !onlyFromMacros.test(rule),
  );
  return [...new Set([...instances].map((instance) => productionOf(productions, instance).rule))].sort();
}

/** The same parser, but its result is the derivation: which rule matched, with the values of its parts. */
export function derivationModule(): string {
  const onMatch: EmitOptions["onMatch"] = (rule, parts, building) =>
    building ? `value={rule:"${rule}",parts:[${parts.join(",")}]};` : null;
  return compile(onMatch, `export const productions=${JSON.stringify(sourceRules())};\n`);
}
