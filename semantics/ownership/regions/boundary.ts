/** A body's parameters and result, in terms of the regions that its caller or its parent chooses. */

import { implementedTrait, liberatedSignature, typeOf } from "../../signatures/declared.js";
import { containerOf, identityArguments } from "../../signatures/generics.js";
import { referenceType } from "../../terms/build.js";
import { instantiate } from "../../terms/fold.js";
import { withArguments } from "../../terms/intern.js";
import type { Region, Term, Ty, TyOf } from "../../terms/term.js";
import type { ClosureFacts } from "../../types/typed-body.js";
import type { Cause } from "./graph.js";
import { type RegionInference, regionsIn } from "./inference.js";

export interface Boundary {
  readonly inputs: readonly Ty[];
  readonly output: Ty;
  /** The types whose well-formedness the body may assume. */
  readonly assumed: readonly Term[];
  /** For a closure or async block: the regions in its own type, in the order of `externalRegionsOf`. */
  readonly external: readonly Region[];
}

type ClosureType = TyOf<"closure" | "coroutine">;

export function externalRegionsOf(type: ClosureType): Region[] {
  return type.args.slice(type.ownerArgs.length).flatMap(regionsIn);
}

/** A closure's type as its owner makes it: under the owner's own parameters, with fresh regions for the rest. */
export function closureTypeIn(
  inference: RegionInference,
  erased: ClosureType,
  kind: "existential" | "external",
): ClosureType {
  const own = erased.args.slice(erased.ownerArgs.length).map((part) => inference.renumber(part, kind));
  return withArguments(erased, [...identityArguments(inference.scrutiny.program, inference.owner), ...own]);
}

function closureBoundary(inference: RegionInference, facts: ClosureFacts): Boundary {
  const type = closureTypeIn(inference, facts.type, "external");
  const external = externalRegionsOf(type);
  if (type.kind === "coroutine") return { inputs: [type], output: type.output, assumed: [], external };
  const { inputs, output } = instantiate(type.signature, () => inference.fresh("universal"));
  const environment =
    facts.kind === "fn_once" ? type : referenceType(inference.fresh("universal"), facts.kind === "fn_mut", type);
  return { inputs: [environment, ...inputs], output, assumed: [environment, ...inputs, output], external };
}

/** An impl's header is well formed wherever one of its items is used. */
function headerOf({ scrutiny: { program }, owner }: RegionInference): readonly Term[] {
  const container = containerOf(program.crate, owner);
  return container?.kind === "impl"
    ? (implementedTrait(program, container.id)?.args ?? [typeOf(program, container.id)])
    : [];
}

export function boundaryOf(inference: RegionInference, cause: Cause): Boundary {
  const { program, body } = inference.scrutiny;
  if (body.closure) return closureBoundary(inference, body.closure);
  const { kind } = program.crate.definition(body.def);
  if (kind === "nestedBody")
    return { inputs: [], output: inference.renumber(body.locals[0].type), assumed: [], external: [] };
  const written =
    kind === "function" ? liberatedSignature(program, body.def) : { inputs: [], output: typeOf(program, body.def) };
  const inputs = written.inputs.map((input) => inference.normalize(input, cause));
  const output = inference.normalize(written.output, cause);
  return {
    inputs,
    output,
    assumed: [...new Set([...written.inputs, written.output, ...inputs, ...headerOf(inference)])],
    external: [],
  };
}
