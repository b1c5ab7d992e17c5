/** The checks that need a body's types, but not its control flow. */
import type { DefId } from "../../resolve/tree.js";
import type { Findings } from "../../rules/session.js";
import type { Program } from "../../terms/program.js";
import { explicitBody } from "../explicit/explicit-body.js";
import { type Viewpoint, viewpointOf } from "../explicit/shapes.js";
import { type Explicit, matchesIn, subexpressions } from "../explicit/tree.js";
import { checkFeaturePosition } from "../target-features.js";
import { checkBindingConflicts } from "./binding-conflicts.js";
import { checkExhaustive, checkIrrefutable, holdsValidValue } from "./exhaustiveness.js";
import { checkUnsafety } from "./unsafety.js";

export function checkTypedBody(program: Program, owner: DefId, findings: Findings): void {
  const body = explicitBody(program, owner);
  const view = viewpointOf(program, owner);
  for (const [def, { parameters, value }] of body.codes) {
    for (const parameter of parameters) {
      checkIrrefutable(view, parameter, true, `${def === owner ? "function" : "closure"} argument`, findings);
      checkBindingConflicts(view, parameter, findings);
    }
    checkPatterns(view, value, findings);
  }
  checkUnsafety(view, body, findings);
  checkFeaturePosition(program.crate, owner, findings);
}

function checkPatterns(view: Viewpoint, node: Explicit, findings: Findings): void {
  for (const part of subexpressions(node)) checkPatterns(view, part, findings);
  for (const { pattern } of matchesIn(node)) checkBindingConflicts(view, pattern, findings);
  if (node.kind === "match") checkExhaustive(view, node, findings);
  if (node.kind !== "block") return;
  for (const statement of node.statements) {
    if (statement.kind !== "let" || statement.otherwise) continue;
    checkIrrefutable(view, statement.pattern, holdsValidValue(view, statement.initializer), "local binding", findings);
  }
}
