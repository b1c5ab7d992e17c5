/** Which crate may write an impl. The same rule tells coherence which impls another crate might add. */
import { type Crate, isLocal } from "../resolve/definitions.js";
import { principalOf } from "../signatures/elaborate.js";
import type { Program } from "../terms/program.js";
import type { Term, Ty } from "../terms/term.js";
import type { TraitGoal } from "./candidate.js";

function isFundamental(crate: Crate, def: number): boolean {
  const { attributes, lang } = crate.definition(def);
  return (
    attributes.includes("fundamental") || ["owned_box", "pin", "sized", "fn", "fn_mut", "fn_once"].includes(lang ?? "")
  );
}

/** Looks through references and the fundamental types, which cover nothing. */
export function uncoveredCore(crate: Crate, type: Ty): Ty {
  if (type.kind === "reference") return uncoveredCore(crate, type.pointee);
  return type.kind === "adt" && isFundamental(crate, type.def) ? uncoveredCore(crate, type.args[0] as Ty) : type;
}

export function isLocalType(program: Program, type: Ty): boolean {
  const def =
    type.kind === "adt" ? type.def : type.kind === "dyn" ? principalOf(program, type)?.value.trait : undefined;
  return def !== undefined && isLocal(program.crate, def);
}

export const typesAmong = (args: readonly Term[]): Ty[] => args.filter((argument) => argument.sort === "type");

/** Whether this crate sees every impl that could ever make the goal hold. */
export function isKnowable(program: Program, { trait, args }: TraitGoal): boolean {
  const { crate } = program;
  const cores = typesAmong(args).map((type) => uncoveredCore(crate, type));
  // A crate that depends on this one could put a type of its own for the variable.
  if (cores.some(({ kind }) => kind === "variable")) return false;
  return isLocal(crate, trait) || isFundamental(crate, trait) || cores.some((core) => isLocalType(program, core));
}
