/** Whole programs of well-typed bodies: the ownership and behaviour generators differ only in their style. */
import type { Edition } from "../../grammar/source.js";
import type { Choices } from "../choice/choices.js";
import { braces, withHelpers } from "../choice/text.js";
import { asTail, opening, statements } from "./control.js";
import { call, expression } from "./expressions.js";
import { PatternWriter } from "./patterns.js";
import { placeOf, placesWithin } from "./places.js";
import { isUnit, Scope } from "./scope.js";
import { declare, observe } from "./statements.js";
import { behaviourStyle, ownershipStyle, type Style } from "./styles.js";
import { choosePalette, holdsBorrows, int, type Type, type, unit } from "./types.js";

function helpers(prints: boolean, failingDrop: number | null): Record<string, string> {
  const print = (args: string): string => (prints ? `println!(${args});` : "");
  const failure = failingDrop === null ? "" : `if self.0 == ${failingDrop} { panic!(); }`;
  const caller = (name: string, bound: string): string => `fn ${name}<R>(mut f: impl ${bound}() -> R) { f(); }`;
  return {
    black_box: "use std::hint::black_box;",
    replace: "use std::mem::replace;",
    swap: "use std::mem::swap;",
    show: `fn show(n: i32) { ${print('"{}", n')} }`,
    D: `struct D(i32);\nimpl Drop for D {\nfn drop(&mut self) ${braces([print('"drop {}", self.0'), failure])}\n}`,
    get: "impl D { fn get(&self) -> i32 { self.0 } }",
    set: "impl D { fn set(&mut self, n: i32) -> i32 { self.0 = n; n } }",
    Pair: "struct Pair<A, B> { a: A, b: B }",
    Guard: `struct Guard<T> { held: T }\nimpl<T> Drop for Guard<T> { fn drop(&mut self) { ${print('"guard"')} } }`,
    Smart: `struct Smart<T> { target: T }
impl<T> std::ops::Deref for Smart<T> { type Target = T; fn deref(&self) -> &T { ${print('"deref"')} &self.target } }
impl<T> std::ops::DerefMut for Smart<T> { fn deref_mut(&mut self) -> &mut T { ${print('"mut"')} &mut self.target } }`,
    pass: "fn pass<T>(value: T) -> T { value }",
    either: "fn either<T>(first: T, _second: T) -> T { first }",
    leak: "fn leak<'a, T>(value: T) -> &'a mut T { Box::leak(Box::new(value)) }",
    keep: "fn keep<T: 'static>(_value: T) {}",
    call_once: caller("call_once", "FnOnce"),
    call_mut: caller("call_mut", "FnMut"),
    call_shared: caller("call_shared", "Fn"),
  };
}

/** A result that the function can make from what it is given. */
function chooseResult(scope: Scope): Type {
  const { choices } = scope;
  const lendable = scope.variables
    .flatMap((variable) => placesWithin(placeOf(variable)))
    .filter(({ behind }) => behind);
  if (lendable.length === 0 || !choices.chance(0.5 + scope.style.lending / 2))
    return choices.pick([unit, int, ...scope.palette.filter((result) => !holdsBorrows(result))]);
  const place = choices.pick(lendable);
  const reference = type(place.mutable && choices.chance(0.5) ? "mutable" : "shared", place.type);
  return choices.chance(0.15) ? type("option", reference) : reference;
}

/** Uses some of the references and closures that are still in scope, which keeps their loans live until here. */
function lastUses(scope: Scope): string[] {
  return scope.variables
    .filter(({ type, moved }) => holdsBorrows(type) && moved.length === 0)
    .filter(({ stale }) => (stale ? scope.slips("stale") : scope.choices.chance(0.4)))
    .map(({ name }) => `pass(&${name});`);
}

function helperFunction(scope: Scope, fuel: number): string {
  const { choices, style } = scope;
  scope.restart(unit, fuel);
  const parameters = choices.several(1, 2, () => {
    const base = scope.someType();
    return choices.chance(style.lending) ? type(choices.chance(0.85) ? "mutable" : "shared", base) : base;
  });
  const annotate = (of: Type): string => of.text.replaceAll("&", scope.slips("escapes") ? "&'b " : "&'a ");
  const written = parameters.map((parameter) => {
    const whole = scope.variable(parameter);
    const writer = new PatternWriter(scope, false);
    const pattern = choices.chance(0.2) ? writer.write(placeOf(whole), "value", true) : null;
    scope.variables.push(...(pattern === null ? [whole] : writer.bound));
    return `${pattern ?? `${whole.mutable ? "mut " : ""}${whole.name}`}: ${annotate(parameter)}`;
  });
  const result = chooseResult(scope);
  scope.exits = [{ keyword: "return", value: result, survivors: 0 }];
  scope.focus = scope.variables.at(0) ?? null;
  const lines = [...opening(scope), ...statements(scope, 2, 4), ...lastUses(scope)];
  const tail = isUnit(result) ? "" : scope.within({ survivors: 0 }, () => asTail(expression(scope, result)));
  const name = `f${scope.serial()}`;
  scope.functions.push({ name, parameters, result });
  const signature = `(${written.join(", ")})${isUnit(result) ? "" : ` -> ${annotate(result)}`}`;
  const lifetimes = signature.includes("'b") ? "<'a, 'b>" : signature.includes("'a") ? "<'a>" : "";
  const inline = choices.pick(["", "", "#[inline(always)]\n", "#[inline(never)]\n"]);
  return `${inline}fn ${name}${lifetimes}${signature} ${braces([...lines, tail])}`;
}

function program(choices: Choices, edition: Edition, style: Style): string {
  const { size } = style;
  choices.emphasise(style.emphasis);
  const scope = new Scope(choices, edition, choosePalette(choices, style.references), style);
  const functions = choices.chance(style.functions) ? [helperFunction(scope, size)] : [];
  scope.restart(unit, 0);
  const start = choices.several(1, functions.length > 0 ? 1 : 3, () =>
    scope.briefly(() => declare(scope, scope.someType())),
  );
  scope.focus = scope.variables[0];
  scope.fuel = functions.length > 0 ? size >> 2 : size;
  const calls = scope.functions.map((signature) => scope.briefly(() => `let _r = ${call(scope, signature)};`));
  const lines = [...start, ...calls, ...statements(scope, functions.length > 0 ? 0 : 3, 7), ...lastUses(scope)];
  const main = `fn main() ${braces([...lines, observe(scope)])}`;
  const failingDrop = style.panics > 0 && choices.chance(0.12) ? choices.between(1, scope.serial()) : null;
  return withHelpers(helpers(style.prints, failingDrop), [...functions, main]);
}

export const ownershipProgram = (choices: Choices, edition: Edition): string =>
  program(choices, edition, ownershipStyle(choices));

export const behaviourProgram = (choices: Choices, edition: Edition): string =>
  program(choices, edition, behaviourStyle(choices));
