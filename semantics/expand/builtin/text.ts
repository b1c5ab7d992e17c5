/** The built-in macros that make literals of tokens, positions and files. */
import { lex } from "../../../grammar/lex.js";
import { literalValue } from "../../../grammar/literals.js";
import { type Position, positionOf } from "../../../grammar/source.js";
import type { Expression } from "../../../grammar/syntax.js";
import type { TokenTree } from "../../../grammar/tokens.js";
import { reject, unsupported } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { textOfExpression } from "../model/attributes.js";
import { libraryPath, literal, pathExpression, stringExpression } from "../model/build.js";
import { bytesOf, directoryOf, joinPath, readSource, requireUtf8 } from "../model/files.js";
import { checkLiteral } from "../model/literal-checks.js";
import { parsing } from "../model/parsing.js";
import { type Builtin, type BuiltinCall, badArguments, expressionArguments, stringArgument } from "./call.js";

const missingFile = errorRule({
  name: "macro.include-missing-file",
  says: "An included file must exist; its path is relative to the file that includes it.",
  spec: [],
  code: null,
});

function concatenated(argument: Expression, builtin: BuiltinCall): string {
  const negated = argument.kind === "unary" && argument.operator === "-";
  const operand = negated ? builtin.expandEagerly(argument.operand) : argument;
  if (operand.kind === "literal") {
    checkLiteral(operand.literal);
    const decoded = literalValue(operand.literal);
    const sign = negated ? "-" : "";
    if (operand.literal.type === "float") return sign + operand.literal.text.replaceAll("_", "");
    if (decoded.kind === "integer" || decoded.kind === "float") return sign + decoded.value;
    if (!negated && decoded.kind === "char") return String.fromCodePoint(decoded.value);
    if (!negated && (decoded.kind === "string" || decoded.kind === "bool")) return String(decoded.value);
  }
  reject(badArguments, argument.span, "expected a string, character, number or boolean literal");
}

export function concat(builtin: BuiltinCall): Expression {
  const pieces = expressionArguments(builtin).map((argument) => concatenated(builtin.expandEagerly(argument), builtin));
  return stringExpression(pieces.join(""), builtin.origin);
}

export function withoutArguments(expand: Builtin): Builtin {
  return (builtin) => {
    const { call, name } = builtin;
    if (call.input.trees.length > 0) reject(badArguments, call.span, `\`${name}!\` takes no arguments`);
    return expand(builtin);
  };
}

export function coordinate(axis: keyof Position): Builtin {
  return withoutArguments(({ input, cause: { span }, origin }) =>
    literal("integer", String(positionOf(input.files[span.file], span.start)[axis]), origin, "u32"),
  );
}

/** The model does not know the environment of the build. */
export function environmentVariable(builtin: BuiltinCall): Expression {
  const { name, call, origin } = builtin;
  const args = expressionArguments(builtin);
  const isOptional = name === "option_env";
  if (args.length === 0 || args.length > (isOptional ? 1 : 2))
    reject(badArguments, call.span, `\`${name}!\` takes ${isOptional ? "1 argument" : "1 or 2 arguments"}`);
  for (const argument of args) {
    if (textOfExpression(builtin.expandEagerly(argument)) === null)
      reject(badArguments, argument.span, "argument must be a string literal");
  }
  return isOptional ? pathExpression(libraryPath("rt::UNSET_VARIABLE", origin)) : unsupported("the macro `env!`");
}

function includedFile(builtin: BuiltinCall): { name: string; text: string } {
  const { input, cause, call } = builtin;
  const name = joinPath(directoryOf(input.files[cause.span.file].name), stringArgument(builtin));
  const text = readSource(input, name);
  if (text === undefined) reject(missingFile, call.span, `couldn't read \`${name}\``);
  return { name, text };
}

function includedText(builtin: BuiltinCall): { name: string; text: string } {
  const { name, text } = includedFile(builtin);
  return { name, text: requireUtf8(text, name, builtin.call.span) };
}

export function include(builtin: BuiltinCall): readonly TokenTree[] {
  const source = includedText(builtin);
  const file = builtin.input.files.push(source) - 1;
  return parsing((limit) => lex(source.text, file, builtin.input.edition, limit));
}

export function includeString(builtin: BuiltinCall): Expression {
  return stringExpression(includedText(builtin).text, builtin.origin);
}

export function includeBytes(builtin: BuiltinCall): Expression {
  const bytes = bytesOf(includedFile(builtin).text);
  const escaped = bytes.map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("");
  return literal("byteString", `b"${escaped}"`, builtin.origin);
}
