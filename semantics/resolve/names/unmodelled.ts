/** The library is a part of real std. A name that only real std has must never be reported as missing. */
import type { Span } from "../../../grammar/source.js";
import type { Identifier } from "../../../grammar/syntax.js";
import { hiddenName } from "../../expand/model/hidden-names.js";
import { reject, unsupported } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import {
  type Binding,
  type Entity,
  type Module,
  type NamePath,
  type Namespace,
  namespaces,
  outerScope,
} from "./entities.js";
import { globSources } from "./lookup.js";
import type { ModuleGraph } from "./module-graph.js";
import { crateExportsMacro, macroOfCore, preludeModule } from "./preludes.js";

export const unstableItem = errorRule({
  name: "name.unstable-library-item",
  says: "A path does not name an unstable item of the standard library.",
  spec: [],
  code: "E0658",
});

const unstableTypes = ["f16", "f128"];

/**
 * To be called before concluding that `module` has no such name. `use` is where the name stands, if nothing but an
 * item would do there; an unstable one is then an error whatever it is.
 */
export function abstainIfUnmodelled(graph: ModuleGraph, module: Module, name: string, use?: Span): void {
  if (!graph.library) return;
  for (const source of globSources(graph, module)) {
    const slot = source.slots.get(name);
    const isModelled = namespaces.some((namespace) => slot?.[namespace] && !slot[namespace].entity.internal);
    if (isModelled || !graph.isImported(source.id)) continue;
    const path = `${graph.library.crate.pathOf(source.id)}::${name}`;
    if (use && graph.isUnstableInRealStd(path))
      reject(unstableItem, use, `use of unstable library feature \`${path}\``);
    if (graph.existsInRealStd(path)) unsupported(`\`${path}\` is not in the model of the library`);
  }
}

/** To be called before concluding that no scope around `from` has such a name. */
export function abstainIfUnmodelledInScope(
  graph: ModuleGraph,
  from: Module,
  name: string,
  namespace: Namespace,
  use?: Span,
): void {
  for (let module: Module | null = from; module; module = outerScope(module)) {
    abstainIfUnmodelled(graph, module, name, use);
  }
  if (use && namespace === "type" && unstableTypes.includes(name))
    reject(unstableItem, use, `the type \`${name}\` is unstable`);
  if (namespace !== "value" && unstableTypes.includes(name)) unsupported(`the built-in name \`${name}\` in a path`);
  const prelude = preludeModule(graph);
  if (prelude && from.hasPrelude) abstainIfUnmodelled(graph, prelude, name, use);
  if (namespace === "macro") abstainIfUnmodelled(graph, graph.standardRoot, name, use);
}

/** An unstable or unmodelled item of std still makes a glob-imported name of the program's ambiguous. */
export function unrivalled(graph: ModuleGraph, module: Module, name: string, found: Binding): Binding {
  if (found.origin === "glob" && !graph.isImported(found.entity.id)) abstainIfUnmodelled(graph, module, name);
  return found;
}

/** What the library keeps for its own macros differs from real std's internals, so only sure instability is an error. */
export function checkInternal(
  graph: ModuleGraph,
  container: Entity,
  found: Entity,
  name: Identifier,
  isLast: boolean,
): void {
  if (!found.internal || graph.hygiene.isFromLibrary(name.mark)) return;
  const owner = container.facade ?? (graph.isImported(container.id) && graph.library?.crate.pathOf(container.id));
  // A few stable items may be named through an unstable module.
  const isPassedThrough = found.kind === "module" && !isLast && name.name === "intrinsics";
  if (!owner || isPassedThrough || !graph.isUnstableInRealStd(`${owner}::${name.name}`)) {
    unsupported(`\`${name.name}\` is unstable or internal to the library`);
  }
  graph.report(unstableItem, name.span, `use of unstable library feature \`${owner}::${name.name}\``);
}

/** The index stops two levels into `core`. These are the deeper names that it does not share with std. */
const deepBeyondCore =
  /^core::(prelude::\w+::(Box|String|ToOwned|ToString|Vec)|ffi::c_str::(CString|IntoStringError|NulError))$/;

/** Null if real `core` or `alloc` lacks a member that the library's one crate has. */
export function throughFacade(graph: ModuleGraph, { facade }: Entity, name: string, member: Binding): Binding | null {
  const { kind, internal } = member.entity;
  if (facade === undefined || internal) return member;
  const path = `${facade}::${name}`;
  if (kind === "macro" && !facade.includes("::")) {
    if (!crateExportsMacro(facade, name)) return null;
    return facade === "core" ? { ...member, entity: { ...macroOfCore(graph, member.entity), internal } } : member;
  }
  if (!graph.existsInRealStd(path) || deepBeyondCore.test(path)) return null;
  // In std this is an old name of another type.
  const own = path === "core::panic::PanicInfo" && graph.standardRoot.slots.get(hiddenName("__CorePanicInfo"))?.type;
  if (own) return { ...own, entity: { ...own.entity, internal: false } };
  return kind === "module" ? { ...member, entity: { ...member.entity, facade: path } } : member;
}

/** A glob import cannot tell core's `panic!` from std's, and before edition 2021 they take different arguments. */
export function abstainIfOldCorePanic(graph: ModuleGraph, path: NamePath): void {
  if (path.names[0].edition >= 2021) return;
  const isInPrelude = ({ names }: NamePath): boolean => names[0]?.name === "core" && names[1]?.name === "prelude";
  const isImported = graph.imports.some(
    (other) => isInPrelude(other.path) || (other.kind === "glob" && other.path.names.at(-1)?.name === "core"),
  );
  if (isImported || isInPrelude(path)) {
    unsupported("`panic!` before edition 2021, beside a glob import of `core` or an import from its prelude");
  }
}
