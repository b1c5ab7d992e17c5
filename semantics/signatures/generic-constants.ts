/** A constant in a type has no generic parameters, but a repeat count that mentions those around it shares them. */
import type { Span } from "../../grammar/source.js";
import { type Crate, definitionOf } from "../resolve/definitions.js";
import { mentionedDefinitions } from "../resolve/mentions.js";
import type { DefId } from "../resolve/tree.js";
import { reject, unsupported } from "../rules/diagnostics.js";
import { genericConstant } from "./rules.js";

export function isGenericRepeatCount(crate: Crate, constant: DefId): boolean {
  const value = definitionOf(crate, constant, "anonymousConst").role === "repeatCount" && crate.body(constant)?.value;
  if (!value || value.kind === "literal") return false;
  return [...mentionedDefinitions(value)].some((def) => {
    const named = crate.definition(def);
    // Only `Self` names an impl.
    const parameters = named.kind === "impl" ? named.generics.parameters : [def];
    return parameters.some((id) => ["typeParameter", "constParameter"].includes(crate.definition(id).kind));
  });
}

/** `mention` is where an anonymous constant names a generic parameter that it does not have, or a generic `Self`. */
export function rejectGenericConstant(crate: Crate, constant: DefId, mention: Span): never {
  if (definitionOf(crate, constant, "anonymousConst").role === "repeatCount")
    unsupported("a repeat count that mentions a generic parameter from inside another constant");
  reject(genericConstant, mention, "generic parameters may not be used in const operations");
}
