/** What it takes for a type or a bound to make sense. Conditions on a binder's own regions are not checked. */
import type { DefId } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { elaborate, principalOf } from "../signatures/elaborate.js";
import { predicatesOf } from "../signatures/predicates.js";
import { implementsTrait, outlives, wellFormed } from "../terms/build.js";
import { substitute, walk } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import type { Clause, Term, Ty, TyOf } from "../terms/term.js";
import { isDynCompatible } from "./dyn-compatibility.js";
import type { Goal, Reduction } from "./obligation.js";

const wellFormedType = judgement({
  name: "trait.well-formed",
  says: "A type's arguments meet its definition's bounds, its elements are sized, and a referent outlives its reference.",
  spec: ["bound.satisfaction", "dynamic-sized.restriction"],
});

function boundsFor(program: Program, def: DefId, args: readonly Term[]): Clause[] {
  return predicatesOf(program, def).map(({ clause }) => substitute(clause, args));
}

function objectConditions(program: Program, object: TyOf<"dyn">): Goal[] {
  return elaborate(program, object.bounds).flatMap(({ value }) =>
    value.kind === "outlives" && value.longer.kind === "dynSelf" ? [outlives(object.region, value.shorter)] : [],
  );
}

/** The conditions of a type's outermost constructor. */
export function ownConditions(program: Program, type: Term): Goal[] {
  const sized = (part: Ty): Goal => implementsTrait(program.crate.langItem("sized"), [part]);
  switch (type.kind) {
    case "adt":
    case "fnItem":
      return boundsFor(program, type.def, type.args);
    case "projection":
      return type.args[0].kind === "dynSelf" ? [] : boundsFor(program, type.def, type.args);
    case "reference":
      return [outlives(type.pointee, type.region)];
    case "array":
    case "slice":
      return [sized(type.element)];
    case "tuple":
      return type.elements.slice(0, -1).map(sized);
    case "dyn":
      return objectConditions(program, type);
    case "variable":
    case "constVariable":
      return type.kind === "variable" && type.range !== "any" ? [] : [wellFormed(type)];
    default:
      return [];
  }
}

export function conditionsOfWellFormed(program: Program, term: Term): Reduction {
  if ((term.kind === "variable" && term.range === "any") || term.kind === "constVariable") return "ambiguous";
  fire(wellFormedType);
  const conditions: Goal[] = [];
  const seen = new Set<Term>();
  let incompatible: DefId | null = null;
  walk(term, (part) => {
    if (seen.has(part) || part.kind === "closure" || part.kind === "coroutine") return false;
    seen.add(part);
    const principal = part.kind === "dyn" ? principalOf(program, part) : null;
    if (principal && !isDynCompatible(program, principal.value.trait)) incompatible = principal.value.trait;
    for (const condition of ownConditions(program, part)) if (condition.escaping === 0) conditions.push(condition);
    // A constant is well-formed if it evaluates, which normalising any goal about it finds out.
    if (part.kind === "unevaluated")
      program.later.evaluateConst(program, part.def, part.args, program.crate.definition(part.def).span);
    return true;
  });
  return incompatible === null ? conditions : { kind: "dynIncompatible", trait: incompatible };
}

/** A bound is well-formed if its types are, and its arguments meet the trait's own bounds. */
export function conditionsOfClause(program: Program, { value }: Clause): Goal[] {
  const parts = value.kind === "projects" ? [...value.alias.args, value.type] : value.args;
  const types = parts.flatMap((part) =>
    part.escaping === 0 && (part.sort === "type" || part.sort === "const") ? [wellFormed(part)] : [],
  );
  const def = value.kind === "implements" ? value.trait : value.kind === "projects" ? value.alias.def : null;
  if (def === null) return types;
  const args = value.kind === "projects" ? value.alias.args : value.args;
  // Seen from outside the clause's binder, its own regions escape, which is how the conditions on them are told.
  return [...boundsFor(program, def, args).filter(({ escaping }) => escaping === 0), ...types];
}
