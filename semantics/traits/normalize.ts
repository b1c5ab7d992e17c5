/** Replaces each associated type, constant expression and (where it is visible) opaque type with its value. */

import { definitionOf } from "../resolve/definitions.js";
import { unsupported } from "../rules/diagnostics.js";
import { typeOf } from "../signatures/declared.js";
import { binder, boundRegion, constValue, erasedRegion, placeholderRegion, projects } from "../terms/build.js";
import { type Alias, mapAliases, mapArguments, mapLeaves, type Rewriter, shift, substitute } from "../terms/fold.js";
import { type Const, Has, type Region, type Term, type Ty, type TyOf } from "../terms/term.js";
import { isFailure } from "./candidate.js";
import { evaluateAll } from "./evaluate.js";
import type { Goal } from "./obligation.js";
import { project, traitGoalOf } from "./project.js";
import { descend, type Search } from "./search.js";
import { select } from "./select.js";

/** The goals on which the result depends are added to `nested`. */
export function normalize<T extends Term>(search: Search, term: T, nested: Goal[]): T {
  const resolved = search.table.resolve(term) as T;
  return mapAliases(resolved, (alias) => normalizeAlias(search, alias, nested));
}

/** Leaves alone the associated type that a constraint is about. */
export function normalizeOperands<T extends Goal>(search: Search, goal: T, nested: Goal[]): T {
  if (goal.kind === "binder") return binder(goal.count, normalizeOperands(search, goal.value, nested)) as T;
  if (goal.kind !== "projects") return normalize(search, goal, nested);
  const alias = mapArguments(goal.alias, 0, (part) => normalize(search, part, nested));
  return projects(alias, normalize(search, goal.type, nested)) as T;
}

/** With regions erased, forgets those that came from a signature or an assumption. */
export function eraseUnlessKept<T extends Term>({ table }: Search, term: T): T {
  if (table.mode === "regions") return term;
  return mapLeaves(term, Has.freeRegion, (region) =>
    region.kind === "placeholder" || region.kind === "regionVariable" ? region : erasedRegion,
  );
}

function evaluateConstant(search: Search, { def, args }: Extract<Alias, { kind: "unevaluated" }>): Const {
  const { program } = search;
  const type = normalize(search, typeOf(program, def), []);
  const tree = program.later.evaluateConst(program, def, args, definitionOf(program.crate, def, "anonymousConst").span);
  const name = type.kind === "integer" ? type.name : type.kind === "bool" || type.kind === "char" ? type.kind : null;
  if (tree.kind !== "scalar" || name === null) unsupported("a const argument that is no integer, `bool` or `char`");
  return constValue(name, type.kind === "integer" && type.signed ? BigInt.asIntN(type.bits, tree.value) : tree.value);
}

function normalizeAlias(search: Search, alias: Alias, nested: Goal[]): Term {
  const { program, table } = search;
  if (alias.kind === "unevaluated") return evaluateConstant(search, alias);
  if (alias.kind === "opaque") {
    if (!search.env.revealed) return table.hiddenTypeOf?.(alias) ?? alias;
    const hidden = substitute(program.later.hiddenType(program, alias.def), alias.args);
    return descend(search, alias, () => normalize(search, hidden, nested));
  }
  // In an object's own bounds the alias only names the associated type that is constrained.
  if (alias.args[0].kind === "dynSelf") return alias;
  if (alias.escaping > 0) return normalizeUnderBinder(search, alias, nested);
  const projected = project(search, alias, nested);
  if (projected !== null) return projected;
  const variable = table.freshType("any", table.universe);
  nested.push(projects(alias, variable));
  return variable;
}

/** No variable can stand for a type with bound regions, so an ambiguous alias stays as it is. */
function normalizeUnderBinder(search: Search, alias: TyOf<"projection">, nested: Goal[]): Ty {
  const { table } = search;
  const normal = table.attempt(() => {
    const universe = ++table.universe;
    const originals: Region[] = [];
    const open: Rewriter = (part, depth) => {
      if (part.escaping <= depth) return part;
      if (part.kind !== "boundRegion") return mapArguments(part, depth, open);
      const original = boundRegion(part.depth - depth, part.index);
      if (!originals.includes(original)) originals.push(original);
      return placeholderRegion(universe, originals.indexOf(original));
    };
    const own: Goal[] = [];
    const opened = open(alias, 0) as TyOf<"projection">;
    const projected = project(search, opened, own);
    if (projected === null) {
      // Where the trait is plainly not implemented, there is nothing to wait for.
      const trait = eraseUnlessKept(search, table.resolve(traitGoalOf(search.program, opened)));
      if (!isFailure(select(search, trait, universe))) return null;
      nested.push(trait);
      return alias;
    }
    if (table.resolve(projected).flags & Has.variable) evaluateAll(search, own);
    nested.push(...own);
    return mapLeaves(table.resolve(projected), Has.placeholder | Has.regionVariable, (region, depth) => {
      if (region.kind === "placeholder" && region.universe === universe) return shift(originals[region.index], depth);
      return region.kind === "regionVariable" && table.mode === "erased" ? erasedRegion : region;
    });
  });
  return normal ?? alias;
}
