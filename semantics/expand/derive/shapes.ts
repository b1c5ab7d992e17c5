/** A struct or each variant of an enum, as the tokens from which derived methods are put together. */
import { stringLiteral } from "../../../grammar/literals.js";
import type { Fields, Type } from "../../../grammar/syntax.js";
import type { Identifier, Origin, TokenTree } from "../../../grammar/tokens.js";
import { loneName } from "../model/attributes.js";
import { fragmentToken, identifier, type Quote, quoter, type Tokens } from "../model/build.js";
import { hiddenName } from "../model/hidden-names.js";
import { representationOf } from "../model/representation.js";
import type { DataType } from "./header.js";

export interface FieldShape {
  /** Makes tokens at the field's span, where an error about its type belongs. */
  readonly quote: Quote;
  /** Its name or position. */
  readonly member: TokenTree;
  readonly label: TokenTree;
  readonly type: TokenTree;
  readonly looksScalar: boolean;
  /** The field of `self` and of `__other`, as places. */
  readonly own: Tokens;
  readonly other: Tokens;
}

export interface Shape {
  readonly form: Fields["shape"];
  readonly path: Tokens;
  readonly label: TokenTree;
  readonly fields: readonly FieldShape[];
  /** For a variant, the patterns that bind the fields of `self` and of `__other`. */
  readonly ownPattern: Tokens;
  readonly otherPattern: Tokens;
}

export interface Subject {
  readonly item: DataType;
  readonly origin: Origin;
  readonly quote: Quote;
  readonly shapes: readonly Shape[];
  readonly packed: boolean;
  readonly alsoCopy: boolean;
}

function looksScalar(type: Type): boolean {
  if (type.kind === "reference" || type.kind === "pointer") return looksScalar(type.pointee);
  if (type.kind === "tuple") return type.elements.length === 0;
  const name = type.kind === "path" ? loneName(type.path) : null;
  return name !== null && /^([iu](8|16|32|64|128|size)|f32|f64|char|bool)$/.test(name);
}

function shapeOf(item: DataType, variant: Fields & { name: Identifier }, packed: boolean, origin: Origin): Shape {
  const quote = quoter(origin);
  const binding = (side: string, at: number): Identifier => identifier(hiddenName(`__${side}_${at}`), origin);
  const fields = variant.fields.map(({ name, type, span }, at): FieldShape => {
    const here = { ...origin, span };
    const quote = quoter(here);
    const member: TokenTree = name ?? { kind: "literal", type: "integer", text: String(at), suffix: null, ...here };
    const place = (side: string, base: string): Tokens => {
      if (item.kind === "enum") return quote`(*${{ ...binding(side, at), span }})`;
      const field = quote`${identifier(base, here)}.${member}`;
      // A packed field may be unaligned, so it is copied out before it is borrowed.
      return packed ? quote`({ ${field} })` : field;
    };
    return {
      quote,
      member,
      label: stringLiteral(name?.name ?? "", here),
      type: fragmentToken({ kind: "ty", node: type }, here),
      looksScalar: looksScalar(type),
      own: place("self", "self"),
      other: place("other", hiddenName("__other")),
    };
  });
  const typeName = { ...item.name, span: origin.span };
  const path = item.kind === "enum" ? quote`${typeName}::${{ ...variant.name, span: origin.span }}` : [typeName];
  const pattern = (side: string): Tokens =>
    quote`${path} { ${fields.flatMap(({ member }, at) => quote`${member}: ${binding(side, at)},`)} }`;
  const label = stringLiteral(variant.name.name, origin);
  return { form: variant.shape, path, label, fields, ownPattern: pattern("self"), otherPattern: pattern("other") };
}

export function subjectOf(item: DataType, alsoCopy: boolean, origin: Origin): Subject {
  const packed = representationOf(item.attributes).packed !== null;
  const shapes = (item.kind === "enum" ? item.variants : [item]).map((each) => shapeOf(item, each, packed, origin));
  return { item, origin, quote: quoter(origin), shapes, packed, alsoCopy };
}

/** An expression that evaluates `body` for the shape that `self` has. */
export function byShape({ item, shapes, quote }: Subject, body: (shape: Shape) => Tokens): Tokens {
  if (item.kind !== "enum") return body(shapes[0]);
  if (shapes.length === 0) return quote`match *self {}`;
  return quote`match self { ${shapes.flatMap((shape) => quote`${shape.ownPattern} => { ${body(shape)} }`)} }`;
}

/**
 * An expression that evaluates `body` if `self` and `__other` have the same shape and that has fields. Otherwise it
 * gives `byDiscriminant` of the two discriminants.
 */
export function byPairOfShapes(
  { item, shapes, quote }: Subject,
  body: (fields: readonly FieldShape[]) => Tokens,
  byDiscriminant: (own: Tokens, other: Tokens) => Tokens,
): Tokens {
  if (item.kind !== "enum") return body(shapes[0].fields);
  if (shapes.length === 0) return quote`match *self {}`;
  const fallback = byDiscriminant(
    quote`crate::intrinsics::discriminant_value(self)`,
    quote`crate::intrinsics::discriminant_value(__other)`,
  );
  const arms = shapes
    .filter(({ fields }) => fields.length > 0)
    .flatMap((shape) => quote`(${shape.ownPattern}, ${shape.otherPattern}) => { ${body(shape.fields)} }`);
  return arms.length === 0 ? fallback : quote`match (self, __other) { ${arms} _ => ${fallback} }`;
}
