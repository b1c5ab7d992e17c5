/** Following a path from module to module, as imports, macros, types and expressions all do. */
import type { Identifier } from "../../../grammar/syntax.js";
import { dollarCrate } from "../../../grammar/tokens.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import {
  type Binding,
  type Entity,
  enclosingModule,
  entity,
  type Import,
  isAccessible,
  type Module,
  type NamePath,
  type Namespace,
  noDefinition,
} from "./entities.js";
import { blocked, type Found, lookupMember } from "./lookup.js";
import { itemBinding, type ModuleGraph } from "./module-graph.js";
import { checkInternal, throughFacade } from "./unmodelled.js";

export const unresolvedPrefix = errorRule({
  name: "name.unresolved-prefix",
  says: "Each segment of a path before the last must name a module or type; `crate`, `self`, `Self` and `super` may only lead it.",
  spec: [
    "paths.qualifiers.mod-self.restriction",
    "paths.qualifiers.crate.allowed-positions",
    "paths.qualifiers.super.allowed-positions",
    "paths.qualifiers.type-self.allowed-positions",
  ],
  code: "E0433",
});
const privateItem = errorRule({
  name: "name.private-item",
  says: "Each segment of a path must name something that is visible in the module where the path is written.",
  spec: ["vis.default", "vis.access", "vis.usage"],
  code: "E0603",
});
export const ambiguousGlobs = errorRule({
  name: "name.ambiguous-globs",
  says: "A name to which glob imports give different meanings in one namespace may not be used.",
  spec: ["names.resolution.expansion.imports.ambiguity.glob-vs-glob"],
  code: "E0659",
});
const pathQualifier = judgement({
  name: "name.path-qualifier",
  says: "A path that starts with `crate`, `self` or `super` starts at the crate root, the current module or its parent.",
  spec: [
    "paths.qualifiers.crate.intro",
    "paths.qualifiers.mod-self.intro",
    "paths.qualifiers.super.intro",
    "paths.qualifiers.super.repetition",
    "paths.qualifiers.macro-crate.hygiene",
  ],
});
const globalPath = judgement({
  name: "name.global-path",
  says: "A path that starts with `::` starts at the crate root in edition 2015, and at a crate's name later.",
  spec: ["paths.qualifiers.global-root.intro", "paths.qualifiers.global-root.edition2018"],
});

export interface Walk {
  readonly from: Module;
  readonly path: NamePath;
  /** That of the last segment; the others are in the type namespace. */
  readonly namespace: Namespace;
  readonly asker: Import | null;
  /** Start at the crate root even without `::`. */
  readonly fromRoot: boolean;
  /** Report private and ambiguous segments. */
  readonly final: boolean;
  lookupFirst(name: Identifier, namespace: Namespace): Found;
}

export interface Walked {
  /** What the first `length` segments name; null if there are none. */
  readonly binding: Binding | null;
  readonly length: number;
  /** Why the next segment is out of place, if it is. */
  readonly misplaced: string | null;
}

const qualifiers = new Set(["self", "super", "crate", dollarCrate]);

export function isQualifier(name: string): boolean {
  return qualifiers.has(name);
}

export function moduleBinding(module: Module, name: string): Binding {
  return itemBinding(entity("module", module.id, name), "public");
}

export function reportAmbiguity(graph: ModuleGraph, binding: Binding, name: Identifier): void {
  if (binding.ambiguous) graph.report(ambiguousGlobs, name.span, `\`${name.name}\` is ambiguous`);
}

function leadingModules(graph: ModuleGraph, { from, path: { names } }: Walk): Walked {
  fire(pathQualifier);
  const { name, mark } = names[0];
  if (name === "crate" || name === dollarCrate) {
    const inLibrary = name === dollarCrate && graph.hygiene.isFromLibrary(mark);
    const binding = inLibrary ? moduleBinding(graph.standardRoot, "std") : moduleBinding(graph.root, "crate");
    return { binding, length: 1, misplaced: null };
  }
  let module = enclosingModule(from);
  let length = name === "self" ? 1 : 0;
  for (; names[length]?.name === "super"; length++) {
    if (!module.parent) return { binding: null, length, misplaced: "too many leading `super` keywords" };
    module = enclosingModule(module.parent);
  }
  return { binding: moduleBinding(module, names[length - 1].name), length, misplaced: null };
}

function startOf(graph: ModuleGraph, walk: Walk): Walked {
  const { global, names } = walk.path;
  const first = names[0];
  const namespace = names.length === 1 ? walk.namespace : "type";
  // Alone in the value namespace, `self` is a method's receiver.
  if (!global && isQualifier(first.name) && namespace === "type") return leadingModules(graph, walk);
  if (global) fire(globalPath);
  if (walk.fromRoot || (global && (first.edition === 2015 || isQualifier(first.name)))) {
    return { binding: moduleBinding(graph.root, "crate"), length: 0, misplaced: null };
  }
  const crate = global && namespace === "type" ? graph.externPrelude.get(first.name) : undefined;
  const found = global ? crate && itemBinding(crate, "public") : walk.lookupFirst(first, namespace);
  if (!found || found === blocked) return { binding: null, length: 0, misplaced: null };
  if (walk.final) reportAmbiguity(graph, found, first);
  return { binding: found, length: 1, misplaced: null };
}

function memberOf(graph: ModuleGraph, walk: Walk, container: Entity, index: number): Binding | null {
  const name = walk.path.names[index];
  const namespace = index === walk.path.names.length - 1 ? walk.namespace : "type";
  const members = graph.membersOf(container);
  const member = members && lookupMember(graph, members, name.name, namespace, walk.asker);
  const found = member && member !== blocked && throughFacade(graph, container, name.name, member);
  if (!found) return null;
  if (walk.final) {
    checkInternal(graph, container, found.entity, name, index === walk.path.names.length - 1);
    reportAmbiguity(graph, found, name);
    if (!isAccessible(found.visibility, walk.from)) {
      graph.report(privateItem, name.span, `${found.entity.kind} \`${name.name}\` is private`);
    }
  }
  return found;
}

/** Goes as far as modules, enums and traits lead. */
export function walkPath(graph: ModuleGraph, walk: Walk): Walked {
  const { names } = walk.path;
  const start = startOf(graph, walk);
  let { binding, length } = start;
  if (!binding) return start;
  for (; length < names.length; length++) {
    if (binding.entity.kind === "error") return { binding, length: names.length, misplaced: null };
    const { name } = names[length];
    if (isQualifier(name) || name === "Self") {
      return { binding, length, misplaced: `\`${name}\` in paths can only be used in start position` };
    }
    if (binding.entity.kind === "tool module" && !walk.asker) {
      const attribute = entity("tool attribute", noDefinition, name);
      return { binding: itemBinding(attribute, "public"), length: names.length, misplaced: null };
    }
    const member = memberOf(graph, walk, binding.entity, length);
    if (!member) break;
    binding = member;
  }
  return { binding, length, misplaced: null };
}

/** Says why the segment after a walk could not be followed. */
export function describeFailure({ names }: NamePath, { binding, length, misplaced }: Walked): string {
  if (misplaced) return misplaced;
  const { name } = names[length];
  if (!binding) return `cannot find module, crate or type \`${name}\` in this scope`;
  const { kind, name: container } = binding.entity;
  if (kind === "module" || kind === "enum" || kind === "trait") return `cannot find \`${name}\` in \`${container}\``;
  return `\`${container}\` is a ${kind}, not a module`;
}

export function textOfPath({ global, names }: NamePath): string {
  return (global ? "::" : "") + names.map(({ name }) => name).join("::");
}
