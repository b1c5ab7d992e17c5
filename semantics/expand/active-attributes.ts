/** `#[derive]` and `#[test]`, the attributes that change what an item expands to. */
import { parseTokens } from "../../grammar/parse.js";
import type { Attribute, Item, Path } from "../../grammar/syntax.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { attributeList, attributeName, pathText } from "./model/attributes.js";
import { isUnstableAttribute, stableAttributes, toolNames } from "./model/builtin-attributes.js";
import { parsing } from "./model/parsing.js";

const testRemoval = judgement({
  name: "attribute.test",
  says: "A function marked `#[test]` is left out of a program that is not built for testing.",
  spec: ["attributes.testing.test.enabled"],
});
const misplacedTest = errorRule({
  name: "attribute.test-target",
  says: "`#[test]` stands on a free function.",
  spec: ["attributes.testing.test.allowed-positions"],
  code: null,
});
const misplacedDerive = errorRule({
  name: "attribute.derive-target",
  says: "`derive` stands on a struct, an enum or a union.",
  spec: ["attributes.derive.allowed-positions"],
  code: "E0774",
});
const macroOnPart = errorRule({
  name: "attribute.macro-target",
  says: "An attribute macro cannot stand on a field, variant, parameter or arm.",
  spec: ["attributes.derive.allowed-positions"],
  code: null,
});
const customInner = errorRule({
  name: "attribute.custom-inner",
  says: "An attribute macro or a tool's attribute is not written as an inner attribute.",
  spec: [],
  code: "E0658",
});
const unsafeMacro = errorRule({
  name: "attribute.unsafe-macro",
  says: "An attribute macro or a derive is not written in `unsafe(…)`.",
  spec: ["attributes.safety"],
  code: null,
});
const malformedDerive = errorRule({
  name: "attribute.derive-malformed",
  says: "`derive` takes a parenthesised list of paths.",
  spec: ["attributes.derive.syntax"],
  code: null,
});
const literalDerive = errorRule({
  name: "attribute.derive-literal",
  says: "`derive` lists paths, not literals.",
  spec: ["attributes.derive.syntax"],
  code: "E0777",
});

/** `derive` or `test`, if the attribute is one of them as the prelude has it. */
export function activeName(attribute: Attribute): "derive" | "test" | null {
  const { path } = attribute.meta;
  const { name } = path.segments[path.segments.length - 1].name;
  if (name !== "derive" && name !== "test") return null;
  return path.segments.length === 1 || /^(::)?(std|core)::prelude::(v1|rust_20(15|18|21|24))::\w+$/.test(pathText(path))
    ? name
    : null;
}

export function isInert(attribute: Attribute): boolean {
  const name = attributeName(attribute);
  if (name === null) return toolNames.has(attribute.meta.path.segments[0].name.name);
  return stableAttributes.has(name) || isUnstableAttribute(name);
}

/** A tool's attribute is too, though it gives its item back unchanged. */
export function isResolvedAsMacro(attribute: Attribute): boolean {
  return !attribute.docComment && (attributeName(attribute) === null || !isInert(attribute));
}

/** Whether the attribute's value is needed before any macro is expanded, and so cannot come from one. */
export function isReadEarly(attribute: Attribute): boolean {
  return ["crate_name", "crate_type", "recursion_limit"].includes(attributeName(attribute) ?? "");
}

export function checkInnerAttribute(attribute: Attribute): void {
  const [tool, ...rest] = attribute.meta.path.segments.map(({ name }) => name.name);
  const isTool = rest.length > 0 && toolNames.has(tool);
  if (attribute.inner && (isTool || activeName(attribute))) {
    reject(customInner, attribute.meta.path.span, "custom inner attributes are unstable");
  }
}

/** `isPart` tells a field, variant, parameter or arm from an item, statement or expression. */
export function rejectMisplaced(attribute: Attribute, name: "derive" | "test", isPart: boolean): never {
  const { span } = attribute;
  if (isPart) reject(macroOnPart, span, `expected non-macro attribute, found attribute macro \`${name}\``);
  if (name === "test") reject(misplacedTest, span, "the `#[test]` attribute may only be used on a free function");
  reject(misplacedDerive, span, "`derive` may only be applied to `struct`s, `enum`s and `union`s");
}

/** The attribute for which a function is left out. On a macro call it has no effect. */
export function testAttributeOf({ kind, attributes }: Item): Attribute | undefined {
  if (kind !== "function" && kind !== "macro") return undefined;
  const test = attributes.find((attribute) => activeName(attribute) === "test");
  if (test?.meta.unsafe) reject(unsafeMacro, test.span, "`test` is not an unsafe attribute");
  if (test && kind === "function") fire(testRemoval);
  return test;
}

export function derivedPaths(attribute: Attribute): Path[] {
  const { input, unsafe } = attribute.meta;
  const listed = attributeList(attribute);
  if (listed === null || input.kind !== "delimited" || unsafe) {
    reject(malformedDerive, attribute.span, "malformed `derive` attribute input");
  }
  for (const { kind, span } of listed) {
    if (kind === "literal") reject(literalDerive, span, "malformed `derive` attribute input: expected a trait's path");
    if (kind !== "word") reject(malformedDerive, span, "a trait in `derive` is a path, and takes no arguments");
  }
  const metas = parsing((limit) => parseTokens("metas", input.group.trees, attribute.span, limit));
  for (const meta of metas) if (meta.unsafe) reject(unsafeMacro, meta.span, "a derive is not an unsafe attribute");
  return metas.map((meta) => meta.path);
}
