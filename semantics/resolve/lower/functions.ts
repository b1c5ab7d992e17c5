/** Functions: free, associated and foreign. */
import type { Span } from "../../../grammar/source.js";
import type * as syntax from "../../../grammar/syntax.js";
import type { Type } from "../tree.js";
import { lowerFunctionBody } from "./bodies.js";
import { type Context, type Header, header, noImplTrait, record } from "./context.js";
import { lowerInputs, receiverElision, unitType } from "./elision.js";
import { enterGenerics, finishGenerics } from "./generics.js";
import { elidedLifetime, lowerLifetime } from "./lifetimes.js";
import { abiOf, lowerType, parameterTypes } from "./types.js";

/** What holds a function, constant or type alias. */
export type Container =
  | { readonly kind: "module" }
  | { readonly kind: "externBlock"; readonly abi: string }
  /** `selfType` is the impl's type as written. */
  | {
      readonly kind: "impl" | "trait";
      readonly selfType: Type;
      readonly hasLifetimes: boolean;
      selfAt(span: Span): Type;
    };

function lowerReceiver(cx: Context, parameter: syntax.Parameter | undefined, container: Container): Type | null {
  if (!parameter || !("selfAt" in container)) return null;
  const { span } = parameter;
  if (parameter.kind === "self") return parameter.type ? lowerType(cx, parameter.type) : container.selfAt(span);
  if (parameter.kind !== "selfReference") return null;
  const lifetime = parameter.lifetime ? lowerLifetime(cx, parameter.lifetime) : elidedLifetime(cx, span);
  return { kind: "reference", lifetime, mutable: parameter.mutable, pointee: container.selfAt(span), span };
}

function namesSelf(type: Type, container: Container): boolean {
  if (!("selfType" in container)) return false;
  const { selfType } = container;
  if (type.kind === "primitive") return selfType.kind === "primitive" && selfType.name === type.name;
  if (type.kind !== "path" || type.path.kind === "relative") return false;
  return (
    type.path.kind === "self" ||
    (selfType.kind === "path" && selfType.path.kind === "resolved" && selfType.path.def === type.path.def)
  );
}

/** `impl Future<Output = …>`, around the return type as written. */
function futureOf(cx: Context, item: syntax.ItemOf<"function">, lowerOutput: (cx: Context) => Type): Type {
  const id = cx.graph.freshId();
  const equals = lowerOutput({ ...cx, implTrait: { kind: "opaque", parent: id } });
  const { span } = equals;
  const constraints = [{ name: "Output", args: null, equals, bounds: [], span }];
  const args = { lifetimes: [], values: [], constraints, parenthesized: false, span };
  const bounds = [
    { kind: "trait", binder: [], trait: cx.graph.langItem("future"), args, relaxed: false, span } as const,
  ];
  record(cx, {
    ...header(cx, id, cx.item, { span }),
    kind: "opaque",
    origin: "asyncFunction",
    bounds,
    captures: null,
    edition: item.edition,
  });
  return { kind: "opaque", def: id, span };
}

export function lowerFunction(
  outer: Context,
  item: syntax.ItemOf<"function">,
  common: Header,
  container: Container,
): void {
  const foreign = container.kind === "externBlock";
  const { inner: cx, draft } = enterGenerics(outer, item.generics, !foreign);
  const inParameters: Context = {
    ...cx,
    elision: { kind: "fresh", binder: draft.lifetimes, hiddenInPaths: !item.async },
    implTrait: foreign ? noImplTrait : { kind: "parameter", generics: draft, mayElide: item.async },
  };
  const receiver = lowerReceiver(inParameters, item.parameters[0], container);
  const inputs = lowerInputs(inParameters, parameterTypes(item.parameters));
  const elision = (receiver && receiverElision(receiver, (type) => namesSelf(type, container))) ?? inputs.output;
  const inOutput: Context = { ...cx, elision, implTrait: foreign ? noImplTrait : { kind: "opaque", parent: cx.item } };
  const lowerOutput = (at: Context): Type => (item.output ? lowerType(at, item.output) : unitType(item.name.span));
  const signature = {
    inputs: receiver ? [receiver, ...inputs.types] : inputs.types,
    output: item.async ? futureOf(inOutput, item, lowerOutput) : lowerOutput(inOutput),
    unsafe: foreign ? item.safety !== "safe" : item.safety === "unsafe",
    abi: foreign ? container.abi : abiOf(item.extern),
    variadic: item.parameters.some(({ kind }) => kind === "variadic"),
  };
  record(cx, {
    ...common,
    kind: "function",
    generics: finishGenerics(draft),
    signature,
    hasReceiver: receiver !== null,
    const: item.const,
    async: item.async,
    foreign,
    hasBody: item.body !== null,
  });
  if (item.body) lowerFunctionBody(cx, item, item.body);
}
