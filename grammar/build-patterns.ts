/** Builders for patterns. */
import { type Flag, forwarded, isParenthesized, none, unqualified } from "./build-shared.js";
import { refuse, type Site, unstableSyntax } from "./site.js";
import type {
  Expression,
  FieldPattern,
  MacroCall,
  Path,
  Pattern,
  PatternOf,
  RangeOperator,
  Spanned,
} from "./syntax.js";
import type { Identifier, Punctuation, Token } from "./tokens.js";

type Binding = PatternOf<"identifier">;
type StructElements = Pick<PatternOf<"struct">, "fields" | "rest">;

function binding(at: Site, name: Identifier, mutable: boolean, by: Binding["by"]): Binding {
  return { kind: "identifier", name, mutable, by, subpattern: null, span: at.span };
}

export const openInclusiveRange = ({ span }: Spanned): never => refuse(span, "inclusive range with no end", "E0586");

function range(at: Site, low: Expression | null, operator: Punctuation, high: Expression | null): Pattern {
  if (!high && operator.text !== "..") openInclusiveRange(operator);
  if (!low && operator.text === "...") refuse(operator.span, "range-to patterns with `...` are not allowed");
  return { kind: "range", low, high, operator: operator.text as RangeOperator, span: at.span };
}

function reference(at: Site, _ampersand: Token, mutable: Flag, pattern: Pattern): Pattern {
  const last = at.fromEnd(0);
  const isForwarded = last.kind === "fragment" && last.fragment.kind === "pat";
  if (pattern.kind === "range" && pattern.operator !== "..." && !isForwarded) {
    refuse(pattern.span, "the range pattern here has ambiguous interpretation");
  }
  return { kind: "reference", mutable: mutable !== null, pattern, span: at.span };
}

const boxPattern = (at: Site): Pattern => ({
  kind: "unstable",
  feature: "box_patterns",
  tokens: at.trees(),
  span: at.span,
});

function field(at: Site, name: Identifier, pattern: Pattern, shorthand: boolean): FieldPattern {
  return { name, pattern, shorthand, attributes: none, span: at.span };
}

export const patternBuilders = {
  Pattern: (at: Site, _leading: Flag, first: Pattern, rest: Pattern[]): Pattern =>
    rest.length === 0 ? first : { kind: "or", alternatives: [first, ...rest], span: at.span },
  ForwardedPattern: forwarded,
  IdentifierPattern: (at: Site, bound: Binding, subpattern: Pattern | null): Pattern =>
    subpattern ? { ...bound, subpattern, span: at.span } : bound,
  Binding_reference: (at: Site, mutable: Flag, name: Identifier): Binding =>
    binding(at, name, false, mutable ? "refMut" : "ref"),
  Binding_mutable: (at: Site, name: Identifier): Binding => binding(at, name, true, "value"),
  Binding_plain: (at: Site, name: Identifier): Binding => binding(at, name, false, "value"),
  Binding_unstableMutRef: unstableSyntax("`mut ref`"),
  WildcardPattern: (at: Site): Pattern => ({ kind: "wildcard", span: at.span }),
  RestPattern: (at: Site): Pattern => ({ kind: "rest", span: at.span }),
  ReferencePattern: reference,
  TuplePattern: (at: Site, elements: Pattern[]): Pattern =>
    isParenthesized(at, elements) && elements[0].kind !== "rest"
      ? { kind: "parenthesized", pattern: elements[0], span: at.span }
      : { kind: "tuple", elements, span: at.span },
  UnstableGuard: unstableSyntax("a guard pattern"),
  SlicePattern: (at: Site, elements: Pattern[]): Pattern => ({ kind: "slice", elements, span: at.span }),
  LiteralPattern: (at: Site, value: Expression): Pattern => ({ kind: "literal", value, span: at.span }),
  RangePattern_from: range,
  RangePattern_to: (at: Site, operator: Punctuation, high: Expression): Pattern => range(at, null, operator, high),
  RangePattern_invalidOpen: (at: Site): never => openInclusiveRange(at),
  MacroPattern: (at: Site, call: MacroCall): Pattern => ({ kind: "macro", call, span: at.span }),
  PathPattern_tupleStruct: (at: Site, path: Path, elements: Pattern[]): Pattern => ({
    kind: "tupleStruct",
    path: unqualified(path),
    elements,
    span: at.span,
  }),
  PathPattern_struct: (at: Site, path: Path, elements: StructElements): Pattern => ({
    kind: "struct",
    path: unqualified(path),
    ...elements,
    span: at.span,
  }),
  PathPattern_unit: (at: Site, path: Path): Pattern => ({ kind: "path", path, span: at.span }),
  StructPatternElements_open: (_: Site, fields: FieldPattern[]): StructElements => ({ fields, rest: true }),
  StructPatternElements_closed: (_: Site, fields: FieldPattern[]): StructElements => ({ fields, rest: false }),
  StructPatternField_named: (at: Site, name: Identifier, pattern: Pattern): FieldPattern =>
    field(at, name, pattern, false),
  StructPatternField_shorthand: (at: Site, bound: Binding): FieldPattern => field(at, bound.name, bound, true),
  StructPatternField_unstableBox: (at: Site, bound: Binding): FieldPattern =>
    field(at, bound.name, boxPattern(at), true),
  UnstablePattern_box: boxPattern,
  UnstablePattern_never: unstableSyntax("the `!` pattern"),
};
