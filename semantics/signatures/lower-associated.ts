/**
 * Finds the trait behind `T::Name` and `Trait<Name = U>`. Only the bounds that can declare the name are lowered, so
 * that one bound may use an associated type of another.
 */

import type { Span } from "../../grammar/source.js";
import { standardMemberExists } from "../library/standard-index.js";
import { type Crate, definitionOf, type Generics, isLocal } from "../resolve/definitions.js";
import type { DefId, RelativePath, TraitBound, Type } from "../resolve/tree.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import type { ErrorRule } from "../rules/registry.js";
import { implementsTrait, projectionType } from "../terms/build.js";
import { instantiate, tidyBinder, unbound } from "../terms/fold.js";
import { type Program, perProgram } from "../terms/program.js";
import type { Region, Ty } from "../terms/term.js";
import { implementedTrait } from "./declared.js";
import { underClause } from "./elaborate.js";
import { genericParentOf, identityArguments } from "./generics.js";
import { lowerArguments, parameterNamedBy } from "./lower-arguments.js";
import { lowerTraitClause, type TraitClause } from "./lower-bounds.js";
import { lowerType } from "./lower-type.js";
import { inferred, type Lowering, loweringIn, underBinder } from "./lowering.js";
import { isHiddenFrom } from "./privacy.js";
import * as rules from "./rules.js";

interface WrittenBound {
  readonly bound: TraitBound;
  readonly outer: readonly DefId[];
}

function boundsOnParameter({ predicates }: Generics, parameter: DefId): WrittenBound[] {
  return predicates.flatMap((predicate) =>
    predicate.kind === "bound" && parameterNamedBy(predicate.subject) === parameter
      ? predicate.bounds.flatMap((bound) =>
          bound.kind === "trait" && !bound.relaxed ? [{ bound, outer: predicate.binder }] : [],
        )
      : [],
  );
}

function writtenSupertraits(crate: Crate, trait: DefId): WrittenBound[] {
  const { supertraits, generics } = definitionOf(crate, trait, "trait");
  const direct = supertraits.flatMap((bound) =>
    bound.kind === "trait" && !bound.relaxed ? [{ bound, outer: [] }] : [],
  );
  return [...direct, ...boundsOnParameter(generics, generics.parameters[0])];
}

/** A trait and all its supertraits, found without lowering anything. */
export function supertraitDefinitions(crate: Crate, trait: DefId): Set<DefId> {
  const traits = new Set([trait]);
  for (const each of traits) for (const { bound } of writtenSupertraits(crate, each)) traits.add(bound.trait);
  return traits;
}

function mayDeclare(crate: Crate, trait: DefId, name: string): boolean {
  return [...supertraitDefinitions(crate, trait)].some((each) => crate.associatedItem(each, name, "type") !== null);
}

const boundsInProgress = perProgram(() => new Set<TraitBound>());

/** Lowers `bound` as the item `owner` sees it, and gives `use` of it, unless that needs the same bound again. */
function withBound<T>(cx: Lowering, self: Ty, { bound, outer }: WrittenBound, use: (clause: TraitClause) => T): T {
  const inProgress = boundsInProgress(cx.program);
  if (inProgress.has(bound))
    reject(rules.shorthandCycle, bound.span, "cycle detected when computing the bounds of a type");
  inProgress.add(bound);
  try {
    const clause = lowerTraitClause(cx, () => self, bound, outer);
    // rustc reads the values of the bound's constraints at this point too, so they cannot use its associated types.
    for (const { equals } of bound.args?.constraints ?? [])
      if (equals) lowerType(underBinder(cx, [...outer, ...bound.binder]), equals);
    return use(clause);
  } finally {
    inProgress.delete(bound);
  }
}

/** Those among a bound and its supertraits that declare the associated type `name`. */
export function declarersOf(program: Program, clause: TraitClause, name: string): TraitClause[] {
  const { crate } = program;
  const { trait } = clause.value;
  const found = crate.associatedItem(trait, name, "type") === null ? [] : [clause];
  for (const written of writtenSupertraits(crate, trait)) {
    if (!mayDeclare(crate, written.bound.trait, name)) continue;
    const self = identityArguments(program, trait)[0] as Ty;
    const inherited = withBound(loweringIn(program, trait), self, written, (each) => declarersOf(program, each, name));
    found.push(...inherited.map((each) => underClause(clause, each)));
  }
  if (found.length === 0) abstainIfDeclaredByStandard(crate, trait, name);
  return found;
}

function abstainIfDeclaredByStandard(crate: Crate, trait: DefId, name: string): void {
  for (const each of supertraitDefinitions(crate, trait)) {
    if (isLocal(crate, each) || crate.associatedItem(each, name, "value") !== null) continue;
    if (standardMemberExists(crate.pathOf(each), name)) unsupported(`${crate.pathOf(each)}::${name}`);
  }
}

export function soleDeclarer(
  { program, owner }: Lowering,
  declarers: readonly TraitClause[],
  name: string,
  span: Span,
  ambiguity: ErrorRule,
): { declarer: TraitClause; item: DefId } {
  const [declarer] = declarers;
  const item = declarer ? program.crate.associatedItem(declarer.value.trait, name, "type") : null;
  if (item === null) reject(rules.noAssociatedType, span, `associated type \`${name}\` not found`);
  if (new Set(declarers.map(tidyBinder)).size > 1) reject(ambiguity, span, `ambiguous associated type \`${name}\``);
  if (program.library && isHiddenFrom(program, declarer.value.trait, owner))
    reject(rules.privateAssociatedType, span, `associated type \`${name}\` is private`);
  return { declarer, item };
}

function declarersOnParameter(cx: Lowering, parameter: DefId, self: Ty, name: string): TraitClause[] {
  const { program } = cx;
  const found: TraitClause[] = [];
  for (let id: DefId | null = cx.owner; id !== null; id = genericParentOf(program.crate, id)) {
    const item = program.crate.definition(id);
    if (!("generics" in item)) continue;
    if (item.kind === "trait" && item.generics.parameters[0] === parameter) {
      found.push(...declarersOf(program, unbound(implementsTrait(id, identityArguments(program, id))), name));
      continue;
    }
    for (const written of boundsOnParameter(item.generics, parameter)) {
      if (!mayDeclare(program.crate, written.bound.trait, name)) continue;
      const clause = withBound(loweringIn(program, id), self, written, (each) => each);
      found.push(...declarersOf(program, clause, name));
    }
  }
  return found;
}

/** Null where the base is of a kind that has no shorthands. */
export function declarersOnBase(cx: Lowering, base: Type, name: string): TraitClause[] | null {
  const { program } = cx;
  if (base.kind === "path" && base.path.kind === "self" && program.crate.definition(base.path.def).kind === "impl") {
    if (program.crate.definition(cx.owner).kind === "anonymousConst") lowerType(cx, base);
    const implemented = implementedTrait(program, base.path.def);
    return implemented && declarersOf(program, unbound(implemented), name);
  }
  const parameter = parameterNamedBy(base);
  if (parameter === null || program.crate.definition(parameter).kind !== "typeParameter") return null;
  return cx.ignoresBounds ? [] : declarersOnParameter(cx, parameter, lowerType(cx, base), name);
}

function rejectUnqualified(cx: Lowering, { base, name, span }: RelativePath): never {
  const { crate } = cx.program;
  const type = lowerType(cx, base);
  const variants = type.kind === "adt" ? definitionOf(crate, type.def, "adt") : null;
  if (variants?.form === "enum" && variants.variants.some((id) => crate.definition(id).name === name)) {
    reject(rules.variantAsType, span, `expected type, found variant \`${name}\``);
  }
  reject(rules.unqualifiedAssociatedType, span, "ambiguous associated type");
}

/** Whether one of the base's bounds has a function or constant of this name. */
function isBoundValue({ program, owner }: Lowering, { base, name }: RelativePath): boolean {
  const { crate } = program;
  const parameter = parameterNamedBy(base);
  const traits: DefId[] = [];
  for (let id: DefId | null = owner; id !== null; id = genericParentOf(crate, id)) {
    const item = crate.definition(id);
    if (item.kind === "trait" && item.generics.parameters[0] === parameter) traits.push(id);
    if (item.kind === "impl" && item.trait && parameter === null) traits.push(item.trait.trait);
    if ("generics" in item && parameter !== null)
      traits.push(...boundsOnParameter(item.generics, parameter).map(({ bound }) => bound.trait));
  }
  return traits.some((trait) =>
    [...supertraitDefinitions(crate, trait)].some((each) => crate.associatedItem(each, name, "value") !== null),
  );
}

export function lowerShorthand(cx: Lowering, path: RelativePath, inferOmitted: boolean): Ty {
  const { name, span } = path;
  const declarers = declarersOnBase(cx, path.base, name) ?? rejectUnqualified(cx, path);
  if (declarers.length === 0 && isBoundValue(cx, path))
    reject(rules.valueAsType, span, `expected type, found the associated value \`${name}\``);
  const { declarer, item } = soleDeclarer(cx, declarers, name, span, rules.ambiguousShorthand);
  const { crate, library } = cx.program;
  if (library && isLocal(crate, cx.owner) && crate.definition(item).attributes.includes("unstable"))
    reject(rules.unstableAssociatedType, span, `use of the unstable library item \`${name}\``);
  const { args } = instantiate(declarer, () => {
    if (cx.infer) return inferred(cx, "region", span) as Region;
    const message = "cannot use the associated type of a trait with uninferred generic parameters";
    return reject(rules.shorthandUnderBinder, span, message);
  });
  return projectionType(item, lowerArguments(cx, item, path.args, { parent: args, span, inferOmitted }));
}
