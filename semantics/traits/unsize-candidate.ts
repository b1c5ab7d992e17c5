/** The built-in impls of `Unsize`: which types may be viewed as which dynamically sized ones. */
import { definitionOf } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { allFieldTypes } from "../signatures/declared.js";
import { boundsOfDyn, elaborate, principalOf } from "../signatures/elaborate.js";
import { implementsTrait, outlives } from "../terms/build.js";
import { instantiate, substitute, walk } from "../terms/fold.js";
import { sameConstructor } from "../terms/intern.js";
import type { Program } from "../terms/program.js";
import type { Clause, Term, Ty, TyOf } from "../terms/term.js";
import { builtin, type Candidate, type Selection, type TraitGoal } from "./candidate.js";
import { isDynCompatible } from "./dyn-compatibility.js";
import { normalizeOperands } from "./normalize.js";
import { type Goal, unimplemented } from "./obligation.js";
import { leaksPlaceholder, relate } from "./relate.js";
import type { Search } from "./search.js";

const arrayToSlice = judgement({
  name: "trait.unsize-array",
  says: "An array unsizes to a slice of its element type.",
  spec: ["coerce.unsize.slice"],
});
const toObject = judgement({
  name: "trait.unsize-object",
  says: "A sized type unsizes to a trait object whose bounds it meets and whose lifetime it outlives.",
  spec: ["coerce.unsize.trait-object"],
});
const upcast = judgement({
  name: "trait.upcast",
  says: "A trait object unsizes to one of a supertrait, with fewer auto traits, or with a shorter lifetime.",
  spec: ["coerce.unsize.trait-upcast"],
});
const structTail = judgement({
  name: "trait.unsize-struct",
  says: "A struct unsizes as its last field does, changing only the parameters that no other field uses.",
  spec: ["coerce.unsized.composite"],
});

function upcastCandidate(search: Search, source: TyOf<"dyn">, target: TyOf<"dyn">): Selection {
  const { program, table } = search;
  const nested: Goal[] = [outlives(source.region, target.region)];
  const known = elaborate(program, boundsOfDyn(source));
  const wanted = boundsOfDyn(target, source);
  const constraintCount = ({ bounds }: TyOf<"dyn">): number =>
    bounds.filter(({ value }) => value.kind === "projects").length;
  const isSameTrait = principalOf(program, source)?.value.trait === principalOf(program, target)?.value.trait;
  if (isSameTrait && constraintCount(source) !== constraintCount(target)) return unimplemented;
  const fits = (have: Clause, want: Clause): boolean =>
    sameConstructor(have.value, want.value) &&
    (have.value.kind !== "projects" || sameConstructor(have.value.args[0], want.value.args[0])) &&
    relate(table, normalizeOperands(search, have, nested), "covariant", want);
  const isGeneralEnough = (have: Clause, want: Clause): boolean =>
    table.probe((start) => {
      const required = table.enterForAll(want);
      const offered = instantiate(normalizeOperands(search, have, []), () => table.flexibleRegion());
      return table.unify(offered, required) && !leaksPlaceholder(table, start, start.universe);
    });
  const choices = wanted.map((want) => {
    const options = known.filter((have) => table.probe(() => fits(have, want)));
    return options.length > 1 ? options.filter((have) => isGeneralEnough(have, want)) : options;
  });
  if (choices.some((options) => options.length === 0)) return unimplemented;
  if (choices.some((options) => options.length > 1)) return "ambiguous";
  const match: Candidate["match"] = () => {
    nested.length = 1;
    return wanted.every((want, index) => fits(choices[index][0], want)) ? { nested: [...nested] } : unimplemented;
  };
  return { source: "builtin", rule: upcast, match };
}

function parametersIn(terms: readonly Term[]): Set<number> {
  const found = new Set<number>();
  for (const term of terms) {
    walk(term, (part) => {
      if (part.kind === "parameter" || part.kind === "constParameter") found.add(part.index);
      return true;
    });
  }
  return found;
}

/** The parameters that only a struct's last field uses. */
function unsizingParameters(program: Program, adt: DefId): number[] {
  if (definitionOf(program.crate, adt, "adt").form !== "struct") return [];
  const fields = allFieldTypes(program, adt);
  const elsewhere = parametersIn(fields.slice(0, -1));
  return [...parametersIn(fields.slice(-1))].filter((index) => !elsewhere.has(index));
}

function structCandidate(
  { program, table }: Search,
  trait: DefId,
  source: TyOf<"adt">,
  target: TyOf<"adt">,
): Selection {
  const changing = unsizingParameters(program, source.def);
  if (changing.length === 0) return unimplemented;
  const [tail] = allFieldTypes(program, source.def).slice(-1);
  const match: Candidate["match"] = () =>
    source.args.every(
      (argument, index) => changing.includes(index) || relate(table, argument, "invariant", target.args[index]),
    )
      ? { nested: [implementsTrait(trait, [substitute(tail, source.args), substitute(tail, target.args)])] }
      : unimplemented;
  return { source: "builtin", rule: structTail, match };
}

export function unsizeCandidate(search: Search, { trait, self: source, args }: TraitGoal): Selection {
  const { program, table } = search;
  const target = args[1] as Ty;
  if (target.kind === "variable" && target.range === "any") return "ambiguous";
  if (target.kind === "dyn") {
    if (source.kind === "dyn") return upcastCandidate(search, source, target);
    const principal = principalOf(program, target)?.value.trait;
    if (principal !== undefined && !isDynCompatible(program, principal))
      return { kind: "dynIncompatible", trait: principal };
    const sized = implementsTrait(program.crate.langItem("sized"), [source]);
    return builtin(toObject, [...boundsOfDyn(target, source), sized, outlives(source, target.region)]);
  }
  if (source.kind === "array" && target.kind === "slice") {
    const match: Candidate["match"] = () =>
      relate(table, source.element, "invariant", target.element) ? { nested: [] } : unimplemented;
    return { source: "builtin", rule: arrayToSlice, match };
  }
  const isSameStruct = source.kind === "adt" && target.kind === "adt" && source.def === target.def;
  return isSameStruct ? structCandidate(search, trait, source, target) : unimplemented;
}
