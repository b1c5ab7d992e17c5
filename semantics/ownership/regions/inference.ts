/** Turns subtyping and trait obligations into outlives constraints, with the one solver in its region mode. */

import { bodyOwnerOf } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { unsupported } from "../../rules/diagnostics.js";
import { predicatesOf } from "../../signatures/predicates.js";
import { mapLeaves, someTerm, substitute } from "../../terms/fold.js";
import { printTerm } from "../../terms/print.js";
import { Has, type Region, type Term, type Ty, type Variance } from "../../terms/term.js";
import { environmentOf } from "../../traits/environment.js";
import { predicateOf } from "../../traits/obligation.js";
import { type Abstract, decomposeOutlives, type OutlivesFacts } from "../../traits/outlives.js";
import { type Goal, Solver } from "../../traits/solver.js";
import type { InferenceTable } from "../../traits/table.js";
import { conditionsOfWellFormed } from "../../traits/well-formed.js";
import type { Annotation } from "../../types/typed-body.js";
import type { Scrutiny } from "../body/scrutiny.js";
import { type Cause, RegionGraph, type RegionNode } from "./graph.js";

/** That a type which hides its regions must outlive one. It is tested once the regions are known. */
export interface TypeTest {
  readonly subject: Abstract;
  readonly region: RegionNode;
  readonly cause: Cause;
}

const anyRegion = Has.freeRegion | Has.erasedRegion;

export function regionsIn(term: Term): Region[] {
  const regions: Region[] = [];
  mapLeaves(term, anyRegion, (region) => {
    regions.push(region as Region);
    return region;
  });
  return regions;
}

/** Whether regions can bear on a goal or a relation about this term at all. */
function involvesRegions(term: Term): boolean {
  return (
    (term.flags & (anyRegion | Has.parameter | Has.alias)) !== 0 ||
    someTerm(
      term,
      (part) => part.kind === "fnItem" || part.kind === "coroutine" || (part.kind === "binder" && part.count > 0),
    )
  );
}

export class RegionInference {
  readonly owner: DefId;
  readonly solver: Solver;
  readonly graph: RegionGraph;
  /** The hidden type of one of the owner's opaque types. Values may flow between the two, but no proof relies on it. */
  hiddenTypeOf: InferenceTable["seeThrough"] = null;
  /** A type that the user wrote has the same regions for every variable that it covers. */
  readonly writtenTypes = new Map<Annotation, Ty>();
  /** Only an assumption about an associated type can make a type `Sized` for some lifetimes and not for others. */
  readonly sizesDependOnRegions: boolean;
  private readonly typeConstraints: { longer: Term; shorter: Region; cause: Cause }[] = [];

  constructor(readonly scrutiny: Scrutiny) {
    const { program, body } = scrutiny;
    this.owner = bodyOwnerOf(program.crate, body.def);
    this.solver = new Solver(program, environmentOf(program, this.owner), "regions");
    this.graph = new RegionGraph((region) => this.solver.table.universeOf(region));
    const sized = program.crate.langItem("sized");
    this.sizesDependOnRegions = this.solver.env.clauses.some(
      ({ value }) => value.kind === "implements" && value.trait === sized && (value.flags & Has.alias) !== 0,
    );
  }

  fresh(kind: RegionNode["kind"] = "existential"): Region {
    return this.graph.declare(this.solver.table.freshRegion(), kind).region;
  }

  /** Gives each erased region a variable of its own. */
  renumber<T extends Term>(term: T, kind: RegionNode["kind"] = "existential"): T {
    return mapLeaves(term, Has.erasedRegion, () => this.fresh(kind));
  }

  outlives(longer: Term, shorter: Region, cause: Cause): void {
    if (longer.kind === "erased" || shorter.kind === "erased") return;
    if (longer.sort === "region") this.graph.require(this.graph.nodeOf(longer), this.graph.nodeOf(shorter), cause);
    else this.typeConstraints.push({ longer, shorter, cause });
  }

  /** Turns what types must outlive into constraints between regions, as far as that can be done. */
  decomposeTypeConstraints(facts: OutlivesFacts): TypeTest[] {
    return this.typeConstraints.flatMap(({ longer, shorter, cause }) => {
      const { regions, tests } = decomposeOutlives(this.scrutiny.program, facts, longer, shorter);
      for (const pair of regions) this.outlives(...pair, cause);
      return tests.map((subject) => ({ subject, region: this.graph.nodeOf(shorter), cause }));
    });
  }

  private collect(cause: Cause): void {
    for (const { longer, shorter } of this.solver.takeConstraints()) this.outlives(longer, shorter, cause);
  }

  /** Inference has proved the same goals with regions erased, so a failure here is a gap in the model. */
  private settle(cause: Cause): void {
    if (!this.solver.trySettle()) unsupported("a trait obligation that holds only while its regions are ignored");
    this.collect(cause);
  }

  normalize<T extends Term>(term: T, cause: Cause): T {
    if ((term.flags & Has.alias) === 0) return term;
    const normal = this.solver.normalize(term, cause.span);
    this.settle({ span: cause.span, category: "incidental", forBound: true });
    return this.solver.table.resolve(normal) as T;
  }

  relate(left: Term, variance: Variance, right: Term, cause: Cause): void {
    if (left === right || left.kind === "never") return;
    const { table } = this.solver;
    table.seeThrough = this.hiddenTypeOf;
    const agree = table.relate(left, variance, right);
    table.seeThrough = null;
    if (!agree) {
      const [first, second] = [left, right].map((term) => printTerm(this.scrutiny.program, term));
      unsupported(`relating the regions of \`${first}\` and \`${second}\``);
    }
    if (table.constraints.length > 0) this.collect(cause);
  }

  prove(goal: Goal, cause: Cause): void {
    if (!involvesRegions(goal)) return;
    this.solver.require(goal, cause.span);
    const { kind } = predicateOf(goal);
    this.settle({ forBound: kind !== "projects", ...cause });
  }

  /** The rest of its well-formedness does not depend on regions, and inference has seen to it. */
  proveImpliedBounds(type: Term, cause: Cause): void {
    if ((type.flags & (Has.freeRegion | Has.parameter)) === 0) return;
    const conditions = conditionsOfWellFormed(this.scrutiny.program, type);
    if (Array.isArray(conditions))
      for (const goal of conditions) if (predicateOf(goal).kind === "outlives") this.prove(goal, cause);
  }

  provePredicatesOf(def: DefId, args: readonly Term[], cause: Cause): void {
    const { program } = this.scrutiny;
    const sized = program.crate.langItem("sized");
    for (const { clause } of predicatesOf(program, def)) {
      const isSized = clause.value.kind === "implements" && clause.value.trait === sized;
      if (!isSized || this.sizesDependOnRegions) this.prove(substitute(clause, args), cause);
    }
  }
}
