/** Where each node of a syntax tree stands, and edits that replace nodes. */
import { parseCrate } from "../../grammar/parse.js";
import { printCrate } from "../../grammar/print.js";
import type { Edition } from "../../grammar/source.js";
import type { Block, Crate, Expression, Item, Pattern, Statement, Type } from "../../grammar/syntax.js";

interface Nodes {
  expression: Expression;
  statement: Statement;
  item: Item;
  pattern: Pattern;
  type: Type;
  block: Block;
  other: object;
}

export type Sort = keyof Nodes;

export type Site<Of extends Sort = Sort> = {
  [Each in Of]: {
    readonly sort: Each;
    readonly node: Nodes[Each];
    readonly parent: Site | null;
    /** The parent's field that holds it. */
    readonly key: string;
    readonly inList: boolean;
    readonly children: Site[];
  };
}[Of];

const keysOfSort = {
  statement: "statements",
  item: "items item",
  pattern: "pattern subpattern alternatives",
  type: "type pointee output selfType inputs",
  expression:
    "operand left right callee receiver index condition scrutinee iterable guard initializer expression base count length value discriminant body otherwise",
};
const sortOfKey = new Map(
  Object.entries(keysOfSort).flatMap(([sort, keys]) => keys.split(" ").map((key) => [key, sort as Sort])),
);

function sortOf(node: object, key: string, parent: Site | null): Sort {
  if ("statements" in node) return "block";
  if (parent === null) return "kind" in node ? "expression" : "other";
  if (key === "elements" || key === "element" || (key === "args" && parent.sort === "expression")) return parent.sort;
  const sort = sortOfKey.get(key) ?? "other";
  return sort === "expression" && !("attributes" in node) ? "other" : sort;
}

const isNode = (value: unknown): value is object => typeof value === "object" && value !== null && !("file" in value);

/** Every node, parents first. The tokens of macros are nodes too. */
export function sitesOf(root: Crate | Expression): Site[] {
  const sites: Site[] = [];
  const visit = (node: object, parent: Site | null, key: string, inList: boolean): void => {
    const site = { sort: sortOf(node, key, parent), node, parent, key, inList, children: [] } as Site;
    sites.push(site);
    parent?.children.push(site);
    for (const [field, value] of Object.entries(node)) {
      if (Array.isArray(value)) for (const element of value.filter(isNode)) visit(element, site, field, true);
      else if (isNode(value)) visit(value, site, field, false);
    }
  };
  visit(root, null, "", false);
  return sites;
}

export function ofSort<Of extends Sort>(sites: readonly Site[], sort: Of): Site<Of>[] {
  return sites.filter((site) => site.sort === sort) as Site<Of>[];
}

export const below = (site: Site): Site[] => site.children.flatMap((child) => [child, ...below(child)]);

/** The names of the identifiers at and below a site, with repeats. */
export function namesIn(site: Site): string[] {
  return [site, ...below(site)].flatMap(({ node }) => ("raw" in node && "name" in node ? [String(node.name)] : []));
}

/** Null takes a node away, and a list is spliced into the list that held it. */
export type Edit = ReadonlyMap<object, object | null>;

/** Edits apply inside what replaces a node too, but for that node itself, which may so be wrapped. */
export function applyEdit(crate: Crate, edit: Edit): Crate {
  const open = new Set<object>();
  const copy = (node: object): object => {
    const copied: Record<string, unknown> = { ...node };
    for (const key in copied) copied[key] = visit(copied[key]);
    return copied;
  };
  const visit = (node: unknown): unknown => {
    if (!isNode(node)) return node;
    if (Array.isArray(node)) return node.flatMap((element) => visit(element) ?? []);
    const replacement = open.has(node) ? undefined : edit.get(node);
    if (!replacement) return replacement === null ? null : copy(node);
    open.add(node);
    // A part that has taken its parent's place is no longer one that may be left out.
    const replaced = visit(replacement) ?? copy(replacement);
    open.delete(node);
    return replaced;
  };
  return visit(crate) as Crate;
}

/** Null for a program that does not parse. */
export function treeOf(source: string, edition: Edition): Crate | null {
  try {
    return parseCrate(source, 0, edition);
  } catch {
    return null;
  }
}

export const textOf = (crate: Crate): string => printCrate(crate).replace(/(?<=[;}])\n\n/g, "\n");

/** Null where the edit's parts clash, as when one removes an argument that another has made into a statement. */
export function editedText(crate: Crate, edit: Edit): string | null {
  try {
    return textOf(applyEdit(crate, edit));
  } catch (thrown) {
    if (thrown instanceof TypeError) return null;
    throw thrown;
  }
}
