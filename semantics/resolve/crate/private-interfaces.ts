/** A private type in a public signature is a matter for a lint, except in an associated type's value or where clauses. */
import { errorRule } from "../../rules/registry.js";
import {
  type Crate,
  type Definition,
  type DefinitionOf,
  isLocal,
  isVisibleFrom,
  localDefinitions,
  type Visibility,
  type WherePredicate,
} from "../definitions.js";
import { mentionedDefinitions, relativePaths } from "../mentions.js";
import type { ModuleGraph } from "../names/module-graph.js";
import type { Bound, DefId, Type } from "../tree.js";

const privateInInterface = errorRule({
  name: "name.private-type-in-interface",
  says: "An associated type's value and where clauses name nothing less visible than its trait, or than all in its impl's header.",
  spec: [],
  code: "E0446",
});

/** The local types and traits that something names, with aliases seen through. */
function namedItems(crate: Crate, part: unknown): Definition[] {
  const found = mentionedDefinitions(part);
  const items: Definition[] = [];
  for (const id of found) {
    const named = isLocal(crate, id) ? crate.definition(id) : null;
    if (named?.kind === "adt" || named?.kind === "trait") items.push(named);
    if (named?.kind !== "typeAlias") continue;
    if (named.type) mentionedDefinitions(named.type, found);
    else if (named.parent !== null) found.add(named.parent);
  }
  return items;
}

/** The local traits that declare the `Name` of each `Parameter::Name` in `part`. */
function projectedTraits(crate: Crate, part: unknown, predicates: readonly WherePredicate[]): Definition[] {
  const traitsIn = (bounds: readonly Bound[]): DefId[] =>
    bounds.flatMap((bound) => (bound.kind === "trait" ? [bound.trait] : []));
  const parameterOf = (type: Type): DefId | null =>
    type.kind === "path" && type.path.kind === "resolved" ? type.path.def : null;
  return relativePaths(part).flatMap(({ base, name }) => {
    const own = predicates
      .filter((each) => each.kind === "bound")
      .filter(({ subject }) => parameterOf(subject) === parameterOf(base));
    const traits = new Set(own.flatMap(({ bounds }) => traitsIn(bounds)));
    for (const id of traits) {
      const trait = isLocal(crate, id) ? crate.definition(id) : null;
      if (trait?.kind !== "trait") continue;
      if (trait.items.map(crate.definition).some((item) => item.kind === "typeAlias" && item.name === name))
        return [trait];
      for (const above of traitsIn(trait.supertraits)) traits.add(above);
    }
    return [];
  });
}

function isAtLeast(crate: Crate, visibility: Visibility, required: Visibility): boolean {
  return required === "public" ? visibility === "public" : isVisibleFrom(crate, visibility, required);
}

function checkContainer(graph: ModuleGraph, crate: Crate, container: DefinitionOf<"impl" | "trait">): void {
  const aliases = container.items.map(crate.definition).filter((item) => item.kind === "typeAlias");
  if (aliases.length === 0) return;
  const header = container.kind === "impl" ? namedItems(crate, [container.trait, container.selfType]) : [container];
  const required = header.reduce<Visibility>(
    (least, { visibility }) => (isAtLeast(crate, least, visibility) ? visibility : least),
    "public",
  );
  for (const alias of aliases) {
    const named = namedItems(crate, [alias.type, alias.generics.predicates]);
    const projected = projectedTraits(crate, alias.type, container.generics.predicates);
    for (const { name, kind, visibility } of [...named, ...projected]) {
      if (isAtLeast(crate, visibility, required)) continue;
      graph.report(
        privateInInterface,
        alias.span,
        `private ${kind === "adt" ? "type" : kind} \`${name}\` in public interface`,
      );
    }
  }
}

export function checkPrivateInterfaces(graph: ModuleGraph, crate: Crate): void {
  for (const item of localDefinitions(crate))
    if (item.kind === "trait" || (item.kind === "impl" && item.trait)) checkContainer(graph, crate, item);
}
