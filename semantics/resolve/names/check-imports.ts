/** Once expansion has ended, every import is resolved afresh and must hold. */
import { isBuiltinAttribute } from "../../expand/model/builtin-attributes.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { reportConflict } from "./conflicts.js";
import {
  type Binding,
  errorEntity,
  type GlobImport,
  type Import,
  isAccessible,
  namespaces,
  type SingleImport,
  slotOf,
  untried,
} from "./entities.js";
import { walkImport, walkImportPath } from "./import-paths.js";
import { resolveGlob, resolveSingleImport } from "./lookup.js";
import { itemBinding, type ModuleGraph } from "./module-graph.js";
import { describeFailure, textOfPath, unresolvedPrefix } from "./module-paths.js";
import { abstainIfUnmodelled, abstainIfUnmodelledInScope } from "./unmodelled.js";

const namedImport = judgement({
  name: "name.import",
  says: "An import binds its name in each namespace in which its path names something accessible.",
  spec: ["items.use.intro", "items.use.path.namespace", "items.use.as", "vis.reexports.intro"],
});
const unresolvedImport = errorRule({
  name: "name.unresolved-import",
  says: "An import must name an item, by a path through modules and enums that does not depend on the import itself.",
  spec: ["items.use.path.disallowed", "items.use.visibility.unambiguous", "items.use.restrictions.variant"],
  code: "E0432",
});
const besideBuiltinAttribute = errorRule({
  name: "name.import-beside-builtin-attribute",
  says: "A macro that has the name of a built-in attribute cannot be imported by that name alone, which could mean either.",
  spec: [],
  code: "E0659",
});
const selfGlob = errorRule({
  name: "name.glob-of-itself",
  says: "A module may not import its own contents with a glob.",
  spec: ["items.use.glob.self-import"],
  code: "E0432",
});
const globOfCrates = errorRule({
  name: "name.glob-of-crates",
  says: "From edition 2018, a glob needs a path before it.",
  spec: ["items.use.glob.last-segment-only", "items.use.glob.edition2018"],
  code: null,
});
const associatedImport = errorRule({
  name: "name.import-from-trait",
  says: "The items of a trait cannot be imported.",
  spec: ["items.use.path.disallowed"],
  code: "E0658",
});
const privateValueReexport = errorRule({
  name: "name.reexport-private-value",
  says: "A value or macro may not be re-exported more widely than it is visible.",
  spec: ["items.use.visibility.intro"],
  code: "E0364",
});
const privateTypeReexport = errorRule({
  name: "name.reexport-private-type",
  says: "A type or module may not be re-exported more widely than it is visible.",
  spec: ["items.use.visibility.intro"],
  code: "E0365",
});

const reservedAttributeName = errorRule({
  name: "name.reserved-attribute",
  says: "No attribute or derive macro may be imported as `cfg` or `cfg_attr`.",
  spec: ["names.resolution.expansion.macros.reserved-names"],
  code: null,
});

function resolveAll(graph: ModuleGraph): void {
  for (const declaration of graph.imports) {
    if (declaration.kind === "single") for (const namespace of namespaces) declaration.outcomes[namespace] = untried;
    else declaration.outcome = untried;
  }
  for (let before = untried; before !== graph.epoch; ) {
    before = graph.epoch;
    for (const declaration of graph.imports) {
      if (declaration.kind !== "single") resolveGlob(graph, declaration);
      else for (const namespace of namespaces) resolveSingleImport(graph, declaration, namespace);
    }
  }
  graph.settled = true;
}

/** Asked of every failed import before any is reported, since one may fail for want of another. */
function abstainIfUnmodelledImport(graph: ModuleGraph, declaration: Import): void {
  const { names } = declaration.path;
  const { binding, length } = walkImport(graph, declaration, "type", false);
  if (length === names.length) return;
  const { name, span } = names[length];
  const container = binding && graph.membersOf(binding.entity);
  if (container) abstainIfUnmodelled(graph, container, name, span);
  if (binding) return;
  abstainIfUnmodelledInScope(graph, declaration.module, name, names.length > 1 ? "type" : "macro");
}

function reportUnresolved(graph: ModuleGraph, declaration: Import): void {
  const { path } = declaration;
  const walked = walkImport(graph, declaration, "type", true);
  const length = Math.min(walked.length, path.names.length - 1);
  // The segment at fault is the one that is missing, or the one that holds no names.
  const culprit = walked.binding && !graph.membersOf(walked.binding.entity) ? walked.length - 1 : length;
  const lastOfPrefix = path.names.length - (declaration.kind === "glob" ? 1 : 2);
  const reason = describeFailure(path, { ...walked, length });
  if (culprit < lastOfPrefix || (walked.misplaced && culprit === lastOfPrefix)) {
    graph.report(unresolvedPrefix, path.names[culprit].span, reason);
  } else {
    const span = culprit === lastOfPrefix ? path.names[culprit].span : declaration.span;
    graph.report(unresolvedImport, span, `unresolved import \`${textOfPath(path)}\`: ${reason}`);
  }
}

function checkGlob(graph: ModuleGraph, glob: GlobImport): void {
  if (glob.path.names.length === 0 && !glob.fromRoot) {
    if (glob.kind === "glob") graph.report(globOfCrates, glob.span, "cannot glob-import all possible crates");
    return;
  }
  const target = walkImportPath(graph, glob, "type", true);
  const source = typeof glob.outcome === "object" ? glob.outcome : target && graph.membersOf(target.entity);
  if (glob.kind === "empty" && target?.entity.kind === "associated type") {
    graph.report(associatedImport, glob.span, "`use` associated items of traits is unstable");
  } else if (!source) {
    if (glob.kind === "empty" && target) return;
    graph.mayLackNames ||= glob.kind === "glob";
    if (target?.entity.kind !== "error") reportUnresolved(graph, glob);
  } else if (glob.kind === "glob" && source === glob.module) {
    graph.report(selfGlob, glob.span, "unresolved import: cannot glob-import a module into itself");
  } else if (glob.kind === "glob" && source.form === "trait") {
    graph.report(associatedImport, glob.span, "`use` associated items of traits is unstable");
  }
}

function checkReexport(graph: ModuleGraph, single: SingleImport): void {
  const imported = namespaces.filter((namespace) => typeof single.outcomes[namespace] === "object");
  if (imported.some((namespace) => (single.outcomes[namespace] as Binding).visibility === single.visibility)) return;
  const rule = imported.at(-1) === "type" ? privateTypeReexport : privateValueReexport;
  graph.report(rule, single.span, `\`${textOfPath(single.path)}\` is private, and cannot be re-exported`);
}

function checkReservedName(graph: ModuleGraph, { name, span }: SingleImport, { entity }: Binding): void {
  if ((name === "cfg" || name === "cfg_attr") && entity.kind === "macro" && graph.macroOf(entity).kind !== "bang") {
    graph.report(reservedAttributeName, span, `name \`${name}\` is reserved in attribute namespace`);
  }
}

/** Gives whether the import binds anything. */
function checkSingle(graph: ModuleGraph, single: SingleImport): boolean {
  const slot = slotOf(single.module, single.name);
  let binds = false;
  for (const namespace of namespaces) {
    const binding = single.outcomes[namespace];
    if (typeof binding !== "object") continue;
    binds = true;
    walkImportPath(graph, single, namespace, true);
    if (binding.entity.kind.startsWith("associated")) {
      graph.report(associatedImport, single.span, "`use` associated items of traits is unstable");
    }
    checkReservedName(graph, single, binding);
    const [first, second] = single.path.names;
    const isAlone = !second && !single.fromRoot && !single.path.global;
    if (binding.entity.kind === "macro" && isAlone && isBuiltinAttribute(first.name))
      graph.report(besideBuiltinAttribute, first.span, `\`${first.name}\` is ambiguous`);
    const earlier = slot[namespace] ?? slot.imports.map((other) => other.outcomes[namespace]).find(isBinding);
    if (earlier && earlier !== binding) reportConflict(graph, single.name, earlier, binding);
  }
  if (binds) checkReexport(graph, single);
  return binds;
}

function isBinding(outcome: SingleImport["outcomes"]["type"]): outcome is Binding {
  return typeof outcome === "object";
}

function reportFailedSingle(graph: ModuleGraph, single: SingleImport): void {
  const targets = (single.typeOnly ? (["type"] as const) : namespaces).map((namespace) => ({
    namespace,
    target: walkImportPath(graph, single, namespace, false),
  }));
  const hidden = targets.find(({ target }) => target && !isAccessible(target.visibility, single.module));
  if (hidden) walkImportPath(graph, single, hidden.namespace, true);
  else if (!targets.some(({ target }) => target?.entity.kind === "error")) reportUnresolved(graph, single);
  // From here on the name is bound, so that its uses are not reported as well.
  for (const { namespace, target } of targets) {
    const stand = hidden ? target?.entity : errorEntity;
    if (stand) single.outcomes[namespace] = { ...itemBinding(stand, single.visibility, single.span), origin: "import" };
  }
}

export function checkImports(graph: ModuleGraph): void {
  resolveAll(graph);
  const failed: Import[] = [];
  for (const declaration of graph.imports) {
    if (declaration.kind !== "single") {
      if (typeof declaration.outcome === "object") checkGlob(graph, declaration);
      else failed.push(declaration);
    } else if (checkSingle(graph, declaration)) fire(namedImport);
    else failed.push(declaration);
  }
  for (const declaration of failed) abstainIfUnmodelledImport(graph, declaration);
  for (const declaration of failed) {
    if (declaration.kind === "single") reportFailedSingle(graph, declaration);
    else checkGlob(graph, declaration);
  }
  graph.globResults.clear();
}
