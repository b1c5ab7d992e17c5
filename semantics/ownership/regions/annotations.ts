import { judgement } from "../../rules/registry.js";
import { fire } from "../../rules/session.js";
import { typeOf } from "../../signatures/declared.js";
import { containerOf } from "../../signatures/generics.js";
import { wellFormed } from "../../terms/build.js";
import { substitute } from "../../terms/fold.js";
import { Has, type Term, type Ty } from "../../terms/term.js";
import { typedBody } from "../../types/check-body.js";
import { writtenTerms } from "../../types/holes.js";
import type { Annotation } from "../../types/typed-body.js";
import type { Cause } from "./graph.js";
import type { RegionInference } from "./inference.js";

const annotationHolds = judgement({
  name: "region.annotation",
  says: "The lifetimes that a body writes in a type or among generic arguments must hold, and the type must be well formed.",
  spec: [],
});

const proved = new WeakSet<Annotation>();

/** Makes the parts of `terms` equal that stand where `holes` has the same variable. */
function equateHoles(inference: RegionInference, holes: readonly Term[], terms: readonly Term[], cause: Cause): void {
  const fillings = new Map<Term, Term>();
  const visit = (pattern: Term, part: Term): void => {
    if (pattern.kind === "variable" || pattern.kind === "regionVariable") {
      inference.relate(part, "invariant", fillings.get(pattern) ?? part, cause);
      fillings.set(pattern, part);
    } else for (const [index, inner] of pattern.args.entries()) visit(inner, part.args[index]);
  };
  for (const [index, term] of terms.entries()) visit(holes[index], term);
}

/** An annotation's terms, with a region of their own for each that was left to inference. */
export function renumberedTerms(inference: RegionInference, annotation: Annotation, cause: Cause): Term[] {
  const terms = writtenTerms(annotation).map((term) => inference.renumber(term));
  if (annotation.holes) equateHoles(inference, annotation.holes, terms, cause);
  return terms;
}

/** Proves them well formed, and gives their normal forms. */
function admittedTerms(inference: RegionInference, annotation: Annotation, cause: Cause): Term[] {
  if (writtenTerms(annotation).some(({ flags }) => flags & Has.freeRegion)) fire(annotationHolds);
  return renumberedTerms(inference, annotation, cause).map((term) => {
    if (term.sort === "type" && term.flags & (Has.freeRegion | Has.parameter)) inference.prove(wellFormed(term), cause);
    return inference.normalize(term, cause);
  });
}

/** The generic arguments that a path spells out, tied to the type before its `::`. */
export function annotatedArguments(
  inference: RegionInference,
  annotation: Extract<Annotation, { readonly kind: "arguments" }>,
): Term[] {
  const { program } = inference.scrutiny;
  proved.add(annotation);
  const cause: Cause = { span: annotation.span, category: "genericArgument" };
  const terms = admittedTerms(inference, annotation, cause);
  const args = terms.slice(0, annotation.args.length);
  const container = containerOf(program.crate, annotation.def);
  if (annotation.selfType && container?.kind === "impl") {
    const implemented = inference.normalize(substitute(typeOf(program, container.id), args), cause);
    inference.relate(terms[args.length], "invariant", implemented, cause);
  }
  return args;
}

export function annotatedType(inference: RegionInference, annotation: Annotation): Ty {
  const cause: Cause = { span: annotation.span, category: "annotation" };
  proved.add(annotation);
  if (annotation.kind === "type") return admittedTerms(inference, annotation, cause)[0] as Ty;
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
      admittedTerms(inference, annotation, { span, category: "annotation" });
  }
}
