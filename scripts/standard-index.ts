// Rewrites the index of real std's names from a toolchain's HTML documentation:
//   node dist/scripts/standard-index.js "$(rustc --print sysroot)/share/doc/rust/html"
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { headsIn, type IndexedItem, type IndexedName, printIndex } from "../semantics/library/index-format.js";
import { parseImplHeader } from "./standard-index/impl-header.js";
import { type Page, readPages } from "./standard-index/pages.js";

/** A name counts as stable, or as `const`, if any of its declarations is. */
function mergeMembers(members: readonly IndexedName[]): IndexedName[] {
  const merged = new Map<string, IndexedName>();
  for (const member of members) {
    const { name, unstable, const: isConst, unstablyConst } = merged.get(member.name) ?? member;
    merged.set(name, {
      name,
      unstable: unstable && member.unstable,
      const: isConst || member.const,
      unstablyConst: unstablyConst || member.unstablyConst,
    });
  }
  return [...merged.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function itemsOf(pages: readonly Page[]): IndexedItem[] {
  const groups = new Map<string, Page[]>();
  const shortestFirst = pages.toSorted((a, b) => a.name.length - b.name.length);
  for (const page of shortestFirst) groups.set(page.identity, [...(groups.get(page.identity) ?? []), page]);
  return [...groups.values()].map(([first, ...others]) => ({
    ...first,
    aliases: others.map((page) => page.name),
    members: mergeMembers(first.members),
  }));
}

const documentation = process.argv[2];
if (documentation === undefined || !existsSync(join(documentation, "std/index.html"))) {
  console.error("Give the folder of Rust's HTML documentation: the one that holds std/index.html.");
  process.exit(2);
}

const pages = readPages(documentation);
const items = itemsOf(pages);
const canonical = new Map(items.flatMap((item) => item.aliases.map((alias) => [alias, item.name] as const)));
const stable = new Set(items.filter((item) => !item.unstable).map((item) => item.name));
const isStable = (head: string) => stable.has(head) || !/^(std::|f16|f128)/.test(head);
const impls = pages
  .flatMap((page) => page.implHeaders)
  .flatMap((header) => parseImplHeader(header, (path) => canonical.get(path) ?? path) ?? [])
  .filter(({ trait, self }) => [...headsIn(trait), ...headsIn(self)].every(isStable));
writeFileSync("semantics/library/standard-index.txt", printIndex({ items, impls }));
