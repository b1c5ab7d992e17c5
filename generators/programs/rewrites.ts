/** Changes to a whole program that keep its verdict and its output. */
import type { Edition } from "../../grammar/source.js";
import type { Expression } from "../../grammar/syntax.js";
import { applyEdit, below, type Edit, ofSort, type Site, sitesOf, textOf, treeOf } from "../trees/sites.js";
import { parsed, template } from "../trees/templates.js";

type Rewrite = (sites: readonly Site[]) => Edit;

function eachExpression(change: (site: Site<"expression">) => Expression | null): Rewrite {
  return (sites) =>
    new Map(
      ofSort(sites, "expression").flatMap((site) => {
        const changed = change(site);
        return changed ? [[site.node, changed] as const] : [];
      }),
    );
}

const bindsInCondition = (site: Site): boolean =>
  ofSort(below(site), "expression").some(({ node }) => node.kind === "let");

export const rewrites = {
  /** Parentheses change neither a place nor the life of a temporary. A literal may be in a pattern, which allows none. */
  "parenthesise-operands": eachExpression(({ node, key, parent }) =>
    ["operand", "receiver", "args", "index", "scrutinee", "initializer"].includes(key) &&
    parent?.sort !== "other" &&
    node.kind !== "underscore" &&
    node.kind !== "literal"
      ? template("(_0)", node)
      : null,
  ),
  "negate-conditions": eachExpression((site) => {
    const { node } = site;
    if (node.kind !== "if" || node.otherwise?.kind !== "block" || bindsInCondition(site)) return null;
    const otherwise = { ...node.otherwise, block: node.consequent };
    return { ...node, condition: template("!(_0)", node.condition), consequent: node.otherwise.block, otherwise };
  }),
  "add-dead-arms": (sites) => {
    const added = ofSort(sites, "expression").flatMap(({ node }) => {
      if (node.kind !== "match" || node.arms.length === 0) return [];
      const last = node.arms[node.arms.length - 1];
      const never = { ...last, pattern: parsed("pattern", "_"), guard: template("false"), body: template("loop {}") };
      return [[node, { ...node, arms: [...node.arms, never] }] as const];
    });
    return new Map(added);
  },
  "reverse-items": ([{ children }]) => {
    const items = ofSort(children, "item").map(({ node }) => node);
    const isTextual = items.some(({ kind }) => kind === "macroRules" || kind === "macro");
    return new Map(isTextual ? [] : items.map((item, index) => [item, { ...items[items.length - 1 - index] }]));
  },
} satisfies Record<string, Rewrite>;

export type RewriteName = keyof typeof rewrites;

export function rewriteProgram(name: RewriteName, source: string, edition: Edition): string {
  const tree = treeOf(source, edition);
  return tree ? textOf(applyEdit(tree, rewrites[name](sitesOf(tree)))) : source;
}
