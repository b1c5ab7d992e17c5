/** Elaboration: the Core body of a function, constant, closure, async block or const block. */
import type { Span } from "../../grammar/source.js";
import { bodyOwnerOf, isLocal } from "../resolve/definitions.js";
import { present } from "../rules/diagnostics.js";
import { judgement } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import { erasedRegion, referenceType } from "../terms/build.js";
import { query } from "../terms/program.js";
import type { Ty } from "../terms/term.js";
import { typedBody } from "../types/check-body.js";
import { explicitBody } from "../types/explicit/explicit-body.js";
import { viewpointOf } from "../types/explicit/shapes.js";
import type { ExplicitPattern } from "../types/explicit/tree.js";
import type { ClosureFacts } from "../types/typed-body.js";
import { type Builder, hasDestructor, scheduleDrop } from "./builder.js";
import { isCaptureMutable, variableOf } from "./captures.js";
import { evaluateInScope } from "./control.js";
import { markExtending } from "./extension.js";
import { Graph, placeOf } from "./graph.js";
import { type CoreBody, type Local, returnLocal } from "./language.js";
import { matchPattern } from "./match.js";
import { type Scope, Scopes } from "./scopes.js";
import { simplify } from "./simplify.js";

const functionScope = judgement({
  name: "core.scope-of-function",
  says: "A body is a temporary scope inside that of its parameters, which are therefore dropped last of all.",
  spec: ["destructors.scope.function", "destructors.scope.nesting.function", "destructors.scope.nesting.function-body"],
});

const parameterOrder = judgement({
  name: "core.drop-order-of-parameters",
  says: "Parameters are dropped from last to first, each after the variables that its pattern binds.",
  spec: ["destructors.scope.params", "patterns.param"],
});

export const coreBody = query("elaborating", (program, def): CoreBody => {
  const definition = program.crate.definition(def);
  const owner = bodyOwnerOf(program.crate, def);
  const body = explicitBody(program, owner);
  const { closures } = typedBody(program, owner);
  const { parameters, value, returnType, written } = present(body.codes.get(def), "the code of a nested body");
  const closure = closures.get(def) ?? null;
  const { span } = value;

  const graph = new Graph(span);
  const viewpoint = viewpointOf(program, owner);
  // The library keeps to what std does as rustc compiles it, which is to leak.
  const dropsResult = program.library !== null && isLocal(program.crate, def) && hasDestructor(viewpoint, returnType);
  const scopes = new Scopes(graph, closure?.type.kind === "coroutine", dropsResult);
  const outermost = scopes.enter({ span });
  const builder: Builder = {
    ...viewpoint,
    def,
    body,
    closures,
    graph,
    scopes,
    onReturn: { target: graph.newBlock({ kind: "return", span: outermost.end }), depth: 0 },
    onAbandon: { target: graph.newBlock({ kind: "abandon", span: outermost.end }), depth: 0 },
    variables: new Map(),
    guardReferences: new Map(),
    breakables: new Map(),
    temporaries: new Map(),
    extended: new Set(),
    promoted: new Set(),
    promotedCopies: new Map(),
    temporaryScope: outermost,
    extensionScope: null,
  };
  graph.declare({ type: returnType, name: null, mutable: true, role: { kind: "return" }, span });
  if (closure) scheduleDrop(builder, outermost, declareParameter(graph, environmentType(closure), definition.span));
  bindParameters(builder, parameters, outermost);
  if (!closure && definition.kind !== "function") markExtending(builder, written);
  evaluateInScope(builder, functionScope, placeOf(returnLocal), value);
  graph.jump(scopes.pathTo(builder.onReturn), outermost.end);

  const captured = (closure?.captures ?? []).map((capture) => ({
    type: variableOf(builder, capture.variable).type,
    name: variableOf(builder, capture.variable).name,
    mutable: isCaptureMutable(builder, capture),
  }));
  const parameterCount = parameters.length + (closure ? 1 : 0);
  return {
    def,
    locals: graph.locals,
    parameterCount,
    blocks: simplify(graph),
    closure,
    captured,
    span: definition.span,
  };
});

function environmentType({ type, kind }: ClosureFacts): Ty {
  if (type.kind === "coroutine" || kind === "fn_once") return type;
  return referenceType(erasedRegion, kind === "fn_mut", type);
}

function declareParameter(graph: Graph, type: Ty, span: Span): Local {
  return graph.declare({ type, name: null, mutable: true, role: { kind: "parameter" }, span });
}

function bindParameters(builder: Builder, patterns: readonly ExplicitPattern[], scope: Scope): void {
  const { graph } = builder;
  const locals = patterns.map((pattern) => {
    if (pattern.kind !== "binding" || pattern.by !== "value" || pattern.subpattern) {
      return declareParameter(graph, pattern.type, pattern.span);
    }
    const { id, name, mutable, type, span } = pattern.variable;
    const local = graph.declare({ type, name, mutable, role: { kind: "parameter" }, span });
    builder.variables.set(id, local);
    return local;
  });
  for (const [index, pattern] of patterns.entries()) {
    fire(parameterOrder);
    const local = locals[index];
    scheduleDrop(builder, scope, local);
    if (graph.locals[local].name === null)
      matchPattern(builder, pattern, { place: placeOf(local), span: pattern.span }, scope, null);
  }
}
