/** What is known about lifetimes inside an item, and what it takes for a type to outlive a region. */

import type { DefId } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { impliedComponents, outlivesComponents } from "../signatures/components.js";
import { implementedTrait, liberatedSignature, typeOf } from "../signatures/declared.js";
import { boundsOfAlias } from "../signatures/elaborate.js";
import { containerOf } from "../signatures/generics.js";
import { outlives, staticRegion } from "../terms/build.js";
import { instantiate, unbound, walk } from "../terms/fold.js";
import { sameConstructor } from "../terms/intern.js";
import type { Program } from "../terms/program.js";
import { type Binder, Has, type PredicateOf, type Region, type Term, type Ty, type TyOf } from "../terms/term.js";
import { environmentOf } from "./environment.js";
import { predicateOf } from "./obligation.js";
import { typesAmong } from "./orphan.js";
import type { Environment } from "./search.js";
import { Solver } from "./solver.js";
import { ownConditions } from "./well-formed.js";

const impliedBound = judgement({
  name: "region.implied-bound",
  says: "A function or impl assumes the lifetime bounds that make the types in its signature or header well-formed.",
  spec: ["bound.implied.intro", "bound.implied.context", "bound.implied.def"],
});

export type Outlives = PredicateOf<"outlives">;
export type RegionPair = readonly [longer: Region, shorter: Region];
/** A type whose lifetimes are hidden, so that only a bound can say what it outlives. */
export type Abstract = TyOf<"parameter" | "projection" | "opaque">;

export interface OutlivesFacts {
  readonly regions: readonly RegionPair[];
  /** Each about an abstract type. */
  readonly types: readonly Binder<Outlives>[];
}

/** Gives the term as written where its normal form is not settled. */
function normalIn<T extends Term>(program: Program, env: Environment, term: T): T {
  if ((term.flags & Has.alias) === 0 || term.flags & (Has.regionVariable | Has.variable)) return term;
  const solver = new Solver(program, env, "regions");
  const normal = solver.normalize(term, solver.table.cause);
  solver.trySettle();
  const resolved = solver.table.resolve(normal) as T;
  return resolved.flags & (Has.variable | Has.regionVariable) ? term : resolved;
}

/**
 * The types that an item may take to be well-formed: its impl's header, and its own signature. They are normalised,
 * but a body may also rely on the signature as written, which each call proves.
 */
export function assumedWellFormed(program: Program, def: DefId, inBody = false): Ty[] {
  const { kind } = program.crate.definition(def);
  const normalize = (type: Ty): Ty => normalIn(program, environmentOf(program, def), type);
  if (kind === "impl") return typesAmong(implementedTrait(program, def)?.args ?? [typeOf(program, def)]).map(normalize);
  const container = containerOf(program.crate, def);
  const inherited = container?.kind === "impl" ? assumedWellFormed(program, container.id) : [];
  const signature = kind === "function" ? typesAmong(liberatedSignature(program, def).args) : [];
  return [...inherited, ...(inBody ? signature : signature.map(normalize))];
}

/** The outlives bounds without which these types, as written and normalised, would be ill-formed. */
export function impliedBounds(program: Program, env: Environment, types: readonly Ty[]): Outlives[] {
  const bounds = new Set<Outlives>();
  const normalize = <T extends Term>(term: T): T => normalIn(program, env, term);
  for (const type of new Set(types.flatMap((each) => [each, normalize(each)]))) {
    walk(type, (part) => {
      if ((part.flags & (Has.freeRegion | Has.parameter)) === 0 || part.kind === "closure" || part.kind === "coroutine")
        return false;
      for (const condition of ownConditions(program, part)) {
        const bound = predicateOf(condition);
        if (bound.kind === "outlives" && bound.escaping === 0) bounds.add(normalize(bound));
      }
      return true;
    });
  }
  if (bounds.size > 0) fire(impliedBound);
  return [...bounds];
}

/** From an environment's clauses and any further bounds, such as the implied ones. */
export function outlivesFacts(env: Environment, further: readonly Outlives[]): OutlivesFacts {
  const regions: RegionPair[] = [];
  const types: Binder<Outlives>[] = [];
  for (const clause of [...env.clauses, ...further.map(unbound)]) {
    if (clause.value.kind !== "outlives") continue;
    const { longer, shorter: written } = clause.value;
    if (longer.escaping > 0 && (longer.kind === "projection" || longer.kind === "opaque"))
      types.push(clause as Binder<Outlives>);
    // What outlives every region outlives `'static`, though rustc draws no conclusion about a type's parts from that.
    const isForAll = written.kind === "boundRegion";
    const shorter = isForAll ? staticRegion : written;
    for (const part of impliedComponents(longer)) {
      if (isForAll && part !== longer) continue;
      if (part.sort === "region") regions.push([part, shorter]);
      else types.push(unbound(outlives(part, shorter)));
    }
  }
  return { regions, types };
}

/** Whether the facts say, directly or through other regions, that one free region outlives another. */
export function isKnownToOutlive({ regions }: OutlivesFacts, longer: Region, shorter: Region): boolean {
  const reached = new Set([longer]);
  for (const region of reached) {
    if (region === shorter || region.kind === "static") return true;
    for (const [from, to] of regions) if (from === region) reached.add(to);
  }
  return false;
}

function declaredRegionBounds(program: Program, subject: Abstract): Region[] {
  if (subject.kind === "parameter") return [];
  return boundsOfAlias(program, subject).flatMap((clause) => {
    const bound = instantiate(clause, () => staticRegion);
    return bound.kind === "outlives" && bound.longer === subject ? [bound.shorter] : [];
  });
}

/** The region that a fact says `subject` outlives, if the fact is about it. */
function boundFromFact(
  { value }: Binder<Outlives>,
  subject: Abstract,
  same: (left: Region, right: Region) => boolean,
): Region | null {
  const chosen: Region[] = [];
  const matches = (pattern: Term, term: Term, depth: number): boolean => {
    if (pattern.kind === "boundRegion" && pattern.depth === depth && term.sort === "region") {
      chosen[pattern.index] ??= term;
      return same(chosen[pattern.index], term);
    }
    if (pattern === term) return true;
    if (pattern.sort === "region" && term.sort === "region")
      return pattern.escaping + term.escaping === 0 && same(pattern, term);
    const inner = pattern.kind === "binder" ? depth + 1 : depth;
    return (
      sameConstructor(pattern, term) && pattern.args.every((part, index) => matches(part, term.args[index], inner))
    );
  };
  if (!matches(value.longer, subject, 0)) return null;
  return value.shorter.kind === "boundRegion" ? (chosen[value.shorter.index] ?? staticRegion) : value.shorter;
}

/** The regions that an alias is declared or assumed to outlive, whatever its own regions turn out to be. */
export function boundingRegions(program: Program, facts: OutlivesFacts, alias: Abstract): Region[] {
  const assumed = facts.types.flatMap((fact) => boundFromFact(fact, alias, (left, right) => left === right) ?? []);
  return [...declaredRegionBounds(program, alias), ...assumed];
}

export interface Decomposed {
  readonly regions: RegionPair[];
  /** Can be met in several ways, so each is checked with `abstractOutlives` once the regions are solved. */
  readonly tests: Abstract[];
}

/** Breaks `longer: shorter` into constraints between regions, and tests of abstract types. */
export function decomposeOutlives(program: Program, facts: OutlivesFacts, longer: Term, shorter: Region): Decomposed {
  const found: Decomposed = { regions: [], tests: [] };
  const visit = (term: Term): void => {
    for (const part of outlivesComponents(term)) {
      if (part.sort === "region") found.regions.push([part, shorter]);
      else if (part.kind === "parameter") found.tests.push(part);
      else if (part.kind !== "variable") visitAlias(part);
    }
  };
  const visitAlias = (alias: TyOf<"projection" | "opaque">): void => {
    const declared = declaredRegionBounds(program, alias);
    const assumed = facts.types.flatMap((fact) => boundFromFact(fact, alias, () => true) ?? []);
    const isUnbounded = declared.length + assumed.length === 0;
    if (isUnbounded && (alias.kind === "opaque" || alias.flags & Has.regionVariable)) alias.args.forEach(visit);
    else if (declared.length > 0 && new Set([...declared, ...assumed]).size === 1)
      found.regions.push([declared[0], shorter]);
    else found.tests.push(alias);
  };
  visit(longer);
  return found;
}

/** `holds` says whether one region outlives another in the solution. */
export function abstractOutlives(
  program: Program,
  facts: OutlivesFacts,
  subject: Abstract,
  shorter: Region,
  holds: (longer: Region, shorter: Region) => boolean,
): boolean {
  const same = (left: Region, right: Region): boolean => left === right || (holds(left, right) && holds(right, left));
  const assumed = facts.types.flatMap((fact) => boundFromFact(fact, subject, same) ?? []);
  if ([...assumed, ...declaredRegionBounds(program, subject)].some((bound) => holds(bound, shorter))) return true;
  if (subject.kind === "parameter") return false;
  return subject.args
    .flatMap((argument) => [...outlivesComponents(argument)])
    .every((part) =>
      part.sort === "region"
        ? holds(part, shorter)
        : part.kind === "variable" || abstractOutlives(program, facts, part, shorter, holds),
    );
}
