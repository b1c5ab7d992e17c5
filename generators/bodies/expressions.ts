/** Well-typed expressions. Every operand is again any expression, a block with effects included. */
import type { Productions } from "../choice/choices.js";
import { atom } from "../choice/text.js";
import { block, conditional, labelledBlock, matching } from "./control.js";
import { type Access, indexHole, type Place, placeOf, placesWithin } from "./places.js";
import { byValue, type Scope, type Signature } from "./scope.js";
import { bool, holdsBorrows, int, isReference, type Type, type } from "./types.js";

/** The text of a place, with an expression for each index. */
export function spell(scope: Scope, { text }: Place): string {
  return text.replaceAll(indexHole, () => {
    const index = scope.choices.chance(0.03) ? "black_box(2)" : String(scope.choices.below(2));
    return scope.fuel > 0 && scope.choices.chance(0.3) ? `[${block(scope, 1, () => index)}]` : `[${index}]`;
  });
}

export function use(scope: Scope, place: Place, access: Access): string {
  const text = spell(scope, place);
  scope.record(place, access);
  return text;
}

export function usePlace(scope: Scope, wanted: Type, access: Access | null): string | null {
  const accessTo = (place: Place): Access => access ?? byValue(place);
  const place = scope.choose(({ type }) => type.text === wanted.text, accessTo);
  return place && use(scope, place, accessTo(place));
}

/** Borrows a temporary, which lives on only where the language extends it. */
function borrowTemporary(scope: Scope, { kind, args: [referent] }: Type): string {
  const value = expression(scope, referent);
  const prefix = kind === "shared" ? "&" : "&mut ";
  const mustLast = Number.isFinite(scope.survivors) && !scope.slips("escapes");
  return mustLast ? `${prefix}*leak(${value})` : prefix + atom(value);
}

function borrow(scope: Scope, wanted: Type): string | null {
  const isShared = wanted.kind === "shared";
  const place = usePlace(scope, wanted.args[0], isShared ? "borrow" : "borrowMutably");
  return place && `${isShared ? "&" : "&mut "}${place}`;
}

function construct(scope: Scope, wanted: Type): string {
  const { choices } = scope;
  const [first, second] = wanted.args;
  const of = (part: Type): string => expression(scope, part);
  switch (wanted.kind) {
    case "int":
      return choices.chance(scope.style.temporaries) ? `D(${scope.serial()}).0` : `${scope.serial()}i32`;
    case "bool":
      if (choices.chance(scope.style.temporaries)) return `D(${scope.serial()}).0 ${choices.pick([">", "<"])} 0`;
      return `black_box(${choices.chance(0.5)})`;
    case "noisy":
      return `D(${scope.fuel > 0 && choices.chance(0.1) ? of(int) : scope.serial()})`;
    case "shared":
    case "mutable":
      return borrow(scope, wanted) ?? borrowTemporary(scope, wanted);
    case "box":
      return `Box::new(${of(first)})`;
    case "option":
      return choices.chance(0.2) ? `None::<${first.text}>` : `Some(${of(first)})`;
    case "result": {
      const types = `::<${first.text}, ${second.text}>`;
      return choices.chance(0.4) ? `Err${types}(${of(second)})` : `Ok${types}(${of(first)})`;
    }
    case "array":
      return `[${of(first)}, ${of(first)}]`;
    case "vec":
      return `vec![${of(first)}, ${of(first)}]`;
    case "guard":
      return `Guard { held: ${of(first)} }`;
    case "smart":
      return `Smart { target: ${of(first)} }`;
    case "tuple":
      return `(${of(first)}, ${of(second)})`;
    case "pair":
      return choices.oneOf({
        inOrder: [3, () => `Pair { a: ${of(first)}, b: ${of(second)} }`],
        outOfOrder: [1, () => `Pair { b: ${of(second)}, a: ${of(first)} }`],
        update: [scope.fuel > 0 ? 1 : 0, () => `Pair::<${first.text}, _> { a: ${of(first)}, ..${atom(of(wanted))} }`],
      });
    default:
      return "()";
  }
}

/** A part of a temporary, whose other parts are dropped with the enclosing statement, condition or block. */
function partOfTemporary(scope: Scope, wanted: Type): string | null {
  const parts = scope.palette
    .flatMap((whole) => placesWithin(placeOf({ ...scope.variable(whole, [], true), name: "#" })))
    .filter(({ type, movable, text }) => type.text === wanted.text && text !== "#" && (movable || type.kind === "int"));
  if (parts.length === 0) return null;
  const part = scope.choices.pick(parts);
  const whole = atom(expression(scope, part.root.type));
  return spell(scope, part).replace("#", () => whole);
}

export function call(scope: Scope, { name, parameters }: Signature): string {
  return `${name}(${parameters.map((parameter) => expression(scope, parameter)).join(", ")})`;
}

export function callClosure(scope: Scope, wanted: Type | null): string | null {
  const place = scope.choose(
    ({ root: { callable } }) => callable !== undefined && (wanted ?? callable.result).text === callable.result.text,
    ({ root }) => root.callable?.call ?? "borrow",
  );
  if (!place?.root.callable) return null;
  const { call, parameter } = place.root.callable;
  return `${use(scope, place, call)}(${parameter ? expression(scope, parameter) : ""})`;
}

/** A method whose receiver is borrowed without a word, before its argument is evaluated. */
export function callMethod(scope: Scope, wanted: Type): string {
  const isMutable = scope.choices.chance(0.5);
  const access = isMutable ? "borrowMutably" : "borrow";
  const place = scope.choose(
    ({ type }) => type.kind === "noisy",
    () => access,
  );
  // A two-phase borrow is as good as shared until the call.
  const receiver = place ? use(scope, place, "borrow").replace(/^\*+/, "") : `D(${scope.serial()})`;
  const argument = wanted.kind === "int" && isMutable ? expression(scope, int) : "";
  if (place) scope.record(place, access);
  return wanted.kind === "int" && isMutable ? `${receiver}.set(${argument})` : `${receiver}.get()`;
}

function particularTo(scope: Scope, wanted: Type): Productions<string> {
  const { choices } = scope;
  const operand = (of: Type): string => atom(expression(scope, of));
  const [first] = wanted.args;
  switch (wanted.kind) {
    case "int":
      return {
        sum: [1.5, () => `${operand(int)} ${choices.pick(["+", "-", "^"])} ${operand(int)}`],
        method: [3, () => callMethod(scope, wanted)],
        temporary: [3, () => `D(${scope.serial()}).0`],
      };
    case "bool":
      return {
        comparison: [6, () => `${operand(int)} ${choices.pick(["<", "==", ">", "!="])} ${operand(int)}`],
        lazy: [2, () => `${operand(bool)} ${choices.pick(["&&", "||"])} ${operand(bool)}`],
      };
    case "option":
      return { take: [1, () => `Option::take(${expression(scope, type("mutable", wanted))})`] };
    case "shared":
      return {
        downgrade: [1, () => `&*${operand(type("mutable", first))}`],
        either: [1, () => `either(${expression(scope, wanted)}, ${expression(scope, wanted)})`],
      };
    default:
      return {};
  }
}

function compound(scope: Scope, wanted: Type): string {
  const { choices } = scope;
  const value = (): string => expression(scope, wanted);
  const callable = scope.functions.filter(({ result }) => result.text === wanted.text);
  const replaced = (): string => scope.briefly(() => expression(scope, type("mutable", wanted)));
  return choices.oneOf({
    construct: [3, () => construct(scope, wanted)],
    block: [3, () => block(scope, 2, value)],
    conditional: [1, () => conditional(scope, value)],
    matching: [1, () => matching(scope, value)],
    labelledBlock: [0.5, () => labelledBlock(scope, wanted)],
    partOfTemporary: [1.5, () => partOfTemporary(scope, wanted)],
    identity: [0.7, () => `pass(${value()})`],
    replace: [isReference(wanted) ? 0.1 : 0.6, () => `replace(${replaced()}, ${value()})`],
    call: [callable.length > 0 ? 3 : 0, () => call(scope, choices.pick(callable))],
    callClosure: [3, () => callClosure(scope, wanted)],
    ...particularTo(scope, wanted),
  });
}

function anyExpression(scope: Scope, wanted: Type): string {
  if (scope.fuel > 0 && scope.choices.chance(wanted.args.length > 0 || wanted.kind === "noisy" ? 0.3 : 0.55)) {
    scope.fuel--;
    return compound(scope, wanted);
  }
  const isWatched = wanted.kind === "int" && scope.captureLine === 0;
  const fromPlace = scope.choices.chance(isWatched ? 0.7 * (1 - scope.style.temporaries) : 0.55);
  return (fromPlace ? usePlace(scope, wanted, null) : null) ?? construct(scope, wanted);
}

export function expression(scope: Scope, wanted: Type): string {
  return holdsBorrows(wanted) ? anyExpression(scope, wanted) : scope.briefly(() => anyExpression(scope, wanted));
}
