/** https://doc.rust-lang.org/reference/expressions/block-expr.html and the statements inside a block. */

import type { Span } from "../../grammar/source.js";
import type { Expression, ExpressionOf, Statement } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { neverType, unitType } from "../terms/build.js";
import type { Ty } from "../terms/term.js";
import { makePlaceMutable } from "./adjustments.js";
import { demandCoercion } from "./coercion.js";
import { demandEqual } from "./demands.js";
import { type Expectation, exactHint } from "./expectation.js";
import { checkCoerced, checkExactly, checkExpression } from "./expression.js";
import type { BreakTarget, Inference } from "./inference.js";
import { joinExpression, joinedType, joinUnit, startJoin } from "./join.js";
import { noteUnboundUse } from "./opaque-types.js";
import { checkPattern } from "./pattern.js";
import { explicitBorrowIn, noteIfUnread } from "./pattern-facts.js";
import { annotatedType } from "./written-types.js";

const divergingBlock = judgement({
  name: "type.block.diverging",
  says: "A block without a final expression has type `!` if every path through it diverges, and `()` otherwise.",
  spec: ["expr.block.value-diverges-no-trailing-expr", "expr.block.diverging", "divergence.never"],
});

export function checkBlock(cx: Inference, block: ExpressionOf<"block">, expectation: Expectation): Ty {
  const join = startJoin(exactHint(cx, expectation) ?? cx.table.freshType());
  const target: BreakTarget = { join, mayBreak: false };
  if (block.breakable) cx.breakTargets.set(block.id, target);
  for (const statement of block.statements) checkStatement(cx, statement);
  if (block.tail) joinExpression(cx, join, block.tail, checkExpression(cx, block.tail, expectation));
  else if (cx.diverges) fire(divergingBlock);
  else joinUnit(cx, join, spanOfMissingValue(cx, block));
  if (target.mayBreak) cx.diverges = false;
  return joinedType(join);
}

/** A function whose body ends without a value is blamed at its return type. */
function spanOfMissingValue(cx: Inference, block: Expression): Span {
  const owner = cx.crate.definition(cx.owner);
  return owner.kind === "function" && block === cx.body.value ? owner.signature.output.span : block.span;
}

function checkStatement(cx: Inference, statement: Statement): void {
  if (statement.kind === "let") checkLetStatement(cx, statement);
  else if (statement.semicolon) checkExpression(cx, statement.expression);
  else checkExactly(cx, statement.expression, unitType);
}

function checkLetStatement(cx: Inference, statement: Extract<Statement, { kind: "let" }>): void {
  const { pattern, initializer, otherwise } = statement;
  const type = statement.type ? annotatedType(cx, statement.id, statement.type) : cx.table.freshType();
  if (initializer) {
    noteIfUnread(cx, initializer, [pattern]);
    const borrow = explicitBorrowIn([pattern]);
    if (borrow === null) checkCoerced(cx, initializer, type);
    else {
      // A coercion would make the pattern borrow a temporary instead of the place.
      demandEqual(cx, initializer.span, type, checkExpression(cx, initializer));
      if (borrow === "refMut") makePlaceMutable(cx, initializer);
    }
    if (pattern.kind !== "binding" || pattern.subpattern) noteUnboundUse(cx, cx.types[initializer.id], type);
  }
  if (!statement.type) cx.annotationSites.push({ kind: "variable", terms: [type], span: pattern.span });
  cx.inDeclaration = otherwise === null;
  checkPattern(cx, pattern, type, statement.destructuring ? "written" : "value");
  cx.inDeclaration = false;
  if (!otherwise) return;
  const { diverges } = cx;
  demandCoercion(cx, otherwise, checkExpression(cx, otherwise), neverType);
  cx.diverges = diverges;
}
