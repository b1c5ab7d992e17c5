/** Builders for types, bounds and generic parameters. */
import { macroCall } from "./build-attributes.js";
import { type Flag, forwarded, isParenthesized, none } from "./build-shared.js";
import { refuse, type Site, unstableSyntax } from "./site.js";
import type {
  Bound,
  Expression,
  Extern,
  GenericParameter,
  Generics,
  Parameter,
  Path,
  Safety,
  TraitBound,
  Type,
  TypeOf,
  WhereClause,
  WherePredicate,
} from "./syntax.js";
import { type Group, type Identifier, isPunctuation, type Lifetime, type Token } from "./tokens.js";

type Binder = readonly GenericParameter[] | null;

function traitBound(at: Site, binder: Binder, path: Path): TraitBound {
  return { kind: "trait", binder, polarity: "positive", path, parenthesized: false, span: at.span };
}

/** A type that turns out to be the first bound of a trait object without `dyn`. */
function asBound(type: Type, parenthesized: boolean): Bound | null {
  const { span } = type;
  if (type.kind === "parenthesized" && !parenthesized) return asBound(type.type, true);
  if (type.kind === "path" && !type.path.qualifier) {
    return { kind: "trait", binder: null, polarity: "positive", path: type.path, parenthesized, span };
  }
  if (type.kind !== "traitObject" || type.dyn || type.bounds.length > 1) return null;
  return type.bounds[0].kind === "trait" ? { ...type.bounds[0], parenthesized } : null;
}

function boundedType(at: Site, type: Type, more: Bound[] | null): Type {
  if (!more) return type;
  const first = asBound(type, false) ?? refuse(type.span, "expected a path on the left-hand side of `+`", "E0178");
  return { kind: "traitObject", dyn: false, bounds: [first, ...more], span: at.span };
}

const noGenerics = (at: Site): Generics => ({ parameters: none, where: null, span: at.span });

const boundBuilders = {
  TypeParamBound_lifetime: (at: Site, lifetime: Lifetime): Bound => ({ kind: "outlives", lifetime, span: at.span }),
  TypeParamBound_parenthesized: (at: Site, bound: TraitBound): Bound => ({
    ...bound,
    parenthesized: true,
    span: at.span,
  }),
  TraitBound_positive: traitBound,
  TraitBound_maybe: (at: Site, path: Path): Bound => ({ ...traitBound(at, null, path), polarity: "maybe" }),
  TraitBound_unstable: unstableSyntax("a `const` or `async` bound"),
  TraitBound_invalidNegative: (at: Site): never => refuse(at.span, "negative bounds are not supported"),
  UseBound: (at: Site, _open: Token, captures: (Lifetime | Identifier)[]): Bound => ({
    kind: "use",
    captures,
    span: at.span,
  }),
  ForLifetimes: (_: Site, generics: Generics): Binder => generics.parameters,
};

const genericsBuilders = {
  GenericParams_present: (at: Site, parameters: GenericParameter[]): Generics => ({
    parameters,
    where: null,
    span: at.span,
  }),
  GenericParams_absent: noGenerics,
  ImplGenericParams_absent: noGenerics,
  LifetimeParam: (at: Site, name: Lifetime, bounds: Lifetime[] | null): GenericParameter => ({
    kind: "lifetime",
    name,
    bounds: bounds ?? none,
    attributes: none,
    span: at.span,
  }),
  TypeParam: (at: Site, name: Identifier, bounds: Bound[] | null, fallback: Type | null): GenericParameter => ({
    kind: "type",
    name,
    bounds: bounds ?? none,
    default: fallback,
    attributes: none,
    span: at.span,
  }),
  ConstParam: (at: Site, name: Identifier, type: Type, fallback: Expression | null): GenericParameter => ({
    kind: "const",
    name,
    type,
    default: fallback,
    attributes: none,
    span: at.span,
  }),
  WhereClause: (at: Site, predicates: WherePredicate[]): WhereClause => ({ predicates, span: at.span }),
  WhereClauseItem_lifetime: (at: Site, lifetime: Lifetime, bounds: Lifetime[]): WherePredicate => ({
    kind: "lifetime",
    lifetime,
    bounds,
    attributes: none,
    span: at.span,
  }),
  WhereClauseItem_bound: (at: Site, binder: Binder, type: Type, bounds: Bound[]): WherePredicate => ({
    kind: "bound",
    binder,
    type,
    bounds,
    attributes: none,
    span: at.span,
  }),
  WhereClauseItem_equality: (at: Site, left: Type, _operator: Token, right: Type): WherePredicate => ({
    kind: "equality",
    left,
    right,
    attributes: none,
    span: at.span,
  }),
  WhereClauseItem_unstableAttribute: unstableSyntax("an attribute in a `where` clause"),
};

export const typeBuilders = {
  ...boundBuilders,
  ...genericsBuilders,
  ForwardedType: forwarded,
  Type_bareTraitObject: (at: Site, bounds: Bound[]): Type => ({
    kind: "traitObject",
    dyn: false,
    bounds,
    span: at.span,
  }),
  Type_bounded: boundedType,
  TypeOfBounds: (at: Site, type: TypeOf<"implTrait" | "traitObject">): Type =>
    type.bounds.length > 1 || isPunctuation(at.fromEnd(0), "+") ? refuse(at.span, "ambiguous `+` in a type") : type,
  ImplTraitType: (at: Site, bounds: Bound[]): Type => ({ kind: "implTrait", bounds, span: at.span }),
  TraitObjectType: (at: Site, _dyn: Token, bounds: Bound[]): Type => ({
    kind: "traitObject",
    dyn: true,
    bounds,
    span: at.span,
  }),
  PathType_plain: (at: Site, path: Path, input: Group | null): Type =>
    input
      ? { kind: "macro", call: macroCall(at, path, input), span: at.span }
      : { kind: "path", path, span: path.span },
  PathType_qualified: (_: Site, path: Path): Type => ({ kind: "path", path, span: path.span }),
  BareTraitObjectTypeOneBound: (at: Site, bound: Bound): Type => ({
    kind: "traitObject",
    dyn: false,
    bounds: [bound],
    span: at.span,
  }),
  ReferenceType: (at: Site, _ampersand: Token, lifetime: Lifetime | null, mutable: Flag, pointee: Type): Type => ({
    kind: "reference",
    lifetime,
    mutable: mutable !== null,
    pointee,
    span: at.span,
  }),
  RawPointerType: (at: Site, keyword: Identifier, pointee: Type): Type => ({
    kind: "pointer",
    mutable: keyword.name === "mut",
    pointee,
    span: at.span,
  }),
  TupleType: (at: Site, elements: Type[]): Type =>
    isParenthesized(at, elements)
      ? { kind: "parenthesized", type: elements[0], span: at.span }
      : { kind: "tuple", elements, span: at.span },
  ArrayOrSliceType: (at: Site, element: Type, length: Expression | null): Type =>
    length ? { kind: "array", element, length, span: at.span } : { kind: "slice", element, span: at.span },
  BareFunctionType: (
    at: Site,
    binder: Binder,
    safety: Safety,
    extern: Extern | null,
    parameters: Parameter[],
    output: Type | null,
  ): Type => ({ kind: "fnPointer", binder, safety, extern, parameters, output, span: at.span }),
  NeverType: (at: Site): Type => ({ kind: "never", span: at.span }),
  InferredType: (at: Site): Type => ({ kind: "inferred", span: at.span }),
  InvalidType_variadic: (at: Site): never =>
    refuse(at.span, "C-variadic type `...` may not be nested inside another type", "E0743"),
  InvalidType_typeof: (at: Site): never => refuse(at.span, "`typeof` is a reserved keyword but unimplemented", "E0516"),
  InvalidType_unsafeBinder: unstableSyntax("an unsafe binder type"),
};
