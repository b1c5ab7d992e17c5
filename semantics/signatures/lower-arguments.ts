/** Matches the generic arguments of a path segment with the parameters of what it names. */

import type { Span } from "../../grammar/source.js";
import { standardTypeWithholds } from "../library/standard-index.js";
import type { ConstArgument, DefId, GenericArguments, Type } from "../resolve/tree.js";
import { reject } from "../rules/diagnostics.js";
import { staticRegion } from "../terms/build.js";
import { someTerm, substitute } from "../terms/fold.js";
import type { Program } from "../terms/program.js";
import { Has, type Region, type Term } from "../terms/term.js";
import { defaultOf, typeOf } from "./declared.js";
import { containerOf, type GenericParameter, genericsOf } from "./generics.js";
import { lowerConst } from "./lower-const.js";
import { lowerType } from "./lower-type.js";
import { inferred, type Lowering, lowerLifetime, repeatable, withObjectLifetime } from "./lowering.js";
import * as rules from "./rules.js";

export interface ArgumentSite {
  /** The arguments of the enclosing trait or impl; for a trait itself, the self type. */
  readonly parent?: readonly Term[];
  readonly span: Span;
  readonly inferOmitted?: boolean;
  /** A bound may constrain associated types; a method call ignores arguments for late-bound lifetimes. */
  readonly position?: "value" | "method" | "bound";
}

export function forbidArguments(written: GenericArguments | null, what: string): void {
  if (!written) return;

  const first = written.lifetimes[0] ?? written.values[0];
  if (first) reject(rules.argumentsForbidden, first.span, `generic arguments are not allowed on ${what}`);
  forbidConstraints(written);
}

function forbidConstraints({ constraints: [first] }: GenericArguments): void {
  if (first) reject(rules.constraintForbidden, first.span, "associated item constraints are not allowed here");
}

function rejectCount(name: string, span: Span, sort: string, expected: number, supplied: number): never {
  const count = (number: number): string => `${number} ${sort} argument${number === 1 ? "" : "s"}`;
  reject(rules.argumentCount, span, `\`${name}\` takes ${count(expected)} but was given ${count(supplied)}`);
}

/** A function or an associated type passes on the default object lifetime of what is around it. */
function setsObjectLifetime({ crate }: Program, def: DefId): boolean {
  return crate.definition(def).kind !== "function" && containerOf(crate, def) === null;
}

/** What a parameter's own `T: 'a` bounds ask of a trait object that is passed for it. */
function objectLifetimeFor(
  program: Program,
  def: DefId,
  parameter: DefId,
  own: readonly Term[],
): Region | "ambiguous" | null {
  const definition = program.crate.definition(def);
  if (!("generics" in definition)) return null;
  const found = new Set<DefId | null>();
  for (const predicate of definition.generics.predicates) {
    if (predicate.kind !== "bound" || predicate.binder.length > 0 || parameterNamedBy(predicate.subject) !== parameter)
      continue;
    for (const bound of predicate.bounds) {
      if (bound.kind === "outlives") found.add(bound.lifetime.kind === "parameter" ? bound.lifetime.def : null);
    }
  }
  if (found.size !== 1) return found.size === 0 ? null : "ambiguous";
  const [bound] = found;
  if (bound === null) return staticRegion;
  // rustc counts a trait's `Self` here, and so takes the next lifetime argument, if there is one.
  const argument = own[definition.generics.parameters.indexOf(bound)];
  return argument?.sort === "region" ? argument : "ambiguous";
}

/** The definition that a bare path names, which is how a predicate's subject names a type parameter. */
export function parameterNamedBy(type: Type): DefId | null {
  return type.kind === "path" && type.path.kind === "resolved" && !type.path.selfType ? type.path.def : null;
}

function lowerValue(cx: Lowering, parameter: GenericParameter, value: Type | ConstArgument): Term {
  if (value.kind === "inferred") return inferred(cx, parameter.sort, value.span);
  const isConstant = value.kind === "constParameter" || value.kind === "anonymousConst";
  if (isConstant !== (parameter.sort === "const")) {
    const message = isConstant
      ? "constant provided when a type was expected"
      : "type provided when a constant was expected";
    reject(rules.argumentSort, value.span, message);
  }
  return isConstant ? lowerConst(cx, value, typeOf(cx.program, parameter.def)) : lowerType(cx, value as Type);
}

function lowerDefault(cx: Lowering, parameter: GenericParameter, args: Term[], span: Span): Term {
  const value = defaultOf(cx.program, parameter.def);
  if (args[0]?.kind === "dynSelf" && someTerm(value, (part) => part.kind === "parameter" && part.index === 0)) {
    reject(rules.objectSelfDefault, span, `the type parameter \`${parameter.name}\` must be explicitly specified`);
  }
  if (value.flags & (Has.parameter | Has.regionParameter))
    for (const [index, argument] of args.entries()) args[index] = repeatable(cx, argument);
  return substitute(value, args);
}

/** All the arguments of `def`, starting with `site.parent`. */
export function lowerArguments(cx: Lowering, def: DefId, written: GenericArguments | null, site: ArgumentSite): Term[] {
  const { program } = cx;
  const { span, position } = site;
  const { name, kind, parent } = program.crate.definition(def);
  const { parameters, lateBound } = genericsOf(program, def);
  const args = [...(site.parent ?? [])];
  const own = parameters.slice(args.length);

  const lifetimes = written?.lifetimes ?? [];
  const lifetimeCount = own.filter(({ sort }) => sort === "region").length;
  const mayInferLifetimes =
    cx.infer !== null && (kind !== "typeAlias" || site.parent === undefined || site.inferOmitted === true);
  if (lifetimes.length !== lifetimeCount && !(lifetimes.length === 0 && mayInferLifetimes)) {
    if (lateBound.length === 0) rejectCount(name, span, "lifetime", lifetimeCount, lifetimes.length);
    const message = "cannot specify lifetime arguments explicitly if late bound lifetime parameters are present";
    if (position !== "method") reject(rules.lateBoundArgument, lifetimes[0]?.span ?? span, message);
  }

  const values = written?.values ?? [];
  const named = own.filter(({ sort, synthetic }) => sort !== "region" && !synthetic);
  const required = named.filter(({ hasDefault }) => !hasDefault).length;
  const inferValues = site.inferOmitted === true && values.length === 0;
  if (values.length === named.length + 1 && standardTypeWithholds(program.crate.pathOf(def), "<A>")) {
    reject(rules.allocatorArgument, values[named.length].span, "use of unstable library feature `allocator_api`");
  }
  if (values.length > named.length) rejectCount(name, span, "generic", named.length, values.length);
  if (values.length < required && !inferValues) rejectCount(name, span, "generic", required, values.length);
  if (written && position !== "bound") forbidConstraints(written);

  let nextLifetime = 0;
  let nextValue = 0;
  for (const parameter of own) {
    if (parameter.sort === "region") {
      const lifetime = lifetimes[nextLifetime++];
      args.push(lifetime ? lowerLifetime(cx, lifetime) : inferred(cx, "region", span));
    } else if (!parameter.synthetic && nextValue < values.length) {
      const declarer = kind === "variant" && parent !== null ? parent : def;
      const inner = setsObjectLifetime(program, declarer)
        ? withObjectLifetime(cx, objectLifetimeFor(program, declarer, parameter.def, args.slice(site.parent?.length)))
        : cx;
      args.push(lowerValue(inner, parameter, values[nextValue++]));
    } else if (parameter.hasDefault && !inferValues) args.push(lowerDefault(cx, parameter, args, span));
    else args.push(inferred(cx, parameter.sort, span));
  }
  return args;
}
