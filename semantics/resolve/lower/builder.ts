/** Makes the nodes that desugaring needs, all with one span. */
import type { Edition, Span } from "../../../grammar/source.js";
import type { LangItem } from "../../library/lang-items.js";
import type { Arm, Expression, ExpressionOf, NodeId, Path, Pattern, PatternOf, Statement } from "../tree.js";
import { type Context, nodeId } from "./context.js";
import { plainPath } from "./paths.js";

export class Builder {
  constructor(
    private readonly cx: Context,
    private readonly span: Span,
  ) {}

  langPath(item: LangItem): Path {
    return plainPath(this.cx.graph.langItem(item), this.span);
  }

  call(item: LangItem, ...args: Expression[]): Expression {
    const { cx, span } = this;
    const callee: Expression = { kind: "path", path: this.langPath(item), id: nodeId(cx), span };
    return { kind: "call", callee, args, id: nodeId(cx), span };
  }

  binding(name: string, mutable = false): PatternOf<"binding"> {
    const id = nodeId(this.cx);
    return { kind: "binding", variable: id, name, mutable, by: "value", subpattern: null, id, span: this.span };
  }

  variable({ variable }: PatternOf<"binding">): Expression {
    return { kind: "variable", variable, id: nodeId(this.cx), span: this.span };
  }

  borrowMutably(binding: PatternOf<"binding">): Expression {
    const operand = this.variable(binding);
    return { kind: "borrow", mutable: true, raw: false, operand, id: nodeId(this.cx), span: this.span };
  }

  /** An arm for a unit variant, or for a tuple variant of one field. */
  arm(variant: LangItem, field: Pattern | null, body: Expression): Arm {
    const { cx, span } = this;
    const path = this.langPath(variant);
    const pattern: Pattern = field
      ? { kind: "tupleStruct", path, elements: [field], restAt: null, id: nodeId(cx), span: field.span }
      : { kind: "path", path, id: nodeId(cx), span };
    return this.armFor(pattern, body);
  }

  armFor(pattern: Pattern, body: Expression): Arm {
    return { pattern, guard: null, body, id: nodeId(this.cx), span: this.span };
  }

  match(origin: ExpressionOf<"match">["origin"], scrutinee: Expression, ...arms: Arm[]): Expression {
    return { kind: "match", scrutinee, arms, origin, id: nodeId(this.cx), span: this.span };
  }

  break(target: NodeId, value: Expression | null = null): Expression {
    return { kind: "break", target, value, id: nodeId(this.cx), span: this.span };
  }

  block(
    statements: readonly Statement[],
    tail: Expression | null,
    edition: Edition = this.cx.graph.edition,
  ): Expression {
    return {
      kind: "block",
      statements,
      tail,
      unsafe: false,
      breakable: false,
      edition,
      id: nodeId(this.cx),
      span: this.span,
    };
  }

  statement(expression: Expression, semicolon = false): Statement {
    return { kind: "expression", expression, semicolon, id: nodeId(this.cx), span: this.span };
  }

  let(pattern: Pattern, initializer: Expression): Extract<Statement, { kind: "let" }> {
    return { kind: "let", pattern, type: null, initializer, otherwise: null, id: nodeId(this.cx), span: this.span };
  }

  dropTemporaries(operand: Expression): Expression {
    return { kind: "dropTemporaries", operand, id: nodeId(this.cx), span: this.span };
  }
}
