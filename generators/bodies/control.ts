/** Blocks, branches, loops and jumps. Each takes a function that writes its value, which is empty for a statement. */
import { atom, braces } from "../choice/text.js";
import { expression, spell } from "./expressions.js";
import { PatternWriter } from "./patterns.js";
import { type Place, placeOf } from "./places.js";
import { isUnit, type Scope } from "./scope.js";
import { statement } from "./statements.js";
import { bool, noisy, type Type, type, unit } from "./types.js";

type Value = () => string;
export const nothing: Value = () => "";

export function statements(scope: Scope, least: number, most: number): string[] {
  const lines: string[] = [];
  for (let count = scope.choices.between(least, most); count > 0 && (scope.fuel > 0 || lines.length < least); count--)
    lines.push(statement(scope));
  return lines;
}

/** Where drops are watched, a block often starts with something to drop, or says that it was entered. */
export function opening(scope: Scope): string[] {
  if (!scope.style.prints || !scope.choices.chance(0.6)) return [];
  if (scope.choices.chance(0.35)) return [`show(${scope.serial()});`];
  const variable = scope.variable(noisy, [], true);
  scope.variables.push(variable);
  return [`let mut ${variable.name} = D(${scope.serial()});`];
}

/** A tail that starts with a block would be taken for a statement. */
export const asTail = (text: string): string => (/^[{'].*[^}]$/s.test(text) ? `(${text})` : text);

export function block(
  scope: Scope,
  most: number,
  value: Value,
  outside = scope.variables.length,
  least = value === nothing && scope.fuel > 0 ? 1 : 0,
): string {
  return scope.nested(() => {
    const lines = [...opening(scope), ...statements(scope, least, most)];
    return braces([...lines, asTail(scope.within({ survivors: Math.min(scope.survivors, outside) }, value))]);
  });
}

function jump(scope: Scope): string {
  const { keyword, value, survivors } = scope.choices.pick(scope.exits);
  if (isUnit(value)) return `${keyword};`;
  return `${keyword} ${scope.within({ survivors }, () => atom(expression(scope, value)))};`;
}

/** The body of a branch. Where it ends in a jump, what it did is of no concern to the code after it. */
function branchBody(scope: Scope, value: Value, outside?: number): string {
  if (value !== nothing || !scope.choices.chance(0.3)) return block(scope, 2, value, outside);
  return leave(scope);
}

export function leave(scope: Scope): string {
  const before = scope.variables.map(({ moved, stale }) => ({ moved: [...moved], stale }));
  const text = scope.nested(() => braces([...statements(scope, 0, 1), scope.briefly(() => jump(scope))]));
  for (const [index, state] of before.entries()) Object.assign(scope.variables[index], state);
  return text;
}

const hasParts = ({ kind }: Type): boolean => !["closure", "vec", "smart", "box"].includes(kind);

/** A place, or a value in a temporary. */
export function scrutinee(scope: Scope, allowsPlace = true): { text: string; place: Place } {
  const { choices } = scope;
  const named =
    allowsPlace && choices.chance(0.6)
      ? scope.choose(
          (place) => hasParts(place.type) && (place.type.args.length > 0 || choices.enabled("match-scalar")),
          () => "read",
        )
      : null;
  if (named) return { text: spell(scope, named), place: named };
  const base = scope.someType();
  const chosen = choices.oneOf({
    plain: [3, () => base],
    wrapped: [2, () => type("option", base)],
    borrowed: [scope.style.references, () => type(choices.pick(["shared", "mutable"] as const), base)],
    number: [1, () => type("int")],
  });
  const { length } = scope.pending;
  const written = expression(scope, chosen);
  const place = placeOf(scope.variable(chosen, scope.pending.splice(length), true));
  // A place expression would be matched where it is, not moved.
  return { text: /^[*(]*v\d|^\*/.test(written) ? `pass(${written})` : atom(written), place };
}

/** Writes a pattern for the place, and brings its variables into scope. */
export function bind(scope: Scope, place: Place, refutable: boolean): string {
  const writer = new PatternWriter(scope, refutable);
  const text = writer.write(place, "value", true);
  scope.variables.push(...writer.bound);
  return text;
}

function letCondition(scope: Scope): string {
  // The known divergences record that rustc's closures capture too much for a `let` condition on a place.
  const { text, place } = scrutinee(scope, scope.captureLine === 0);
  return `let ${bind(scope, place, true)} = ${text}`;
}

function condition(scope: Scope): string {
  const test = (): string => atom(expression(scope, bool));
  const link = (): string => (scope.choices.chance(0.6) ? letCondition(scope) : test());
  return scope.choices.oneOf({
    test: [3, test],
    letCondition: [4, () => letCondition(scope)],
    chain: [scope.edition >= 2024 ? 1 : 0, () => scope.choices.several(2, 3, link).join(" && ")],
  });
}

export function conditional(scope: Scope, value: Value): string {
  const outside = scope.variables.length;
  const first = scope.branch(() => `if ${condition(scope)} ${branchBody(scope, value, outside)}`);
  if (value === nothing && !scope.choices.chance(0.55)) return first;
  return `${first} else ${scope.branch(() => block(scope, 2, value))}`;
}

export function matching(scope: Scope, value: Value): string {
  const { choices } = scope;
  const outside = scope.variables.length;
  const { text, place } = scrutinee(scope);
  const guard = (): string =>
    scope.briefly(() => {
      // The scrutinee and the arm's variables may be read in a guard, and no more.
      const held = [place, ...scope.variables.slice(outside).map(placeOf)];
      scope.pending.push(...held.map((lent) => ({ place: lent, mutable: false })));
      const test = (): string => expression(scope, bool);
      return ` if ${atom(choices.chance(0.4) ? block(scope, 1, test, undefined, 1) : test())}`;
    });
  const arm = (refutable: boolean): string =>
    scope.branch(() => {
      const pattern = refutable || choices.chance(0.3) ? bind(scope, place, refutable) : "_";
      const test = refutable && choices.enabled("guard") && choices.chance(0.6) ? guard() : "";
      const isBare = value !== nothing && choices.chance(0.5);
      const body = isBare
        ? asTail(scope.within({ survivors: Math.min(scope.survivors, outside) }, value))
        : branchBody(scope, value, outside);
      return `${pattern}${test} => ${body},`;
    });
  return `match ${text} ${braces([...choices.several(1, 2, () => arm(true)), arm(false)])}`;
}

export function labelledBlock(scope: Scope, result: Type): string {
  const label = `'b${scope.serial()}`;
  const survivors = Math.min(scope.survivors, scope.variables.length);
  const exits = [...scope.exits, { keyword: `break ${label}`, value: result, survivors }];
  const value = isUnit(result) ? nothing : (): string => expression(scope, result);
  return `${label}: ${scope.within({ exits }, () => scope.branch(() => block(scope, 3, value)))}`;
}

/** Every loop ends: it counts, or it has no `continue` and closes with a `break`. */
export function loop(scope: Scope): string {
  const serial = scope.serial();
  const [label, counter] = [`'l${serial}`, `n${serial}`];
  const body = (keywords: readonly string[], head: () => string, end = ""): string => {
    const own = keywords.map((keyword) => ({ keyword: `${keyword} ${label}`, value: unit, survivors: 0 }));
    const changed = { exits: [...scope.exits, ...own], repetition: scope.repetition + 1 };
    return scope.within(changed, () => scope.branch(() => braces([head(), ...statements(scope, 1, 3), end])));
  };
  const counted = (): string => `${counter} += 1;\nif ${counter} > 2 { break; }`;
  const both = ["break", "continue"];
  const overArray = (): string => {
    const element = scope.someType();
    const { length } = scope.pending;
    const elements = `[${expression(scope, element)}, ${expression(scope, element)}]`;
    const place = placeOf(scope.variable(element, scope.pending.slice(length), true));
    return scope.nested(() => `${label}: for ${bind(scope, place, false)} in ${elements} ${body(both, nothing)}`);
  };
  const whileCondition = (): string =>
    scope.nested(() => {
      const test = scope.within({ repetition: scope.repetition + 1 }, () => condition(scope));
      return `let mut ${counter} = 0;\n${label}: while ${test} ${body(both, counted)}`;
    });
  return scope.choices.oneOf({
    counted: [2, () => `let mut ${counter} = 0;\n${label}: loop ${body(both, counted)}`],
    once: [1, () => `${label}: loop ${body(["break"], nothing, "break;")}`],
    whileCondition: [2, whileCondition],
    overArray: [0.5, overArray],
  });
}
