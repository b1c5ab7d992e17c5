/**
 * A constant in a type has no generic parameters. A repeat count may mention one as long as its value does not depend
 * on it; the machine runs no generic code, so only the plain dependences are rejected and the rest is unsupported.
 */
import type { Span } from "../../grammar/source.js";
import { type Crate, definitionOf, isLocal } from "../resolve/definitions.js";
import type { DefId, Expression, Path } from "../resolve/tree.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import { genericConstant } from "./rules.js";

/** The paths that are evaluated whenever the expression is, as far as arithmetic and calls show. */
function pathsEvaluatedBy(expression: Expression | null): Path[] {
  switch (expression?.kind) {
    case "path":
      return [expression.path];
    case "call":
      return [expression.callee, ...expression.args].flatMap(pathsEvaluatedBy);
    case "binary":
      return [expression.left, expression.right].flatMap(pathsEvaluatedBy);
    case "cast":
    case "unary":
      return pathsEvaluatedBy(expression.operand);
    case "block":
      return expression.statements.length === 0 ? pathsEvaluatedBy(expression.tail) : [];
    default:
      return [];
  }
}

/** Whether the path is an item of the type parameter at `mention`, or that type's size or alignment. */
function dependsOn(crate: Crate, path: Path, mention: Span): boolean {
  if (path.kind === "self") return false;
  const isMention = (type?: { readonly span: Span } | null): boolean =>
    type?.span.start === mention.start && type.span.end === mention.end;
  if (path.kind === "relative") return isMention(path.base);
  const { name } = crate.definition(path.def);
  const isLayout = !isLocal(crate, path.def) && (name === "size_of" || name === "align_of");
  return isMention(path.selfType) || (isLayout && isMention(path.args?.values[0]));
}

/** `mention` is where the anonymous constant names a generic parameter, or else a generic `Self`. */
export function rejectGenericConstant(crate: Crate, constant: DefId, mention: Span, isParameter: boolean): never {
  const { role, span } = definitionOf(crate, constant, "anonymousConst");
  if (role !== "repeatCount")
    reject(genericConstant, mention, "generic parameters may not be used in const operations");
  const paths = isParameter ? pathsEvaluatedBy(crate.body(constant)?.value ?? null) : [];
  if (!paths.some((path) => dependsOn(crate, path, mention)))
    unsupported("a repeat count that mentions a generic parameter");
  reject(genericConstant, span, "constant expression depends on a generic parameter");
}
