/** Every type and bound that an item declares must be well-formed under the item's own assumptions. */

import type { Span } from "../../../grammar/source.js";
import type { Definition, DefinitionOf } from "../../resolve/definitions.js";
import type { DefId, Type } from "../../resolve/tree.js";
import { errorRule } from "../../rules/registry.js";
import { asAssociated, defaultOf, implementedTrait } from "../../signatures/declared.js";
import { containerOf, genericsOf, identityArguments, ownParameters } from "../../signatures/generics.js";
import { lowerType } from "../../signatures/lower-type.js";
import { loweringIn } from "../../signatures/lowering.js";
import { type SpannedClause, spannedBoundsOf, writtenPredicatesOf } from "../../signatures/predicates.js";
import { implementsTrait, lateRegion, outlives, wellFormed } from "../../terms/build.js";
import { eraseRegions, someTerm, substitute, unbound, walk } from "../../terms/fold.js";
import type { Program } from "../../terms/program.js";
import { Has, type Term, type Ty } from "../../terms/term.js";
import { emptyEnvironment, environmentOf } from "../environment.js";
import { normalizeOperands } from "../normalize.js";
import { type Cause, type Goal, predicateOf } from "../obligation.js";
import { needsDrop } from "../queries.js";
import { rejectOverflow } from "../search.js";
import { Solver } from "../solver.js";
import { conditionsOfClause } from "../well-formed.js";
import { lifetimeMismatch, proveInside } from "./obligations.js";
import { checkReceiver } from "./receivers.js";

const referenceOutlivesData = errorRule({
  name: "item.reference-outlives-referent",
  says: "A reference type's referent outlives the reference.",
  spec: [],
  code: "E0491",
});
const staticNotSync = errorRule({
  name: "item.static-not-sync",
  says: "The type of a static that is not `mut` implements `Sync`.",
  spec: ["items.static.sync", "lang-types.sync.static-constraint"],
  code: "E0277",
});
const falseBound = errorRule({
  name: "item.false-bound",
  says: "A bound that mentions none of the item's parameters is checked where the item is defined.",
  spec: ["bound.trivial"],
  code: "E0277",
});

const isGeneric = ({ flags }: Term): boolean => (flags & (Has.parameter | Has.regionParameter)) !== 0;

/** Implied by the type's being well-formed, but reported under a rule of its own. */
function requireOutlivingReferent(solver: Solver, type: Term, span: Span): void {
  if (type.kind !== "reference" || type.escaping > 0) return;
  solver.require(outlives(type.pointee, type.region), { span, regionRule: referenceOutlivesData });
}

function requireOutlivingReferents(solver: Solver, term: Term, span: Span): void {
  walk(term, (part) => {
    requireOutlivingReferent(solver, part, span);
    return (part.flags & Has.freeRegion) !== 0;
  });
}

/**
 * Requires each part of a written type to be well-formed, innermost first so that the culprit is blamed. As in rustc,
 * that is asked of the normal form, so the arguments of an associated type count only as far as its value keeps them.
 */
function requireWritten(solver: Solver, owner: DefId, written: Type): Ty {
  let parts: { type: Ty; span: Span }[] = [];
  const observe = (type: Ty, span: Span): void => {
    const isInside = (inner: Span): boolean =>
      inner.file === span.file && span.start <= inner.start && inner.end <= span.end;
    if (type.kind === "projection") parts = parts.filter((part) => !isInside(part.span));
    if (type.escaping === 0 && type.args.length > 0) parts.push({ type, span });
  };
  const whole = lowerType({ ...loweringIn(solver.program, owner), observe }, written);
  for (const { type, span } of parts) {
    const normal = solver.normalize(type, span);
    if (type.kind === "projection") requireOutlivingReferents(solver, normal, span);
    else requireOutlivingReferent(solver, normal, span);
    solver.require(wellFormed(normal), span);
  }
  return whole;
}

function requireLang(solver: Solver, type: Ty, trait: "sized" | "sync", cause: Span | Cause): void {
  solver.require(implementsTrait(solver.program.crate.langItem(trait), [type]), cause);
}

function requireClauses(solver: Solver, clauses: readonly SpannedClause[]): void {
  for (const { clause, span } of clauses) {
    const { value } = clause;
    if (value.kind === "projects" && value.alias === value.type) rejectOverflow(solver.program, clause, span);
    requireOutlivingReferents(solver, clause, span);
    for (const goal of conditionsOfClause(solver.program, clause)) solver.require(goal, span);
  }
}

/** A default that depends on no other parameter must meet the bounds that speak of its parameter alone. */
function requireDefaults(solver: Solver, def: DefId): void {
  const { program } = solver;
  for (const parameter of ownParameters(program, def)) {
    const value = parameter.hasDefault ? defaultOf(program, parameter.def) : null;
    if (!value || isGeneric(value) || (value.sort !== "type" && value.sort !== "const")) continue;
    solver.require(wellFormed(value), program.crate.definition(parameter.def).span);
    const args = identityArguments(program, def).with(parameter.index, value);
    for (const { clause, span } of writtenPredicatesOf(program, def)) {
      const bound = substitute(clause, args);
      if (bound !== clause && !isGeneric(bound) && !someTerm(clause, ({ sort }) => sort === "region"))
        solver.require(bound, span);
    }
  }
}

function checkGlobalBounds(program: Program, def: DefId): void {
  for (const { clause, span } of writtenPredicatesOf(program, def)) {
    if (isGeneric(clause) || someTerm(clause, (part) => part.kind === "binder" && part.count > 0)) continue;
    const solver = new Solver(program, emptyEnvironment, "erased", "check");
    solver.require(clause, { span, rule: falseBound });
    solver.finish();
  }
}

/** Well-formedness passes over what is under a binder, but an associated type there must still be normalised. */
function checkHigherRankedAliases(program: Program, def: DefId): void {
  for (const { clause, span } of writtenPredicatesOf(program, def)) {
    if (clause.value.kind === "wellFormed") continue;
    if (clause.count === 0 || !someTerm(clause, (part) => part.kind === "projection" && part.escaping > 0)) continue;
    const solver = new Solver(program, environmentOf(program, def), "erased", "check");
    const conditions: Goal[] = [];
    solver.table.cause = { span };
    normalizeOperands(solver.search, eraseRegions(clause), conditions);
    for (const condition of conditions) solver.require(condition, span);
    solver.settle();
  }
}

function requireFields(solver: Solver, adt: DefinitionOf<"adt">): void {
  const { program } = solver;
  for (const id of adt.variants) {
    const variant = program.crate.definition(id);
    const fields = variant.kind === "variant" ? variant.fields : [];
    for (const field of fields) {
      const type = requireWritten(solver, adt.id, field.type);
      // A packed field is moved to an aligned place to be dropped, which needs its size.
      const isPacked = adt.representation.packed !== null;
      const mayBeUnsized =
        adt.form === "struct" && field === fields.at(-1) && !(isPacked && needsDrop(program, solver.env, type));
      if (!mayBeUnsized) requireLang(solver, type, "sized", field.type.span);
    }
  }
}

/** The bounds of the opaque types in a return type, seen from inside the function. */
function requireOpaqueBounds(solver: Solver, owner: DefId, output: Term): void {
  const { program } = solver;
  const late = genericsOf(program, owner).lateBound.map((_, index) => lateRegion(owner, index));
  const args = [...identityArguments(program, owner), ...late];
  const found = new Set<DefId>();
  const collect = (term: Term): void =>
    walk(term, (part) => {
      if (part.kind === "opaque") found.add(part.def);
      return (part.flags & Has.alias) !== 0;
    });
  collect(output);
  if (found.size === 0) return;
  // As in rustc, only a trait's method must show that the lifetimes in these bounds are well formed.
  const prover =
    containerOf(program.crate, owner)?.kind === "trait" ? solver : new Solver(program, solver.env, "erased", "check");
  for (const opaque of found) {
    for (const { clause, span } of spannedBoundsOf(program, opaque)) {
      collect(clause);
      requireClauses(prover, [{ clause: asAssociated(program, substitute(clause, args)), span }]);
    }
  }
  if (prover !== solver) prover.finish();
}

function requireFunction(solver: Solver, { id, signature, hasReceiver }: DefinitionOf<"function">): void {
  const inputs = signature.inputs.map((input) => requireWritten(solver, id, input));
  requireOpaqueBounds(solver, id, requireWritten(solver, id, signature.output));
  if (hasReceiver) checkReceiver(solver, id, inputs[0], signature.inputs[0].span);
}

function requireImplHeader(solver: Solver, impl: DefinitionOf<"impl">): void {
  const { program } = solver;
  requireWritten(solver, impl.id, impl.selfType);
  const header = implementedTrait(program, impl.id);
  if (!header || !impl.trait || impl.negative) return;

  const normal = solver.normalize(header, impl.trait.span);
  for (const goal of conditionsOfClause(program, unbound(normal))) {
    const predicate = predicateOf(goal);
    const isAboutSelf = predicate.kind === "implements" && predicate.self === normal.self;
    const span = isAboutSelf ? impl.selfType.span : impl.trait.span;
    const regionRule = predicate.kind === "projects" ? lifetimeMismatch : undefined;
    if (predicate !== normal) solver.require(goal, { span, regionRule, byLifetimes: predicate.kind === "outlives" });
  }
  // rustc proves the header too. That cannot fail, but a higher-ranked bound, which nothing else tries, may overflow.
  if (writtenPredicatesOf(program, impl.id).some(({ clause }) => clause.count > 0)) solver.evaluate(normal);
}

function requireOwnTypes(solver: Solver, item: Definition): void {
  const { program } = solver;
  const container = containerOf(program.crate, item.id);
  if (item.kind === "adt") requireFields(solver, item);
  else if (item.kind === "function") requireFunction(solver, item);
  else if (item.kind === "impl") requireImplHeader(solver, item);
  else if (item.kind === "typeAlias") {
    if (item.type) requireWritten(solver, item.id, item.type);
    if (container?.kind === "trait") requireClauses(solver, spannedBoundsOf(program, item.id));
  } else if (item.kind === "const" || item.kind === "static") {
    const type = requireWritten(solver, item.id, item.type);
    const { span } = item.type;
    if (item.kind === "static" || item.hasBody) requireLang(solver, type, "sized", span);
    const isShared =
      item.kind === "static" && !item.mutable && !item.foreign && !item.attributes.includes("thread_local");
    if (isShared) requireLang(solver, type, "sync", { span, rule: staticNotSync });
  }
}

/** A free type alias is checked only where it is used. */
export function checkWellFormed(program: Program, item: Definition): void {
  if (item.kind === "typeAlias" && !containerOf(program.crate, item.id)) return;
  proveInside(program, item.id, (solver) => {
    requireOwnTypes(solver, item);
    requireClauses(solver, writtenPredicatesOf(program, item.id));
    requireDefaults(solver, item.id);
  });
  checkGlobalBounds(program, item.id);
  checkHigherRankedAliases(program, item.id);
}
