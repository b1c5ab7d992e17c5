/** Makes a pattern explicit, given the type of what it matches. */
import { definitionOf } from "../../resolve/definitions.js";
import type { Pattern, PatternOf } from "../../resolve/tree.js";
import { diagnostic, invariant, present } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { arrayType, constValue, u8Type } from "../../terms/build.js";
import { printTerm } from "../../terms/print.js";
import type { Ty } from "../../terms/term.js";
import { constantPattern } from "./constant-patterns.js";
import { annotationOf, type Context } from "./context.js";
import { literalValue, scalarBounds } from "./literals.js";
import { arrayLength, fieldsOf } from "./shapes.js";
import type { ExplicitPattern, Subpattern, Variable } from "./tree.js";

const rangeBounds = judgement({
  name: "pattern.range-bounds",
  says: "A range pattern spans the values between its bounds; a missing bound leaves that side open.",
  spec: [
    "patterns.range.exclusive",
    "patterns.range.inclusive",
    "patterns.range.from",
    "patterns.range.to-exclusive",
    "patterns.range.to-inclusive",
    "patterns.range.path-value",
    "patterns.range.literal-value",
    "patterns.range.negation",
  ],
});

const reversedRange = errorRule({
  name: "pattern.reversed-range",
  says: "The lower bound of an inclusive range pattern may not exceed its upper bound.",
  spec: ["patterns.range.constraint-nonempty"],
  code: "E0030",
});

const emptyRange = errorRule({
  name: "pattern.empty-range",
  says: "The lower bound of an exclusive range pattern must be less than its upper bound.",
  spec: ["patterns.range.constraint-nonempty"],
  code: "E0579",
});

const boundOutOfRange = errorRule({
  name: "pattern.bound-out-of-range",
  says: "A range pattern that is empty because a literal bound does not fit its type is rejected for that literal.",
  spec: [],
  code: null,
});

const cStringLiteral = errorRule({
  name: "pattern.c-string",
  says: "A C string literal cannot be a pattern.",
  spec: [],
  code: null,
});

/** The type of the value that a parameter, or a `let` without an initialiser, matches. */
export function matchedType({ typed }: Context, pattern: Pattern): Ty {
  if (pattern.kind !== "binding") return typed.patternDerefs.get(pattern.id)?.[0] ?? typed.types[pattern.id];
  const type = present(typed.variableTypes.get(pattern.variable), "a variable's type");
  return pattern.by === "value" ? type : pointeeOf(type);
}

export function explicitPattern(context: Context, pattern: Pattern, type: Ty): ExplicitPattern {
  const { span } = pattern;
  const through = (derefs: number, type: Ty): ExplicitPattern =>
    derefs === 0
      ? annotated(context, pattern, unadjusted(context, pattern, type))
      : { kind: "deref", subpattern: through(derefs - 1, pointeeOf(type)), type, span };
  return through(context.typed.patternDerefs.get(pattern.id)?.length ?? 0, type);
}

function pointeeOf(type: Ty): Ty {
  invariant(type.kind === "reference", `a pattern looks through a ${type.kind}`);
  return type.pointee;
}

function annotated(context: Context, { id, span }: Pattern, subpattern: ExplicitPattern): ExplicitPattern {
  const annotation = annotationOf(context, id);
  if (!annotation) return subpattern;
  const ofConstant =
    annotation.kind === "arguments" && context.program.crate.definition(annotation.def).kind === "const";
  const variance = ofConstant ? "contravariant" : "covariant";
  return { kind: "ascription", annotation, variance, subpattern, type: subpattern.type, span };
}

function unadjusted(context: Context, pattern: Pattern, type: Ty): ExplicitPattern {
  const { typed, program } = context;
  const { span } = pattern;
  const variantIndex = (): number =>
    definitionOf(program.crate, present(typed.targets.get(pattern.id), "a pattern's variant").def, "variant").index;
  switch (pattern.kind) {
    case "wildcard":
      return { kind: "wildcard", type, span };
    case "binding": {
      const variable = variableOf(context, pattern);
      const subpattern = pattern.subpattern && explicitPattern(context, pattern.subpattern, type);
      return {
        kind: "binding",
        variable,
        by: typed.bindingModes.get(pattern.id) ?? pattern.by,
        subpattern,
        type,
        span,
      };
    }
    case "literal":
      if (pattern.literal.kind !== "cString") return literalPattern(pattern, type);
      context.errors.push(
        diagnostic(cStringLiteral, span, "cannot use unsized non-slice type `CStr` in constant patterns"),
      );
      return { kind: "wildcard", type, span };
    case "path": {
      const target = present(typed.targets.get(pattern.id), "a path pattern's target");
      if (program.crate.definition(target.def).kind !== "variant") return constantPattern(context, target, type, span);
      return { kind: "variant", variant: variantIndex(), fields: [], type, span };
    }
    case "range":
      return rangePattern(context, pattern, type);
    case "reference":
      return { kind: "deref", subpattern: explicitPattern(context, pattern.pattern, pointeeOf(type)), type, span };
    case "tuple":
    case "tupleStruct": {
      const variant = pattern.kind === "tuple" ? 0 : variantIndex();
      const types = fieldsOf(context, type, variant);
      const { elements, restAt } = pattern;
      const fields = elements.map((element, position): Subpattern => {
        const index = restAt === null || position < restAt ? position : position + types.length - elements.length;
        return { index, pattern: explicitPattern(context, element, types[index]) };
      });
      return { kind: "variant", variant, fields, type, span };
    }
    case "struct": {
      const variant = variantIndex();
      const types = fieldsOf(context, type, variant);
      const fields = pattern.fields.map((field): Subpattern => {
        const index = present(typed.fieldIndices.get(field.id), "a field pattern's index");
        return { index, pattern: explicitPattern(context, field.pattern, types[index]) };
      });
      return { kind: "variant", variant, fields, type, span };
    }
    case "slice":
      return slicePattern(context, pattern, type);
    case "or": {
      const alternatives = pattern.alternatives.map((alternative) => explicitPattern(context, alternative, type));
      return { kind: "or", alternatives, type, span };
    }
  }
}

function variableOf(
  { variables, typed }: Context,
  { variable: id, name, mutable, span }: PatternOf<"binding">,
): Variable {
  const variable = variables.get(id) ?? {
    id,
    name,
    mutable,
    type: present(typed.variableTypes.get(id), `the type of \`${name}\``),
    span,
  };
  variables.set(id, variable);
  return variable;
}

function literalPattern({ literal, negated, span }: PatternOf<"literal">, type: Ty): ExplicitPattern {
  const { kind, value } = literalValue(literal, negated, type);
  if (kind === "scalar") return { kind: "range", low: value, high: value, type, span };
  if (kind === "float") return { kind: "floatRange", low: value, high: value, inclusive: true, type, span };
  if (literal.kind === "string") return { kind: "string", bytes: value, type, span };
  const prefix = Array.from(value, (byte): ExplicitPattern => {
    return { kind: "range", low: BigInt(byte), high: BigInt(byte), type: u8Type, span };
  });
  const bytes: ExplicitPattern = { kind: "slice", prefix, rest: null, suffix: [], type: pointeeOf(type), span };
  return { kind: "deref", subpattern: bytes, type, span };
}

function slicePattern(context: Context, pattern: PatternOf<"slice">, type: Ty): ExplicitPattern {
  invariant(type.kind === "array" || type.kind === "slice", "a slice pattern matches a sequence");
  const element = (part: Pattern): ExplicitPattern => explicitPattern(context, part, type.element);
  const length = arrayLength(type);
  const named = pattern.prefix.length + pattern.suffix.length;
  const restType = length === null ? type : arrayType(type.element, constValue("usize", BigInt(length - named)));
  return {
    kind: "slice",
    prefix: pattern.prefix.map(element),
    rest: pattern.rest && explicitPattern(context, pattern.rest, restType),
    suffix: pattern.suffix.map(element),
    type,
    span: pattern.span,
  };
}

function rangePattern(context: Context, pattern: PatternOf<"range">, type: Ty): ExplicitPattern {
  const { span, inclusive } = pattern;
  const errorsBefore = context.errors.length;
  const [lower, upper] = [pattern.low, pattern.high].map((end) => end && unadjusted(context, end, type));
  if (context.errors.length > errorsBefore) return { kind: "wildcard", type, span };
  fire(rangeBounds);
  if (type.kind === "float") {
    const low = lower?.kind === "floatRange" ? lower.low : Number.NEGATIVE_INFINITY;
    const high = upper?.kind === "floatRange" ? upper.low : Number.POSITIVE_INFINITY;
    const closed = inclusive || !upper;
    if (closed ? low > high : low >= high) reportEmpty(context, pattern, type);
    return { kind: "floatRange", low, high, inclusive: closed, type, span };
  }
  const low = lower?.kind === "range" ? lower.low : null;
  const end = upper?.kind === "range" ? upper.low : null;
  const high = end === null || inclusive ? end : end - 1n;
  if (high !== null && (low ?? scalarBounds(type)[0]) > high) reportEmpty(context, pattern, type);
  return { kind: "range", low, high, type, span };
}

function reportEmpty({ errors, program }: Context, pattern: PatternOf<"range">, type: Ty): void {
  const [least, greatest] = scalarBounds(type);
  for (const end of [pattern.low, pattern.high]) {
    if (end?.kind !== "literal" || end.literal.kind !== "integer") continue;
    const written = BigInt(end.literal.value) * (end.negated ? -1n : 1n);
    if (written >= least && written <= greatest) continue;
    errors.push(diagnostic(boundOutOfRange, end.span, `literal out of range for \`${printTerm(program, type)}\``));
    return;
  }
  const [rule, relation] = pattern.inclusive ? [reversedRange, "less than or equal to"] : [emptyRange, "less than"];
  errors.push(diagnostic(rule, pattern.span, `lower bound for range pattern must be ${relation} upper bound`));
}
