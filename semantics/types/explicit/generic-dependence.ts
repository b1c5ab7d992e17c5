/**
 * A constant in a pattern or a repeat count may mention generic parameters, as long as its value can be found without
 * knowing them. The machine runs only concrete code, so that is decided here, from what the constant's code names.
 */
import { isLocal } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { unsupported } from "../../rules/diagnostics.js";
import { genericsOf, identityArguments, traitOfItem } from "../../signatures/generics.js";
import { constValue, fnItemType, implementsTrait, u8Type } from "../../terms/build.js";
import { eraseRegions, mapLeaves, substitute } from "../../terms/fold.js";
import { isConcrete } from "../../terms/intern.js";
import { Has, type Term, type Ty } from "../../terms/term.js";
import { tryResolveInstance } from "../../traits/dispatch.js";
import { holds, normalizeErased } from "../../traits/queries.js";
import { typedBody } from "../check-body.js";
import type { Target } from "../typed-body.js";
import { explicitBody } from "./explicit-body.js";
import { hasFixedLayout } from "./layout-facts.js";
import type { Viewpoint } from "./shapes.js";
import { type Explicit, subexpressions } from "./tree.js";

type Dependence = "none" | "certain" | "unknown";

const deepestUse = 8;
const leaves: readonly Explicit["kind"][] = ["literal", "constant", "constParameter", "variable"];
const operations: readonly Explicit["kind"][] = ["binary", "unary", "cast", "use"];

/** Whether the code, if it runs, evaluates every constant and calls every function that it names. */
function isStraight(node: Explicit): boolean {
  if (node.kind === "call") return node.callee.kind === "function" && node.args.every(isStraight);
  if (node.kind === "block") return node.statements.length === 0 && node.tail !== null && isStraight(node.tail);
  return leaves.includes(node.kind) || (operations.includes(node.kind) && subexpressions(node).every(isStraight));
}

/** Null where only an assumption says that there is an impl. */
function implementationOf({ program, environment }: Viewpoint, { def, args }: Target): Target | null {
  const trait = traitOfItem(program.crate, def);
  if (trait !== null && !holds(program, environment, implementsTrait(trait, args))) return null;
  const instance = tryResolveInstance(program, environment, def, args);
  return instance?.kind === "item" ? instance : null;
}

function dependenceOfCode(view: Viewpoint, { def, args }: Target, depth: number): Dependence {
  const { program, environment } = view;
  const here = <T extends Term>(term: T): T => normalizeErased(program, environment, substitute(term, args));
  const { types, targets } = typedBody(program, def);
  const { codes } = explicitBody(program, def);
  const runsWhole = [...codes.values()].every(({ value }) => isStraight(value));
  const ofUses = [...targets.values()].map((target): Dependence => {
    const used = program.crate.definition(target.def);
    if (used.kind === "constParameter")
      return isConcrete(here(parameterOf(view, def, target.def))) ? "none" : "certain";
    return dependenceOf(view, { def: target.def, args: here(fnItemType(target.def, target.args)).args }, depth + 1);
  });
  const isCalledOrFixed = (type: Ty): boolean => type.kind === "fnItem" || hasFixedLayout(view, here(type));
  if (ofUses.includes("certain") && runsWhole) return "certain";
  return ofUses.every((use) => use === "none") && types.every(isCalledOrFixed) ? "none" : "unknown";
}

function parameterOf({ program }: Viewpoint, owner: DefId, parameter: DefId): Term {
  return identityArguments(program, owner)[
    genericsOf(program, owner).parameters.findIndex(({ def }) => def === parameter)
  ];
}

function dependenceOf(view: Viewpoint, use: Target, depth: number): Dependence {
  const { crate } = view.program;
  const { kind } = crate.definition(use.def);
  if (use.args.every(isConcrete) || kind === "variant") return "none";
  if (/^std::mem::(size|align)_of$/.test(crate.pathOf(use.def)))
    return hasFixedLayout(view, use.args[0] as Ty) ? "none" : "certain";
  const code = kind === "const" ? implementationOf(view, use) : use;
  if (code === null) return "certain";
  const isReadable = isLocal(crate, code.def) && crate.body(code.def) !== null && depth < deepestUse;
  return isReadable ? dependenceOfCode(view, code, depth) : "unknown";
}

/** The constant at concrete arguments that give the same value as any others. Null if its value needs the real ones. */
export function withoutParameters(view: Viewpoint, constant: Target): Target | null {
  const dependence = dependenceOf(view, constant, 0);
  if (dependence === "unknown") unsupported("a constant whose value may depend on a generic parameter");
  const code = dependence === "none" ? implementationOf(view, constant) : null;
  const sample = (part: Term): Term => (part.sort === "const" ? constValue("usize", 1n) : u8Type);
  return code && { def: code.def, args: code.args.map((part) => mapLeaves(eraseRegions(part), Has.parameter, sample)) };
}
