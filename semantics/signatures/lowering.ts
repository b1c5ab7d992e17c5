/** Where a written type stands: whose parameters it may name, and under which binders. */
import type { Span } from "../../grammar/source.js";
import { bodyOwnerOf } from "../resolve/definitions.js";
import type { DefId, Lifetime } from "../resolve/tree.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import { boundRegion, erasedRegion, lateRegion, staticRegion } from "../terms/build.js";
import { mapLeaves, shift } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import { type Const, Has, type Region, type Term, type Ty } from "../terms/term.js";
import { rejectGenericConstant } from "./generic-constants.js";
import { type GenericParameter, genericsOf, parameterTerm } from "./generics.js";
import { placeholderInSignature } from "./rules.js";

/** Supplies what a body leaves to inference. */
export interface Inference {
  type(span: Span): Ty;
  const(span: Span): Const;
  region(span: Span): Region;
  /** A region that can be told from the others: one that an alias or a default repeats. */
  distinctRegion(): Region;
}

export interface Lowering {
  readonly program: Program;
  readonly owner: DefId;
  /** Null in a signature. */
  readonly infer: Inference | null;
  /** The lifetimes of each enclosing binder, outermost first. Lowered terms are relative to these binders. */
  readonly binders: readonly (readonly DefId[])[];
  /** What the innermost containing type asks of a trait object's lifetime. */
  readonly objectLifetime: { readonly region: Region; readonly binderCount: number } | "ambiguous" | null;
  /** In a parameter's default, where rustc does not look at the bounds for the meaning of `T::Name`. */
  readonly ignoresBounds?: boolean;
  /** Told of each type and where it is written, so that well-formedness errors can point there. */
  readonly observe?: (type: Ty, span: Span) => void;
}

export function loweringIn(program: Program, owner: DefId, infer: Inference | null = null): Lowering {
  return { program, owner: bodyOwnerOf(program.crate, owner), infer, binders: [], objectLifetime: null };
}

export function underBinder(cx: Lowering, lifetimes: readonly DefId[]): Lowering {
  return { ...cx, binders: [...cx.binders, lifetimes] };
}

export function withObjectLifetime(cx: Lowering, region: Region | "ambiguous" | null): Lowering {
  const objectLifetime =
    region === null || region === "ambiguous" ? region : { region, binderCount: cx.binders.length };
  return cx.objectLifetime === objectLifetime ? cx : { ...cx, objectLifetime };
}

/** Keeps a region that is left to inference one region, however often `term` is repeated. */
export function repeatable({ infer }: Lowering, term: Term): Term {
  return infer ? mapLeaves(term, Has.erasedRegion, infer.distinctRegion) : term;
}

export function inferred(cx: Lowering, sort: GenericParameter["sort"], span: Span): Term {
  if (cx.infer) return shift(cx.infer[sort](span), cx.binders.length);
  if (sort === "region") return erasedRegion;
  return reject(placeholderInSignature, span, "the placeholder `_` is not allowed within types on item signatures");
}

export function lowerParameter(cx: Lowering, def: DefId, span: Span): Term {
  const { program, owner, binders } = cx;
  for (let depth = 0; depth < binders.length; depth++) {
    const index = binders[binders.length - 1 - depth].indexOf(def);
    if (index >= 0) return boundRegion(depth, index);
  }
  const { parameters, lateBound } = genericsOf(program, owner);
  const parameter = parameters.find((candidate) => candidate.def === def);
  if (parameter) return parameterTerm(parameter);
  if (lateBound.includes(def)) return lateRegion(owner, lateBound.indexOf(def));
  const isLifetime = program.crate.definition(def).kind === "lifetimeParameter";
  if (program.crate.definition(owner).kind !== "anonymousConst") unsupported("a generic parameter outside its item");
  if (isLifetime) return inferred(cx, "region", span);
  return rejectGenericConstant(program.crate, owner, span);
}

export function lowerLifetime(cx: Lowering, lifetime: Lifetime): Region {
  if (lifetime.kind === "parameter") return lowerParameter(cx, lifetime.def, lifetime.span) as Region;
  return lifetime.kind === "static" ? staticRegion : (inferred(cx, "region", lifetime.span) as Region);
}
