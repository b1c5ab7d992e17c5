/** The static phases, in order. Each starts only on a program that the ones before it found sound. */

import type { Span } from "../grammar/source.js";
import { checkConstContext } from "./core/check-const.js";
import { coreBody } from "./core/elaborate.js";
import { capturedVariableTypes, heldAcrossAwait, partlyMovedTypes } from "./core/held-across-await.js";
import { defaultRecursionLimit } from "./expand/expand-crate.js";
import { checkConstants, evaluateConst, likelyLayout, sizeOf } from "./machine/constants.js";
import { mentionsOf } from "./machine/reachable.js";
import { checkOwnership } from "./ownership/check-ownership.js";
import { type CrateInput, resolveCrate } from "./resolve/crate/resolve-crate.js";
import { bodyOwnerOf, type Crate, isLocal, localDefinitions } from "./resolve/definitions.js";
import { loadLibrary } from "./resolve/image/load-library.js";
import type { DefId } from "./resolve/tree.js";
import { Rejection } from "./rules/diagnostics.js";
import { Findings } from "./rules/session.js";
import { forgetTerms, internedCount } from "./terms/intern.js";
import type { ConstTree, LaterPhases, Program } from "./terms/program.js";
import type { Term } from "./terms/term.js";
import { checkAfterBodies } from "./traits/items/after-bodies.js";
import { checkItems } from "./traits/items/check-items.js";
import { abstainIfEndless } from "./traits/items/data-types.js";
import { hiddenType, typedBody } from "./types/check-body.js";
import { checkTypedBody } from "./types/checks/check-typed-body.js";
import { checkTransmutes } from "./types/checks/transmute.js";

const later: LaterPhases = {
  evaluateConst: evaluateEarly,
  likelyLayout,
  hiddenType,
  heldAcrossAwait,
  partlyMovedTypes,
  capturedVariableTypes,
};
let sharedLibrary: Program | undefined;
/** How many terms the modules made as they were loaded, to keep as constants. */
let constantTerms: number | undefined;

export function libraryProgram(): Program {
  constantTerms ??= internedCount();
  sharedLibrary ??= { crate: loadLibrary().crate, files: [], library: null, later, debugAssertions: true, tables: [] };
  return sharedLibrary;
}

/** A host exception can strike anywhere, and may leave half-made results that later programs must not see. */
export function forgetLibraryResults(): void {
  sharedLibrary = undefined;
}

/** Some 100 MB, and some thousands of programs. Checking the library's bodies again costs as much as 200 of those. */
const mostTerms = 250_000;

/**
 * Frees the terms of earlier programs, and the library's results, which hold some, once there are more than `most`.
 * No earlier program may be used afterwards, so this is for callers that keep only verdicts.
 */
export function freeSurplusTerms(most: number = mostTerms): void {
  if (constantTerms === undefined || internedCount() <= most) return;
  forgetLibraryResults();
  forgetTerms(constantTerms);
}

/** The definitions that have a body of their own. */
export function bodyOwners(crate: Crate): DefId[] {
  return localDefinitions(crate)
    .filter(({ id, kind }) => kind !== "nestedBody" && crate.body(id) !== null)
    .map(({ id }) => id);
}

/** Whether `check` ran to its end and found nothing. */
function passes(findings: Findings, check: () => void): boolean {
  const before = findings.errors.length;
  const finished = findings.attempt(() => {
    check();
    return true;
  });
  return finished === true && findings.errors.length === before;
}

function checkTypedOwner(program: Program, owner: DefId, findings: Findings, unchecked: boolean): void {
  if (!passes(findings, () => checkTypedBody(program, owner, findings))) return;
  if (!passes(findings, () => checkConstContext(program, owner, findings))) return;
  if (!passes(findings, () => abstainIfEndless(program, owner, typedBody(program, owner).types))) return;
  findings.attempt(() => checkTransmutes(program, owner, sizeOf));
  if (!unchecked) findings.attempt(() => checkOwnership(program, owner, findings));
}

/** Types and patterns need constants before the bodies' turn has come, so a failure may be a static fault in disguise. */
function evaluateEarly(program: Program, def: DefId, args: readonly Term[], span: Span): ConstTree {
  try {
    return evaluateConst(program, def, args, span);
  } catch (thrown) {
    if (!(thrown instanceof Rejection) || thrown.diagnostics[0].rule.code !== "E0080") throw thrown;
    const findings = new Findings();
    const owners = new Set([def]);
    for (const owner of owners) {
      if (!isLocal(program.crate, owner) || !program.crate.body(owner)) continue;
      findings.attempt(() => {
        checkTypedOwner(program, owner, findings, false);
        const { code, constants } = mentionsOf(coreBody(program, owner));
        for (const { type } of code) if (type.kind === "fnItem") owners.add(type.def);
        for (const constant of constants) owners.add(bodyOwnerOf(program.crate, constant.def));
      });
    }
    // A function that is only mentioned may need this very constant, without there being a cycle.
    const faults = findings.errors.filter(({ rule }) => rule.code !== "E0391");
    throw faults.length > 0 ? new Rejection(faults) : thrown;
  }
}

/** Gives the program if its names resolve; `findings` says whether it is also well formed. */
export function checkProgram(input: CrateInput, findings: Findings, { unchecked = false } = {}): Program | null {
  const crate = findings.attempt(() => resolveCrate(input, loadLibrary(), findings));
  if (!crate || !findings.clean) return null;
  const program: Program = {
    crate,
    files: input.files,
    library: libraryProgram(),
    later,
    debugAssertions: input.debugAssertions,
    tables: [],
  };
  findings.attempt(() => checkItems(program, findings));
  if (!findings.clean) return program;
  // Errors that are found below stand, but the model does not count the depth of goals as rustc does.
  if (crate.recursionLimit < defaultRecursionLimit)
    findings.gap = "a lowered `recursion_limit`, which also bounds trait solving";

  const typed = bodyOwners(crate).filter((owner) => passes(findings, () => typedBody(program, owner)));
  for (const owner of typed) checkTypedOwner(program, owner, findings, unchecked);
  if (findings.errors.length === 0) checkAfterBodies(program, findings);
  if (findings.clean) findings.attempt(() => checkConstants(program, findings));
  return program;
}
