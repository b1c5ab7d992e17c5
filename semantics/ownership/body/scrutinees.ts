import type { Span } from "../../../grammar/source.js";
import { walk } from "../../../grammar/walk.js";
import { bodyOwnerOf } from "../../resolve/definitions.js";
import type { Expression, Statement } from "../../resolve/tree.js";
import type { Scrutiny } from "./scrutiny.js";

const contains = (outer: Span, inner: Span): boolean =>
  outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;

/** Where `span` lies in a pattern, the expression that the pattern is matched against. Only errors ask. */
export function scrutineeOf({ program, body }: Scrutiny, span: Span): Span | null {
  let found: Span | null = null;
  walk(program.crate.body(bodyOwnerOf(program.crate, body.def)) ?? {}, (part) => {
    const node = part as Expression | Statement;
    if (node.kind === "match" && node.arms.some(({ pattern }) => contains(pattern.span, span)))
      found = node.scrutinee.span;
    if (node.kind === "let" && contains(node.pattern.span, span))
      found = ("scrutinee" in node ? node.scrutinee : node.initializer)?.span ?? found;
    return undefined;
  });
  return found;
}
