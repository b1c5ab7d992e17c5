/** Types as they are written. */
import type * as syntax from "../../../grammar/syntax.js";
import { textOfLiteral } from "../../expand/model/attributes.js";
import { invariant } from "../../rules/diagnostics.js";
import { namePath } from "../names/visibility.js";
import type { Type } from "../tree.js";
import { lowerConstArgument } from "./arguments.js";
import { lowerBounds, lowerImplTrait, lowerTraitReference, requireDyn } from "./bounds.js";
import type { Context } from "./context.js";
import { lowerBoundSignature } from "./elision.js";
import { enterBinder } from "./generics.js";
import { elidedLifetime, lowerLifetime } from "./lifetimes.js";
import { peekPath, positions } from "./path-targets.js";
import { lowerPath, typeOfPath } from "./paths.js";

export function abiOf(extern: syntax.Extern | null): string {
  if (!extern) return "Rust";
  return (extern.abi && textOfLiteral(extern.abi)) ?? "C";
}

export function parameterTypes(parameters: readonly syntax.Parameter[]): syntax.Type[] {
  return parameters.flatMap((parameter) => (parameter.kind === "typed" ? parameter.type : []));
}

function lowerFnPointer(cx: Context, type: syntax.TypeOf<"fnPointer">): Type {
  const { span, parameters } = type;
  const { inner, binder } = enterBinder(cx, type.binder);
  const { inputs, output } = lowerBoundSignature(inner, binder, parameterTypes(parameters), type.output, span);
  const variadic = parameters.some(({ kind }) => kind === "variadic");
  const signature = { inputs, output, unsafe: type.safety === "unsafe", abi: abiOf(type.extern), variadic };
  return { kind: "fnPointer", binder, signature, span };
}

function lowerPathType(cx: Context, path: syntax.Path): Type {
  const { span, segments } = path;
  // `Fn(&T)` without `dyn` binds lifetimes, which no other path can.
  if (!path.qualifier && segments[segments.length - 1].args?.kind === "parenthesized") {
    const target = peekPath(cx, namePath(path), "type");
    if (target?.entity.kind === "trait" && target.length === segments.length) {
      requireDyn(cx, path, span);
      return { kind: "dyn", bounds: [lowerTraitReference(cx, path, [], span)], span };
    }
  }
  return typeOfPath(cx, path, lowerPath(cx, path, positions.type));
}

export function lowerType(cx: Context, type: syntax.Type): Type {
  const { span } = type;
  switch (type.kind) {
    case "path":
      return lowerPathType(cx, type.path);
    case "parenthesized":
      return lowerType(cx, type.type);
    case "tuple":
      return { kind: "tuple", elements: type.elements.map((element) => lowerType(cx, element)), span };
    case "reference": {
      const lifetime = type.lifetime ? lowerLifetime(cx, type.lifetime) : elidedLifetime(cx, span);
      return { kind: "reference", lifetime, mutable: type.mutable, pointee: lowerType(cx, type.pointee), span };
    }
    case "pointer":
      return { kind: "pointer", mutable: type.mutable, pointee: lowerType(cx, type.pointee), span };
    case "array":
      return {
        kind: "array",
        element: lowerType(cx, type.element),
        length: lowerConstArgument(cx, type.length, "length"),
        span,
      };
    case "slice":
      return { kind: "slice", element: lowerType(cx, type.element), span };
    case "fnPointer":
      return lowerFnPointer(cx, type);
    case "traitObject": {
      const first = type.bounds.find((bound) => bound.kind === "trait");
      if (!type.dyn && first) requireDyn(cx, first.path, span);
      return { kind: "dyn", bounds: lowerBounds(cx, type.bounds), span };
    }
    case "implTrait":
      return lowerImplTrait(cx, type);
    default:
      invariant(type.kind !== "macro", "no macro call outlasts expansion");
      return { kind: type.kind, span };
  }
}
