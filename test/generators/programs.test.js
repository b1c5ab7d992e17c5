import { join } from "node:path";
import fc from "fast-check";
import t from "tap";
import { roundSize, stretchesLeft, withStretch } from "#dist/generators/campaign/plan.js";
import { playRound } from "#dist/generators/campaign/round.js";
import { ProgramArbitrary } from "#dist/generators/choice/arbitrary.js";
import { programs } from "#dist/generators/programs/all.js";
import { enumeratedProgram, enumerationSize } from "#dist/generators/programs/enumeration.js";
import { mutationOf } from "#dist/generators/programs/mutation.js";
import { generatorNames } from "#dist/generators/programs/names.js";
import { rewriteProgram, rewrites } from "#dist/generators/programs/rewrites.js";
import { fineEdits } from "#dist/generators/reduction/edits.js";
import { reduce } from "#dist/generators/reduction/reduce.js";
import { editedText, textOf, treeOf } from "#dist/generators/trees/sites.js";
import { judge } from "#dist/semantics/judge.js";
import { ruleNamed } from "#dist/semantics/rules/registry.js";

const isWellTyped = (verdict) =>
  verdict.verdict === "accept" ||
  (verdict.verdict === "reject" &&
    verdict.errors.every(
      ({ rule }) => ruleNamed(rule).phase === "ownership" || rule.startsWith("pattern.overlapping"),
    ));

t.test("ownership programs are well typed, and 30 to 70% are rejected, most for one reason", async (t) => {
  const sample = fc.sample(programs("ownership"), { seed: 1, numRuns: 60 });
  const verdicts = sample.map(({ source }) => judge(source));
  const rejected = verdicts.filter(({ verdict }) => verdict === "reject");
  t.same(
    verdicts.filter((verdict) => !isWellTyped(verdict)),
    [],
  );
  t.ok(rejected.length >= 18 && rejected.length <= 42, `${rejected.length} of 60 are rejected`);
  t.ok(rejected.filter(({ errors }) => errors.length === 1).length > rejected.length / 2);
});

t.test("fast-check shrinks a program, and it stays well typed", async (t) => {
  const property = fc.property(programs("behaviour"), ({ source }) => !source.includes("match"));
  const { failures } = fc.check(property, { seed: 2, verbose: 1 });
  const [first, last] = [failures[0][0].source, failures.at(-1)[0].source];
  t.ok(last.length < first.length / 2);
  t.match(last, "match");
  t.ok(isWellTyped(judge(last)));
});

t.test("a round replays exactly, and a longer one starts the same", async (t) => {
  const shard = { index: 1, count: 1 };
  const plan = { seed: 3, generators: generatorNames, editions: [2021], corpus: [], bound: 3, shard };
  const sources = (changed, length) =>
    playRound({ ...plan, ...changed }, 1, length).map(({ subject }) => subject.source);
  const longer = sources({}, 25);
  t.same(sources({}, 15), longer.slice(0, 15));
  t.notSame(sources({ seed: 4 }, 2), longer.slice(0, 2));
});

t.test("enumeration gives each program once, over all shards", async (t) => {
  const size = enumerationSize(1);
  const plan = { seed: 5, generators: ["enumeration"], editions: [2024], corpus: [], bound: 1 };
  const tested = [1, 2].flatMap((index) => {
    const own = { ...plan, shard: { index, count: 2 } };
    const [[, length]] = [...stretchesLeft(own, [], size)];
    return playRound(own, 0, length).map(({ subject }) => subject.source);
  });
  const all = (count) => Array.from({ length: count }, (_, index) => enumeratedProgram(index));
  t.same(tested.sort(), all(size).sort());
  t.equal(enumerationSize(2), size + size * size + 2 * size, "one, two in a row, or one in a branch or a loop");
  t.equal(new Set(all(enumerationSize(3))).size, enumerationSize(3));
});

t.test("resuming does what is left, and nothing twice", async (t) => {
  const done = withStretch(withStretch([], [roundSize, 2 * roundSize]), [0, 10]);
  t.same(
    [...stretchesLeft({ shard: { index: 1, count: 1 } }, done, 2 * roundSize + 5)],
    [
      [10, roundSize],
      [2 * roundSize, 2 * roundSize + 5],
    ],
  );
});

t.test("each rewrite changes the text and keeps the result", async (t) => {
  const source = `
    fn pick(n: u8) -> u8 { if n > 1 { match n { 2 => 5, _ => 6 } } else { 7 } }
    fn main() { let sum = pick(2) + 2 * pick(0); println!("{}", sum); }`;
  const texts = Object.keys(rewrites).map((name) => rewriteProgram(name, source, 2024));
  t.equal(new Set(texts).size, texts.length);
  for (const text of texts) t.equal(judge(text, { run: true }).run.stdout, "19\n");
});

t.test("rewrites keep the model's result on generated programs", async (t) => {
  const resultOf = (source) => {
    const { verdict, run } = judge(source, { run: true });
    return [verdict, run?.outcome, run?.stdout];
  };
  for (const generator of ["behaviour", "patterns"]) {
    for (const { source } of fc.sample(programs(generator), { seed: 6, numRuns: 3 })) {
      const rewritten = Object.keys(rewrites).reduce((text, name) => rewriteProgram(name, text, 2024), source);
      t.same(resultOf(rewritten), resultOf(source));
    }
  }
});

t.test("reduction keeps what is asked for and little else", async (t) => {
  const source = `
    struct Unused(u8);
    fn helper(a: String, n: u8) -> u8 { let b = a; if n > 1 { for _ in 0..2 { let c = n + 1; } drop(a); } n }
    fn main() { let k = 3; println!("{}", helper(String::new(), k)); }`;
  const isMove = (text) => judge(text).errors?.[0].code === "E0382";
  const reduced = await reduce(source, 2024, {
    width: 10,
    deadline: Number.POSITIVE_INFINITY,
    isPlausible: async (text) => isMove(text),
    areInteresting: async (texts) => texts.map((text) => text.includes("drop")),
  });
  t.ok(isMove(reduced));
  t.match(reduced, "drop");
  t.notMatch(reduced, /Unused|for |if |println/);
});

t.test("any two of the reducer's edits may be tried together", async (t) => {
  const tree = treeOf("fn main() { drop(pair.1); }", 2024);
  const edits = fineEdits(tree);
  const texts = edits.flatMap((first) => edits.map((second) => editedText(tree, new Map([...first, ...second]))));
  t.ok(texts.includes(null), "some clash");
  t.ok(texts.includes("fn main() {\n    pair.1;\n}\n"));
});

t.test("no mutant is its original", async (t) => {
  const source = "struct Pair(u8, bool);\nfn main() {}\n";
  const mutate = mutationOf([join(t.testdir({ "pair.rs": source }), "pair.rs")]);
  const mutants = fc.sample(new ProgramArbitrary(mutate, 2024), { seed: 7, numRuns: 30 }).map(({ source }) => source);
  t.equal(textOf(treeOf(source, 2024)), source);
  t.notOk(mutants.includes(source));
});

t.test("items, typing and unsafe programs fall on both sides of their rules", async (t) => {
  const resultsOf = (generator) =>
    fc
      .sample(programs(generator), { seed: 8, numRuns: 30 })
      .map(({ source }) => judge(source, { run: true }))
      .map(({ run, errors }) => run?.rule ?? errors?.[0].rule ?? run?.outcome);
  for (const generator of ["items", "typing", "unsafe"]) {
    const results = resultsOf(generator);
    t.ok(results.filter((result) => result === "exit").length >= 5, generator);
    t.ok(new Set(results).size >= 5, generator);
  }
});
