import { type Local, returnLocal } from "../../core/language.js";
import type { DefId } from "../../resolve/tree.js";
import { staticRegion } from "../../terms/build.js";
import { walk } from "../../terms/fold.js";
import { Has, type Term } from "../../terms/term.js";
import { boundingRegions, impliedBounds, type OutlivesFacts, outlivesFacts } from "../../traits/outlives.js";
import type { Point } from "../body/flow.js";
import type { Scrutiny } from "../body/scrutiny.js";
import { proveOtherAnnotations, renumberedTerms } from "./annotations.js";
import { type Boundary, boundaryOf } from "./boundary.js";
import { generateConstraints, isAsyncFunction } from "./constraints.js";
import { usedByDrop } from "./drop-check.js";
import type { Cause, RegionNode } from "./graph.js";
import { RegionInference } from "./inference.js";
import { type Liveness, livenessOf, type Manner } from "./liveness.js";
import {
  checkRecursiveUses,
  chooseHiddenRegions,
  concealOwnOpaques,
  proveOpaqueBounds,
  revealOwnOpaques,
} from "./opaque.js";
import type { Requirement, Solution } from "./requirements.js";
import { checkTypeTest } from "./type-tests.js";
import { incidental, type Typing } from "./typing.js";
import { checkUniversals, outlivePlaceholders } from "./universals.js";

export interface InferredRegions {
  readonly inference: RegionInference;
  readonly borrowRegions: ReadonlyMap<Point, RegionNode>;
  readonly liveness: Liveness;
  readonly requirements: readonly Requirement[];
}

/** The parameters and the result have regions of their own, equal to the signature's, so that errors find a path. */
function equateBoundary({ inference, locals }: Typing, { inputs, output }: Boundary): void {
  const { body } = inference.scrutiny;
  for (const [local, declared] of [output, ...inputs].entries())
    inference.relate(locals[local], "invariant", declared, incidental(body.locals[local].span));
  const written = body.closure?.annotations ?? [];
  for (const [index, annotation] of written.entries()) {
    const local = index === written.length - 1 ? returnLocal : index + 2;
    const cause = incidental(body.locals[local].span);
    // It need not be well formed here: like a function's signature, it is assumed to be, and a call proves it.
    const type = annotation && inference.normalize(renumberedTerms(inference, annotation, cause)[0], cause);
    if (type) inference.relate(locals[local], "invariant", type, cause);
  }
}

/** An alias that is known to outlive `'static`, or just one region, holds nothing shorter, whatever its arguments are. */
function regionsHeldBy(inference: RegionInference, facts: OutlivesFacts, term: Term, found: Set<RegionNode>): void {
  walk(term, (part) => {
    if ((part.flags & Has.freeRegion) === 0) return false;
    if (part.sort === "region") found.add(inference.graph.nodeOf(part));
    if ((part.kind !== "projection" && part.kind !== "opaque") || part.escaping > 0) return true;
    const bounds = new Set(boundingRegions(inference.scrutiny.program, facts, part));
    if (bounds.has(staticRegion)) return false;
    if (bounds.size !== 1) return true;
    for (const bound of bounds) found.add(inference.graph.nodeOf(bound));
    return false;
  });
}

function regionsOfLocal(
  { inference, locals }: Typing,
  facts: OutlivesFacts,
  local: Local,
  manner: Manner,
): RegionNode[] {
  const type = locals[local];
  const { program, body } = inference.scrutiny;
  const { span } = body.locals[local];
  const parts =
    manner === "use"
      ? [type]
      : usedByDrop(program, type, span, (field) => inference.normalize(field, incidental(span)));
  const found = new Set<RegionNode>();
  for (const part of parts) regionsHeldBy(inference, facts, part, found);
  return [...found];
}

/** Infers a body's regions, and reports the lifetimes and types that cannot outlive what they must. */
export function inferRegions(
  scrutiny: Scrutiny,
  requirementsOf: (closure: DefId) => readonly Requirement[],
): InferredRegions {
  const { body, accesses } = scrutiny;
  const inference = new RegionInference(scrutiny);
  const returned: Cause = incidental(accesses.of[returnLocal].find(({ kind }) => kind === "assign")?.span ?? body.span);
  const revealed = revealOwnOpaques(inference);
  const boundary = boundaryOf(inference, returned);
  const hiddenTypes = proveOpaqueBounds(inference, revealed, returned);
  concealOwnOpaques(inference);
  const { env } = inference.solver;
  const facts = outlivesFacts(env, impliedBounds(scrutiny.program, env, boundary.assumed));
  const typing: Typing = { inference, locals: body.locals.map(({ type }) => inference.renumber(type)), requirementsOf };
  const borrowRegions = new Map<Point, RegionNode>();
  equateBoundary(typing, boundary);
  generateConstraints({ ...typing, borrowRegions });
  if (body.def === inference.owner) proveOtherAnnotations(inference);
  const liveness = livenessOf(scrutiny, (local, manner) => regionsOfLocal(typing, facts, local, manner));

  const solution: Solution = { inference, facts, boundary, requirements: [] };
  const typeTests = inference.decomposeTypeConstraints(facts);
  outlivePlaceholders(solution);
  for (const error of checkRecursiveUses(solution, revealed, hiddenTypes)) scrutiny.report(error);
  const uncaptured = chooseHiddenRegions(solution, hiddenTypes, revealed, {
    ...returned,
    category: isAsyncFunction(inference) ? "incidental" : "opaque",
  });
  for (const test of typeTests) checkTypeTest(solution, test);
  const errors = checkUniversals(solution);
  // A lifetime that is too short also leaves hidden regions without a choice, and is the better explanation.
  for (const error of errors.length > 0 ? errors : uncaptured.slice(0, 1)) scrutiny.report(error);
  return { inference, borrowRegions, liveness, requirements: solution.requirements };
}
