/**
 * The ownership check, on Core: first initialisation, moves and mutability, then regions, then loans. Lifetimes are
 * non-lexical and, as in stable rustc, outlives constraints hold at every point alike.
 */
import { coreBody } from "../core/elaborate.js";
import type { CoreBody } from "../core/language.js";
import type { DefId } from "../resolve/tree.js";
import type { Diagnostic } from "../rules/diagnostics.js";
import type { Findings } from "../rules/session.js";
import type { Program } from "../terms/program.js";
import { explicitBody } from "../types/explicit/explicit-body.js";
import { type Access, accessesOf } from "./body/accesses.js";
import { flowOf } from "./body/flow.js";
import type { Scrutiny } from "./body/scrutiny.js";
import { checkLoans } from "./loans/check-loans.js";
import { historyOf } from "./moves/history.js";
import { checkInitialisation } from "./moves/initialisation.js";
import { checkMovable, checkTemporariesSized } from "./moves/movability.js";
import { checkMutability } from "./moves/mutability.js";
import { inferRegions } from "./regions/infer-regions.js";
import { describeRegion } from "./regions/names.js";
import type { Requirement } from "./regions/requirements.js";

/** Elaboration assigns a temporary before it uses it, so only a use of one of its parts can be at fault. */
function needsNoCheck({ locals }: CoreBody, local: number, accesses: readonly Access[]): boolean {
  return (
    locals[local].name === null &&
    locals[local].role.kind !== "parameter" &&
    accesses.every(({ place }) => place.projections.length === 0)
  );
}

function checkMoves(scrutiny: Scrutiny): void {
  for (const [local, accesses] of scrutiny.accesses.of.entries()) {
    if (needsNoCheck(scrutiny.body, local, accesses)) continue;
    const history = historyOf(scrutiny, local);
    for (const access of accesses) if (access.kind === "move") checkMovable(scrutiny, access);
    checkInitialisation(scrutiny, history);
    checkMutability(scrutiny, history);
  }
}

/** Checks a body and those nested in it, and gives what it requires of its parent. */
function checkBody(
  program: Program,
  def: DefId,
  report: (error: Diagnostic) => void,
  checked: Set<DefId>,
): readonly Requirement[] {
  checked.add(def);
  const body = coreBody(program, def);
  const flow = flowOf(body);
  const scrutiny: Scrutiny = { program, body, flow, accesses: accessesOf(body, flow), report };
  checkMoves(scrutiny);
  checkTemporariesSized(scrutiny);
  const { inference, borrowRegions, liveness, requirements } = inferRegions(scrutiny, (closure) =>
    checkBody(program, closure, report, checked),
  );
  const isCalled = body.closure !== null || program.crate.definition(def).kind === "function";
  checkLoans(
    { scrutiny, graph: inference.graph, liveness, describeRegion: ({ region }) => describeRegion(inference, region) },
    borrowRegions,
    isCalled,
  );
  return requirements;
}

/** Each comes before those nested in it. */
function nestedBodies(program: Program, owner: DefId): DefId[] {
  const start = (def: DefId): number => program.crate.definition(def).span.start;
  return [...explicitBody(program, owner).codes.keys()].sort((left, right) => start(left) - start(right));
}

export function checkOwnership(program: Program, owner: DefId, findings: Findings): void {
  const errors: Diagnostic[] = [];
  try {
    const checked = new Set<DefId>();
    // Unreachable code is not checked, but a body nested in it is. What that requires of its parent is dropped.
    for (const def of [owner, ...nestedBodies(program, owner)])
      if (!checked.has(def)) checkBody(program, def, (error) => errors.push(error), checked);
  } finally {
    for (const error of errors.sort((left, right) => left.span.start - right.span.start)) findings.report(error);
  }
}
