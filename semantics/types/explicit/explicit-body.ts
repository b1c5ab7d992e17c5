/** Makes the expressions of a typed body explicit. */
import { definitionOf } from "../../resolve/definitions.js";
import type { DefId, Expression, ExpressionOf, Pattern, Statement } from "../../resolve/tree.js";
import { invariant, present, rejectAll } from "../../rules/diagnostics.js";
import { genericsOf, identityArguments } from "../../signatures/generics.js";
import { constParameter, erasedRegion, fnItemType, integerType, referenceType, tupleType } from "../../terms/build.js";
import { eraseRegions, instantiateErased } from "../../terms/fold.js";
import { query } from "../../terms/program.js";
import type { Ty } from "../../terms/term.js";
import { typedBody } from "../check-body.js";
import type { Adjustment, Annotation, Target } from "../typed-body.js";
import { annotationOf, type Context } from "./context.js";
import { explicitPattern, matchedType } from "./patterns.js";
import { adtOf, viewpointOf } from "./shapes.js";
import type { Explicit, ExplicitBody, ExplicitForm, ExplicitPattern, ExplicitStatement } from "./tree.js";

export const explicitBody = query("spelling out", (program, owner): ExplicitBody => {
  const typed = typedBody(program, owner);
  const context: Context = {
    ...viewpointOf(program, owner),
    typed,
    codes: new Map(),
    variables: new Map(),
    errors: [],
  };
  addCode(context, owner, typed.body.parameters, typed.body.value, typed.returnType);
  rejectAll(context.errors);
  return { codes: context.codes, variables: context.variables };
});

function addCode(
  context: Context,
  def: DefId,
  patterns: readonly Pattern[],
  written: Expression,
  returnType: Ty,
): void {
  const parameters = patterns.map((pattern) => explicitPattern(context, pattern, matchedType(context, pattern)));
  context.codes.set(def, { parameters, value: explicit(context, written), returnType, written });
}

/** Gives a form the id and span of the expression that it comes from. */
function node({ id, span }: Pick<Explicit, "id" | "span">, type: Ty, form: ExplicitForm): Explicit {
  return Object.assign(form, { id, type, span });
}

function explicit(context: Context, expression: Expression): Explicit {
  const type = present(context.typed.types[expression.id], `the type of a ${expression.kind} expression`);
  let result = node(expression, type, formOf(context, expression, type));
  for (const adjustment of context.typed.adjustments.get(expression.id) ?? []) {
    const blamesTail =
      adjustment.kind === "deref" || (adjustment.kind === "pointer" && adjustment.coercion === "unsize");
    const { span } = blamesTail ? innermostTail(result) : result;
    result = node({ id: expression.id, span }, adjustment.type, adjust(context, result, adjustment));
  }
  return result;
}

/** Constant code that casts a variant by name needs only that discriminant, so the enum's others may depend on it. */
function namedDiscriminant(context: Context, operand: Explicit): Explicit | null {
  const { crate } = context.program;
  const [owner, adt] = [crate.definition(context.owner), adtOf(context, operand.type)];
  if (!adt || operand.kind !== "adt" || (owner.kind === "function" && !owner.const)) return null;
  const type = integerType(adt.representation.integer ?? "isize");
  const written = adt.variants
    .slice(0, operand.variant + 1)
    .map((id) => definitionOf(crate, id, "variant").discriminant);
  const last = written.findLastIndex((discriminant) => discriminant !== null);
  const literal = { kind: "integer", value: `${operand.variant - Math.max(last, 0)}`, suffix: null } as const;
  const right = node(operand, type, { kind: "literal", literal, negated: false });
  const def = written[last] ?? null;
  if (def === null) return right;
  const left = node(operand, type, { kind: "constant", def, args: [], annotation: null });
  return node(operand, type, { kind: "binary", operator: "+", left, right });
}

/** An error in coercing a block is reported at the expression that gives its value. */
function innermostTail(value: Explicit): Explicit {
  return value.kind === "block" && value.tail ? innermostTail(value.tail) : value;
}

function adjust(context: Context, operand: Explicit, adjustment: Adjustment): ExplicitForm {
  switch (adjustment.kind) {
    case "neverToAny":
    case "deref":
      return { kind: adjustment.kind, operand };
    case "overloadedDeref": {
      const { crate } = context.program;
      const name = adjustment.mutable ? "deref_mut" : "deref";
      const def = present(crate.associatedItem(crate.langItem(name), name, "value"), name);
      const receiver = node(operand, referenceType(erasedRegion, adjustment.mutable, operand.type), {
        kind: "borrow",
        borrow: adjustment.mutable ? "mutable" : "shared",
        operand,
      });
      return overloadedPlace(operand, adjustment.type, { def, args: [operand.type] }, [receiver]);
    }
    case "borrow": {
      const mutable = adjustment.twoPhase ? "twoPhase" : "mutable";
      return { kind: "borrow", borrow: adjustment.mutable ? mutable : "shared", operand };
    }
    case "rawBorrow":
      return { kind: "rawBorrow", mutable: adjustment.mutable, operand };
    case "pointer":
      return { kind: "cast", cast: adjustment.coercion, operand };
  }
}

function callOf(
  at: Pick<Explicit, "id" | "span">,
  method: Target,
  args: readonly Explicit[],
  annotation: Annotation | null = null,
  isOperator = false,
): ExplicitForm {
  return {
    kind: "call",
    callee: node(at, fnItemType(method.def, method.args), { kind: "function", annotation }),
    args,
    isOperator,
  };
}

function operatorCall(at: Pick<Explicit, "id" | "span">, method: Target, operands: readonly Explicit[]): ExplicitForm {
  return callOf(at, method, operands, null, true);
}

/** `*method(args)`, where the method gives a reference as mutable as its receiver. */
function overloadedPlace(
  at: Pick<Explicit, "id" | "span">,
  type: Ty,
  method: Target,
  args: readonly Explicit[],
  calledAt = at,
): ExplicitForm {
  const receiver = args[0].type;
  invariant(receiver.kind === "reference", "an overloaded place operator borrows its operand");
  return {
    kind: "deref",
    operand: node(at, referenceType(erasedRegion, receiver.mutable, type), operatorCall(calledAt, method, args)),
  };
}

function formOf(context: Context, expression: Expression, type: Ty): ExplicitForm {
  const { typed } = context;
  const part = (inner: Expression): Explicit => explicit(context, inner);
  const optional = (inner: Expression | null): Explicit | null => inner && explicit(context, inner);
  const target = typed.targets.get(expression.id);
  switch (expression.kind) {
    case "literal":
      return { kind: "literal", literal: expression.literal, negated: false };
    case "variable":
      return { kind: "variable", variable: expression.variable };
    case "path":
      return pathForm(context, present(target, "a path's target"), annotationOf(context, expression.id));
    case "tuple":
    case "array":
      return { kind: expression.kind, elements: expression.elements.map(part) };
    case "repeat":
      invariant(type.kind === "array", "a repeat expression is an array");
      return { kind: "repeat", element: part(expression.element), count: type.length };
    case "struct":
      return {
        kind: "adt",
        variant: definitionOf(context.program.crate, present(target, "a struct's variant").def, "variant").index,
        fields: expression.fields.map(({ id, value }) => ({ index: fieldIndex(context, id), value: part(value) })),
        base: optional(expression.base),
        annotation: annotationOf(context, expression.id),
      };
    case "field":
      return { kind: "field", base: part(expression.base), index: fieldIndex(context, expression.id) };
    case "index": {
      const [base, index] = [part(expression.base), part(expression.index)];
      const brackets = { id: expression.id, span: expression.bracketsSpan };
      return target
        ? overloadedPlace(expression, type, target, [base, index], brackets)
        : { kind: "index", base, index };
    }
    case "deref": {
      const operand = part(expression.operand);
      return target ? overloadedPlace(expression, type, target, [operand]) : { kind: "deref", operand };
    }
    case "borrow": {
      const { mutable, raw } = expression;
      const operand = part(expression.operand);
      return raw
        ? { kind: "rawBorrow", mutable, operand }
        : { kind: "borrow", borrow: mutable ? "mutable" : "shared", operand };
    }
    case "unary": {
      const { operator } = expression;
      const operand = part(expression.operand);
      if (target) return operatorCall(expression, target, [operand]);
      if (operator === "-" && expression.operand.kind === "literal") {
        return { kind: "literal", literal: expression.operand.literal, negated: true };
      }
      return { kind: "unary", operator, operand };
    }
    case "binary": {
      const [left, right] = [part(expression.left), part(expression.right)];
      if (target) return operatorCall(expression, target, [left, right]);
      return { kind: "binary", operator: expression.operator, left, right };
    }
    case "logical":
      return {
        kind: "logical",
        operator: expression.operator,
        left: part(expression.left),
        right: part(expression.right),
      };
    case "assign":
      return { kind: "assign", operator: null, place: part(expression.place), value: part(expression.value) };
    case "compoundAssign": {
      const [place, value] = [part(expression.place), part(expression.value)];
      if (target) return operatorCall(expression, target, [place, value]);
      return { kind: "assign", operator: expression.operator, place, value };
    }
    case "cast": {
      const cast = present(typed.casts.get(expression.id), "a cast's kind");
      const annotation = annotationOf(context, expression.id);
      const operand = part(expression.operand);
      if (cast === "coercion") return { kind: "use", operand, annotation };
      const discriminant = cast === "enumToInteger" ? namedDiscriminant(context, operand) : null;
      const form: ExplicitForm = {
        kind: "cast",
        cast: discriminant ? "numeric" : cast,
        operand: discriminant ?? operand,
      };
      return annotation ? { kind: "use", operand: node(expression, type, form), annotation } : form;
    }
    case "call":
      return callForm(context, expression, target);
    case "methodCall": {
      const args = [expression.receiver, ...expression.args].map(part);
      const name = { id: expression.id, span: expression.nameSpan };
      return callOf(name, present(target, "a method"), args, annotationOf(context, expression.id));
    }
    case "block": {
      const statements = expression.statements.map((statement) => explicitStatement(context, statement));
      return { kind: "block", statements, tail: optional(expression.tail), written: expression };
    }
    case "if": {
      const [condition, consequent] = [part(expression.condition), part(expression.consequent)];
      return { kind: "if", condition, consequent, alternative: optional(expression.alternative), written: expression };
    }
    case "let": {
      const scrutinee = part(expression.scrutinee);
      return { kind: "let", pattern: explicitPattern(context, expression.pattern, scrutinee.type), scrutinee };
    }
    case "match": {
      const scrutinee = part(expression.scrutinee);
      const arms = expression.arms.map(({ pattern, guard, body, span }) => {
        return {
          pattern: explicitPattern(context, pattern, scrutinee.type),
          guard: optional(guard),
          body: part(body),
          span,
        };
      });
      return { kind: "match", scrutinee, arms, origin: expression.origin };
    }
    case "loop":
      return { kind: "loop", body: part(expression.body), origin: expression.origin };
    case "break":
      return { kind: "break", target: expression.target, value: optional(expression.value) };
    case "continue":
      return { kind: "continue", target: expression.target };
    case "return":
      return { kind: "return", value: optional(expression.value) };
    case "dropTemporaries":
      return { kind: "dropTemporaries", operand: part(expression.operand) };
    case "closure": {
      invariant(type.kind === "closure", "a closure expression has a closure type");
      const patterns = expression.parameters.map((parameter) => parameter.pattern);
      addCode(context, expression.def, patterns, expression.body, instantiateErased(type.signature).output);
      return { kind: "closure", def: expression.def };
    }
    case "async":
      invariant(type.kind === "coroutine", "an async block has a coroutine type");
      addCode(context, expression.def, [], expression.body, type.output);
      return { kind: "closure", def: expression.def };
    case "yield":
      return { kind: "yield" };
    case "constBlock": {
      addCode(context, expression.def, [], expression.body, type);
      const args = identityArguments(context.program, context.owner).map(eraseRegions);
      return { kind: "constant", def: expression.def, args, annotation: null };
    }
  }
}

function fieldIndex({ typed }: Context, id: number): number {
  return present(typed.fieldIndices.get(id), "a field's index");
}

function pathForm({ program, owner }: Context, { def, args }: Target, annotation: Annotation | null): ExplicitForm {
  const definition = program.crate.definition(def);
  switch (definition.kind) {
    case "variant":
      if (definition.shape === "tuple") return { kind: "function", annotation };
      return { kind: "adt", variant: definition.index, fields: [], base: null, annotation };
    case "const":
      return { kind: "constant", def, args, annotation };
    case "static":
      return { kind: "static", def };
    case "constParameter": {
      const parameter = genericsOf(program, owner).parameters.find((candidate) => candidate.def === def);
      const { index, name } = present(parameter, `the const parameter \`${definition.name}\``);
      return { kind: "constParameter", value: constParameter(index, name) };
    }
    default:
      invariant(definition.kind === "function", `a ${definition.kind} is no value`);
      return { kind: "function", annotation };
  }
}

function callForm(context: Context, call: ExpressionOf<"call">, overloaded: Target | undefined): ExplicitForm {
  const callee = explicit(context, call.callee);
  const args = call.args.map((argument) => explicit(context, argument));
  if (overloaded) {
    const tupled = node(call, tupleType(args.map((argument) => argument.type)), { kind: "tuple", elements: args });
    return callOf(call.callee, overloaded, [callee, tupled]);
  }
  if (callee.kind === "function" && callee.type.kind === "fnItem") {
    const definition = context.program.crate.definition(callee.type.def);
    if (definition.kind === "variant") {
      const fields = args.map((value, index) => ({ index, value }));
      return { kind: "adt", variant: definition.index, fields, base: null, annotation: callee.annotation };
    }
  }
  // Only the desugaring of `for`, `?` or `.await` gives a callee the span of its whole call.
  return { kind: "call", callee, args, isOperator: call.callee.span === call.span };
}

function explicitStatement(context: Context, statement: Statement): ExplicitStatement {
  const { span } = statement;
  if (statement.kind === "expression") {
    return { kind: "expression", expression: explicit(context, statement.expression), span };
  }
  const initializer = statement.initializer && explicit(context, statement.initializer);
  const type = initializer?.type ?? matchedType(context, statement.pattern);
  const pattern = ascribed(explicitPattern(context, statement.pattern, type), annotationOf(context, statement.id));
  const otherwise = statement.otherwise && explicit(context, statement.otherwise);
  return { kind: "let", pattern, initializer, otherwise, written: statement, span };
}

function ascribed(subpattern: ExplicitPattern, annotation: Annotation | null): ExplicitPattern {
  if (!annotation) return subpattern;
  return {
    kind: "ascription",
    annotation,
    variance: "covariant",
    subpattern,
    type: subpattern.type,
    span: subpattern.span,
  };
}
