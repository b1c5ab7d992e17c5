/** Code with a boundary around it: the bodies of functions and constants, closures, async blocks and const blocks. */
import type { Edition, Span } from "../../../grammar/source.js";
import type * as syntax from "../../../grammar/syntax.js";
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { DefinitionOf } from "../definitions.js";
import type { DefId, Expression, Pattern, Statement } from "../tree.js";
import { lowerBlock } from "./blocks.js";
import { Builder } from "./builder.js";
import { behind, type Context, header, nodeId, noImplTrait, record, withRib } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { duplicateParameterName, lowerPattern, newBindings } from "./patterns.js";
import { lowerType } from "./types.js";

const asyncParameters = judgement({
  name: "name.desugar-async-function",
  says: "The body of an `async fn` or async closure is an async block that first moves every parameter, used or not, into a variable of its own.",
  spec: ["items.fn.async.desugar", "items.fn.async.param-capture", "items.fn.async.future"],
});

function enterBody(cx: Context, code: Context["code"]): Context {
  const elision = { kind: "inferred" } as const;
  return {
    ...cx,
    nested: null,
    elision,
    mentioned: null,
    implTrait: noImplTrait,
    nodes: { count: 0 },
    code,
    loop: "none",
  };
}

function enterNested(
  cx: Context,
  form: DefinitionOf<"nestedBody">["form"],
  span: Span,
): Context & { readonly nested: DefId } {
  const nested = record(cx, {
    ...header(cx, cx.graph.freshId(), cx.nested ?? cx.item, { span }),
    kind: "nestedBody",
    form,
  });
  if (form === "constBlock") return { ...behind(cx, "constant"), nested, code: "constant", loop: "none" };
  return { ...behind(cx, "closure"), nested, code: form === "async" ? "async" : "function", loop: "closure" };
}

export function lowerConstantBody(outer: Context, written: syntax.Expression): void {
  const cx = enterBody(outer, "constant");
  const value = lowerExpression(cx, written);
  cx.output.bodies.set(cx.item, { parameters: [], value, nodeCount: cx.nodes.count });
}

interface Callable {
  readonly patterns: readonly syntax.Pattern[];
  readonly span: Span;
  readonly edition: Edition;
  readonly async: "function" | "closure" | null;
  lowerBody(cx: Context): Expression;
}

interface Code {
  readonly parameters: Pattern[];
  readonly value: Expression;
}

/** Adds the statements that move a parameter into an async body, and gives the pattern that takes its place. */
function moveIntoBody(cx: Context, pattern: Pattern, statements: Statement[]): Pattern {
  const build = new Builder(cx, pattern.span);
  const isPlain = pattern.kind === "binding" && pattern.by === "value" && !pattern.subpattern;
  const parameter = build.binding(isPlain ? pattern.name : "argument");
  const holder = isPlain ? parameter : build.binding("argument", true);
  if (!isPlain) statements.push(build.let(holder, build.variable(parameter)));
  statements.push(build.let(pattern, build.variable(holder)));
  return parameter;
}

function lowerCallable(cx: Context, { patterns, span, edition, async: origin, lowerBody }: Callable): Code {
  const bindings = newBindings(duplicateParameterName);
  const parameters = patterns.map((pattern) => lowerPattern(cx, pattern, bindings));
  const inner = withRib(cx, { kind: "locals", variables: bindings.variables });
  if (!origin) return { parameters, value: lowerBody(inner) };
  fire(asyncParameters);
  const future = enterNested(inner, "async", span);
  const statements: Statement[] = [];
  const moved = parameters.map((pattern) => moveIntoBody(cx, pattern, statements));
  const build = new Builder(cx, span);
  const body = build.block(statements, build.dropTemporaries(lowerBody(future)), edition);
  const move = origin === "function";
  return {
    parameters: moved,
    value: { kind: "async", def: future.nested, move, origin, body, edition, id: nodeId(cx), span },
  };
}

function patternOf(parameter: syntax.Parameter): syntax.Pattern | [] {
  const { span } = parameter;
  if (parameter.kind === "variadic") return [];
  if (parameter.kind === "typed") return parameter.pattern ?? { kind: "wildcard", span };
  const mutable = parameter.kind === "self" && parameter.mutable;
  return { kind: "identifier", name: parameter.name, mutable, by: "value", subpattern: null, span };
}

export function lowerFunctionBody(outer: Context, item: syntax.ItemOf<"function">, block: syntax.Block): void {
  const cx = enterBody(outer, "function");
  const { parameters, value } = lowerCallable(cx, {
    patterns: item.parameters.flatMap(patternOf),
    span: block.span,
    edition: item.edition,
    async: item.async ? "function" : null,
    lowerBody: (inner) => lowerBlock(inner, block),
  });
  cx.output.bodies.set(cx.item, { parameters, value, nodeCount: cx.nodes.count });
}

export function lowerClosure(outer: Context, closure: syntax.ExpressionOf<"closure">): Expression {
  const { span, edition, move, async } = closure;
  const cx = enterNested(outer, "closure", span);
  const types = closure.parameters.map(({ type }) => type && lowerType(cx, type));
  const output = closure.output && lowerType(cx, closure.output);
  const code = lowerCallable(cx, {
    patterns: closure.parameters.map(({ pattern }) => pattern),
    span: closure.body.span,
    edition,
    async: async ? "closure" : null,
    lowerBody: (inner) => lowerExpression(inner, closure.body),
  });
  const parameters = code.parameters.map((pattern, index) => ({ pattern, type: types[index] }));
  return {
    kind: "closure",
    def: cx.nested,
    move,
    async,
    parameters,
    output,
    body: code.value,
    edition,
    id: nodeId(cx),
    span,
  };
}

export function lowerAsyncBlock(
  outer: Context,
  { block, move, edition, span }: syntax.ExpressionOf<"asyncBlock">,
): Expression {
  const cx = enterNested(outer, "async", span);
  return {
    kind: "async",
    def: cx.nested,
    move,
    origin: "block",
    body: lowerBlock(cx, block),
    edition,
    id: nodeId(cx),
    span,
  };
}

export function lowerConstBlock(outer: Context, { block, span }: syntax.ExpressionOf<"constBlock">): Expression {
  const cx = enterNested(outer, "constBlock", span);
  return { kind: "constBlock", def: cx.nested, body: lowerBlock(cx, block), id: nodeId(cx), span };
}
