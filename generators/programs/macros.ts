/** `macro_rules!`: which rule matches, how repetitions unfold, what a fragment keeps together, and hygiene. */
import type { Choices } from "../choice/choices.js";
import { braces, withHelpers } from "../choice/text.js";

/** For each specifier: what it matches, and an expression of type `i32` that uses `$`. */
const fragments: Readonly<Record<string, { readonly inputs: readonly string[]; readonly uses: readonly string[] }>> = {
  expr: {
    inputs: ["1 + 2", "x", "-3", "{ x += 1; x }", "x - y", "if x > 1 { 4 } else { 5 }"],
    uses: ["$ * 2", "10 - $", "{ let x = 50; $ + x }", "$ + $"],
  },
  ident: { inputs: ["x", "y"], uses: ["$", "{ let $ = 7; x + $ }", "{ let x = 60; $ }", "{ $ += 1; $ }"] },
  literal: { inputs: ["4", "-5", "0x10"], uses: ["$", "match x { $ => 1, _ => 0 }"] },
  tt: { inputs: ["x", "6", "(y + 1)", "{ 8 }"], uses: ["$ * 3", "kind!($)"] },
  ty: { inputs: ["u8", "i8", "u16", "(i16)"], uses: ["300i32 as $ as i32", "<$>::MAX as i32"] },
  pat: { inputs: ["1", "_", "1..=3", "x", "y @ 2"], uses: ["match 2 { $ => x, _ => 0 }"] },
  pat_param: { inputs: ["2", "_", "x"], uses: ["match 2 { $ => y, _ => 0 }"] },
  block: { inputs: ["{ 9 }", "{ let x = 70; x }", "{ y }"], uses: ["($) + 1", "if x > 0 $ else { 0 }"] },
  path: { inputs: ["x", "i32::BITS", "self::LIMIT"], uses: ["$ as i32"] },
  stmt: { inputs: ["let x = 80", "x += 2", "let y = x"], uses: ["{ $; x }"] },
  item: { inputs: ["const LIMIT: i32 = 11;", "fn other() {}"], uses: ["{ $ LIMIT }"] },
  lifetime: { inputs: ["'a", "'b"], uses: ["$: loop { 'a: loop { break $ 1; }; break 2; }"] },
};

/** A piece of a rule: its matcher, a term of its transcriber, and inputs that it is meant to match. */
interface Piece {
  readonly matcher: string;
  readonly term: string;
  input(): string;
}

function fragment(choices: Choices, name: string): Piece {
  const specifier = choices.pick(["expr", "tt", ...Object.keys(fragments).filter((own) => choices.enabled(own))]);
  const { inputs, uses } = fragments[specifier];
  // Forwarded, a fragment is opaque to the next macro, unless it is a single token tree.
  const use = choices.chance(0.2) && !["stmt", "item"].includes(specifier) ? "kind!($)" : choices.pick(uses);
  return {
    matcher: `$${name}:${specifier}`,
    term: `(${use.split("$").join(`$${name}`)})`,
    input: () => choices.pick(inputs),
  };
}

function piece(choices: Choices, name: string, depth: number): Piece {
  const repetition = (): Piece => {
    const inner = piece(choices, name, depth - 1);
    const operator = choices.pick(["*", "*", "+", "?"]);
    const separator = operator === "?" ? "" : choices.pick([",", ",", "=>"]);
    const [least, most] = [operator === "+" ? 1 : 0, operator === "?" ? 1 : 3];
    return {
      matcher: `[$(${inner.matcher})${separator}${operator}]`,
      term: `(0 $(+ ${inner.term})${operator})`,
      input: () => `[${choices.several(choices.chance(0.05) ? 0 : least, most, inner.input).join(` ${separator} `)}]`,
    };
  };
  const sequence = (): Piece => {
    const [left, right] = [piece(choices, `${name}a`, depth - 1), piece(choices, `${name}b`, depth - 1)];
    const between = choices.chance(0.03) ? choices.pick(["+", "|", ";"]) : choices.pick([",", "=>"]);
    return {
      matcher: `(${left.matcher} ${between} ${right.matcher})`,
      term: `(${left.term} - ${right.term})`,
      input: () => `(${left.input()} ${between} ${right.input()})`,
    };
  };
  const token = (): Piece => {
    const text = choices.pick(["x", "6", "@", "'a"]);
    return { matcher: text, term: "x", input: () => text };
  };
  return choices.oneOf({
    fragment: [3, () => fragment(choices, name)],
    repetition: [depth > 0 ? 3 : 0, repetition],
    sequence: [depth > 0 ? 3 : 0, sequence],
    token: [depth > 1 ? 1 : 0, token],
  });
}

const kind = `macro_rules! kind {
(x) => { 1 };
(6) => { 2 };
($a:ident) => { 3 };
($a:lifetime) => { 4 };
(($($a:tt)*)) => { 5 };
($a:tt) => { 6 };
}`;

export function macrosProgram(choices: Choices): string {
  const pieces = choices.several(1, 3, () => piece(choices, "m", 2));
  // A tag keeps most calls from the rules that were not meant for them, where a failed fragment would be fatal.
  const tags = pieces.map((_, index) => choices.maybe(0.7, `t${index} `));
  const rules = pieces.map(
    ({ matcher, term }, index) => `(${tags[index]}${matcher}) => { ${1000 * index} + ${term} };`,
  );
  const fallback = choices.maybe(0.8, "($($rest:tt)*) => { -1 };");
  const call = (): string => {
    const index = choices.below(pieces.length);
    const shadow = choices.maybe(0.3, `let mut ${choices.pick(["x", "y"])} = ${choices.between(10, 40)};\n`);
    return `${shadow}show(m!(${tags[index]}${pieces[index].input()}));`;
  };
  const lines = ["let (mut x, mut y) = (1, 2);", `macro_rules! m ${braces([...rules, fallback])}`];
  const helpers = { LIMIT: "const LIMIT: i32 = 12;", kind, show: 'fn show(n: i32) { println!("{}", n); }' };
  return withHelpers(helpers, [`fn main() ${braces([...lines, ...choices.several(2, 4, call), "show(x + y);"])}`]);
}
