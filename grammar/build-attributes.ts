/** Builders for attributes and macro invocations. */
import { expression, firstPart, forwarded, pathOf } from "./build-shared.js";
import { stringLiteral } from "./literals.js";
import { refuse, type Site } from "./site.js";
import type { Attribute, Expression, MacroCall, Meta, Path } from "./syntax.js";
import type { DocComment, Group, TokenTree } from "./tokens.js";

function docAttribute(at: Site): Attribute {
  const comment = at.first as DocComment;
  const { span, mark, edition, inner } = comment;
  const path = pathOf({ kind: "identifier", name: "doc", raw: false, span, mark, edition });
  const value = expression(span, { kind: "literal", literal: stringLiteral(comment.text, comment) });
  return { inner, docComment: true, meta: { unsafe: false, path, input: { kind: "value", value }, span }, span };
}

/** Outer attributes with nothing after them; `code` is for a doc comment. */
const dangling =
  (expected: string, code: string | null) =>
  (_: Site, attributes: Attribute[]): never => {
    const { docComment, span } = attributes[attributes.length - 1];
    if (docComment && code) refuse(span, "found a documentation comment that doesn't document anything", code);
    return refuse(span, `expected ${expected} after ${docComment ? "doc comment" : "attributes"}`);
  };

export function macroCall(at: Site, path: Path, input: Group): MacroCall {
  if (path.qualifier) refuse(path.span, "macros cannot use qualified paths");
  const args = path.segments.find((segment) => segment.args)?.args;
  if (args) refuse(args.span, "generic arguments in macro path");
  return { path, input, span: at.span };
}

export const attributeBuilders = {
  DelimTokenTree: (at: Site): TokenTree => at.first,
  MacroInvocation: macroCall,
  InnerAttribute_written: (at: Site, meta: Meta): Attribute => ({
    inner: true,
    docComment: false,
    meta,
    span: at.span,
  }),
  OuterAttribute_written: (at: Site, meta: Meta): Attribute => ({
    inner: false,
    docComment: false,
    meta,
    span: at.span,
  }),
  InnerAttribute_doc: docAttribute,
  OuterAttribute_doc: docAttribute,
  OuterAttribute_invalidInner: (at: Site, { docComment }: Attribute): never =>
    docComment
      ? refuse(at.span, "expected outer doc comment", "E0753")
      : refuse(at.span, "an inner attribute is not permitted in this context"),
  InvalidDanglingAttribute: dangling("item", null),
  InvalidDanglingAssociatedAttribute: dangling("item", "E0584"),
  InvalidDanglingStatementAttribute: dangling("statement", "E0585"),
  Attr_forwarded: forwarded,
  Attr_unsafe: (at: Site, path: Path, input: Meta["input"]): Meta => ({ unsafe: true, path, input, span: at.span }),
  Attr_safe: (at: Site, path: Path, input: Meta["input"]): Meta => ({ unsafe: false, path, input, span: at.span }),
  AttrInput_delimited: (_: Site, group: Group): Meta["input"] => ({ kind: "delimited", group }),
  AttrInput_value: (_: Site, value: Expression): Meta["input"] => ({ kind: "value", value }),
  AttrInput_none: (): Meta["input"] => ({ kind: "none" }),
  MacroExpression: firstPart,
};
