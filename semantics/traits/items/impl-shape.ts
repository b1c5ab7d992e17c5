/** An impl has the trait's items, each with the declared parameters. Their types are compared in `impl-items.ts`. */
import type { Span } from "../../../grammar/source.js";
import { type Definition, type DefinitionOf, definitionOf } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { typeOf } from "../../signatures/declared.js";
import { type GenericParameter, ownParameters } from "../../signatures/generics.js";
import { requiresSizedSelf } from "../../signatures/lower-dyn.js";
import type { Program } from "../../terms/program.js";
import type { TraitGoal } from "../candidate.js";
import { environmentOf } from "../environment.js";
import { structTail } from "../queries.js";
import { incompatibleSignature } from "../returned-types.js";

const sameSignature = ["items.associated.same-signature"];
const missingItem = errorRule({
  name: "item.missing-trait-item",
  says: "An impl defines every item of its trait that has no default.",
  spec: ["items.impl.trait.def-requirement"],
  code: "E0046",
});
const extraReceiver = errorRule({
  name: "item.extra-receiver",
  says: "An impl's function takes `self` only if the trait's does.",
  spec: sameSignature,
  code: "E0185",
});
const missingReceiver = errorRule({
  name: "item.missing-receiver",
  says: "An impl's function takes `self` if the trait's does.",
  spec: sameSignature,
  code: "E0186",
});
const genericCount = errorRule({
  name: "item.generic-parameter-count",
  says: "An impl's item has as many type parameters, and as many const parameters, as the trait's.",
  spec: sameSignature,
  code: "E0049",
});
const parameterCount = errorRule({
  name: "item.parameter-count",
  says: "An impl's function has as many parameters as the trait's.",
  spec: sameSignature,
  code: "E0050",
});
const syntheticMismatch = errorRule({
  name: "item.impl-trait-parameter-mismatch",
  says: "An impl's function has `impl Trait` for a parameter exactly where the trait's does.",
  spec: ["type.impl-trait.param.generic"],
  code: "E0643",
});
const lifetimeCount = errorRule({
  name: "item.lifetime-parameter-count",
  says: "An impl's item has as many early-bound lifetimes as the trait's.",
  spec: sameSignature,
  code: "E0195",
});

/** The item of `container` that has the same name as `item`, in the same namespace. */
export function counterpartOf({ crate }: Program, container: DefId, item: Definition): Definition | null {
  const id = crate.associatedItem(container, item.name, item.kind === "typeAlias" ? "type" : "value");
  return id === null ? null : crate.definition(id);
}

export function checkCompleteness(program: Program, impl: DefinitionOf<"impl">, { trait, self }: TraitGoal): void {
  const { crate } = program;
  const isUnsized = (): boolean =>
    ["str", "slice", "dyn"].includes(structTail(program, environmentOf(program, impl.id), self).kind);
  const missing = definitionOf(crate, trait, "trait")
    .items.map((id) => crate.definition(id))
    .filter((item) => !("hasBody" in item && item.hasBody) && !counterpartOf(program, impl.id, item))
    .filter(({ id }) => !(requiresSizedSelf(crate, id) && isUnsized()));
  if (missing.length === 0 || impl.negative) return;
  reject(
    missingItem,
    impl.span,
    `not all trait items implemented, missing: ${missing.map(({ name }) => `\`${name}\``).join(", ")}`,
  );
}

function compareGenerics(program: Program, item: Definition, declared: Definition): void {
  const [own, expected] = [item, declared].map(({ id }) => ownParameters(program, id));
  const spanOf = (parameter?: GenericParameter): Span =>
    parameter ? program.crate.definition(parameter.def).span : item.nameSpan;
  const [ownValues, expectedValues] = [own, expected].map((all) => all.filter(({ sort }) => sort !== "region"));
  if (ownValues.length !== expectedValues.length) {
    const message = `\`${item.name}\` has ${ownValues.length} generic parameters but its trait declaration has ${expectedValues.length}`;
    reject(genericCount, spanOf(ownValues[0]), message);
  }
  for (const [index, parameter] of ownValues.entries()) {
    const { sort, def, synthetic } = expectedValues[index];
    if (parameter.sort !== sort || (sort === "const" && typeOf(program, def) !== typeOf(program, parameter.def))) {
      reject(
        incompatibleSignature,
        spanOf(parameter),
        `\`${item.name}\` has an incompatible generic parameter for trait`,
      );
    }
    if (parameter.synthetic !== synthetic)
      reject(syntheticMismatch, spanOf(parameter), `method \`${item.name}\` has incompatible signature for trait`);
  }
  if (own.length !== expected.length) {
    reject(
      lifetimeCount,
      item.nameSpan,
      `lifetime parameters or bounds on \`${item.name}\` do not match the trait declaration`,
    );
  }
}

export function compareShape(program: Program, item: Definition, declared: Definition): void {
  const { name, span } = item;
  if (item.kind === "function" && declared.kind === "function") {
    if (item.hasReceiver && !declared.hasReceiver)
      reject(extraReceiver, span, `method \`${name}\` has a \`self\` declaration in the impl, but not in the trait`);
    if (!item.hasReceiver && declared.hasReceiver)
      reject(missingReceiver, span, `method \`${name}\` has a \`self\` declaration in the trait, but not in the impl`);
    const { inputs } = item.signature;
    const { length } = declared.signature.inputs;
    if (inputs.length !== length) {
      reject(
        parameterCount,
        inputs[0]?.span ?? span,
        `method \`${name}\` has ${inputs.length} parameters but the declaration in the trait has ${length}`,
      );
    }
  }
  compareGenerics(program, item, declared);
}
