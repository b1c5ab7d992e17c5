/** Forms of generic parameters, bounds and arguments that parse, but have no meaning where they stand. */
import type { Bound, GenericArgument, GenericParameter, Item, Type, WherePredicate } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import { loneName } from "../model/attributes.js";
import type { Validation } from "./context.js";

const parameterOrder = errorRule({
  name: "form.generic-parameter-order",
  says: "Lifetime parameters come first, and parameters with defaults last.",
  spec: ["items.generics.syntax.decl-order"],
  code: null,
});
const argumentOrder = errorRule({
  name: "form.argument-after-constraint",
  says: "Generic arguments come before constraints on associated types.",
  spec: ["paths.expr.argument-order"],
  code: null,
});
const boundInBinder = errorRule({
  name: "form.bound-in-binder",
  says: "The lifetimes of `for<…>` have no bounds.",
  spec: [],
  code: null,
});
const nestedBinder = errorRule({
  name: "form.nested-binder",
  says: "A where clause has `for<…>` before its type or before a bound, not before both.",
  spec: [],
  code: "E0316",
});
const equalityPredicate = errorRule({
  name: "form.equality-predicate",
  says: "A where clause cannot equate two types.",
  spec: ["items.generics.where.syntax"],
  code: null,
});
const misplacedBound = errorRule({
  name: "form.misplaced-bound",
  says: "`?` relaxes a bound only where a type is declared, `use<…>` stands once in an `impl Trait`, and no bound is negative.",
  spec: ["bound.sized", "bound.use", "type.impl-trait.generic-capture.precise.constraint-single"],
  code: null,
});
const implWithoutTrait = errorRule({
  name: "form.impl-trait-without-trait",
  says: "An `impl Trait` type has a trait bound.",
  spec: ["type.impl-trait.syntax"],
  code: null,
});
const objectWithoutTrait = errorRule({
  name: "form.object-without-trait",
  says: "A trait object type has a trait bound.",
  spec: ["type.trait-object.constraint"],
  code: "E0224",
});
const objectLifetimes = errorRule({
  name: "form.object-lifetimes",
  says: "A trait object type has at most one lifetime bound.",
  spec: ["type.trait-object.constraint"],
  code: "E0226",
});

export function checkBinder(binder: readonly GenericParameter[] | null, validation: Validation): void {
  for (const parameter of binder ?? []) {
    if (parameter.kind !== "lifetime") validation.unstable(parameter.span, "a type or const parameter in `for<…>`");
    else if (parameter.bounds.length > 0) {
      validation.report(boundInBinder, parameter.bounds[0].span, "bounds cannot be used in this context");
    }
  }
}

type BoundsPlace = "declaration" | "implTrait" | "elsewhere";

function checkBounds(bounds: readonly Bound[], place: BoundsPlace, validation: Validation): void {
  const firstUse = bounds.find(({ kind }) => kind === "use");
  for (const bound of bounds) {
    const { span } = bound;
    if (bound.kind === "use" && (place !== "implTrait" || bound !== firstUse)) {
      validation.report(misplacedBound, span, "`use<...>` precise capturing syntax is not allowed here");
    }
    if (bound.kind !== "trait") continue;
    checkBinder(bound.binder, validation);
    if (bound.polarity === "negative") validation.report(misplacedBound, span, "negative bounds are not supported");
    if (bound.polarity === "maybe" && place === "elsewhere") {
      validation.report(misplacedBound, span, "this relaxed bound is not permitted here");
    }
  }
}

function checkPredicate(predicate: WherePredicate, own: readonly GenericParameter[], validation: Validation): void {
  if (predicate.attributes.length > 0) validation.unstable(predicate.attributes[0].span, "an attribute in `where`");
  if (predicate.kind === "equality") {
    validation.report(equalityPredicate, predicate.span, "equality constraints are not supported in `where` clauses");
  }
  if (predicate.kind !== "bound") return;
  const { type, binder, bounds } = predicate;
  const subject = type.kind === "path" && !binder?.length ? loneName(type.path) : null;
  checkBinder(binder, validation);
  checkBounds(bounds, own.some(({ name }) => name.name === subject) ? "declaration" : "elsewhere", validation);
  for (const bound of binder?.length ? bounds : []) {
    if (bound.kind === "trait" && bound.binder?.length) {
      validation.report(nestedBinder, bound.span, "nested quantification of lifetimes");
    }
  }
}

export function checkGenerics(item: Item, validation: Validation): void {
  if (!("generics" in item)) return;
  const { parameters, where } = item.generics;
  parameters.forEach((parameter, at) => {
    const previous: GenericParameter | undefined = parameters[at - 1];
    if (parameter.kind === "type") checkBounds(parameter.bounds, "declaration", validation);
    if (previous === undefined || previous.kind === "lifetime") return;
    if (parameter.kind === "lifetime") {
      validation.report(parameterOrder, parameter.span, "lifetime parameters must be declared prior to the others");
    } else if (previous.default && !parameter.default) {
      validation.report(parameterOrder, previous.span, "generic parameters with a default must be trailing");
    }
  });
  const trailing = item.kind === "typeAlias" ? item.trailingWhere : null;
  for (const clause of [where, trailing]) {
    for (const predicate of clause?.predicates ?? []) checkPredicate(predicate, parameters, validation);
  }
  if (item.kind === "trait") checkBounds(item.supertraits, "elsewhere", validation);
  if (item.kind === "typeAlias") checkBounds(item.bounds, "declaration", validation);
}

export function checkArguments(args: readonly GenericArgument[], validation: Validation): void {
  let constrained = false;
  for (const argument of args) {
    if (argument.kind === "constraint") checkBounds(argument.bounds, "elsewhere", validation);
    if (argument.kind === "constraint" || argument.kind === "equality") constrained = true;
    else if (constrained) {
      validation.report(argumentOrder, argument.span, "generic arguments must come before the first constraint");
    }
  }
}

export function checkBoundedType(type: Extract<Type, { bounds: unknown }>, validation: Validation): void {
  const { bounds, span } = type;
  const hasTrait = bounds.some(({ kind }) => kind === "trait");
  checkBounds(bounds, type.kind === "implTrait" ? "implTrait" : "elsewhere", validation);
  if (type.kind === "implTrait") {
    if (!hasTrait) validation.report(implWithoutTrait, span, "at least one trait must be specified");
    return;
  }
  if (!hasTrait) validation.report(objectWithoutTrait, span, "at least one trait is required for an object type");
  const second = bounds.filter(({ kind }) => kind === "outlives").at(1);
  if (second) validation.report(objectLifetimes, second.span, "only a single explicit lifetime bound is permitted");
}
