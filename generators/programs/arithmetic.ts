/** Numbers at their edges, hidden from the optimiser or not, through operators, casts, calls and large arguments. */
import type { Choices } from "../choice/choices.js";
import { atom, braces, withHelpers } from "../choice/text.js";

const integers = ["i32", "u8", "i8", "u16", "i16", "u32", "i64", "u64", "i128", "u128", "isize", "usize"];
const isFloat = (type: string): boolean => type.startsWith("f");
const isSigned = (type: string): boolean => !type.startsWith("u");
const widthOf = (type: string): number => Number(type.slice(1)) || 64;

export function rangeOf(type: string): [least: bigint, greatest: bigint] {
  const width = BigInt(widthOf(type));
  return isSigned(type) ? [-(1n << (width - 1n)), (1n << (width - 1n)) - 1n] : [0n, (1n << width) - 1n];
}

const floats = ["1.0", "0.0", "-0.0", "0.5", "-1.5", "2.5", "255.9", "-128.9", "16777217.0", "4294967296.0", "1e30"];

function literal(choices: Choices, type: string): string {
  if (isFloat(type))
    return choices.chance(0.2)
      ? `${type}::${choices.pick(["NAN", "INFINITY", "NEG_INFINITY", "MAX", "MIN_POSITIVE"])}`
      : choices.pick(floats) + type;
  const [least, greatest] = rangeOf(type);
  const width = BigInt(widthOf(type));
  const power = 1n << BigInt(choices.below(widthOf(type) - 1));
  const small = [1n, 0n, 2n, 3n, 7n, width - 1n, width, isSigned(type) ? -1n : 5n, isSigned(type) ? -7n : 10n];
  return `${choices.pick(choices.chance(0.45) ? [greatest, least, greatest - 1n, least + 1n, power, power - 1n] : small)}${type}`;
}

interface Context {
  readonly choices: Choices;
  readonly types: readonly string[];
  /** Assignable places, with their types. */
  readonly places: { readonly text: string; readonly type: string }[];
  readonly functions: { readonly name: string; readonly parameters: readonly string[]; readonly result: string }[];
}

function condition(context: Context, depth: number): string {
  const { choices } = context;
  const type = choices.pick(context.types);
  const side = (): string => atom(number(context, type, depth - 1));
  const comparison = `${side()} ${choices.pick(["<", "<=", "==", "!=", ">", ">="])} ${side()}`;
  return depth > 0 && choices.chance(0.2)
    ? `${comparison} ${choices.pick(["&&", "||"])} ${condition(context, depth - 1)}`
    : comparison;
}

function assignment(context: Context, depth: number): string | null {
  const { choices, places } = context;
  if (places.length === 0) return null;
  const { text, type } = choices.pick(places);
  const operators = isFloat(type) ? ["", "+", "*"] : ["", "", "+", "-", "*", "^", "|", ">>", "%"];
  return `${text} ${choices.pick(operators)}= ${number(context, type, depth)};`;
}

function number(context: Context, type: string, depth: number): string {
  const { choices } = context;
  const own = context.places.filter((place) => place.type === type);
  const leaf = (): string => {
    if (own.length > 0 && choices.chance(0.55)) return choices.pick(own).text;
    return choices.chance(0.7) ? `black_box(${literal(choices, type)})` : literal(choices, type);
  };
  if (depth <= 0) return leaf();
  const value = (of = type): string => number(context, of, depth - choices.between(1, 2));
  const operand = (of = type): string => atom(value(of));
  const binary = (operators: readonly string[]) => (): string => `${operand()} ${choices.pick(operators)} ${operand()}`;
  const whole = isFloat(type) ? 0 : 1;
  const callable = context.functions.filter(({ result }) => result === type);
  const verb = (): string => choices.pick(["add", "sub", "mul"]);
  const call = (): string => {
    const { name, parameters } = choices.pick(callable);
    return `${name}(${parameters.map((parameter) => value(parameter)).join(", ")})`;
  };
  const cases = (): string => {
    const on = choices.pick(integers);
    return `match ${operand(on)} { 0 => ${value()}, 1..=7 => ${value()}, ${on}::MAX => ${value()}, _ => ${value()} }`;
  };
  return choices.oneOf({
    leaf: [1, leaf],
    additive: [3, binary(["+", "-", "*"])],
    division: [1.5, binary(["/", "%"])],
    bitwise: [2 * whole, binary(["&", "|", "^"])],
    shift: [1.5 * whole, () => `${operand()} ${choices.pick(["<<", ">>"])} ${operand(choices.pick(integers))}`],
    negation: [isSigned(type) ? 1 : 0, () => `-${operand()}`],
    complement: [whole, () => `!${operand()}`],
    cast: [4, () => `${operand(choices.pick(context.types))} as ${type}`],
    fromBool: [0.5 * whole, () => `(${condition(context, depth - 1)}) as ${type}`],
    fromChar: [0.3 * whole, () => `${operand("u8")} as char as ${type}`],
    wrapping: [2 * whole, () => `${operand()}.${choices.pick(["wrapping", "saturating"])}_${verb()}(${value()})`],
    checked: [0.7 * whole, () => `${operand()}.checked_${verb()}(${value()}).unwrap_or(${value()})`],
    bits: [
      0.7 * whole,
      () => `${operand()}.${choices.pick(["count_ones", "leading_zeros", "trailing_zeros"])}() as ${type}`,
    ],
    rotate: [0.5 * whole, () => `${operand()}.rotate_${choices.pick(["left", "right"])}(${value("u32")})`],
    choice: [1, () => `if ${condition(context, depth - 1)} { ${value()} } else { ${value()} }`],
    cases: [0.7, cases],
    effect: [1.5, () => `{ ${assignment(context, depth - 2) ?? ""} ${operand()} }`],
    element: [0.5, () => `[${value()}, ${value()}][${operand("usize")} % ${choices.pick([2, 2, 3])}]`],
    constant: [0.5, () => `const { ${literal(choices, choices.pick(context.types))} as ${type} }`],
    call: [callable.length > 0 ? 3 : 0, call],
  });
}

const inlining = ["", "#[inline(always)]\n", "#[inline(never)]\n"];
const print = (text: string): string => `println!("{}", ${text});`;

function helper(context: Context, name: string): string {
  const { choices, types } = context;
  const parameters = choices.several(1, 3, () => choices.pick(types));
  const places = parameters.map((type, index) => ({ text: `p${index}`, type }));
  const result = choices.pick(types);
  const body = number({ ...context, places }, result, 2);
  context.functions.push({ name, parameters, result });
  const written = places.map(({ text, type }) => `mut ${text}: ${type}`).join(", ");
  return `${choices.pick(inlining)}fn ${name}(${written}) -> ${result} ${braces([body])}`;
}

/** Values too large for registers, which a compiler passes by address and must not let alias. */
function largeValues(context: Context): { readonly item: string; readonly start: string; readonly uses: string[] } {
  const { choices } = context;
  const type = choices.pick(context.types);
  const length = choices.pick([3, 9, 33]);
  const array = `[${type}; ${length}]`;
  const elements = (name: string): Context["places"] => [0, length - 1].map((at) => ({ text: `${name}[${at}]`, type }));
  const inner = { ...context, places: [...elements("a"), ...elements("b")] };
  const body = [...choices.several(1, 3, () => assignment(inner, 1) ?? ""), print("a[0]"), choices.pick(["a", "b"])];
  const item = `${choices.pick(inlining)}fn large(mut a: ${array}, mut b: ${array}) -> ${array} ${braces(body)}`;
  const start = `let mut big = [${number(context, type, 0)}; ${length}];\nlet mut copy = big;`;
  context.places.push(...elements("big"), ...elements("copy"));
  const argument = (): string => choices.pick(["big", "copy", `{ ${assignment(context, 0)} big }`]);
  const uses = choices.several(
    1,
    2,
    () => `${choices.pick(["big = ", "copy = ", ""])}large(${argument()}, ${argument()});`,
  );
  return { item, start, uses: [...uses, print("big[0]"), print(`copy[${length - 1}]`)] };
}

export function arithmeticProgram(choices: Choices): string {
  const types = choices.several(1, 3, () => choices.pick(choices.chance(0.15) ? ["f64", "f32"] : integers));
  const context: Context = { choices, types, places: [], functions: [] };
  const items = choices.several(0, 2, (index) => helper(context, `f${index}`));
  const lines = choices.several(1, 3, (index) => {
    const type = choices.pick(types);
    const line = `let mut v${index} = ${number(context, type, 1)};`;
    context.places.push({ text: `v${index}`, type });
    return line;
  });
  const variables = context.places.map(({ text }) => text);
  if (choices.chance(0.3)) {
    const { item, start, uses } = largeValues(context);
    items.push(item);
    lines.push(start, ...uses);
  }
  const statement = (): string =>
    choices.oneOf({
      print: [3, () => print(number(context, choices.pick(types), 3))],
      assignment: [2, () => assignment(context, 2)],
      repeated: [
        1,
        () => `let mut n = 0;\nwhile n < black_box(3) ${braces(["n += 1;", assignment(context, 2) ?? ""])}`,
      ],
      guarded: [1, () => `if ${condition(context, 1)} ${braces([assignment(context, 1) ?? ""])}`],
    });
  lines.push(...choices.several(1, 4, statement), ...variables.map(print));
  return withHelpers({ black_box: "use std::hint::black_box;" }, [...items, `fn main() ${braces(lines)}`]);
}
