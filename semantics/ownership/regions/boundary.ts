/** A body's parameters and result, in terms of the regions that its caller or its parent chooses. */

import { liberatedSignature, typeOf } from "../../signatures/declared.js";
import { identityArguments } from "../../signatures/generics.js";
import { referenceType } from "../../terms/build.js";
import { eraseRegions, instantiate } from "../../terms/fold.js";
import { withArguments } from "../../terms/intern.js";
import type { Region, Ty, TyOf } from "../../terms/term.js";
import { assumedWellFormed } from "../../traits/outlives.js";
import type { ClosureFacts } from "../../types/typed-body.js";
import type { Cause } from "./graph.js";
import { type RegionInference, regionsIn } from "./inference.js";

export interface Boundary {
  readonly inputs: readonly Ty[];
  readonly output: Ty;
  /** The types whose well-formedness the body may assume. */
  readonly assumed: readonly Ty[];
  /** For a nested body: the regions in its own type, for a closure or async block in the order of `externalRegionsOf`. */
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

/** The future of an async closure borrows from each call's closure and arguments, so its captures get regions anew. */
export function lendingFuture(inference: RegionInference, future: Ty): Ty {
  if (future.kind !== "coroutine") return future;
  return withArguments(future, [...future.args.slice(0, -1), inference.renumber(eraseRegions(future.captures))]);
}

function closureBoundary(inference: RegionInference, facts: ClosureFacts): Boundary {
  const type = closureTypeIn(inference, facts.type, "external");
  const external = externalRegionsOf(type);
  if (type.kind === "coroutine") return { inputs: [type], output: type.output, assumed: [], external };
  const { inputs, output: written } = instantiate(type.signature, () => inference.fresh("universal"));
  const output = facts.async ? lendingFuture(inference, written) : written;
  const environment =
    facts.kind === "fn_once" ? type : referenceType(inference.fresh("universal"), facts.kind === "fn_mut", type);
  return {
    inputs: [environment, ...inputs],
    output,
    assumed: [environment, ...inputs, ...(facts.async ? [] : [output])],
    external,
  };
}

export function boundaryOf(inference: RegionInference, cause: Cause): Boundary {
  const { program, body } = inference.scrutiny;
  if (body.closure) return closureBoundary(inference, body.closure);
  const { kind } = program.crate.definition(body.def);
  if (kind === "nestedBody") {
    const output = inference.renumber(body.locals[0].type, "external");
    return { inputs: [], output, assumed: [], external: regionsIn(output) };
  }
  const written =
    kind === "function" ? liberatedSignature(program, body.def) : { inputs: [], output: typeOf(program, body.def) };
  const inputs = written.inputs.map((input) => inference.normalize(input, cause));
  const output = inference.normalize(written.output, cause);
  return {
    inputs,
    output,
    assumed: assumedWellFormed(program, body.def, true),
    external: [],
  };
}
