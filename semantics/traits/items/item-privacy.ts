/** Name resolution sees only the paths that an item writes; an alias among them may still stand for a private type. */
import { type Definition, definitionOf } from "../../resolve/definitions.js";
import type { Type } from "../../resolve/tree.js";
import { asAssociated, implementedTrait } from "../../signatures/declared.js";
import { loweringIn, lowerType } from "../../signatures/lower-type.js";
import { writtenPredicatesOf } from "../../signatures/predicates.js";
import { privacyCheck } from "../../signatures/privacy.js";
import type { Program } from "../../terms/program.js";

function writtenTypesOf({ crate }: Program, item: Definition): readonly Type[] {
  switch (item.kind) {
    case "adt":
      return item.variants.flatMap((id) => definitionOf(crate, id, "variant").fields.map(({ type }) => type));
    case "function":
      return [...item.signature.inputs, item.signature.output];
    case "impl":
      return [item.selfType];
    case "const":
    case "static":
    case "typeAlias":
      return item.type ? [item.type] : [];
    default:
      return [];
  }
}

export function checkItemPrivacy(program: Program, item: Definition): void {
  if (item.kind !== "trait" && item.kind !== "adt" && writtenTypesOf(program, item).length === 0) return;
  const check = privacyCheck(program, item.id);
  for (const type of writtenTypesOf(program, item))
    check(asAssociated(program, lowerType(loweringIn(program, item.id), type)), type.span);
  for (const { clause, span } of writtenPredicatesOf(program, item.id)) check(clause, span);
  const header = item.kind === "impl" ? implementedTrait(program, item.id) : null;
  if (header) check(header, item.span);
}
