/** The function-like macros that the library declares with `#[rustc_builtin_macro]`, by name. */
import type { Expression } from "../../../grammar/syntax.js";
import type { TokenTree } from "../../../grammar/tokens.js";
import { reject, unsupported } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { stringExpression } from "../model/build.js";
import { hiddenName } from "../model/hidden-names.js";
import { type Builtin, type BuiltinCall, stringArgument } from "./call.js";
import { cfg, cfgSelect } from "./conditional.js";
import { formatArguments } from "./format-args.js";
import { assert, panic, unreachable } from "./panics.js";
import { stringify } from "./stringify.js";
import {
  concat,
  coordinate,
  environmentVariable,
  include,
  includeBytes,
  includeString,
  withoutArguments,
} from "./text.js";

const builtinExpansion = judgement({
  name: "macro.builtin",
  says: "A built-in macro expands as its documentation says; an argument that must be a literal is expanded first.",
  spec: [],
});
const requestedError = errorRule({
  name: "macro.compile-error",
  says: "A call of `compile_error!` that is expanded rejects the program.",
  spec: [],
  code: null,
});

const builtins: ReadonlyMap<string, Builtin> = new Map(
  Object.entries<Builtin>({
    [hiddenName("__core_panic")]: panic,
    [hiddenName("__format_line")]: (builtin) => formatArguments(builtin, builtin.call.input.trees, "\n"),
    assert,
    cfg,
    cfg_select: cfgSelect,
    column: coordinate("column"),
    compile_error: (builtin) => reject(requestedError, builtin.call.span, stringArgument(builtin)),
    concat,
    env: environmentVariable,
    file: withoutArguments(({ input, cause, origin }) => stringExpression(input.files[cause.span.file].name, origin)),
    format_args: (builtin) => formatArguments(builtin, builtin.call.input.trees),
    include,
    include_bytes: includeBytes,
    include_str: includeString,
    line: coordinate("line"),
    module_path: withoutArguments(({ modulePath, origin }) => stringExpression(modulePath.join("::"), origin)),
    option_env: environmentVariable,
    panic,
    stringify: ({ call, input, origin }) => stringExpression(stringify(call.input.trees, input.files), origin),
    unreachable,
  }),
);

export function expandBuiltin(builtin: BuiltinCall): Expression | readonly TokenTree[] {
  const expand = builtins.get(builtin.name);
  if (!expand) unsupported(builtin.name.endsWith("asm") ? "inline assembly" : `the macro \`${builtin.name}!\``);
  fire(builtinExpansion);
  return expand(builtin);
}
