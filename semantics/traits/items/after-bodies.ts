/** The checks on items that need the types of the bodies. */

import { bodyOwnerOf, isLocal, localDefinitions } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { reject, unsupported } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import type { Findings } from "../../rules/session.js";
import { typeOf } from "../../signatures/declared.js";
import { containerOf } from "../../signatures/generics.js";
import { functionOfOpaque } from "../../signatures/late-bound.js";
import { hasModules } from "../../signatures/privacy.js";
import { eraseRegions, partsOf, substitute, walk } from "../../terms/fold.js";
import type { Program } from "../../terms/program.js";
import { Has, type Term, type Ty, type TyOf } from "../../terms/term.js";
import { environmentOf } from "../environment.js";
import { normalizeErased } from "../queries.js";
import { deferredObligations, Solver } from "../solver.js";
import { inlineParameters } from "./data-types.js";
import { checkItemPrivacy } from "./item-privacy.js";

const recursiveOpaque = errorRule({
  name: "item.recursive-opaque",
  says: "An opaque type may not stand for a type that contains it.",
  spec: ["type.recursive.constraint"],
  code: "E0720",
});
const recursiveAsync = errorRule({
  name: "item.recursive-async",
  says: "An async function may await itself only through a pointer, since its future would have to contain itself.",
  spec: [],
  code: "E0733",
});

const deepestNesting = 4;

const isDefined = (program: Program, opaque: DefId): boolean => functionOfOpaque(program.crate, opaque).hasBody;

function expandsToItself(program: Program, opaque: DefId): boolean {
  const reached = new Set<DefId>();
  const expand = (def: DefId): void =>
    walk(program.later.hiddenType(program, def), (part) => {
      if (part.kind === "opaque" && !reached.has(part.def) && isDefined(program, part.def)) {
        reached.add(part.def);
        expand(part.def);
      }
      return true;
    });
  expand(opaque);
  return reached.has(opaque);
}

/** rustc misses such a cycle, unless it happens to reveal the type, and then it overflows. */
function abstainIfExpandsThroughImpls(program: Program, opaque: DefId): void {
  const env = environmentOf(program, opaque);
  const start = eraseRegions(typeOf(program, opaque));
  const seen = new Set<Term>();
  const expand = (type: Term, depth: number): void =>
    walk(type, (part) => {
      if (
        part.kind === "opaque" &&
        part.escaping === 0 &&
        isLocal(program.crate, part.def) &&
        isDefined(program, part.def)
      ) {
        if (depth > 0 && part === start)
          unsupported("an opaque type that contains itself by way of an associated type");
        if (seen.has(part) || depth === deepestNesting) return false;
        seen.add(part);
        expand(
          normalizeErased(program, env, substitute(program.later.hiddenType(program, part.def), part.args)),
          depth + 1,
        );
      }
      return (part.flags & Has.alias) !== 0;
    });
  expand(start, 0);
}

/** Whether an async block's state holds, without a pointer in between, a future of that same block. */
function holdsItself(program: Program, coroutine: DefId, heldBy: (block: DefId) => readonly Ty[]): boolean {
  const seen = new Set<Term>();
  const env = environmentOf(program, coroutine);
  const open: DefId[] = [];
  const holdsLocal = ({ def, ownerArgs }: TyOf<"coroutine">): boolean => {
    // Another block that awaits itself at ever larger types is reported on its own account.
    if (open.filter((each) => each === def).length > deepestNesting) return false;
    open.push(def);
    const found = heldBy(def).some((type) => holds(normalizeErased(program, env, substitute(type, ownerArgs))));
    open.pop();
    return found;
  };
  const holds = (type: Term): boolean => {
    if (seen.has(type)) return false;
    seen.add(type);
    if (type.kind === "coroutine") return type.def === coroutine || holds(type.captures) || holdsLocal(type);
    if (type.kind === "opaque")
      return isDefined(program, type.def) && holds(substitute(program.later.hiddenType(program, type.def), type.args));
    if (type.kind === "closure") return holds(type.captures);
    if (type.kind === "adt")
      return type.args.some((part, index) => inlineParameters(program, type.def)[index] && holds(part));
    return (type.kind === "tuple" || type.kind === "array") && partsOf(type).some(holds);
  };
  return heldBy(coroutine).some(holds);
}

function checkAsyncRecursion(program: Program, coroutine: DefId): void {
  const { crate, later } = program;
  const held = (block: DefId): readonly Ty[] => later.heldAcrossAwait(program, block);
  if (!holdsItself(program, coroutine, held)) return;
  const heldWhole = (block: DefId): readonly Ty[] => {
    const partlyMoved = later.partlyMovedTypes(program, block);
    return held(block).filter((type) => !partlyMoved.includes(type));
  };
  if (!holdsItself(program, coroutine, heldWhole))
    unsupported("a future that holds itself only in a partly moved value");
  reject(
    recursiveAsync,
    crate.definition(bodyOwnerOf(crate, coroutine)).span,
    "recursion in an async fn requires boxing",
  );
}

/** Call it once every body is typed. */
export function checkAfterBodies(program: Program, findings: Findings): void {
  const { crate } = program;

  for (const definition of localDefinitions(crate)) {
    const { id, span } = definition;
    if (hasModules(program)) findings.attempt(() => checkItemPrivacy(program, definition));
    if (definition.kind === "opaque" && isDefined(program, id)) {
      findings.attempt(() => {
        if (expandsToItself(program, id)) reject(recursiveOpaque, span, "cannot resolve opaque type");
        if (containerOf(crate, functionOfOpaque(crate, id).id)?.kind === "impl")
          abstainIfExpandsThroughImpls(program, id);
      });
    } else if (definition.kind === "nestedBody" && definition.form === "async") {
      findings.attempt(() => checkAsyncRecursion(program, id));
    }
  }
  for (const { env, obligation } of deferredObligations(program)) {
    findings.attempt(() => {
      const solver = new Solver(program, env, "erased", "deferred");
      solver.require(obligation.goal, obligation.cause);
      solver.finish();
    });
  }
}
