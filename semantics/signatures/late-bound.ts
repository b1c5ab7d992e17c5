/** Which lifetimes of a function each call chooses anew (late bound), and which are part of its item type. */
import { type Crate, type DefinitionOf, definitionOf } from "../resolve/definitions.js";
import type { Bound, ConstArgument, DefId, GenericArguments, Lifetime, Path, Type } from "../resolve/tree.js";

/** Gathers the generic parameters that written types mention. */
export class Mentions {
  readonly parameters = new Set<DefId>();
  /** Whether an opaque type that captures every lifetime in scope was met. */
  capturesAll = false;
  /** The uses of `Self` and `T::Name`, which may stand for more than they name. */
  readonly shorthands: Path[] = [];

  /** With `constrainedOnly`, a mention counts only if the whole type determines it, which a projection does not. */
  constructor(
    private readonly crate: Crate,
    private readonly constrainedOnly = false,
    private readonly openAliases: readonly DefId[] = [],
  ) {}

  lifetime(lifetime: Lifetime): void {
    if (lifetime.kind === "parameter") this.parameters.add(lifetime.def);
  }

  bounds(bounds: readonly Bound[]): void {
    for (const bound of bounds) {
      if (bound.kind === "outlives") this.lifetime(bound.lifetime);
      else this.arguments(bound.args);
    }
  }

  type(type: Type | ConstArgument | null): void {
    if (type?.kind === "path") this.path(type.path);
    else if (type?.kind === "dyn") this.bounds(type.bounds);
    else if (type?.kind === "opaque") this.opaque(definitionOf(this.crate, type.def, "opaque"));
    else if (type?.kind === "constParameter") this.parameters.add(type.def);
    else if (type) {
      if (type.kind === "reference") this.lifetime(type.lifetime);
      for (const part of partsOf(type)) this.type(part);
    }
  }

  private opaque(opaque: DefinitionOf<"opaque">): void {
    this.capturesAll ||= capturesEverything(this.crate, opaque);
    for (const captured of opaque.captures ?? []) this.parameters.add(captured);
    this.bounds(opaque.bounds);
  }

  private arguments(args: GenericArguments | null): void {
    if (!args) return;
    for (const lifetime of args.lifetimes) this.lifetime(lifetime);
    for (const value of args.values) this.type(value);
    for (const constraint of args.constraints) {
      this.arguments(constraint.args);
      this.type(constraint.equals);
      this.bounds(constraint.bounds);
    }
  }

  private path(path: Path): void {
    if (path.kind !== "resolved") this.shorthands.push(path);
    if (path.kind === "self" || (this.constrainedOnly && (path.kind === "relative" || path.selfType))) return;
    if (path.kind === "relative") this.type(path.base);
    else {
      const definition = this.crate.definition(path.def);
      if (definition.kind === "typeParameter") this.parameters.add(path.def);
      if (this.constrainedOnly && definition.kind === "typeAlias" && path.args) {
        this.aliasArguments(definition, path.args);
        return;
      }
      this.type(path.selfType);
      this.arguments(path.parentArgs);
    }
    this.arguments(path.args);
  }

  /** An alias determines only the arguments that its right-hand side does. */
  private aliasArguments(alias: DefinitionOf<"typeAlias">, { lifetimes, values }: GenericArguments): void {
    if (this.openAliases.includes(alias.id)) return;
    const inner = new Mentions(this.crate, true, [...this.openAliases, alias.id]);
    inner.type(alias.type);
    const used = (position: number): boolean => inner.parameters.has(alias.generics.parameters[position]);
    for (const [position, lifetime] of lifetimes.entries()) if (used(position)) this.lifetime(lifetime);
    for (const [position, value] of values.entries()) if (used(lifetimes.length + position)) this.type(value);
  }
}

function partsOf(type: Type | ConstArgument): readonly (Type | ConstArgument)[] {
  switch (type.kind) {
    case "reference":
    case "pointer":
      return [type.pointee];
    case "tuple":
      return type.elements;
    case "array":
      return [type.element, type.length];
    case "slice":
      return [type.element];
    case "fnPointer":
      return [...type.signature.inputs, type.signature.output];
    default:
      return [];
  }
}

export function functionOfOpaque(crate: Crate, opaque: DefId): DefinitionOf<"function"> {
  const definition = crate.definition(opaque);
  return definition.kind === "opaque" && definition.parent !== null
    ? functionOfOpaque(crate, definition.parent)
    : definitionOf(crate, opaque, "function");
}

export function capturesEverything(crate: Crate, opaque: DefinitionOf<"opaque">): boolean {
  if (opaque.captures) return false;
  if (opaque.origin === "asyncFunction" || opaque.edition >= 2024) return true;
  const { parent } = functionOfOpaque(crate, opaque.id);
  const container = parent === null ? null : crate.definition(parent);
  return container?.kind === "trait" || (container?.kind === "impl" && container.trait !== null);
}

/** A lifetime is late bound unless a bound mentions it, or the output does while the inputs do not determine it. */
export function lateBoundLifetimes(crate: Crate, { generics, signature }: DefinitionOf<"function">): DefId[] {
  const lifetimes = generics.parameters.filter((id) => crate.definition(id).kind === "lifetimeParameter");
  if (lifetimes.length === 0) return lifetimes;
  const inBounds = new Mentions(crate);
  for (const predicate of generics.predicates) {
    if (predicate.kind === "outlives") {
      for (const lifetime of [predicate.subject, ...predicate.bounds]) inBounds.lifetime(lifetime);
    } else {
      inBounds.type(predicate.subject);
      inBounds.bounds(predicate.bounds);
    }
  }
  const inInputs = new Mentions(crate, true);
  for (const input of signature.inputs) inInputs.type(input);
  const inOutput = new Mentions(crate);
  inOutput.type(signature.output);
  return lifetimes.filter(
    (id) =>
      !inBounds.parameters.has(id) &&
      (inInputs.parameters.has(id) || !(inOutput.capturesAll || inOutput.parameters.has(id))),
  );
}
