/** Paths with their generic arguments. After an error the result is arbitrary, since no tree is handed on. */
import type { Span } from "../../../grammar/source.js";
import type * as syntax from "../../../grammar/syntax.js";
import { errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { type Entity, errorEntity, type Namespace } from "../names/entities.js";
import { memberNamed } from "../names/lookup.js";
import { abstainIfUnmodelled } from "../names/unmodelled.js";
import { namePath } from "../names/visibility.js";
import type { DefId, GenericArguments, Path, PrimitiveName, Type } from "../tree.js";
import { lowerArguments } from "./arguments.js";
import { bareTraitObject } from "./bounds.js";
import { type Context, withoutImplTrait } from "./context.js";
import { type Position, peekPath, positions, resolvePath } from "./path-targets.js";
import { traitsInScope } from "./traits-in-scope.js";
import { lowerType } from "./types.js";

const qualifiedPath = judgement({
  name: "name.qualified-path",
  says: "`<Type as Trait>::name` names that trait's item; in `<Type>::name` and `Type::name` the types decide what is meant.",
  spec: ["paths.qualified.intro", "names.resolution.type-relative"],
});
const argumentsNotAllowed = errorRule({
  name: "name.arguments-not-allowed",
  says: "A module, a primitive type, a variable and `Self` take no generic arguments.",
  spec: ["paths.qualifiers.type-self.no-generics"],
  code: "E0109",
});
const constraintNotAllowed = errorRule({
  name: "name.constraint-not-allowed",
  says: "A module, a primitive type, a variable and `Self` take no constraints on associated items.",
  spec: [],
  code: "E0229",
});

/** `entity` is null where the types are left to resolve the path. */
export interface LoweredPath {
  readonly entity: Entity | null;
  readonly path: Path;
}

function refuseArguments(cx: Context, segment: syntax.PathSegment, kind: string): void {
  const args = lowerArguments(cx, segment, null);
  const first = args?.lifetimes[0] ?? args?.values[0];
  if (args?.parenthesized) return;
  if (first) {
    cx.graph.report(
      argumentsNotAllowed,
      first.span,
      `generic arguments are not allowed on ${kind} \`${segment.name.name}\``,
    );
  } else if (args?.constraints.length) {
    cx.graph.report(constraintNotAllowed, args.constraints[0].span, "associated item constraints are not allowed here");
  }
}

export function refusePrefixArguments(cx: Context, modules: readonly syntax.PathSegment[]): void {
  for (const segment of modules) if (segment.args) refuseArguments(cx, segment, "module");
}

export function plainPath(def: DefId, span: Span, args: GenericArguments | null = null): Path {
  return { kind: "resolved", def, args, parentArgs: null, selfType: null, span };
}

const withoutArguments = new Set(["builtin type", "local variable", "self type", "self constructor"]);

/** The enum or trait in `Enum::<T>::Variant` and `Trait::<T>::item`, where it has arguments to speak of. */
function parentOf(cx: Context, written: syntax.Path, length: number, target: Entity): Entity | null {
  if (!written.segments[length - 2].args && target.kind !== "associated type") return null;
  const path = namePath(written);
  const parent = peekPath(cx, { ...path, names: path.names.slice(0, length - 1) }, "type")?.entity;
  return parent?.kind === "enum" || parent?.kind === "trait" ? parent : null;
}

/** The first `length` segments, which name `target`. */
function resolvedPath(cx: Context, written: syntax.Path, length: number, target: Entity, span: Span): Path {
  const { segments } = written;
  const last = segments[length - 1];
  const parent = length > 1 ? parentOf(cx, written, length, target) : null;
  if (length > 1 && target !== errorEntity) refusePrefixArguments(cx, segments.slice(0, length - (parent ? 2 : 1)));
  const parentArgs = parent && lowerArguments(cx, segments[length - 2], parent);
  if (withoutArguments.has(target.kind) && last.args) refuseArguments(cx, last, target.kind);
  if (target.kind === "self type" || target.kind === "self constructor") return { kind: "self", def: target.id, span };
  const args = withoutArguments.has(target.kind) ? null : lowerArguments(cx, last, target);
  return { kind: "resolved", def: target.id, args, parentArgs, selfType: null, span };
}

export function typeOfPath(cx: Context, written: syntax.Path, { entity, path }: LoweredPath): Type {
  const { span } = path;
  if (entity?.kind === "builtin type") return { kind: "primitive", name: entity.name as PrimitiveName, span };
  if (entity?.kind === "trait" && path.kind === "resolved") return bareTraitObject(cx, written, path);
  return { kind: "path", path, span };
}

function upTo(span: Span, segment: syntax.PathSegment): Span {
  return segment.span.file === span.file && segment.span.end > span.start ? { ...span, end: segment.span.end } : span;
}

/** Appends segments that only the types can resolve. */
function extend(
  cx: Context,
  start: Type,
  segments: readonly syntax.PathSegment[],
  whole: Span,
  qualified = false,
): Path {
  fire(qualifiedPath);
  const [segment, ...rest] = segments;
  const { name, span: nameSpan } = segment.name;
  const span = rest.length === 0 ? whole : upTo(whole, segment);
  const args = lowerArguments(cx, segment, null);
  const path: Path = {
    kind: "relative",
    base: start,
    qualified,
    name,
    nameSpan,
    args,
    traits: traitsInScope(cx, name),
    span,
  };
  return rest.length === 0 ? path : extend(cx, { kind: "path", path, span }, rest, whole);
}

function traitItem(cx: Context, trait: Entity, name: syntax.Identifier, namespace: Namespace, span: Span): Entity {
  const { graph } = cx;
  const members = graph.membersOf(trait);
  if (!members) return errorEntity;
  const found = memberNamed(graph, members, name.name, namespace);
  if (found) return found.entity;
  abstainIfUnmodelled(graph, members, name.name);
  const other = memberNamed(graph, members, name.name, namespace === "type" ? "value" : "type");
  const expected = namespace === "type" ? "associated type" : "method or associated constant";
  if (other)
    graph.report(
      positions.traitItem.wrongKind,
      span,
      `expected ${expected}, found ${other.entity.kind} \`${name.name}\``,
    );
  else
    graph.report(
      positions.traitItem.missing,
      name.span,
      `cannot find ${expected} \`${name.name}\` in trait \`${trait.name}\``,
    );
  return errorEntity;
}

function lowerQualified(cx: Context, written: syntax.Path, qualifier: syntax.PathQualifier, at: Position): LoweredPath {
  const inner = withoutImplTrait(cx);
  const selfType = lowerType(inner, qualifier.type);
  if (!qualifier.trait) return { entity: null, path: extend(cx, selfType, written.segments, written.span, true) };
  fire(qualifiedPath);
  const trait = lowerPath(inner, qualifier.trait, positions.trait);
  const [segment, ...rest] = written.segments;
  const span = rest.length === 0 ? written.span : upTo(written.span, segment);
  const entity = traitItem(
    cx,
    trait.entity ?? errorEntity,
    segment.name,
    rest.length === 0 ? at.namespace : "type",
    span,
  );
  const parentArgs = trait.path.kind === "resolved" ? trait.path.args : null;
  const args = lowerArguments(cx, segment, entity);
  const path: Path = { kind: "resolved", def: entity.id, args, parentArgs, selfType, span };
  if (rest.length > 0) return { entity: null, path: extend(cx, { kind: "path", path, span }, rest, written.span) };
  if (entity !== errorEntity && !at.accepted.has(entity.kind)) {
    cx.graph.report(at.wrongKind, span, `expected ${at.description}, found ${entity.kind} \`${entity.name}\``);
  }
  return { entity, path };
}

export function lowerPath(cx: Context, written: syntax.Path, at: Position): LoweredPath {
  if (written.qualifier) return lowerQualified(cx, written, written.qualifier, at);
  const { segments, span } = written;
  const { entity, length } = resolvePath(cx, namePath(written), at);
  if (length === segments.length) return { entity, path: resolvedPath(cx, written, length, entity, span) };
  const inner = withoutImplTrait(cx);
  const path = resolvedPath(inner, written, length, entity, upTo(span, segments[length - 1]));
  const base = typeOfPath(inner, written, { entity, path });
  return { entity: null, path: extend(cx, base, segments.slice(length), span) };
}
