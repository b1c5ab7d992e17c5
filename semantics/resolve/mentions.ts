import type { DefId, RelativePath } from "./tree.js";

/** The definitions that a type, bound or path names, at any depth. Anonymous constants are not entered. */
export function mentionedDefinitions(part: unknown, found = new Set<DefId>()): Set<DefId> {
  if (typeof part !== "object" || part === null) return found;
  for (const [key, inner] of Object.entries(part)) {
    if (key === "def" || key === "trait") found.add(inner);
    else if (key !== "span") mentionedDefinitions(inner, found);
  }
  return found;
}

export function relativePaths(part: unknown): RelativePath[] {
  if (typeof part !== "object" || part === null) return [];
  const inner = Object.entries(part).flatMap(([key, value]) => (key === "span" ? [] : relativePaths(value)));
  return "kind" in part && part.kind === "relative" ? [part as RelativePath, ...inner] : inner;
}
