/** https://doc.rust-lang.org/reference/expressions/struct-expr.html */

import type { Span } from "../../grammar/source.js";
import { type DefinitionOf, definitionOf, type Field, isVisibleFrom } from "../resolve/definitions.js";
import type { Expression, ExpressionOf, FieldValue, NodeId, Path } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { forbidArguments, lowerPathType } from "../signatures/lower-type.js";
import { adtType } from "../terms/build.js";
import type { Ty, TyOf } from "../terms/term.js";
import { inputHints } from "./arguments.js";
import { demandCoercion } from "./coercion.js";
import { demandSized } from "./demands.js";
import { type Expectation, expecting } from "./expectation.js";
import { checkExactly, checkExpression } from "./expression.js";
import { fieldIndicesOf, fieldType } from "./field.js";
import { withoutHoles } from "./holes.js";
import { type Inference, parentOf, quoted, settled } from "./inference.js";
import { requireBounds } from "./item-bounds.js";
import { isForeignNonExhaustive, variantNamed } from "./value-path.js";
import { admit, lowerQualifier, lowerVariantArguments } from "./written-types.js";

const fieldSite = judgement({
  name: "type.struct.field",
  says: "Each field's value is coerced to the field's type.",
  spec: ["coerce.site.constructor", "expr.struct.field.intro"],
});
const notAStruct = errorRule({
  name: "type.struct.not-a-struct",
  says: "The path of a struct expression or pattern must name a struct, a union or a variant.",
  spec: ["expr.struct.intro"],
  code: "E0071",
});
const noSuchVariant = errorRule({
  name: "type.struct.unknown-variant",
  says: "`Enum::Name { … }` must name one of the enum's variants.",
  spec: [],
  code: "E0599",
});
const unknownStructField = errorRule({
  name: "type.struct.unknown-field",
  says: "A struct expression may give only fields that the struct or union has.",
  spec: ["expr.struct.field.intro"],
  code: "E0560",
});
const unknownVariantField = errorRule({
  name: "type.struct.unknown-variant-field",
  says: "A struct expression may give only fields that the variant has.",
  spec: ["expr.struct.field.intro"],
  code: "E0559",
});
const repeatedField = errorRule({
  name: "type.struct.repeated-field",
  says: "A struct expression gives each field at most once.",
  spec: [],
  code: "E0062",
});
const missingField = errorRule({
  name: "type.struct.missing-field",
  says: "A struct expression without a base gives every field.",
  spec: ["expr.struct.field.intro"],
  code: "E0063",
});
const missingPrivateField = errorRule({
  name: "type.struct.missing-private-field",
  says: "A struct with a field that is not visible cannot be built by a struct expression.",
  spec: ["vis.access"],
  code: null,
});
const privateField = errorRule({
  name: "type.struct.private-field",
  says: "A field named in a struct expression or pattern, or taken from a base, must be visible.",
  spec: ["expr.struct.update.visibility-constraint"],
  code: "E0451",
});
const unionFieldCount = errorRule({
  name: "type.struct.union-fields",
  says: "A union expression gives exactly one field.",
  spec: ["expr.struct.field.union-constraint"],
  code: "E0784",
});
const updateOfNonStruct = errorRule({
  name: "type.struct.update-of-non-struct",
  says: "Only a struct can take its remaining fields from a base.",
  spec: ["expr.struct.update.intro"],
  code: "E0436",
});
const nonExhaustiveLiteral = errorRule({
  name: "type.struct.non-exhaustive",
  says: "A non-exhaustive struct or variant of another crate cannot be built by a struct expression.",
  spec: ["attributes.type-system.non_exhaustive.construction"],
  code: "E0639",
});

export interface StructPath {
  readonly variant: DefinitionOf<"variant">;
  readonly type: TyOf<"adt">;
  readonly form: DefinitionOf<"adt">["form"];
}

/** The type as written, and the variant where the path names one. */
function lowerStructPath(cx: Inference, path: Path): [Ty, DefinitionOf<"variant"> | null] {
  const named = path.kind === "resolved" ? cx.crate.definition(path.def) : null;
  if (path.kind === "resolved" && named?.kind === "variant")
    return [adtType(parentOf(cx.crate, path.def), lowerVariantArguments(cx, path)), named];
  if (path.kind === "relative") {
    const written = lowerQualifier(cx, path);
    const type = settled(cx, admit(cx, written, path.base.span));
    const variant = variantNamed(cx, type, path.name);
    if (variant) {
      forbidArguments(path.args, "enum variant");
      return [written, variant];
    }
    const isSelf = path.base.kind === "path" && path.base.path.kind === "self";
    if (
      type.kind === "adt" &&
      definitionOf(cx.crate, type.def, "adt").form === "enum" &&
      !(isSelf && implementsTraitHere(cx))
    )
      reject(noSuchVariant, path.nameSpan, `no variant named \`${path.name}\` found for enum ${quoted(cx, type)}`);
  }
  return [lowerPathType(cx.lowering, path, true), null];
}

function implementsTraitHere(cx: Inference): boolean {
  const container = cx.crate.definition(parentOf(cx.crate, cx.owner));
  return container.kind === "impl" && container.trait !== null;
}

export function resolveStructPath(
  cx: Inference,
  id: NodeId,
  path: Path,
  values: readonly FieldValue[] = [],
): StructPath {
  const { span } = path;
  const [written, named] = lowerStructPath(cx, path);
  const type = settled(cx, cx.solver.normalize(withoutHoles(written), span));
  const adt = type.kind === "adt" ? definitionOf(cx.crate, type.def, "adt") : null;
  if (type.kind !== "adt" || !adt || (!named && adt.form === "enum"))
    reject(notAStruct, span, `expected struct, variant or union type, found ${quoted(cx, type)}`);
  const variant = named ?? definitionOf(cx.crate, adt.variants[0], "variant");
  const target = { def: variant.id, args: type.args.map((argument) => admit(cx, argument, span)) };
  cx.targets.set(id, target);
  if (written.args.length > 0)
    cx.annotations.set(
      id,
      written.kind === "adt"
        ? { kind: "arguments", def: variant.id, args: written.args, selfType: null, span }
        : { kind: "type", type: written, span },
    );
  const indices = fieldIndicesOf(cx.program, variant.id);
  const operands: Expression[] = [];
  for (const { name, value } of values) operands[indices.get(name) ?? indices.size] = value;
  requireBounds(cx, target, { span, operands, written: path.kind === "self" ? null : path.args });
  return { variant, type: adtType(type.def, target.args), form: adt.form };
}

export function demandVisible(cx: Inference, field: Field, type: Ty, span: Span): void {
  if (!isVisibleFrom(cx.crate, field.visibility, cx.owner))
    reject(privateField, span, `field \`${field.name}\` of ${quoted(cx, type)} is private`);
}

export function checkStructExpression(cx: Inference, expression: ExpressionOf<"struct">, expectation: Expectation): Ty {
  const { id, path, fields, base, span } = expression;
  const struct = resolveStructPath(cx, id, path, fields);
  const { variant, type, form } = struct;
  if (isForeignNonExhaustive(cx, variant))
    reject(nonExhaustiveLiteral, span, `cannot create non-exhaustive ${quoted(cx, type)} using struct expression`);
  if (form === "union" && fields.length !== 1)
    reject(unionFieldCount, path.span, "union expressions should have exactly one field");
  // Unlike a call's result, a struct's arguments are taken from the expected type at once.
  cx.table.unify(type, inputHints(cx, [type], type, expectation)[0]);

  const indices = fieldIndicesOf(cx.program, variant.id);
  const given = new Set<number>();
  for (const field of fields) {
    const index = indices.get(field.name);
    if (index === undefined)
      reject(
        form === "enum" ? unknownVariantField : unknownStructField,
        field.span,
        `\`${variant.name}\` has no field named \`${field.name}\``,
      );
    if (given.has(index)) reject(repeatedField, field.span, `field \`${field.name}\` specified more than once`);
    given.add(index);
    cx.fieldIndices.set(field.id, index);
    fire(fieldSite);
    const declared = fieldType(cx, variant.id, index, type.args, field.span);
    demandCoercion(cx, field.value, checkExpression(cx, field.value, expecting(declared)), declared);
  }
  const omitted = form === "union" ? [] : variant.fields.filter((_, index) => !given.has(index));
  if (base) checkBase(cx, base, struct, omitted);
  else if (omitted.length > 0) rejectOmitted(cx, omitted, type, path.span);
  for (const field of fields) demandVisible(cx, variant.fields[indices.get(field.name) ?? 0], type, field.span);
  demandSized(cx, type, span);
  return type;
}

function checkBase(cx: Inference, base: Expression, { type, form }: StructPath, omitted: readonly Field[]): void {
  checkExactly(cx, base, type);
  if (form !== "struct") reject(updateOfNonStruct, base.span, "functional record update syntax requires a struct");
  for (const field of omitted) demandVisible(cx, field, type, base.span);
}

function rejectOmitted(cx: Inference, omitted: readonly Field[], type: Ty, span: Span): never {
  if (omitted.some(({ visibility }) => !isVisibleFrom(cx.crate, visibility, cx.owner)))
    reject(
      missingPrivateField,
      span,
      `cannot construct ${quoted(cx, type)} with struct literal syntax due to private fields`,
    );
  reject(
    missingField,
    span,
    `missing ${omitted.map(({ name }) => `\`${name}\``).join(", ")} in initializer of ${quoted(cx, type)}`,
  );
}
