import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import * as ohm from "ohm-js";
import t from "tap";
import { globSync } from "tinyglobby";
import { parse as parseYaml } from "yaml";
import { RustSyntaxError } from "#dist/grammar/errors.js";
import { lex } from "#dist/grammar/lex.js";
import { parseTokens } from "#dist/grammar/parse.js";
import { allProductions, productionsUsed } from "#dist/grammar/productions-used.js";
import { load, matchers } from "#dist/grammar/token-matcher.js";
import { loadLexicalGrammar } from "#dist/scripts/generate/parser/ohm-grammars.js";
import { createReferenceParser } from "#dist/scripts/generate/parser/reference-parser.js";
import { nowhere, tours } from "./support.js";

const reference = createReferenceParser();

function orNullIfRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof RustSyntaxError) return null;
    throw error;
  }
}

function parsersAgree({ text, edition }) {
  const trees = orNullIfRefused(() => lex(text, 0, edition)) ?? [];
  const compiled = orNullIfRefused(() => parseTokens("crate", trees, nowhere));
  return isDeepStrictEqual(
    compiled,
    orNullIfRefused(() => reference.parse("Crate", trees, nowhere)),
  );
}

const disagreements = (sources) => sources.filter((source) => !parsersAgree(source)).map(({ name }) => name);

function caseSources() {
  const cwd = fileURLToPath(new URL("../../conformance/cases", import.meta.url));
  return globSync("**/*.yaml", { cwd, absolute: true })
    .sort()
    .flatMap((path) => parseYaml(readFileSync(path, "utf8")))
    .filter((entry) => typeof entry?.source === "string")
    .map(({ name, source, edition = 2024 }) => ({ name, text: source, edition: Number(edition) }));
}

t.test("the tours use every production, and both parsers build the same trees from them", async (t) => {
  const used = new Set(tours.flatMap(({ text, edition }) => [...productionsUsed(text, edition)]));
  t.strictSame(
    allProductions.filter((production) => !used.has(production)),
    [],
  );
  t.strictSame(disagreements(tours), []);
});

t.test("an alternative that was tried and given up is not counted as used", async (t) => {
  const used = productionsUsed("const A: [u8; 1] = [1];", 2024);
  t.ok(used.has("ArrayExpression_list"));
  t.notOk(used.has("ArrayExpression_repeat"));
  t.notOk(used.has("FunctionQualifiers"));
});

t.test("both parsers build the same trees from the conformance cases", async (t) => {
  const sources = caseSources();
  t.ok(sources.length > 0);
  t.strictSame(disagreements(sources), []);
});

t.test("the compiled lexer and ohm-js end a token at the same place", async (t) => {
  const grammar = ohm.grammar("Prefix <: RustTokens { prefix = token2024 any* }", { RustTokens: loadLexicalGrammar() });
  const firstToken = grammar
    .createSemantics()
    .addOperation("length", { prefix: (token, _rest) => token.sourceString.length });
  const unit = fc.constantFrom(..."bcrxeu_019.'\"#\\/*!{}<=-+ \n\ré😀", "0x", "0b", "\\u{", "/*", "*/");
  const sameEnd = (text) => {
    load(text, 0, 100);
    return matchers.token2024(0) === firstToken(grammar.match(text, "prefix")).length();
  };
  const result = fc.check(fc.property(fc.string({ unit, minLength: 1 }), sameEnd), { seed: 5, numRuns: 2000 });
  t.strictSame(result.counterexample, null);
});
