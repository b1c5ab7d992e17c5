/** Casts to and from raw pointers, which depend on the metadata that the pointers carry. */
import { reject } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { boundsOfDyn, elaborate, principalOf } from "../signatures/elaborate.js";
import { dynType, erasedRegion, implementsTrait } from "../terms/build.js";
import type { Clause, Ty, TyOf } from "../terms/term.js";
import { type Cast, rejectCast } from "./cast.js";
import { lastField } from "./expectation.js";
import { type Inference, isUnknown } from "./inference.js";
import { isIntegral } from "./type-classes.js";
import type { CastKind } from "./typed-body.js";

const thinToWide = errorRule({
  name: "type.cast.thin-to-wide",
  says: "A pointer to a sized type cannot be cast to one that needs metadata.",
  spec: ["expr.as.pointer.behavior"],
  code: "E0607",
});
const unknownPointee = errorRule({
  name: "type.cast.unknown-pointee",
  says: "A cast must know what metadata its pointers carry.",
  spec: [],
  code: "E0641",
});
const addedAutoTrait = errorRule({
  name: "type.cast.added-auto-trait",
  says: "A cast between pointers to trait objects may add only those auto traits that the principal trait implies.",
  spec: ["expr.as.pointer.unsized.trait"],
  code: "E0804",
});

/** `thin`, `length`, `unknown`, or the `dyn`, parameter or alias at the pointee's tail. */
type Metadata = "thin" | "length" | "unknown" | Ty;

function metadataOf(cx: Inference, pointee: Ty, cast: Cast): Metadata {
  const type = cx.table.shallow(pointee);
  if (type.kind === "slice" || type.kind === "str") return "length";
  if (type.kind === "dyn") return type;
  if (isUnknown(type)) return "unknown";
  if (cx.solver.evaluate(implementsTrait(cx.crate.langItem("sized"), [type])) === "yes") return "thin";
  const last = lastField(cx, type);
  return last ? metadataOf(cx, cx.solver.normalize(last, cast.expression.span), cast) : type;
}

export function addressCast(cx: Inference, cast: Cast, from: TyOf<"pointer">): CastKind {
  const metadata = metadataOf(cx, from.pointee, cast);
  return metadata === "thin"
    ? "pointerToAddress"
    : rejectCast(cx, cast, metadata === "unknown" ? unknownPointee : undefined);
}

export function pointerCast(cx: Inference, cast: Cast, to: TyOf<"pointer">): CastKind {
  const { from, expression } = cast;
  const isFunction = from.kind === "fnItem" || from.kind === "fnPointer";
  if (!isFunction && !isIntegral(from) && from.kind !== "pointer") rejectCast(cx, cast);
  const wanted = metadataOf(cx, to.pointee, cast);
  if (wanted === "unknown") reject(unknownPointee, expression.type.span, "cannot cast to a pointer of an unknown kind");
  if (from.kind !== "pointer")
    return wanted !== "thin" ? rejectCast(cx, cast) : isFunction ? "functionToPointer" : "addressToPointer";
  if (wanted === "thin") return "pointerToPointer";
  const given = metadataOf(cx, from.pointee, cast);
  if (given === "unknown") rejectCast(cx, cast, unknownPointee);
  if (given === "thin") rejectCast(cx, cast, thinToWide);
  if (typeof given !== "string" && typeof wanted !== "string" && given.kind === "dyn" && wanted.kind === "dyn")
    demandSameVtable(cx, cast, given, wanted);
  else if (given !== wanted) rejectCast(cx, cast);
  return "pointerToPointer";
}

function demandSameVtable(cx: Inference, cast: Cast, from: TyOf<"dyn">, to: TyOf<"dyn">): void {
  const principal = principalOf(cx.program, to)?.value.trait;
  if (principalOf(cx.program, from)?.value.trait !== principal) rejectCast(cx, cast);
  if (principal === undefined) return;
  const isAuto = ({ value }: Clause): boolean => value.kind === "implements" && value.trait !== principal;
  const [bareFrom, bareTo] = [from, to].map(({ bounds }) =>
    dynType(
      bounds.filter((bound) => !isAuto(bound)),
      erasedRegion,
    ),
  );
  if (!cx.table.unify(bareFrom, bareTo)) rejectCast(cx, cast);
  const implied = elaborate(cx.program, boundsOfDyn(from)).map(
    ({ value }) => value.kind === "implements" && value.trait,
  );
  if (to.bounds.some(({ value }) => value.kind === "implements" && !implied.includes(value.trait)))
    rejectCast(cx, cast, addedAutoTrait);
}
