/** Items and attributes as text. */
import { literalValue } from "./literals.js";
import { blockText, expressionText } from "./print-expressions.js";
import { braced, commas, newline, optional, when } from "./print-layout.js";
import { patternWithoutAlternatives } from "./print-patterns.js";
import { groupText, literalText, macroCallText, nameText, tokensText } from "./print-tokens.js";
import { colonBounds, genericParametersText, pathText, typeText, whereText } from "./print-types.js";
import type {
  Attribute,
  Extern,
  FieldDefinition,
  Fields,
  Generics,
  Identifier,
  Item,
  ItemOf,
  Meta,
  Parameter,
  Safety,
  UseTree,
  Variant,
  Visibility,
} from "./syntax.js";

export function metaText({ unsafe, path, input }: Meta): string {
  const rest =
    input.kind === "none" ? "" : input.kind === "value" ? ` = ${expressionText(input.value)}` : groupText(input.group);
  const text = pathText(path, "expression") + rest;
  return unsafe ? `unsafe(${text})` : text;
}

function docCommentText({ inner, meta: { input } }: Attribute): string | null {
  const value = input.kind === "value" && input.value.kind === "literal" ? literalValue(input.value.literal) : null;
  if (value?.kind !== "string") return null;
  if (/\n|^\//.test(value.value)) return `/*${inner ? "!" : "*"}${value.value}*/`;
  return `//${inner ? "!" : "/"}${value.value}`;
}

function attributeText(attribute: Attribute): string {
  return (
    (attribute.docComment && docCommentText(attribute)) || `#${when(attribute.inner, "!")}[${metaText(attribute.meta)}]`
  );
}

function outerAttributes(attributes: readonly Attribute[], separator: string): string {
  return attributes
    .map((attribute) =>
      attribute.inner ? "" : attributeText(attribute) + (attribute.docComment ? newline : separator),
    )
    .join("");
}

export const inlineAttributes = (attributes: readonly Attribute[]): string => outerAttributes(attributes, " ");
export const outerAttributeLines = (attributes: readonly Attribute[]): string => outerAttributes(attributes, newline);
export const innerAttributeLines = (attributes: readonly Attribute[]): string[] =>
  attributes.filter(({ inner }) => inner).map(attributeText);

export function visibilityText(visibility: Visibility): string {
  if (visibility.kind !== "restricted") return when(visibility.kind === "public", "pub ");
  return `pub(${when(visibility.writtenWithIn, "in ")}${pathText(visibility.path, "expression")}) `;
}

export const safetyText = (safety: Safety): string => when(safety !== "default", `${safety} `);
export const externText = ({ abi }: Extern): string => `extern${optional(" ", abi, literalText)}`;

function parameterText(parameter: Parameter): string {
  switch (parameter.kind) {
    case "self":
      return `${when(parameter.mutable, "mut ")}self${optional(": ", parameter.type, typeText)}`;
    case "selfReference":
      return `&${optional("", parameter.lifetime, nameText, " ")}${when(parameter.mutable, "mut ")}self`;
    default: {
      const type = parameter.kind === "typed" ? typeText(parameter.type) : "...";
      return optional("", parameter.pattern, patternWithoutAlternatives, ": ") + type;
    }
  }
}

export function parametersText(parameters: readonly Parameter[]): string {
  return `(${commas(parameters, (parameter) => inlineAttributes(parameter.attributes) + parameterText(parameter))})`;
}

function fieldText({ visibility, name, type }: FieldDefinition): string {
  return visibilityText(visibility) + optional("", name, nameText, ": ") + typeText(type);
}

function fieldsText({ shape, fields }: Fields): string {
  if (shape === "named")
    return ` ${braced(fields.map((field) => `${outerAttributeLines(field.attributes)}${fieldText(field)},`))}`;
  return when(
    shape === "tuple",
    `(${commas(fields, (field) => inlineAttributes(field.attributes) + fieldText(field))})`,
  );
}

function variantText(variant: Variant): string {
  const head = outerAttributeLines(variant.attributes) + visibilityText(variant.visibility) + nameText(variant.name);
  return `${head}${fieldsText(variant)}${optional(" = ", variant.discriminant, expressionText)},`;
}

function useTreeText(tree: UseTree): string {
  const prefix = pathText(tree.prefix, "expression");
  if (tree.kind === "simple") return prefix + optional(" as ", tree.rename, nameText);
  const rest = tree.kind === "glob" ? "*" : `{${commas(tree.trees, useTreeText)}}`;
  return prefix + when(tree.prefix.segments.length > 0, "::") + rest;
}

function genericName({ name, generics }: { readonly name: Identifier; readonly generics: Generics }): string {
  return nameText(name) + genericParametersText(generics.parameters);
}

function functionText(item: ItemOf<"function">): string {
  const qualifiers =
    when(item.const, "const ") +
    when(item.async, "async ") +
    safetyText(item.safety) +
    optional("", item.extern, externText, " ");
  const signature = genericName(item) + parametersText(item.parameters) + optional(" -> ", item.output, typeText);
  return `${qualifiers}fn ${signature}${whereText(item.generics.where)}${item.body ? ` ${blockText(item.body, item.attributes)}` : ";"}`;
}

function implHeaderText({ generics, negative, trait, selfType }: ItemOf<"impl">): string {
  const header =
    when(negative, "!") +
    optional("", trait, (path) => pathText(path, "type"), " for ") +
    (selfType ? typeText(selfType) : "..");
  // Without `<>`, the start of a qualified type would be read as parameters.
  return `impl${genericParametersText(generics.parameters) || when(header.startsWith("<"), "<>")} ${header}${whereText(generics.where)}`;
}

function formText(item: Item): string {
  const body = (items: readonly Item[]): string =>
    ` ${braced([...innerAttributeLines(item.attributes), ...items.map(itemText)])}`;
  const unsafe = when("unsafe" in item && item.unsafe, "unsafe ");
  switch (item.kind) {
    case "module":
      return `${unsafe}mod ${nameText(item.name)}${item.items ? body(item.items) : ";"}`;
    case "externCrate":
      return `extern crate ${nameText(item.name)}${optional(" as ", item.rename, nameText)};`;
    case "use":
      return `use ${useTreeText(item.tree)};`;
    case "function":
      return functionText(item);
    case "typeAlias": {
      const head = genericName(item) + colonBounds(item.bounds) + whereText(item.generics.where);
      return `type ${head}${optional(" = ", item.type, typeText)}${whereText(item.trailingWhere)};`;
    }
    case "struct":
    case "union": {
      const where = whereText(item.generics.where);
      return `${item.kind} ${genericName(item)}${item.shape === "named" ? where + fieldsText(item) : `${fieldsText(item)}${where};`}`;
    }
    case "enum":
      return `enum ${genericName(item)}${whereText(item.generics.where)} ${braced(item.variants.map(variantText))}`;
    case "const":
    case "static": {
      const keywords =
        item.kind === "const" ? "const " : `${safetyText(item.safety)}static ${when(item.mutable, "mut ")}`;
      return `${keywords}${nameText(item.name)}: ${typeText(item.type)}${optional(" = ", item.value, expressionText)};`;
    }
    case "trait": {
      const head = genericName(item) + colonBounds(item.supertraits) + whereText(item.generics.where);
      return `${unsafe}${when(item.auto, "auto ")}trait ${head}${body(item.items)}`;
    }
    case "impl":
      return unsafe + implHeaderText(item) + body(item.items);
    case "externBlock":
      return unsafe + externText(item.extern) + body(item.items);
    case "macroRules":
      return `macro_rules! ${nameText(item.name)} ${groupText(item.rules)}${when(item.rules.delimiter !== "{", ";")}`;
    case "macro":
      return macroCallText(item.call) + when(item.call.input.delimiter !== "{", ";");
    case "unstable":
      return tokensText(item.tokens);
  }
}

export function itemText(item: Item): string {
  return outerAttributeLines(item.attributes) + visibilityText(item.visibility) + formText(item);
}
