/** `pub` and its restrictions. */
import type * as syntax from "../../../grammar/syntax.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { Visibility } from "../definitions.js";
import { enclosingModule, isAccessible, type Module, type NamePath } from "./entities.js";
import type { ModuleGraph } from "./module-graph.js";
import { describeFailure, isQualifier, textOfPath, unresolvedPrefix, walkPath } from "./module-paths.js";

const restrictedVisibility = judgement({
  name: "name.restricted-visibility",
  says: "`pub(crate)`, `pub(super)`, `pub(self)` and `pub(in path)` make an item visible inside that module.",
  spec: ["vis.scoped.intro", "vis.scoped.in", "vis.scoped.crate", "vis.scoped.super", "vis.scoped.self"],
});
const relativeVisibility = errorRule({
  name: "name.relative-visibility",
  says: "From edition 2018, the path of `pub(in path)` starts with `crate`, `self` or `super`.",
  spec: ["vis.scoped.edition2018"],
  code: null,
});
const visibilityNotModule = errorRule({
  name: "name.visibility-not-module",
  says: "The path of `pub(in path)` names a module.",
  spec: ["vis.scoped.in"],
  code: "E0577",
});
const visibilityNotAncestor = errorRule({
  name: "name.visibility-not-ancestor",
  says: "A visibility can be restricted only to a module that contains the item.",
  spec: ["vis.scoped.in"],
  code: "E0742",
});

export function namePath({ global, segments, span }: syntax.Path): NamePath {
  return { global, names: segments.map(({ name }) => name), span };
}

/** A faulty one is reported, and counts as public. */
export function resolveVisibility(graph: ModuleGraph, from: Module, written: syntax.Visibility): Visibility {
  if (written.kind !== "restricted") return written.kind === "public" ? "public" : enclosingModule(from).id;
  const path = namePath(written.path);
  const [first] = path.names;
  if (first.edition > 2015 && !isQualifier(first.name)) {
    graph.report(
      relativeVisibility,
      first.span,
      "relative paths are not supported in visibilities in 2018 edition or later",
    );
    return "public";
  }
  const lookupFirst = (): null => null;
  const walked = walkPath(graph, {
    from,
    path,
    namespace: "type",
    asker: null,
    fromRoot: true,
    final: false,
    lookupFirst,
  });
  const target = walked.binding?.entity;
  if (!target || walked.length < path.names.length) {
    graph.report(unresolvedPrefix, path.names[walked.length].span, describeFailure(path, walked));
  } else if (target.kind !== "module") {
    graph.report(visibilityNotModule, path.span, `expected module, found ${target.kind} \`${textOfPath(path)}\``);
  } else if (!isAccessible(target.id, from)) {
    graph.report(visibilityNotAncestor, path.span, "visibilities can only be restricted to ancestor modules");
  } else {
    fire(restrictedVisibility);
    return target.id;
  }
  return "public";
}
