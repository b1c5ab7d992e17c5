/**
 * The state of inferring one body. Inference ignores regions, so subtyping is unification here; the region check on
 * Core tells them apart. The Reference is silent on the order of inference, so it follows stable rustc's.
 */

import type { Span } from "../../grammar/source.js";
import type { LangItem } from "../library/lang-items.js";
import type { Crate } from "../resolve/definitions.js";
import type { Body, DefId, Expression, ExpressionOf, Node, NodeId } from "../resolve/tree.js";
import { present } from "../rules/diagnostics.js";
import { type Lowering, loweringIn } from "../signatures/lower-type.js";
import { hasModules } from "../signatures/privacy.js";
import { erasedRegion, regionVariable } from "../terms/build.js";
import { printTerm } from "../terms/print.js";
import type { Program } from "../terms/program.js";
import { Has, type Term, type Ty, type TyOf } from "../terms/term.js";
import { type Environment, environmentOf } from "../traits/environment.js";
import { Solver } from "../traits/solver.js";
import type { InferenceTable } from "../traits/table.js";
import type {
  Adjustment,
  Annotation,
  CastKind,
  ClosureFacts,
  Target,
  Transmute,
  TypeAnnotation,
} from "./typed-body.js";

/** Several expressions that must end up with one type, such as the arms of a match. */
export interface Join {
  readonly expected: Ty;
  /** The least upper bound so far; null while nothing has joined. */
  merged: Ty | null;
  readonly members: Expression[];
}

export interface BreakTarget {
  /** Null for `while` and `for`, which take no value. */
  readonly join: Join | null;
  mayBreak: boolean;
}

/** A closure or async block, from the time it is entered until its captures are known. */
export interface CapturingBody {
  readonly expression: ExpressionOf<"closure" | "async">;
  readonly type: TyOf<"closure" | "coroutine">;
  readonly annotations: readonly (TypeAnnotation | null)[];
  readonly parent: CapturingBody | null;
  readonly depth: number;
  /** The outer variables that it names, with the first mention of each. */
  readonly mentioned: Map<NodeId, Span>;
  /** Calls of it whose trait waits for its kind. */
  readonly pendingCalls: (() => void)[];
}

/** The tables of a `TypedBody` while they still hold variables. */
export interface Results {
  readonly types: Ty[];
  readonly variableTypes: Map<NodeId, Ty>;
  readonly adjustments: Map<NodeId, readonly Adjustment[]>;
  readonly targets: Map<NodeId, Target>;
  readonly fieldIndices: Map<NodeId, number>;
  readonly bindingModes: Map<NodeId, "value" | "ref" | "refMut">;
  readonly patternDerefs: Map<NodeId, readonly Ty[]>;
  readonly casts: Map<NodeId, CastKind>;
  readonly annotations: Map<NodeId, Annotation>;
  readonly closures: Map<DefId, ClosureFacts>;
  readonly hiddenTypes: Map<DefId, Ty>;
  readonly transmutes: Transmute[];
}

/** A place where the user could write a type, and where an ambiguity is therefore reported. */
export interface AnnotationSite {
  readonly kind: "variable" | "closureParameter" | "arguments";
  readonly terms: readonly Term[];
  readonly span: Span;
}

/** The stages that follow the walk over the body, in order. */
type Stage = "beforeFallback" | "afterFallback" | "afterCaptures" | "whenSolved";

export interface Inference extends Results {
  readonly program: Program;
  readonly crate: Crate;
  readonly owner: DefId;
  readonly body: Body;
  readonly environment: Environment;
  readonly solver: Solver;
  readonly table: InferenceTable;
  readonly lowering: Lowering;
  /** By node id, for the expressions and patterns that have been checked. */
  readonly spans: Span[];
  /** Whether control cannot reach the end of what has been checked of the current expression. */
  diverges: boolean;
  /** Whether the pattern being checked is that of a `let` without `else`. */
  inDeclaration: boolean;
  /** Null in a constant, where `return` has nowhere to go. */
  returns: Join | null;
  readonly breakTargets: Map<NodeId, BreakTarget>;
  /** Places that are named but not read, so that their being of type `!` proves nothing. */
  readonly unreadPlaces: Set<Expression>;
  /** Variables that `!` was coerced to. */
  readonly divergingVariables: Ty[];
  /** Types with unknown parts that were coerced to an unknown type. */
  readonly looselyCoerced: Ty[];
  enclosing: CapturingBody | null;
  /** Inner ones first. */
  readonly capturingBodies: Map<DefId, CapturingBody>;
  /** How many capturing bodies enclose each variable's declaration. */
  readonly variableDepths: Map<NodeId, number>;
  /** The type that each recursive call with other type arguments was taken to return. */
  readonly otherOpaqueUses: Map<TyOf<"opaque">, Ty>;
  /** Whether the body takes a value of its own opaque type apart, so that Core must have the hidden type instead. */
  opensOwnOpaque: boolean;
  recursesFirst: boolean;
  readonly annotationSites: AnnotationSite[];
  /** Each part of each type that is written, where privacy can matter. No expression need have it. */
  readonly writtenTypes: { readonly type: Ty; readonly span: Span }[];
  readonly deferred: Record<Stage, (() => void)[]>;
}

export function startInference(program: Program, owner: DefId, body: Body): Inference {
  const environment = environmentOf(program, owner);
  const solver = new Solver(program, environment);
  const { table } = solver;
  const writtenTypes: Inference["writtenTypes"] = [];
  let regionCount = 0;
  const lowering = loweringIn(program, owner, {
    type: () => table.freshType(),
    const: () => table.freshConst(),
    region: () => erasedRegion,
    distinctRegion: () => regionVariable(regionCount++),
  });
  const observe: Lowering["observe"] = (type, span) => {
    writtenTypes.push({ type, span });
  };
  return {
    program,
    crate: program.crate,
    owner,
    body,
    environment,
    solver,
    table,
    lowering: program.library && hasModules(program) ? { ...lowering, observe } : lowering,
    spans: new Array(body.nodeCount),
    diverges: false,
    inDeclaration: false,
    returns: null,
    breakTargets: new Map(),
    unreadPlaces: new Set(),
    divergingVariables: [],
    looselyCoerced: [],
    enclosing: null,
    capturingBodies: new Map(),
    variableDepths: new Map(),
    otherOpaqueUses: new Map(),
    opensOwnOpaque: false,
    recursesFirst: false,
    annotationSites: [],
    writtenTypes,
    deferred: { beforeFallback: [], afterFallback: [], afterCaptures: [], whenSolved: [] },
    types: new Array(body.nodeCount),
    variableTypes: new Map(),
    adjustments: new Map(),
    targets: new Map(),
    fieldIndices: new Map(),
    bindingModes: new Map(),
    patternDerefs: new Map(),
    casts: new Map(),
    annotations: new Map(),
    closures: new Map(),
    hiddenTypes: new Map(),
    transmutes: [],
  };
}

/** The type's outermost constructor, once the pending obligations have had their say. */
export function settled(cx: Inference, type: Ty): Ty {
  if ((type.flags & Has.variable) === 0) return type;
  cx.solver.settle();
  return cx.table.shallow(type);
}

/** A variable that may still become any type, unlike that of a numeric literal. */
export function isUnknown(type: Ty): boolean {
  return type.kind === "variable" && type.range === "any";
}

export function quoted(cx: Inference, term: Term): string {
  return `\`${printTerm(cx.program, cx.table.resolve(term))}\``;
}

export function langMember(cx: Inference, trait: LangItem, name: string, namespace: "type" | "value" = "value"): DefId {
  return present(cx.crate.associatedItem(cx.crate.langItem(trait), name, namespace), `${trait}::${name}`);
}

export function parentOf(crate: Crate, def: DefId): DefId {
  return present(crate.definition(def).parent, "a parent");
}

export function isPlaceExpression(cx: Inference, expression: Expression): boolean {
  switch (expression.kind) {
    case "variable":
    case "deref":
    case "field":
    case "index":
      return true;
    case "path":
      return expression.path.kind === "resolved" && cx.crate.definition(expression.path.def).kind === "static";
    default:
      return false;
  }
}

export function recordType(cx: Inference, { id, span }: Node, type: Ty): void {
  cx.types[id] = type;
  cx.spans[id] = span;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
