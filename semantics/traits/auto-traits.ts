import { bodyOwnerOf, definitionOf } from "../resolve/definitions.js";
import { Rejection, reject, unsupported } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { capturesOf } from "../signatures/captures.js";
import { allFieldTypes, typeOf } from "../signatures/declared.js";
import { genericsOf } from "../signatures/generics.js";
import { headOf } from "../signatures/heads.js";
import { functionOfOpaque } from "../signatures/late-bound.js";
import { binder, boundRegion, implementsTrait } from "../terms/build.js";
import { mapLeaves, substitute } from "../terms/fold.js";
import type { Ty, TyOf } from "../terms/term.js";
import { Has } from "../terms/term.js";
import { builtin, type Selection, type TraitGoal } from "./candidate.js";
import { evaluate } from "./evaluate.js";
import { implsFor } from "./impls.js";
import type { Goal } from "./obligation.js";
import { unimplemented } from "./obligation.js";
import type { Search } from "./search.js";

const byParts = judgement({
  name: "trait.auto",
  says: "A type for which no impl of an auto trait is written implements it if all that the type holds does.",
  spec: [
    "lang-types.auto-traits.auto-impl",
    "lang-types.auto-traits.builtin-composite",
    "lang-types.auto-traits.fn-item-pointer",
    "lang-types.auto-traits.aggregate",
    "lang-types.auto-traits.closure",
    "lang-types.auto-traits.generic-impl",
  ],
});
const byHiddenType = judgement({
  name: "trait.auto-through-opaque",
  says: "An opaque type implements the auto traits that its hidden type does.",
  spec: [],
});

const leakCycle = errorRule({
  name: "trait.auto-through-own-opaque",
  says: "The body that decides an opaque type's hidden type may not depend on that type's auto traits.",
  spec: [],
  code: null,
});

/** Whether this is an async block of the body under inference, whose locals are not known yet. */
export function isUnfinishedCoroutine({ program, purpose, env }: Search, type: Ty): boolean {
  return type.kind === "coroutine" && purpose === "inference" && bodyOwnerOf(program.crate, type.def) === env.owner;
}

function leakedType({ program, table }: Search, { def, args }: TyOf<"opaque">): Ty {
  try {
    return substitute(program.later.hiddenType(program, def), args);
  } catch (thrown) {
    if (!(thrown instanceof Rejection) || thrown.diagnostics[0].rule.code !== "E0391") throw thrown;
    reject(leakCycle, table.cause.span, "cannot check whether the hidden type of opaque type satisfies auto traits");
  }
}

/** Null where the type's contents are unknown. */
function partsOf(search: Search, type: Ty, lang: string | null): readonly Ty[] | null {
  const { program } = search;
  switch (type.kind) {
    case "adt":
      if (definitionOf(program.crate, type.def, "adt").lang === "phantom_data")
        return lang === "freeze" ? [] : [type.args[0] as Ty];
      return allFieldTypes(program, type.def).map((field) => substitute(field, type.args));
    case "reference":
    case "pointer":
      return lang === "freeze" ? [] : [type.pointee];
    case "array":
    case "slice":
      return [type.element];
    case "tuple":
      return type.elements;
    case "closure":
      return [type.captures];
    case "coroutine":
      return [
        type.captures,
        ...program.later.heldAcrossAwait(program, type.def).map((held) => substitute(held, type.ownerArgs)),
      ];
    case "opaque":
      return [leakedType(search, type)];
    case "parameter":
    case "projection":
    case "dyn":
    case "dynSelf":
      return null;
    default:
      return [];
  }
}

/** For a goal that no impl matches. An impl for the same type constructor, matching or not, rules this out. */
export function autoCandidate(search: Search, { trait, self }: TraitGoal): Selection {
  const { program } = search;
  const { lang } = program.crate.definition(trait);
  if (self.kind === "coroutine" && lang === "unpin") return unimplemented;
  if (isUnfinishedCoroutine(search, self)) return "ambiguous";
  // The body that defines an opaque type cannot ask what it holds.
  if (self.kind === "opaque" && functionOfOpaque(program.crate, self.def).id === search.env.owner) {
    if (search.purpose === "inference") return "ambiguous";
    if (search.purpose === "deferred") return unimplemented;
  }
  if (
    self.kind === "adt" &&
    implsFor(program, trait, self).some((impl) => headOf(typeOf(program, impl)) === self.def)
  ) {
    return unimplemented;
  }
  const parts = partsOf(search, self, lang);
  if (!parts) return unimplemented;
  if (self.kind === "opaque") abstainIfLifetimesMatter(search, self, implementsTrait(trait, [parts[0]]));
  return builtin(
    self.kind === "opaque" ? byHiddenType : byParts,
    parts.map((part) => {
      const goal = implementsTrait(trait, [part]);
      return self.kind === "coroutine" && search.table.mode === "regions" ? forAllErased(goal) : goal;
    }),
  );
}

/** A hidden type is known only with its regions erased, which is enough unless an impl on the way asks about them. */
function abstainIfLifetimesMatter(search: Search, { def }: TyOf<"opaque">, goal: TraitGoal): void {
  const { program, table, stack } = search;
  if (
    table.mode !== "regions" ||
    stack.length > 0 ||
    goal.self.kind === "coroutine" ||
    (goal.flags & Has.erasedRegion) === 0
  )
    return;
  const capturesLifetime = genericsOf(program, def).parameters.some(
    ({ sort, index }) => sort === "region" && capturesOf(program, def)[index],
  );
  if (capturesLifetime && evaluate(search, forAllErased(goal)) === "no")
    unsupported("an auto trait that a hidden type has only for some lifetimes");
}

/** The lifetimes of an async block's own locals are not known outside it, so a goal must hold for all of them. */
function forAllErased(goal: TraitGoal): Goal {
  let count = 0;
  const value = mapLeaves(goal, Has.erasedRegion, (_, depth) => boundRegion(depth, count++));
  return count === 0 ? goal : binder(count, value);
}
