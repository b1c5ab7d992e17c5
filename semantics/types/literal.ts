/** https://doc.rust-lang.org/reference/expressions/literal-expr.html */
import type { Literal } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import {
  adtType,
  arrayType,
  boolType,
  charType,
  constValue,
  erasedRegion,
  floatType,
  integerType,
  referenceType,
  strType,
  u8Type,
  usizeType,
} from "../terms/build.js";
import type { Ty } from "../terms/term.js";
import type { Expectation } from "./expectation.js";
import type { Inference } from "./inference.js";

const unsuffixedNumber = judgement({
  name: "type.literal.unsuffixed",
  says: "A number without a suffix has whichever integer or floating-point type its context determines.",
  spec: [
    "expr.literal.int.infer",
    "expr.literal.int.inference-unique-type",
    "expr.literal.float.infer",
    "expr.literal.float.inference-unique-type",
  ],
});

const sharedReference = (pointee: Ty): Ty => referenceType(erasedRegion, false, pointee);

export function literalType(cx: Inference, literal: Literal, expectation: Expectation): Ty {
  switch (literal.kind) {
    case "integer":
      return literal.suffix ? integerType(literal.suffix) : unsuffixed(cx, "integer", expectation);
    case "float":
      return literal.suffix ? floatType(literal.suffix) : unsuffixed(cx, "float", expectation);
    case "bool":
      return boolType;
    case "char":
      return charType;
    case "byte":
      return u8Type;
    case "string":
      return sharedReference(strType);
    case "byteString":
      return sharedReference(arrayType(u8Type, constValue("usize", BigInt(literal.value.length))));
    case "cString":
      return sharedReference(adtType(cx.crate.langItem("c_str"), []));
  }
}

function unsuffixed(cx: Inference, range: "integer" | "float", expectation: Expectation): Ty {
  fire(unsuffixedNumber);
  const hint = expectation && cx.table.shallow(expectation.type);
  if (hint?.kind === range) return hint;
  // These are the only integers that can be cast to such types.
  if (range === "integer" && hint?.kind === "char") return u8Type;
  if (range === "integer" && (hint?.kind === "pointer" || hint?.kind === "fnPointer")) return usizeType;
  return cx.table.freshType(range);
}
