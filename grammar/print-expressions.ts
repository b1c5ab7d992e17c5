/** Expressions, blocks and statements as text. */
import { binaryPrecedence, endsStatement, precedence } from "./precedence.js";
import { inlineAttributes, innerAttributeLines, itemText, outerAttributeLines } from "./print-items.js";
import { braced, commas, optional, tupleOf, when } from "./print-layout.js";
import { alone, needsParentheses, precedenceOfForm, type Surroundings } from "./print-parentheses.js";
import { beforeDots, patternText, patternWithoutAlternatives } from "./print-patterns.js";
import { literalText, macroCallText, nameText, tokensText } from "./print-tokens.js";
import { pathText, segmentText, typeText, typeWithoutPlus } from "./print-types.js";
import type {
  Arm,
  Attribute,
  Block,
  ClosureParameter,
  Expression,
  ExpressionOf,
  FieldValue,
  Lifetime,
  Statement,
  StatementOf,
} from "./syntax.js";

const leading: Surroundings = { ...alone, leading: true };
const condition: Surroundings = { ...alone, beforeBlock: true };

export const expressionText = (expression: Expression): string => placed(expression, alone);

function placed(expression: Expression, around: Surroundings): string {
  if (needsParentheses(expression, around)) return `(${expressionText(expression)})`;
  const attributes = inlineAttributes(expression.attributes);
  // Before an operator expression, an attribute would belong to its first operand.
  if (attributes && precedenceOfForm(expression) < precedence.prefix)
    return `${attributes}(${formText(expression, alone)})`;
  return attributes + formText(expression, around);
}

export function blockText({ statements }: Block, attributes: readonly Attribute[] = []): string {
  return braced([...innerAttributeLines(attributes), ...statements.map(statementText)]);
}

const labelText = (label: Lifetime | null): string => optional("", label, nameText, ": ");

function fieldValueText({ attributes, name, value, shorthand }: FieldValue): string {
  return inlineAttributes(attributes) + nameText(name) + (shorthand ? "" : `: ${expressionText(value)}`);
}

function structText({ path, fields, rest, base }: ExpressionOf<"struct">): string {
  const elements = [
    ...fields.map(fieldValueText),
    ...(rest ? [`..${optional("", base, (value) => placed(value, { ...alone, level: precedence.or }))}`] : []),
  ];
  return `${pathText(path, "expression")} {${when(elements.length > 0, ` ${elements.join(", ")} `)}}`;
}

function armText({ attributes, pattern, guard, body }: Arm): string {
  const head = outerAttributeLines(attributes) + patternText(pattern) + optional(" if ", guard, expressionText);
  return `${head} => ${placed(body, leading)}${when(!endsStatement(body), ",")}`;
}

function closureParameterText({ attributes, pattern, type }: ClosureParameter): string {
  return inlineAttributes(attributes) + patternWithoutAlternatives(pattern) + optional(": ", type, typeText);
}

function closureHead(closure: ExpressionOf<"closure">): string {
  const qualifiers = when(closure.async, "async ") + when(closure.move, "move ");
  return `${qualifiers}|${commas(closure.parameters, closureParameterText)}|${optional(" -> ", closure.output, typeText)}`;
}

function breakText({ label, value }: ExpressionOf<"break">): string {
  const operand = optional("", value, expressionText);
  const startsWithLabel = /^'[^' ]+: /.test(operand);
  return `break${optional(" ", label, nameText)}${when(value, startsWithLabel ? ` (${operand})` : ` ${operand}`)}`;
}

function formText(node: Expression, around: Surroundings): string {
  const before = (operand: Expression, next: string, level: number = precedence.postfix): string =>
    placed(operand, { ...around, level, next });
  const after = (operand: Expression, level: number): string => placed(operand, { ...around, level, leading: false });
  switch (node.kind) {
    case "literal":
      return literalText(node.literal);
    case "path":
      return pathText(node.path, "expression");
    case "underscore":
      return "_";
    case "parenthesized":
      return `(${expressionText(node.operand)})`;
    case "tuple":
      return tupleOf(node.elements, expressionText);
    case "array":
      return `[${commas(node.elements, expressionText)}]`;
    case "repeat":
      return `[${expressionText(node.element)}; ${expressionText(node.count)}]`;
    case "struct":
      return structText(node);
    case "unary":
      return node.operator + after(node.operand, precedence.prefix);
    case "borrow":
      return `&${when(node.raw, "raw ")}${node.mutable ? "mut " : when(node.raw, "const ")}${after(node.operand, precedence.prefix)}`;
    case "binary": {
      const level = binaryPrecedence[node.operator];
      const left = before(node.left, node.operator, level === precedence.comparison ? level + 1 : level);
      return `${left} ${node.operator} ${after(node.right, level + 1)}`;
    }
    case "assign":
    case "compoundAssign": {
      const operator = node.kind === "assign" ? "=" : `${node.operator}=`;
      return `${before(node.left, operator, precedence.or)} ${operator} ${after(node.right, precedence.assignment)}`;
    }
    case "range": {
      const low = optional("", node.low, (operand) => before(operand, "..", precedence.or));
      const high = optional("", node.high, (operand) => after(operand, precedence.or));
      return (
        beforeDots(low) +
        (node.inclusive ? "..=" : "..") +
        (around.beforeBlock && high.startsWith("{") ? `(${high})` : high)
      );
    }
    case "cast":
      return `${before(node.operand, "as", precedence.cast)} as ${typeWithoutPlus(node.type)}`;
    case "call": {
      const wouldBeMethod = node.callee.kind === "field" || (node.callee.kind === "await" && node.args.length === 0);
      const callee = wouldBeMethod ? `(${expressionText(node.callee)})` : before(node.callee, "(");
      return `${callee}(${commas(node.args, expressionText)})`;
    }
    case "methodCall":
      return `${before(node.receiver, ".")}.${segmentText(node.method, "expression")}(${commas(node.args, expressionText)})`;
    case "field": {
      const wouldBeFloat = node.operand.kind === "literal" && /^\d/.test(node.name.name);
      return `${wouldBeFloat ? `(${expressionText(node.operand)})` : before(node.operand, ".")}.${nameText(node.name)}`;
    }
    case "index":
      return `${before(node.operand, "[")}[${expressionText(node.index)}]`;
    case "try":
      return `${before(node.operand, "?")}?`;
    case "await":
      return `${before(node.operand, ".")}.await`;
    case "block":
      return labelText(node.label) + blockText(node.block, node.attributes);
    case "unsafeBlock":
      return `unsafe ${blockText(node.block, node.attributes)}`;
    case "constBlock":
      return `const ${blockText(node.block, node.attributes)}`;
    case "asyncBlock":
      return `async ${when(node.move, "move ")}${blockText(node.block, node.attributes)}`;
    case "closure":
      return `${closureHead(node)} ${after(node.body, precedence.jump)}`;
    case "let":
      return `let ${patternText(node.pattern)} = ${after(node.scrutinee, precedence.comparison)}`;
    case "if":
      return `if ${placed(node.condition, condition)} ${blockText(node.consequent)}${optional(" else ", node.otherwise, expressionText)}`;
    case "match":
      return `match ${placed(node.scrutinee, condition)} ${braced([...innerAttributeLines(node.attributes), ...node.arms.map(armText)])}`;
    case "loop":
      return `${labelText(node.label)}loop ${blockText(node.body, node.attributes)}`;
    case "while":
      return `${labelText(node.label)}while ${placed(node.condition, condition)} ${blockText(node.body, node.attributes)}`;
    case "for": {
      const pattern = patternText(node.pattern);
      const head = `for ${pattern.startsWith("<") ? `(${pattern})` : pattern} in ${placed(node.iterable, condition)}`;
      return `${labelText(node.label)}${head} ${blockText(node.body, node.attributes)}`;
    }
    case "break":
      return breakText(node);
    case "continue":
      return `continue${optional(" ", node.label, nameText)}`;
    case "return":
      return `return${optional(" ", node.value, expressionText)}`;
    case "macro":
      return macroCallText(node.call);
    case "unstable":
      return tokensText(node.tokens);
  }
}

function initializerText({ initializer, otherwise }: StatementOf<"let">): string {
  if (!initializer) return "";
  const value = expressionText(initializer);
  if (!otherwise) return ` = ${value}`;
  const isLazy = initializer.kind === "binary" && binaryPrecedence[initializer.operator] <= precedence.and;
  return ` = ${isLazy || value.endsWith("}") ? `(${value})` : value} else ${blockText(otherwise)}`;
}

export function statementText(statement: Statement): string {
  switch (statement.kind) {
    case "empty":
      return ";";
    case "item":
      return itemText(statement.item);
    case "let": {
      const binding = patternWithoutAlternatives(statement.pattern) + optional(": ", statement.type, typeText);
      return `${outerAttributeLines(statement.attributes)}let ${binding}${initializerText(statement)};`;
    }
    case "expression":
      return placed(statement.expression, leading) + when(statement.semicolon, ";");
    case "macro":
      return outerAttributeLines(statement.attributes) + macroCallText(statement.call) + when(statement.semicolon, ";");
  }
}
