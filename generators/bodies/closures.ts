import { braces } from "../choice/text.js";
import { asTail, statements } from "./control.js";
import { expression } from "./expressions.js";
import { type Access, type Loan, placeOf, type Variable } from "./places.js";
import { isUnit, type Scope } from "./scope.js";
import { capture } from "./statements.js";
import { holdsBorrows, int, isCopy, isReference, type, unit } from "./types.js";

interface Closure {
  readonly text: string;
  readonly loans: readonly Loan[];
  readonly callable: NonNullable<Variable["callable"]>;
}

function closure(scope: Scope, takesArgument: boolean): Closure {
  const { choices } = scope;
  const isMove = choices.chance(0.45);
  const parameter = takesArgument
    ? (scope.variables.findLast(({ type }) => isReference(type))?.type ?? scope.someType())
    : null;
  const owned = scope.palette.filter((result) => !holdsBorrows(result) || choices.enabled("closure-returns-borrow"));
  const result = choices.pick([unit, unit, int, ...owned]);
  const outer = [...scope.variables];
  const start = scope.accesses.length;
  const exits = [{ keyword: "return", value: result, survivors: outer.length }];
  const text = scope.briefly(() =>
    scope.within({ exits, captureLine: outer.length }, () =>
      scope.nested(() => {
        const variable = parameter && scope.variable(parameter, [], true);
        if (variable) scope.variables.push(variable);
        const lines = [...(choices.chance(0.7) ? [capture(scope)] : []), ...statements(scope, 0, 2)];
        const tail = isUnit(result) ? "" : scope.within({ survivors: outer.length }, () => expression(scope, result));
        const head = `${isMove ? "move " : ""}|${variable ? `mut ${variable.name}: ${variable.type.text}` : ""}|`;
        return `${head} ${braces([...lines, asTail(tail)])}`;
      }),
    ),
  );
  const captures = scope.accesses.slice(start).filter(({ place }) => outer.includes(place.root));
  const loans: Loan[] = [];
  // What is left of a variable is sometimes left alone, to be dropped wherever the capture puts it.
  const takesAll = scope.edition < 2021 || (scope.style.prints && choices.chance(0.6));
  for (const { place: used, access } of captures) {
    const place = takesAll || (isMove && !used.movable) ? placeOf(used.root) : used;
    loans.push(...place.root.loans);
    if (!isMove && access !== "move") loans.push({ place, mutable: access !== "read" && access !== "borrow" });
    else if (!isCopy(place.type)) scope.record(place, "move");
  }
  const uses = (...accesses: Access[]): boolean => captures.some(({ access }) => accesses.includes(access));
  const call = uses("move") ? "move" : uses("assign", "borrowMutably") ? "borrowMutably" : "borrow";
  return { text, loans, callable: { parameter, result, call } };
}

export function declareClosure(scope: Scope): string {
  const { text, loans, callable } = closure(
    scope,
    scope.choices.enabled("closure-parameter") && scope.choices.chance(0.5),
  );
  const variable = { ...scope.variable(type("closure"), loans), callable };
  scope.variables.push(variable);
  return `let ${variable.mutable ? "mut " : ""}${variable.name} = ${text};`;
}

/** A closure whose kind is set by the bound of the function that takes it. */
export function passClosure(scope: Scope): string {
  const { text, callable } = closure(scope, false);
  const callers = ["call_once", "call_mut", "call_shared"];
  const fitting = callers.slice(0, ["move", "borrowMutably", "borrow"].indexOf(callable.call) + 1);
  if (scope.slips("escapes")) return `keep(${text});`;
  const isRash = fitting.length < callers.length && scope.slips(callable.call === "move" ? "unmovable" : "immutable");
  return `${scope.choices.pick(isRash ? callers.slice(fitting.length) : fitting)}(${text});`;
}
