import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { typeOf } from "../../signatures/declared.js";
import { containerOf } from "../../signatures/generics.js";
import { wellFormed } from "../../terms/build.js";
import { substitute } from "../../terms/fold.js";
import { Has, type Term, type Ty } from "../../terms/term.js";
import { typedBody } from "../../types/check-body.js";
import type { Annotation } from "../../types/typed-body.js";
import type { Cause } from "./graph.js";
import type { RegionInference } from "./inference.js";

const annotationHolds = judgement({
  name: "region.annotation",
  says: "The lifetimes that a body writes in a type or among generic arguments must hold, and the type must be well formed.",
  spec: [],
});

const proved = new WeakSet<Annotation>();

function writtenTerm<T extends Term>(inference: RegionInference, written: T, cause: Cause): T {
  if (written.flags & Has.freeRegion) fire(annotationHolds);
  const term = inference.renumber(written);
  if (term.sort === "type" && term.flags & (Has.freeRegion | Has.parameter)) inference.prove(wellFormed(term), cause);
  return inference.normalize(term, cause);
}

/** The generic arguments that a path spells out, tied to the type before its `::`. */
export function annotatedArguments(
  inference: RegionInference,
  annotation: Extract<Annotation, { readonly kind: "arguments" }>,
): Term[] {
  const { program } = inference.scrutiny;
  proved.add(annotation);
  const cause: Cause = { span: annotation.span, category: "genericArgument" };
  const args = annotation.args.map((argument) => writtenTerm(inference, argument, cause));
  const container = containerOf(program.crate, annotation.def);
  if (annotation.selfType && container?.kind === "impl") {
    const implemented = inference.normalize(substitute(typeOf(program, container.id), args), cause);
    inference.relate(writtenTerm(inference, annotation.selfType, cause), "invariant", implemented, cause);
  }
  return args;
}

export function annotatedType(inference: RegionInference, annotation: Annotation): Ty {
  const cause: Cause = { span: annotation.span, category: "annotation" };
  proved.add(annotation);
  if (annotation.kind === "type") return writtenTerm(inference, annotation.type, cause);
  const declared = typeOf(inference.scrutiny.program, annotation.def);
  return inference.normalize(substitute(declared, annotatedArguments(inference, annotation)), cause);
}

/** What is written must be well formed even where it constrains no value: in dead code, or with nothing to bind. */
export function proveOtherAnnotations(inference: RegionInference): void {
  for (const annotation of typedBody(inference.scrutiny.program, inference.owner).annotations.values()) {
    if (proved.has(annotation)) continue;
    // The ends of a range pattern reach Core as bare values.
    if (
      annotation.kind === "arguments" &&
      inference.scrutiny.program.crate.definition(annotation.def).kind === "const"
    ) {
      const cause: Cause = { span: annotation.span, category: "predicate" };
      inference.provePredicatesOf(annotation.def, annotatedArguments(inference, annotation), cause);
      continue;
    }
    const cause: Cause = { span: annotation.span, category: "annotation" };
    for (const term of annotation.kind === "type" ? [annotation.type] : [...annotation.args, annotation.selfType])
      if (term?.sort === "type" && term.flags & (Has.freeRegion | Has.parameter)) writtenTerm(inference, term, cause);
  }
}
