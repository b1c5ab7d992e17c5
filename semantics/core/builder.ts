/** The state of one body's elaboration. */
import type { Span } from "../../grammar/source.js";
import type { DefId, NodeId } from "../resolve/tree.js";
import type { Rule } from "../rules/registry.js";
import { fire } from "../rules/session.js";
import type { Ty } from "../terms/term.js";
import { isCopy, needsDrop } from "../traits/queries.js";
import type { Viewpoint } from "../types/explicit/shapes.js";
import type { Explicit, ExplicitBody } from "../types/explicit/tree.js";
import type { ClosureFacts } from "../types/typed-body.js";
import type { Graph } from "./graph.js";
import { type Local, type Operand, type Place, placeType } from "./language.js";
import type { Exit, Extent, Scope, Scopes } from "./scopes.js";

/** Where an expression's value goes; null if it is `()` and nobody wants it. */
export type Destination = Place | null;

export interface Breakable {
  readonly destination: Destination;
  readonly onBreak: Exit;
  readonly onContinue: Exit | null;
}

export interface Builder extends Viewpoint {
  readonly def: DefId;
  readonly body: ExplicitBody;
  readonly closures: ReadonlyMap<DefId, ClosureFacts>;
  readonly graph: Graph;
  readonly scopes: Scopes;
  readonly onReturn: Exit;
  /** Taken when a suspended async block is dropped. */
  readonly onAbandon: Exit;
  readonly variables: Map<NodeId, Local>;
  /** The references through which the guards being elaborated see their bindings. */
  readonly guardReferences: Map<NodeId, Local>;
  readonly breakables: Map<NodeId, Breakable>;
  /** A guard is elaborated once for each alternative, and every copy must leave the same temporaries to its arm. */
  readonly temporaries: Map<Explicit, Local>;
  readonly extended: Set<NodeId>;
  readonly promoted: Set<Explicit>;
  /** For a matched temporary that is both borrowed and moved from, the promoted copy that is borrowed instead. */
  readonly promotedCopies: Map<Local, Place>;
  temporaryScope: Scope;
  /** Where extended temporaries go; null in a constant or static, where they last for ever. */
  extensionScope: Scope | null;
}

/** Elaborates inside a new temporary scope, which `rule` calls for. */
export function inTemporaryScope<T>(builder: Builder, rule: Rule, extent: Extent, work: (scope: Scope) => T): T {
  fire(rule);
  const outer = builder.temporaryScope;
  const scope = builder.scopes.enter(extent);
  builder.temporaryScope = scope;
  const result = work(scope);
  builder.temporaryScope = outer;
  builder.scopes.leave(scope);
  return result;
}

export function beginStorage({ graph, scopes }: Builder, scope: Scope, local: Local, span: Span): void {
  graph.emit({ kind: "storageLive", local, span });
  scopes.schedule(scope, "storage", local);
}

export function hasDestructor({ program, environment }: Viewpoint, type: Ty): boolean {
  return needsDrop(program, environment, type);
}

export function scheduleDrop(builder: Builder, scope: Scope, local: Local): void {
  if (hasDestructor(builder, builder.graph.locals[local].type)) builder.scopes.schedule(scope, "value", local);
}

export function isCopied({ program, environment }: Viewpoint, type: Ty): boolean {
  return isCopy(program, environment, type);
}

/** Copies a place's value if its type allows, and else moves it. */
export function consume(builder: Builder, place: Place, span: Span): Operand {
  return { kind: isCopied(builder, placeType(builder.graph, place)) ? "copy" : "move", place, span };
}
