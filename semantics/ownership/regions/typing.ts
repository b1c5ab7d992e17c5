/** The types of places and operands, with regions. */

import type { Span } from "../../../grammar/source.js";
import type { Operand, Place, Projection } from "../../core/language.js";
import { definitionOf } from "../../resolve/definitions.js";
import type { DefId } from "../../resolve/tree.js";
import { fieldTypes, typeOf } from "../../signatures/declared.js";
import { containerOf } from "../../signatures/generics.js";
import { arrayType, implementsTrait } from "../../terms/build.js";
import { substitute } from "../../terms/fold.js";
import { withArguments } from "../../terms/intern.js";
import { Has, type Term, type Ty } from "../../terms/term.js";
import { assumesOfKind } from "../../traits/queries.js";
import { annotatedArguments, annotatedType } from "./annotations.js";
import type { Cause } from "./graph.js";
import { type RegionInference, regionsIn } from "./inference.js";
import { applyRequirements, type Requirement } from "./requirements.js";

export interface Typing {
  readonly inference: RegionInference;
  /** Each local has one type throughout the body. */
  readonly locals: readonly Ty[];
  /** Checks a nested body. */
  requirementsOf(nested: DefId): readonly Requirement[];
}

export const incidental = (span: Span): Cause => ({ span, category: "incidental" });

export function fieldType(
  inference: RegionInference,
  base: Ty,
  variant: number,
  index: number,
  span: Span,
): Ty | undefined {
  if (base.kind === "tuple") return base.elements[index];
  if (base.kind === "closure" || base.kind === "coroutine") return fieldType(inference, base.captures, 0, index, span);
  if (base.kind !== "adt") return undefined;
  const { program } = inference.scrutiny;
  const declared = fieldTypes(program, definitionOf(program.crate, base.def, "adt").variants[variant])[index];
  return inference.normalize(substitute(declared, base.args), incidental(span));
}

function project(
  inference: RegionInference,
  base: Ty,
  projection: Projection,
  variant: number,
  span: Span,
): Ty | undefined {
  switch (projection.kind) {
    case "deref":
      return base.pointee ?? (base.args[0] as Ty);
    case "downcast":
      return base;
    case "field":
      return fieldType(inference, base, variant, projection.index, span);
    case "index":
    case "element":
      return base.element;
    case "subslice":
      return base.kind === "array" && projection.type.kind === "array"
        ? arrayType(base.element, projection.type.length)
        : base;
  }
}

/** `root`, then the type after each projection. */
export function typesAlong(inference: RegionInference, root: Ty, projections: readonly Projection[], span: Span): Ty[] {
  const types = [root];
  let variant = 0;
  for (const projection of projections) {
    const { type } = projection;
    const hasRegions = (type.flags & Has.erasedRegion) !== 0;
    types.push(
      hasRegions
        ? (project(inference, types[types.length - 1], projection, variant, span) ?? inference.renumber(type))
        : type,
    );
    variant = projection.kind === "downcast" ? projection.variant : 0;
  }
  return types;
}

/** Ignores the types that the projections record, which under an annotation may be more general than the written ones. */
export function partOf(inference: RegionInference, root: Ty, projections: readonly Projection[], span: Span): Ty {
  return projections.reduce((base, projection, position) => {
    const before = projections[position - 1];
    const variant = before?.kind === "downcast" ? before.variant : 0;
    return project(inference, base, projection, variant, span) ?? inference.renumber(projection.type);
  }, root);
}

export function placeTypeIn({ inference, locals }: Typing, { local, projections }: Place, span: Span): Ty {
  return projections.length === 0
    ? locals[local]
    : typesAlong(inference, locals[local], projections, span)[projections.length];
}

function constantType(
  { inference, requirementsOf }: Typing,
  { constant, type, annotation, span }: Extract<Operand, { readonly kind: "constant" }>,
): Ty {
  const { program } = inference.scrutiny;
  if (constant.kind === "static" && type.pointee) {
    const stored = inference.normalize(typeOf(program, constant.def), incidental(span));
    return inference.renumber(withArguments(type, [...type.args.slice(0, -1), stored]));
  }
  const item = constant.kind === "item" ? constant : type.kind === "fnItem" ? type : null;
  if (!item) return inference.renumber(type);
  if (program.crate.definition(item.def).kind === "nestedBody") {
    const result = inference.renumber(type);
    applyRequirements(inference, requirementsOf(item.def), regionsIn(result));
    return result;
  }
  const args: Term[] = item.args.map((argument) => inference.renumber(argument));
  if (annotation) {
    const written =
      annotation.kind === "arguments"
        ? annotatedArguments(inference, annotation)
        : annotatedType(inference, annotation).args;
    const cause: Cause = { span: annotation.span, category: "genericArgument" };
    for (const [index, argument] of written.entries()) inference.relate(args[index], "invariant", argument, cause);
  }
  inference.provePredicatesOf(item.def, args, { span, category: "predicate" });
  // The impl that is chosen assumes that its header is well formed.
  for (const argument of args) if (argument.sort === "type") inference.proveImpliedBounds(argument, incidental(span));
  const container = containerOf(program.crate, item.def);
  if (container?.kind === "impl")
    inference.proveImpliedBounds(substitute(typeOf(program, container.id), args), incidental(span));
  if (constant.kind !== "item") return withArguments(type, args);
  return inference.normalize(substitute(typeOf(program, item.def), args), incidental(span));
}

export function operandTypeIn(typing: Typing, operand: Operand): Ty {
  const { inference } = typing;
  if (operand.kind === "constant") return constantType(typing, operand);
  const type = placeTypeIn(typing, operand.place, operand.span);
  // An impl of `Copy`, or an assumption of it, may hold for some lifetimes only.
  const isPlain = type.kind === "reference" && !assumesOfKind(inference.solver.env, type);
  if (operand.kind === "copy" && !isPlain && type.flags & Has.freeRegion) {
    inference.prove(implementsTrait(inference.scrutiny.program.crate.langItem("copy"), [type]), {
      span: operand.span,
      category: "cast",
    });
  }
  if (operand.kind === "move" && inference.sizesDependOnRegions)
    inference.prove(implementsTrait(inference.scrutiny.program.crate.langItem("sized"), [type]), {
      span: operand.span,
      category: "cast",
    });
  return type;
}
