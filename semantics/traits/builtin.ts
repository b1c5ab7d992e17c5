/** The impls that the language supplies, for types that no written impl could cover. */
import type { LangItem } from "../library/lang-items.js";
import { definitionOf } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { present } from "../rules/diagnostics.js";
import { judgement } from "../rules/registry.js";
import { allFieldTypes, signatureOf } from "../signatures/declared.js";
import { predicatesOf } from "../signatures/predicates.js";
import { callable, implementsTrait, projectionType, tupleType } from "../terms/build.js";
import { substitute, unbound } from "../terms/fold.js";
import { type Program, query } from "../terms/program.js";
import type { Binder, ClosureKind, FnSignature, Ty } from "../terms/term.js";
import { builtin, type Candidate, type Selection, type TraitGoal } from "./candidate.js";
import { normalize } from "./normalize.js";
import { type Goal, unimplemented } from "./obligation.js";
import { relate } from "./relate.js";
import { openFor, type Search } from "./search.js";
import { unsizeCandidate } from "./unsize-candidate.js";

export const sizedRule = judgement({
  name: "trait.sized",
  says: "Every type is `Sized` but for `str`, slices, trait objects, and the structs and tuples that end in one.",
  spec: ["lang-types.sized.implicit-impl", "dynamic-sized.struct-field", "type.trait-object.unsized"],
});
const copyRule = judgement({
  name: "trait.builtin-copy",
  says: "Function items and pointers are `Copy` and `Clone`; tuples and closures are where all that they hold is.",
  spec: [
    "lang-types.copy.tuple",
    "lang-types.copy.fn-pointer",
    "lang-types.copy.fn-item",
    "lang-types.copy.closure",
    "lang-types.clone.tuple",
    "lang-types.clone.closure",
  ],
});
const callRule = judgement({
  name: "trait.callable",
  says: "A safe Rust function implements all three call traits, and a closure those that its use of its captures allows.",
  spec: ["type.fn-item.traits", "type.closure.call.intro", "type.closure.call.fn-mut", "type.closure.call.fn"],
});
const asyncCallRule = judgement({
  name: "trait.async-callable",
  says: "A function or closure that returns a future implements the async call traits as it does the plain ones.",
  spec: ["type.closure.async.traits.async-family"],
});
const futureRule = judgement({
  name: "trait.async-block-future",
  says: "An async block is a `Future` whose output is the block's value.",
  spec: ["expr.block.async.future"],
});
const shapeRule = judgement({
  name: "trait.shape-marker",
  says: "The library's markers for tuples, function pointers and types with a known discriminant hold of exactly those types.",
  spec: [],
});

/** The type on which a struct's being `Sized` hangs, or null if it always is. */
const sizedConditionOf: (program: Program, adt: DefId) => Ty | null = query(
  "computing the size of",
  (program, def) => {
    if (definitionOf(program.crate, def, "adt").form !== "struct") return null;
    const last = allFieldTypes(program, def).at(-1);
    const condition = last ? sizedCondition(program, last) : null;
    if (condition?.kind !== "parameter") return condition;
    const assumed = unbound(implementsTrait(program.crate.langItem("sized"), [condition]));
    return predicatesOf(program, def).some(({ clause }) => clause === assumed) ? null : condition;
  },
  // A type that holds itself is rejected for that.
  () => null,
);

function sizedCondition(program: Program, type: Ty): Ty | null {
  switch (type.kind) {
    case "adt": {
      const condition = sizedConditionOf(program, type.def);
      return condition && sizedCondition(program, substitute(condition, type.args));
    }
    case "tuple":
      return type.elements.length === 0 ? null : sizedCondition(program, type.elements[type.elements.length - 1]);
    case "variable":
      return type.range === "any" ? type : null;
    case "str":
    case "slice":
    case "dyn":
    case "dynSelf":
    case "parameter":
    case "projection":
    case "opaque":
      return type;
    default:
      return null;
  }
}

export function isTriviallySized(program: Program, type: Ty): boolean {
  return sizedCondition(program, type) === null;
}

function sizedCandidate({ program }: Search, { trait, self }: TraitGoal): Selection {
  const condition = sizedCondition(program, self);
  if (condition === self) return unimplemented;
  return builtin(sizedRule, condition ? [implementsTrait(trait, [condition])] : []);
}

function copyCandidate({ trait, self }: TraitGoal): Selection | null {
  if (self.kind === "fnItem" || self.kind === "fnPointer" || self.kind === "variable") return builtin(copyRule);
  const parts = self.kind === "tuple" ? self.elements : self.kind === "closure" ? [self.captures] : null;
  return (
    parts &&
    builtin(
      copyRule,
      parts.map((part) => implementsTrait(trait, [part])),
    )
  );
}

/** Not normalised. Null for a type that is not called directly. */
function callSignatureOf(program: Program, type: Ty): Binder<FnSignature> | null {
  if (type.kind === "fnItem") return substitute(signatureOf(program, type.def), type.args);
  return type.kind === "closure" || type.kind === "fnPointer" ? type.signature : null;
}

function callCandidate(search: Search, goal: TraitGoal, wanted: ClosureKind, isAsync: boolean): Selection | null {
  const { program, table } = search;
  const { crate } = program;
  const { self } = goal;
  const bound = callSignatureOf(program, self);
  if (!bound) return null;
  const needsFeatures = self.kind === "fnItem" && crate.definition(self.def).attributes.includes("target_feature");
  if (bound.value.unsafe || bound.value.abi !== "Rust" || bound.value.variadic || needsFeatures) return unimplemented;
  const match: Candidate["match"] = () => {
    const nested: Goal[] = [];
    const signature = normalize(search, openFor(search, bound, goal), nested);
    const { inputs, output } = signature;
    if (!relate(table, goal.args[1], "invariant", tupleType(inputs))) return { kind: "signature", found: signature };
    if (self.kind === "closure" && wanted !== "fn_once") nested.push(callable(self, wanted, isAsync));
    if (self.kind === "fnPointer") nested.push(implementsTrait(crate.langItem("sized"), [output]));
    if (!isAsync) return { nested, associated: () => output };
    const future = crate.langItem("future");
    const awaited = projectionType(present(crate.associatedItem(future, "Output", "type"), "Future::Output"), [output]);
    return {
      nested: [...nested, implementsTrait(future, [output])],
      associated: (name) => (name === "Output" ? awaited : output),
    };
  };
  return { source: "builtin", rule: isAsync ? asyncCallRule : callRule, match };
}

/** Null where the goal is left to written impls. */
export function builtinCandidate(search: Search, goal: TraitGoal, lang: LangItem | null): Selection | null {
  const { self } = goal;
  switch (lang) {
    case "sized":
      return sizedCandidate(search, goal);
    case "copy":
    case "clone":
      return copyCandidate(goal);
    case "fn":
    case "fn_mut":
    case "fn_once":
      return callCandidate(search, goal, lang, false);
    case "async_fn":
    case "async_fn_mut":
    case "async_fn_once":
      return callCandidate(search, goal, lang.slice("async_".length) as ClosureKind, true);
    case "future":
      if (self.kind !== "coroutine") return null;
      return { source: "builtin", rule: futureRule, match: () => ({ nested: [], associated: () => self.output }) };
    case "tuple_trait":
      return self.kind === "tuple" ? builtin(shapeRule) : unimplemented;
    case "fn_ptr_trait":
      return self.kind === "fnPointer" ? builtin(shapeRule) : unimplemented;
    case "discriminant_kind":
      return ["parameter", "projection", "opaque"].includes(self.kind) ? unimplemented : builtin(shapeRule);
    case "unsize":
      return unsizeCandidate(search, goal);
    default:
      return null;
  }
}
