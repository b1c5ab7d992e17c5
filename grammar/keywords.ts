import type { Edition } from "./source.js";
import { dollarCrate, type Identifier } from "./tokens.js";

const sinceTheStart = `_ as break const continue crate else enum extern false fn for if impl in let loop match mod move
  mut pub ref return self Self static struct super trait true type unsafe use where while
  abstract become box do final macro override priv typeof unsized virtual yield ${dollarCrate}`;

/** Each strict or reserved keyword, with the first edition in which it is one. */
const keywordEditions: ReadonlyMap<string, Edition> = new Map<string, Edition>([
  ...sinceTheStart.split(/\s+/).map((word): [string, Edition] => [word, 2015]),
  ["async", 2018],
  ["await", 2018],
  ["dyn", 2018],
  ["try", 2018],
  ["gen", 2024],
]);

export const pathKeywords: ReadonlySet<string> = new Set(["self", "Self", "super", "crate", dollarCrate]);

export function isKeyword(name: string, edition: Edition): boolean {
  return edition >= (keywordEditions.get(name) ?? Number.POSITIVE_INFINITY);
}

/** Whether the name is a keyword that `r#` makes an identifier of. */
export function needsRawPrefix({ name, edition }: Identifier): boolean {
  return isKeyword(name, edition) && !pathKeywords.has(name) && name !== "_";
}

/** Whether the token is a keyword (or `_`, or `$crate`) in its own edition, and so cannot name anything. */
export function isReserved(token: Identifier): boolean {
  return !token.raw && isKeyword(token.name, token.edition);
}
