/** Named lifetimes, and the meaning of those that are left out. */
import type { Span } from "../../../grammar/source.js";
import type * as syntax from "../../../grammar/syntax.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { DefId, Lifetime } from "../tree.js";
import { type Context, header, record } from "./context.js";
import { parameterFault } from "./scopes.js";

const freshLifetime = judgement({
  name: "name.elided-input",
  says: "Each lifetime elided in a signature's parameters or an impl's header is a new lifetime parameter.",
  spec: ["lifetime-elision.function.implicit-lifetime-parameters", "lifetime-elision.function.explicit-placeholder"],
});
const staticLifetime = judgement({
  name: "name.elided-static",
  says: "A lifetime elided in the type of a constant or static is `'static`.",
  spec: ["lifetime-elision.const-static.implicit-static"],
});
const undeclaredLifetime = errorRule({
  name: "name.undeclared-lifetime",
  says: "A named lifetime other than `'static` must be declared by an enclosing item or `for<…>`.",
  spec: ["names.scopes.lifetimes.generic", "names.scopes.lifetimes.higher-ranked"],
  code: "E0261",
});
const missingLifetime = errorRule({
  name: "name.missing-lifetime",
  says: "A lifetime may be left out only where the elision rules give it a meaning.",
  spec: ["lifetime-elision.function.lifetimes-not-inferred"],
  code: "E0106",
});
export const anonymousLifetime = errorRule({
  name: "name.anonymous-lifetime-not-allowed",
  says: "`'_`, or `&` without a lifetime, may not stand in generic parameters, where clauses or associated types.",
  spec: ["items.generics.invalid-lifetimes", "names.scopes.lifetimes.special"],
  code: "E0637",
});
const referenceInAssociatedType = errorRule({
  name: "name.elided-in-associated-type",
  says: "A reference in an impl's associated type names its lifetime.",
  spec: ["lifetime-elision.function.lifetimes-not-inferred"],
  code: null,
});
const hiddenLifetime = errorRule({
  name: "name.hidden-lifetime",
  says: "In an impl's header, an associated constant's type and an `async fn`'s parameters, a path must show its lifetime arguments, if only as `'_`.",
  spec: [],
  code: "E0726",
});
const anonymousInImplTrait = errorRule({
  name: "name.anonymous-lifetime-in-impl-trait",
  says: "No lifetime may be elided inside an `impl Trait` parameter, except in an `async fn`.",
  spec: [],
  code: "E0658",
});

function parameterLifetime(cx: Context, def: DefId, span: Span): Lifetime {
  cx.mentioned?.add(def);
  return { kind: "parameter", def, span };
}

/** `form` is "path" where a path has no lifetime arguments at all. */
export function elidedLifetime(cx: Context, span: Span, form: "&" | "'_" | "path" = "&"): Lifetime {
  const { elision, graph } = cx;
  if (form === "path" && "hiddenInPaths" in elision && !elision.hiddenInPaths) {
    graph.report(hiddenLifetime, span, "implicit elided lifetime not allowed here");
  }
  switch (elision.kind) {
    case "inferred":
      break;
    case "static":
      fire(staticLifetime);
      return { kind: "static", span };
    case "parameter":
      return parameterLifetime(cx, elision.def, span);
    case "fresh": {
      fire(freshLifetime);

      const common = header(cx, graph.freshId(), cx.item, { name: { name: "'_", span }, span });
      elision.binder.push(record(cx, { ...common, kind: "lifetimeParameter", elided: true }));
      return parameterLifetime(cx, common.id, span);
    }
    case "unstable":
      graph.report(anonymousInImplTrait, span, "anonymous lifetimes in `impl Trait` are unstable");
      break;
    default:
      if (elision.kind === "missing" || form === "path")
        graph.report(missingLifetime, span, "missing lifetime specifier");
      else if (elision.kind === "associatedType" && form === "&")
        graph.report(referenceInAssociatedType, span, "missing lifetime in associated type");
      else graph.report(anonymousLifetime, span, "an anonymous lifetime cannot be used here");
  }
  return { kind: "inferred", span };
}

export function lowerLifetime(cx: Context, { name, span }: syntax.Lifetime): Lifetime {
  if (name === "'_") return elidedLifetime(cx, span, "'_");
  if (name === "'static") {
    cx.mentioned?.add("static");
    return { kind: "static", span };
  }
  for (let rib = cx.rib; rib; rib = rib.outer) {
    const def = rib.form.kind === "generics" ? rib.form.scope.lifetimes.get(name) : undefined;
    if (def === undefined) continue;
    const fault = parameterFault(cx.rib, rib, def, false);
    if (fault) cx.graph.report(fault[0], span, fault[1]);
    return parameterLifetime(cx, def, span);
  }
  cx.graph.report(undeclaredLifetime, span, `use of undeclared lifetime name \`${name}\``);
  cx.mentioned?.add("static");
  return { kind: "static", span };
}
