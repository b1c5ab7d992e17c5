/** Paths, types, bounds and generics as text. */
import { expressionText } from "./print-expressions.js";
import { externText, inlineAttributes, parametersText, safetyText } from "./print-items.js";
import { commas, optional, tupleOf, when } from "./print-layout.js";
import { macroCallText, nameText } from "./print-tokens.js";
import type {
  Bound,
  Expression,
  GenericArgument,
  GenericArguments,
  GenericParameter,
  Path,
  PathSegment,
  Type,
  WhereClause,
  WherePredicate,
} from "./syntax.js";

/** In an expression or pattern, generic arguments need `::` before them. */
export type PathStyle = "type" | "expression";

function constArgumentText(value: Expression): string {
  const operand = value.kind === "unary" && value.operator === "-" ? value.operand : value;
  const standsAlone = operand.kind === "literal" || (value.kind === "block" && !value.label);
  return standsAlone ? expressionText(value) : `{ ${expressionText(value)} }`;
}

function argumentText(argument: GenericArgument): string {
  switch (argument.kind) {
    case "lifetime":
      return nameText(argument.lifetime);
    case "type":
      return typeText(argument.type);
    case "const":
      return constArgumentText(argument.value);
    case "equality":
      return `${segmentText(argument, "type")} = ${typeText(argument.type)}`;
    case "constraint":
      return `${segmentText(argument, "type")}: ${boundsText(argument.bounds)}`;
  }
}

function argumentsText(args: GenericArguments): string {
  if (args.kind === "angle") return `<${commas(args.args, argumentText)}>`;
  return `(${commas(args.inputs, typeText)})${optional(" -> ", args.output, typeWithoutPlus)}`;
}

export function segmentText({ name, args }: Pick<PathSegment, "name" | "args">, style: PathStyle): string {
  return nameText(name) + optional(when(style === "expression", "::"), args, argumentsText);
}

export function pathText({ qualifier, global, segments }: Path, style: PathStyle): string {
  const names = segments.map((segment) => segmentText(segment, style)).join("::");
  if (!qualifier) return when(global, "::") + names;
  return `<${typeText(qualifier.type)}${optional(" as ", qualifier.trait, (trait) => pathText(trait, "type"))}>::${names}`;
}

function pathEndsInBounds({ segments }: Path): boolean {
  const args = segments.at(-1)?.args;
  return args?.kind === "parenthesized" && args.output !== null && endsInBounds(args.output);
}

/** Whether a `+` after the type would be read as part of it. */
export function endsInBounds(type: Type): boolean {
  if (type.kind === "reference" || type.kind === "pointer") return endsInBounds(type.pointee);
  if (type.kind === "fnPointer") return type.output !== null && endsInBounds(type.output);
  if (type.kind === "path") return pathEndsInBounds(type.path);
  return type.kind === "traitObject" || type.kind === "implTrait";
}

const binderText = (binder: readonly GenericParameter[] | null): string =>
  optional("for<", binder, (parameters) => commas(parameters, genericParameterText), "> ");

const polarities = { positive: "", maybe: "?", negative: "!" } as const;

function boundText(bound: Bound, beforePlus: boolean): string {
  if (bound.kind === "outlives") return nameText(bound.lifetime);
  if (bound.kind === "use") return `use<${commas(bound.captures, nameText)}>`;
  const text = binderText(bound.binder) + polarities[bound.polarity] + pathText(bound.path, "type");
  return bound.parenthesized || (beforePlus && pathEndsInBounds(bound.path)) ? `(${text})` : text;
}

function boundsText(bounds: readonly Bound[]): string {
  return bounds.map((bound, index) => boundText(bound, index < bounds.length - 1)).join(" + ");
}

export const colonBounds = (bounds: readonly Bound[]): string => when(bounds.length > 0, `: ${boundsText(bounds)}`);

export function typeWithoutPlus(type: Type): string {
  const hasPlus = (type.kind === "traitObject" || type.kind === "implTrait") && type.bounds.length > 1;
  return hasPlus ? `(${typeText(type)})` : typeText(type);
}

export function typeText(type: Type): string {
  switch (type.kind) {
    case "path":
      return pathText(type.path, "type");
    case "parenthesized":
      return `(${typeText(type.type)})`;
    case "tuple":
      return tupleOf(type.elements, typeText);
    case "reference":
      return `&${optional("", type.lifetime, nameText, " ")}${when(type.mutable, "mut ")}${typeWithoutPlus(type.pointee)}`;
    case "pointer":
      return `*${type.mutable ? "mut" : "const"} ${typeWithoutPlus(type.pointee)}`;
    case "array":
      return `[${typeText(type.element)}; ${expressionText(type.length)}]`;
    case "slice":
      return `[${typeText(type.element)}]`;
    case "fnPointer": {
      const qualifiers = binderText(type.binder) + safetyText(type.safety) + optional("", type.extern, externText, " ");
      return `${qualifiers}fn${parametersText(type.parameters)}${optional(" -> ", type.output, typeWithoutPlus)}`;
    }
    case "traitObject": {
      const [first] = type.bounds;
      const looksLikeOtherType = first?.kind !== "trait" || (!first.binder && first.polarity === "positive");
      const needsPlus = !type.dyn && type.bounds.length === 1 && looksLikeOtherType;
      return when(type.dyn, "dyn ") + boundsText(type.bounds) + when(needsPlus, " +");
    }
    case "implTrait":
      return `impl ${boundsText(type.bounds)}`;
    case "never":
      return "!";
    case "inferred":
      return "_";
    case "macro":
      return macroCallText(type.call);
  }
}

function genericParameterText(parameter: GenericParameter): string {
  const name =
    inlineAttributes(parameter.attributes) + when(parameter.kind === "const", "const ") + nameText(parameter.name);
  switch (parameter.kind) {
    case "lifetime":
      return name + when(parameter.bounds.length > 0, `: ${parameter.bounds.map(nameText).join(" + ")}`);
    case "type":
      return name + colonBounds(parameter.bounds) + optional(" = ", parameter.default, typeText);
    case "const": {
      const valueText = parameter.default?.kind === "path" ? expressionText : constArgumentText;
      return `${name}: ${typeText(parameter.type)}${optional(" = ", parameter.default, valueText)}`;
    }
  }
}

export function genericParametersText(parameters: readonly GenericParameter[]): string {
  return when(parameters.length > 0, `<${commas(parameters, genericParameterText)}>`);
}

function predicateText(predicate: WherePredicate): string {
  switch (predicate.kind) {
    case "lifetime":
      return `${nameText(predicate.lifetime)}: ${predicate.bounds.map(nameText).join(" + ")}`;
    case "bound": {
      const type = typeText(predicate.type);
      const subject = !predicate.binder && type.startsWith("for<") ? `(${type})` : type;
      return `${binderText(predicate.binder)}${subject}: ${boundsText(predicate.bounds)}`;
    }
    case "equality":
      return `${typeText(predicate.left)} = ${typeText(predicate.right)}`;
  }
}

export function whereText(clause: WhereClause | null): string {
  return optional(" where ", clause, ({ predicates }) => commas(predicates, predicateText));
}
