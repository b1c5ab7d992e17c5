/** Paths in expressions and patterns: which definition they mean, with which generic arguments, and of what type. */

import type { Span } from "../../grammar/source.js";
import { hiddenName } from "../expand/model/hidden-names.js";
import { type DefinitionOf, definitionOf, isLocal, isVisibleFrom } from "../resolve/definitions.js";
import type { Expression, ExpressionOf, NodeId, Path, RelativePath, ResolvedPath, SelfPath } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule, judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { typeOf } from "../signatures/declared.js";
import { identityArguments } from "../signatures/generics.js";
import { forbidArguments, lowerArguments, lowerType } from "../signatures/lower-type.js";
import { adtType, fnItemType } from "../terms/build.js";
import { eraseRegions, substitute } from "../terms/fold.js";
import { query } from "../terms/program.js";
import type { Term, Ty } from "../terms/term.js";
import { demandEqual } from "./demands.js";
import { type Inference, parentOf, quoted, settled } from "./inference.js";
import { requireBounds } from "./item-bounds.js";
import { forbidDestructor, noteOwnArguments } from "./method-call.js";
import { expectedReceiver, lookUpMember } from "./method-probe.js";
import type { Target } from "./typed-body.js";
import { admit, lowerQualifier, lowerVariantArguments } from "./written-types.js";

const variantThroughType = judgement({
  name: "type.path.variant",
  says: "`Type::Name`, where the type is an enum or an alias of one, means the variant before any associated item.",
  spec: ["paths.qualifiers.type-self.impl"],
});
const structVariantAsValue = errorRule({
  name: "type.path.struct-variant",
  says: "A variant with named fields is not a value.",
  spec: [],
  code: "E0533",
});
const selfWithoutConstructor = errorRule({
  name: "type.path.self-constructor",
  says: "`Self` is a value only in an impl for a tuple struct or unit struct.",
  spec: [],
  code: null,
});
const privateConstructor = errorRule({
  name: "type.path.private-constructor",
  says: "A tuple struct's constructor may be named only where all its fields are visible.",
  spec: ["vis.access"],
  code: "E0603",
});

/** A target as the user wrote it, with regions and aliases. */
interface WrittenTarget extends Target {
  /** The type before `::`, for an inherent item. */
  readonly selfType: Ty | null;
}

export function checkPathExpression(
  cx: Inference,
  { id, path, span }: ExpressionOf<"path">,
  operands: readonly Expression[] = [],
): Ty {
  const target = resolveValuePath(cx, id, path, operands);
  const definition = cx.crate.definition(target.def);
  if (definition.kind === "variant" && definition.shape === "named")
    reject(structVariantAsValue, span, `expected value, found struct variant \`${definition.name}\``);
  if (definition.lang === "transmute")
    cx.transmutes.push({ from: target.args[0] as Ty, to: target.args[1] as Ty, span });
  return typeOfValue(cx, target, span);
}

export function typeOfValue(cx: Inference, { def, args }: Target, span: Span): Ty {
  const definition = cx.crate.definition(def);
  if (definition.kind === "variant")
    return definition.shape === "tuple" ? fnItemType(def, args) : adtType(parentOf(cx.crate, def), args);
  if (definition.kind === "function") return fnItemType(def, args);
  return cx.solver.normalize(substitute(eraseRegions(typeOf(cx.program, def)), args), span);
}

/** Records the path's target under `id`, and requires the target's bounds. */
export function resolveValuePath(cx: Inference, id: NodeId, path: Path, operands: readonly Expression[] = []): Target {
  const { span } = path;
  if (path.kind === "resolved" && cx.crate.definition(path.def).kind === "constParameter") {
    forbidArguments(path.args, "const parameter");
    cx.targets.set(id, { def: path.def, args: [] });
    return { def: path.def, args: [] };
  }
  const written =
    path.kind === "resolved"
      ? resolvedTarget(cx, path)
      : path.kind === "self"
        ? selfConstructor(cx, path)
        : relativeTarget(cx, path);
  const { def } = written;
  forbidDestructor(cx, def, span);
  const annotated =
    path.kind !== "resolved" || path.args !== null || path.parentArgs !== null || path.selfType !== null;
  // rustc ignores the lifetimes that are written in the type given to `offset_of!`.
  if (annotated && cx.crate.definition(def).name !== hiddenName("__STORAGE"))
    cx.annotations.set(id, { kind: "arguments", ...written, span });
  const target = { def, args: annotated ? written.args.map((argument) => admit(cx, argument, span)) : written.args };
  cx.targets.set(id, target);
  noteOwnArguments(cx, def, target.args, span);
  const throughTrait = path.kind === "resolved" && path.selfType === null;
  requireBounds(cx, target, { span, operands, written: path.kind === "self" ? null : path.args, throughTrait });
  return target;
}

function resolvedTarget(cx: Inference, path: ResolvedPath): WrittenTarget {
  const { def, args, parentArgs, selfType, span } = path;
  const { kind } = cx.crate.definition(def);
  const parentId = parentOf(cx.crate, def);
  const options = { span, inferOmitted: true, position: "value" } as const;
  if (kind === "variant") return { def, args: lowerVariantArguments(cx, path), selfType: null };
  let parent: readonly Term[] = [];
  if (cx.crate.definition(parentId).kind === "trait") {
    const self = selfType ? lowerType(cx.lowering, selfType) : cx.table.freshType();
    parent = lowerArguments(cx.lowering, parentId, parentArgs, {
      span,
      parent: [self],
      inferOmitted: selfType === null,
    });
  }
  if (kind === "static") forbidArguments(args, "static");
  return { def, args: lowerArguments(cx.lowering, def, args, { ...options, parent }), selfType: null };
}

function writtenSelfType(cx: Inference, { def }: SelfPath): Ty {
  return cx.crate.definition(def).kind === "adt"
    ? adtType(def, identityArguments(cx.program, def))
    : typeOf(cx.program, def);
}

function selfConstructor(cx: Inference, path: SelfPath): WrittenTarget {
  const written = writtenSelfType(cx, path);
  const type = written.kind === "adt" ? written : admit(cx, written, path.span);
  const adt = type.kind === "adt" ? definitionOf(cx.crate, type.def, "adt") : null;
  const variant = adt?.form === "struct" ? definitionOf(cx.crate, adt.variants[0], "variant") : null;
  if (!variant || variant.shape === "named")
    reject(selfWithoutConstructor, path.span, "the `Self` constructor can only be used with tuple or unit structs");
  if (!variant.fields.every(({ visibility }) => isVisibleFrom(cx.crate, visibility, cx.owner)))
    reject(privateConstructor, path.span, `tuple struct constructor ${quoted(cx, type)} is private`);
  return { def: variant.id, args: type.args, selfType: null };
}

const variantsByName = query("listing the variants of", ({ crate }, adt) => {
  const { form, variants } = definitionOf(crate, adt, "adt");
  return new Map(form === "enum" ? variants.map((id) => [crate.definition(id).name, id]) : []);
});

export function variantNamed(cx: Inference, type: Ty, name: string): DefinitionOf<"variant"> | null {
  const id = type.kind === "adt" ? variantsByName(cx.program, type.def).get(name) : undefined;
  if (id === undefined) return null;
  fire(variantThroughType);
  return definitionOf(cx.crate, id, "variant");
}

function relativeTarget(cx: Inference, path: RelativePath): WrittenTarget {
  const { base, name, nameSpan: span, traits } = path;
  const written = lowerQualifier(cx, path);
  const type = settled(cx, admit(cx, written, base.span));
  const variant = variantNamed(cx, type, name);
  if (variant) {
    forbidArguments(path.args, "enum variant");
    return { def: variant.id, args: written.kind === "adt" ? written.args : type.args, selfType: null };
  }
  if (written.kind === "adt") cx.annotationSites.push({ kind: "arguments", terms: type.args, span: path.span });
  const { candidate } = lookUpMember(
    cx,
    type,
    { mode: "path", name, span, traits, edition: cx.crate.edition },
    base.span,
  );
  const parent = cx.table.freshArguments(candidate.container);
  if (candidate.kind === "inherent") {
    const selfType = cx.solver.normalize(substitute(expectedReceiver(cx, candidate, "path"), parent), span);
    demandEqual(cx, base.span, selfType, type);
  } else parent[0] = written;
  const args = lowerArguments(cx.lowering, candidate.item, path.args, {
    span,
    parent,
    inferOmitted: true,
    position: "value",
  });
  return { def: candidate.item, args, selfType: candidate.kind === "inherent" ? written : null };
}

export function isForeignNonExhaustive(cx: Inference, variant: DefinitionOf<"variant">): boolean {
  if (isLocal(cx.crate, variant.id)) return false;
  const adt = definitionOf(cx.crate, parentOf(cx.crate, variant.id), "adt");
  return (adt.form === "enum" ? variant : adt).attributes.includes("non_exhaustive");
}
