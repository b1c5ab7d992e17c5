import { hasModules, privacyCheck } from "../signatures/privacy.js";
import { fnItemType } from "../terms/build.js";
import { eraseRegions } from "../terms/fold.js";
import { normalizeErased } from "../traits/queries.js";
import type { Inference } from "./inference.js";
import type { TypedBody } from "./typed-body.js";

/** rustc does not look into a constant that is part of an item's header. */
function isInHeader({ crate, owner }: Inference): boolean {
  const { kind, parent, span } = crate.definition(owner);
  if (kind !== "anonymousConst" || parent === null) return false;
  const code = crate.body(parent)?.value.span;
  return !code || span.start < code.start || span.end > code.end;
}

export function checkTypePrivacy(cx: Inference, { types, targets }: TypedBody): void {
  if (!hasModules(cx.program) || isInHeader(cx)) return;
  const check = privacyCheck(cx.program, cx.owner);
  types.forEach((type, id) => {
    check(type, cx.spans[id]);
  });
  for (const [id, { def, args }] of targets) {
    const isFunction = cx.crate.definition(def).kind === "function";
    for (const term of isFunction ? [fnItemType(def, args)] : args) check(term, cx.spans[id]);
  }
  for (const { type, span } of cx.writtenTypes)
    if (type.escaping === 0)
      check(normalizeErased(cx.program, cx.environment, cx.table.resolve(eraseRegions(type))), span);
}
