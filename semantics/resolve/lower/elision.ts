/** How a signature's parameters decide the lifetimes elided in its return type. */
import type { Span } from "../../../grammar/source.js";
import type * as syntax from "../../../grammar/syntax.js";
import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import type { DefId, Lifetime, Type } from "../tree.js";
import { type Context, type Elision, noImplTrait } from "./context.js";
import { lowerType } from "./types.js";

const soleInput = judgement({
  name: "name.elided-output",
  says: "If exactly one parameter mentions a lifetime, and mentions only one, each lifetime elided in the return type is that one.",
  spec: ["lifetime-elision.function.output-lifetime", "lifetime-elision.function.intro"],
});
const receiverInput = judgement({
  name: "name.elided-output-of-method",
  says: "If a method's receiver holds one reference to `Self`, each lifetime elided in the return type is that reference's.",
  spec: ["lifetime-elision.function.receiver-lifetime"],
});

type Named = DefId | "static";

function elisionTo(lifetimes: ReadonlySet<Named>): Elision {
  const [only] = lifetimes;
  if (lifetimes.size !== 1) return { kind: "missing" };
  return only === "static" ? { kind: "static", hiddenInPaths: true } : { kind: "parameter", def: only };
}

export interface Inputs {
  readonly types: Type[];
  readonly output: Elision;
}

export function lowerInputs(cx: Context, written: readonly syntax.Type[]): Inputs {
  const withLifetimes: Set<Named>[] = [];
  const types = written.map((type) => {
    const mentioned = new Set<Named>();
    const lowered = lowerType({ ...cx, mentioned }, type);
    if (mentioned.size > 0) withLifetimes.push(mentioned);
    return lowered;
  });
  if (withLifetimes.length !== 1) return { types, output: { kind: "missing" } };
  fire(soleInput);
  return { types, output: elisionTo(withLifetimes[0]) };
}

function partsOf(type: Type): readonly Type[] {
  if (type.kind === "reference" || type.kind === "pointer") return [type.pointee];
  if (type.kind === "tuple") return type.elements;
  if (type.kind !== "path" || type.path.kind === "self") return [];
  if (type.path.kind === "relative") return [type.path.base];
  const { selfType, parentArgs, args } = type.path;
  const values = [...(selfType ? [selfType] : []), ...(parentArgs?.values ?? []), ...(args?.values ?? [])];
  return values.filter((value): value is Type => value.kind !== "constParameter" && value.kind !== "anonymousConst");
}

/** Null if the receiver holds no reference to `Self`, and so has no say. */
export function receiverElision(receiver: Type, isSelf: (type: Type) => boolean): Elision | null {
  const lifetimes = new Set<Named>();
  const name = (lifetime: Lifetime): Named => (lifetime.kind === "parameter" ? lifetime.def : "static");
  const holdsSelf = (type: Type): boolean => {
    const holds = partsOf(type).map(holdsSelf).includes(true) || isSelf(type);
    if (holds && type.kind === "reference") lifetimes.add(name(type.lifetime));
    return holds;
  };
  holdsSelf(receiver);
  if (lifetimes.size === 0) return null;
  fire(receiverInput);
  return elisionTo(lifetimes);
}

export function unitType(span: Span): Type {
  return { kind: "tuple", elements: [], span };
}

/** The signature of a function pointer or of `Fn(…)`, whose elided lifetimes join `binder`. */
export function lowerBoundSignature(
  cx: Context,
  binder: DefId[],
  inputs: readonly syntax.Type[],
  output: syntax.Type | null,
  span: Span,
): { readonly inputs: Type[]; readonly output: Type } {
  const inner = { ...cx, implTrait: noImplTrait, mentioned: null };
  const lowered = lowerInputs({ ...inner, elision: { kind: "fresh", binder, hiddenInPaths: true } }, inputs);
  return {
    inputs: lowered.types,
    output: output ? lowerType({ ...inner, elision: lowered.output }, output) : unitType(span),
  };
}
