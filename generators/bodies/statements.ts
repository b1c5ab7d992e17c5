import { atom, braces } from "../choice/text.js";
import { declareClosure, passClosure } from "./closures.js";
import { bind, block, conditional, labelledBlock, leave, loop, matching, nothing, scrutinee } from "./control.js";
import { call, callClosure, callMethod, expression, use, usePlace } from "./expressions.js";
import type { Access, Place } from "./places.js";
import { byValue, isUnit, type Scope } from "./scope.js";
import { bool, holdsBorrows, int, type Type, type, unit } from "./types.js";

export function declare(scope: Scope, declared: Type): string {
  const { length } = scope.pending;
  const value = expression(scope, declared);
  const variable = scope.variable(declared, scope.pending.slice(length));
  // A temporary that is borrowed inside a call ends with the statement.
  variable.stale = holdsBorrows(declared) && /\w\(&(mut )?[A-Z(\d]/.test(value);
  scope.variables.push(variable);
  const annotation = scope.choices.maybe(0.25, `: ${declared.text}`);
  return `let ${variable.mutable ? "mut " : ""}${variable.name}${annotation} = ${value};`;
}

function declareReference(scope: Scope): string | null {
  const places = scope.places((place) => place.type.kind !== "closure");
  if (places.length === 0) return null;
  // Best is a type that the function returns or that another variable has, so that the reference can travel.
  const sought = [...scope.exits.map(({ value }) => value), ...scope.variables.map(({ type }) => type)].filter(
    ({ kind }) => kind === "shared" || kind === "mutable",
  );
  if (sought.length > 0 && scope.choices.chance(0.6)) return declare(scope, scope.choices.pick(sought));
  return declare(scope, type(scope.choices.chance(0.5) ? "mutable" : "shared", scope.choices.pick(places).type));
}

function declareEmpty(scope: Scope): string {
  const variable = { ...scope.variable(scope.someType()), moved: [""], isBlank: true };
  scope.variables.push(variable);
  return `let ${variable.mutable ? "mut " : ""}${variable.name}: ${variable.type.text};`;
}

/** Makes a value for a jump to carry, and then jumps only perhaps. */
function perhapsLeaveWith(scope: Scope): string | null {
  const exits = scope.exits.filter(({ value }) => !isUnit(value));
  if (exits.length === 0) return null;
  const { keyword, value, survivors } = scope.choices.pick(exits);
  const declaration = scope.within({ survivors }, () => declare(scope, value));
  const { name } = scope.variables[scope.variables.length - 1];
  return `${declaration}\nif ${atom(expression(scope, bool))} { ${keyword} ${name}; }`;
}

function destructure(scope: Scope, refutable: boolean): string {
  const { text, place } = scrutinee(scope);
  const otherwise = refutable ? ` else ${leave(scope)}` : "";
  return `let ${bind(scope, place, refutable)} = ${text}${otherwise};`;
}

/** Chooses a place for an access. Half of the time it is one that is on loan, if that is possible. */
function target(scope: Scope, wanted: (place: Place) => boolean, accessTo: (place: Place) => Access): Place | null {
  const lenders = new Set(scope.variables.flatMap(({ loans }) => loans.map(({ place }) => place.root)));
  const lent =
    lenders.size > 0 && scope.choices.chance(0.5)
      ? scope.choose((place) => lenders.has(place.root) && wanted(place), accessTo)
      : null;
  return lent ?? scope.choose(wanted, accessTo);
}

const isData = (place: Place): boolean => place.type.kind !== "closure";

/** The value is written after its place is chosen, and may have moved it. */
const isSpoilt = (scope: Scope, place: Place, access: Access): boolean =>
  scope.style.faults.length === 0 && scope.fault(place, access) === "moved";

function assign(scope: Scope, wanted: (place: Place) => boolean): string | null {
  const place = target(scope, wanted, () => "assign");
  if (!place) return null;
  const { length } = scope.pending;
  const survivors = place.behind && !scope.slips("escapes") ? 0 : scope.variables.length;
  const value = scope.within({ survivors }, () => expression(scope, place.type));
  if (holdsBorrows(place.type)) place.root.loans = [...place.root.loans, ...scope.pending.slice(length)];
  if (isSpoilt(scope, place, "assign")) return `pass(${value});`;
  const left = use(scope, place, "assign");
  if (!scope.choices.chance(0.1)) return `${left} = ${value};`;
  return `(${left}, _) = (${value}, ${expression(scope, scope.someType())});`;
}

/** Lends a variable of an inner block to one that outlasts it. */
function lendToOuter(scope: Scope): string {
  const lent = scope.someType();
  const reference = type(scope.choices.pick(["shared", "mutable"] as const), lent);
  const outer = declare(scope, scope.choices.chance(0.3) ? type("guard", reference) : reference);
  const holder = scope.variables[scope.variables.length - 1];
  const fill = (): string[] => [
    declare(scope, lent),
    assign(scope, (place) => place.root === holder && holdsBorrows(place.type)) ?? "",
  ];
  return `${outer}\n${scope.choices.chance(0.7) ? scope.nested(() => braces(fill())) : fill().join("\n")}`;
}

function update(scope: Scope): string | null {
  const place = target(
    scope,
    ({ type }) => type.kind === "int" || type.kind === "vec",
    () => "borrowMutably",
  );
  if (!place) return null;
  const value = expression(scope, place.type.args[0] ?? int);
  if (isSpoilt(scope, place, "borrowMutably")) return `pass(${value});`;
  const left = use(scope, place, "borrowMutably");
  return place.type.kind === "int" ? `${left} += ${value};` : `${atom(left)}.push(${value});`;
}

function touch(scope: Scope, access: Access | null, write: (text: string) => string): string | null {
  const accessTo = (place: Place): Access => access ?? byValue(place);
  const place = target(scope, () => true, accessTo);
  return place && write(use(scope, place, accessTo(place)));
}

/** One plain use of a place, for a closure to capture it by. */
export function capture(scope: Scope): string {
  const written = scope.briefly(() =>
    scope.choices.pick([
      () => touch(scope, null, (text) => `drop(${text});`),
      () => touch(scope, "borrow", (text) => `pass(&${text});`),
      () => touch(scope, "borrowMutably", (text) => `pass(&mut ${text});`),
      () => assign(scope, isData),
      () => assign(scope, (place) => isData(place) && (place.behind !== null || holdsBorrows(place.type))),
    ])(),
  );
  return written ?? "";
}

/** Prints something, which shows both a value and how far the program has come. */
export function observe(scope: Scope): string {
  return `show(${usePlace(scope, int, "read") ?? scope.serial()});`;
}

function anyStatement(scope: Scope): string {
  const { choices, style, functions } = scope;
  const nests = scope.fuel > 1 ? 1 : 0;
  const discard = (text: string | null): string | null => text && `${/^[{'im]/.test(text) ? `(${text})` : text};`;
  const swapped = (of: Type): string => `swap(${expression(scope, of)}, ${expression(scope, of)});`;
  const hasLoans = scope.variables.some(({ loans, stale }) => loans.length > 0 && !stale);
  // Most faults need a loan to begin with.
  if (style.faults.includes("stale") && !hasLoans && choices.chance(0.6)) {
    return choices.oneOf({
      reference: [3, () => declareReference(scope) ?? observe(scope)],
      closure: [2, () => declareClosure(scope)],
      leaveWith: [3, () => perhapsLeaveWith(scope)],
      outer: [2, () => lendToOuter(scope)],
    });
  }
  if (choices.chance(0.12)) return choices.chance(0.5) ? observe(scope) : declare(scope, scope.someType());
  return choices.oneOf({
    observe: [2, () => observe(scope)],
    declare: [3, () => declare(scope, scope.someType())],
    declareNumber: [1.5, () => declare(scope, int)],
    declareReference: [style.references * 1.5, () => declareReference(scope)],
    declareEmpty: [0.7, () => declareEmpty(scope)],
    destructure: [1.5, () => destructure(scope, false)],
    letElse: [nests, () => destructure(scope, true)],
    assign: [3, () => assign(scope, isData)],
    redirect: [style.references, () => assign(scope, (place) => isData(place) && holdsBorrows(place.type))],
    update: [1.5, () => update(scope)],
    consume: [1.5, () => touch(scope, null, (text) => `drop(${text});`)],
    look: [style.references, () => touch(scope, "borrow", (text) => `pass(&${text});`)],
    lookMutably: [style.references, () => touch(scope, "borrowMutably", (text) => `pass(&mut ${text});`)],
    mention: [0.5, () => touch(scope, "read", (text) => `let _ = ${text};`)],
    evaluate: [1, () => discard(expression(scope, scope.someType()))],
    ignore: [0.5, () => `${choices.pick(["let _", "_"])} = ${expression(scope, scope.someType())};`],
    print: [1.5, () => `show(${expression(scope, int)});`],
    method: [1, () => `${callMethod(scope, int)};`],
    swap: [0.4, () => swapped(type("mutable", scope.someType()))],
    call: [functions.length > 0 ? 2 : 0, () => `${call(scope, choices.pick(functions))};`],
    closure: [2.5 * nests, () => declareClosure(scope)],
    passClosure: [0.8 * nests, () => passClosure(scope)],
    runClosure: [4, () => discard(callClosure(scope, null))],
    inner: [nests, () => block(scope, 3, nothing)],
    branch: [4 * nests, () => conditional(scope, nothing)],
    select: [2 * nests, () => matching(scope, nothing)],
    loop: [1.2 * nests, () => loop(scope)],
    labelled: [0.4 * nests, () => labelledBlock(scope, unit)],
    earlyExit: [nests, () => `if ${atom(expression(scope, bool))} ${leave(scope)}`],
    leaveWith: [4, () => perhapsLeaveWith(scope)],
    panic: [style.panics, () => `if black_box(${choices.chance(0.7)}) { panic!(); }`],
  });
}

export function statement(scope: Scope): string {
  scope.fuel--;
  return scope.briefly(() => anyStatement(scope));
}
