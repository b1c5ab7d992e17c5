/** Replaces every variable in the results by what it was found to be. */

import type { Span } from "../../grammar/source.js";
import { reject } from "../rules/diagnostics.js";
import { errorRule } from "../rules/registry.js";
import { mapAliases, someTerm, substitute } from "../terms/fold.js";
import { Has, type Term, type Ty } from "../terms/term.js";
import { rejectUnknown } from "./ambiguity.js";
import { isAllHoles, repeatedHoles, withoutHoles } from "./holes.js";
import type { Inference } from "./inference.js";
import { checkOtherOpaqueUses } from "./opaque-types.js";
import type { Annotation, ClosureFacts, TypedBody } from "./typed-body.js";

const recursiveOpaque = errorRule({
  name: "type.opaque.recursive",
  says: "The type behind an `impl Trait` may not contain that `impl Trait`.",
  spec: [],
  code: "E0720",
});

type Finish = <T extends Term>(term: T) => T;

function rewrite<Key, Value>(table: Map<Key, Value>, change: (value: Value) => Value): Map<Key, Value> {
  for (const [key, value] of table) table.set(key, change(value));
  return table;
}

export function writeBack(cx: Inference, returnType: Ty): TypedBody {
  let span: Span = cx.body.value.span;
  const resolved = new Map<Term, Term>();
  const resolve: Finish = (term) => {
    if ((term.flags & Has.variable) === 0) return term;
    let result = resolved.get(term);
    if (!result) {
      result = cx.table.resolve(term);
      if (result.flags & Has.variable) rejectUnknown(cx, result, span);
      resolved.set(term, result);
    }
    return result as typeof term;
  };
  checkOtherOpaqueUses(cx);
  rewrite(cx.hiddenTypes, resolve);
  for (const [opaque, hidden] of cx.hiddenTypes)
    if (someTerm(hidden, (part) => part.kind === "opaque" && part.def === opaque))
      reject(recursiveOpaque, cx.crate.definition(opaque).span, "cannot resolve opaque type");
  const reveal: Finish = (term) =>
    mapAliases(term, (alias) => {
      const hidden = cx.hiddenTypes.get(alias.def);
      return hidden && alias.kind === "opaque" ? cx.solver.normalize(substitute(hidden, alias.args), span) : alias;
    });
  const finish: Finish = cx.opensOwnOpaque ? (term) => reveal(resolve(term)) : resolve;
  const withType = <Step extends { readonly type: Ty }>(step: Step): Step => {
    const type = finish(step.type);
    return type === step.type ? step : { ...step, type };
  };
  const finishClosure = ({ type, captures, annotations, ...facts }: ClosureFacts): ClosureFacts => ({
    ...facts,
    type: finish(type),
    captures: captures.map((capture) => ({ ...capture, path: capture.path.map(withType) })),
    annotations: annotations.map((annotation) => annotation && finishAnnotation(annotation)),
  });
  const fill: Finish = (term) => resolve(withoutHoles(term));
  const finishAnnotation = <A extends Annotation>(annotation: A): A => {
    const holes = repeatedHoles(annotation);
    if (annotation.kind === "type") return { ...annotation, holes, type: fill(annotation.type) };
    return {
      ...annotation,
      holes,
      args: annotation.args.map(fill),
      selfType: annotation.selfType && fill(annotation.selfType),
    };
  };

  for (const [id, steps] of cx.adjustments) {
    const idle = steps.length === 1 && steps[0].kind === "neverToAny" && resolve(steps[0].type).kind === "never";
    if (idle || steps.length === 0) cx.adjustments.delete(id);
  }
  for (const [id, annotation] of cx.annotations) if (isAllHoles(annotation)) cx.annotations.delete(id);
  return {
    owner: cx.owner,
    body: cx.body,
    types: cx.types.map((type, id) => {
      span = cx.spans[id];
      return finish(type);
    }),
    variableTypes: rewrite(cx.variableTypes, finish),
    returnType: finish(returnType),
    adjustments: rewrite(cx.adjustments, (steps) => steps.map(withType)),
    targets: rewrite(cx.targets, ({ def, args }) => ({ def, args: args.map(finish) })),
    fieldIndices: cx.fieldIndices,
    bindingModes: cx.bindingModes,
    patternDerefs: rewrite(cx.patternDerefs, (references) => references.map(finish)),
    casts: cx.casts,
    annotations: rewrite(cx.annotations, finishAnnotation),
    closures: rewrite(cx.closures, finishClosure),
    hiddenTypes: cx.hiddenTypes,
    recursesFirst: cx.recursesFirst,
    transmutes: cx.transmutes.map(({ from, to, span }) => ({ from: finish(from), to: finish(to), span })),
  };
}
