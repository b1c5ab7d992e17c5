/** How subtyping of a type's arguments carries over to the type. */
import type { DefId } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import type { Program } from "../terms/program.js";
import { Has, type Term, type Variance } from "../terms/term.js";
import { allFieldTypes, signatureOf } from "./declared.js";
import { leastSolution } from "./fixpoint.js";
import { genericsOf } from "./generics.js";

const varianceOfFields = judgement({
  name: "item.variance",
  says: "A struct, enum or union varies in a parameter as all its fields do, and is invariant where they disagree.",
  spec: ["subtyping.variance.user-composite-types", "subtyping.variance.builtin-types"],
});

/** The variance of a position that has variance `inner` inside a position of variance `outer`. */
export function composeVariance(outer: Variance, inner: Variance): Variance {
  if (outer === "covariant") return inner;
  if (outer !== "contravariant") return outer;
  return inner === "covariant" ? "contravariant" : inner === "contravariant" ? "covariant" : inner;
}

/** The variance of a term in its argument at `index`. */
export function varianceAt(term: Term, index: number, variancesOfItem: (def: DefId) => readonly Variance[]): Variance {
  switch (term.kind) {
    case "reference":
      return index === 1 && term.mutable ? "invariant" : "covariant";
    case "pointer":
      return term.mutable ? "invariant" : "covariant";
    case "tuple":
    case "slice":
    case "fnPointer":
    case "dyn":
    case "binder":
      return "covariant";
    case "array":
      return index === 0 ? "covariant" : "invariant";
    case "signature":
      return index < term.inputs.length ? "contravariant" : "covariant";
    case "adt":
    case "fnItem":
      return variancesOfItem(term.def)[index];
    default:
      return "invariant";
  }
}

function start(program: Program, def: DefId): Variance[] {
  const { lang } = program.crate.definition(def);
  if (lang === "phantom_data" || lang === "unsafe_cell") return [lang === "phantom_data" ? "covariant" : "invariant"];
  return genericsOf(program, def).parameters.map(({ sort }) => (sort === "const" ? "invariant" : "bivariant"));
}

function improve(program: Program, def: DefId, current: (other: DefId) => readonly Variance[]): Variance[] {
  const variances = [...current(def)];
  const visit = (term: Term, variance: Variance): void => {
    if (variance === "bivariant" || (term.flags & (Has.parameter | Has.regionParameter)) === 0) return;
    if (term.kind === "parameter" || term.kind === "earlyRegion") {
      const before = variances[term.index];
      variances[term.index] = before === "bivariant" || before === variance ? variance : "invariant";
    }
    for (const [index, part] of term.args.entries())
      visit(part, composeVariance(variance, varianceAt(term, index, current)));
  };
  const isAdt = program.crate.definition(def).kind === "adt";
  for (const term of isAdt ? allFieldTypes(program, def) : [signatureOf(program, def)]) visit(term, "covariant");
  if (isAdt && variances.length > 0) fire(varianceOfFields);
  return isAdt ? variances : variances.map((variance) => (variance === "bivariant" ? "invariant" : variance));
}

/** Of an ADT or a function, one for each generic parameter. */
export const variancesOf: (program: Program, def: DefId) => readonly Variance[] = leastSolution(
  "computing the variances of",
  { start, improve },
);
