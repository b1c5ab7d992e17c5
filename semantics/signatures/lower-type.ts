/** From written types to terms. Named regions are kept, and associated types are not normalised. */

import type { Span } from "../../grammar/source.js";
import { definitionOf } from "../resolve/definitions.js";
import type { DefId, Path, ResolvedPath, Signature, Type } from "../resolve/tree.js";
import { present, reject } from "../rules/diagnostics.js";
import {
  adtType,
  arrayType,
  binder,
  fnPointerType,
  fnSignature,
  neverType,
  opaqueType,
  pointerType,
  primitiveType,
  projectionType,
  referenceType,
  sliceType,
  staticRegion,
  tupleType,
  usizeType,
} from "../terms/build.js";
import { eraseRegions, mapLeaves, substitute, tidyBinder, walk } from "../terms/fold.js";
import { type Binder, type FnSignature, Has, type Term, type Ty } from "../terms/term.js";
import { capturesOf } from "./captures.js";
import { typeOf } from "./declared.js";
import { isGenericRepeatCount, rejectGenericConstant } from "./generic-constants.js";
import { genericsOf, traitOfItem } from "./generics.js";
import { Mentions } from "./late-bound.js";
import { forbidArguments, lowerArguments } from "./lower-arguments.js";
import { lowerShorthand } from "./lower-associated.js";
import { checkCallSugar } from "./lower-bounds.js";
import { lowerConst } from "./lower-const.js";
import { lowerDyn } from "./lower-dyn.js";
import {
  inferred,
  type Lowering,
  lowerLifetime,
  lowerParameter,
  repeatable,
  underBinder,
  withObjectLifetime,
} from "./lowering.js";
import { opaqueUnderBinder, unconstrainedOutput, unqualifiedAssociatedType } from "./rules.js";

export { forbidArguments, lowerArguments } from "./lower-arguments.js";
export { lowerConst } from "./lower-const.js";
export { type Inference, type Lowering, loweringIn, lowerLifetime } from "./lowering.js";

export function lowerType(cx: Lowering, written: Type): Ty {
  const type = lowerTypeItself(cx, written);
  cx.observe?.(type, written.span);
  return type;
}

function lowerTypeItself(cx: Lowering, type: Type): Ty {
  switch (type.kind) {
    case "primitive":
      return primitiveType(type.name);
    case "path":
      return lowerPathType(cx, type.path, false);
    case "reference": {
      const region = lowerLifetime(cx, type.lifetime);
      return referenceType(region, type.mutable, lowerType(withObjectLifetime(cx, region), type.pointee));
    }
    case "pointer":
      return pointerType(type.mutable, lowerType(cx, type.pointee));
    case "tuple":
      return tupleType(type.elements.map((element) => lowerType(cx, element)));
    case "array":
      return arrayType(lowerType(cx, type.element), lowerConst(cx, type.length, usizeType));
    case "slice":
      return sliceType(lowerType(cx, type.element));
    case "fnPointer":
      return fnPointerType(tidyBinder(lowerSignature(cx, type.binder, type.signature)));
    case "dyn":
      return lowerDyn(cx, type.bounds, type.span);
    case "opaque":
      return lowerOpaque(cx, type.def, type.span);
    case "never":
      return neverType;
    case "inferred":
      return inferred(cx, "type", type.span) as Ty;
  }
}

/** The indices of the innermost binder's regions in these terms. A projection does not determine its arguments. */
function boundRegionsIn(terms: readonly Term[], determinedOnly: boolean): Set<number> {
  const found = new Set<number>();
  for (const term of terms) {
    walk(term, (part, depth) => {
      if (part.kind === "boundRegion" && part.depth === depth) found.add(part.index);
      return part.escaping > depth && !(determinedOnly && part.kind === "projection");
    });
  }
  return found;
}

export function leavesRegionOpen(inputs: readonly Term[], output: Term): boolean {
  if (output.escaping === 0) return false;
  const determined = boundRegionsIn(inputs, true);
  return [...boundRegionsIn([output], false)].some((index) => !determined.has(index));
}

export function lowerSignature(outer: Lowering, lifetimes: readonly DefId[], written: Signature): Binder<FnSignature> {
  const cx = underBinder(outer, lifetimes);
  const inputs = written.inputs.map((input) => lowerType(cx, input));
  const output = lowerType(cx, written.output);
  if (leavesRegionOpen(inputs, output)) {
    const message = "return type references a lifetime which is not constrained by the fn input types";
    reject(unconstrainedOutput, written.output.span, message);
  }
  return binder(lifetimes.length, fnSignature(inputs, output, written));
}

/** A lifetime that is not captured is passed as `'static`, so the type neither varies with it nor is bounded by it. */
function lowerOpaque(cx: Lowering, def: DefId, span: Span): Ty {
  const { program } = cx;
  const { parameters } = genericsOf(program, def);
  const mentions = new Mentions(program.crate);
  mentions.type({ kind: "opaque", def, span });
  const enclosing = cx.binders.flat().filter((id) => !parameters.some((parameter) => parameter.def === id));
  const captured = enclosing.find((id) => mentions.capturesAll || mentions.parameters.has(id));
  if (captured !== undefined) {
    reject(opaqueUnderBinder, span, "`impl Trait` cannot capture a higher-ranked lifetime from an outer type");
  }
  const captures = capturesOf(program, def);
  return opaqueType(
    def,
    parameters.map((parameter) => (captures[parameter.index] ? lowerParameter(cx, parameter.def, span) : staticRegion)),
  );
}

/** With `inferOmitted`, a path that gives no type arguments leaves them to inference, as paths in expressions do. */
export function lowerPathType(cx: Lowering, path: Path, inferOmitted: boolean): Ty {
  const { program } = cx;
  if (path.kind === "relative") return lowerShorthand(cx, path, inferOmitted);
  if (path.kind === "self") {
    const self = typeOf(program, path.def);
    const isGeneric = (self.flags & (Has.parameter | Has.regionParameter)) !== 0;
    const owner = program.crate.definition(cx.owner);
    if (!isGeneric || owner.kind !== "anonymousConst" || isGenericRepeatCount(program.crate, cx.owner)) return self;
    // No value depends on a lifetime.
    if (owner.role === "repeatCount" && (self.flags & Has.parameter) === 0) return eraseRegions(self);
    rejectGenericConstant(program.crate, cx.owner, path.span);
  }
  const { def, args, span } = path;
  const definition = program.crate.definition(def);
  switch (definition.kind) {
    case "typeParameter":
      forbidArguments(args, `type parameter \`${definition.name}\``);
      return lowerParameter(cx, def, span) as Ty;
    case "adt":
      return adtType(def, lowerArguments(cx, def, args, { span, inferOmitted }));
    case "typeAlias":
      if (traitOfItem(program.crate, def) !== null) return lowerQualified(cx, path);
      return expandAlias(cx, typeOf(program, def), lowerArguments(cx, def, args, { span, inferOmitted }));
    default:
      throw new Error(`a path in a type leads to a ${definition.kind}`);
  }
}

function expandAlias(cx: Lowering, value: Ty, args: readonly Term[]): Ty {
  if (!cx.infer || !args.some(({ flags }) => flags & Has.erasedRegion)) return substitute(value, args);
  const uses = args.map(() => 0);
  mapLeaves(value, Has.parameter | Has.regionParameter, (leaf) => {
    if (leaf.kind === "parameter" || leaf.kind === "earlyRegion") uses[leaf.index]++;
    return leaf;
  });
  return substitute(
    value,
    args.map((argument, index) => (uses[index] > 1 ? repeatable(cx, argument) : argument)),
  );
}

function lowerQualified(cx: Lowering, { def, args, parentArgs, selfType, span }: ResolvedPath): Ty {
  const trait = present(definitionOf(cx.program.crate, def, "typeAlias").parent, "an associated type's trait");
  if (!selfType) reject(unqualifiedAssociatedType, span, "ambiguous associated type");
  const parent = lowerArguments(cx, trait, parentArgs, { parent: [lowerType(cx, selfType)], span });
  checkCallSugar(cx, { trait, args: parentArgs, span });
  return projectionType(def, lowerArguments(cx, def, args, { parent, span }));
}
