/** Matches on nested types. Some cover the type, some miss by one case; a run prints the arm that each value takes. */
import type { Choices } from "../choice/choices.js";
import { braces, withHelpers } from "../choice/text.js";
import { rangeOf } from "./arithmetic.js";

interface Shape {
  readonly type: string;
  /** Null for a type that has none. */
  value(): string | null;
  /** Patterns that between them cover the type, or nearly. */
  cover(): string[];
}

const helpers = {
  Never: "enum Never {}",
  Three: "#[derive(PartialEq)]\nenum Three { A, B, C }",
  SECOND: "const SECOND: Three = Three::B;",
  Sum: "enum Sum<A, B> { Nothing, One(A), Two { left: A, right: B } }",
  Named: "struct Named<A, B> { a: A, b: B }",
};

function integer(choices: Choices): Shape {
  const type = choices.pick(["u8", "i8", "u8", "i32", "u64", "i128", "usize", "isize"]);
  const [least, greatest] = rangeOf(type);
  const points = [least + 1n, least < 0n ? -1n : 2n, 5n, 6n, 100n, greatest - 1n];
  const cover = (): string[] => {
    const cuts = points.filter(() => choices.chance(0.25));
    const starts = [least, ...cuts];
    return starts.map((low, index) => {
      const next = starts.at(index + 1);
      if (next === undefined) return choices.pick([`(${low}..)`, `(${low}..=${type}::MAX)`, `(${low}..=${greatest})`]);
      if (next === low + 1n && choices.chance(0.7)) return `${low}`;
      const from = low === least ? choices.pick(["", `${type}::MIN`, `${low}`]) : `${low}`;
      return choices.chance(0.5) ? `(${from}..${next})` : `(${from}..=${next - 1n})`;
    });
  };
  return { type, cover, value: () => `${choices.pick([least, ...points, greatest])}` };
}

function finite(choices: Choices, type: string, values: readonly string[], ...covers: readonly string[][]): Shape {
  return {
    type,
    value: () => (values.length > 0 ? choices.pick(values) : null),
    cover: () => [...choices.pick(covers)],
  };
}

function shape(choices: Choices, depth: number): Shape {
  const part = (): Shape => shape(choices, depth - 1);
  const cover = (of: Shape): string[] => (choices.chance(0.3) ? ["_"] : of.cover());
  /** Splits on one side, and under each of those cases perhaps on the other. */
  const pairs = (left: Shape, right: Shape, write: (left: string, right: string) => string): string[] =>
    choices.chance(0.5)
      ? cover(left).flatMap((first, at) => (at < 2 ? cover(right) : ["_"]).map((second) => write(first, second)))
      : cover(right).flatMap((second, at) => (at < 2 ? cover(left) : ["_"]).map((first) => write(first, second)));
  const built = (parts: readonly Shape[], write: (...values: string[]) => string): string | null => {
    const values = parts.map((own) => own.value());
    return values.every((value) => value !== null) ? write(...values) : null;
  };
  const product = (type: (a: string, b: string) => string, write: (a: string, b: string) => string, same = false) => {
    const left = part();
    const right = same ? left : part();
    return {
      type: type(left.type, right.type),
      value: () => built([left, right], write),
      cover: () => pairs(left, right, write),
    };
  };
  const tuple = (a: string, b: string): string => `(${a}, ${b})`;
  const option = (inner = part()): Shape => ({
    type: `Option<${inner.type}>`,
    value: () => (choices.chance(0.7) && built([inner], (value) => `Some(${value})`)) || "None",
    cover: () => [...cover(inner).map((pattern) => `Some(${pattern})`), "None"],
  });
  const result = (good = part(), bad = part()): Shape => ({
    type: `Result<${good.type}, ${bad.type}>`,
    value: () =>
      (choices.chance(0.5) && built([good], (value) => `Ok(${value})`)) || built([bad], (value) => `Err(${value})`),
    cover: () => [...cover(good).map((own) => `Ok(${own})`), ...cover(bad).map((own) => `Err(${own})`)],
  });
  const sum = (left = part(), right = part()): Shape => {
    const two = (a: string, b: string): string => `Sum::Two { left: ${a}, right: ${b} }`;
    return {
      type: `Sum<${left.type}, ${right.type}>`,
      value: () =>
        (choices.chance(0.5) ? built([left, right], two) : built([left], (a) => `Sum::One(${a})`)) ?? "Sum::Nothing",
      cover: () => ["Sum::Nothing", ...cover(left).map((own) => `Sum::One(${own})`), ...pairs(left, right, two)],
    };
  };
  const reference = (inner = part()): Shape => ({
    type: `&${inner.type}`,
    value: () => built([inner], (value) => `&${value}`),
    // Left to the default binding mode only where no explicit `&` or constant lies beneath.
    cover: () => cover(inner).map((own) => (/&|SECOND|MAX|MIN|"/.test(own) || choices.chance(0.5) ? `&${own}` : own)),
  });
  const slice = (element = part()): Shape => ({
    type: `&[${element.type}]`,
    value: () =>
      built(
        choices.several(0, 3, () => element),
        (...values) => `&[${values.join(", ")}]`,
      ) ?? "&[]",
    cover: () =>
      choices.oneOf({
        first: [1, () => ["&[]", ...cover(element).map((own) => `&[${own}, ..]`)]],
        last: [1, () => [...cover(element).map((own) => `&[.., ${own}]`), "&[]"]],
        ends: [2, () => ["&[]", "&[_]", ...pairs(element, element, (a, b) => `&[${a}, .., ${b}]`)]],
        lengths: [1, () => ["&[_, _, _, ..]", ...cover(element).map((own) => `&[_, ${own}]`), "&([] | [_])"]],
      }),
  });
  const deep = depth > 0 ? 1 : 0;
  const three = ["Three::A", "Three::B", "Three::C"];
  const characters = ["('\\0'..='a')", "('b'..='\\u{d7ff}')", "('\\u{e000}'..)"];
  return choices.oneOf<Shape>({
    boolean: [1, () => finite(choices, "bool", ["true", "false"], ["true", "false"])],
    integer: [1.5, () => integer(choices)],
    enumeration: [1, () => finite(choices, "Three", three, three, ["SECOND", "(Three::A | Three::C)"])],
    empty: [depth < 2 ? 0.8 : 0, () => finite(choices, "Never", [], [], ["_"])],
    character: [0.3, () => finite(choices, "char", ["'a'", "'b'", "'\\u{e000}'"], characters)],
    text: [0.3, () => finite(choices, "&str", ['"a"', '""', '"ab"'], ['"a"', '""', "_"])],
    float: [0.3, () => finite(choices, "f64", ["0.0", "-0.0", "1.5", "f64::NAN"], ["0.0", "(..1.5)", "(1.5..)", "_"])],
    tuple: [4 * deep, () => product(tuple, tuple)],
    named: [
      deep,
      () =>
        product(
          (a, b) => `Named<${a}, ${b}>`,
          (a, b) => `Named { b: ${b}, a: ${a} }`,
        ),
    ],
    array: [
      deep,
      () =>
        product(
          (a) => `[${a}; 2]`,
          (a, b) => `[${a}, ${b}]`,
          true,
        ),
    ],
    option: [3 * deep, () => option()],
    result: [2 * deep, () => result()],
    sum: [deep, () => sum()],
    reference: [2 * deep, () => reference()],
    slice: [2 * deep, () => slice()],
  });
}

export function patternsProgram(choices: Choices): string {
  const scrutinee = shape(choices, 2);
  const patterns = scrutinee.cover().slice(0, 12);
  const anywhere = (): number => choices.below(patterns.length + 1);
  if (choices.chance(0.3)) patterns.splice(anywhere(), 1);
  // Patterns from another cover overlap the first, so that the order of arms tells.
  for (const extra of scrutinee.cover().slice(0, 3)) if (choices.chance(0.3)) patterns.splice(anywhere(), 0, extra);
  const arms: string[] = [];
  for (let at = 0; at < patterns.length; ) {
    const width = choices.chance(0.3) ? choices.between(2, 3) : 1;
    const pattern = patterns.slice(at, at + width).join(" | ");
    const guarded = choices.chance(0.2);
    if (guarded) arms.push(`${pattern} if test(${at}, ${choices.chance(0.3)}) => ${100 + at},`);
    if (!guarded || choices.chance(0.8))
      arms.push(`${choices.chance(0.1) ? `ref whole @ (${pattern})` : pattern} => ${at},`);
    at += width;
  }
  const all = patterns.join(" | ") || "_";
  const body = choices.oneOf({
    match: [8, () => `match value ${braces(arms)}`],
    behindReference: [1, () => `match *&value ${braces(arms)}`],
    irrefutable: [1, () => `let (${all}) = value;\n0`],
    letElse: [1, () => `let (${patterns[0] ?? "_"}) = value else { return 1 };\n0`],
  });
  const values = choices.several(3, 6, () => scrutinee.value()).filter((value) => value !== null);
  const test = 'fn test(arm: u32, answer: bool) -> bool { println!("guard {}", arm); answer }';
  const show = 'fn show(arm: u32) { println!("{}", arm); }';
  return withHelpers({ ...helpers, test, show }, [
    `fn classify(value: ${scrutinee.type}) -> u32 ${braces([body])}`,
    `fn main() ${braces([...new Set(values)].map((value) => `show(classify(${value}));`))}`,
  ]);
}
