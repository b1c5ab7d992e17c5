/** The variables of a pattern: their storage, their drops and their values. */
import type { Span } from "../../grammar/source.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { erasedRegion, referenceType } from "../terms/build.js";
import { type ExplicitPattern, subpatterns, type Variable } from "../types/explicit/tree.js";
import type { Annotation } from "../types/typed-body.js";
import { alternativesOf, type Effect } from "./alternatives.js";
import { type Builder, beginStorage, consume, scheduleDrop } from "./builder.js";
import { locate, tryLocate } from "./captures.js";
import { decide, type Row } from "./decision.js";
import { placeOf, project } from "./graph.js";
import type { Local, Place, Rvalue } from "./language.js";
import type { Scope } from "./scopes.js";

const declarationOrder = judgement({
  name: "core.drop-order-in-pattern",
  says: "The variables of a pattern are declared in the order written, and so are dropped in the reverse of it.",
  spec: ["destructors.scope.bindings.patterns"],
});

const firstAlternativeOrder = judgement({
  name: "core.drop-order-in-or-pattern",
  says: "Whichever alternative of an or-pattern matches, its variables are declared in the order of the first.",
  spec: ["destructors.scope.bindings.or-patterns"],
});

const bindByValue = judgement({
  name: "core.bind-by-value",
  says: "A binding by value copies or moves its part of the scrutinee, once the whole pattern and its guard have passed.",
  spec: [
    "patterns.ident.move",
    "patterns.ident.binding.mixed",
    "expr.match.guard.value",
    "expr.match.pattern-var-binding",
  ],
});

const bindByReference = judgement({
  name: "core.bind-by-reference",
  says: "A binding by `ref` or `ref mut` borrows its part of the scrutinee.",
  spec: ["patterns.ident.ref", "patterns.ident.ref-ignored"],
});

export function localOf({ variables, graph }: Builder, { id, name, mutable, type, span }: Variable): Local {
  const local = variables.get(id) ?? graph.declare({ type, name, mutable, role: { kind: "variable" }, span });
  variables.set(id, local);
  return local;
}

/** Gives each variable storage and a drop in `scope`, but no value. */
export function declareVariables(builder: Builder, root: ExplicitPattern, scope: Scope): void {
  const visit = (pattern: ExplicitPattern): void => {
    if (pattern.kind === "or") {
      fire(firstAlternativeOrder);
      visit(pattern.alternatives[0]);
      return;
    }
    if (pattern.kind === "binding") {
      fire(declarationOrder);
      const local = localOf(builder, pattern.variable);
      beginStorage(builder, scope, local, pattern.span);
      scheduleDrop(builder, scope, local);
    }
    for (const part of subpatterns(pattern)) visit(part);
    if (pattern.kind === "ascription") ascribeVariables(builder, pattern, pattern.annotation);
  };
  visit(root);
}

/** Under `let pattern: Type`, or a path such as `Self`, each variable has exactly its part of the type. */
function ascribeVariables(builder: Builder, pattern: ExplicitPattern, annotation: Annotation): void {
  const visit = (effect: Effect): void => {
    if (effect.kind === "choice") effect.alternatives[0].effects.forEach(visit);
    if (effect.kind !== "bind") return;
    const { variable, by, type } = effect.pattern;
    const whole = placeOf(localOf(builder, variable));
    const place = by === "value" ? whole : project(whole, { kind: "deref", type });
    const path = effect.place.projections;
    builder.graph.emit({ kind: "ascribe", place, variance: "invariant", annotation, path, span: annotation.span });
  };
  alternativesOf(builder, pattern, placeOf(0), false)[0].effects.forEach(visit);
}

/** From now on, `ref` bindings into the temporary borrow a promoted copy of it. */
export function promoteCopy({ graph, promotedCopies }: Builder, local: Local, span: Span): void {
  const { type } = graph.locals[local];
  const reference = graph.temporary(referenceType(erasedRegion, false, type), span);
  graph.assign(reference, { kind: "promote", operand: { kind: "copy", place: placeOf(local), span } }, span);
  promotedCopies.set(local, { local: reference.local, projections: [{ kind: "deref", type }] });
}

export function borrowedPlace({ promotedCopies }: Builder, place: Place): Place {
  const copy = promotedCopies.get(place.local);
  return copy ? { local: copy.local, projections: [...copy.projections, ...place.projections] } : place;
}

export function applyEffect(builder: Builder, effect: Effect): void {
  const { graph } = builder;
  if (effect.kind === "choice") {
    applyChoice(builder, effect);
  } else if (effect.kind === "ascribe") {
    const { annotation, variance } = effect.pattern;
    const place = tryLocate(builder, effect.place);
    if (place) graph.emit({ kind: "ascribe", place, variance, annotation, path: [], span: annotation.span });
  } else {
    const { variable, by, span } = effect.pattern;
    const place = locate(builder, effect.place);
    fire(by === "value" ? bindByValue : bindByReference);
    const value: Rvalue =
      by === "value"
        ? { kind: "use", operand: consume(builder, place, span) }
        : { kind: "borrow", borrow: by === "ref" ? "shared" : "mutable", place: borrowedPlace(builder, place) };
    graph.assign(placeOf(localOf(builder, variable)), value, span);
  }
}

function applyChoice(builder: Builder, { alternatives, span }: Extract<Effect, { kind: "choice" }>): void {
  const { graph } = builder;
  const rows = alternatives.map(({ checks }): Row => {
    return { checks, outcome: { matched: graph.newBlock(), retry: null, start: null } };
  });
  decide(builder, rows, graph.newBlock(), span);
  const end = graph.newBlock();
  for (const [index, { effects }] of alternatives.entries()) {
    graph.current = rows[index].outcome.matched;
    for (const effect of effects) applyEffect(builder, effect);
    graph.continueAt(end, span);
  }
}
