// What REAL std has. Whoever is about to reject a program for a missing name, member or impl asks here first, and
// answers `unsupported` if the lack is the model's.
import { type ItemsByPath, itemsByPath, parseIndex } from "./index-format.js";
import { opaqueModules } from "./opaque-modules.js";
import { itemRecords, missingImpls } from "./standard-data.js";

let parsed: ItemsByPath | undefined;

function items(): ItemsByPath {
  parsed ??= itemsByPath(parseIndex(itemRecords).items);
  return parsed;
}

const itemsAt = (path: string) => items().get(path) ?? [];

/** `core` and `alloc` are indexed two levels deep. Below that they are taken to hold what `std` does. */
function facadeHas(root: string, [module, name]: readonly string[]): boolean {
  if (itemsAt(`${root}::${module}`).length === 0) return false;
  return name === undefined || opaqueModules.includes(module) || standardMemberExists(`${root}::${module}`, name);
}

/** Whether a path from `std`, `core` or `alloc` names an item, macro, variant or associated item, stable or not. */
export function standardPathExists(path: string): boolean {
  const [root, ...segments] = path.split("::");
  if (root !== "std" && !facadeHas(root, segments)) return false;
  if (root !== "std" && segments.length <= 2) return true;
  if (opaqueModules.includes(segments[0])) return true;
  const inStd = ["std", ...segments];
  if (itemsAt(inStd.join("::")).length > 0) return true;
  return standardMemberExists(inStd.slice(0, -1).join("::"), segments.at(-1) ?? "");
}

/** False where unsure: the index cannot tell which items of an unstable module are still allowed through it. */
export function standardPathIsUnstable(path: string): boolean {
  const segments = ["std", ...path.split("::").slice(1)];
  const isUnstable = (length: number): boolean => {
    const [owner, name] = [segments.slice(0, length - 1).join("::"), segments[length - 1]];
    const members = itemsAt(owner).flatMap((item) => item.members.filter((member) => member.name === name));
    const found = [...itemsAt(segments.slice(0, length).join("::")), ...members];
    return found.length > 0 && found.every(({ unstable }) => unstable);
  };
  return standardPathExists(path) && segments.findIndex((_, at) => isUnstable(at + 1)) === segments.length - 1;
}

/** `owner` is the path of an ADT or trait, or the name of a built-in `TypeHead`. */
export function standardMemberExists(owner: string, name: string): boolean {
  return itemsAt(owner).some((item) => item.members.some((member) => member.name === name));
}

export function standardMemberIsStable(owner: string, name: string): boolean {
  return itemsAt(owner).some((item) => item.members.some((member) => member.name === name && !member.unstable));
}

/** Whether a type has a private `.field` or `method()` of this name, or with `<A>` an unstable allocator parameter. */
export function standardTypeWithholds(owner: string, what: string): boolean {
  return itemsAt(owner).some((item) => item.withheld.includes(what));
}

/** Whether the function `name` of a module, or of an `owner` as above, is `const` on nightly alone. */
export function standardFunctionIsUnstablyConst(owner: string, name: string): boolean {
  const members = itemsAt(owner).flatMap((item) => item.members.filter((member) => member.name === name));
  return [...itemsAt(`${owner}::${name}`), ...members].some(({ unstablyConst }) => unstablyConst);
}

/** Whether real std implements the trait for a type with this head in a way that the model does not. */
export function standardImplIsMissing(trait: string, head: string): boolean {
  return missingImpls.includes(`\n${trait} ${head}\n`);
}
