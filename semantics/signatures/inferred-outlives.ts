/** A struct, enum or union assumes whatever its fields need to outlive its lifetime parameters. */
import type { DefId } from "../resolve/tree.js";
import { exceedLimit, limits } from "../rules/session.js";
import { outlives } from "../terms/build.js";
import { instantiateErased, substitute, unbound, walk } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import { type Clause, Has, type Region, type Term } from "../terms/term.js";
import { impliedComponents } from "./components.js";
import { allFieldTypes } from "./declared.js";
import { principalOf } from "./elaborate.js";
import { leastSolution } from "./fixpoint.js";
import { genericsOf, traitOfItem } from "./generics.js";
import { writtenPredicatesOf } from "./predicates.js";

function neededByFields(program: Program, adt: DefId, current: (other: DefId) => readonly Clause[]): Clause[] {
  if (!genericsOf(program, adt).parameters.some(({ sort }) => sort === "region")) return [];
  const needed = new Set(current(adt));
  const need = (longer: Term, shorter: Region): void => {
    if (shorter.kind !== "earlyRegion") return;
    for (const part of impliedComponents(longer)) {
      if (part !== shorter && part.kind !== "static" && part.kind !== "erased")
        needed.add(unbound(outlives(part, shorter)));
    }
  };
  const needAll = (clauses: readonly Clause[], args: readonly Term[]): void => {
    for (const { value, count } of clauses) {
      if (value.kind !== "outlives" || count > 0) continue;
      const { longer, shorter } = substitute(value, args);
      need(longer, shorter);
    }
  };
  const written = (def: DefId): Clause[] => writtenPredicatesOf(program, def).map(({ clause }) => clause);
  for (const field of allFieldTypes(program, adt)) {
    walk(field, (part) => {
      if ((part.flags & Has.regionParameter) === 0) return false;
      if (part.kind === "reference") need(part.pointee, part.region);
      else if (part.kind === "adt") needAll([...written(part.def), ...current(part.def)], part.args);
      else if (part.kind === "projection" && part.args[0].kind !== "dynSelf") {
        needAll(written(traitOfItem(program.crate, part.def) ?? part.def), part.args);
      } else if (part.kind === "dyn") {
        const principal = principalOf(program, part);
        if (principal) needAll(written(principal.value.trait), instantiateErased(principal).args);
      }
      return true;
    });
  }
  if (needed.size > limits().solverDepth) exceedLimit("solverDepth");
  return [...needed];
}

export const inferredOutlivesOf: (program: Program, adt: DefId) => readonly Clause[] = leastSolution(
  "inferring the outlives predicates of",
  { start: () => [], improve: neededByFields },
);
