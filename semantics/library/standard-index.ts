// What REAL std has. Whoever is about to reject a program for a missing name, member or impl asks here first, and
// answers `unsupported` if the lack is the model's.
import { type IndexedItem, parseIndex } from "./index-format.js";
import { opaqueModules } from "./opaque-modules.js";
import { itemRecords, missingImpls } from "./standard-data.js";

let itemsByPath: Map<string, IndexedItem[]> | undefined;

/** Several where a path names things in more than one namespace. */
function itemsAt(path: string): readonly IndexedItem[] {
  if (itemsByPath === undefined) {
    itemsByPath = new Map();
    for (const item of parseIndex(itemRecords).items) {
      for (const name of [item.name, ...item.aliases]) itemsByPath.set(name, [...(itemsByPath.get(name) ?? []), item]);
    }
  }
  return itemsByPath.get(path) ?? [];
}

/** Whether a path from `std`, `core` or `alloc` names an item, macro, variant or associated item, stable or not. */
export function standardPathExists(path: string): boolean {
  const [root, ...segments] = path.split("::");
  if (segments.length > 1 && root !== "std" && itemsAt(`${root}::${segments[0]}`).length === 0) return false;
  if (opaqueModules.includes(segments[0])) return true;
  const inStd = ["std", ...segments];
  if (itemsAt(path).length > 0 || itemsAt(inStd.join("::")).length > 0) return true;
  return standardMemberExists(inStd.slice(0, -1).join("::"), segments.at(-1) ?? "");
}

/** `owner` is the path of an ADT or trait, or the name of a built-in `TypeHead`. */
export function standardMemberExists(owner: string, name: string): boolean {
  return itemsAt(owner).some((item) => item.members.some((member) => member.name === name));
}

/** Whether real std implements the trait for a type with this head in a way that the model does not. */
export function standardImplIsMissing(trait: string, head: string): boolean {
  const canonical = (path: string) => itemsAt(path)[0]?.name ?? path;
  return missingImpls.includes(`\n${canonical(trait)} ${canonical(head)}\n`);
}
