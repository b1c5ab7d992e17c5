/** Inline assembly ends expansion as unsupported, so a naked function that comes here has no `naked_asm!` in it. */
import type { Item } from "../../../grammar/syntax.js";
import { errorRule } from "../../rules/registry.js";
import { attributeName, findAttribute } from "../model/attributes.js";
import type { Validation } from "./context.js";

const incompatibleAttribute = errorRule({
  name: "attribute.beside-naked",
  says: "A naked function has neither `inline` nor `track_caller`, which would change its code or its arguments.",
  spec: ["attributes.codegen.naked.inline", "attributes.codegen.naked.track_caller"],
  code: "E0736",
});
const bodyIsNotAssembly = errorRule({
  name: "attribute.naked-body",
  says: "The body of a naked function is one call of `naked_asm!`.",
  spec: ["attributes.codegen.naked.body"],
  code: "E0787",
});

export function checkNakedFunction(item: Extract<Item, { kind: "function" }>, validation: Validation): void {
  if (!item.body || !findAttribute(item.attributes, "naked")) return;
  for (const attribute of item.attributes) {
    const name = attributeName(attribute);
    if (name === "inline" || name === "track_caller")
      validation.report(incompatibleAttribute, attribute.span, `\`${name}\` is incompatible with \`#[unsafe(naked)]\``);
  }
  validation.report(bodyIsNotAssembly, item.span, "naked functions must contain a single `naked_asm!` invocation");
}
