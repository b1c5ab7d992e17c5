import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import t from "tap";
import { lex } from "#dist/grammar/lex.js";
import { parseCrate, parseTokens } from "#dist/grammar/parse.js";
import { printCrate, printExpression, printItem, printPattern, printTokens, printType } from "#dist/grammar/print.js";
import { arbitrarySyntax } from "./arbitrary-syntax.js";
import { nowhere, tours, withoutParentheses, withoutSpans } from "./support.js";

const numRuns = Number(process.env.ASSAY_PROPERTY_RUNS ?? 400);
const parse = (start, text) => parseTokens(start, lex(text, 0, 2024), nowhere);

const sorts = {
  expression: [printExpression, (text) => parse("expression", text)],
  type: [printType, (text) => parse("type", text)],
  pattern: [printPattern, (text) => parse("pattern", text)],
  item: [printItem, (text) => parse("items", text)[0]],
};

for (const [sort, [print, read]] of Object.entries(sorts)) {
  t.test(`any ${sort} is read back as itself, but for added parentheses`, async (t) => {
    const readsBack = (tree) =>
      deepStrictEqual(withoutSpans(withoutParentheses(read(print(tree)))), withoutSpans(tree));
    const result = fc.check(fc.property(arbitrarySyntax[sort], readsBack), { seed: 3, numRuns });
    t.notOk(
      result.failed,
      result.failed ? `${print(result.counterexample[0])}\n${result.errorInstance}` : `${numRuns} trees`,
    );
  });
}

t.test("a parsed file is read back exactly, with no parentheses added", async (t) => {
  for (const { name, text, edition } of tours) {
    const tree = parseCrate(text, 0, edition);
    t.strictSame(withoutSpans(parseCrate(printCrate(tree), 0, edition)), withoutSpans(tree), name);
  }
});

t.test("blocks are indented, but not the inside of a string", async (t) => {
  const printed = printCrate(parseCrate('fn f(){if a{g("x\ny")}}', 0, 2024));
  t.equal(printed, 'fn f() {\n    if a {\n        g("x\ny")\n    }\n}\n');
});

t.test("tokens keep their spacing, as in stringify!", async (t) => {
  t.equal(printTokens(lex("a+b  -  f (x ,y) . z { 1 } {2} r#in", 0, 2024)), "a+b - f(x,y).z { 1 } {2} r#in");
});
