/** Generic parameters and where clauses. */
import type * as syntax from "../../../grammar/syntax.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { Generics, WherePredicate } from "../definitions.js";
import { entity } from "../names/entities.js";
import type { DefId, Type } from "../tree.js";
import { lowerConstArgument } from "./arguments.js";
import { lowerBounds } from "./bounds.js";
import {
  behind,
  type Context,
  type GenericScope,
  type GenericsDraft,
  header,
  type ImplTrait,
  noImplTrait,
  record,
  withoutImplTrait,
  withRib,
} from "./context.js";
import { anonymousLifetime, lowerLifetime } from "./lifetimes.js";
import { plainPath } from "./paths.js";
import { lowerType } from "./types.js";

const parameterScope = judgement({
  name: "name.generic-parameter",
  says: "A generic parameter is in scope throughout its item, the whole parameter list and the bounds included.",
  spec: [
    "names.scopes.generic-parameters.param-list",
    "names.scopes.generic-parameters.order-independent",
    "names.scopes.generic-parameters.bounds",
  ],
});
const binderScope = judgement({
  name: "name.higher-ranked-lifetime",
  says: "A lifetime of `for<…>` is in scope in the bound, predicate or function pointer type that follows.",
  spec: ["names.scopes.lifetimes.higher-ranked", "bound.higher-ranked.trait"],
});
const duplicateParameter = errorRule({
  name: "name.duplicate-generic-parameter",
  says: "No two generic parameters of one list share a name, nor do those of an associated item and of its impl or trait.",
  spec: ["items.generics.syntax.duplicate-params", "names.scopes.generic-parameters.shadow"],
  code: "E0403",
});
const shadowedLifetime = errorRule({
  name: "name.shadowed-lifetime",
  says: "A lifetime may not have the name of another that is in scope.",
  spec: ["names.scopes.generic-parameters.shadow"],
  code: "E0496",
});
const staticParameter = errorRule({
  name: "name.static-lifetime-parameter",
  says: "`'static` cannot be declared as a parameter.",
  spec: ["items.generics.invalid-lifetimes", "names.scopes.lifetimes.special"],
  code: "E0262",
});

function declaresName({ lifetimes, types, values }: GenericScope, name: string): boolean {
  return lifetimes.has(name) || types.has(name) || values.has(name);
}

function checkName(cx: Context, scope: GenericScope, { name, span }: syntax.GenericParameter["name"]): void {
  const { graph } = cx;
  const duplicate = `the name \`${name}\` is already used for a generic parameter`;
  if (name === "'static") graph.report(staticParameter, span, "invalid lifetime parameter name: `'static`");
  else if (name === "'_") graph.report(anonymousLifetime, span, "`'_` cannot be used here");
  else if (declaresName(scope, name)) graph.report(duplicateParameter, span, duplicate);
  for (let rib = cx.rib; rib && !(rib.form.kind === "boundary" && rib.form.boundary === "item"); rib = rib.outer) {
    if (rib.form.kind !== "generics" || !declaresName(rib.form.scope, name)) continue;
    if (name.startsWith("'"))
      graph.report(
        shadowedLifetime,
        span,
        `lifetime name \`${name}\` shadows a lifetime name that is already in scope`,
      );
    else graph.report(duplicateParameter, span, duplicate);
  }
}

/** Gives the parameters' ids in order. `cx` is outside `scope`. */
function declareParameters(cx: Context, scope: GenericScope, parameters: readonly syntax.GenericParameter[]): DefId[] {
  return parameters.map((parameter) => {
    const id = cx.graph.freshId();
    const { name } = parameter.name;
    checkName(cx, scope, parameter.name);
    if (parameter.kind === "type") scope.types.set(name, entity("type parameter", id, name));
    else if (parameter.kind === "const") scope.values.set(name, entity("const parameter", id, name));
    else {
      scope.lifetimes.set(name, id);
      record(cx, { ...header(cx, id, cx.item, parameter), kind: "lifetimeParameter", elided: false });
    }
    return id;
  });
}

function emptyScope(): GenericScope {
  return { types: new Map(), values: new Map(), lifetimes: new Map() };
}

export function enterBinder(
  cx: Context,
  parameters: readonly syntax.GenericParameter[] | null,
): { readonly inner: Context; readonly binder: DefId[] } {
  if (!parameters) return { inner: cx, binder: [] };
  fire(binderScope);
  const scope = emptyScope();
  const binder = declareParameters(cx, scope, parameters);
  return { inner: withRib(cx, { kind: "generics", scope }), binder };
}

function lowerWherePredicate(cx: Context, predicate: syntax.WherePredicate): WherePredicate | [] {
  const { span } = predicate;
  if (predicate.kind === "equality") return [];
  if (predicate.kind === "lifetime") {
    const bounds = predicate.bounds.map((bound) => lowerLifetime(cx, bound));
    return { kind: "outlives", subject: lowerLifetime(cx, predicate.lifetime), bounds, span };
  }
  const { inner, binder } = enterBinder(cx, predicate.binder);
  return {
    kind: "bound",
    binder,
    subject: lowerType(inner, predicate.type),
    bounds: lowerBounds(inner, predicate.bounds),
    span,
  };
}

export function lowerWhereClause(cx: Context, draft: GenericsDraft, clause: syntax.WhereClause | null): void {
  if (!clause) return;
  const inner: Context = { ...cx, elision: { kind: "forbidden" }, implTrait: noImplTrait };
  draft.predicates.push(...clause.predicates.flatMap((predicate) => lowerWherePredicate(inner, predicate)));
}

function lowerParameter(
  cx: Context,
  draft: GenericsDraft,
  parameter: syntax.GenericParameter,
  ids: readonly DefId[],
): void {
  const [id] = ids;
  const { span } = parameter.name;
  if (parameter.kind === "lifetime") {
    draft.lifetimes.push(id);
    const bounds = parameter.bounds.map((bound) => lowerLifetime(cx, bound));
    if (bounds.length > 0)
      draft.predicates.push({ kind: "outlives", subject: { kind: "parameter", def: id, span }, bounds, span });
    return;
  }
  draft.values.push(id);
  const common = header(cx, id, draft.owner, parameter);
  const inDefault = (): Context =>
    withRib(withoutImplTrait(cx), { kind: "default", banned: new Set([...ids, draft.owner]) });
  if (parameter.kind === "const") {
    const type = lowerType(behind(withoutImplTrait(cx), "constParameterType"), parameter.type);
    const fallback = parameter.default && lowerConstArgument(inDefault(), parameter.default, "default");
    record(cx, { ...common, kind: "constParameter", type, default: fallback });
    return;
  }
  const subject: Type = { kind: "path", path: plainPath(id, span), span };
  const bounds = lowerBounds(cx, parameter.bounds);
  if (bounds.length > 0) draft.predicates.push({ kind: "bound", binder: [], subject, bounds, span: parameter.span });
  const fallback = parameter.default && lowerType(inDefault(), parameter.default);
  record(cx, { ...common, kind: "typeParameter", default: fallback, synthetic: false });
}

export interface EnteredGenerics {
  readonly inner: Context;
  readonly draft: GenericsDraft;
}

/** Brings the parameters of `cx.item` into scope, and lowers them and the where clause. */
export function enterGenerics(
  cx: Context,
  { parameters, where }: syntax.Generics,
  ofFunction = false,
): EnteredGenerics {
  const scope = emptyScope();
  const draft: GenericsDraft = { owner: cx.item, lifetimes: [], values: [], synthetic: [], predicates: [] };
  const ids = declareParameters(cx, scope, parameters);
  const inner = ids.length > 0 ? withRib(cx, { kind: "generics", scope }) : cx;
  if (ids.length > 0) {
    fire(parameterScope);
    // rustc takes an `impl Trait` in the bounds of a function's parameters for one more parameter.
    const implTrait: ImplTrait = ofFunction ? { kind: "parameter", generics: draft, mayElide: true } : noImplTrait;
    const inList: Context = { ...inner, elision: { kind: "forbidden" }, implTrait };
    for (const [index, parameter] of parameters.entries()) lowerParameter(inList, draft, parameter, ids.slice(index));
  }
  lowerWhereClause(inner, draft, where);
  return { inner, draft };
}

/** A trait's `Self`, which is a type parameter. */
export function enterTraitSelf(
  cx: Context,
  name: syntax.Identifier,
): { readonly inner: Context; readonly self: DefId } {
  const common = header(cx, cx.graph.freshId(), cx.item, { name: { name: "Self", span: name.span }, span: name.span });
  const self = record(cx, { ...common, kind: "typeParameter", default: null, synthetic: false });
  const scope = emptyScope();
  scope.types.set("Self", entity("type parameter", self, "Self"));
  return { inner: withRib(cx, { kind: "generics", scope }), self };
}

export function finishGenerics(
  { lifetimes, values, synthetic, predicates }: GenericsDraft,
  self: readonly DefId[] = [],
): Generics {
  return { parameters: [...self, ...lifetimes, ...values, ...synthetic], predicates };
}
