/** The nine standard derives. */
import { parseTokens } from "../../../grammar/parse.js";
import type { Item } from "../../../grammar/syntax.js";
import type { Origin } from "../../../grammar/tokens.js";
import { reject, unsupported } from "../../rules/diagnostics.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { identifier, type Tokens } from "../model/build.js";
import { parsing } from "../model/parsing.js";
import { representationOf } from "../model/representation.js";
import { defaultMethod } from "./default.js";
import { type DataType, derivedImpl } from "./header.js";
import { byPairOfShapes, byShape, type FieldShape, type Subject, subjectOf } from "./shapes.js";

const derivation = judgement({
  name: "macro.derive",
  says: "A derive appends an impl that treats the fields in order, and requires the trait of each type parameter and of each associated type of one that a field mentions.",
  spec: [
    "attributes.derive.behavior",
    "attributes.derive.built-in",
    "attributes.derive.built-in-automatically_derived",
  ],
});
const notForUnions = errorRule({
  name: "macro.derive-for-union",
  says: "Only `Clone`, `Copy` and `Eq` can be derived for a union.",
  spec: [],
  code: null,
});

function cloneMethod(subject: Subject): Tokens {
  const { item, quote, alsoCopy } = subject;
  if (item.kind === "union") return quote`fn clone(&self) -> Self { crate::clone::assert_copy_impl::<Self>(); *self }`;
  if (alsoCopy && !item.generics.parameters.some(({ kind }) => kind === "type")) {
    return quote`fn clone(&self) -> Self { *self }`;
  }
  const body = byShape(subject, ({ path, fields }) => {
    const values = fields.flatMap(({ quote, member, own }) => quote`${member}: crate::clone::Clone::clone(&${own}),`);
    return quote`${path} { ${values} }`;
  });
  return quote`fn clone(&self) -> Self { ${body} }`;
}

function debugMethod(subject: Subject): Tokens {
  const { quote } = subject;
  const body = byShape(subject, ({ form, label, fields }) => {
    if (fields.length === 0) return quote`crate::fmt::Formatter::write_str(__formatter, ${label})`;
    const entries = fields.flatMap(({ quote, label, own }, at) => {
      // The last field of a struct may be unsized, and only a sized value coerces to `dyn Debug`.
      const value = at === fields.length - 1 && subject.item.kind === "struct" ? quote`&&${own}` : quote`&${own}`;
      return form === "named"
        ? quote`crate::fmt::DebugStruct::field(__builder, ${label}, ${value});`
        : quote`crate::fmt::DebugTuple::field(__builder, ${value});`;
    });
    return form === "named"
      ? quote`let __builder = &mut crate::fmt::Formatter::debug_struct(__formatter, ${label});
          ${entries} crate::fmt::DebugStruct::finish(__builder)`
      : quote`let __builder = &mut crate::fmt::Formatter::debug_tuple(__formatter, ${label});
          ${entries} crate::fmt::DebugTuple::finish(__builder)`;
  });
  return quote`fn fmt(&self, __formatter: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result { ${body} }`;
}

function hashMethod(subject: Subject): Tokens {
  const { quote, shapes } = subject;
  const tagType = identifier(representationOf(subject.item.attributes).integer ?? "isize", subject.origin);
  const tagValue = quote`crate::intrinsics::discriminant_value(self) as crate::primitive::${tagType}`;
  const tag = quote`crate::hash::Hash::hash(&(${tagValue}), __state);`;
  const body = byShape(subject, ({ fields }) =>
    fields.flatMap(({ quote, own }) => quote`crate::hash::Hash::hash(&${own}, __state);`),
  );
  let name = "__H";
  while (subject.item.generics.parameters.some((parameter) => parameter.name.name === name)) name += "_";
  const hasher = identifier(name, subject.origin);
  return quote`fn hash<${hasher}: crate::hash::Hasher>(&self, __state: &mut ${hasher}) { ${shapes.length > 1 ? tag : []} ${body} }`;
}

/** The order in which rustc compares, which a field's own `eq` can watch. */
function scalarsFirst(fields: readonly FieldShape[]): FieldShape[] {
  return fields.toSorted((left, right) => Number(right.looksScalar) - Number(left.looksScalar));
}

function equalityMethod(subject: Subject): Tokens {
  const { quote } = subject;
  const allEqual = (fields: readonly FieldShape[]): Tokens =>
    fields.length === 0
      ? quote`true`
      : scalarsFirst(fields)
          .flatMap(({ quote, own, other }) => quote`&& ${own} == ${other}`)
          .slice(1);
  const body = byPairOfShapes(subject, allEqual, (own, other) => quote`${own} == ${other}`);
  return quote`fn eq(&self, __other: &Self) -> crate::primitive::bool { ${body} }`;
}

function totalEqualityMethod({ quote, shapes }: Subject): Tokens {
  const fields = shapes.flatMap((shape) => shape.fields);
  const checks = fields.flatMap(({ quote, type }) => quote`crate::cmp::assert_eq_impl::<${type}>();`);
  return fields.length === 0 ? [] : quote`fn assert_receiver_is_total_eq(&self) { ${checks} }`;
}

/** Lexicographic comparison by the function `compare`, whose result for equal values is `equal`. */
function ordering(subject: Subject, compare: Tokens, equal: Tokens): Tokens {
  const inOrder = (fields: readonly FieldShape[]): Tokens => {
    if (fields.length === 0) return equal;
    return fields.flatMap(({ quote, own, other }, at) => {
      const [{ span }] = own;
      const result = quote`${compare.map((token) => ({ ...token, span }))}(&${own}, &${other})`;
      return at === fields.length - 1 ? result : quote`match ${result} { ${equal} => {} __order => return __order }`;
    });
  };
  return byPairOfShapes(subject, inOrder, (own, other) => subject.quote`${compare}(&${own}, &${other})`);
}

function partialOrderMethod(subject: Subject): Tokens {
  const { quote } = subject;
  const equal = quote`crate::option::Option::Some(crate::cmp::Ordering::Equal)`;
  const body = ordering(subject, quote`crate::cmp::PartialOrd::partial_cmp`, equal);
  return quote`fn partial_cmp(&self, __other: &Self) -> crate::option::Option<crate::cmp::Ordering> { ${body} }`;
}

function orderMethod(subject: Subject): Tokens {
  const { quote } = subject;
  const body = ordering(subject, quote`crate::cmp::Ord::cmp`, quote`crate::cmp::Ordering::Equal`);
  return quote`fn cmp(&self, __other: &Self) -> crate::cmp::Ordering { ${body} }`;
}

interface Derivable {
  readonly module: string;
  readonly methods: (subject: Subject) => Tokens;
  readonly forUnions?: true;
}

const derivables: ReadonlyMap<string, Derivable> = new Map(
  Object.entries<Derivable>({
    Clone: { module: "clone", methods: cloneMethod, forUnions: true },
    Copy: { module: "marker", methods: () => [], forUnions: true },
    Debug: { module: "fmt", methods: debugMethod },
    Default: { module: "default", methods: defaultMethod },
    Eq: { module: "cmp", methods: totalEqualityMethod, forUnions: true },
    Hash: { module: "hash", methods: hashMethod },
    Ord: { module: "cmp", methods: orderMethod },
    PartialEq: { module: "cmp", methods: equalityMethod },
    PartialOrd: { module: "cmp", methods: partialOrderMethod },
  }),
);

export function isDerivable(name: string): boolean {
  return derivables.has(name);
}

function requiredOfParameters(name: string, trait: string, { item, packed }: Subject): string[] {
  if (name === "Default") return item.kind === "enum" ? [] : [trait];
  const copies = name !== "Copy" && (packed || (item.kind === "union" && name === "Clone"));
  return copies ? [trait, "marker::Copy"] : [trait];
}

/** `alsoCopy` tells whether `Copy` is derived too, which lets `clone` copy the whole value. */
export function derive(name: string, item: DataType, alsoCopy: boolean, origin: Origin): Item[] {
  const derivable = derivables.get(name) ?? unsupported(`the derive \`${name}\``);
  if (item.kind === "union" && !derivable.forUnions) {
    reject(notForUnions, origin.span, "this trait cannot be derived for unions");
  }
  fire(derivation);
  const subject = subjectOf(item, alsoCopy, origin);
  const trait = `${derivable.module}::${name}`;
  const tokens = derivable.methods(subject);
  const methods = parsing((limit) => parseTokens("implItems", tokens, origin.span, limit));
  const impl = derivedImpl(item, trait, requiredOfParameters(name, trait, subject), methods, origin);
  return name === "PartialEq" ? [derivedImpl(item, "marker::StructuralPartialEq", [], [], origin), impl] : [impl];
}
