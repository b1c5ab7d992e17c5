/** The committed lists, which scripts/spec-index.ts writes. */
import * as z from "zod";
import { packagePath } from "../../conformance/files/package-root.js";
import { readText } from "../../conformance/files/text.js";
import { readYaml, validate } from "../../conformance/files/yaml-file.js";
import type { Spec } from "./reference.js";

export const rulesPath = packagePath("reports", "spec", "reference-rules.tsv");
export const errorCodesPath = packagePath("reports", "spec", "error-codes.txt");

/** A version line, then for each page a line of its own and one indented line for each of its rules. */
export function printSpec({ version, rules }: Spec): string {
  const lines = rules.flatMap(({ id, page, section, chapter, isHeading }, index) => [
    ...(rules[index - 1]?.page === page ? [] : [`${page}\t${section}\t${chapter}`]),
    `\t${id}${isHeading ? "\theading" : ""}`,
  ]);
  return `${[version, ...lines].join("\n")}\n`;
}

export function pinnedSpec(): Spec {
  const [version, ...lines] = readText(rulesPath).trimEnd().split("\n");
  let place = { page: "", section: "", chapter: "" };
  const rules = lines.flatMap((line) => {
    const [page, second, third] = line.split("\t");
    if (page === "") return [{ id: second, ...place, isHeading: third === "heading" }];
    place = { page, section: second, chapter: third };
    return [];
  });
  return { version, rules };
}

/** The codes that a program in stable Rust can cause. */
export function stableErrorCodes(): string[] {
  return readText(errorCodesPath).trimEnd().split("\n").slice(1);
}

const labelsSchema = z.array(z.strictObject({ reason: z.string(), rules: z.array(z.string()) }));

/** The model-labelled part of the rules that no program can test. */
export function untestableLabels(): z.infer<typeof labelsSchema> {
  return validate(readYaml(packagePath("reports", "spec", "untestable.yaml")), labelsSchema);
}

/** From the id of each rule that no program can test to the reason. */
export function untestableRules({ rules }: Spec): Map<string, string> {
  const labelled = new Map(
    untestableLabels().flatMap(({ reason, rules: ids }) =>
      ids.map((id) => [id, `${reason} (Model-labelled.)`] as const),
    ),
  );
  return new Map(
    rules.flatMap(({ id, isHeading }) => {
      const reason = isHeading ? "A heading with no text of its own." : labelled.get(id);
      return reason === undefined ? [] : [[id, reason] as const];
    }),
  );
}
