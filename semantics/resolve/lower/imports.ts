/** Imports are resolved before variables and generic parameters are known, so they may not seem to name one. */
import type { UseTree } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import { isQualifier } from "../names/module-paths.js";
import type { Context } from "./context.js";
import { namesLocal } from "./scopes.js";

const importOfLocal = errorRule({
  name: "name.import-of-local",
  says: "From edition 2018, an import's path may not start with the name of a variable or generic parameter in scope.",
  spec: ["items.use.path.disallowed"],
  code: null,
});

export function checkImportInBlock(cx: Context, tree: UseTree): void {
  const { global, segments } = tree.prefix;
  if (global) return;
  if (segments.length === 0) {
    if (tree.kind === "nested") for (const inner of tree.trees) checkImportInBlock(cx, inner);
    return;
  }
  const { name } = segments[0];
  if (name.edition === 2015 || isQualifier(name.name) || name.name === "Self") return;
  if (namesLocal(cx, name, "type"))
    cx.graph.report(importOfLocal, name.span, "imports cannot refer to type parameters");
  else if (tree.kind === "simple" && segments.length === 1 && namesLocal(cx, name, "value"))
    cx.graph.report(importOfLocal, name.span, "imports cannot refer to local variables");
}
