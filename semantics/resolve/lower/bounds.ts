/** Trait bounds, and the types that are made of them: `dyn Trait` and `impl Trait`. */
import type { Span } from "../../../grammar/source.js";
import type * as syntax from "../../../grammar/syntax.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { noDefinition } from "../names/entities.js";
import { namePath } from "../names/visibility.js";
import type { Bound, DefId, ResolvedPath, TraitBound, Type } from "../tree.js";
import { lowerArguments } from "./arguments.js";
import { type Context, header, record } from "./context.js";
import { enterBinder } from "./generics.js";
import { lowerLifetime } from "./lifetimes.js";
import { peekPath, positions, resolvePath } from "./path-targets.js";
import { plainPath, refusePrefixArguments } from "./paths.js";

const syntheticParameter = judgement({
  name: "name.impl-trait-parameter",
  says: "`impl Trait` in a function's parameters stands for a further type parameter with those bounds.",
  spec: ["type.impl-trait.param.intro", "type.impl-trait.param.generic"],
});
const opaqueType = judgement({
  name: "name.impl-trait-return",
  says: "`impl Trait` in a function's return type defines an opaque type.",
  spec: ["type.impl-trait.return.intro"],
});
const misplacedImplTrait = errorRule({
  name: "name.misplaced-impl-trait",
  says: "`impl Trait` may stand only in the parameters or the return type of a function that is not foreign.",
  spec: ["type.impl-trait.constraint"],
  code: "E0562",
});
const implTraitInAlias = errorRule({
  name: "name.impl-trait-in-alias",
  says: "`impl Trait` may not stand in a type alias or an associated type.",
  spec: ["type.impl-trait.constraint"],
  code: "E0658",
});
const missingDyn = errorRule({
  name: "name.missing-dyn",
  says: "From edition 2021, a trait stands for a type only after `dyn`.",
  spec: ["type.trait-object.syntax-edition2021"],
  code: "E0782",
});
const badCapture = errorRule({
  name: "name.capture-not-parameter",
  says: "`use<…>` stands only in a return type's `impl Trait`, and lists generic parameters, each once, lifetimes first.",
  spec: ["type.impl-trait.generic-capture.precise.use", "type.impl-trait.generic-capture.precise.constraint-lifetime"],
  code: null,
});
const capturedItem = errorRule({
  name: "name.capture-item",
  says: "A name listed in `use<…>` is that of a type or const parameter, which an impl's `Self` is not.",
  spec: ["type.impl-trait.generic-capture.precise.use"],
  code: "E0799",
});
const capturedNothing = errorRule({
  name: "name.capture-unresolved",
  says: "A name listed in `use<…>` is in scope.",
  spec: ["type.impl-trait.generic-capture.precise.use"],
  code: "E0800",
});

export function lowerTraitReference(cx: Context, path: syntax.Path, binder: DefId[], span: Span): TraitBound {
  const { entity } = resolvePath(cx, namePath(path), positions.trait);
  refusePrefixArguments(cx, path.segments.slice(0, -1));
  const args = lowerArguments(cx, path.segments[path.segments.length - 1], entity, binder);
  return { kind: "trait", binder, trait: entity.id, args, relaxed: false, span };
}

function lowerTraitBound(cx: Context, bound: syntax.TraitBound): TraitBound {
  const { inner, binder } = enterBinder(cx, bound.binder);
  const lowered = lowerTraitReference(inner, bound.path, binder, bound.span);
  for (const lifetime of binder) cx.mentioned?.delete(lifetime);
  return bound.polarity === "maybe" ? { ...lowered, relaxed: true } : lowered;
}

export function lowerBounds(cx: Context, bounds: readonly syntax.Bound[]): Bound[] {
  return bounds.flatMap((bound): Bound | [] => {
    if (bound.kind === "trait") return lowerTraitBound(cx, bound);
    return bound.kind === "use"
      ? []
      : { kind: "outlives", lifetime: lowerLifetime(cx, bound.lifetime), span: bound.span };
  });
}

export function requireDyn(cx: Context, path: syntax.Path, span: Span): void {
  if (path.segments[0].name.edition >= 2021) cx.graph.report(missingDyn, span, "expected a type, found a trait");
}

/** A trait in the prefix of a relative path. */
export function bareTraitObject(cx: Context, written: syntax.Path, { def, args, span }: ResolvedPath): Type {
  requireDyn(cx, written, span);
  return { kind: "dyn", bounds: [{ kind: "trait", binder: [], trait: def, args, relaxed: false, span }], span };
}

const capturable = {
  ...positions.type,
  description: "type or const parameter",
  accepted: new Set(["type parameter", "const parameter"] as const),
  missing: capturedNothing,
  wrongKind: capturedItem,
};

function lowerCapture(cx: Context, captured: syntax.Lifetime | syntax.Identifier): DefId {
  const { span } = captured;
  if (captured.kind === "lifetime") {
    const lifetime = lowerLifetime(cx, captured);
    if (lifetime.kind === "static" && (captured.name === "'static" || captured.name === "'_"))
      cx.graph.report(badCapture, span, "expected lifetime parameter in `use<...>`, found `'static`");
    return lifetime.kind === "parameter" ? lifetime.def : noDefinition;
  }
  const path = { global: false, names: [captured], span };
  const namespace = peekPath(cx, path, "type") || !peekPath(cx, path, "value") ? "type" : "value";
  return resolvePath(cx, path, { ...capturable, namespace }).entity.id;
}

function lowerCaptures(cx: Context, bounds: readonly syntax.Bound[]): DefId[] | null {
  const list = bounds.find((bound) => bound.kind === "use")?.captures;
  if (!list) return null;
  const captures = list.map((captured) => lowerCapture(cx, captured));
  list.forEach(({ kind, name, span }, index) => {
    if (captures[index] !== noDefinition && captures.indexOf(captures[index]) < index) {
      cx.graph.report(badCapture, span, `cannot capture parameter \`${name}\` more than once`);
    } else if (kind === "lifetime" && index > 0 && list[index - 1].kind !== "lifetime") {
      cx.graph.report(
        badCapture,
        span,
        `expected lifetime parameter before \`${list[index - 1].name}\`, found \`${name}\``,
      );
    }
  });
  return captures;
}

export function lowerImplTrait(cx: Context, { bounds, span }: syntax.TypeOf<"implTrait">): Type {
  const { graph, implTrait } = cx;
  if (implTrait.kind === "opaque") {
    fire(opaqueType);
    const id = graph.freshId();
    const inner: Context = { ...cx, implTrait: { kind: "opaque", parent: id } };
    const edition = bounds.find((bound) => bound.kind === "trait")?.path.segments[0].name.edition ?? graph.edition;
    const parts = { bounds: lowerBounds(inner, bounds), captures: lowerCaptures(inner, bounds), edition };
    record(cx, { ...header(cx, id, implTrait.parent, { span }), kind: "opaque", origin: "implTrait", ...parts });
    return { kind: "opaque", def: id, span };
  }
  if (implTrait.kind !== "parameter") {
    if (implTrait.kind === "unstable") graph.report(implTraitInAlias, span, "`impl Trait` in type aliases is unstable");
    else graph.report(misplacedImplTrait, span, "`impl Trait` is not allowed here");
    return { kind: "inferred", span };
  }
  fire(syntheticParameter);
  const captures = bounds.find((bound) => bound.kind === "use");
  if (captures) graph.report(badCapture, captures.span, "`use<...>` is not allowed in argument-position `impl Trait`");
  const { generics } = implTrait;
  const trait = bounds.find((bound) => bound.kind === "trait")?.path.segments.at(-1)?.name.name;
  const common = header(cx, graph.freshId(), generics.owner, { name: { name: `impl ${trait}`, span }, span });
  generics.synthetic.push(record(cx, { ...common, kind: "typeParameter", default: null, synthetic: true }));
  const subject: Type = { kind: "path", path: plainPath(common.id, span), span };
  const inner: Context = { ...cx, mentioned: null, elision: implTrait.mayElide ? cx.elision : { kind: "unstable" } };
  generics.predicates.push({ kind: "bound", binder: [], subject, bounds: lowerBounds(inner, bounds), span });
  return subject;
}
