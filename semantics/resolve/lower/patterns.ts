/** Patterns. Whether a lone name binds a variable or matches a constant is decided here. */
import type * as syntax from "../../../grammar/syntax.js";
import { invariant } from "../../rules/diagnostics.js";
import { type ErrorRule, errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { EntityKind } from "../names/entities.js";
import { reportAmbiguity } from "../names/module-paths.js";
import { abstainIfUnmodelledInScope } from "../names/unmodelled.js";
import type { NodeId, Pattern } from "../tree.js";
import { type Context, nodeId } from "./context.js";
import { lowerLiteral } from "./literals.js";
import { positions } from "./path-targets.js";
import { lowerPath, plainPath } from "./paths.js";
import { isInReach, lookupLexical, variableKey } from "./scopes.js";

const constantPattern = judgement({
  name: "name.constant-pattern",
  says: "A lone name in a pattern is a path if it names a constant, unit struct or unit variant, and otherwise binds a variable.",
  spec: ["patterns.ident.precedent", "patterns.ident.intro"],
});
const shadowingBinding = errorRule({
  name: "name.binding-shadows-item",
  says: "A binding may not have the name of a constant, static, const parameter or constructor in scope.",
  spec: ["names.scopes.pattern-bindings.shadow", "patterns.ident.constraint"],
  code: "E0530",
});
const duplicateBinding = errorRule({
  name: "name.duplicate-binding",
  says: "A pattern binds each name once.",
  spec: ["patterns.ident.unique"],
  code: "E0416",
});
export const duplicateParameterName = errorRule({
  name: "name.duplicate-parameter",
  says: "The parameters of a function or closure together bind each name once.",
  spec: ["patterns.ident.unique", "names.scopes.pattern-bindings.parameter"],
  code: "E0415",
});
const unevenBinding = errorRule({
  name: "name.uneven-binding",
  says: "Every alternative of an or-pattern binds the same names.",
  spec: ["patterns.constraints.pattern"],
  code: "E0408",
});
const unevenBindingMode = errorRule({
  name: "name.uneven-binding-mode",
  says: "The alternatives of an or-pattern bind a name with the same `ref` and `mut`.",
  spec: ["patterns.constraints.pattern"],
  code: "E0409",
});
const variableInRange = errorRule({
  name: "name.variable-in-pattern",
  says: "The bound of a range pattern may not be a variable.",
  spec: [],
  code: "E0080",
});

type Binder = syntax.PatternOf<"identifier">;

/** The variables of one pattern, or of one list of parameters. */
export interface Bindings {
  readonly variables: Map<string, NodeId>;
  /** Those bound along the alternatives being lowered. */
  readonly bound: Map<string, Binder>;
  readonly duplicate: ErrorRule;
}

export function newBindings(duplicate: ErrorRule = duplicateBinding): Bindings {
  return { variables: new Map(), bound: new Map(), duplicate };
}

const matchable = new Set<EntityKind>([
  "unit struct",
  "unit variant",
  "constant",
  "associated constant",
  "const parameter",
  "error",
]);
const unshadowable = new Set<EntityKind>([...matchable, "tuple struct", "tuple variant", "static"]);

function lowerName(cx: Context, pattern: Binder, bindings: Bindings): Pattern {
  const { name, mutable, by, span } = pattern;
  const id = nodeId(cx);
  const named = lookupLexical(cx, name, "value", false);
  const found = named?.entity.kind === "const parameter" && !isInReach(cx, named.entity) ? null : named;
  // Which of several meanings is meant decides whether the name may be bound, so it must be known.
  if (found?.ambiguous && !mutable && by === "value" && !pattern.subpattern) reportAmbiguity(cx.graph, found, name);
  if (!found && /^[A-Z]/.test(name.name)) abstainIfUnmodelledInScope(cx.graph, cx.module, name.name, "value");
  if (found && unshadowable.has(found.entity.kind)) {
    const { kind } = found.entity;
    if (matchable.has(kind) && !mutable && by === "value" && !pattern.subpattern) {
      fire(constantPattern);
      return { kind: "path", path: plainPath(found.entity.id, span), id, span };
    }
    if (kind !== "error") cx.graph.report(shadowingBinding, name.span, `bindings cannot shadow ${kind}s`);
  }
  const key = variableKey(name.name, name.mark);
  if (bindings.bound.has(key))
    cx.graph.report(bindings.duplicate, name.span, `identifier \`${name.name}\` is bound more than once`);
  const variable = bindings.variables.get(key) ?? id;
  bindings.variables.set(key, variable);
  bindings.bound.set(key, pattern);
  const subpattern = pattern.subpattern && !isRest(pattern) ? lowerPattern(cx, pattern.subpattern, bindings) : null;
  return { kind: "binding", variable, name: name.name, mutable, by, subpattern, id, span };
}

function lowerAlternatives(cx: Context, written: readonly syntax.Pattern[], bindings: Bindings): Pattern[] {
  const { bound } = bindings;
  const branches = written.map((alternative) => {
    const own = { ...bindings, bound: new Map<string, Binder>() };
    return { pattern: lowerPattern(cx, alternative, own), bound: own.bound };
  });
  const all = new Map(branches.toReversed().flatMap((branch) => [...branch.bound]));
  for (const [key, first] of all) {
    const { name, span } = first.name;
    const lacking = branches.find((branch) => !branch.bound.has(key));
    const unlike = branches
      .map((branch) => branch.bound.get(key))
      .find((other) => other && (other.by !== first.by || other.mutable !== first.mutable));
    if (lacking)
      cx.graph.report(unevenBinding, lacking.pattern.span, `variable \`${name}\` is not bound in all patterns`);
    if (unlike)
      cx.graph.report(
        unevenBindingMode,
        unlike.name.span,
        `variable \`${name}\` is bound inconsistently across alternatives`,
      );
    if (bound.has(key)) cx.graph.report(bindings.duplicate, span, `identifier \`${name}\` is bound more than once`);
    bound.set(key, first);
  }
  return branches.map(({ pattern }) => pattern);
}

function lowerValuePattern(cx: Context, value: syntax.Expression): Pattern {
  const { span } = value;
  const id = nodeId(cx);
  if (value.kind === "path") {
    const { entity, path } = lowerPath(cx, value.path, positions.value);
    if (entity?.kind === "local variable")
      cx.graph.report(variableInRange, span, "runtime values cannot be referenced in patterns");
    return { kind: "path", path, id, span };
  }
  const operand = value.kind === "unary" ? value.operand : value;
  // Expansion has rejected any other expression.
  if (operand.kind !== "literal") return { kind: "wildcard", id, span };
  return { kind: "literal", literal: lowerLiteral(operand.literal), negated: operand !== value, id, span };
}

function isRest(pattern: syntax.Pattern): boolean {
  return pattern.kind === "rest" || (pattern.kind === "identifier" && pattern.subpattern?.kind === "rest");
}

export function restPosition<Element>(
  elements: readonly Element[],
  test: (element: Element) => boolean,
): number | null {
  const index = elements.findIndex(test);
  return index < 0 ? null : index;
}

export function slicePattern(
  cx: Context,
  all: readonly Pattern[],
  restAt: number | null,
  span: Pattern["span"],
): Pattern {
  if (restAt === null) return { kind: "slice", prefix: all, rest: null, suffix: [], id: nodeId(cx), span };
  return {
    kind: "slice",
    prefix: all.slice(0, restAt),
    rest: all[restAt],
    suffix: all.slice(restAt + 1),
    id: nodeId(cx),
    span,
  };
}

export function lowerPattern(cx: Context, pattern: syntax.Pattern, bindings: Bindings): Pattern {
  const { span } = pattern;
  const lower = (inner: syntax.Pattern): Pattern => lowerPattern(cx, inner, bindings);
  switch (pattern.kind) {
    case "identifier":
      return lowerName(cx, pattern, bindings);
    case "literal":
      return lowerValuePattern(cx, pattern.value);
    case "path":
      return { kind: "path", path: lowerPath(cx, pattern.path, positions.unitPattern).path, id: nodeId(cx), span };
    case "range": {
      const [low, high] = [pattern.low, pattern.high].map((end) => end && lowerValuePattern(cx, end));
      return { kind: "range", low, high, inclusive: pattern.operator !== "..", id: nodeId(cx), span };
    }
    case "reference":
      return { kind: "reference", mutable: pattern.mutable, pattern: lower(pattern.pattern), id: nodeId(cx), span };
    case "parenthesized":
      return lower(pattern.pattern);
    case "tuple":
    case "tupleStruct": {
      const path = pattern.kind === "tupleStruct" ? lowerPath(cx, pattern.path, positions.tuplePattern).path : null;
      const restAt = restPosition(pattern.elements, ({ kind }) => kind === "rest");
      const elements = pattern.elements.filter(({ kind }) => kind !== "rest").map(lower);
      const id = nodeId(cx);
      return path
        ? { kind: "tupleStruct", path, elements, restAt, id, span }
        : { kind: "tuple", elements, restAt, id, span };
    }
    case "slice":
      return slicePattern(cx, pattern.elements.map(lower), restPosition(pattern.elements, isRest), span);
    case "struct": {
      const { path } = lowerPath(cx, pattern.path, positions.struct);
      const fields = pattern.fields.map((field) => ({
        name: field.name.name,
        pattern: lower(field.pattern),
        id: nodeId(cx),
        span: field.span,
      }));
      return { kind: "struct", path, fields, hasRest: pattern.rest, id: nodeId(cx), span };
    }
    case "or":
      return { kind: "or", alternatives: lowerAlternatives(cx, pattern.alternatives, bindings), id: nodeId(cx), span };
    default:
      invariant(pattern.kind !== "macro", "no macro call outlasts expansion");
      return { kind: "wildcard", id: nodeId(cx), span };
  }
}

/** Lowers a whole pattern, and adds its variables to `variables`. */
export function bindPattern(cx: Context, pattern: syntax.Pattern, variables: Map<string, NodeId>): Pattern {
  const bindings = newBindings();
  const lowered = lowerPattern(cx, pattern, bindings);
  for (const [key, variable] of bindings.variables) variables.set(key, variable);
  return lowered;
}
