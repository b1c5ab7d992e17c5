/** Where the model of std and the index of real std differ. */
import {
  canonicalPaths,
  headsIn,
  type IndexedImpl,
  type IndexedItem,
  type IndexedName,
  itemsByPath,
  type StandardIndex,
} from "../../semantics/library/index-format.js";
import { opaqueModules } from "../../semantics/library/opaque-modules.js";
import type { Library } from "../../semantics/resolve/image/load-library.js";
import { type ModelItem, modelImpls, modelItems } from "./model.js";

export interface Difference {
  /** What the model has and real std has not, or has with another stability or const-ness. */
  readonly deviations: readonly string[];
  /** Real std's impls that the model lacks, though it has the trait and every type that they name. */
  readonly missingImpls: readonly IndexedImpl[];
}

/** The solver has these itself. */
const builtInImpls = /^std::(clone::Clone|marker::Copy) for (tuple|fnPointer)$/;

/** The editions' preludes are glob imports, of which the documentation lists no names. */
const unindexed = new RegExp(`^std::(${opaqueModules.join("|")}|prelude::rust_\\d+)::`);

const printImpl = ({ trait, self }: IndexedImpl) => `${trait} for ${self}`;

function deviationsOf(path: string, own: IndexedName, real: readonly IndexedName[]): string[] {
  if (real.length === 0) return [`${path} is not in std`];
  if (!real.some((each) => each.unstable === own.unstable))
    return [`${path} is ${own.unstable ? "stable" : "unstable"} in std`];
  if (own.unstable || real.some((each) => each.const === own.const)) return [];
  return [`${path} is ${own.const ? "not const" : "const"} in std`];
}

/** The index has only the name of an item that its module merely re-exports. */
function compareItem(own: ModelItem, real: readonly IndexedItem[]): string[] {
  if (own.isReexport && real.length > 0) return [];
  const realMembers = real.flatMap((item) => item.members);
  const memberDeviations = own.members.flatMap((member) => {
    const namesakes = realMembers.filter(({ name }) => name === member.name);
    return own.unstable ? [] : deviationsOf(`${own.name}::${member.name}`, member, namesakes);
  });
  return [...deviationsOf(own.name, own, real), ...memberDeviations];
}

export function differenceOf(library: Library, index: StandardIndex): Difference {
  const realItems = itemsByPath(index.items);
  const canonical = canonicalPaths(realItems);
  const items = modelItems(library);

  // Auto traits and `Drop` are left out: one side spells out impls where the other leaves them to the fields.
  const traits = new Set<number>();
  const comparable = new Set<string>();
  for (const { id, name, unstable } of items) {
    const definition = id === null ? null : library.crate.definition(id);
    if (unstable || (definition?.kind === "trait" && (definition.auto || definition.lang === "drop"))) continue;
    if (definition?.kind === "trait") traits.add(definition.id);
    comparable.add(canonical(name));
  }
  const isComparable = ({ trait, self }: IndexedImpl) =>
    [...headsIn(trait), ...headsIn(self)].every((head) => comparable.has(head) || !head.startsWith("std::"));
  const ownImpls = modelImpls(library.crate, traits, canonical).filter(isComparable).map(printImpl);
  const [modelled, real] = [new Set(ownImpls), new Set(index.impls.map(printImpl))];
  const isMissing = (impl: string) => !modelled.has(impl) && !builtInImpls.test(impl);
  return {
    deviations: [
      ...items
        .filter(({ name }) => !unindexed.test(name))
        .flatMap((item) => compareItem(item, realItems.get(item.name) ?? [])),
      ...[...modelled].filter((impl) => !real.has(impl)).map((impl) => `impl ${impl} is not in std`),
    ],
    missingImpls: index.impls.filter((impl) => isComparable(impl) && isMissing(printImpl(impl))),
  };
}
