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

/** Makes the parts of `term` equal that stand where `holes` has the same variable. */
function equateHoles(inference: RegionInference, holes: Term, term: Term, cause: Cause): void {
  const fillings = new Map<Term, Term>();
  const visit = (pattern: Term, part: Term): void => {
    if (pattern.kind === "variable" || pattern.kind === "regionVariable") {
      inference.relate(part, "invariant", fillings.get(pattern) ?? part, cause);
      fillings.set(pattern, part);
    } else for (const [index, inner] of pattern.args.entries()) visit(inner, part.args[index]);
  };
  visit(holes, term);
}

function writtenTerm<T extends Term>(inference: RegionInference, written: T, cause: Cause, holes?: Ty): T {
  if (written.flags & Has.freeRegion) fire(annotationHolds);
  const term = inference.renumber(written);
  if (holes) equateHoles(inference, holes, term, cause);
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
  if (annotation.kind === "type") return writtenTerm(inference, annotation.type, cause, annotation.holes);
  const declared = typeOf(inference.scrutiny.program, annotation.def);
  return inference.normalize(substitute(declared, annotatedArguments(inference, annotation)), cause);
}

/** The variables of a pattern share the regions of its annotation. The value that is matched has its own. */
export function variablesType(inference: RegionInference, annotation: Annotation): Ty {
  const type = inference.writtenTypes.get(annotation) ?? annotatedType(inference, annotation);
  inference.writtenTypes.set(annotation, type);
  return type;
}

/** What is written must be well formed even where it constrains no value: in dead code, a range's ends, or with nothing to bind. */
export function proveOtherAnnotations(inference: RegionInference): void {
  for (const annotation of typedBody(inference.scrutiny.program, inference.owner).annotations.values()) {
    if (proved.has(annotation)) continue;
    const { span } = annotation;
    if (annotation.kind === "arguments")
      inference.provePredicatesOf(annotation.def, annotatedArguments(inference, annotation), {
        span,
        category: "predicate",
      });
    else if (annotation.type.flags & (Has.freeRegion | Has.parameter))
      writtenTerm(inference, annotation.type, { span, category: "annotation" });
  }
}
