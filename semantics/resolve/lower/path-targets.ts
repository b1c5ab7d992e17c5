/** What a path in a type, expression or pattern names, and what each position will accept. */
import type { Identifier } from "../../../grammar/syntax.js";

import { type ErrorRule, errorRule, judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import {
  type Entity,
  type EntityKind,
  errorEntity,
  type NamePath,
  type Namespace,
  namespaces,
  primitiveTypes,
} from "../names/entities.js";
import { describeFailure, textOfPath, unresolvedPrefix, type Walked, walkPath } from "../names/module-paths.js";
import { abstainIfUnmodelled, abstainIfUnmodelledInScope } from "../names/unmodelled.js";
import type { Context } from "./context.js";
import { lookupLexical } from "./scopes.js";

const primitiveBehindModule = judgement({
  name: "name.primitive-behind-module",
  says: "Where a module has the name of a primitive type, a path that makes no sense through the module means the type.",
  spec: [],
});
const misplacedSelfType = errorRule({
  name: "name.self-type-outside-impl",
  says: "`Self` is in scope only in impls, traits and type definitions.",
  spec: ["paths.qualifiers.type-self.intro", "names.scopes.self.def-scope"],
  code: "E0411",
});
const misplacedSelfValue = errorRule({
  name: "name.self-value-outside-method",
  says: "`self` is a value only in a method, whose receiver it is.",
  spec: ["paths.qualifiers.self-pat"],
  code: "E0424",
});

/** A place where a path can stand. */
export interface Position {
  readonly description: string;
  readonly namespace: Namespace;
  readonly accepted: ReadonlySet<EntityKind>;
  /** Whether `Type::name` may be left for the types to resolve. */
  readonly allowsRelative: boolean;
  readonly missing: ErrorRule;
  readonly wrongKind: ErrorRule;
}

function position(
  name: string,
  description: string,
  namespace: Namespace,
  accepted: readonly EntityKind[],
  [missingCode, wrongKindCode]: readonly [string, string],
  spec: readonly string[],
): Position {
  const missing = errorRule({
    name: `name.unresolved-${name}`,
    says: `A path that stands for a ${description} must name something in scope in the ${namespace} namespace.`,
    spec: ["names.scopes.intro"],
    code: missingCode,
  });
  const wrongKind = errorRule({
    name: `name.expected-${name}`,
    says: `A path that stands for a ${description} must name one of these: ${accepted.join(", ")}.`,
    spec,
    code: wrongKindCode,
  });
  const allowsRelative = !name.startsWith("trait");
  return { description, namespace, accepted: new Set(accepted), allowsRelative, missing, wrongKind };
}

const nominal = ["struct", "union", "type alias", "associated type", "self type"] as const;
const units = ["unit struct", "unit variant", "constant", "associated constant", "self constructor"] as const;
const tuples = ["tuple struct", "tuple variant"] as const;
const values = [
  ...units,
  ...tuples,
  "function",
  "associated function",
  "static",
  "const parameter",
  "local variable",
] as const;
const members = ["associated type", "associated function", "associated constant"] as const;

export const positions = {
  type: position(
    "type",
    "type",
    "type",
    [...nominal, "enum", "trait", "builtin type", "type parameter"],
    ["E0425", "E0573"],
    ["paths.type.intro"],
  ),
  trait: position("trait", "trait", "type", ["trait"], ["E0405", "E0404"], ["paths.type.intro"]),
  value: position("value", "value", "value", values, ["E0425", "E0423"], ["expr.path.intro"]),
  struct: position("struct", "struct, variant or union type", "type", [...nominal, "variant"], ["E0422", "E0574"], []),
  unitPattern: position(
    "unit-pattern",
    "unit struct, unit variant or constant",
    "value",
    units,
    ["E0531", "E0532"],
    ["patterns.path.unqualified"],
  ),
  tuplePattern: position(
    "tuple-pattern",
    "tuple struct or tuple variant",
    "value",
    [...tuples, "self constructor"],
    ["E0531", "E0532"],
    [],
  ),
  traitItem: position("trait-item", "trait's item", "value", members, ["E0576", "E0575"], ["paths.qualified.intro"]),
} as const;

/** The first `length` segments name `entity`; the types resolve the rest. */
export interface Target {
  readonly entity: Entity;
  readonly length: number;
}

function walk(cx: Context, path: NamePath, namespace: Namespace, final: boolean): Walked {
  const lookupFirst = (name: Identifier, sought: Namespace) => lookupLexical(cx, name, sought, final);
  return walkPath(cx.graph, { from: cx.module, path, namespace, asker: null, fromRoot: false, final, lookupFirst });
}

function targetOf(cx: Context, path: NamePath, walked: Walked): Target | null {
  const found = walked.binding?.entity;
  const isComplete = walked.length === path.names.length;
  const primitive = path.global ? undefined : primitiveTypes.get(path.names[0].name);
  if (primitive && found?.kind === "module") {
    const module = isComplete ? null : cx.graph.membersOf(found);
    if (module) abstainIfUnmodelled(cx.graph, module, path.names[walked.length].name);
    fire(primitiveBehindModule);
    return { entity: primitive, length: 1 };
  }
  if (!found || walked.misplaced || !(isComplete || positions.type.accepted.has(found.kind))) return null;
  return { entity: found, length: walked.length };
}

/** Reports nothing, and does not care what kind of thing is found. */
export function peekPath(cx: Context, path: NamePath, namespace: Namespace): Target | null {
  return targetOf(cx, path, walk(cx, path, namespace, false));
}

function reportMissing(cx: Context, path: NamePath, walked: Walked, at: Position): void {
  const { graph } = cx;
  const missing = path.names[walked.length];
  const container = walked.binding && graph.membersOf(walked.binding.entity);
  if (container) abstainIfUnmodelled(graph, container, missing.name, missing.span);
  else if (!walked.binding) abstainIfUnmodelledInScope(graph, cx.module, missing.name, at.namespace, missing.span);

  const isLast = walked.length === path.names.length - 1 && !walked.misplaced && (container || !walked.binding);
  const other = isLast ? namespaces.map((namespace) => peekPath(cx, path, namespace)).find(Boolean) : null;
  const text = textOfPath(path);
  if (text === "self" && at.namespace === "value") {
    graph.report(misplacedSelfValue, path.span, "expected value, found module `self`");
  } else if (other && other.entity.kind !== "error") {
    graph.report(at.wrongKind, path.span, `expected ${at.description}, found ${other.entity.kind} \`${text}\``);
  } else if (other || graph.mayLackNames) return;
  else if (!isLast) {
    const culprit = walked.binding && !container && !walked.misplaced ? path.names[walked.length - 1] : missing;
    graph.report(unresolvedPrefix, culprit.span, describeFailure(path, walked));
  } else {
    const rule = text === "Self" && at.namespace === "type" ? misplacedSelfType : at.missing;
    const place = walked.binding ? `\`${walked.binding.entity.name}\`` : "this scope";
    graph.report(rule, missing.span, `cannot find ${at.description} \`${missing.name}\` in ${place}`);
  }
}

export function resolvePath(cx: Context, path: NamePath, at: Position): Target {
  const failed = { entity: errorEntity, length: path.names.length };
  const walked = walk(cx, path, at.namespace, true);
  const target = targetOf(cx, path, walked);
  if (!target) {
    reportMissing(cx, path, walked, at);
    return failed;
  }
  const { kind } = target.entity;
  if (target.length < path.names.length) {
    const container = cx.graph.membersOf(target.entity);
    if (container?.form === "trait") abstainIfUnmodelled(cx.graph, container, path.names[target.length].name);
    if (at.allowsRelative) return target;
    cx.graph.report(at.missing, path.span, `cannot find ${at.description} \`${textOfPath(path)}\``);
  } else if (at.accepted.has(kind)) return target;
  // A trait's `Self` is refused by the types, as any `Self` that is no struct is.
  else if (at === positions.struct && kind === "type parameter" && target.entity.name === "Self") return target;
  else if (kind !== "error") {
    cx.graph.report(at.wrongKind, path.span, `expected ${at.description}, found ${kind} \`${textOfPath(path)}\``);
  }
  return failed;
}
