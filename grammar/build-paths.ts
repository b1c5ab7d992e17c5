/** Builders for paths and generic arguments. */
import type { Flag } from "./build-shared.js";
import { refuse, type Site, unstableSyntax } from "./site.js";
import type {
  Bound,
  Expression,
  GenericArgument,
  GenericArguments,
  Path,
  PathQualifier,
  PathSegment,
  Type,
  TypeOf,
} from "./syntax.js";
import type { FragmentToken, Identifier, Lifetime, Token } from "./tokens.js";

type Constraint =
  { readonly kind: "equality"; readonly type: Type } | { readonly kind: "constraint"; readonly bounds: Bound[] };

function forwardedPath(_: Site, { fragment }: FragmentToken): Path {
  return fragment.kind === "path" ? fragment.node : (fragment.node as TypeOf<"path">).path;
}

function writtenPath(at: Site, global: Flag, first: PathSegment, rest: PathSegment[]): Path {
  return { qualifier: null, global: global !== null, segments: [first, ...rest], span: at.span };
}

function qualifiedPath(at: Site, qualifier: PathQualifier, segments: PathSegment[]): Path {
  return { qualifier, global: false, segments, span: at.span };
}

const segment = (at: Site, name: Identifier, args: GenericArguments | null): PathSegment => ({
  name,
  args,
  span: at.span,
});

function typeArgument(at: Site, type: Type, constraint: Constraint | null): GenericArgument {
  if (!constraint) return { kind: "type", type, span: at.span };
  if (type.kind !== "path" || type.path.qualifier || type.path.global || type.path.segments.length > 1) {
    return refuse(type.span, "expected the name of an associated item before this constraint");
  }
  const [{ name, args }] = type.path.segments;
  return { ...constraint, name, args, span: at.span };
}

/** A forwarded `expr` can hold anything, but it is held to the same forms as an argument that is written out. */
function constArgument(_: Site, value: Expression): Expression {
  const operand = value.kind === "unary" && value.operator === "-" ? value.operand : value;
  const isName =
    value.kind === "path" && !value.path.qualifier && value.path.segments.length === 1 && !value.path.segments[0].args;
  if (operand.kind === "literal" || value.kind === "block" || value.kind === "unsafeBlock" || isName) return value;
  return refuse(value.span, "expressions must be enclosed in braces to be used as const generic arguments");
}

export const pathBuilders = {
  SimplePath_forwarded: (at: Site, token: FragmentToken): Path => {
    const path = forwardedPath(at, token);
    const args = path.segments.find((part) => part.args)?.args;
    return args ? refuse(args.span, "unexpected generic arguments in path") : path;
  },
  SimplePath_written: writtenPath,
  SimplePathSegment: (at: Site, name: Identifier): PathSegment => segment(at, name, null),
  PathOf_forwarded: forwardedPath,
  PathOf_written: writtenPath,
  PathExprSegment: segment,
  TypePathSegment: segment,
  TypeSegmentArguments: (_: Site, _colons: Flag, args: GenericArguments): GenericArguments => args,
  QualifiedPathInExpression: qualifiedPath,
  QualifiedPathInType: qualifiedPath,
  QualifiedPathType: (at: Site, _open: Token, type: Type, trait: Path | null): PathQualifier => ({
    type,
    trait,
    span: at.span,
  }),
  TypePathFn: (at: Site, inputs: Type[], output: Type | null): GenericArguments => ({
    kind: "parenthesized",
    inputs,
    output,
    span: at.span,
  }),
  UnstableReturnTypeNotation: unstableSyntax("return type notation"),
  GenericArgs: (at: Site, _open: Token, args: GenericArgument[]): GenericArguments => ({
    kind: "angle",
    args,
    span: at.span,
  }),
  GenericArg_lifetime: (at: Site, lifetime: Lifetime): GenericArgument => ({
    kind: "lifetime",
    lifetime,
    span: at.span,
  }),
  GenericArg_const: (at: Site, value: Expression): GenericArgument => ({ kind: "const", value, span: at.span }),
  GenericArgsConst: constArgument,
  GenericArg_type: typeArgument,
  GenericArgsConstraint_unstableConst: unstableSyntax("associated const equality"),
  GenericArgsConstraint_binding: (_: Site, type: Type): Constraint => ({ kind: "equality", type }),
  GenericArgsConstraint_bounds: (_: Site, bounds: Bound[]): Constraint => ({ kind: "constraint", bounds }),
};
