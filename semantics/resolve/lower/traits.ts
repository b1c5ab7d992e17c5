/** Traits and impls, and the matching of an impl's items with its trait's by name. */
import type { Span } from "../../../grammar/source.js";
import type * as syntax from "../../../grammar/syntax.js";
import { type ErrorRule, errorRule } from "../../rules/registry.js";
import type { Visibility } from "../definitions.js";
import { mentionedDefinitions } from "../mentions.js";
import { type Entity, entity, type Module, noDefinition } from "../names/entities.js";
import { abstainIfUnmodelled } from "../names/unmodelled.js";
import type { DefId, Type } from "../tree.js";
import { lowerBounds, lowerTraitReference } from "./bounds.js";
import { type Context, type Header, header, record, withRib } from "./context.js";
import type { Container } from "./functions.js";
import { enterGenerics, enterTraitSelf, finishGenerics } from "./generics.js";
import { lowerDefinition } from "./items.js";
import { plainPath } from "./paths.js";
import { lowerType } from "./types.js";

function memberRules(
  name: string,
  description: string,
  missing: string,
  otherKind: string,
): readonly [ErrorRule, ErrorRule] {
  const spec = ["items.impl.trait.def-requirement"];
  return [
    errorRule({
      name: `name.${name}-not-in-trait`,
      says: `Each ${description} of a trait impl is declared by the trait.`,
      spec,
      code: missing,
    }),
    errorRule({
      name: `name.${name}-of-other-kind`,
      says: `A trait impl's ${description} implements a ${description} of the trait, not an item of another kind.`,
      spec,
      code: otherKind,
    }),
  ];
}

const rulesByKind: Partial<Record<Entity["kind"], readonly [missing: ErrorRule, otherKind: ErrorRule]>> = {
  "associated function": memberRules("method", "function", "E0407", "E0324"),
  "associated type": memberRules("type", "type", "E0437", "E0325"),
  "associated constant": memberRules("constant", "constant", "E0438", "E0323"),
};
const selfInSelfType = errorRule({
  name: "name.self-in-self-type",
  says: "The type that an impl is for may not mention `Self`.",
  spec: ["paths.qualifiers.type-self.impl"],
  code: null,
});
const duplicateMember = errorRule({
  name: "name.duplicate-impl-item",
  says: "A trait impl defines each item of the trait at most once.",
  spec: ["names.scopes.associated-items.duplicate"],
  code: "E0201",
});

function lowerMembers(
  cx: Context,
  members: readonly syntax.Item[],
  container: Container,
  shared: Visibility | null,
): DefId[] {
  return members.flatMap((member) => {
    const declared = cx.graph.items.get(member);
    if (!declared) return [];
    const { id } = declared.entity;
    const visibility = shared ?? declared.visibility;
    lowerDefinition({ ...cx, item: id }, member, header(cx, id, cx.item, member, visibility), container);
    return id;
  });
}

export function lowerTrait(outer: Context, item: syntax.ItemOf<"trait">, common: Header): void {
  const { inner, self } = enterTraitSelf(outer, item.name);
  const { inner: cx, draft } = enterGenerics(inner, item.generics);
  const supertraits = lowerBounds(cx, item.supertraits);
  const selfAt = (span: Span): Type => ({ kind: "path", path: plainPath(self, span), span });
  const items = lowerMembers(
    cx,
    item.items,
    { kind: "trait", selfType: selfAt(item.span), hasLifetimes: draft.lifetimes.length > 0, selfAt },
    common.visibility,
  );
  const { unsafe, auto } = item;
  record(cx, { ...common, kind: "trait", generics: finishGenerics(draft, [self]), supertraits, items, unsafe, auto });
}

function matchMembers({ graph }: Context, members: readonly syntax.Item[], trait: Module): void {
  const seen = new Set<DefId>();
  for (const member of members) {
    const own = graph.items.get(member)?.entity;
    const rules = own && rulesByKind[own.kind];
    if (!own || !rules) continue;
    const slot = trait.slots.get(own.name);
    const declared = (own.kind === "associated type" ? (slot?.type ?? slot?.value) : (slot?.value ?? slot?.type))
      ?.entity;
    if (!declared) {
      abstainIfUnmodelled(graph, trait, own.name, member.span);
      graph.report(rules[0], member.span, `${own.kind} \`${own.name}\` is not a member of the trait`);
    } else if (seen.has(declared.id)) {
      graph.report(duplicateMember, member.span, `duplicate definitions with name \`${own.name}\``);
    } else if (declared.kind !== own.kind) {
      graph.report(rules[1], member.span, `item \`${own.name}\` is an ${own.kind}, which doesn't match its trait`);
    } else seen.add(declared.id);
  }
}

export function lowerImpl(outer: Context, item: syntax.ItemOf<"impl">, common: Header): void {
  const { id } = common;
  const self = { kind: "self", def: id, isImpl: true, generic: item.generics.parameters.length > 0 } as const;
  const { inner, draft } = enterGenerics(withRib({ ...outer, implementedTrait: null }, self), item.generics);
  const inHeader: Context = { ...inner, elision: { kind: "fresh", binder: draft.lifetimes, hiddenInPaths: false } };
  const trait = item.trait && lowerTraitReference(inHeader, item.trait, [], item.trait.span);
  const selfType: Type = item.selfType ? lowerType(inHeader, item.selfType) : { kind: "inferred", span: item.span };
  const mentioned = mentionedDefinitions(selfType);
  if (mentioned.has(id))
    inner.graph.report(selfInSelfType, selfType.span, "`Self` is not valid in the self type of an impl block");
  const generics = finishGenerics(draft);
  const implementedTrait = trait && trait.trait !== noDefinition ? trait.trait : null;
  const members = implementedTrait === null ? null : inner.graph.membersOf(entity("trait", implementedTrait, ""));
  if (members) matchMembers(inner, item.items, members);
  const generic = generics.parameters.some((parameter) => mentioned.has(parameter));
  const cx = withRib({ ...inner, implementedTrait }, { ...self, generic });
  const selfAt = (span: Span): Type => ({ kind: "path", path: { kind: "self", def: id, span }, span });
  const items = lowerMembers(
    cx,
    item.items,
    { kind: "impl", selfType, hasLifetimes: draft.lifetimes.length > 0, selfAt },
    trait ? "public" : null,
  );
  const { unsafe, negative } = item;
  cx.output.usesUnsafe ||= unsafe;
  record(cx, { ...common, kind: "impl", generics, trait, selfType, items, unsafe, negative });
}
