import type { DefId } from "./tree.js";

/** The definitions that a type, bound or path names, at any depth. Anonymous constants are not entered. */
export function mentionedDefinitions(part: unknown, found = new Set<DefId>()): Set<DefId> {
  if (typeof part !== "object" || part === null) return found;
  for (const [key, inner] of Object.entries(part)) {
    if (key === "def" || key === "trait") found.add(inner);
    else if (key !== "span") mentionedDefinitions(inner, found);
  }
  return found;
}
