/** Types written inside a body. Inference sees them normalised; the region check gets them as written. */

import type { Span } from "../../grammar/source.js";
import type { NodeId, RelativePath, ResolvedPath, Type } from "../resolve/tree.js";
import { forbidArguments, lowerArguments, lowerPathType, lowerType } from "../signatures/lower-type.js";
import { wellFormed } from "../terms/build.js";
import { eraseRegions } from "../terms/fold.js";
import type { Term, Ty } from "../terms/term.js";
import { withoutHoles } from "./holes.js";
import { type Inference, parentOf } from "./inference.js";

/** Requires what the user wrote to be well formed, and gives the form of it that inference works with. */
export function admit<T extends Term>(cx: Inference, written: T, span: Span): T {
  if (written.sort === "type" && written.args.length > 0)
    cx.solver.require(wellFormed(eraseRegions<Ty>(written)), span);
  return eraseRegions(cx.solver.normalize(withoutHoles(written), span));
}

export function annotatedType(cx: Inference, node: NodeId, written: Type): Ty {
  const type = lowerType(cx.lowering, written);
  cx.annotations.set(node, { kind: "type", type, span: written.span });
  return admit(cx, type, written.span);
}

/** A variant's arguments stand after the enum or after the variant, but not after both. */
export function lowerVariantArguments(cx: Inference, { def, args, parentArgs, span }: ResolvedPath): Term[] {
  const onEnum = parentArgs !== null && (args === null || parentArgs.values.length > 0);
  if (onEnum) forbidArguments(args, "enum variant");
  return lowerArguments(cx.lowering, parentOf(cx.crate, def), onEnum ? parentArgs : args, { span, inferOmitted: true });
}

/** The type before `::name`, as written. Its generic arguments may be left to inference, unless it stands in `<…>`. */
export function lowerQualifier(cx: Inference, { base, qualified }: RelativePath): Ty {
  if (base.kind !== "path") return lowerType(cx.lowering, base);
  const type = lowerPathType(cx.lowering, base.path, !qualified);
  cx.lowering.observe?.(type, base.span);
  return type;
}
