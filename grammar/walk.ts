/** Traversals that need no case for each kind of node, since a tree is plain data. */

const leafKinds: ReadonlySet<unknown> = new Set(["group", "punctuation", "docComment", "fragment"]);

/** Spans are not nodes, and what a macro call or unstable syntax holds is tokens, not syntax. */
function childKeys(node: object): string[] {
  if ("kind" in node && leafKinds.has(node.kind)) return [];
  return Object.keys(node).filter((key) => key !== "tokens");
}

const isNode = (value: unknown): value is object => typeof value === "object" && value !== null && !("file" in value);

/** Visits each node, parents first. A visit that returns false skips that node's children. */
export function walk(root: object, visit: (node: object) => boolean | undefined): void {
  if (!Array.isArray(root) && visit(root) === false) return;
  for (const key of childKeys(root)) {
    const child = (root as Record<string, unknown>)[key];
    if (isNode(child)) walk(child, visit);
  }
}

/** Replaces each node by what `change` gives for it, children first. Unchanged parts are shared with the original. */
export function rewrite<Root extends object>(root: Root, change: (node: object) => object): Root {
  let result = root as Record<string, unknown>;
  for (const key of childKeys(root)) {
    const child = result[key];
    const changed = isNode(child) ? rewrite(child, change) : child;
    if (changed === child) continue;
    if (result === root) result = (Array.isArray(root) ? [...root] : { ...root }) as Record<string, unknown>;
    result[key] = changed;
  }
  return (Array.isArray(root) ? result : change(result)) as Root;
}
