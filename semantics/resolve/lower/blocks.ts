/** Blocks and their statements. */
import type { Span } from "../../../grammar/source.js";
import type * as syntax from "../../../grammar/syntax.js";
import { invariant } from "../../rules/diagnostics.js";
import type { Expression, NodeId, Statement } from "../tree.js";
import { type Context, nodeId, withRib } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerItem } from "./items.js";
import { enterTarget } from "./loops.js";
import { bindPattern } from "./patterns.js";
import { lowerType } from "./types.js";

export interface BlockForm {
  readonly span?: Span;
  readonly unsafe?: boolean;
  readonly label?: syntax.Lifetime | null;
}

function lowerLet(cx: Context, written: syntax.StatementOf<"let">, variables: Map<string, NodeId>): Statement {
  const type = written.type && lowerType(cx, written.type);
  const initializer = written.initializer && lowerExpression(cx, written.initializer);
  const otherwise = written.otherwise && lowerBlock(cx, written.otherwise);
  const pattern = bindPattern(cx, written.pattern, variables);
  return { kind: "let", pattern, type, initializer, otherwise, id: nodeId(cx), span: written.span };
}

export function lowerBlock(outer: Context, block: syntax.Block, form: BlockForm = {}): Expression {
  const { graph } = outer;
  const { span = block.span, unsafe = false, label = null } = form;
  const id = nodeId(outer);
  let cx = label ? enterTarget(outer, label, { id, form: "block" }) : outer;
  const module = graph.blocks.get(block);
  if (module) cx = { ...withRib(cx, { kind: "block", module }), module };
  const statements: Statement[] = [];
  let tail: Expression | null = null;
  // The `let`s share one rib until a macro's definition parts those before it from those after.
  let variables: Map<string, NodeId> | null = null;
  for (const [index, statement] of block.statements.entries()) {
    invariant(statement.kind !== "macro", "no macro call outlasts expansion");
    if (statement.kind === "item") {
      lowerItem(cx, statement.item);
      const declared = statement.item.kind === "macroRules" ? graph.items.get(statement.item) : undefined;
      if (declared) {
        cx = withRib(cx, { kind: "macro", macro: graph.macroOf(declared.entity) });
        variables = null;
      }
    } else if (statement.kind === "let") {
      if (!variables) {
        variables = new Map();
        cx = withRib(cx, { kind: "locals", variables });
      }
      statements.push(lowerLet(cx, statement, variables));
    } else if (statement.kind === "expression") {
      const { semicolon } = statement;
      const expression = lowerExpression(cx, statement.expression);
      if (!semicolon && index === block.statements.length - 1) tail = expression;
      else statements.push({ kind: "expression", expression, semicolon, id: nodeId(cx), span: statement.span });
    }
  }
  return { kind: "block", statements, tail, unsafe, breakable: label !== null, edition: block.edition, id, span };
}
