/** Patterns that name a struct, a variant or a constant. */
import { isVisibleFrom } from "../resolve/definitions.js";
import type { Pattern, PatternOf } from "../resolve/tree.js";
import { present, reject } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { adtType } from "../terms/build.js";
import type { Ty } from "../terms/term.js";
import { demandEqual } from "./demands.js";
import { fieldIndicesOf, fieldType } from "./field.js";
import { counted, type Inference, parentOf } from "./inference.js";
import { checkPattern, type DefaultMode } from "./pattern.js";
import { fieldOfElement } from "./pattern-facts.js";
import { demandVisible, resolveStructPath, type StructPath } from "./struct-expression.js";
import { isForeignNonExhaustive, resolveValuePath, typeOfValue } from "./value-path.js";

const notAUnitValue = errorRule({
  name: "pattern.path.not-a-unit",
  says: "A path pattern names a unit struct, a unit variant or a constant.",
  spec: ["patterns.path.intro", "patterns.path.qualified"],
  code: "E0533",
});
const notATupleVariant = errorRule({
  name: "pattern.tuple-struct.not-a-constructor",
  says: "A tuple struct pattern names a tuple struct or a tuple variant.",
  spec: ["patterns.tuple-struct.intro"],
  code: "E0164",
});
const tuplePatternForNamedFields = errorRule({
  name: "pattern.struct.shape",
  says: "A pattern in braces names the fields of a tuple variant by their positions, and never in shorthand.",
  spec: ["patterns.tuple-struct.intro"],
  code: "E0769",
});
const wrongFieldCount = errorRule({
  name: "pattern.tuple-struct.field-count",
  says: "A tuple struct pattern has one pattern for each field, or fewer and `..`.",
  spec: ["patterns.tuple-struct.intro"],
  code: "E0023",
});
const repeatedField = errorRule({
  name: "pattern.struct.repeated-field",
  says: "A struct pattern names each field at most once.",
  spec: [],
  code: "E0025",
});
const unknownField = errorRule({
  name: "pattern.struct.unknown-field",
  says: "A struct pattern names only fields that exist.",
  spec: ["patterns.struct.intro"],
  code: "E0026",
});
const omittedField = errorRule({
  name: "pattern.struct.omitted-field",
  says: "A struct pattern without `..` names every field.",
  spec: ["patterns.struct.constraint-struct"],
  code: "E0027",
});
const omittedPrivateField = errorRule({
  name: "pattern.struct.omitted-private-field",
  says: "A struct pattern needs `..` for the fields that are not visible.",
  spec: ["patterns.struct.constraint-struct"],
  code: null,
});
const unionFieldCount = errorRule({
  name: "pattern.struct.union-fields",
  says: "A union pattern names exactly one field and has no `..`.",
  spec: ["patterns.struct.constraint-union", "items.union.pattern.one-field"],
  code: null,
});
const nonExhaustiveWithoutRest = errorRule({
  name: "pattern.struct.non-exhaustive",
  says: "A pattern for a non-exhaustive struct or variant of another crate needs `..`.",
  spec: ["attributes.type-system.non_exhaustive.match"],
  code: "E0638",
});

export function checkPathPattern(cx: Inference, { id, span }: PatternOf<"path">, type: Ty): void {
  const target = present(cx.targets.get(id), "a path pattern's target");
  const definition = cx.crate.definition(target.def);
  if (definition.kind === "function" || (definition.kind === "variant" && definition.shape !== "unit"))
    reject(notAUnitValue, span, `expected unit struct, unit variant or constant, found \`${definition.name}\``);
  demandEqual(cx, span, type, typeOfValue(cx, target, span));
}

export function checkTupleStructPattern(
  cx: Inference,
  pattern: PatternOf<"tupleStruct">,
  type: Ty,
  mode: DefaultMode,
): void {
  const { id, path, elements, restAt, span } = pattern;
  const { def, args } = resolveValuePath(cx, id, path);
  const variant = cx.crate.definition(def);
  if (variant.kind !== "variant" || variant.shape !== "tuple")
    reject(notATupleVariant, span, `expected tuple struct or tuple variant, found \`${variant.name}\``);
  demandEqual(cx, span, type, adtType(parentOf(cx.crate, def), args));
  const count = variant.fields.length;
  if (restAt === null ? elements.length !== count : elements.length > count)
    reject(
      wrongFieldCount,
      elements[0]?.span ?? span,
      `this pattern has ${counted(elements.length, "field")}, but \`${variant.name}\` has ${count}`,
    );
  for (const [index, element] of elements.entries())
    checkPattern(cx, element, fieldType(cx, def, fieldOfElement(pattern, index, count), args, element.span), mode);
}

/** Only the shorthand `Pair { 0 }` gives a variable such a name. */
const bindsNumber = (pattern: Pattern): boolean => pattern.kind === "binding" && /^\d/.test(pattern.name);

export function checkStructPattern(cx: Inference, pattern: PatternOf<"struct">, type: Ty, mode: DefaultMode): void {
  const struct = resolveStructPath(cx, pattern.id, pattern.path);
  const { variant } = struct;
  demandEqual(cx, pattern.span, type, struct.type);
  const indices = fieldIndicesOf(cx.program, variant.id);
  const named = new Set<number>();
  for (const field of pattern.fields) {
    const index = indices.get(field.name);
    const isMisnamed = /^\d/.test(field.name) ? bindsNumber(field.pattern) : index === undefined;
    if (isMisnamed && variant.shape === "tuple")
      reject(tuplePatternForNamedFields, pattern.span, `tuple variant \`${variant.name}\` written as struct variant`);
    if (index === undefined)
      reject(unknownField, field.span, `\`${variant.name}\` does not have a field named \`${field.name}\``);
    if (named.has(index))
      reject(repeatedField, field.span, `field \`${field.name}\` bound multiple times in the pattern`);
    named.add(index);
    cx.fieldIndices.set(field.id, index);
    checkPattern(cx, field.pattern, fieldType(cx, variant.id, index, struct.type.args, field.span), mode);
    demandVisible(cx, variant.fields[index], type, field.span);
  }
  demandComplete(cx, pattern, struct, named);
}

function demandComplete(
  cx: Inference,
  { hasRest, span }: PatternOf<"struct">,
  { variant, form }: StructPath,
  named: ReadonlySet<number>,
): void {
  if (form === "union" && (hasRest || named.size !== 1))
    reject(unionFieldCount, span, "union patterns should have exactly one field, and no `..`");
  if (form === "union" || hasRest) return;
  if (isForeignNonExhaustive(cx, variant))
    reject(nonExhaustiveWithoutRest, span, `\`..\` required with non-exhaustive \`${variant.name}\``);
  const omitted = variant.fields.filter((_, index) => !named.has(index));
  const visible = omitted.find(({ visibility }) => isVisibleFrom(cx.crate, visibility, cx.owner));
  if (visible && variant.shape === "tuple" && named.size === 0)
    reject(tuplePatternForNamedFields, span, `tuple variant \`${variant.name}\` written as struct variant`);
  if (visible) reject(omittedField, span, `pattern does not mention field \`${visible.name}\``);
  if (omitted.length > 0) reject(omittedPrivateField, span, "pattern requires `..` due to inaccessible fields");
}
