/** Which impls may be written at all: their safety, their self types, and the rules of `Copy` and `Drop`. */

import { type DefinitionOf, definitionOf, isLocal } from "../../resolve/definitions.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { allFieldTypes, typeOf } from "../../signatures/declared.js";
import { principalOf } from "../../signatures/elaborate.js";
import { identityArguments } from "../../signatures/generics.js";
import { isCallTrait } from "../../signatures/lower-bounds.js";
import { predicatesOf } from "../../signatures/predicates.js";
import { implementsTrait } from "../../terms/build.js";
import { substitute } from "../../terms/fold.js";
import type { Program } from "../../terms/program.js";
import type { TyOf } from "../../terms/term.js";
import type { TraitGoal } from "../candidate.js";
import { environmentFrom, environmentOf } from "../environment.js";
import { dropImplOf, normalizeErased } from "../queries.js";
import { argumentsFor } from "../search.js";
import { proveInside, proveUnder } from "./obligations.js";

const foreignInherent = errorRule({
  name: "item.inherent-impl-foreign",
  says: "An inherent impl is written in the crate that defines its type.",
  spec: ["items.impl.inherent.coherence"],
  code: "E0116",
});
const primitiveInherent = errorRule({
  name: "item.inherent-impl-primitive",
  says: "A built-in type has no inherent impl outside the library.",
  spec: ["items.impl.inherent.coherence"],
  code: "E0390",
});
const namelessInherent = errorRule({
  name: "item.inherent-impl-not-nominal",
  says: "An inherent impl is for a struct, enum, union or trait object.",
  spec: ["items.impl.inherent.implementing-type"],
  code: "E0118",
});
const autoObjectInherent = errorRule({
  name: "item.inherent-impl-auto-object",
  says: "A trait object of auto traits alone has no inherent impl.",
  spec: [],
  code: "E0785",
});
const needlessUnsafe = errorRule({
  name: "item.unsafe-impl-of-safe-trait",
  says: "Only an impl of an unsafe trait is `unsafe`.",
  spec: ["items.impl.trait.safety"],
  code: "E0199",
});
const missingUnsafe = errorRule({
  name: "item.safe-impl-of-unsafe-trait",
  says: "An impl of an unsafe trait is `unsafe`.",
  spec: ["items.impl.trait.safety", "items.traits.safety.intro"],
  code: "E0200",
});
const sizedImpl = errorRule({
  name: "item.impl-of-sized",
  says: "`Sized` is implemented by the language alone.",
  spec: ["lang-types.sized.implicit-impl"],
  code: "E0322",
});
const callImpl = errorRule({
  name: "item.impl-of-call-trait",
  says: "The traits of the Fn family cannot be implemented in stable Rust.",
  spec: [],
  code: "E0183",
});
const copyTarget = errorRule({
  name: "item.copy-target",
  says: "`Copy` is implemented only for a struct, enum or union.",
  spec: [],
  code: "E0206",
});
const copyFields = errorRule({
  name: "item.copy-fields",
  says: "A type is `Copy` only if all its fields are.",
  spec: ["lang-types.copy.constraint"],
  code: "E0204",
});
const copyWithDrop = errorRule({
  name: "item.copy-with-drop",
  says: "A type that implements `Drop` is not `Copy`.",
  spec: ["lang-types.copy.constraint"],
  code: "E0184",
});
const dropTarget = errorRule({
  name: "item.drop-target",
  says: "`Drop` is implemented only for a local struct, enum or union.",
  spec: [],
  code: "E0120",
});
const dropSpecialized = errorRule({
  name: "item.drop-specialized",
  says: "An impl of `Drop` is for all arguments of its type.",
  spec: [],
  code: "E0366",
});
const dropBounds = errorRule({
  name: "item.drop-bounds",
  says: "An impl of `Drop` has no bound that its type's definition lacks.",
  spec: [],
  code: "E0367",
});

type Impl = DefinitionOf<"impl">;

export function checkInherentHeader(program: Program, { id, span }: Impl): void {
  const self = typeOf(program, id);
  if (self.kind === "parameter" || self.kind === "projection")
    reject(namelessInherent, span, "no nominal type found for inherent implementation");
  if (self.kind !== "adt" && self.kind !== "dyn")
    reject(primitiveInherent, span, "cannot define inherent `impl` for primitive types");
  const def = self.kind === "adt" ? self.def : principalOf(program, self)?.value.trait;
  if (def === undefined) reject(autoObjectInherent, span, "cannot define inherent `impl` for a dyn auto trait");
  if (!isLocal(program.crate, def))
    reject(
      foreignInherent,
      span,
      "cannot define inherent `impl` for a type outside of the crate where the type is defined",
    );
}

export function checkTraitHeader(program: Program, impl: Impl, { trait, self }: TraitGoal): void {
  const { name, unsafe, lang } = definitionOf(program.crate, trait, "trait");
  const { span } = impl;
  if (lang === "sized") reject(sizedImpl, span, "explicit impls for the `Sized` trait are not permitted");
  if (isCallTrait(program, trait)) reject(callImpl, span, `manual implementations of \`${name}\` are experimental`);
  if (impl.unsafe && !unsafe) reject(needlessUnsafe, span, `implementing the trait \`${name}\` is not unsafe`);
  if (!impl.unsafe && unsafe && !impl.negative)
    reject(missingUnsafe, span, `the trait \`${name}\` requires an \`unsafe impl\` declaration`);
  if (lang === "drop" && !(self.kind === "adt" && isLocal(program.crate, self.def))) {
    reject(
      dropTarget,
      impl.selfType.span,
      "the `Drop` trait may only be implemented for local structs, enums, and unions",
    );
  }
}

function checkCopy(program: Program, { id, selfType: { span } }: Impl, { trait, self }: TraitGoal): void {
  const type = self.kind === "adt" ? self : normalizeErased(program, environmentOf(program, id), self);
  if (type.kind !== "adt") reject(copyTarget, span, "the trait `Copy` cannot be implemented for this type");
  const cause = {
    span,
    rule: copyFields,
    regionRule: copyFields,
    message: "the trait `Copy` cannot be implemented for this type",
  };
  proveInside(program, id, (solver) => {
    for (const field of allFieldTypes(program, type.def))
      solver.require(implementsTrait(trait, [substitute(field, type.args)]), cause);
  });
  if (dropImplOf(program, type.def) !== null)
    reject(copyWithDrop, span, "the trait `Copy` cannot be implemented for a type with a destructor");
}

function checkDrop(program: Program, { id, span }: Impl, self: TyOf<"adt">): void {
  const own = identityArguments(program, id);
  if (new Set(self.args).size < self.args.length || !self.args.every((argument) => own.includes(argument))) {
    reject(dropSpecialized, span, "`Drop` impls cannot be specialized");
  }
  if (predicatesOf(program, id).length === 0) return;
  const declared = predicatesOf(program, self.def).map(({ clause }) => substitute(clause, self.args));
  proveUnder(program, environmentFrom(program, declared, id), (solver) => {
    const message = "this `Drop` impl has a bound that the type it is implemented for does not";
    // A parameter that the type does not name is whatever the impl's constraints make it.
    const args = argumentsFor(solver.search, id, self).map((fresh, index) =>
      self.args.includes(own[index]) ? own[index] : fresh,
    );
    for (const each of predicatesOf(program, id))
      solver.require(substitute(each.clause, args), {
        span: each.span,
        rule: dropBounds,
        mismatch: dropBounds,
        regionRule: dropBounds,
        message,
      });
    return [];
  });
}

export function checkSpecialTrait(program: Program, impl: Impl, header: TraitGoal): void {
  const { lang } = program.crate.definition(header.trait);
  if (lang === "copy") checkCopy(program, impl, header);
  if (lang === "drop" && header.self.kind === "adt") checkDrop(program, impl, header.self);
}
