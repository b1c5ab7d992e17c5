/** Temporary lifetime extension, which goes by the form of what was written. */
import type { Expression, Pattern } from "../resolve/tree.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import type { LetStatement } from "../types/explicit/tree.js";
import type { Builder } from "./builder.js";

const byPattern = judgement({
  name: "core.extend-by-pattern",
  says: "The initialiser of a `let` whose pattern binds by `ref` outside any `&` lives to the end of the block.",
  spec: [
    "destructors.scope.lifetime-extension.let",
    "destructors.scope.lifetime-extension.patterns.extending",
    "destructors.scope.lifetime-extension.patterns.let",
  ],
});

const byBorrow = judgement({
  name: "core.extend-by-borrow",
  says: "The operand of a borrow in an extending position lives as long as the `let`, constant or static.",
  spec: [
    "destructors.scope.lifetime-extension.let",
    "destructors.scope.lifetime-extension.static",
    "destructors.scope.lifetime-extension.exprs.borrows",
  ],
});

const throughOperands = judgement({
  name: "core.extend-through-operands",
  says: "The operands of an extending tuple, array, cast, struct or tuple constructor are in extending positions.",
  spec: ["destructors.scope.lifetime-extension.exprs.extending"],
});

const throughBranches = judgement({
  name: "core.extend-through-branches",
  says: "The tail of an extending block, and each branch of an extending `if` or `match`, is in an extending position.",
  spec: ["destructors.scope.lifetime-extension.exprs.extending"],
});

const throughPlaces = judgement({
  name: "core.extend-base-of-place",
  says: "Where a borrow, dereference, field or element is extended, so is what it is taken from.",
  spec: ["destructors.scope.lifetime-extension.sub-expressions"],
});

export function extendForLet(builder: Builder, { pattern, initializer }: LetStatement["written"]): void {
  if (!initializer) return;
  markExtending(builder, initializer);
  if (!isExtending(pattern)) return;
  fire(byPattern);
  extend(builder, initializer);
}

function isExtending(pattern: Pattern): boolean {
  switch (pattern.kind) {
    case "binding":
      return pattern.by !== "value";
    case "tuple":
    case "tupleStruct":
      return pattern.elements.some(isExtending);
    case "struct":
      return pattern.fields.some((field) => isExtending(field.pattern));
    case "slice":
      return [...pattern.prefix, pattern.rest, ...pattern.suffix].some((part) => part && isExtending(part));
    case "or":
      return pattern.alternatives.some(isExtending);
    default:
      return false;
  }
}

/** Extends the borrowed temporaries of an expression that is in an extending position. */
export function markExtending(builder: Builder, expression: Expression): void {
  if (expression.kind === "borrow") {
    fire(byBorrow);
    markExtending(builder, expression.operand);
    extend(builder, expression.operand);
    return;
  }
  const operands = extendingOperands(builder, expression);
  for (const part of operands ?? extendingBranches(expression)) {
    if (!part) continue;
    fire(operands ? throughOperands : throughBranches);
    markExtending(builder, part);
  }
}

function extendingOperands({ program }: Builder, expression: Expression): readonly Expression[] | null {
  switch (expression.kind) {
    case "tuple":
    case "array":
      return expression.elements;
    case "struct":
      return expression.fields.map((field) => field.value);
    case "cast":
      return [expression.operand];
    case "call": {
      if (expression.callee.kind !== "path") return null;
      const { path } = expression.callee;
      const constructs =
        path.kind === "self" || (path.kind === "resolved" && program.crate.definition(path.def).kind === "variant");
      return constructs ? expression.args : null;
    }
    default:
      return null;
  }
}

function extendingBranches(expression: Expression): readonly (Expression | null)[] {
  if (expression.kind === "block") return [expression.tail];
  if (expression.kind === "if") return [expression.consequent, expression.alternative];
  return expression.kind === "match" ? expression.arms.map((arm) => arm.body) : [];
}

function extend(builder: Builder, expression: Expression): void {
  builder.extended.add(expression.id);
  const { kind } = expression;
  if (kind !== "borrow" && kind !== "deref" && kind !== "field" && kind !== "index") return;
  fire(throughPlaces);
  extend(builder, "operand" in expression ? expression.operand : expression.base);
}
