import { parseTokens } from "../../../grammar/parse.js";
import type { Expression, MacroCall } from "../../../grammar/syntax.js";
import type { Origin, TokenTree } from "../../../grammar/tokens.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { textOfExpression } from "../model/attributes.js";
import type { Options } from "../model/configuration.js";
import type { CrateInput } from "../model/host.js";
import type { Cause } from "../model/hygiene.js";
import { parsing } from "../model/parsing.js";

export const badArguments = errorRule({
  name: "macro.builtin-arguments",
  says: "A built-in macro takes only the number and the kinds of arguments that its documentation gives.",
  spec: [],
  code: null,
});

export interface BuiltinCall {
  readonly name: string;
  readonly call: MacroCall;
  /** For the tokens that the macro makes. */
  readonly origin: Origin;
  readonly cause: Cause;
  readonly input: CrateInput;
  readonly options: Options;
  readonly modulePath: readonly string[];
  /** Expands an argument that is itself a macro call, until it no longer is one. */
  expandEagerly(argument: Expression): Expression;
  /** Rejects tokens that could not stand in place of the call. */
  checkSyntax(trees: readonly TokenTree[]): void;
}

/** Gives one expression, or tokens that are yet to be parsed. */
export type Builtin = (call: BuiltinCall) => Expression | readonly TokenTree[];

export function expressionArguments({ call }: BuiltinCall): readonly Expression[] {
  return parsing((limit) => parseTokens("expressions", call.input.trees, call.span, limit));
}

export function stringArgument(builtin: BuiltinCall): string {
  const args = expressionArguments(builtin);
  if (args.length !== 1) reject(badArguments, builtin.call.span, `\`${builtin.name}!\` takes 1 argument`);
  const text = textOfExpression(builtin.expandEagerly(args[0]));
  if (text === null) reject(badArguments, args[0].span, "argument must be a string literal");
  return text;
}
