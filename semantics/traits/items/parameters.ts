/** Rules on generic parameters themselves: each must matter, and a const parameter must have a simple type. */

import type { Span } from "../../../grammar/source.js";
import { type Definition, type DefinitionOf, definitionOf, isLocal } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { present, reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { capturesOf } from "../../signatures/captures.js";
import { allFieldTypes, implementedTrait, signatureOf, typeOf } from "../../signatures/declared.js";
import {
  containerOf,
  type GenericParameter,
  genericsOf,
  ownParameters,
  traitOfItem,
} from "../../signatures/generics.js";
import { predicatesOf } from "../../signatures/predicates.js";
import { variancesOf } from "../../signatures/variance.js";
import { someTerm, walk } from "../../terms/fold.js";
import { printTerm } from "../../terms/print.js";
import type { Program } from "../../terms/program.js";
import type { Term, Ty } from "../../terms/term.js";
import { traitGoalOf } from "../project.js";
import { hasReturnedTypes } from "../returned-types.js";
import { counterpartOf } from "./impl-shape.js";

const unconstrained = errorRule({
  name: "item.unconstrained-parameter",
  says: "An impl's header or bounds determine each type and const parameter, and each lifetime in its associated types.",
  spec: ["items.impl.generics.usage", "items.impl.generics.constrain"],
  code: "E0207",
});
const unused = errorRule({
  name: "item.unused-parameter",
  says: "A struct, enum or union uses each of its type and lifetime parameters in a field.",
  spec: ["items.generics.const.variance"],
  code: "E0392",
});
const onlyRecursive = errorRule({
  name: "item.parameter-only-recursive",
  says: "Passing a type parameter on to the same type is no use of it.",
  spec: [],
  code: null,
});
const unusedInAlias = errorRule({
  name: "item.unused-alias-parameter",
  says: "A type alias uses each of its type parameters.",
  spec: [],
  code: "E0091",
});
const constParameterType = errorRule({
  name: "item.const-parameter-type",
  says: "A const parameter is an integer, a `bool` or a `char`.",
  spec: ["items.generics.const.allowed-types"],
  code: null,
});
const misplacedDefault = errorRule({
  name: "item.misplaced-default",
  says: "An associated type's parameters have no defaults, nor have the const parameters of a function or impl.",
  spec: [],
  code: null,
});
const preciseCapture = errorRule({
  name: "item.precise-capture",
  says: "`use<…>` lists every type and const parameter in scope, a trait's lifetimes, and each lifetime in the bounds.",
  spec: [
    "type.impl-trait.generic-capture.precise.constraint-single",
    "type.impl-trait.generic-capture.precise.constraint-lifetime",
    "type.impl-trait.generic-capture.precise.constraint-param-impl-trait",
    "type.impl-trait.generic-capture.precise.constraint-in-trait",
  ],
  code: null,
});

/** The indices of the parameters in these terms; with `determinedOnly`, not of those that only a projection has. */
function parametersIn(terms: readonly Term[], determinedOnly: boolean): number[] {
  const found: number[] = [];
  for (const term of terms) {
    walk(term, (part) => {
      if (part.kind === "parameter" || part.kind === "constParameter" || part.kind === "earlyRegion")
        found.push(part.index);
      return !(determinedOnly && part.kind === "projection" && part.args[0].kind !== "dynSelf");
    });
  }
  return found;
}

/** Adds the parameters that a constraint such as `T: Trait<Name = U>` determines from those already known. */
function closeUnderConstraints(program: Program, item: Definition, known: Set<number>): Set<number> {
  const header = item.kind === "impl" ? implementedTrait(program, item.id) : null;
  for (let size = -1; size < known.size; ) {
    size = known.size;
    for (const {
      clause: { value },
    } of predicatesOf(program, item.id)) {
      if (value.kind !== "projects" || traitGoalOf(program, value.alias) === header) continue;
      if (!parametersIn([value.alias], false).every((index) => known.has(index))) continue;
      for (const index of parametersIn([value.type], true)) known.add(index);
    }
  }
  return known;
}

const spanOf = (program: Program, { def }: GenericParameter): Span => program.crate.definition(def).span;

/** What an impl's item gives to associated types, among which an `impl Trait` in the trait's method counts. */
function associatedValuesOf(program: Program, impl: DefinitionOf<"impl">, id: DefId): Ty[] {
  const item = program.crate.definition(id);
  if (item.kind === "typeAlias") return [typeOf(program, id)];
  const declared = item.kind === "function" && impl.trait ? counterpartOf(program, impl.trait.trait, item) : null;
  return declared?.kind === "function" && hasReturnedTypes(program, declared.id)
    ? [signatureOf(program, id).value.output]
    : [];
}

export function checkImplParameters(program: Program, impl: DefinitionOf<"impl">): void {
  const { parameters } = genericsOf(program, impl.id);
  if (parameters.length === 0) return;
  const header = implementedTrait(program, impl.id) ?? typeOf(program, impl.id);
  const known = closeUnderConstraints(program, impl, new Set(parametersIn([header], true)));
  const inTypes = parametersIn(
    impl.items.flatMap((id) => associatedValuesOf(program, impl, id)),
    false,
  );
  const free = parameters.find(
    ({ index, sort }) => !known.has(index) && (sort !== "region" || inTypes.includes(index)),
  );
  if (free) {
    reject(
      unconstrained,
      spanOf(program, free),
      `the parameter \`${free.name}\` is not constrained by the impl trait, self type, or predicates`,
    );
  }
}

function mentionsItself(program: Program, adt: DefId): boolean {
  const reached = new Set<DefId>();
  const enter = (part: Term): boolean => {
    if (part.kind !== "adt" || reached.has(part.def) || !isLocal(program.crate, part.def)) return false;
    reached.add(part.def);
    return part.def === adt || holdsIn(part.def);
  };
  const holdsIn = (def: DefId): boolean => allFieldTypes(program, def).some((field) => someTerm(field, enter));
  return holdsIn(adt);
}

export function checkParametersUsed(program: Program, adt: DefinitionOf<"adt">): void {
  const variances = variancesOf(program, adt.id);
  if (!variances.includes("bivariant")) return;
  const used = new Set(variances.flatMap((variance, index) => (variance === "bivariant" ? [] : [index])));
  closeUnderConstraints(program, adt, used);
  const idle = genericsOf(program, adt.id).parameters.find(({ index }) => !used.has(index));
  if (!idle) return;
  const fields = allFieldTypes(program, adt.id);

  if (idle.sort === "type" && mentionsItself(program, adt.id) && parametersIn(fields, false).includes(idle.index)) {
    reject(onlyRecursive, spanOf(program, idle), `parameter \`${idle.name}\` is only used recursively`);
  }
  reject(unused, spanOf(program, idle), `parameter \`${idle.name}\` is never used`);
}

export function checkAliasParameters(program: Program, alias: DefinitionOf<"typeAlias">): void {
  const used = parametersIn([typeOf(program, alias.id)], false);
  const idle = ownParameters(program, alias.id).find(({ sort, index }) => sort === "type" && !used.includes(index));
  if (idle) reject(unusedInAlias, spanOf(program, idle), `type parameter \`${idle.name}\` is never used`);
}

/** A type parameter's default on a function or impl is only linted against. */
export function checkDefault({ crate }: Program, parameter: DefinitionOf<"typeParameter" | "constParameter">): void {
  if (!parameter.default) return;
  const { kind, id } = crate.definition(present(parameter.parent, "a parameter's item"));
  const isMisplaced =
    kind === "typeAlias"
      ? containerOf(crate, id) !== null
      : parameter.kind === "constParameter" && (kind === "function" || kind === "impl");
  if (isMisplaced) reject(misplacedDefault, parameter.span, "defaults for generic parameters are not allowed here");
}

export function checkConstParameter(program: Program, parameter: DefinitionOf<"constParameter">): void {
  const type = typeOf(program, parameter.id);
  if (type.kind === "integer" || type.kind === "bool" || type.kind === "char") return;
  reject(
    constParameterType,
    parameter.type.span,
    `\`${printTerm(program, type)}\` is forbidden as the type of a const generic parameter`,
  );
}

export function checkPreciseCaptures(program: Program, { id, captures, span }: DefinitionOf<"opaque">): void {
  if (!captures) return;
  const { crate } = program;
  const trait = traitOfItem(crate, id);
  const ofTrait = trait === null ? [] : definitionOf(crate, trait, "trait").generics.parameters;
  const missing = genericsOf(program, id).parameters.find(
    ({ def, index }) => !captures.includes(def) && (capturesOf(program, id)[index] || ofTrait.includes(def)),
  );
  if (missing)
    reject(
      preciseCapture,
      span,
      `\`impl Trait\` captures \`${missing.name}\`, but it is not mentioned in \`use<...>\``,
    );
}
