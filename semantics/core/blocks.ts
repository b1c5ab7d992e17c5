/** Blocks and their statements. */
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { unitType } from "../terms/build.js";
import type { Explicit, ExplicitOf, ExplicitPatternOf, LetStatement } from "../types/explicit/tree.js";
import { declareVariables, localOf } from "./bindings.js";
import { type Builder, beginStorage, type Destination, inTemporaryScope, scheduleDrop } from "./builder.js";
import { evaluateInScope } from "./control.js";
import { assignUnit, discard, evaluateInto } from "./expressions.js";
import { extendForLet } from "./extension.js";
import { placeOf } from "./graph.js";
import { matchPattern, scrutinise } from "./match.js";
import type { Exit, Scope } from "./scopes.js";

const blockScope = judgement({
  name: "core.scope-of-block",
  says: "A block runs its statements in order, then its tail; the variables of its `let`s are dropped at its end.",
  spec: [
    "destructors.scope.block",
    "destructors.scope.bindings.let",
    "destructors.scope.nesting.statement",
    "expr.block.evaluation",
    "expr.block.result",
  ],
});

const statementScope = judgement({
  name: "core.scope-of-statement",
  says: "A statement is a temporary scope. The value of an expression statement is dropped first of all.",
  spec: [
    "destructors.scope.statement",
    "destructors.scope.nesting.expr-statement",
    "destructors.scope.nesting.let-initializer",
    "destructors.scope.temporary.enclosing",
  ],
});

const tailScope = judgement({
  name: "core.scope-of-tail",
  says: "From edition 2024 a block's tail is a temporary scope, so its temporaries go before the block's variables.",
  spec: ["destructors.scope.temporary.edition2024"],
});

const tailWithoutScope = judgement({
  name: "core.tail-temporaries-escape",
  says: "Before edition 2024 the temporaries of a block's tail outlive the block's variables.",
  spec: ["destructors.scope.temporary.edition2024"],
});

const letElse = judgement({
  name: "core.let-else",
  says: "If the pattern of `let … else` fails, every temporary of the initialiser is dropped before the `else` block.",
  spec: ["statement.let.behavior"],
});

export function elaborateBlock(builder: Builder, destination: Destination, block: ExplicitOf<"block">): void {
  const { graph, scopes } = builder;
  const { tail, written, span } = block;
  fire(blockScope);
  const onBreak = written.breakable ? scopes.exitTo(graph.newBlock()) : null;
  if (onBreak) builder.breakables.set(block.id, { destination, onBreak, onContinue: null });
  const whole = scopes.enter(block);
  let remainder = whole;
  for (const statement of block.statements) {
    if (statement.kind === "expression") {
      inTemporaryScope(builder, statementScope, statement, () => discard(builder, statement.expression));
    } else if (statement.otherwise) remainder = elaborateLetElse(builder, statement, statement.otherwise, block);
    else elaborateLet(builder, statement, remainder, null);
  }
  if (!tail) {
    if (block.type === unitType) assignUnit(builder, destination, span);
  } else if (written.edition >= 2024) {
    evaluateInScope(builder, tailScope, destination, tail);
  } else {
    fire(tailWithoutScope);
    evaluateInto(builder, destination, tail);
  }
  scopes.leave(whole);
  if (onBreak) graph.continueAt(onBreak.target, span);
}

/** Gives the scope of the rest of the block, which the `else` branch is outside of. */
function elaborateLetElse(builder: Builder, statement: LetStatement, otherwise: Explicit, block: Explicit): Scope {
  const { graph, scopes } = builder;
  fire(letElse);
  const start = graph.current;
  const failure = scopes.exitTo(graph.newBlock());
  graph.current = failure.target;
  inTemporaryScope(builder, statementScope, otherwise, () => discard(builder, otherwise));
  graph.current = start;
  const remainder = scopes.enter(block);
  elaborateLet(builder, statement, remainder, failure);
  return remainder;
}

function elaborateLet(builder: Builder, statement: LetStatement, scope: Scope, failure: Exit | null): void {
  const { pattern, initializer } = statement;
  if (!initializer) {
    declareVariables(builder, pattern, scope);
    return;
  }
  extendForLet(builder, statement.written);
  const outer = builder.extensionScope;
  builder.extensionScope = scope;
  inTemporaryScope(builder, statementScope, statement, () => {
    const bare = pattern.kind === "ascription" ? pattern.subpattern : pattern;
    if (failure || bare.kind !== "binding" || bare.by !== "value" || bare.subpattern) {
      matchPattern(builder, pattern, scrutinise(builder, initializer, [pattern]), scope, failure);
      return;
    }
    initialiseVariable(builder, bare, initializer, scope);
    if (pattern.kind !== "ascription") return;
    const { annotation } = pattern;
    const place = placeOf(localOf(builder, bare.variable));
    builder.graph.emit({ kind: "ascribe", place, variance: "invariant", annotation, path: [], span: annotation.span });
  });
  builder.extensionScope = outer;
}

function initialiseVariable(
  builder: Builder,
  { variable, span }: ExplicitPatternOf<"binding">,
  value: Explicit,
  scope: Scope,
): void {
  const local = localOf(builder, variable);
  beginStorage(builder, scope, local, span);
  evaluateInto(builder, placeOf(local), value);
  builder.graph.emit({ kind: "fakeRead", place: placeOf(local), cause: "let", span });
  scheduleDrop(builder, scope, local);
}
