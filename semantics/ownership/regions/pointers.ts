/** Raw pointers carry lifetimes too, and two operations on them must respect those. */
import { definitionOf } from "../../resolve/definitions.js";
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { allFieldTypes } from "../../signatures/declared.js";
import { principalOf } from "../../signatures/elaborate.js";
import { dynType } from "../../terms/build.js";
import { eraseRegions } from "../../terms/fold.js";
import type { Ty, TyOf } from "../../terms/term.js";
import type { Cause } from "./graph.js";
import type { RegionInference } from "./inference.js";
import { fieldType } from "./typing.js";

const vtableKept = judgement({
  name: "region.pointer-cast-keeps-vtable",
  says: "A cast between pointers to trait objects keeps the trait's lifetimes, and does not lengthen the object's.",
  spec: ["expr.as.pointer.unsized.trait"],
});

const commonSupertype = judgement({
  name: "region.pointer-comparison",
  says: "Two raw pointers or function pointers are compared at a supertype of both.",
  spec: [],
});

/** The trait object in which a type ends, without its auto traits. */
function objectAtTail(inference: RegionInference, type: Ty | undefined, cause: Cause): TyOf<"dyn"> | null {
  const { program } = inference.scrutiny;
  if (type?.kind === "tuple") return objectAtTail(inference, type.elements.at(-1), cause);
  if (type?.kind === "adt" && definitionOf(program.crate, type.def, "adt").form === "struct") {
    const last = allFieldTypes(program, type.def).length - 1;
    return last < 0 ? null : objectAtTail(inference, fieldType(inference, type, 0, last, cause.span), cause);
  }
  if (type?.kind !== "dyn") return null;
  const principal = principalOf(program, type)?.value.trait;
  const bounds = type.bounds.filter(({ value }) => value.kind !== "implements" || value.trait === principal);
  return dynType(bounds, type.region);
}

export function constrainPointerCast(inference: RegionInference, from: Ty, to: Ty, cause: Cause): void {
  const target = objectAtTail(inference, to, cause);
  const source = target && objectAtTail(inference, from, cause);
  if (!source) return;
  fire(vtableKept);
  inference.relate(source, "covariant", target, cause);
}

export function constrainComparison(inference: RegionInference, operands: readonly Ty[], cause: Cause): void {
  if (operands[0].kind !== "pointer" && operands[0].kind !== "fnPointer") return;
  fire(commonSupertype);
  const erased = eraseRegions(operands[0]);
  const common = inference.renumber(erased);
  for (const type of operands) if (eraseRegions(type) === erased) inference.relate(type, "covariant", common, cause);
}
