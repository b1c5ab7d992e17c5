/** A program is taken for a duplicate from outside, and may have a cause of its own. So some are kept, to try after a fix. */
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { readText, writeWhole } from "../../conformance/files/text.js";
import type { Edition } from "../../grammar/source.js";
import type { Finding } from "./folder.js";

const mostKept = 20;

const duplicatesFolder = (folder: string, { file }: Finding): string =>
  join(folder, "duplicates", basename(file, ".rs"));

const filesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

function keep(folder: string, finding: Finding, name: string, text: string): void {
  const place = duplicatesFolder(folder, finding);
  if (filesIn(place).length < mostKept) writeWhole(join(place, name), text);
}

export interface Duplicate {
  readonly origin: Finding["origin"];
  readonly edition: Edition;
  readonly source: string;
}

export function addDuplicate(folder: string, finding: Finding, { origin, edition, source }: Duplicate): void {
  finding.duplicates++;
  // The directive goes last, so that the program's lines keep their numbers.
  keep(folder, finding, `${origin.seed}-${origin.number}.rs`, `${source}\n//@ edition: ${edition}\n`);
}

export function copyDuplicates(from: string, finding: Finding, to: string, heir: Finding): void {
  const place = duplicatesFolder(from, finding);
  for (const name of filesIn(place)) keep(to, heir, name, readText(join(place, name)));
}
