/** One construct applied to values of whatever types, which it may not fit: the edges of the typing rules. */
import type { Choices } from "../choice/choices.js";
import { atom, braces, withHelpers } from "../choice/text.js";

const helpers = {
  Unit: "struct Unit;",
  Pair: "struct Pair(u8, bool);",
  Point: "struct Point { x: u8, y: u8 }",
  Shape: "enum Shape { Dot, Line(u8), Area { x: u8, y: u8 } }",
  Level: "enum Level { Low, High }",
  Guarded: "enum Guarded { Open }\nimpl Drop for Guarded { fn drop(&mut self) {} }",
  Bits: "union Bits { x: u8, y: i8 }",
  Packed: "#[repr(packed)]\nstruct Packed { x: u8, y: u32 }",
  Tool: "trait Tool { fn shared(&self) {} fn owned(self) where Self: Sized {} fn made() -> u8 where Self: Sized { 0 } }\nimpl Tool for u8 {}",
  shut: "mod shut {\npub struct Safe { pub x: u8, y: u8 }\npub struct Token(u8);\nimpl Safe {\npub fn made() -> Safe { Safe { x: 1, y: 2 } }\nfn hidden(&self) {}\n}\n}",
  double: "fn double(n: u8) -> u8 { n * 2 }",
  halve: "fn halve(n: u8) -> u8 { n / 2 }",
  apply: "fn apply(f: impl Fn(u8) -> u8) -> u8 { f(1) }",
  LIMIT: "const LIMIT: u8 = 9;",
  LIMITS: "static LIMITS: [u8; 2] = [0, 9];",
};

interface Sort {
  readonly type: string;
  readonly values: readonly string[];
  /** Patterns of the type, or very nearly. */
  readonly patterns: readonly string[];
}

const sort = (type: string, values: string, patterns = "_"): Sort => ({
  type,
  values: values.split(" ~ "),
  patterns: patterns.split(" ~ "),
});

const scalars = [
  sort("u8", "3u8 ~ 3 ~ LIMIT", "3 ~ 0..=LIMIT ~ 5..=1 ~ 2..2 ~ 1..256 ~ 9..=256 ~ -1 ~ b'a' ~ n @ 1.."),
  sort("i32", "7 ~ -1 ~ 7i32", "-1 ~ ..0 ~ i32::MIN..=0"),
  sort("usize", "1usize ~ 0"),
  sort("f32", "1.5 ~ 2f32", "1.5 ~ 0.0..=1.0 ~ f32::NAN"),
  sort("bool", "true", "true ~ false..=true"),
  sort("char", "'c'", "'c' ~ 'a'..='z' ~ 'z'..'a'"),
  sort("Level", "Level::High", "Level::Low ~ Level::High {} ~ Level::Low()"),
  sort("Guarded", "Guarded::Open", "Guarded::Open"),
  sort("*const u8", "std::ptr::null::<u8>() ~ &1u8 as *const u8"),
  sort("fn(u8) -> u8", "double ~ halve ~ |n: u8| n ~ double as fn(u8) -> u8", "double"),
];

const records = [
  sort("Point", "Point { x: 1, y: 2 }"),
  sort(
    "Shape",
    "Shape::Dot ~ Shape::Line(1)",
    "Shape::Dot ~ Shape::Line ~ Shape::Line(..) ~ Shape::Line { n } ~ Shape::Area",
  ),
  sort("Pair", "Pair(1, true)", "Pair(..) ~ Pair(_) ~ Pair { 0: 1, .. } ~ Pair(_, _, ..)"),
  sort("Bits", "Bits { x: 1 }"),
  sort("Packed", "Packed { x: 1, y: 2 }"),
  sort("shut::Safe", "shut::Safe::made()"),
];

const others = [
  sort("()", "()", "() ~ (..)"),
  sort("Unit", "Unit", "Unit ~ Unit { .. }"),
  sort("&str", '"text"', '"text" ~ "a"..="z" ~ b"text" ~ c"text" ~ &_'),
  sort("String", "String::new()", "ref a @ b ~ ref a @ ref b ~ ref mut a @ ref b"),
  sort("&u8", "&3u8", "&3 ~ 3 ~ &mut _"),
  sort("[u8; 2]", "[1u8, 2]", "[_, _] ~ [_] ~ [_, .., _] ~ [_, _, _, ..] ~ [a, b @ ..]"),
  sort("&[u8]", "&[1u8, 2][..]", '[] ~ [_, ..] ~ [ref a, ..] ~ b"ab" ~ &[a]'),
  sort("&(u8, &u8)", "&(1u8, &2u8)", "(a, b) ~ (mut a, _) ~ (_, &b) ~ &(a, &b) ~ (_,)"),
  sort("Vec<u8>", "vec![1u8, 2] ~ Vec::new()"),
  sort("Option<u8>", "Some(1u8) ~ None", "Some(_) ~ None ~ Some ~ Some(a) | None"),
  sort("&dyn Tool", "&1u8 as &dyn Tool", "&a ~ &_"),
  sort("*const [u8]", "&[1u8] as *const [u8]"),
  sort("*const dyn Tool", "&1u8 as *const dyn Tool"),
];

const sorts = [...scalars, ...records, ...others];
const recordPaths = ["Point", "Point", "Shape::Area", "Shape::Area", "Bits", "shut::Safe", "Packed"];
const operators = "+ - * / % & | ^ << >> == < && ||".split(" ");

export function typingProgram(choices: Choices): string {
  const someSort = (): Sort => choices.pick(choices.chance(0.4) ? scalars : sorts);
  const own = someSort();
  const near = (): Sort => (choices.chance(0.7) ? own : someSort());
  const value = (of: Sort = near()): string => choices.pick(of.values);
  const operand = (of: Sort = near()): string => atom(value(of));
  const fields = (write: (name: string) => string): string[] => {
    const names = choices.chance(0.5) ? ["x", "y"] : choices.several(0, 2, () => choices.pick(["x", "y", "x", "z"]));
    return names.map(write);
  };
  const castTarget = (): string =>
    choices.chance(0.15) ? choices.pick(["*const _", "_", "[u8]", "*const (dyn Tool + Send)"]) : someSort().type;
  const literal = (): string => {
    const path = choices.chance(0.1) ? choices.pick(["Shape::Cube", "u8", "Pair"]) : choices.pick(recordPaths);
    const base = choices.chance(0.25) ? [`..${value(records.find(({ type }) => path.startsWith(type)))}`] : [];
    return `${path} { ${[...fields((name) => `${name}: 1`), ...base].join(", ")} }`;
  };
  const recordPattern = (): string => {
    const path = choices.pick(recordPaths);
    const parts = [...fields((name) => `${name}: _`), ...choices.several(0, 1, () => "..")];
    const scrutinee = operand(records.find(({ type }) => path.startsWith(type)));
    return `unsafe { matches!(${scrutinee}, ${path} { ${parts.join(", ")} }) }`;
  };
  const matched = (): string => {
    const of = choices.pick(sorts.filter(({ patterns }) => patterns.length > 1));
    const pattern = choices.pick((choices.chance(0.85) ? of : someSort()).patterns);
    return `match ${choices.maybe(0.2, "&")}${operand(of)} { ${pattern} => println!("matched"), _ => {} }`;
  };
  const called = (): string => {
    const callee = choices.pick(["double", "Pair", "Shape::Line", "shut::Token", "Tool::made", "u8::made", operand()]);
    return `${callee}(${choices.pick(["1", "1", "", "1, true", value()])})`;
  };
  const captured = (): string => {
    const [held, part] = choices.pick([
      [value(choices.pick(records)), "held.x"],
      [value(own), "held"],
      [value(container()), "held[0]"],
      ["&raw const LIMITS", "(*held)[0]"],
    ]);
    const use = choices.pick([`&${part};`, `&${part};`, `drop(${part});`, `${part} = ${part};`]);
    return `{ let mut held = ${held}; apply(${choices.maybe(0.3, "move ")}|n| unsafe { ${use} n }); &held; }`;
  };
  const methods = ["shared()", "owned()", "clone()", "hidden()", "drop()", "len()", "pow(2)", "into()"];
  const container = (): Sort => choices.pick([own, ...others.filter(({ type }) => /^&?\[|^Vec/.test(type))]);
  const expression = choices.oneOf({
    binary: [3, () => `${operand(own)} ${choices.pick(operators)} ${operand()}`],
    compound: [
      1,
      () => `{ let mut place = ${value(own)}; place ${choices.pick(operators.slice(0, 10))}= ${value()}; }`,
    ],
    unary: [1, () => `${choices.pick(["-", "!", "*"])}${operand()}`],
    cast: [4, () => `${operand(own)} as ${castTarget()}`],
    discarded: [1.5, () => `{ ${choices.maybe(0.7, "*")}${operand(container())}; }`],
    constant: [2, () => `{ const GIVEN: ${own.type} = ${value(own)}; matches!(${value(own)}, GIVEN) }`],
    static: [1.5, () => `{ static KEPT: ${own.type} = ${value(own)}; ${choices.maybe(0.4, "&")}KEPT }`],
    captured: [3, captured],
    coerced: [1, () => `{ let typed: ${own.type} = ${value()}; }`],
    index: [1.5, () => `&${operand(container())}[${choices.pick(["0", "1..", "-1", value()])}]`],
    field: [1.5, () => `unsafe { &${operand(choices.pick(records))}.${choices.pick(["x", "y", "y", "0"])}; }`],
    method: [2, () => `${operand()}.${choices.pick(methods)}`],
    call: [1.5, called],
    closure: [1, () => `apply(|${choices.pick(["n", "n", "", "n, m", "n: i32"])}| ${choices.pick(["1", value()])})`],
    literal: [3, literal],
    recordPattern: [2, recordPattern],
    matched: [5, matched],
    joined: [2, () => `if false { ${value()} }${choices.maybe(0.8, ` else { ${value()} }`)}`],
    listed: [1, () => choices.pick([`[${value()}, ${value()}]`, `[${value()}; ${choices.between(0, 2)}]`])],
    returned: [1, () => `(|| -> ${own.type} { return${choices.maybe(0.8, ` ${value()}`)}; })()`],
    transmuted: [
      1.5,
      // Never called: the bytes need not be a value of the other type.
      () => `|| unsafe { std::mem::transmute::<_, ${near().type}>(${value(own)}); }`,
    ],
  });
  return withHelpers(helpers, [`fn main() ${braces([`let _result = ${expression};`])}`]);
}
