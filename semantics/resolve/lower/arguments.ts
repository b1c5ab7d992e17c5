/** Generic arguments, constant ones included. */
import type * as syntax from "../../../grammar/syntax.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { DefinitionOf } from "../definitions.js";
import type { Entity } from "../names/entities.js";
import type { AssociatedConstraint, ConstArgument, DefId, GenericArguments, Lifetime, Type } from "../tree.js";
import { lowerConstantBody } from "./bodies.js";
import { lowerBounds } from "./bounds.js";
import { behind, type Context, header, record } from "./context.js";
import { lowerBoundSignature } from "./elision.js";
import { elidedLifetime, lowerLifetime } from "./lifetimes.js";
import { lookupLexical } from "./scopes.js";
import { lowerType } from "./types.js";

const nameAsConstArgument = judgement({
  name: "name.const-argument",
  says: "A generic argument that is a lone name is a type if the name is one, and otherwise a constant.",
  spec: ["items.generics.const.type-ambiguity"],
});
const parenthesesOffTrait = errorRule({
  name: "name.parenthesized-arguments",
  says: "Only a trait takes its arguments in parentheses.",
  spec: ["paths.type.syntax"],
  code: "E0214",
});

const lifetimeAfterValue = errorRule({
  name: "name.lifetime-argument-order",
  says: "Lifetime arguments come before type and const arguments.",
  spec: ["paths.expr.argument-order"],
  code: "E0747",
});

type Role = DefinitionOf<"anonymousConst">["role"];

function loneName(path: syntax.Path): syntax.Identifier | null {
  const [first] = path.segments;
  return !path.qualifier && !path.global && path.segments.length === 1 && !first.args ? first.name : null;
}

/** A name, perhaps in one pair of braces. */
function standaloneName(value: syntax.Expression): syntax.Identifier | null {
  const statements = value.kind === "block" && !value.label ? value.block.statements : [];
  const [only] = statements;
  const inner = statements.length === 1 && only.kind === "expression" && !only.semicolon ? only.expression : value;
  return inner.kind === "path" ? loneName(inner.path) : null;
}

export function lowerAnonymousConst(cx: Context, value: syntax.Expression, role: Role): DefId {
  const id = cx.graph.freshId();
  record(cx, { ...header(cx, id, cx.item, { span: value.span }), kind: "anonymousConst", role });
  lowerConstantBody({ ...behind(cx, role === "repeatCount" ? role : "closedConstant"), item: id }, value);
  return id;
}

function isUnderscore(value: syntax.Expression): boolean {
  return value.kind === "underscore" || (value.kind === "parenthesized" && isUnderscore(value.operand));
}

export function lowerConstArgument(cx: Context, value: syntax.Expression, role: Role): ConstArgument {
  const { span } = value;
  if (isUnderscore(value)) return { kind: "inferred", span };
  const name = standaloneName(value);
  if (name && lookupLexical(cx, name, "value", false)?.entity.kind === "const parameter") {
    return { kind: "constParameter", def: lookupLexical(cx, name, "value", true)?.entity.id ?? cx.item, span };
  }
  return { kind: "anonymousConst", def: lowerAnonymousConst(cx, value, role), span };
}

function lowerTypeOrConst(cx: Context, type: syntax.Type): Type | ConstArgument {
  const name = type.kind === "path" ? loneName(type.path) : null;
  if (
    type.kind !== "path" ||
    !name ||
    lookupLexical(cx, name, "type", false) ||
    !lookupLexical(cx, name, "value", false)
  ) {
    return lowerType(cx, type);
  }
  fire(nameAsConstArgument);
  return lowerConstArgument(cx, { kind: "path", path: type.path, attributes: [], span: type.span }, "argument");
}

function lowerParenthesized(
  cx: Context,
  { inputs, output, span }: Extract<syntax.GenericArguments, { kind: "parenthesized" }>,
  binder: DefId[],
): GenericArguments {
  const signature = lowerBoundSignature(cx, binder, inputs, output, span);
  const returned = { name: "Output", args: null, equals: signature.output, bounds: [], span: output?.span ?? span };
  const values: Type[] = [{ kind: "tuple", elements: signature.inputs, span }];
  return { lifetimes: [], values, constraints: [returned], parenthesized: true, span };
}

/**
 * `target` is what the segment names, where that is known. `binder` is that of the bound whose trait it names, and
 * gains the lifetimes elided in `Fn(…)`.
 */
export function lowerArguments(
  cx: Context,
  segment: Pick<syntax.PathSegment, "name" | "args">,
  target: Entity | null,
  binder: DefId[] = [],
): GenericArguments | null {
  const { args, name } = segment;
  const expected = target?.lifetimes ?? 0;
  if (!args && expected === 0) return null;
  if (args?.kind === "parenthesized") {
    if (target?.kind !== "trait" && target?.kind !== "error") {
      cx.graph.report(
        parenthesesOffTrait,
        name.span,
        "parenthesized type parameters may only be used with a `Fn` trait",
      );
    }
    return lowerParenthesized(cx, args, binder);
  }
  const span = args?.span ?? name.span;
  const lifetimes: Lifetime[] = [];
  const values: (Type | ConstArgument)[] = [];
  const constraints: AssociatedConstraint[] = [];
  if (!args?.args.some(({ kind }) => kind === "lifetime")) {
    const place = cx.elision.kind === "fresh" ? name.span : span;
    while (lifetimes.length < expected) lifetimes.push(elidedLifetime(cx, place, "path"));
  }
  for (const argument of args?.args ?? []) {
    if (argument.kind === "lifetime" && values.length > 0) {
      cx.graph.report(lifetimeAfterValue, values[0].span, "type or constant provided when a lifetime was expected");
    }
    if (argument.kind === "lifetime") lifetimes.push(lowerLifetime(cx, argument.lifetime));
    else if (argument.kind === "type") values.push(lowerTypeOrConst(cx, argument.type));
    else if (argument.kind === "const") values.push(lowerConstArgument(cx, argument.value, "argument"));
    else {
      constraints.push({
        name: argument.name.name,
        args: lowerArguments({ ...cx, elision: { kind: "forbidden" } }, argument, null),
        equals: argument.kind === "equality" ? lowerType(cx, argument.type) : null,
        bounds: argument.kind === "constraint" ? lowerBounds(cx, argument.bounds) : [],
        span: argument.span,
      });
    }
  }
  return { lifetimes, values, constraints, parenthesized: false, span };
}
