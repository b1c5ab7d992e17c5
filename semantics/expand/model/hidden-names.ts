/** A name that the library writes with two leading underscores becomes one that no program can spell. */
import type { Crate } from "../../../grammar/syntax.js";

export const hiddenName = (written: string): string => written.replace(/^__/, "@");

/** Only the build runs this. It reaches into macros' bodies too, so their expansions still find what they name. */
export function hideNames(file: Crate): Crate {
  return JSON.parse(JSON.stringify(file), (key, value: unknown) =>
    key === "name" && typeof value === "string" ? hiddenName(value) : value,
  );
}
