/** Builders for the expressions that are not operators. */
import { macroCall } from "./build-attributes.js";
import { conjuncts } from "./build-operators.js";
import {
  type Body,
  expression,
  type Flag,
  firstPart,
  forwarded,
  isParenthesized,
  none,
  nothing,
  pathOf,
  unqualified,
} from "./build-shared.js";
import { refuse, type Site, unstableSyntax } from "./site.js";
import type {
  Arm,
  Attribute,
  Block,
  ClosureParameter,
  Expression,
  ExpressionOf,
  FieldValue,
  Path,
  Pattern,
  Type,
} from "./syntax.js";
import type { Group, Identifier, Lifetime, Literal, Token } from "./tokens.js";

type StructFields = Pick<ExpressionOf<"struct">, "fields" | "rest" | "base">;
type ClosureBody = Pick<ExpressionOf<"closure">, "output" | "body">;

const pathExpression = (path: Path): Expression => expression(path.span, { kind: "path", path });

function literalExpression(_: Site, token: Literal | Identifier): Expression {
  const { span, mark, edition } = token;
  const literal: Literal =
    token.kind === "literal"
      ? token
      : { kind: "literal", type: "bool", text: token.name, suffix: null, span, mark, edition };
  return expression(span, { kind: "literal", literal });
}

function pathLedExpression(at: Site, path: Path, suffix: Group | StructFields | null): Expression {
  if (suffix === null) return pathExpression(path);
  if (at.first.kind === "fragment" && !at.mayStartStatement) {
    refuse(at.fromEnd(0).span, "a `path` fragment is a whole expression, except at the start of a statement");
  }
  if ("fields" in suffix) return expression(at.span, { kind: "struct", path: unqualified(path), ...suffix });
  return expression(at.span, { kind: "macro", call: macroCall(at, path, suffix) });
}

function closure(
  at: Site,
  async: Flag,
  move: Flag,
  _open: Token,
  parameters: ClosureParameter[],
  _close: Token,
  body: ClosureBody,
): Expression {
  const flags = { async: async !== null, move: move !== null };
  return expression(at.span, { kind: "closure", ...flags, parameters, ...body, edition: at.first.edition });
}

/** Guards may chain `let` in any edition, but `if` and `while` only since 2024. */
function editionChecked(at: Site, condition: Expression): Expression {
  if (at.first.edition >= 2024 || condition.kind === "let") return condition;
  const chained = conjuncts(condition).find((operand) => operand.kind === "let");
  return chained ? refuse(chained.span, "let chains are only allowed in Rust 2024 or later") : condition;
}

const controlFlowBuilders = {
  ReturnExpression: (at: Site, value: Expression | null): Expression => expression(at.span, { kind: "return", value }),
  BreakExpression: (at: Site, label: Lifetime | null, value: Expression | null): Expression =>
    expression(at.span, { kind: "break", label, value }),
  ContinueExpression: (at: Site, label: Lifetime | null): Expression =>
    expression(at.span, { kind: "continue", label }),
  AsyncBlockExpression: (at: Site, move: Flag, { block, attributes }: Body): Expression =>
    expression(at.span, { kind: "asyncBlock", move: move !== null, block, edition: at.first.edition }, attributes),
  PlainBlock: (_: Site, { block, attributes }: Body): Expression =>
    expression(block.span, { kind: "block", label: null, block }, attributes),
  UnsafeBlockExpression: (at: Site, { block, attributes }: Body): Expression =>
    expression(spanOfWrittenBlock(at), { kind: "unsafeBlock", block }, attributes),
  ConstBlockExpression: (at: Site, { block, attributes }: Body): Expression =>
    expression(at.span, { kind: "constBlock", block }, attributes),
  UnstableTryBlock: (at: Site): Expression =>
    expression(at.span, { kind: "unstable", feature: "try_blocks", tokens: at.trees() }),
  LabeledExpression: (
    at: Site,
    label: Lifetime,
    body: ExpressionOf<"block" | "loop" | "while" | "for">,
  ): Expression => ({ ...body, label, span: body.kind === "block" ? spanOfWrittenBlock(at) : at.span }),
  LoopExpression_infinite: (at: Site, { block, attributes }: Body): Expression =>
    expression(at.span, { kind: "loop", label: null, body: block }, attributes),
  LoopExpression_predicate: (at: Site, condition: Expression, { block, attributes }: Body): Expression =>
    expression(
      at.span,
      { kind: "while", label: null, condition: editionChecked(at, condition), body: block },
      attributes,
    ),
  LoopExpression_iterator: (
    at: Site,
    pattern: Pattern,
    iterable: Expression,
    { block, attributes }: Body,
  ): Expression => expression(at.span, { kind: "for", label: null, pattern, iterable, body: block }, attributes),
  IfExpression: (at: Site, condition: Expression, consequent: Block, otherwise: Expression | null): Expression =>
    expression(at.span, {
      kind: "if",
      condition: editionChecked(at, condition),
      consequent,
      otherwise,
      edition: at.first.edition,
    }),
  ElseBranch_block: (_: Site, block: Block): Expression =>
    expression(block.span, { kind: "block", label: null, block }),
  MatchExpression: (at: Site, scrutinee: Expression, attributes: Attribute[], arms: Arm[]): Expression =>
    expression(at.span, { kind: "match", scrutinee, arms }, attributes),
  MatchArm: (at: Site, pattern: Pattern, guard: Expression | null, body: Expression): Arm => ({
    pattern,
    guard,
    body,
    attributes: none,
    span: at.span,
  }),
  InvalidArmWithoutComma: (at: Site): never => refuse(at.endOfPrevious, "expected `,` following `match` arm"),
  MatchArmBody_withBlock: firstPart,
  MatchArmBody_withoutBlock: firstPart,
};

/** After `unsafe` or a label, the braces must be written out. */
function spanOfWrittenBlock(at: Site): Site["span"] {
  if (at.fromEnd(0).kind === "fragment") refuse(at.first.span, "cannot use a `block` macro fragment here");
  return at.span;
}

export const expressionBuilders = {
  ...controlFlowBuilders,
  ForwardedExpression: forwarded,
  ForwardedLiteral: forwarded,
  ForwardedExpressionWithBlock: forwarded,
  LiteralExpression: literalExpression,
  SignedLiteral_negated: (at: Site, operand: Expression): Expression =>
    operand.kind === "literal"
      ? expression(at.span, { kind: "unary", operator: "-", operand })
      : refuse(operand.span, "a literal has at most one minus sign"),
  UnderscoreExpression: (at: Site): Expression => expression(at.span, { kind: "underscore" }),
  TupleExpression: (at: Site, elements: Expression[]): Expression =>
    expression(
      at.span,
      isParenthesized(at, elements) ? { kind: "parenthesized", operand: elements[0] } : { kind: "tuple", elements },
    ),
  ArrayExpression_repeat: (at: Site, element: Expression, count: Expression): Expression =>
    expression(at.span, { kind: "repeat", element, count }),
  ArrayExpression_list: (at: Site, elements: Expression[]): Expression =>
    expression(at.span, { kind: "array", elements }),
  PathExpression: (_: Site, path: Path): Expression => pathExpression(path),
  ConstParamName: (_: Site, name: Identifier): Expression => pathExpression(pathOf(name)),
  PathLedExpression: pathLedExpression,
  PathSuffix_invalidStruct: (at: Site): never =>
    refuse((at.previous ?? at.first).span, "struct literals are not allowed here"),
  PathSuffix_none: nothing,
  StructExprFields: (
    _: Site,
    fields: [FieldValue, Token][],
    base: [Token, Expression | null] | null,
  ): StructFields => ({
    fields: fields.map(([field]) => field),
    rest: base?.[0].span ?? null,
    base: base?.[1] ?? null,
  }),
  StructExprField_named: (at: Site, name: Identifier, value: Expression): FieldValue => ({
    name,
    value,
    shorthand: false,
    attributes: none,
    span: at.span,
  }),
  StructExprField_shorthand: (at: Site, name: Identifier): FieldValue => ({
    name,
    value: pathExpression(pathOf(name)),
    shorthand: true,
    attributes: none,
    span: at.span,
  }),
  ClosureExpression: closure,
  ClosureParam: (at: Site, pattern: Pattern, type: Type | null): ClosureParameter => ({
    pattern,
    type,
    attributes: none,
    span: at.span,
  }),
  ClosureBody_typed: (_: Site, output: Type, body: Expression): ClosureBody => ({ output, body }),
  ClosureBody_untyped: (_: Site, body: Expression): ClosureBody => ({ output: null, body }),
  UnstableExpression: unstableSyntax("this form of expression"),
};
