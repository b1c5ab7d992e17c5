/** At most one impl applies to any type, whatever other crates may add. */
import { type DefinitionOf, definitionOf, isLocal, type TypeHead } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { reject, unsupported } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import type { Findings } from "../../rules/session.js";
import { implementedTrait, typeOf } from "../../signatures/declared.js";
import { principalOf } from "../../signatures/elaborate.js";
import { genericsOf } from "../../signatures/generics.js";
import { headOf } from "../../signatures/heads.js";
import { supertraitDefinitions } from "../../signatures/lower-associated.js";
import { predicatesOf } from "../../signatures/predicates.js";
import { someTerm, substitute } from "../../terms/fold.js";
import { sameConstructor } from "../../terms/intern.js";
import { printTerm } from "../../terms/print.js";
import type { Program } from "../../terms/program.js";
import { Has, type Term } from "../../terms/term.js";
import type { TraitGoal } from "../candidate.js";
import { isDynCompatible } from "../dyn-compatibility.js";
import { emptyEnvironment, environmentOf } from "../environment.js";
import { evaluateAll } from "../evaluate.js";
import { implsFor } from "../impls.js";
import { normalize } from "../normalize.js";
import type { Goal } from "../obligation.js";
import { isLocalType, typesAmong, uncoveredCore } from "../orphan.js";
import { normalizeErased } from "../queries.js";
import { leaksPlaceholder } from "../relate.js";
import { argumentsFor, type Search, startSearch } from "../search.js";
import { InferenceTable } from "../table.js";

const overlap = errorRule({
  name: "item.overlapping-impls",
  says: "Two impls of a trait may not both apply to any types, not even after another crate adds impls of its own.",
  spec: ["items.impl.trait.coherence.intro", "items.impl.trait.coherence.overlapping"],
  code: "E0119",
});
const ruledOut = errorRule({
  name: "item.impl-ruled-out",
  says: "A trait is not implemented where the library has a negative impl of it.",
  spec: [],
  code: "E0751",
});
const orphan = errorRule({
  name: "item.orphan-impl",
  says: "An impl of another crate's trait has a local type among the self type and the trait's arguments.",
  spec: ["items.impl.trait.orphan-rule.intro", "items.impl.trait.orphan-rule.def", "items.impl.trait.fundamental"],
  code: "E0117",
});
const uncoveredParameter = errorRule({
  name: "item.uncovered-parameter",
  says: "In an impl of another crate's trait, no uncovered type parameter comes before the first local type.",
  spec: ["items.impl.trait.orphan-rule.def", "items.impl.trait.uncovered-param", "lang-types.box.fundamental"],
  code: "E0210",
});
const autoTraitTarget = errorRule({
  name: "item.auto-trait-target",
  says: "Another crate's auto trait is implemented only for a local struct, enum or union.",
  spec: [],
  code: "E0321",
});
const objectImplementsAlready = errorRule({
  name: "item.impl-for-own-object",
  says: "A trait object implements its trait and the supertraits by itself, so no impl may say so.",
  spec: ["type.trait-object.impls"],
  code: "E0371",
});
const repeatedInherentItem = errorRule({
  name: "item.repeated-inherent-item",
  says: "The inherent impls that apply to a type define each name only once.",
  spec: [],
  code: "E0592",
});

type Impl = DefinitionOf<"impl">;

export function checkOrphanRule(program: Program, impl: Impl, header: TraitGoal): void {
  const { crate } = program;
  const { self, trait } = header;
  const principal = self.kind === "dyn" ? principalOf(program, self)?.value.trait : undefined;
  if (
    principal !== undefined &&
    supertraitDefinitions(crate, principal).has(trait) &&
    isDynCompatible(program, principal)
  ) {
    reject(
      objectImplementsAlready,
      impl.span,
      `the object type \`${printTerm(program, self)}\` automatically implements the trait`,
    );
  }
  if (isLocal(crate, trait)) return;
  const types = typesAmong(header.args).map((type) => normalizeErased(program, environmentOf(program, impl.id), type));
  const cores = types.map((type) => uncoveredCore(crate, type));
  const firstLocal = cores.findIndex((core) => isLocalType(program, core));
  // An associated type of a parameter before a local type is only linted against.
  const isUncovered = (core: Term): boolean =>
    core.kind === "parameter" ||
    (firstLocal < 0 && core.kind === "projection" && someTerm(core, ({ kind }) => kind === "parameter"));
  const uncovered = cores.slice(0, firstLocal < 0 ? undefined : firstLocal).find(isUncovered);
  if (uncovered) {
    const parameter =
      uncovered.kind === "parameter" ? genericsOf(program, impl.id).parameters[uncovered.index].def : impl.id;
    const message = `type parameter \`${printTerm(program, uncovered)}\` must be covered by a local type`;
    reject(uncoveredParameter, crate.definition(parameter).span, message);
  }
  if (firstLocal < 0)
    reject(
      orphan,
      impl.span,
      "only traits defined in the current crate can be implemented for types defined outside of it",
    );
  if (definitionOf(crate, trait, "trait").auto && !(self.kind === "adt" && isLocal(crate, self.def))) {
    reject(
      autoTraitTarget,
      impl.span,
      "cross-crate traits with a default impl can only be implemented for a local struct or enum",
    );
  }
}

function mayOverlap(left: Term, right: Term): boolean {
  const isOpen = ({ sort, kind }: Term): boolean =>
    sort === "region" ||
    sort === "binder" ||
    ["parameter", "constParameter", "projection", "unevaluated"].includes(kind);
  if (left === right || isOpen(left) || isOpen(right)) return true;
  return sameConstructor(left, right) && left.args.every((part, index) => mayOverlap(part, right.args[index]));
}

const waitsUnderBinder = (term: Term): boolean =>
  someTerm(term, (part) => part.kind === "projection" && part.escaping > 0 && (part.flags & Has.variable) !== 0);

/** No variable can stand for an associated type under a binder, so the parts that hold one are unified last. */
function unifyHeaders(search: Search, left: Term, right: Term, conditions: Goal[]): boolean {
  const postponed: Term[][] = [];
  const unifyPlain = (first: Term, second: Term): boolean => {
    const waits = waitsUnderBinder(first) || waitsUnderBinder(second);
    if (!waits || first.kind === "variable" || second.kind === "variable") return search.table.unify(first, second);
    if (first.kind === "binder") return postponed.push([first, second]) > 0;
    return sameConstructor(first, second) && first.args.every((part, index) => unifyPlain(part, second.args[index]));
  };
  if (!unifyPlain(left, right)) return false;
  return postponed.every((pair) => {
    const [first, second] = pair.map((part) => normalize(search, part, conditions));
    if (waitsUnderBinder(first) || waitsUnderBinder(second))
      unsupported("impls that may overlap by an associated type of a parameter under a binder");
    return search.table.unify(first, second);
  });
}

function implsOverlap(program: Program, first: DefId, second: DefId): boolean {
  const headerOf = (impl: DefId): Term => implementedTrait(program, impl) ?? typeOf(program, impl);
  if (!mayOverlap(headerOf(first), headerOf(second))) return false;
  const table = new InferenceTable(program, "regions");
  table.cause = { span: program.crate.definition(first).span };
  const search = startSearch(table, emptyEnvironment, "coherence");
  const conditions: Goal[] = [];
  const [left, right] = [first, second].map((impl) => {
    const args = argumentsFor(search, impl, headerOf(impl));
    for (const { clause } of predicatesOf(program, impl)) conditions.push(substitute(clause, args));
    return normalize(search, substitute(headerOf(impl), args), conditions);
  });
  // Types that differ only in their binders are told apart for a trait's impls, but not for inherent ones.
  const isInherent = implementedTrait(program, first) === null;
  return table.probe(
    (start) =>
      unifyHeaders(search, left, right, conditions) &&
      evaluateAll(search, conditions) !== "no" &&
      (isInherent || !leaksPlaceholder(table, start, 0)),
  );
}

/** Against the library's impls and the earlier ones of this crate. */
export function checkOverlap(program: Program, impl: Impl, header: TraitGoal): void {
  const { trait, self } = header;
  const rivals =
    headOf(self) === null ? program.crate.traitImpls(trait).map((entry) => entry.impl) : implsFor(program, trait, self);
  const rival = rivals.find((other) => other < impl.id && implsOverlap(program, impl.id, other));
  if (rival === undefined) return;
  const isRuledOut = definitionOf(program.crate, rival, "impl").negative !== impl.negative;
  reject(
    isRuledOut ? ruledOut : overlap,
    impl.span,
    `conflicting implementations of \`${printTerm(program, header)}\``,
  );
}

export function checkInherentOverlap(program: Program, impls: readonly Impl[], findings: Findings): void {
  const seen = new Map<`${TypeHead | null} ${string}`, { impl: DefId; item: DefId }[]>();
  for (const impl of impls) {
    for (const item of impl.items) {
      const { name, span } = program.crate.definition(item);
      const key = `${headOf(typeOf(program, impl.id))} ${name}` as const;
      const earlier = seen.get(key) ?? [];
      findings.attempt(() => {
        const rival = earlier.find((other) => other.impl === impl.id || implsOverlap(program, impl.id, other.impl));
        if (!rival) return;
        const at = rival.impl === impl.id ? span : program.crate.definition(rival.item).span;
        reject(repeatedInherentItem, at, `duplicate definitions with name \`${name}\``);
      });
      seen.set(key, [...earlier, { impl: impl.id, item }]);
    }
  }
}
