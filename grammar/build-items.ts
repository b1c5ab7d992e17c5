/** Builders for items and their parts. */
import { type Flag, firstPart, forwarded, none, nothing, withAttributes } from "./build-shared.js";
import { refuse, type Site, unstableSyntax } from "./site.js";
import type {
  Attribute,
  Bound,
  Crate,
  Expression,
  Extern,
  FieldDefinition,
  Fields,
  Generics,
  Item,
  ItemForm,
  ItemOf,
  MacroCall,
  Path,
  Safety,
  Type,
  UseTree,
  Variant,
  Visibility,
  WhereClause,
} from "./syntax.js";
import type { FragmentToken, Group, Identifier } from "./tokens.js";

/** An item without its visibility and outer attributes. */
type Form = ItemForm & { readonly attributes?: readonly Attribute[] };
type Where = WhereClause | null;
type ImplHeader = Pick<ItemOf<"impl">, "negative" | "trait" | "selfType">;

const constrained = (generics: Generics, where: Where): Generics => (where ? { ...generics, where } : generics);
const unitFields: Fields = { shape: "unit", fields: none };

function writtenItem(at: Site, visibility: Visibility, form: Form): Item {
  if (form.kind === "macroRules" && visibility.kind !== "inherited") {
    refuse(visibility.span, "can't qualify macro_rules invocation with `pub`");
  }
  return { attributes: none, ...form, visibility, span: at.span };
}

function macroItem(at: Site, written: FragmentToken | null, call: MacroCall): Item {
  const visibility = (written?.fragment.node as Visibility | undefined) ?? { kind: "inherited", span: call.span };
  if (visibility.kind !== "inherited") refuse(visibility.span, "can't qualify macro invocation with `pub`");
  return { kind: "macro", call, attributes: none, visibility, span: at.span };
}

const itemsOfKinds =
  (place: string, ...kinds: Item["kind"][]) =>
  (_: Site, items: Item[]): Item[] => {
    const stray = items.find((item) =>
      item.kind === "unstable"
        ? item.feature !== "specialization"
        : !kinds.includes(item.kind) && !["function", "typeAlias", "macro"].includes(item.kind),
    );
    return stray ? refuse(stray.span, `this kind of item is not supported in ${place}`) : items;
  };

const unstableItem =
  (feature: string) =>
  (at: Site): Form => ({ kind: "unstable", feature, tokens: at.trees() });

const macroRules = (_: Site, name: Identifier, rules: Group): Form => ({ kind: "macroRules", name, rules });

function implementation(
  _: Site,
  unsafe: Flag,
  generics: Generics,
  header: ImplHeader,
  where: Where,
  attributes: Attribute[],
  items: Item[],
): Form {
  if (unsafe && !header.trait) refuse((header.selfType ?? unsafe).span, "inherent impls cannot be unsafe", "E0197");
  return {
    kind: "impl",
    unsafe: unsafe !== null,
    generics: constrained(generics, where),
    ...header,
    items,
    attributes,
  };
}

function traitImplHeader(_: Site, negative: Flag, trait: Type, selfType: Type | null): ImplHeader {
  if (trait.kind !== "path" || trait.path.qualifier) return refuse(trait.span, "expected a trait, found type");
  return { negative: negative !== null, trait: trait.path, selfType };
}

const visibilityBuilders = {
  Visibility_invalidRestriction: (_: Site, path: Path): never =>
    refuse(path.span, "incorrect visibility restriction", "E0704"),
  VisibilityBeforeType_keyword: (at: Site, path: Path): Visibility => ({
    kind: "restricted",
    path,
    writtenWithIn: false,
    span: at.span,
  }),
  VisibilityBeforeType_in: (at: Site, path: Path): Visibility => ({
    kind: "restricted",
    path,
    writtenWithIn: true,
    span: at.span,
  }),
  VisibilityBeforeType_public: (at: Site): Visibility => ({ kind: "public", span: at.span }),
  VisibilityBeforeType_forwarded: forwarded,
  VisibilityBeforeType_inherited: (at: Site): Visibility => ({ kind: "inherited", span: at.span }),
};

const moduleBuilders = {
  Module_file: (_: Site, unsafe: Flag, name: Identifier): Form => ({
    kind: "module",
    name,
    unsafe: unsafe !== null,
    items: null,
  }),
  Module_inline: (_: Site, unsafe: Flag, name: Identifier, attributes: Attribute[], items: Item[]): Form => ({
    kind: "module",
    name,
    unsafe: unsafe !== null,
    items,
    attributes,
  }),
  ExternCrate: (_: Site, name: Identifier, rename: Identifier | null): Form => ({ kind: "externCrate", name, rename }),
  UseDeclaration: ({ first: { mark, edition } }: Site, tree: UseTree): Form => ({ kind: "use", tree, mark, edition }),
  UseTree_glob: (at: Site, prefix: Path): UseTree => ({ kind: "glob", prefix, span: at.span }),
  UseTree_nested: (at: Site, prefix: Path, trees: UseTree[]): UseTree => ({
    kind: "nested",
    prefix,
    trees,
    span: at.span,
  }),
  UseTree_simple: (at: Site, prefix: Path, rename: Identifier | null): UseTree => ({
    kind: "simple",
    prefix,
    rename,
    span: at.span,
  }),
  UsePrefix_empty: (at: Site, global: Flag): Path => ({
    qualifier: null,
    global: global !== null,
    segments: none,
    span: at.span,
  }),
};

const dataTypeBuilders = {
  Struct_tuple: (_: Site, name: Identifier, generics: Generics, fields: Fields, where: Where): Form => ({
    kind: "struct",
    name,
    generics: constrained(generics, where),
    ...fields,
  }),
  Struct_named: (_: Site, name: Identifier, generics: Generics, where: Where, fields: Fields): Form => ({
    kind: "struct",
    name,
    generics: constrained(generics, where),
    ...fields,
  }),
  Struct_unit: (_: Site, name: Identifier, generics: Generics, where: Where): Form => ({
    kind: "struct",
    name,
    generics: constrained(generics, where),
    ...unitFields,
  }),
  Union: (_: Site, name: Identifier, generics: Generics, where: Where, fields: Fields): Form => ({
    kind: "union",
    name,
    generics: constrained(generics, where),
    ...fields,
  }),
  StructFields: (_: Site, fields: FieldDefinition[]): Fields => ({ shape: "named", fields }),
  TupleFields: (_: Site, fields: FieldDefinition[]): Fields => ({ shape: "tuple", fields }),
  StructField_named: (at: Site, visibility: Visibility, name: Identifier, type: Type): FieldDefinition => ({
    visibility,
    name,
    type,
    attributes: none,
    span: at.span,
  }),
  StructField_unstableUnsafe: unstableSyntax("an `unsafe` field"),
  InvalidFieldEnd_default: unstableSyntax("a default value on a field"),
  InvalidFieldEnd_doc: (at: Site): never =>
    refuse(at.span, "found a documentation comment that doesn't document anything", "E0585"),
  InvalidFieldEnd_noComma: (at: Site): never => refuse(at.endOfPrevious, "expected `,` or `}` after a field"),
  TupleField: (at: Site, visibility: Visibility, type: Type): FieldDefinition => ({
    visibility,
    name: null,
    type,
    attributes: none,
    span: at.span,
  }),
  Enumeration: (_: Site, name: Identifier, generics: Generics, where: Where, variants: Variant[]): Form => ({
    kind: "enum",
    name,
    generics: constrained(generics, where),
    variants,
  }),
  EnumVariant: (
    at: Site,
    visibility: Visibility,
    name: Identifier,
    fields: Fields | null,
    discriminant: Expression | null,
  ): Variant => ({ visibility, name, ...(fields ?? unitFields), discriminant, attributes: none, span: at.span }),
};

export const itemBuilders = {
  ...visibilityBuilders,
  ...moduleBuilders,
  ...dataTypeBuilders,
  Crate: (at: Site, attributes: Attribute[], items: Item[]): Crate => ({ attributes, items, span: at.span }),
  Items: firstPart,
  ImplItems: itemsOfKinds("an `impl`", "const"),
  TraitItems: itemsOfKinds("a `trait`", "const"),
  ExternItems: itemsOfKinds("an `extern` block", "static"),
  ItemWith: (_: Site, outer: Attribute[], item: Item): Item => withAttributes(outer, item),
  VisItem_forwarded: forwarded,
  VisItem_written: writtenItem,
  MacroItem: macroItem,
  MacroInvocationSemi_invalid: (_: Site, { input }: MacroCall): never =>
    refuse(input.span, "macros that expand to items must be delimited with braces or followed by a semicolon"),
  MacroRulesDefinition_braced: macroRules,
  MacroRulesDefinition_terminated: macroRules,
  UnstableItem_specialization: unstableItem("specialization"),
  UnstableItem_declMacro: unstableItem("decl_macro"),
  UnstableItem_traitAlias: unstableItem("trait_alias"),
  UnstableItem_constTrait: unstableSyntax("a `const` trait or impl"),
  UnstableItem_genFunction: unstableSyntax("a `gen` function"),
  TypeAlias: (
    _: Site,
    name: Identifier,
    generics: Generics,
    bounds: Bound[] | null,
    where: Where,
    type: Type | null,
    trailingWhere: Where,
  ): Form => ({
    kind: "typeAlias",
    name,
    generics: constrained(generics, where),
    bounds: bounds ?? none,
    type,
    trailingWhere,
  }),
  ConstantItem_plain: (_: Site, name: Identifier, type: Type, value: Expression | null): Form => ({
    kind: "const",
    name,
    type,
    value,
  }),
  ConstantItem_unstableGeneric: unstableSyntax("a generic const item"),
  StaticItem: (
    _: Site,
    safety: Safety,
    mutable: Flag,
    name: Identifier,
    type: Type,
    value: Expression | null,
  ): Form => ({ kind: "static", name, safety, mutable: mutable !== null, type, value }),
  Trait: (
    _: Site,
    unsafe: Flag,
    auto: Flag,
    name: Identifier,
    generics: Generics,
    supertraits: Bound[] | null,
    where: Where,
    attributes: Attribute[],
    items: Item[],
  ): Form => ({
    kind: "trait",
    name,
    unsafe: unsafe !== null,
    auto: auto !== null,
    generics: constrained(generics, where),
    supertraits: supertraits ?? none,
    items,
    attributes,
  }),
  Implementation: implementation,
  ImplHeader_unstableConst: unstableSyntax("a `const` impl"),
  ImplHeader_trait: traitImplHeader,
  ImplHeader_inherent: (_: Site, negative: Flag, selfType: Type): ImplHeader =>
    negative ? refuse(selfType.span, "inherent impls cannot be negative") : { negative: false, trait: null, selfType },
  ImplTarget_obsolete: nothing,
  ExternBlock: (at: Site, unsafe: Flag, extern: Extern, attributes: Attribute[], items: Item[]): Form => ({
    kind: "externBlock",
    unsafe: unsafe !== null,
    extern,
    items,
    edition: at.first.edition,
    attributes,
  }),
};
