import { pinnedSpec } from "./pinned.js";

/** The address of a rule in the pinned version of the Reference. */
export function referenceLink(id: string): string {
  const { version, rules } = pinnedSpec();
  return `https://doc.rust-lang.org/${version}/reference/${rules.find((rule) => rule.id === id)?.page ?? ""}#r-${id}`;
}
