/** Forms of items that parse, but have no meaning where they stand. */
import type { Item, ItemOf, Visibility } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import { checkAttributes, checkExportedSymbol, checkTrackedAbi } from "./attributes.js";
import type { Container, Target, Validation } from "./context.js";
import { checkAliasesOfItem } from "./documentation.js";
import { abiOf, checkAbi, checkForeignFunction, checkFunction } from "./functions.js";
import { checkPanicHandler } from "./linking.js";
import { checkNakedFunction } from "./naked.js";
import { checkRepresentationOfType } from "./representation.js";

const needlessVisibility = errorRule({
  name: "form.visibility",
  says: "An impl, an extern block, a variant and its fields, and an item of a trait or trait impl have no visibility.",
  spec: ["items.traits.associated-visibility.intro", "items.enum.variant-visibility"],
  code: "E0449",
});
const missingBody = errorRule({
  name: "form.missing-body",
  says: "Outside a trait or extern block, a function has a body, a constant or static a value, and an alias a type.",
  spec: ["items.fn.body.bodyless", "items.const.expr-omission", "items.static.init.omission"],
  code: null,
});
const foreignForm = errorRule({
  name: "form.foreign-item",
  says: "An extern block declares functions without bodies and statics without values, under ASCII names.",
  spec: ["items.extern.allowed-kinds", "items.extern.fn.body", "ident.ascii-limitations"],
  code: null,
});
const misplacedSafety = errorRule({
  name: "form.safety-qualifier",
  says: "`safe`, and `unsafe` on a static, stand only in an `unsafe extern` block; a module is never `unsafe`.",
  spec: ["items.fn.safety-qualifiers", "items.static.safety-qualifiers", "items.mod.unsafe"],
  code: null,
});
const safeExternBlock = errorRule({
  name: "form.extern-block-not-unsafe",
  says: "From edition 2024 on an extern block is `unsafe`.",
  spec: ["items.extern.unsafe-required", "items.extern.edition2024"],
  code: null,
});
const unsafeNegativeImpl = errorRule({
  name: "form.unsafe-negative-impl",
  says: "A negative impl is not `unsafe`.",
  spec: [],
  code: "E0198",
});
const malformedImpl = errorRule({
  name: "form.impl",
  says: "An impl has a self type, and one without a trait is not negative.",
  spec: ["items.impl.syntax"],
  code: null,
});
const aliasForm = errorRule({
  name: "form.type-alias",
  says: "Only a trait's associated type has bounds, and only an associated type has a where clause after its type.",
  spec: ["items.type.associated-type", "items.type.associated-impl"],
  code: null,
});
const unnamedAssociatedConst = errorRule({
  name: "form.unnamed-associated-const",
  says: "Only a free constant may be named `_`.",
  spec: ["items.const.unnamed.intro"],
  code: null,
});
const emptyUnion = errorRule({
  name: "form.empty-union",
  says: "A union has a field.",
  spec: ["items.union.fieldless"],
  code: null,
});

function containerOf(parent: Item | null): Container {
  if (parent?.kind === "impl") return parent.trait ? "traitImpl" : "inherentImpl";
  return parent?.kind === "trait" || parent?.kind === "externBlock" ? parent.kind : "module";
}

function targetOf(item: Item, container: Container): Target {
  if (container === "module") return item.kind;
  if (container === "externBlock") return item.kind === "function" ? "foreignFunction" : "foreignStatic";
  if (item.kind === "function") return item.body ? "method" : "requiredMethod";
  return item.kind === "const" ? "associatedConst" : "associatedType";
}

function forbidVisibility({ kind, span }: Visibility, validation: Validation): void {
  if (kind !== "inherited") validation.report(needlessVisibility, span, "visibility qualifiers are not permitted here");
}

/** Null for a kind of item that has neither body nor value. */
function isDefined(item: Item): boolean | null {
  if (item.kind === "function") return item.body !== null;
  if (item.kind === "typeAlias") return item.type !== null;
  return item.kind === "const" || item.kind === "static" ? item.value !== null : null;
}

function checkForeignItem(item: Item, block: ItemOf<"externBlock">, validation: Validation): void {
  if (item.kind === "typeAlias") validation.unstable(item.span, "an extern type");
  if (item.kind === "const") validation.report(foreignForm, item.name.span, "extern items cannot be `const`");
  if (item.kind !== "function" && item.kind !== "static") return;
  if (isDefined(item)) validation.report(foreignForm, item.name.span, `incorrect ${item.kind} inside \`extern\` block`);
  if (/\P{ASCII}/u.test(item.name.name)) {
    validation.report(foreignForm, item.name.span, "items in `extern` blocks cannot use non-ascii identifiers");
  }
  if (item.safety !== "default" && !block.unsafe) {
    validation.report(
      misplacedSafety,
      item.span,
      "items in `extern` blocks without `unsafe` cannot have safety qualifiers",
    );
  }
  if (item.kind === "static") return;
  checkForeignFunction(item, abiOf(block.extern), validation);
  checkTrackedAbi(item, abiOf(block.extern), validation);
}

function checkAlias(item: ItemOf<"typeAlias">, container: Container, validation: Validation): void {
  if (container === "trait" && item.type) validation.unstable(item.span, "a default for an associated type");
  if (container === "inherentImpl") validation.unstable(item.span, "an inherent associated type");
  if (container !== "trait" && item.bounds.length > 0) {
    validation.report(aliasForm, item.bounds[0].span, "bounds on `type`s in this context have no effect");
  }
  if (container === "module" && item.trailingWhere) {
    validation.report(aliasForm, item.trailingWhere.span, "where clauses are not allowed after the type of an alias");
  }
}

function checkImpl(item: ItemOf<"impl">, validation: Validation): void {
  const { trait, selfType, span } = item;
  forbidVisibility(item.visibility, validation);
  if (selfType === null) validation.report(malformedImpl, span, "`impl Trait for .. {}` is an obsolete syntax");
  else if (trait === null) {
    if (item.negative) validation.report(malformedImpl, selfType.span, "inherent impls cannot be negative");
  } else if (item.negative) {
    if (item.unsafe) validation.report(unsafeNegativeImpl, trait.span, "negative impls cannot be unsafe");
    validation.unstable(trait.span, "a negative impl");
  }
}

function checkForm(item: Item, container: Container, validation: Validation): void {
  const { span } = item;
  switch (item.kind) {
    case "function":
    case "static":
      if (item.safety === "safe" || (item.safety === "unsafe" && item.kind === "static")) {
        validation.report(
          misplacedSafety,
          span,
          `this item cannot be declared \`${item.safety}\` outside an extern block`,
        );
      }
      if (container !== "trait") checkExportedSymbol(item, validation);
      if (item.kind === "static") break;
      checkFunction(item, container, validation);
      checkTrackedAbi(item, abiOf(item.extern), validation);
      checkNakedFunction(item, validation);
      if (container === "module") checkPanicHandler(item, validation);
      break;
    case "const":
      if (container !== "module" && item.name.name === "_") {
        validation.report(unnamedAssociatedConst, item.name.span, "`const` items in this context need to be named");
      }
      break;
    case "typeAlias":
      checkAlias(item, container, validation);
      break;
    case "impl":
      checkImpl(item, validation);
      break;
    case "enum":
      for (const part of item.variants.flatMap((variant) => [variant, ...variant.fields])) {
        forbidVisibility(part.visibility, validation);
      }
      checkRepresentationOfType(item, validation);
      break;
    case "union":
    case "struct":
      if (item.kind === "union" && item.fields.length === 0) {
        validation.report(emptyUnion, span, "unions cannot have zero fields");
      }
      checkRepresentationOfType(item, validation);
      break;
    case "externBlock":
      forbidVisibility(item.visibility, validation);
      checkAbi(item.extern, validation);
      if (!item.unsafe && item.edition >= 2024)
        validation.report(safeExternBlock, span, "extern blocks must be unsafe");
      break;
    case "module":
      if (item.unsafe) validation.report(misplacedSafety, span, "module cannot be declared unsafe");
      break;
    case "trait":
      if (item.auto) validation.unstable(span, "an auto trait");
      break;
    case "macroRules":
      if (item.visibility.kind !== "inherited") validation.unstable(span, "a visibility on `macro_rules!`");
  }
}

export function checkItem(item: Item, parent: Item | null, validation: Validation): void {
  const container = containerOf(parent);
  checkAttributes(item.attributes, targetOf(item, container), validation);
  checkAliasesOfItem(item, container, validation);
  if (container === "trait" || container === "traitImpl") forbidVisibility(item.visibility, validation);
  if (parent?.kind === "externBlock") {
    checkForeignItem(item, parent, validation);
    return;
  }
  if (container !== "trait" && isDefined(item) === false) {
    validation.report(missingBody, item.span, "this item needs a body or a value");
  }
  checkForm(item, container, validation);
}
