/** `panic!`, `unreachable!` and `assert!`. Before edition 2021 a lone argument is a message, not a format string. */
import { parsePrefix } from "../../../grammar/parse.js";
import { printExpression } from "../../../grammar/print.js";
import type { Block, Expression } from "../../../grammar/syntax.js";
import { isPunctuation, type Origin, type TokenTree } from "../../../grammar/tokens.js";
import { reject } from "../../rules/diagnostics.js";
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { textOfExpression } from "../model/attributes.js";
import { borrow, callLibrary, fragmentToken, identifier, pathOf, quoter, stringExpression } from "../model/build.js";
import { parsing } from "../model/parsing.js";
import { type BuiltinCall, badArguments } from "./call.js";
import { formatArguments } from "./format-args.js";
import { fitsOnLine } from "./line-breaks.js";

const loneMessage = judgement({
  name: "macro.panic-lone-message",
  says: "Before edition 2021 the only argument of `panic!` is the payload itself, and is not formatted.",
  spec: [],
});

/** The expression at the start of `trees`, and what follows its comma. */
function splitFirst(trees: readonly TokenTree[], { span }: Origin): [Expression, readonly TokenTree[]] {
  const { node, next } = parsing((limit) => parsePrefix("expression", trees, 0, span, limit));
  if (next < trees.length && !isPunctuation(trees[next], ",")) reject(badArguments, trees[next].span, "expected `,`");
  return [node, trees.slice(next + 1)];
}

function panicCall(builtin: BuiltinCall, trees: readonly TokenTree[]): Expression {
  const { origin } = builtin;
  if (trees.length === 0) return callLibrary("rt::panic", [stringExpression("explicit panic", origin)], origin);
  const [first, rest] = splitFirst(trees, origin);
  if (rest.length === 0 && builtin.cause.edition < 2021) {
    fire(loneMessage);
    if (textOfExpression(first) !== null) return callLibrary("rt::panic", [first], origin);
    if (builtin.name === "panic") return callLibrary("rt::panic_any", [first], origin);
    // The macro of `core` takes only a `&str`.
    return callLibrary(first.kind === "literal" ? "rt::panic" : "rt::panic_str", [first], origin);
  }
  // This one form of formatting is allowed in constants.
  if (rest.length > 0 && textOfExpression(first) === "{}" && !isPunctuation(rest[1], "=")) {
    const [shown, more] = splitFirst(rest, origin);
    if (more.length === 0) return callLibrary("rt::panic_display", [borrow(shown, origin)], origin);
  }
  return callLibrary("rt::panic_fmt", [formatArguments(builtin, trees)], origin);
}

/** The semicolon ends the temporaries of the message. */
function blockOf(expression: Expression, { span, edition }: Origin): Block {
  return { statements: [{ kind: "expression", expression, semicolon: true, span }], span, edition };
}

export function panic(builtin: BuiltinCall): Expression {
  const block = blockOf(panicCall(builtin, builtin.call.input.trees), builtin.origin);
  return { kind: "block", label: null, block, attributes: [], span: block.span };
}

export function unreachable(builtin: BuiltinCall): Expression | readonly TokenTree[] {
  const { origin, cause } = builtin;
  const { trees } = builtin.call.input;
  const message = "internal error: entered unreachable code";
  if (trees.length === 0) return callLibrary("rt::panic", [stringExpression(message, origin)], origin);
  const [first, rest] = splitFirst(trees, origin);
  if (rest.length === 0 && cause.edition < 2021)
    return callLibrary("rt::unreachable_display", [borrow(first, origin)], origin);
  const detail = formatArguments(builtin, trees);
  const [template, shown] = [stringExpression(`${message}: {}`, origin), detail].map((node) =>
    fragmentToken({ kind: "expr", node }, origin),
  );
  return quoter(origin)`{ crate::rt::panic_fmt(crate::format_args!(${template}, ${shown})); }`;
}

/** Before edition 2021 the message goes to whichever macro is called `panic` where the assertion stands. */
function assertionMessage(builtin: BuiltinCall, trees: readonly TokenTree[]): Expression {
  const { origin, cause } = builtin;
  if (cause.edition >= 2021) return panicCall(builtin, trees);
  const { span } = origin;
  const call = { path: pathOf([identifier("panic", origin)]), input: { ...builtin.call.input, trees }, span };
  return { kind: "macro", call, attributes: [], span };
}

function quotedCondition(condition: Expression, origin: Origin): Expression {
  // rustc keeps a block of one line on the line of its braces.
  const text = printExpression(condition).replace(/\{\n +(.*)\n *\}/g, "{ $1 }");
  const panics = fitsOnLine(text) ? "rt::panic" : "rt::panic_with_long_condition";
  return callLibrary(panics, [stringExpression(`assertion failed: ${text}`, origin)], origin);
}

export function assert(builtin: BuiltinCall): Expression {
  const { origin } = builtin;
  const { span, edition } = origin;
  const { trees } = builtin.call.input;
  if (trees.length === 0) reject(badArguments, span, "macro requires a boolean expression as an argument");
  const [operand, message] = splitFirst(trees, origin);
  const failure = message.length > 0 ? assertionMessage(builtin, message) : quotedCondition(operand, origin);
  const condition: Expression = { kind: "unary", operator: "!", operand, attributes: [], span };
  return {
    kind: "if",
    condition,
    consequent: blockOf(failure, origin),
    otherwise: null,
    edition,
    attributes: [],
    span,
  };
}
