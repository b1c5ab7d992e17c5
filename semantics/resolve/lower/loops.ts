/** Loops and labels. `while` and `for` become `loop`. */
import type * as syntax from "../../../grammar/syntax.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { Expression, NodeId } from "../tree.js";
import { lowerBlock } from "./blocks.js";
import { Builder } from "./builder.js";
import { type BreakTarget, type Context, nodeId, withRib } from "./context.js";
import { lowerCondition, lowerExpression } from "./expressions.js";
import { bindPattern } from "./patterns.js";

const whileLoop = judgement({
  name: "name.desugar-while",
  says: "`while c { b }` is `loop { if c { b } else { break } }`.",
  spec: ["expr.loop.while.repeat", "expr.loop.while.exit", "expr.loop.while.let.desugar"],
});
const forLoop = judgement({
  name: "name.desugar-for",
  says: "`for p in e { b }` matches on `into_iter(e)` and loops on `next` until `None`; the temporaries of `e` last as long as the loop.",
  spec: ["expr.loop.for.desugar", "expr.loop.for.lang-items", "names.scopes.pattern-bindings.loop"],
});
const labelScope = judgement({
  name: "name.label",
  says: "A label means the nearest enclosing loop or block that has it, under the hygiene of variables.",
  spec: ["names.scopes.loop-label.scope", "names.scopes.loop-label.shadow", "expr.loop.label.ref"],
});
const undeclaredLabel = errorRule({
  name: "name.undeclared-label",
  says: "A label after `break` or `continue` belongs to an enclosing loop or block.",
  spec: ["names.scopes.loop-label.scope"],
  code: "E0426",
});
const unreachableLabel = errorRule({
  name: "name.unreachable-label",
  says: "A label cannot be used from inside a closure, async block, constant or item.",
  spec: ["names.scopes.loop-label.scope"],
  code: "E0767",
});
const jumpOutsideLoop = errorRule({
  name: "name.jump-outside-loop",
  says: "`break` and `continue` without a label stand inside a loop.",
  spec: ["expr.loop.break.value", "expr.loop.continue.in-loop-only"],
  code: "E0268",
});
const jumpOutOfClosure = errorRule({
  name: "name.jump-out-of-closure",
  says: "`break` and `continue` cannot leave a closure or an async block.",
  spec: ["expr.block.async.function.control-flow"],
  code: "E0267",
});
const jumpInCondition = errorRule({
  name: "name.jump-in-while-condition",
  says: "In the condition of a `while`, `break` and `continue` need a label.",
  spec: [],
  code: "E0590",
});
const jumpInLabelledBlock = errorRule({
  name: "name.jump-in-labelled-block",
  says: "Directly inside a labelled block, `break` and `continue` need a label.",
  spec: ["expr.loop.block-labels.break"],
  code: "E0695",
});
const continueBlock = errorRule({
  name: "name.continue-block",
  says: "`continue` goes to a loop, never to a labelled block.",
  spec: ["expr.loop.continue-label"],
  code: "E0696",
});
const valueOutOfLoop = errorRule({
  name: "name.break-value-from-loop",
  says: "`break` may carry a value only out of a `loop` or a labelled block.",
  spec: ["expr.loop.explicit-result"],
  code: "E0571",
});

export function enterTarget(cx: Context, label: syntax.Lifetime | null, target: BreakTarget): Context {
  const inner = label ? withRib(cx, { kind: "label", name: label.name, mark: label.mark, target }) : cx;
  return { ...inner, loop: target };
}

export function lowerLoop(cx: Context, { label, body, span }: syntax.ExpressionOf<"loop">): Expression {
  const id = nodeId(cx);
  return {
    kind: "loop",
    body: lowerBlock(enterTarget(cx, label, { id, form: "loop" }), body),
    origin: "loop",
    id,
    span,
  };
}

export function lowerWhile(cx: Context, loop: syntax.ExpressionOf<"while">): Expression {
  fire(whileLoop);
  const { span, body } = loop;
  const id = nodeId(cx);
  const target: BreakTarget = { id, form: "while" };
  const { inner, condition } = lowerCondition(
    { ...enterTarget(cx, loop.label, target), loop: "condition" },
    loop.condition,
  );
  const build = new Builder(cx, span);
  const consequent = lowerBlock({ ...inner, loop: target }, body);
  const alternative = build.block([build.statement(build.break(id))], null);
  const choice: Expression = {
    kind: "if",
    condition,
    consequent,
    alternative,
    edition: body.edition,
    id: nodeId(cx),
    span,
  };
  return { kind: "loop", body: build.block([], choice, body.edition), origin: "while", id, span };
}

export function lowerFor(cx: Context, loop: syntax.ExpressionOf<"for">): Expression {
  fire(forLoop);
  const { span } = loop;
  const id = nodeId(cx);
  const iterable = lowerExpression(cx, loop.iterable);
  const variables = new Map<string, NodeId>();
  const pattern = bindPattern(cx, loop.pattern, variables);
  const inner = enterTarget(withRib(cx, { kind: "locals", variables }), loop.label, { id, form: "for" });
  const head = new Builder(cx, iterable.span);
  const whole = new Builder(cx, span);
  const iterator = head.binding("iter", true);
  const next = head.call("next", head.borrowMutably(iterator));
  const done = whole.arm("none", null, whole.break(id));
  const step = head.match("for", next, done, whole.arm("some", pattern, lowerBlock(inner, loop.body)));
  const repeated: Expression = {
    kind: "loop",
    body: whole.block([whole.statement(step)], null),
    origin: "for",
    id,
    span,
  };
  return whole.dropTemporaries(
    whole.match("forHead", head.call("into_iter", iterable), whole.armFor(iterator, repeated)),
  );
}

function labelledTarget(cx: Context, { name, mark: written, span }: syntax.Lifetime): BreakTarget | null {
  let mark = written;
  let isReachable = true;
  for (let rib = cx.rib; rib; rib = rib.outer) {
    const { form } = rib;
    if (form.kind === "macro") mark = cx.graph.hygiene.markBefore(mark, form.macro);
    else if (form.kind === "boundary") isReachable = false;
    else if (form.kind === "label" && form.name === name && form.mark === mark) {
      fire(labelScope);
      if (isReachable) return form.target;
      cx.graph.report(unreachableLabel, span, `use of unreachable label \`${name}\``);
      return null;
    }
  }
  cx.graph.report(undeclaredLabel, span, `use of undeclared label \`${name}\``);
  return null;
}

function targetOf(cx: Context, { kind, label, span }: syntax.ExpressionOf<"break" | "continue">): BreakTarget | null {
  const { graph, loop } = cx;
  if (label) return labelledTarget(cx, label);
  if (loop === "none") graph.report(jumpOutsideLoop, span, `\`${kind}\` outside of a loop`);
  else if (loop === "closure") graph.report(jumpOutOfClosure, span, `\`${kind}\` inside of a closure or async block`);
  else if (loop === "condition")
    graph.report(jumpInCondition, span, `\`${kind}\` with no label in the condition of a \`while\` loop`);
  else if (loop.form === "block")
    graph.report(jumpInLabelledBlock, span, `unlabeled \`${kind}\` inside of a labeled block`);
  else return loop;
  return null;
}

export function lowerJump(cx: Context, jump: syntax.ExpressionOf<"break" | "continue">): Expression {
  const { span } = jump;
  const id = nodeId(cx);
  const target = targetOf(cx, jump);
  if (jump.kind === "continue") {
    if (target?.form === "block") cx.graph.report(continueBlock, span, "`continue` pointing to a labeled block");
    return { kind: "continue", target: target?.id ?? id, id, span };
  }
  if (jump.value && (target?.form === "while" || target?.form === "for")) {
    cx.graph.report(valueOutOfLoop, span, `\`break\` with value from a \`${target.form}\` loop`);
  }
  return { kind: "break", target: target?.id ?? id, value: jump.value && lowerExpression(cx, jump.value), id, span };
}
