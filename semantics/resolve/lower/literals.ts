import { literalValue } from "../../../grammar/literals.js";
import type * as syntax from "../../../grammar/syntax.js";
import type { FloatName, IntegerName, Literal } from "../tree.js";

/** Expansion has checked the suffix. */
export function lowerLiteral(literal: syntax.Literal): Literal {
  const decoded = literalValue(literal);
  if (decoded.kind !== "integer" && decoded.kind !== "float") return decoded as Literal;
  const { suffix } = literal;
  const value = String(decoded.value);
  if (decoded.kind === "float" || suffix?.startsWith("f"))
    return { kind: "float", value, suffix: suffix as FloatName | null };
  return { kind: "integer", value, suffix: suffix as IntegerName | null };
}
