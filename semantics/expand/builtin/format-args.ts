/** `format_args!`, lowered onto the library's `fmt::rt`, whose header shows the result. */

import { parsePrefix } from "../../../grammar/parse.js";
import type { Span } from "../../../grammar/source.js";
import type { Expression } from "../../../grammar/syntax.js";
import { isPunctuation, isWord, type Literal, type Origin, type TokenTree } from "../../../grammar/tokens.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { textOfExpression, textOfLiteral } from "../model/attributes.js";
import {
  borrow,
  callLibrary,
  identifier,
  libraryPath,
  libraryStruct,
  literal,
  pathExpression,
  pathOf,
  stringExpression,
} from "../model/build.js";
import { hiddenName } from "../model/hidden-names.js";
import { parsing } from "../model/parsing.js";
import { type BuiltinCall, badArguments } from "./call.js";
import { type Count, type Placeholder, parseFormatString, type Reference } from "./format-string.js";

const formatting = judgement({
  name: "macro.format-args",
  says: "`format_args!` borrows each argument once, in order, then each variable that the format string captures.",
  spec: [],
});
const badFormatString = errorRule({
  name: "macro.format-string",
  says: "A format string is a string literal whose placeholders are well formed and name a formatting trait.",
  spec: [],
  code: null,
});
const missingArgument = errorRule({
  name: "macro.format-missing-argument",
  says: "A placeholder must refer to an argument; only a format string that is written out may capture a variable.",
  spec: [],
  code: null,
});
const unusedArgument = errorRule({
  name: "macro.format-unused-argument",
  says: "The format string must use every argument.",
  spec: [],
  code: null,
});

const styleNames: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "": "AsDisplay",
    "?": "AsDebug",
    "x?": "AsDebug",
    "X?": "AsDebug",
    b: "AsBinary",
    o: "AsOctal",
    x: "AsLowerHex",
    X: "AsUpperHex",
    e: "AsLowerExp",
    E: "AsUpperExp",
    p: "AsPointer",
  }),
);
const alignmentNames: Readonly<Record<string, string>> = { "<": "Left", "^": "Center", ">": "Right" };

interface Argument {
  readonly name: string | null;
  readonly value: Expression;
  readonly styles: string[];
}

/** The format string comes first. */
function parseArguments(trees: readonly TokenTree[], span: Span): Argument[] {
  const args: Argument[] = [];
  for (let at = 0; at < trees.length; at++) {
    const first = trees[at];
    const name = at > 0 && first.kind === "identifier" && isPunctuation(trees[at + 1], "=") ? first.name : null;
    const { node, next } = parsing((limit) => parsePrefix("expression", trees, name ? at + 2 : at, span, limit));
    if (name === null && args.at(-1)?.name) {
      reject(badArguments, node.span, "positional arguments cannot follow named arguments");
    }
    if (name !== null && args.some((earlier) => earlier.name === name)) {
      reject(badArguments, first.span, `duplicate argument named \`${name}\``);
    }
    args.push({ name, value: node, styles: [] });
    at = next;
    if (at < trees.length && !isPunctuation(trees[at], ",")) reject(badArguments, trees[at].span, "expected `,`");
  }
  return args;
}

/** Escapes shift offsets, so the nearest brace at or before `offset` is found in the source by its ordinal. */
function spanAt({ text: written, span }: Literal, text: string, offset: number): Span {
  if (written.length !== span.end - span.start) return span;
  const before = [...text.slice(0, offset + 1).matchAll(/[{}]/g)];
  const braces = [...written.matchAll(/\\u\{\w*\}|\\.|[{}]/g)].filter(([found]) => found.length === 1);
  if (before.length === 0 || before.length > braces.length) return span;
  const last = before.length - 1;
  const start = span.start + braces[last].index + offset - before[last].index;
  return { ...span, start, end: start + 1 };
}

function flagsOf(placeholder: Placeholder, origin: Origin): Expression {
  const flag = (set: boolean): Expression => literal("bool", String(set), origin);
  const alignment = (align: string): Expression =>
    pathExpression(libraryPath(`fmt::Alignment::${alignmentNames[align]}`, origin));
  const fields = {
    fill: literal("char", `'\\u{${(placeholder.fill ?? " ").codePointAt(0)?.toString(16)}}'`, origin),
    align: placeholder.align
      ? callLibrary("option::Option::Some", [alignment(placeholder.align)], origin)
      : pathExpression(libraryPath("option::Option::None", origin)),
    plus: flag(placeholder.sign === "+"),
    minus: flag(placeholder.sign === "-"),
    alternate: flag(placeholder.alternate),
    zero: flag(placeholder.zero),
    lower_hex: flag(placeholder.style === "x?"),
    upper_hex: flag(placeholder.style === "X?"),
  };
  return libraryStruct("fmt::rt::Flags", fields, origin);
}

function isPlain({ align, sign, alternate, zero, width, precision, style }: Placeholder): boolean {
  return !align && !sign && !alternate && !zero && width === null && precision === null && style.length < 2;
}

function borrowArgument({ value, styles }: Argument, blocksPromotion: boolean, macroOrigin: Origin): Expression {
  const origin = { ...macroOrigin, span: value.span };
  const nested = styles
    .map((style) => pathExpression(libraryPath(`fmt::rt::${style}`, origin)))
    .reduceRight((rest, style) => ({ kind: "tuple", elements: [style, rest], attributes: [], span: value.span }));
  const written = blocksPromotion ? callLibrary("convert::identity", [nested], origin) : nested;
  const fields = { value: borrow(value, origin), styles: written };
  return borrow(
    libraryStruct(styles.includes("AsCount") ? "fmt::rt::CountArgument" : "fmt::rt::Argument", fields, origin),
    origin,
  );
}

function isDisplayedLiteral({ value, styles }: Argument): boolean {
  return (
    value.kind === "literal" && ["string", "integer"].includes(value.literal.type) && styles.join() === "AsDisplay"
  );
}

function mentionsAwait(trees: readonly TokenTree[]): boolean {
  return trees.some((tree) => isWord(tree, "await") || ("trees" in tree && mentionsAwait(tree.trees ?? [])));
}

/**
 * An erased argument is not `Sync`, so none may be held while a later one awaits. Then all are evaluated before any
 * is erased, at the price that a `let` does not extend their temporaries.
 */
function erasedArguments(args: readonly Argument[], awaits: boolean, origin: Origin): Expression {
  const common = { attributes: [], span: origin.span };
  const eraseAll = (borrows: readonly Expression[]): Expression => {
    const elements = borrows.map((argument) =>
      libraryStruct("fmt::rt::Erased", { argument }, { ...origin, span: argument.span }),
    );
    return { kind: "array", elements, ...common };
  };
  // rustc folds displayed literals into the text, and never promotes other arguments; one call has that effect here.
  const blocker = args.find((argument) => !isDisplayedLiteral(argument));
  const borrows = args.map((argument) => borrowArgument(argument, argument === blocker, origin));
  if (!awaits || args.length < 2) return eraseAll(borrows);
  const name = identifier("__arguments", origin);
  const parts = borrows.map(({ span }, at): Expression => {
    const operand = pathExpression(pathOf([name]));
    return { kind: "field", operand, name: identifier(String(at), origin), attributes: [], span };
  });
  const pattern = {
    kind: "identifier",
    name,
    mutable: false,
    by: "value",
    subpattern: null,
    span: origin.span,
  } as const;
  const arm = { pattern, guard: null, body: eraseAll(parts), ...common };
  return { kind: "match", scrutinee: { kind: "tuple", elements: borrows, ...common }, arms: [arm], ...common };
}

interface Template {
  readonly token: Literal;
  readonly text: string;
  readonly mayCapture: boolean;
}

/** Records in `args` how each is used, and appends the captured variables. */
function lowerPieces(
  pieces: readonly (string | Placeholder)[],
  args: Argument[],
  { token, text, mayCapture }: Template,
  origin: Origin,
): Expression[] {
  const number = (value: number): Expression => literal("integer", String(value), origin, "usize");
  const explicitCount = args.length;
  let nextInOrder = 0;
  const indexOf = (reference: Reference): number => {
    if (reference.kind !== "name") {
      const index = reference.kind === "index" ? reference.index : nextInOrder++;
      if (index < explicitCount) return index;
      const message = `invalid reference to positional argument ${index} (${explicitCount} given)`;
      // rustc points at the first of the placeholders that take their arguments in order.
      const inOrder = pieces.find((piece) => typeof piece !== "string" && piece.argument.kind === "next");
      const { offset } = reference.kind === "next" && typeof inOrder === "object" ? inOrder.argument : reference;
      reject(missingArgument, spanAt(token, text, offset), message);
    }
    const { name } = reference;
    const known = args.findIndex((argument) => argument.name === name);
    if (known >= 0) return known;
    const first = spanAt(token, text, Math.max(reference.offset, text.indexOf(name, reference.offset)));
    const span = first === token.span ? first : { ...first, end: first.start + name.length };
    if (!mayCapture) reject(missingArgument, span, `there is no argument named \`${name}\``);
    return args.push({ name, value: pathExpression(pathOf([identifier(name, { ...token, span })])), styles: [] }) - 1;
  };
  const use = (reference: Reference, style: string): Record<string, Expression> => {
    const index = indexOf(reference);
    const { styles } = args[index];
    if (!styles.includes(style)) styles.push(style);
    return { argument: number(index), style: number(styles.indexOf(style)) };
  };
  const lowerCount = (count: Count): Expression => {
    if (count === null) return pathExpression(libraryPath("fmt::rt::Count::Implied", origin));
    if (typeof count === "number") return libraryStruct("fmt::rt::Count::Is", { value: number(count) }, origin);
    return libraryStruct("fmt::rt::Count::Argument", use(count, "AsCount"), origin);
  };
  return pieces.map((piece) => {
    if (typeof piece === "string") {
      return libraryStruct("fmt::rt::Piece::Text", { text: stringExpression(piece, origin) }, origin);
    }
    const style = styleNames.get(piece.style);
    if (style === undefined) {
      reject(badFormatString, spanAt(token, text, piece.argument.offset), `unknown format trait \`${piece.style}\``);
    }
    if (isPlain(piece)) return libraryStruct("fmt::rt::Piece::Plain", use(piece.argument, style), origin);
    // `.*` takes its argument before the value does.
    const precision = lowerCount(piece.precision);
    const fields = { ...use(piece.argument, style), flags: flagsOf(piece, origin), width: lowerCount(piece.width) };
    return libraryStruct("fmt::rt::Piece::Formatted", { ...fields, precision }, origin);
  });
}

const textMacros: ReadonlySet<string> = new Set(["concat", "stringify", "file", "line", "column", "module_path"]);
/** The expansions that rustc reduces to a single string, which `as_str` and a panic's payload show. */
const wholeTexts = new WeakSet<Expression>();

function isFoldable(value: Expression): boolean {
  if (value.kind === "parenthesized" || value.kind === "borrow") return isFoldable(value.operand);
  if (value.kind === "literal") return value.literal.type === "string" || value.literal.type === "integer";
  if (value.kind !== "macro") return wholeTexts.has(value);
  const { path, input } = value.call;
  const { name } = path.segments[path.segments.length - 1].name;
  if (name !== "format_args" || input.trees.length === 0) return textMacros.has(name);
  const [template, ...args] = parseArguments(input.trees, input.span).map((argument) => argument.value);
  const text = textOfExpression(template);
  return text !== null && !/\{[^}\d]/.test(text.replaceAll("{{", "")) && args.every(isFoldable);
}

function asWholeText(expansion: Expression): Expression {
  wholeTexts.add(expansion);
  return expansion;
}

export function formatArguments(builtin: BuiltinCall, trees: readonly TokenTree[], ending = ""): Expression {
  const { origin } = builtin;
  const { span } = origin;
  if (trees.length === 0) reject(badArguments, span, "requires at least a format string argument");
  const [{ value: written }, ...args] = parseArguments(trees, span);
  const expanded = builtin.expandEagerly(written);
  const token = expanded.kind === "literal" && expanded.literal.suffix === null ? expanded.literal : null;
  const text = token && textOfLiteral(token);
  if (token === null || text === null)
    reject(badFormatString, written.span, "format argument must be a string literal");
  fire(formatting);
  const pieces = parseFormatString(text, (offset, message) =>
    reject(badFormatString, spanAt(token, text, offset), `invalid format string: ${message}`),
  );
  const last = pieces.at(-1);
  if (typeof last === "string") pieces[pieces.length - 1] = last + ending;
  else if (ending !== "") pieces.push(ending);
  if (args.length === 0 && pieces.every((piece) => typeof piece === "string")) {
    return asWholeText(callLibrary("fmt::rt::constant", [stringExpression(pieces.join(""), origin)], origin));
  }
  const lowered = lowerPieces(pieces, args, { token, text, mayCapture: written === expanded }, origin);
  const unused = args.find((argument) => argument.styles.length === 0);
  if (unused) reject(unusedArgument, unused.value.span, "argument never used");
  const template = borrow({ kind: "array", elements: lowered, attributes: [], span }, origin);
  const isText =
    args.every(({ value }) => isFoldable(value)) &&
    pieces.every((piece) => typeof piece === "string" || (isPlain(piece) && piece.style === ""));
  const fields = {
    [hiddenName("__pieces")]: callLibrary(isText ? "fmt::rt::folded" : "fmt::rt::template", [template], origin),
    [hiddenName("__arguments")]: borrow(erasedArguments(args, mentionsAwait(trees), origin), origin),
  };
  const expansion = libraryStruct("fmt::Arguments", fields, origin);
  return isText ? asWholeText(expansion) : expansion;
}
