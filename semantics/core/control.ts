/** Conditions, loops, jumps and suspension. */
import type { Span } from "../../grammar/source.js";
import { present } from "../rules/diagnostics.js";
import { judgement, type Rule } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { boolType, unitType } from "../terms/build.js";
import type { Explicit, ExplicitOf } from "../types/explicit/tree.js";
import { type Builder, type Destination, inTemporaryScope } from "./builder.js";
import { assignUnit, discard, evaluateInto } from "./expressions.js";
import { placeOf } from "./graph.js";
import { type BlockId, placeType, returnLocal } from "./language.js";
import { matchPattern, scrutinise } from "./match.js";
import { constantOperand, operandOf, operandsOf, rootVariable } from "./operands.js";
import type { Exit, Scope } from "./scopes.js";

const conditionScope = judgement({
  name: "core.scope-of-condition",
  says: "A condition that is no `let` is a temporary scope, which ends before the branch is taken.",
  spec: ["destructors.scope.temporary.enclosing", "expr.if.condition-true"],
});

const branchScope = judgement({
  name: "core.scope-of-branch",
  says: "Each branch of an `if` is a temporary scope.",
  spec: ["destructors.scope.temporary.enclosing", "expr.if.else", "expr.if.result"],
});

const ifLetScope = judgement({
  name: "core.scope-of-if-let",
  says: "From edition 2024 the temporaries of an `if let` scrutinee are dropped after the consequent, or before `else`.",
  spec: ["destructors.scope.temporary.edition2024"],
});

const letCondition = judgement({
  name: "core.let-condition",
  says: "A `let` condition holds if its pattern matches. Its bindings last for the later conditions and the branch.",
  spec: [
    "expr.if.let.intro",
    "expr.if.chains.order",
    "expr.if.chains.bindings",
    "patterns.if-let",
    "patterns.while-let",
  ],
});

const lazyOperand = judgement({
  name: "core.lazy-boolean",
  says: "The right operand of `&&` or `||` runs only if the left does not decide. Each is a temporary scope.",
  spec: ["expr.bool-logic.conditional-evaluation", "destructors.scope.temporary.enclosing"],
});

const loopScope = judgement({
  name: "core.scope-of-loop-body",
  says: "The body of a loop is a temporary scope, left and entered again at each iteration.",
  spec: ["destructors.scope.temporary.enclosing", "expr.loop.infinite.intro"],
});

const jumpWithValue = judgement({
  name: "core.value-before-jump",
  says: "The operand of `break` or `return` is evaluated before the scopes in between are left.",
  spec: ["expr.return.behavior", "expr.loop.break-value.intro"],
});

const suspension = judgement({
  name: "core.drop-while-suspended",
  says: "Dropping a suspended async block drops everything in scope at its `.await`, as a `return` there would.",
  spec: ["expr.await.effects"],
});

/** Goes on if the condition holds, and else takes `failure`. The variables of its `let`s go into `scope`. */
export function requireCondition(builder: Builder, condition: Explicit, scope: Scope, failure: Exit): void {
  if (condition.kind === "let") {
    fire(letCondition);
    const { pattern, scrutinee } = condition;
    matchPattern(builder, pattern, scrutinise(builder, scrutinee, [pattern]), scope, failure);
  } else if (condition.kind === "logical" && condition.operator === "&&") {
    fire(lazyOperand);
    requireCondition(builder, condition.left, scope, failure);
    requireCondition(builder, condition.right, scope, failure);
  } else requireValue(builder, condition, true, builder.scopes.pathTo(failure));
}

/**
 * Goes on if the condition is `expected`. `!`, `&&` and `||` become branches, which initialisation can follow. `whole`
 * is the condition with the `!`s before it.
 */
function requireValue(
  builder: Builder,
  condition: Explicit,
  expected: boolean,
  otherwise: BlockId,
  whole = condition,
): void {
  const { graph } = builder;
  const { span } = condition;
  if (condition.kind === "unary") requireValue(builder, condition.operand, !expected, otherwise, whole);
  else if (condition.kind === "use") requireValue(builder, condition.operand, expected, otherwise, whole);
  else if (condition.kind !== "logical") {
    const operand = rootVariable(condition)
      ? operandsOf(builder, condition, [condition], "initialises")[0]
      : inTemporaryScope(builder, conditionScope, whole, () => operandOf(builder, condition));
    graph.require(operand, expected, otherwise, span);
  } else if ((condition.operator === "&&") === expected) {
    fire(lazyOperand);
    requireValue(builder, condition.left, expected, otherwise);
    requireValue(builder, condition.right, expected, otherwise);
  } else {
    fire(lazyOperand);
    const decided = graph.newBlock();
    requireValue(builder, condition.left, !expected, decided);
    requireValue(builder, condition.right, expected, otherwise);
    graph.continueAt(decided, span);
  }
}

export function evaluateInScope(builder: Builder, rule: Rule, destination: Destination, node: Explicit): void {
  inTemporaryScope(builder, rule, node, () => evaluateInto(builder, destination, node));
}

export function elaborateIf(builder: Builder, destination: Destination, node: ExplicitOf<"if">): void {
  const { graph, scopes } = builder;
  const { condition, consequent, alternative, span } = node;
  const failure = scopes.exitTo(graph.newBlock());
  const end = graph.newBlock();
  const whenTrue = (scope: Scope): void => {
    requireCondition(builder, condition, scope, failure);
    evaluateInScope(builder, branchScope, destination, consequent);
  };
  if (node.written.edition >= 2024) inTemporaryScope(builder, ifLetScope, { span: consequent.span }, whenTrue);
  else {
    const scope = scopes.enter({ span: consequent.span });
    whenTrue(scope);
    scopes.leave(scope);
  }
  graph.jump(end, span, failure.target);
  if (alternative) evaluateInScope(builder, branchScope, destination, alternative);
  else assignUnit(builder, destination, span);
  graph.continueAt(end, span);
}

export function elaborateLogical(builder: Builder, destination: Destination, node: ExplicitOf<"logical">): void {
  const { graph } = builder;
  const { operator, left, right, span } = node;
  const [decided, end] = [graph.newBlock(), graph.newBlock()];
  requireValue(builder, left, operator === "&&", decided);
  evaluateInScope(builder, lazyOperand, destination, right);
  graph.jump(end, span, decided);
  const operand = constantOperand({ kind: "scalar", value: operator === "&&" ? 0n : 1n }, boolType, span);
  if (destination) graph.assign(destination, { kind: "use", operand }, span);
  graph.continueAt(end, span);
}

export function elaborateLoop(
  builder: Builder,
  destination: Destination,
  { id, body, span }: ExplicitOf<"loop">,
): void {
  const { graph, scopes } = builder;
  const [head, start, end] = [graph.newBlock(), graph.newBlock(), graph.newBlock()];
  builder.breakables.set(id, { destination, onBreak: scopes.exitTo(end), onContinue: scopes.exitTo(head) });
  graph.continueAt(head, span);
  // Even an endless loop is checked as if it could panic.
  graph.terminate({ kind: "falseEdge", target: start, imaginary: scopes.unwind(), span }, start);
  inTemporaryScope(builder, loopScope, body, () => discard(builder, body));
  graph.jump(head, span, end);
}

export function elaborateJump(builder: Builder, node: ExplicitOf<"break" | "continue" | "return">): void {
  const { graph, scopes } = builder;
  const { destination, onBreak, onContinue } =
    node.kind === "return"
      ? { destination: placeOf(returnLocal), onBreak: builder.onReturn, onContinue: null }
      : present(builder.breakables.get(node.target), "the target of a jump");
  if (node.kind === "continue") {
    graph.jump(scopes.pathTo(present(onContinue, "the loop of a `continue`")), node.span);
    return;
  }
  if (node.value) {
    fire(jumpWithValue);
    evaluateInto(builder, destination, node.value);
  } else if (destination && placeType(graph, destination) === unitType) assignUnit(builder, destination, node.span);
  graph.jump(scopes.pathTo(onBreak), node.span);
}

export function elaborateYield(builder: Builder, destination: Destination, span: Span): void {
  const { graph, scopes } = builder;
  fire(suspension);
  const target = graph.newBlock();
  graph.terminate({ kind: "yield", target, dropped: scopes.pathTo(builder.onAbandon), span }, target);
  assignUnit(builder, destination, span);
}
