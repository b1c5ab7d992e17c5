import type { DefId, NodeId } from "../../resolve/tree.js";
import type { Diagnostic } from "../../rules/diagnostics.js";
import { someTerm } from "../../terms/fold.js";
import { Has, type Term } from "../../terms/term.js";
import { writtenTerms } from "../holes.js";
import type { Annotation, TypedBody } from "../typed-body.js";
import type { Viewpoint } from "./shapes.js";
import type { ExplicitCode, Variable } from "./tree.js";

/** What is at hand, and what is gathered, while one body is made explicit. */
export interface Context extends Viewpoint {
  readonly typed: TypedBody;
  readonly codes: Map<DefId, ExplicitCode>;
  readonly variables: Map<NodeId, Variable>;
  readonly errors: Diagnostic[];
}

/** A node's annotation, if it can say anything about regions. */
export function annotationOf({ typed }: Context, id: NodeId): Annotation | null {
  const annotation = typed.annotations.get(id);
  if (!annotation) return null;
  if (annotation.holes) return annotation;

  // A closure's signature may imply bounds on a type parameter that its owner lacks.
  const telling = Has.freeRegion | Has.alias | (typed.closures.size > 0 ? Has.parameter : 0);
  const speaksOfRegions = (term: Term): boolean =>
    (term.flags & telling) !== 0 || someTerm(term, ({ kind }) => kind === "boundRegion");
  return writtenTerms(annotation).some(speaksOfRegions) ? annotation : null;
}
