import { lex } from "../grammar/lex.js";
import { outlineSyntax, outlineTokens } from "../grammar/outline.js";
import { bodyOwners, checkProgram } from "./check.js";
import { coreBody } from "./core/elaborate.js";
import { printBody } from "./core/print.js";
import { parseFile, parsing } from "./expand/model/parsing.js";
import { examine, type Refusal } from "./judge.js";
import { type CrateInput, expandedSource } from "./resolve/crate/resolve-crate.js";
import { bodyOwnerOf, localDefinitions } from "./resolve/definitions.js";
import { loadLibrary } from "./resolve/image/load-library.js";
import type { Findings } from "./rules/session.js";
import type { JudgeOptions } from "./verdict.js";

export type Stage = "tokens" | "syntax" | "expanded" | "core";

/** Stops short of the ownership check, since Core is what explains its errors. */
function coreText(input: CrateInput, findings: Findings): string | null {
  const program = checkProgram(input, findings, { unchecked: true });
  if (!program || !findings.clean) return null;
  const owners = new Set(bodyOwners(program.crate));
  const bodies = localDefinitions(program.crate).filter(({ id }) => owners.has(bodyOwnerOf(program.crate, id)));
  return bodies.map(({ id }) => printBody(program, coreBody(program, id)).trimEnd()).join("\n\n");
}

function stageText(stage: Stage, input: CrateInput, findings: Findings): string | null {
  const [root] = input.files;
  switch (stage) {
    case "tokens":
      return outlineTokens(
        root,
        parsing((limit) => lex(root.text, 0, input.edition, limit)),
      ).join("\n");
    case "syntax":
      return outlineSyntax(root, parseFile(input, 0)).join("\n");
    case "expanded":
      return expandedSource(input, loadLibrary(), findings);
    case "core":
      return coreText(input, findings);
  }
}

/** One stage's result as text, or the reason why the program does not get that far. */
export function showStage(
  stage: Stage,
  source: string,
  options: JudgeOptions = {},
): { readonly text: string } | Refusal {
  return examine(source, options, (input, findings) => {
    const text = stageText(stage, input, findings);
    return text === null ? null : { text };
  });
}
