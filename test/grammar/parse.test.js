import fc from "fast-check";
import t from "tap";
import { NestingLimitError, RustSyntaxError } from "#dist/grammar/errors.js";
import { lex } from "#dist/grammar/lex.js";
import { desugarDocComments, literalValue } from "#dist/grammar/literals.js";
import { canBeginFragment, parseCrate, parseFragment, parseTokens } from "#dist/grammar/parse.js";
import { printExpression, printTokens } from "#dist/grammar/print.js";
import { walk } from "#dist/grammar/walk.js";
import { nowhere, tours } from "./support.js";

const tokens = (text) => lex(text, 0, 2024);

function errorOf(work) {
  try {
    work();
    return null;
  } catch (error) {
    return error;
  }
}

t.test("an error points at the offending token and says what was expected", async (t) => {
  const marked = {
    "fn f() { let a = ‸; }": "expected expression, found `;`",
    "fn f(a: ‸) {}": "expected type, found `)`",
    "struct ‸fn;": "expected identifier, found keyword `fn`",
    "fn f() { a.b::<u8>(1 ‸2) }": "expected one of `)`, `,`, or an operator, found `2`",
    "fn f() { let a = 1‸\n let b; }": "expected one of `;`, `else`, or an operator, found keyword `let`",
    "fn f() { a ‸< b < c }": "comparison operators cannot be chained",
  };
  for (const [text, message] of Object.entries(marked)) {
    const error = errorOf(() => parseCrate(text.replace("‸", ""), 0, 2024));
    t.strictSame([error.message, error.span.start], [message, text.indexOf("‸")], text);
  }
});

t.test("literals are decoded", async (t) => {
  const values = tokens(`0x_ffu8 1_0.5e1 '\\u{1F600}' b'\\xff' "a\\\n  b\\t" r#"\\n"# c"é\\x80" "a\r\nb"`);
  t.strictSame(
    values.map((token) => literalValue(token).value),
    ["255", "10.5e1", 0x1f600, 255, "ab\t", "\\n", [195, 169, 128], "a\nb"],
  );
  t.equal(printTokens(desugarDocComments(tokens('/// "a"'))), '#[doc = r#" "a""#]');
});

t.test("a fragment ends where rustc's does", async (t) => {
  t.equal(parseFragment("expr", tokens("=> a + b, c"), 1, nowhere).next, 4);
  t.equal(parseFragment("pat_param", tokens("A | B"), 0, nowhere).next, 1);
  t.equal(parseFragment("vis", tokens("pub (u8)"), 0, nowhere).next, 1);
  t.equal(parseFragment("stmt", tokens("let a = 1; b"), 0, nowhere).next, 4);
  t.match(parseFragment("ty", tokens("Vec<u8>>"), 0, nowhere), { next: 3, remainder: { text: ">" } });
  t.throws(() => parseFragment("expr", tokens("1 + ,"), 0, nowhere), /expected expression, found `,`/);
  t.strictSame(
    ["expr", "expr_2021", "ty", "block"].map((specifier) => canBeginFragment(specifier, tokens("_")[0])),
    [true, false, true, false],
  );
});

t.test("a forwarded fragment is one operand", async (t) => {
  const { fragment } = parseFragment("expr", tokens("1 + 2"), 0, nowhere);
  const forwarded = { kind: "fragment", fragment, span: nowhere, mark: 0, edition: 2024 };
  t.equal(printExpression(parseTokens("expression", [forwarded, ...tokens("* 3")], nowhere)), "(1 + 2) * 3");
});

t.test("a walk can skip a subtree, and does not enter macro input", async (t) => {
  const names = [];
  walk(parseTokens("expression", tokens("a(|| b, c!(d), e)"), nowhere), (node) => {
    if (node.kind === "identifier") names.push(node.name);
    return node.kind !== "closure";
  });
  t.strictSame(names, ["a", "c", "e"]);
});

const nestings = {
  parentheses: (depth) => `${"(".repeat(depth)}1${")".repeat(depth)}`,
  arrays: (depth) => `${"[".repeat(depth)}1${"]".repeat(depth)}`,
  blocks: (depth) => `${"{".repeat(depth)}1${"}.a".repeat(depth)}`,
  negations: (depth) => `${"!".repeat(depth)}a`,
  closures: (depth) => `${"|| ".repeat(depth)}a`,
  sums: (depth) => `1${" + 1".repeat(depth)}`,
  "else if": (depth) => `${"if a {} else ".repeat(depth)}{}`,
  types: (depth) => `a as ${"A<".repeat(depth)}B${">".repeat(depth)}`,
  patterns: (depth) => `|${"&".repeat(depth)}a| a`,
  comments: (depth) => `${"/* ".repeat(depth)}${"*/ ".repeat(depth)}1`,
};

t.test("deep nesting parses without backtracking blowing up, until it meets the limit", async (t) => {
  for (const [name, nest] of Object.entries(nestings)) {
    const parseAt = (depth, limit) => errorOf(() => parseCrate(`const A: B = ${nest(depth)};`, 0, 2024, limit));
    t.equal(parseAt(100), null, name);
    t.type(parseAt(100, 50), NestingLimitError, name);
  }
  const beyondTheStack = `const A: B = ${nestings.negations(200_000)};`;
  t.type(
    errorOf(() => parseCrate(beyondTheStack, 0, 2024, Number.POSITIVE_INFINITY)),
    NestingLimitError,
  );
});

t.test("mangled source either parses or gives a syntax error within the text", async (t) => {
  const { text } = tours[0];
  const [place, length] = [fc.nat(text.length), fc.nat(4)];
  const parsesOrExplains = (at, removed, from, inserted) => {
    const mangled = text.slice(0, at) + text.slice(from, from + inserted) + text.slice(at + removed);
    const error = errorOf(() => parseCrate(mangled, 0, 2024));
    return error === null || (error instanceof RustSyntaxError && error.span.start <= mangled.length);
  };
  const result = fc.check(fc.property(place, length, place, length, parsesOrExplains), { seed: 7, numRuns: 600 });
  t.strictSame(result.counterexample, null);
});
