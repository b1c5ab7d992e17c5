/** Flattening `use` trees, and `extern crate`. */
import type { Span } from "../../../grammar/source.js";
import type { Identifier, ItemOf, UseTree } from "../../../grammar/syntax.js";
import { attributeList, attributeName } from "../../expand/model/attributes.js";
import type { Site } from "../../expand/model/host.js";
import { reject, unsupported } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { define } from "./conflicts.js";
import {
  type Entity,
  entity,
  errorEntity,
  type GlobImport,
  type Module,
  type SingleImport,
  slotOf,
  untried,
} from "./entities.js";
import { itemBinding, type ModuleGraph } from "./module-graph.js";
import { isQualifier } from "./module-paths.js";
import { crateExportsMacro } from "./preludes.js";
import { abstainIfUnmodelled, unstableItem } from "./unmodelled.js";
import { resolveVisibility } from "./visibility.js";

const selfImport = judgement({
  name: "name.self-import",
  says: "`self` in braces imports what stands before the braces, from the type namespace alone.",
  spec: ["items.use.self.intro", "items.use.self.namespace", "items.use.forms.self"],
});
const underscoreImport = judgement({
  name: "name.underscore-import",
  says: "An import renamed to `_` gets a unique name that nothing can mention, though globs pass it on.",
  spec: ["items.use.as-underscore.intro", "items.use.as-underscore.glob", "items.use.as-underscore.macro"],
});
const selfOutsideBraces = errorRule({
  name: "name.self-outside-braces",
  says: "After a prefix, `self` may be imported only inside braces.",
  spec: ["items.use.self.intro"],
  code: "E0429",
});
const unnamedImport = errorRule({
  name: "name.unnamed-import",
  says: "An import of `crate`, `$crate`, `self` or `super` must be given a name with `as`.",
  spec: [
    "items.use.restrictions.crate-alias",
    "items.use.restrictions.macro-crate-alias",
    "items.use.restrictions.self-alias",
    "items.use.restrictions.super-alias",
    "items.extern-crate.self",
  ],
  code: null,
});
const externPreludeImport = errorRule({
  name: "name.import-extern-prelude",
  says: "From edition 2018, `::` alone cannot be imported.",
  spec: ["items.use.restrictions.extern-prelude"],
  code: null,
});
const unknownCrate = errorRule({
  name: "name.unknown-crate",
  says: "An `extern crate` names a crate that is at hand: `std`, `core`, `alloc` or `self`.",
  spec: ["items.extern-crate.lookup"],
  code: "E0463",
});
const expandedCrateShadows = errorRule({
  name: "name.expanded-crate-shadows",
  says: "An `extern crate` that a macro produces may not rename a crate to a name of the extern prelude.",
  spec: [],
  code: null,
});
const macroUseOfSelf = errorRule({
  name: "name.macro-use-of-self",
  says: "`#[macro_use]` may not stand on `extern crate self`.",
  spec: ["macro.decl.scope.macro_use.extern-crate-self"],
  code: null,
});
const macroUseBelowRoot = errorRule({
  name: "name.macro-use-below-root",
  says: "An `extern crate` with `#[macro_use]` stands in the crate root.",
  spec: ["macro.decl.scope.macro_use.prelude"],
  code: "E0468",
});
const missingUsedMacro = errorRule({
  name: "name.macro-use-missing",
  says: "Each macro that `#[macro_use(…)]` lists is exported by the crate.",
  spec: ["macro.decl.scope.macro_use.export"],
  code: "E0469",
});

export function declareUse(graph: ModuleGraph, site: Site<Module>, item: ItemOf<"use">): void {
  const { scope: module, expansion } = site;
  const visibility = resolveVisibility(graph, module, item.visibility);
  const common = (names: readonly Identifier[], global: boolean, span: Span) => {
    const fromRoot = (names[0]?.edition ?? item.edition) === 2015;
    return { module, path: { global, names, span }, span, visibility, expansion, fromRoot };
  };

  function declareSingle(
    tree: UseTree,
    rename: Identifier | null,
    written: readonly Identifier[],
    global: boolean,
  ): void {
    const last = written[written.length - 1];
    const typeOnly = last.name === "self";
    const names = typeOnly && (written.length > 1 || global) ? written.slice(0, -1) : written;
    const declared = common(names, global, tree.span);
    if (typeOnly) fire(selfImport);
    if (typeOnly && tree === item.tree && written.length > 1) {
      graph.report(selfOutsideBraces, last.span, "`self` imports are only allowed within a { } list");
    }
    let name = (rename ?? names.at(-1) ?? last).name;
    if (names.length === 0 && !declared.fromRoot) {
      graph.report(externPreludeImport, tree.span, "extern prelude cannot be imported");
    } else if (isQualifier(name) || name === "Self")
      graph.report(unnamedImport, last.span, "imports need to be explicitly named");
    else {
      if (name === "_") {
        fire(underscoreImport);
        name = `_ ${graph.firstId} ${graph.imports.length}`;
      }
      const outcomes = { type: untried, value: untried, macro: untried };
      const single: SingleImport = {
        ...declared,
        kind: "single",
        name,
        typeOnly: typeOnly || isQualifier(last.name),
        textualMacro: site.textualMacro,
        isTextuallyAmbiguous: site.isTextuallyAmbiguous,
        outcomes,
      };
      slotOf(module, name).imports.push(single);
      graph.imports.push(single);
    }
  }

  function declareTree(tree: UseTree, prefix: readonly Identifier[], startsGlobal: boolean): void {
    const names = [...prefix, ...tree.prefix.segments.map(({ name }) => name)];
    const global = startsGlobal || (prefix.length === 0 && tree.prefix.global);
    if (tree.kind === "simple") declareSingle(tree, tree.rename, names, global);
    else if (tree.kind === "nested" && tree.trees.length > 0) {
      for (const inner of tree.trees) declareTree(inner, names, global);
    } else {
      const kind = tree.kind === "glob" ? "glob" : "empty";
      const glob: GlobImport = { ...common(names, global, tree.span), kind, outcome: untried };
      if (kind === "glob") module.globs.push(glob);
      graph.imports.push(glob);
    }
  }

  declareTree(item.tree, [], false);
  graph.epoch++;
}

/** Crates that a toolchain ships beside std, for its own use or for procedural macros. */
const toolchainCrate =
  /^(proc_macro|libc|cfg_if|hashbrown|memchr|unwind|getopts|object|gimli|addr2line|adler2|miniz_oxide|compiler_builtins|std_detect|panic_\w+|rustc_\w+)$/;

function crateNamed(graph: ModuleGraph, item: ItemOf<"externCrate">): Entity {
  const { name } = item.name;
  if (name === "self") return entity("module", graph.root.id, "crate");
  if (name === "std" || name === "core" || name === "alloc") return graph.standardCrate(name);
  if (name === "test") reject(unstableItem, item.span, "use of unstable library feature `test`");
  if (toolchainCrate.test(name)) unsupported(`the crate \`${name}\``);
  graph.report(unknownCrate, item.span, `can't find crate for \`${name}\``);
  graph.mayLackNames = true;
  return errorEntity;
}

function importMacros(graph: ModuleGraph, module: Module, item: ItemOf<"externCrate">): void {
  const crate = item.name.name;
  const isExported = (name: string): boolean =>
    Boolean(graph.standardRoot.slots.get(name)?.macro) && crateExportsMacro(crate, name);
  for (const attribute of item.attributes) {
    if (attributeName(attribute) !== "macro_use") continue;
    if (crate === "self") {
      graph.report(macroUseOfSelf, attribute.span, "`#[macro_use]` is not supported on `extern crate self`");
    } else if (module !== graph.root) {
      graph.report(macroUseBelowRoot, item.span, "an `extern crate` loading macros must be at the crate root");
    }
    const list = attributeList(attribute);
    if (!list) for (const name of graph.standardRoot.slots.keys()) if (isExported(name)) graph.usedMacros.add(name);
    for (const listed of list ?? []) {
      // Anything but a name is a malformed attribute, which validation reports.
      if (listed.kind !== "word" || listed.name.includes("::")) continue;
      if (isExported(listed.name)) graph.usedMacros.add(listed.name);
      else {
        abstainIfUnmodelled(graph, graph.standardRoot, listed.name);
        graph.report(missingUsedMacro, listed.span, "imported macro not found");
      }
    }
  }
}

export function declareExternCrate(graph: ModuleGraph, site: Site<Module>, item: ItemOf<"externCrate">): void {
  const { name } = item.rename ?? item.name;
  if (name === "self") {
    graph.report(unnamedImport, item.span, "`extern crate self;` requires renaming");
    return;
  }
  const crate = crateNamed(graph, item);
  graph.linksStd ||= crate.name === "std";
  if (crate !== errorEntity) importMacros(graph, site.scope, item);
  if (name === "_") return;
  const binding = itemBinding(crate, resolveVisibility(graph, site.scope, item.visibility), item.span);
  define(graph, site.scope, name, "type", { ...binding, origin: "externCrate", expansion: site.expansion });
  if (site.scope !== graph.root) return;
  if (site.expansion && item.rename && graph.externPrelude.has(name)) {
    graph.report(
      expandedCrateShadows,
      item.span,
      "macro-expanded `extern crate` items cannot shadow names of the extern prelude",
    );
  }
  graph.externPrelude.set(name, crate);
}
