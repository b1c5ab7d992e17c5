/** The `impl<…> Trait for Type<…> where …` of a derived implementation. */
import type {
  Attribute,
  Bound,
  FieldDefinition,
  GenericArgument,
  GenericParameter,
  Item,
  ItemOf,
  Type,
  WherePredicate,
} from "../../../grammar/syntax.js";
import type { Origin } from "../../../grammar/tokens.js";
import { walk } from "../../../grammar/walk.js";
import { reject } from "../../rules/diagnostics.js";
import { errorRule } from "../../rules/registry.js";
import { identifier, libraryPath, pathOf, pathType } from "../model/build.js";

const typeMacro = errorRule({
  name: "macro.derive-over-type-macro",
  says: "A type with type parameters can derive only if no field's type holds a macro call, which could hide one.",
  spec: [],
  code: null,
});

export type DataType = ItemOf<"struct" | "enum" | "union">;

export function fieldsOf(item: DataType): readonly FieldDefinition[] {
  return item.kind === "enum" ? item.variants.flatMap((variant) => variant.fields) : item.fields;
}

/** Bounds on the types such as `T::Item` that the fields mention, under the binders that enclose them. */
function projectionPredicates(item: DataType, bounds: readonly Bound[]): WherePredicate[] {
  const parameters = item.generics.parameters.filter(({ kind }) => kind === "type").map(({ name }) => name.name);
  const predicates: WherePredicate[] = [];
  const search = (root: object, binder: readonly GenericParameter[]): void =>
    walk(root, (node) => {
      if (node !== root && "binder" in node && Array.isArray(node.binder)) {
        search(node, [...binder, ...node.binder]);
        return false;
      }
      const type = node as Type;
      if (type.kind === "macro" && !("attributes" in type))
        reject(typeMacro, type.span, "`derive` cannot be used on items with type macros");
      // An expression has attributes, and a type has none.
      if (type.kind !== "path" || "attributes" in type) return true;
      const { qualifier, segments } = type.path;
      if (!qualifier && segments.length > 1 && parameters.includes(segments[0].name.name)) {
        const { span } = type;
        predicates.push({
          kind: "bound",
          binder: binder.length > 0 ? binder : null,
          type,
          bounds,
          attributes: [],
          span,
        });
      }
      return true;
    });
  if (parameters.length > 0) for (const field of fieldsOf(item)) search(field, []);
  return predicates;
}

function selfTypeOf({ name, generics }: DataType): Type {
  const args = generics.parameters.map(({ name }): GenericArgument => {
    const { span } = name;
    return name.kind === "lifetime"
      ? { kind: "lifetime", lifetime: name, span }
      : { kind: "type", type: pathType(pathOf([name])), span };
  });
  const { span } = name;
  const segment = { name, args: args.length > 0 ? ({ kind: "angle", args, span } as const) : null, span };
  return pathType({ qualifier: null, global: false, segments: [segment], span });
}

/** `trait` and `required`, which every type parameter must implement, are paths from the library's root. */
export function derivedImpl(
  item: DataType,
  trait: string,
  required: readonly string[],
  items: readonly Item[],
  origin: Origin,
): Item {
  const { span } = origin;
  const bounds = required.map((name): Bound => {
    const path = libraryPath(name, origin);
    return { kind: "trait", binder: null, polarity: "positive", path, parenthesized: false, span };
  });
  const parameters = item.generics.parameters.map((parameter): GenericParameter => {
    if (parameter.kind === "lifetime") return parameter;
    if (parameter.kind === "const") return { ...parameter, default: null };
    return { ...parameter, bounds: [...bounds, ...parameter.bounds], default: null };
  });
  const predicates = [
    ...(item.generics.where?.predicates ?? []),
    ...(bounds.length > 0 ? projectionPredicates(item, bounds) : []),
  ];
  const marker: Attribute = {
    inner: false,
    docComment: false,
    meta: { unsafe: false, path: pathOf([identifier("automatically_derived", origin)]), input: { kind: "none" }, span },
    span,
  };
  return {
    kind: "impl",
    unsafe: false,
    negative: false,
    generics: { parameters, where: predicates.length > 0 ? { predicates, span } : null, span },
    trait: libraryPath(trait, origin),
    selfType: selfTypeOf(item),
    items,
    visibility: { kind: "inherited", span },
    attributes: [marker],
    span,
  };
}
