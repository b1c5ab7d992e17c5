/** Items, but for traits, impls and functions. */
import type * as syntax from "../../../grammar/syntax.js";
import { representationOf } from "../../expand/model/representation.js";
import { present } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import type { Visibility } from "../definitions.js";
import { resolveVisibility } from "../names/visibility.js";
import type { DefId, Type } from "../tree.js";
import { lowerAnonymousConst } from "./arguments.js";
import { lowerConstantBody } from "./bodies.js";
import { lowerBounds } from "./bounds.js";
import { behind, type Context, type Elision, type Header, header, noImplTrait, record, withRib } from "./context.js";
import { type Container, lowerFunction } from "./functions.js";
import { enterGenerics, finishGenerics, lowerWhereClause } from "./generics.js";
import { checkImportInBlock } from "./imports.js";
import { lowerImpl, lowerTrait } from "./traits.js";
import { abiOf, lowerType } from "./types.js";

const elidedInImplementedConstant = errorRule({
  name: "name.elided-lifetime-in-implemented-constant",
  says: "Where a trait's impl has lifetimes, one elided in a constant's type is a parameter, which the declaration lacks.",
  spec: [],
  code: "E0195",
});

type AdtItem = syntax.ItemOf<"struct" | "union" | "enum">;

function lowerAdt(outer: Context, item: AdtItem, common: Header): void {
  const generic = item.generics.parameters.length > 0;
  const { inner: cx, draft } = enterGenerics(
    withRib(outer, { kind: "self", def: common.id, isImpl: false, generic }),
    item.generics,
  );
  const visibilityOf = (field: syntax.FieldDefinition): Visibility =>
    item.kind === "enum" ? common.visibility : resolveVisibility(cx.graph, cx.module, field.visibility);
  const variants = (item.kind === "enum" ? item.variants : [item]).map((variant, index) => {
    const id = common.id + 1 + index;
    const fields = variant.fields.map((field, position) => ({
      name: field.name?.name ?? String(position),
      type: lowerType(cx, field.type),
      visibility: visibilityOf(field),
      span: field.span,
    }));
    const written = "discriminant" in variant ? variant.discriminant : null;
    const discriminant = written && lowerAnonymousConst({ ...cx, item: id }, written, "discriminant");
    const own = header(cx, id, common.id, variant, common.visibility);
    const lang = item.kind === "enum" ? own.lang : null;
    return record(cx, { ...own, lang, kind: "variant", index, shape: variant.shape, fields, discriminant });
  });
  const representation = representationOf(item.attributes);
  record(cx, { ...common, kind: "adt", form: item.kind, generics: finishGenerics(draft), variants, representation });
}

function lowerAlias(outer: Context, item: syntax.ItemOf<"typeAlias">, common: Header, container: Container): void {
  const { inner, draft } = enterGenerics(outer, item.generics);
  lowerWhereClause(inner, draft, item.trailingWhere);
  const kind = container.kind === "impl" ? "associatedType" : container.kind === "trait" ? "forbidden" : "missing";
  const cx: Context = { ...inner, elision: { kind } };
  const bounds = lowerBounds(cx, item.bounds);
  const type = item.type && lowerType({ ...cx, implTrait: { kind: "unstable" } }, item.type);
  record(cx, { ...common, kind: "typeAlias", generics: finishGenerics(draft), bounds, type });
}

function lowerConstantType(cx: Context, { name, type }: syntax.ItemOf<"const" | "static">, container: Container): Type {
  const lowerWith = (elision: Elision): Type => lowerType({ ...cx, elision }, type);
  if (container.kind === "externBlock" || (container.kind === "trait" && container.hasLifetimes))
    return lowerWith({ kind: "missing" });
  if (container.kind !== "impl" || !container.hasLifetimes || cx.implementedTrait === null)
    return lowerWith({ kind: "static", hiddenInPaths: container.kind === "module" });
  const binder: DefId[] = [];
  const lowered = lowerWith({ kind: "fresh", binder, hiddenInPaths: false });
  if (binder.length > 0)
    cx.graph.report(
      elidedInImplementedConstant,
      name.span,
      `lifetime parameters on \`${name.name}\` do not match the trait declaration`,
    );
  return lowered;
}

function lowerConstant(
  cx: Context,
  item: syntax.ItemOf<"const" | "static">,
  common: Header,
  container: Container,
): void {
  const foreign = container.kind === "externBlock";
  const type = lowerConstantType(cx, item, container);
  if (item.kind === "const") record(cx, { ...common, kind: "const", type, hasBody: item.value !== null });
  else
    record(cx, {
      ...common,
      kind: "static",
      type,
      mutable: item.mutable,
      foreign,
      unsafe: foreign && item.safety !== "safe",
    });
  if (item.value) lowerConstantBody(behind(cx, "constant"), item.value);
}

/** `cx.item` is the item itself. */
export function lowerDefinition(cx: Context, item: syntax.Item, common: Header, container: Container): void {
  switch (item.kind) {
    case "module": {
      record(cx, { ...common, kind: "module" });
      const module = present(cx.graph.modules.get(common.id), "a module");
      for (const inner of item.items ?? []) lowerItem({ ...cx, module, rib: null, implementedTrait: null }, inner);
      return;
    }
    case "macroRules":
      record(cx, { ...common, kind: "macro" });
      return;
    case "function":
      lowerFunction(cx, item, common, container);
      return;
    case "typeAlias":
      lowerAlias(cx, item, common, container);
      return;
    case "const":
    case "static":
      lowerConstant(cx, item, common, container);
      return;
    case "struct":
    case "union":
    case "enum":
      lowerAdt(cx, item, common);
      return;
    case "trait":
      lowerTrait(cx, item, common);
      return;
    case "impl":
      lowerImpl(cx, item, common);
  }
}

export function lowerItem(outer: Context, item: syntax.Item, container: Container = { kind: "module" }): void {
  if (item.kind === "externBlock") {
    outer.output.usesUnsafe = true;
    for (const inner of item.items) lowerItem(outer, inner, { kind: "externBlock", abi: abiOf(item.extern) });
  }
  if (item.kind === "use" && outer.rib) checkImportInBlock(outer, item.tree);
  const declared = outer.graph.items.get(item);
  if (!declared) return;
  const {
    entity: { id },
    visibility,
  } = declared;
  const common = header(outer, id, outer.item, item, visibility);
  const inner = outer.rib ? behind(outer, "item") : outer;
  const cx: Context = {
    ...inner,
    item: id,
    nested: null,
    elision: { kind: "missing" },
    mentioned: null,
    implTrait: noImplTrait,
  };
  lowerDefinition(cx, item, common, container);
}
