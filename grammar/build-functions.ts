/** Builders for functions and their parameters. */
import { type Body, type Flag, none, nothing, withoutTopAlternatives } from "./build-shared.js";
import { refuse, type Site } from "./site.js";
import type {
  Attributed,
  Expression,
  Extern,
  Generics,
  ItemForm,
  ItemOf,
  Literal,
  Parameter,
  Pattern,
  Safety,
  Type,
  WhereClause,
} from "./syntax.js";
import type { Identifier, Lifetime } from "./tokens.js";

type Qualifiers = Pick<ItemOf<"function">, "const" | "async" | "safety" | "extern">;

function functionItem(
  at: Site,
  qualifiers: Qualifiers,
  name: Identifier,
  generics: Generics,
  parameters: Parameter[],
  output: Type | null,
  where: WhereClause | null,
  body: Body | null,
): ItemForm & Pick<Attributed, "attributes"> {
  if (qualifiers.async && at.first.edition === 2015)
    refuse(at.span, "`async fn` is not permitted in Rust 2015", "E0670");
  return {
    kind: "function",
    name,
    ...qualifiers,
    generics: { ...generics, where },
    parameters,
    output,
    body: body?.block ?? null,
    edition: at.first.edition,
    attributes: body?.attributes ?? none,
  };
}

function functionQualifiers(_: Site, constant: Flag, async: Flag, safety: Safety, extern: Extern | null): Qualifiers {
  return { const: constant !== null, async: async !== null, safety, extern };
}

function abi(at: Site, value: Expression): Literal {
  if (value.kind !== "literal" || value.literal.type !== "string") return refuse(at.span, "non-string ABI literal");
  return value.literal.suffix === null ? value.literal : refuse(at.span, "suffixes on string literals are invalid");
}

function functionParameters(_: Site, parameters: Parameter[]): Parameter[] {
  const stray = parameters.find(({ kind }, index) => index > 0 && (kind === "self" || kind === "selfReference"));
  return stray ? refuse(stray.span, "unexpected `self` parameter in function") : parameters;
}

const typed = (at: Site, pattern: Pattern | null, type: Type): Parameter => ({
  kind: "typed",
  pattern: pattern && withoutTopAlternatives(pattern),
  type,
  attributes: none,
  span: at.span,
});
const variadic = (at: Site, pattern: Pattern | null = null): Parameter => ({
  kind: "variadic",
  pattern,
  attributes: none,
  span: at.span,
});

/** Where a name is optional, rustc looks only a token or two ahead for one. */
function isPlainName(pattern: Pattern): boolean {
  if (pattern.kind === "reference") return !pattern.mutable && isPlainName(pattern.pattern);
  return (
    pattern.kind === "wildcard" || (pattern.kind === "identifier" && pattern.by === "value" && !pattern.subpattern)
  );
}

function namedTraitParameter({ first }: Site, parameter: Parameter): Parameter {
  const pattern = parameter.kind === "typed" ? parameter.pattern : null;
  if (first.edition > 2015 || first.kind === "fragment" || !pattern || isPlainName(pattern)) return parameter;
  return refuse(pattern.span, "patterns aren't allowed in methods without bodies", "E0642");
}

export const functionBuilders = {
  Function: functionItem,
  FunctionQualifiers: functionQualifiers,
  ItemSafety: (_: Site, keyword: Identifier | null): Safety => (keyword?.name as Safety | undefined) ?? "default",
  Extern: (at: Site, name: Literal | null): Extern => ({ abi: name, span: at.span }),
  Abi: abi,
  FunctionBody_absent: nothing,
  FunctionParameters: functionParameters,
  SelfParam_reference: (at: Site, lifetime: Lifetime | null, mutable: Flag, name: Identifier): Parameter => ({
    kind: "selfReference",
    name,
    lifetime,
    mutable: mutable !== null,
    attributes: none,
    span: at.span,
  }),
  SelfParam_value: (at: Site, mutable: Flag, name: Identifier, type: Type | null): Parameter => ({
    kind: "self",
    name,
    mutable: mutable !== null,
    type,
    attributes: none,
    span: at.span,
  }),
  FunctionParam_namedVariadic: variadic,
  FunctionParam_typed: typed,
  FunctionParam_variadic: variadic,
  TraitFunctionParam_named: namedTraitParameter,
  TraitFunctionParam_anonymous: (at: Site, type: Type): Parameter =>
    at.first.edition === 2015
      ? typed(at, null, type)
      : refuse(at.span, "expected a parameter name: anonymous parameters are removed in Rust 2018"),
  MaybeNamedParam_variadic: variadic,
  MaybeNamedParam_anonymous: (at: Site, type: Type): Parameter => typed(at, null, type),
};
