/** The macro that a `macro_rules!` item defines. */
import type { ItemOf } from "../../grammar/syntax.js";
import { isDerivable } from "./derive/derive.js";
import { attributeList, findAttribute } from "./model/attributes.js";
import type { MacroDefinition, MacroKind } from "./model/macro.js";

function kindOfBuiltin(name: string, exported: boolean): MacroKind {
  if (isDerivable(name)) return "derive";
  return exported || name.endsWith("asm") ? "bang" : "attribute";
}

export function definitionOf({ name, attributes, rules }: ItemOf<"macroRules">, inLibrary: boolean): MacroDefinition {
  const exported = findAttribute(attributes, "macro_export");
  const builtin = inLibrary && findAttribute(attributes, "rustc_builtin_macro") !== undefined;
  return {
    name: name.name,
    kind: builtin ? kindOfBuiltin(name.name, exported !== undefined) : "bang",
    inLibrary,
    builtin,
    exported: exported !== undefined,
    localInnerMacros: (exported && attributeList(exported))?.some(({ name }) => name === "local_inner_macros") ?? false,
    edition: rules.edition,
    rules: rules.trees,
  };
}
