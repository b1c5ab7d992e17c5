import { isLocal } from "../resolve/definitions.js";
import type { ConstArgument, DefId, Expression } from "../resolve/tree.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import { constValue, unevaluatedConst } from "../terms/build.js";
import { printTerm } from "../terms/print.js";
import { type Program, perProgram } from "../terms/program.js";
import type { Const, Ty } from "../terms/term.js";
import { typeOf } from "./declared.js";
import { containerOf } from "./generics.js";
import { inferred, type Lowering, lowerParameter } from "./lowering.js";
import { constArgumentType } from "./rules.js";

const expectedTypes = perProgram(() => new Map<DefId, Ty>());
const homeOf = (program: Program, def: DefId): Program =>
  isLocal(program.crate, def) ? program : (program.library ?? program);

/** The type of a const argument is that of its parameter, so it is known once the path around it is lowered. */
export function typeOfConstArgument(program: Program, def: DefId): Ty {
  return (
    expectedTypes(homeOf(program, def)).get(def) ?? unsupported("a const argument in a path that was not resolved")
  );
}

/** Spares the machine the most common constants: literals that plainly have the expected type. */
function literalValue(expression: Expression, expected: Ty): Const | null {
  if (expression.kind !== "literal") return null;
  const { literal } = expression;
  if (literal.kind === "bool" && expected.kind === "bool") return constValue("bool", literal.value ? 1n : 0n);
  if (literal.kind === "char" && expected.kind === "char") return constValue("char", BigInt(literal.value));
  if (literal.kind !== "integer" || expected.kind !== "integer") return null;
  const value = BigInt(literal.value);
  const fits = value < 1n << BigInt(expected.bits - (expected.signed ? 1 : 0));
  return fits && (literal.suffix ?? expected.name) === expected.name ? constValue(expected.name, value) : null;
}

export function lowerConst(cx: Lowering, argument: ConstArgument, expected: Ty): Const {
  const { program } = cx;
  if (argument.kind === "inferred") return inferred(cx, "const", argument.span) as Const;
  const { def, span } = argument;
  if (argument.kind === "anonymousConst") {
    expectedTypes(homeOf(program, def)).set(def, expected);
    const body = program.crate.body(def);
    return (body && literalValue(body.value, expected)) ?? unevaluatedConst(def, []);
  }
  const actual = typeOf(program, def);
  if (actual !== expected) {
    if (program.crate.definition(cx.owner).kind === "typeAlias" && !containerOf(program.crate, cx.owner))
      unsupported("a const argument of the wrong type in a type alias, which is checked only where it is used");
    const { name } = program.crate.definition(def);
    reject(constArgumentType, span, `the constant \`${name}\` is not of type \`${printTerm(program, expected)}\``);
  }
  return lowerParameter(cx, def, span) as Const;
}
