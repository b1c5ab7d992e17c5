/** A safe function with `target_feature` is only safe where the same features are enabled. */
import { featuresAmong } from "../expand/model/target-features.js";
import type { Crate } from "../resolve/definitions.js";
import type { DefId } from "../resolve/tree.js";
import { diagnostic } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import type { Findings } from "../rules/session.js";
import type { Ty } from "../terms/term.js";

const featuresOnSafeMethod = errorRule({
  name: "type.target-feature.safe-trait-method",
  says: "A trait's safe method, or its implementation, has no `target_feature`, since its callers could not know.",
  spec: ["attributes.codegen.target_feature.allowed-positions"],
  code: null,
});

/** Whether `callee` is a function item that enables a feature which the body `owner` does not. */
export function needsMoreFeatures(crate: Crate, owner: DefId, callee: Ty): boolean {
  if (callee.kind !== "fnItem") return false;
  const needed = featuresAmong(crate.definition(callee.def).attributes);
  return needed.some((feature) => !featuresAmong(crate.definition(owner).attributes).includes(feature));
}

export function checkFeaturePosition(crate: Crate, owner: DefId, findings: Findings): void {
  const method = crate.definition(owner);
  if (method.kind !== "function" || method.signature.unsafe || method.parent === null) return;
  if (!method.attributes.includes("target_feature")) return;
  const container = crate.definition(method.parent);
  if (container.kind === "trait" || (container.kind === "impl" && container.trait !== null))
    findings.report(
      diagnostic(featuresOnSafeMethod, method.span, "`target_feature` cannot be applied to a safe trait method"),
    );
}
