/** Proves an item's obligations, regions included. With no control flow, each region variable is as short as it can be. */
import { type DefinitionOf, definitionOf } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { reject } from "../../rules/diagnostics.js";
import { type ErrorRule, errorRule } from "../../rules/registry.js";
import { genericsOf } from "../../signatures/generics.js";
import { Mentions } from "../../signatures/late-bound.js";
import { staticRegion } from "../../terms/build.js";
import { printTerm } from "../../terms/print.js";
import type { Program } from "../../terms/program.js";
import type { Region, Ty } from "../../terms/term.js";
import { environmentOf } from "../environment.js";
import {
  type Abstract,
  abstractOutlives,
  assumedWellFormed,
  decomposeOutlives,
  impliedBounds,
  isKnownToOutlive,
  type OutlivesFacts,
  outlivesFacts,
} from "../outlives.js";
import type { Environment } from "../search.js";
import { Solver } from "../solver.js";
import type { OutlivesConstraint } from "../table.js";

const parameterOutlives = (name: string, code: string, what: string): ErrorRule =>
  errorRule({
    name: `item.${name}`,
    says: `In a signature, a type parameter or associated type outlives ${what} only if a bound says or implies so.`,
    spec: ["bound.lifetime.outlive-type"],
    code,
  });
const outlivesNamed = parameterOutlives("parameter-outlives-named", "E0309", "a named lifetime");
const outlivesStatic = parameterOutlives("parameter-outlives-static", "E0310", "`'static`");
const outlivesElided = parameterOutlives("parameter-outlives-elided", "E0311", "an elided lifetime");
const typeBound = errorRule({
  name: "item.type-outlives",
  says: "A type meets a lifetime bound only if every lifetime in it outlives the bound.",
  spec: ["bound.lifetime.outlive-type"],
  code: "E0477",
});
const regionBound = errorRule({
  name: "item.lifetime-outlives",
  says: "In a signature, one lifetime outlives another only if a bound says or implies so.",
  spec: ["bound.lifetime.outlive-lifetime"],
  code: "E0478",
});
const parameterLifetimes = errorRule({
  name: "item.parameter-lifetimes",
  says: "A function's signature may not need one parameter's lifetime to outlive another's, unless a bound says or implies so.",
  spec: ["bound.lifetime.outlive-lifetime"],
  code: "E0623",
});
const unnamedParameterLifetime = errorRule({
  name: "item.unnamed-parameter-lifetime",
  says: "A function's signature may not need an elided lifetime to outlive a named one, or the reverse.",
  spec: [],
  code: "E0621",
});
const onlyForStatic = errorRule({
  name: "item.impl-only-for-static",
  says: "An impl that is written for `'static` meets a bound for no shorter lifetime.",
  spec: [],
  code: null,
});
export const lifetimeMismatch = errorRule({
  name: "item.lifetime-mismatch",
  says: "Types that an item needs to agree must agree in their lifetimes too.",
  spec: [],
  code: "E0308",
});
const conflictingRequirements = errorRule({
  name: "item.no-fitting-lifetime",
  says: "Where an item's check must choose a lifetime, some lifetime meets all that is required of it.",
  spec: [],
  code: "E0803",
});
const notGeneralEnough = errorRule({
  name: "item.not-general-enough",
  says: "A higher-ranked bound must hold for every lifetime, not just for some.",
  spec: ["bound.higher-ranked.intro"],
  code: null,
});

interface Edge {
  readonly longer: Region;
  readonly shorter: Region;
  readonly origin: OutlivesConstraint;
}

/** For each region, the free regions and placeholders that it must outlive. */
function lowerBounds(solver: Solver, edges: readonly Edge[]): (region: Region) => Region[] {
  return (start) => {
    if (start.kind !== "regionVariable") return [start];
    const reached = new Set<Region>([start]);
    for (const region of reached) {
      if (region.kind === "regionVariable")
        for (const { longer, shorter } of edges) if (longer === region) reached.add(shorter);
    }
    // A variable that cannot name a placeholder can outlive it only by being `'static`.
    const universe = solver.table.universeOf(start);
    return [...reached]
      .filter(({ kind }) => kind !== "regionVariable")
      .map((region) => (solver.table.universeOf(region) > universe ? staticRegion : region));
  };
}

/** The declaration of a lifetime parameter, as seen from inside `owner`. */
function declarationOf(
  program: Program,
  owner: DefId | null,
  region: Region,
): DefinitionOf<"lifetimeParameter"> | null {
  if (region.kind === "lateRegion")
    return definitionOf(program.crate, genericsOf(program, region.owner).lateBound[region.index], "lifetimeParameter");
  const parameter =
    region.kind === "earlyRegion" && owner !== null ? genericsOf(program, owner).parameters[region.index] : undefined;
  return parameter?.sort === "region" ? definitionOf(program.crate, parameter.def, "lifetimeParameter") : null;
}

function isInParameterTypes({ crate }: Program, lifetime: DefinitionOf<"lifetimeParameter"> | null): boolean {
  const declarer = lifetime?.parent ? crate.definition(lifetime.parent) : null;
  const mentions = new Mentions(crate);
  for (const input of declarer?.kind === "function" ? declarer.signature.inputs : []) mentions.type(input);
  return lifetime !== null && mentions.parameters.has(lifetime.id);
}

function ruleForBound({ program, env }: Solver, { longer, shorter, origin }: Edge): ErrorRule {
  if (shorter.kind === "regionVariable") return conflictingRequirements;
  const ends = [longer, shorter].map((region) => declarationOf(program, env.owner, region));
  if (ends.every((end) => isInParameterTypes(program, end))) {
    return ends[0]?.elided === ends[1]?.elided ? parameterLifetimes : unnamedParameterLifetime;
  }
  return (
    origin.cause.regionRule ?? (origin.longer.sort === "type" && !origin.cause.byLifetimes ? typeBound : regionBound)
  );
}

function ruleForEdge(solver: Solver, edge: Edge, needed: Region): ErrorRule {
  const { longer, shorter, origin } = edge;
  const { regionRule, noFittingRegion } = origin.cause;
  if (origin.reason === "bound") return ruleForBound(solver, edge);
  if (regionRule) return regionRule;
  if (longer.kind === "placeholder" || needed.kind === "placeholder")
    return noFittingRegion ? lifetimeMismatch : notGeneralEnough;
  if (shorter.kind === "regionVariable" || origin.reason === "choice")
    return noFittingRegion ?? conflictingRequirements;
  return shorter.kind === "static" && !noFittingRegion ? onlyForStatic : lifetimeMismatch;
}

function ruleForTest({ program, env }: Solver, { cause }: OutlivesConstraint, shorter: Region): ErrorRule {
  if (cause.regionRule?.code === "E0276" || cause.regionRule?.code === "E0367") return cause.regionRule;
  if (shorter.kind === "placeholder") return notGeneralEnough;
  if (shorter.kind === "static") return outlivesStatic;
  return declarationOf(program, env.owner, shorter)?.elided ? outlivesElided : outlivesNamed;
}

function checkRegions(solver: Solver, facts: OutlivesFacts, constraints: readonly OutlivesConstraint[]): void {
  const { program } = solver;
  const edges: Edge[] = [];
  const tests: { subject: Abstract; origin: OutlivesConstraint }[] = [];
  for (const origin of constraints) {
    const parts = decomposeOutlives(program, facts, origin.longer, origin.shorter);
    for (const [longer, shorter] of parts.regions) edges.push({ longer, shorter, origin });
    for (const subject of parts.tests) tests.push({ subject, origin });
  }
  const valueOfRegion = lowerBounds(solver, edges);
  const unmet = (longer: Region, shorter: Region): Region | undefined =>
    valueOfRegion(shorter).find(
      (needed) =>
        needed.kind !== "erased" &&
        !valueOfRegion(longer).some((have) => have.kind === "erased" || isKnownToOutlive(facts, have, needed)),
    );
  // As in rustc, a lifetime of the impl or type is blamed before one of the function.
  for (const edge of edges.toSorted(
    (left, right) => Number(right.longer.kind === "earlyRegion") - Number(left.longer.kind === "earlyRegion"),
  )) {
    const needed = edge.longer.kind === "regionVariable" ? undefined : unmet(edge.longer, edge.shorter);
    if (!needed) continue;
    const message = `the lifetime \`${printTerm(program, edge.longer)}\` is not known to outlive \`${printTerm(program, needed)}\``;
    reject(ruleForEdge(solver, edge, needed), edge.origin.cause.span, message);
  }
  for (const { subject, origin } of tests) {
    for (const needed of valueOfRegion(origin.shorter)) {
      if (abstractOutlives(program, facts, subject, needed, (longer, shorter) => !unmet(longer, shorter))) continue;
      const message = `the type \`${printTerm(program, subject)}\` may not live long enough`;
      reject(ruleForTest(solver, origin, needed), origin.cause.span, message);
    }
  }
}

/** Proves all that `gather` requires, in `env` and taking the types that it returns to be well-formed. */
export function proveUnder(program: Program, env: Environment, gather: (solver: Solver) => readonly Ty[]): void {
  const solver = new Solver(program, env, "regions");
  const assumed = gather(solver);
  solver.finish();
  const constraints = solver.takeConstraints();
  if (constraints.length > 0)
    checkRegions(solver, outlivesFacts(env, impliedBounds(program, env, assumed)), constraints);
}

/** Proves all that `gather` requires, as seen from inside the item `def`. */
export function proveInside(program: Program, def: DefId, gather: (solver: Solver) => void): void {
  proveUnder(program, environmentOf(program, def), (solver) => {
    gather(solver);
    return assumedWellFormed(program, def);
  });
}
